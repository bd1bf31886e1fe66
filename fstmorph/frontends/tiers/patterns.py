"""A partition rule as one pattern for each tape in each of its three parts.

    LLC - Lex - RLC  =>  LSC - Surf - RSC                                          (Kiraz 1998, section 4.2)

Tuples in a row are joined place by place. A place that a tuple leaves out is ε in the centre and * in a context,
so the context `<v, ε, X>*` has `v *` on the first tier, `*` on the second and `X *` on the third.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.frontends.tiers import syntax
from fstmorph.frontends.tiers.names import Names, classes_of
from fstmorph.frontends.tiers.syntax import Pattern

SURFACE = "surface"
#: A pattern for each tape, the surface last.
ByTape = Mapping[str, Pattern]
#: The symbols that each variable may be.
Values = Mapping[str, Sequence[str]]


class Symbols:
    """The symbols of a grammar. `alphabets` has those of each tier's entries."""

    def __init__(self, grammar: syntax.Grammar, alphabets: Mapping[str, set[str]]) -> None:
        self.tiers = list(alphabets)
        self.classes = classes_of(grammar)
        in_classes = {symbol for symbols in self.classes.values() for symbol in symbols}
        in_entries = {symbol for symbols in alphabets.values() for symbol in symbols}
        self.declared = in_classes | in_entries
        # The capitals of entries are slots such as C and V, which are not expected on the surface.
        on_surface = in_classes | {symbol for symbol in in_entries if not symbol.isupper()}
        self.expected_on = {**alphabets, SURFACE: on_surface}
        #: With those that only a rule brings to the surface. Any tape may have any of them.
        self.alphabet = set(self.declared)
        for rule in grammar.rules:
            surface = self.names_in(rule).resolved(rule.centre.surface, SURFACE)
            self.alphabet.update(symbol for leaf in surface.leaves() for symbol in leaf.spelling)

    def names_in(self, rule: syntax.Rule) -> Names:
        return Names([variable.name.text for variable in rule.variables], self.classes, self.expected_on)


class RulePatterns(NamedTuple):
    left: ByTape
    centre: ByTape
    right: ByTape

    def leaves_on(self, tape: str) -> list[Pattern]:
        return [leaf for part in (self.left, self.centre, self.right) for leaf in part[tape].leaves()]


def patterns_of(rule: syntax.Rule, tiers: Sequence[str], names: Names) -> RulePatterns:
    def by_tape(part: syntax.Part, left_out: Pattern) -> ByTape:
        tuples = [dict(zip(tiers, places, strict=False)) for places in part.lexical]
        patterns = {}
        for tier in tiers:
            in_a_row = tuple(places.get(tier, left_out) for places in tuples)
            patterns[tier] = names.resolved(Pattern(" ", in_a_row, rule.name), tier)
        patterns[SURFACE] = names.resolved(part.surface, SURFACE)
        return patterns

    nothing = Pattern(" ", (), rule.name)
    anything = Pattern("any", (), rule.name)
    return RulePatterns(by_tape(rule.left, anything), by_tape(rule.centre, nothing), by_tape(rule.right, anything))


def domains_of(rule: syntax.Rule, patterns: RulePatterns, symbols: Symbols) -> Values:
    domains = {}
    for variable in rule.variables:
        name = variable.name.text
        members = [symbol for leaf in variable.members.leaves() for symbol in _members(leaf, symbols)]
        if variable.is_excluded:
            members = sorted(_possible_for(name, patterns, symbols).difference(members))
        domains[name] = members
    return domains


def names_among(patterns: Iterable[Pattern]) -> set[str]:
    return {leaf.span.text for pattern in patterns for leaf in pattern.leaves() if leaf.operator == "name"}


def _members(leaf: Pattern, symbols: Symbols) -> Sequence[str]:
    if leaf.span.text in symbols.classes:
        return symbols.classes[leaf.span.text]
    if len(leaf.spelling) != 1:
        raise leaf.span.error(f"expected a class or a symbol{did_you_mean(leaf.span.text, symbols.classes)}")
    return leaf.spelling


def _possible_for(variable: str, patterns: RulePatterns, symbols: Symbols) -> set[str]:
    """The symbols that every tier has on which the variable stands. On the surface alone it may be any."""
    tiers = [tier for tier in symbols.tiers if variable in names_among(patterns.leaves_on(tier))]
    return symbols.alphabet.intersection(*(symbols.expected_on[tier] for tier in tiers))
