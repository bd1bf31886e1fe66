"""The faults of a partition rule, and what compiles but looks like a slip."""

from collections.abc import Callable, Iterable, Sequence

from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.frontends.tiers import syntax
from fstmorph.frontends.tiers.patterns import SURFACE, ByTape, RulePatterns, Symbols, domains_of, patterns_of
from fstmorph.frontends.tiers.syntax import Pattern
from fstmorph.source import Span

#: Takes a message, its place and its kind.
Warn = Callable[[str, Span, str], None]


def check_rule(rule: syntax.Rule, symbols: Symbols, warn: Warn) -> None:
    """Raises the first fault."""
    _check_tuples(rule, len(symbols.tiers))
    names = symbols.names_in(rule)
    patterns = patterns_of(rule, symbols.tiers, names)
    domains = domains_of(rule, patterns, symbols)
    for variable in rule.variables:
        if not domains[variable.name.text]:
            raise variable.name.error(f"this leaves no symbol for {variable.name.text} to be")
    _check_centre(rule, patterns.centre)
    _check_letters(patterns, symbols, [*domains, *symbols.classes], warn)
    for name, word in names.doubtful:
        advice = f"put spaces around {name} to mean the name, or quotes around each letter to mean the letter"
        warn(f"the {name} in {word.text} is read as letters; {advice}", word, "name-or-letters")


def _check_tuples(rule: syntax.Rule, tier_count: int) -> None:
    for places in (*rule.left.lexical, *rule.centre.lexical, *rule.right.lexical):
        if len(places) > tier_count:
            raise places[-1].span.error(f"this tuple has {len(places)} places, and there are {tier_count} tiers")


def _check_centre(rule: syntax.Rule, centre: ByTape) -> None:
    leaves = [leaf for pattern in centre.values() for leaf in pattern.leaves()]
    if not leaves:
        raise rule.name.error("this rule pairs nothing with nothing")
    for leaf in leaves:
        if leaf.operator in ("any", "edge"):
            raise leaf.span.error(f"{leaf.span.text} belongs in a context; write ε for nothing")


def _check_letters(patterns: RulePatterns, symbols: Symbols, names: Sequence[str], warn: Warn) -> None:
    def stray(leaf: Pattern, letters: Iterable[str]) -> str:
        hint = did_you_mean(leaf.span.text, names)
        return f"'{min(letters)}' is in no entry and no class, and {leaf.span.text} is no variable{hint}"

    for tier in symbols.tiers:
        for leaf in patterns.leaves_on(tier):
            if unknown := set(leaf.spelling) - symbols.declared:
                raise leaf.span.error(stray(leaf, unknown))
    for leaf in (*patterns.left[SURFACE].leaves(), *patterns.right[SURFACE].leaves()):
        if unknown := set(leaf.spelling) - symbols.alphabet:
            warn(stray(leaf, unknown), leaf.span, "stray-letter")
    # A rule may bring a new letter to the surface, but an unquoted capital is more likely a variable.
    for leaf in patterns.centre[SURFACE].leaves():
        capitals = {letter for letter in leaf.spelling if letter.isupper()} - symbols.declared
        if capitals and leaf.operator == "word":
            warn(stray(leaf, capitals), leaf.span, "stray-letter")
