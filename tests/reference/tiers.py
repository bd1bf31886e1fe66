"""Random tier grammars, and their words by definition (Kiraz 1998, section 4.2)."""

import re
from functools import cache
from itertools import product
from typing import NamedTuple

#: As a rule writes each context, and the same for Python's `re`. X is the rule's variable, and V a class.
_CONTEXTS = {
    "a": "a",
    "b": "b",
    "V": "[ab]",
    "X": "X",
    "#": "#",
    "a b?": "ab?",
    "a * b": "a[^#]*b",
    "(a | #) b": "[a#]b",
    "b (# | a)": "b[a#]",
}


#: In a tuple of a row. The edge is left out, so that a row matches a part of each string.
_PLACES = {"a": "a", "b": "b", "X": "X", "V": "[ab]", "ε": "", "*": ".*", "XX": "XX", "aX": "aX"}
#: As a rule may give X its values, and those values. No input has c, but the surface may.
_DOMAINS = {"in V": "ab", "is a V": "ab", "∈ {a, b}": "ab", "∉ {a}": "bc", "not in b": "ac"}


class Row(NamedTuple):
    """A lexical context of tuples in a row. A tuple of one place is written bare, and has * on the second tier."""

    tuples: tuple

    def __str__(self):
        return " ".join(f"<{', '.join(places)}>" if len(places) > 1 else places[0] for places in self.tuples)


@cache
def _spells(tuples, one, two):
    """Whether the two strings can be cut into a piece of each for every tuple."""
    if not tuples:
        return not one and not two
    first, second = tuples[0]
    return any(
        re.fullmatch(first, one[:i]) and re.fullmatch(second, two[:j]) and _spells(tuples[1:], one[i:], two[j:])
        for i in range(len(one) + 1)
        for j in range(len(two) + 1)
    )


class Context(NamedTuple):
    """`lexical` is a Row, or a pattern for each of the two tiers. `*` is anything."""

    lexical: tuple
    surface: str

    def written(self):
        return str(self.lexical) if isinstance(self.lexical, Row) else f"<{', '.join(self.lexical)}>"

    def holds(self, strings, value, is_left):
        def matches(context, string):
            pattern = _CONTEXTS.get(context, "").replace("X", value)
            return re.search(f"{pattern}$", f"#{string}") if is_left else re.match(pattern, f"{string}#")

        one, two, surface = strings
        if not matches(self.surface, surface):
            return False
        if not isinstance(self.lexical, Row):
            return all(map(matches, self.lexical, (one, two)))
        padded = [(*places, "*")[:2] for places in self.lexical.tuples]
        tuples = [tuple(_PLACES[place].replace("X", value) for place in places) for places in padded]
        anything = (".*", ".*")
        return _spells((anything, *tuples) if is_left else (*tuples, anything), one, two)


ANYWHERE = Context(("*", "*"), "*")


class Rule(NamedTuple):
    """The centre has a string for two lexical tiers and the surface."""

    left: Context
    centre: tuple
    right: Context
    is_obligatory: bool
    domain: str = "in V"

    def __str__(self):
        one, two, surface = (string or "ε" for string in self.centre)
        lexical = f"{self.left.written()} - <{one}, {two}> - {self.right.written()}"
        arrow = "⇔" if self.is_obligatory else "⇒"
        return f"{lexical} {arrow} {self.left.surface} - {surface} - {self.right.surface} where X {self.domain}"

    def instances(self):
        """An X that stands only in the surface string is a choice of surfaces; any other makes a rule per value."""
        *lexical, surface = self.centre
        is_choice = "X" not in repr((self.left, lexical, self.right))
        values = _DOMAINS[self.domain]
        return [
            Instance(
                self,
                value,
                tuple(string.replace("X", value) for string in lexical),
                {surface.replace("X", each) for each in (values if is_choice else value)},
            )
            for value in values
        ]


class Instance(NamedTuple):
    rule: Rule
    value: str
    lexical: tuple
    surfaces: set

    def fits(self, before, after):
        left, right = self.rule.left, self.rule.right
        return left.holds(before, self.value, is_left=True) and right.holds(after, self.value, is_left=False)


def random_rules(chance):
    def context():
        one, two, surface = (chance.choice(list(_CONTEXTS)) if chance.random() < 0.25 else "*" for _ in range(3))
        return Context((one, two), surface)

    rules = [Rule(ANYWHERE, centre, ANYWHERE, False) for centre in (("X", "", "X"), ("", "a", "a"))]
    for _ in range(chance.randint(1, 3)):
        centre = (
            chance.choice(["a", "b", "ab", "X", "XX"]),
            chance.choice(["", "", "a", "b"]),
            chance.choice(["", "a", "ba", "X", "XX", "bXa"]),
        )
        rules.append(Rule(context(), centre, context(), chance.random() < 0.6, chance.choice(list(_DOMAINS))))
    return rules


def random_spreading(chance, is_left):
    """The two tiers are read in step, and the only rule for c has tuples in a row for a context."""

    def places(count):
        return tuple(chance.choices(list(_PLACES), [3, 3, 6, 2, 6, 2, 1, 1], k=count))

    row = [places(2), chance.choice([("*",), ("*",), places(1), places(2)])]
    context = Context(Row(tuple(row if is_left else reversed(row))), "*")
    left, right = (context, ANYWHERE) if is_left else (ANYWHERE, context)
    copying = [Rule(ANYWHERE, centre, ANYWHERE, False) for centre in (("X", "a", ""), ("X", "b", ""))]
    return [*copying, Rule(left, ("c", "", "X"), right, False)]


def _joined(pairs):
    return tuple("".join(pair[tape] for pair in pairs) for tape in range(3))


def _is_licit(pairs, instances):
    """A rule licenses each pair, and no run of pairs violates an obligatory one."""
    for start in range(len(pairs)):
        for end in range(start + 1, len(pairs) + 1):
            one, two, surface = _joined(pairs[start:end])
            before, after = _joined(pairs[:start]), _joined(pairs[end:])
            fitting = [each for each in instances if each.lexical == (one, two) and each.fits(before, after)]
            if end == start + 1 and not any(surface in each.surfaces for each in fitting):
                return False
            if any(each.rule.is_obligatory and surface not in each.surfaces for each in fitting):
                return False
    return True


def _cuttings(one, two, centres):
    if not one and not two:
        return [[]]
    return [
        [(first, second, surface), *rest]
        for first, second, surface in centres
        if one.startswith(first) and two.startswith(second)
        for rest in _cuttings(one.removeprefix(first), two.removeprefix(second), centres)
    ]


def surfaces(rules, one, two):
    instances = [instance for rule in rules for instance in rule.instances()]
    centres = {(*instance.lexical, surface) for instance in instances for surface in instance.surfaces}
    return {_joined(pairs)[2] for pairs in _cuttings(one, two, centres) if _is_licit(pairs, instances)}


LEXICONS_AND_RULES = """
tiers one, two;
feature f is p, q, r;
lexicon one  a [x f=p];  b [x f=q|r];  c [y f=F];  ab [y f=r];  end
lexicon two  k [z f=p];  l [z f=q|r];  end
rule First:  * - X - *  =>  * - X - *  where X in a | b | c;
rule Second: * - <ε, X> - <#, *>  =>  * - ε - *  where X in k | l;
"""
#: For each category, its entries: the strings on the two tiers, and the values of f.
_ENTRIES = {
    "x": [(("a", ""), "p"), (("b", ""), "qr")],
    "y": [(("c", ""), "pqr"), (("ab", ""), "r")],
    "z": [(("", "k"), "p"), (("", "l"), "qr")],
}
LONGEST = 4


class Category(NamedTuple):
    name: str
    #: Of f: some values, the variable V, or nothing for any.
    value: str

    def __str__(self):
        return f"[{self.name} f={self.value}]" if self.value else f"[{self.name}]"

    def values(self, variable):
        return set(self.value.replace("V", variable).split("|") if self.value else "pqr")


class Item(NamedTuple):
    categories: tuple
    repeat: str = ""

    def __str__(self):
        text = ", ".join(map(str, self.categories))
        return (f"<{text}>" if len(self.categories) > 1 else text) + self.repeat


class Production(NamedTuple):
    mother: Category
    items: list

    def __str__(self):
        return f"{self.mother} -> {' '.join(map(str, self.items))};"


def random_productions(chance):
    """A word has stems, which have lists. A list and its `rest` recur through each other, all to one side."""

    def category(*names):
        return Category(chance.choice(names), chance.choice(["", "", "V", "V", "p", "q", "p|r"]))

    def item(*names, repeats=("", "", "?", "*", "+")):
        return Item((category(*names),), chance.choice(repeats))

    def recursive(mother, daughter):
        items = [item("x", "y"), item(daughter, repeats=("", "?"))]
        return Production(category(mother), items[::-1] if grows_left else items)

    grows_left = chance.random() < 0.5
    both_tiers = Item((category("x", "y"), category("z")), chance.choice(["", "?"]))
    return [
        Production(category("word"), chance.sample([item("stem", "list"), item("x", "y"), both_tiers], 2)),
        Production(category("word"), [item("stem", "list")]),
        Production(category("stem"), [item("x", "y"), item("x", "y", "list")]),
        recursive("list", chance.choice(["list", "rest"])),
        recursive("rest", "list"),
        Production(category("list"), [item("y")]),
    ]


def _end_to_end(first, second):
    return {(a + c, b + d) for (a, b), (c, d) in product(first, second) if len(a + c) <= LONGEST}


def words(productions):
    """The strings on the two tiers, with up to LONGEST letters on the first. Derives until nothing is new."""
    derived = {(production.mother.name, value): set() for production in productions for value in "pqr"}
    for name, entries in _ENTRIES.items():
        derived |= {(name, value): {form for form, values in entries if value in values} for value in "pqr"}

    def of_item(item, variable):
        once = {("", "")}
        for category in item.categories:
            once = _end_to_end(
                once, {form for value in category.values(variable) for form in derived[category.name, value]}
            )
        found = set(once)
        for _ in range(LONGEST if item.repeat in ("*", "+") else 0):
            found |= _end_to_end(found, once)
        return found | {("", "")} if item.repeat in ("*", "?") else found

    count = 0
    while count != sum(map(len, derived.values())):
        count = sum(map(len, derived.values()))
        for production, variable in product(productions, "pqr"):
            forms = {("", "")}
            for item in production.items:
                forms = _end_to_end(forms, of_item(item, variable))
            for value in production.mother.values(variable):
                derived[production.mother.name, value] |= forms
    return {form for value in "pqr" for form in derived["word", value]}
