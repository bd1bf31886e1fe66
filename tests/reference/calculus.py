"""Random expressions, each with its meaning as a set. Languages are cut off at LONGEST symbols."""

from itertools import combinations

from tests.support import strings

#: No expression names z, so it stands for the symbols that only `?` matches.
LETTERS, LONGEST = "abcz", 4
EVERYTHING = set(strings(LETTERS, LONGEST))


def concatenation(first, second):
    return {word for word in EVERYTHING if any(word[:i] in first and word[i:] in second for i in range(len(word) + 1))}


def closure(language):
    found = {""}
    while (more := found | concatenation(found, language)) != found:
        found = more
    return found


def occurrences(word, language):
    return [(i, j) for i in range(len(word) + 1) for j in range(i, len(word) + 1) if word[i:j] in language]


def ignoring(language, noise):
    def kept(word):
        if not word:
            return {""}
        skipping = (kept(word[cut:]) for cut in range(1, len(word) + 1) if word[:cut] in noise)
        return {word[0] + rest for rest in kept(word[1:])}.union(*skipping)

    return {word for word in EVERYTHING if kept(word) & language}


def shuffle(first, second):
    def splits(word):
        for places in (each for size in range(len(word) + 1) for each in combinations(range(len(word)), size)):
            yield "".join(word[i] for i in places), "".join(c for i, c in enumerate(word) if i not in places)

    return {word for word in EVERYTHING if any(one in first and other in second for one, other in splits(word))}


def restriction(centre, left, right):
    def in_context(word, start, end):
        before, after = word[:start], word[end:]
        return any(map(before.endswith, left)) and any(map(after.startswith, right))

    return {word for word in EVERYTHING if all(in_context(word, *place) for place in occurrences(word, centre))}


_OPERATORS = {
    "{} {}": concatenation,
    "{} | {}": set.union,
    "{} & {}": set.intersection,
    "{} - {}": set.difference,
    "{}/{}": ignoring,
    "{} <> {}": shuffle,
    "{} => {} _ {}": restriction,
    "~{}": EVERYTHING.difference,
    "\\{}": set(LETTERS).difference,
    "({})": lambda language: language | {""},
    "{}*": closure,
    "{}+": lambda language: concatenation(language, closure(language)),
    "{}^2": lambda language: concatenation(language, language),
    "{}^<3": lambda language: {""} | language | concatenation(language, language),
    "{}.r": lambda language: {word[::-1] for word in language},
    "${}": lambda language: {word for word in EVERYTHING if occurrences(word, language)},
    "$.{}": lambda language: {word for word in EVERYTHING if len(occurrences(word, language)) == 1},
    "$?{}": lambda language: {word for word in EVERYTHING if len(occurrences(word, language)) <= 1},
}
_ATOMS = {"a": {"a"}, "b": {"b"}, "c": {"c"}, "?": set(LETTERS), "0": {""}, "{ab}": {"ab"}}
_RELATION_OPERATORS = {
    "{} {}": lambda first, second: {(a + c, b + d) for a, b in first for c, d in second},
    "{} | {}": set.union,
    "{} .o. {}": lambda first, second: {(a, d) for a, b in first for c, d in second if b == c},
    "{} .P. {}": lambda first, second: first | {pair for pair in second if pair[0] not in dict(first)},
    "{} .p. {}": lambda first, second: first | {(a, b) for a, b in second if all(b != d for _, d in first)},
    "{}.u .x. {}.l": lambda first, second: {(a, d) for a, _ in first for _, d in second},
    "{}.i": lambda relation: {(b, a) for a, b in relation},
    "{}.r": lambda relation: {(a[::-1], b[::-1]) for a, b in relation},
    "({})": lambda relation: relation | {("", "")},
}
_RELATION_ATOMS = {
    "a": {("a", "a")},
    "a:b": {("a", "b")},
    "b:0": {("b", "")},
    "0:a": {("", "a")},
    "{ab}:c": {("ab", "c")},
    "[a|b|c]": {(letter, letter) for letter in "abc"},
}


def random_expression(chance, depth, atoms, operators):
    if not depth or chance.random() < 0.15:
        return chance.choice(list(atoms.items()))
    form, meaning = chance.choice(list(operators.items()))
    texts, values = zip(
        *(random_expression(chance, depth - 1, atoms, operators) for _ in range(form.count("{}"))), strict=True
    )
    return form.format(*(f"[{text}]" for text in texts)), meaning(*values)


def random_language(chance, depth=3):
    return random_expression(chance, depth, _ATOMS, _OPERATORS)


def random_two_level_context(chance, depth=3):
    """A language in the part of the notation that twolc has too."""
    shared = ("{} {}", "{} | {}", "{} & {}", "{} - {}", "{}/{}", "~{}", "\\{}", "({})", "{}*", "{}+", "${}", "$.{}")
    operators = {form: _OPERATORS[form] for form in (*shared, "{}^2")} | {"{}^0,2": _OPERATORS["{}^<3"]}
    atoms = {"a": {"a"}, "b:": {"b"}, ":c": {"c"}, "?": set(LETTERS), "0": {""}, "{a b}": {"ab"}}
    return random_expression(chance, depth, atoms, operators)


def random_relation(chance, depth=3):
    return random_expression(chance, depth, _RELATION_ATOMS, _RELATION_OPERATORS)
