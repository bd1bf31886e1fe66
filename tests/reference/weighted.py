"""Random weighted expressions, each with its meaning: a mapping from its strings, or pairs of them, to their weights.

Weights are tropical: they add along a path, and a result has that of its lightest path.
"""

import math
from itertools import combinations, product

from tests.reference.calculus import random_expression
from tests.support import strings

#: No expression names z, so it stands for the symbols that only `?` matches. Languages are cut off at LONGEST.
LETTERS, LONGEST = "abcz", 3
EVERYTHING = strings(LETTERS, LONGEST)


def lightest(candidates):
    """From results with weights, some of which come more than once."""
    weights = {}
    for result, weight in candidates:
        weights[result] = min(weights.get(result, math.inf), weight)
    return weights


def union(*meanings):
    return lightest(item for meaning in meanings for item in meaning.items())


def heavier(meaning, extra):
    return {result: weight + extra for result, weight in meaning.items()}


def in_order(meaning):
    """As lookup gives them: lightest first, and ties by code point."""
    return sorted(meaning.items(), key=lambda item: item[::-1])


def _both(first, second):
    """Each result of one with each of the other, and the sum of their weights."""
    return ((one, other, first[one] + second[other]) for one, other in product(first, second))


def _free(words):
    return dict.fromkeys(words, 0)


def concatenation(first, second):
    return lightest((one + other, weight) for one, other, weight in _both(first, second) if len(one + other) <= LONGEST)


def _powers(language, least, most=LONGEST + 2):
    powers = [{"": 0}]
    for _ in range(most):
        powers.append(concatenation(powers[-1], language))
    return union(*powers[least:])


def _occurrences(word, language):
    places = combinations(range(len(word) + 2), 2)
    return [(start, end - 1) for start, end in places if word[start : end - 1] in language]


def _containing(language, is_often_enough):
    found = {word: _occurrences(word, language) for word in EVERYTHING}
    return lightest(
        (word, language[word[start:end]])
        for word, places in found.items()
        if is_often_enough(len(places))
        for start, end in places
    )


def _ignoring(language, noise, at_the_edges):
    filler = _powers(noise, 0)
    edge = filler if at_the_edges else {"": 0}
    results = []
    for word, weight in language.items():
        padded = heavier(edge, weight)
        for count, letter in enumerate(word, 1):
            padded = concatenation(concatenation(padded, {letter: 0}), edge if count == len(word) else filler)
        results.append(padded)
    return union(*results)


def _interleavings(one, other):
    if not one or not other:
        return {one + other}
    return {one[0] + rest for rest in _interleavings(one[1:], other)} | {
        other[0] + rest for rest in _interleavings(one, other[1:])
    }


def _shuffle(first, second):
    short = ((one, other, weight) for one, other, weight in _both(first, second) if len(one + other) <= LONGEST)
    return lightest((word, weight) for one, other, weight in short for word in _interleavings(one, other))


def _precedes(first, second):
    def holds(word):
        pairs = product(_occurrences(word, second), _occurrences(word, first))
        return not any(end <= start for (_, end), (start, _) in pairs)

    return _free(filter(holds, EVERYTHING))


_LANGUAGE_OPERATORS = {
    "{} {}": concatenation,
    "{} | {}": union,
    "{}::0.5 | {}": lambda first, second: union(heavier(first, 0.5), second),
    "{} & {}": lambda first, second: {word: first[word] + second[word] for word in first if word in second},
    "{} - {}": lambda first, second: {word: first[word] for word in first if word not in second},
    "{}/{}": lambda language, noise: _ignoring(language, noise, at_the_edges=True),
    "{}./.{}": lambda language, noise: _ignoring(language, noise, at_the_edges=False),
    "{} <> {}": _shuffle,
    "{} < {}": _precedes,
    "{} > {}": lambda first, second: _precedes(second, first),
    "~{}": lambda language: _free(word for word in EVERYTHING if word not in language),
    "\\{}": lambda language: _free(letter for letter in LETTERS if letter not in language),
    "({})": lambda language: _powers(language, 0, 1),
    "{}*": lambda language: _powers(language, 0),
    "{}+": lambda language: _powers(language, 1),
    "{}^2": lambda language: _powers(language, 2, 2),
    "{}^<3": lambda language: _powers(language, 0, 2),
    "{}^>1": lambda language: _powers(language, 2),
    "{}^{{1,3}}": lambda language: _powers(language, 1, 3),
    "{}.r": lambda language: {word[::-1]: weight for word, weight in language.items()},
    "${}": lambda language: _containing(language, lambda count: count >= 1),
    "$.{}": lambda language: _containing(language, lambda count: count == 1),
    "_unweighted({})": _free,
}
_LANGUAGE_ATOMS = {
    "a": {"a": 0},
    "a::1": {"a": 1},
    "b::0.25": {"b": 0.25},
    "c::2": {"c": 2},
    "?::1.5": dict.fromkeys(LETTERS, 1.5),
    "0::0.75": {"": 0.75},
    "{ab}::0.5": {"ab": 0.5},
    "a::3 | b | ?::2": {"a": 2, "b": 0, "c": 2, "z": 2},
}


def random_language(chance, depth=3):
    return random_expression(chance, depth, _LANGUAGE_ATOMS, _LANGUAGE_OPERATORS)


def _upper(relation):
    return lightest((upper, weight) for (upper, _), weight in relation.items())


def _lower(relation):
    return _upper(inverse(relation))


def _identity(language):
    return {(word, word): weight for word, weight in language.items()}


def inverse(relation):
    return {(lower, upper): weight for (upper, lower), weight in relation.items()}


def image(relation, word):
    return {lower: weight for (upper, lower), weight in relation.items() if upper == word}


def _end_to_end(first, second):
    return lightest(((a + c, b + d), weight) for (a, b), (c, d), weight in _both(first, second))


def _composition(first, second):
    return lightest(((a, d), weight) for (a, b), (c, d), weight in _both(first, second) if b == c)


def _priority_union(first, second):
    taken = _upper(first)
    return first | {(upper, lower): weight for (upper, lower), weight in second.items() if upper not in taken}


def _left_quotient(prefixes, whole):
    pairs = _both(_upper(prefixes), _lower(whole))
    return _identity(lightest((word.removeprefix(cut), weight) for cut, word, weight in pairs if word.startswith(cut)))


def _right_quotient(whole, suffixes):
    pairs = _both(_upper(whole), _lower(suffixes))
    return _identity(lightest((word.removesuffix(cut), weight) for word, cut, weight in pairs if word.endswith(cut)))


_RELATION_OPERATORS = {
    "{} {}": _end_to_end,
    "{} | {}": union,
    "{}::-1 | {}": lambda first, second: union(heavier(first, -1), second),
    "{} .o. {}": _composition,
    "{} .P. {}": _priority_union,
    "{} .p. {}": lambda first, second: inverse(_priority_union(inverse(first), inverse(second))),
    "{} .O. {}": lambda first, second: _priority_union(_composition(first, second), first),
    "{}.1 .x. {}.2": lambda first, second: {(a, d): weight for a, d, weight in _both(_upper(first), _lower(second))},
    "{}.u \\\\\\ {}.l": _left_quotient,
    "{}.u /// {}.l": _right_quotient,
    "{}.i": inverse,
    "{}.r": lambda relation: {(upper[::-1], lower[::-1]): weight for (upper, lower), weight in relation.items()},
    "({})": lambda relation: union(relation, {("", ""): 0}),
}
_CLOSED_ATOMS = {
    "a::1": {("a", "a"): 1},
    "[a:b]::0.5": {("a", "b"): 0.5},
    "[b:0]::2": {("b", ""): 2},
    "[0:a]::0.25": {("", "a"): 0.25},
    "[{ab}:c]::1": {("ab", "c"): 1},
    "a:b | [a:0 0:b]::-0.5": {("a", "b"): -0.5},
    "a::3 | b | c::1": _identity({"a": 3, "b": 0, "c": 1}),
}
#: Two symbols that no expression names, so that `?:?` can be told from `?`.
OPEN_LETTERS = "abyz"
_OPEN_ATOMS = {
    "a": {("a", "a"): 0},
    "a:b": {("a", "b"): 0},
    "?": _identity(_free(OPEN_LETTERS)),
    "\\a::1": _identity(dict.fromkeys("byz", 1)),
    "?:?": _free(product(OPEN_LETTERS, OPEN_LETTERS)),
    "[?:?]::2 | ?": dict.fromkeys(product(OPEN_LETTERS, OPEN_LETTERS), 2) | _identity(_free(OPEN_LETTERS)),
    "?:b": _free(product(OPEN_LETTERS, "b")),
    "[a:?]::0.5": dict.fromkeys(product("a", OPEN_LETTERS), 0.5),
    "?:0": _free(product(OPEN_LETTERS, [""])),
    "0:\\b": _free(product([""], "ayz")),
}


def random_relation(chance, depth=3):
    """A finite one over a, b and c. Having no cycle, it may have negative weights."""
    return random_expression(chance, depth, _CLOSED_ATOMS, _RELATION_OPERATORS)


def random_open_relation(chance, depth=2):
    """One with `?` on either side, and its meaning over OPEN_LETTERS."""
    return random_expression(chance, depth, _OPEN_ATOMS, _RELATION_OPERATORS)
