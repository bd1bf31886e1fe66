"""Random tier grammars, and their words by definition (Kiraz 1998, section 4.2)."""

import re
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


class Rule(NamedTuple):
    """Each part has a string for two lexical tiers and the surface. In a context `*` is anything."""

    left: tuple
    centre: tuple
    right: tuple
    is_obligatory: bool

    def __str__(self):
        parts = [[" ".join(string) if "X" in string else string or "ε" for string in part] for part in self[:3]]
        lexical = " - ".join(f"<{one}, {two}>" for one, two, _ in parts)
        surface = " - ".join(surface for _, _, surface in parts)
        return f"{lexical} {'<=>' if self.is_obligatory else '=>'} {surface} where X in V"

    def instances(self):
        """An X that stands only in the surface string is a choice of surfaces; any other makes a rule per value."""
        *lexical, surface = self.centre
        is_choice = "X" not in "".join((*self.left, *lexical, *self.right))
        return [
            Instance(
                tuple(_CONTEXTS.get(context, "").replace("X", value) for context in self.left),
                tuple(string.replace("X", value) for string in lexical),
                {surface.replace("X", each) for each in ("ab" if is_choice else value)},
                tuple(_CONTEXTS.get(context, "").replace("X", value) for context in self.right),
                self.is_obligatory,
            )
            for value in "ab"
        ]


class Instance(NamedTuple):
    left: tuple
    lexical: tuple
    surfaces: set
    right: tuple
    is_obligatory: bool

    def fits(self, before, after):
        ends = (re.search(f"{pattern}$", f"#{string}") for pattern, string in zip(self.left, before, strict=True))
        starts = (re.match(pattern, f"{string}#") for pattern, string in zip(self.right, after, strict=True))
        return all(ends) and all(starts)


def random_rules(chance):
    anywhere = ("*", "*", "*")
    rules = [Rule(anywhere, centre, anywhere, False) for centre in (("X", "", "X"), ("", "a", "a"))]
    for _ in range(chance.randint(1, 3)):
        left, right = (
            tuple(chance.choice(list(_CONTEXTS)) if chance.random() < 0.25 else "*" for _ in range(3)) for _ in "lr"
        )
        centre = (
            chance.choice(["a", "b", "ab", "X"]),
            chance.choice(["", "", "a", "b"]),
            chance.choice(["", "a", "ba", "X"]),
        )
        rules.append(Rule(left, centre, right, chance.random() < 0.6))
    return rules


def _joined(pairs):
    return tuple("".join(pair[tape] for pair in pairs) for tape in range(3))


def _is_licit(pairs, instances):
    """A rule licenses each pair, and no run of pairs violates an obligatory one."""
    for start in range(len(pairs)):
        for end in range(start + 1, len(pairs) + 1):
            one, two, surface = _joined(pairs[start:end])
            before, after = _joined(pairs[:start]), _joined(pairs[end:])
            fitting = [rule for rule in instances if rule.lexical == (one, two) and rule.fits(before, after)]
            if end == start + 1 and not any(surface in rule.surfaces for rule in fitting):
                return False
            if any(rule.is_obligatory and surface not in rule.surfaces for rule in fitting):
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
lexicon one  a [x f=p];  b [x f=q|r];  c [y];  ab [y f=r];  end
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
