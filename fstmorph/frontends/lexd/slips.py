"""Warns of what lexd lets pass, and is probably not meant."""

from collections.abc import Iterator, Mapping

from fstmorph.algebra import automata
from fstmorph.algebra.paths import shortest_path
from fstmorph.algebra.symbols import spell
from fstmorph.frontends.context import Context
from fstmorph.frontends.lexd.lines import has_sieve
from fstmorph.frontends.lexd.names import undefined
from fstmorph.frontends.lexd.syntax import Grammar, Pattern, Sieve, Use
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, Side
from fstmorph.source import Span


def uses_in(pattern: Pattern) -> Iterator[Use]:
    """Those in its anonymous patterns too."""
    for line in pattern.lines:
        for place in line:
            inner: dict[Pattern, None] = {}
            for use in () if isinstance(place, Sieve) else place:
                yield use
                if isinstance(use.columns[0].target, Pattern):
                    inner[use.columns[0].target] = None
            for each in inner:
                yield from uses_in(each)


def all_uses(grammar: Grammar) -> list[Use]:
    return [use for pattern in (grammar.root, *grammar.patterns.values()) for use in uses_in(pattern)]


def warn_of_slips(grammar: Grammar, barren: Mapping[Span, bool], context: Context) -> None:
    """`barren` tells of each mention that a word can reach whether it never has anything to give."""
    if not grammar.root.lines:
        context.warn("there is no line under PATTERNS, so the grammar has no word", grammar.root.span, "no-patterns")
    for name, pattern in grammar.patterns.items():
        if name in grammar.lexicons:
            message = f"this pattern is never used, since {name} means the lexicon at {grammar.lexicons[name].span}"
            context.warn(message, pattern.span, "hidden-pattern")
    uses = all_uses(grammar)
    given = _given_tags(grammar, uses)
    # A filter with alternatives makes several uses of one mention.
    slips = dict.fromkeys(slip for use in uses for slip in _slips_in(use, grammar, given, barren))
    for message, span, kind in slips:
        context.warn(message, span, kind)


def warn_of_leaks(leaks: Mapping[Span, Graph], context: Context) -> None:
    """`leaks` has the words that come about at each place only by the way in which lexd joins loops."""
    for span, words in leaks.items():
        if not automata.is_empty(words):
            pairs = shortest_path(words)
            upper, lower = (spell("".join(chr(pair[side]) for pair in pairs if pair[side] != EPSILON)) for side in Side)
            example = upper if upper == lower else f"{upper}:{lower}"
            message = f"as in lexd, a loop here runs into its neighbours, and gives unwritten words such as '{example}'"
            context.warn(message, span, "leaking-loop")


def _given_tags(grammar: Grammar, uses: list[Use]) -> set[str]:
    anonymous = (use.columns[0].target for use in uses)
    lexicons = [*grammar.lexicons.values(), *(each for each in anonymous if not isinstance(each, str | Pattern))]
    lists = {segment.tags for lexicon in lexicons for entry in lexicon.entries for segment in entry}
    return set().union(*lists)


def _slips_in(
    use: Use, grammar: Grammar, given: set[str], barren: Mapping[Span, bool]
) -> Iterator[tuple[str, Span, str]]:
    for column in use.columns:
        if grammar.meaning(column) is None:
            yield undefined(column.span.text, grammar), column.span, "undefined-lexicon"
    for tag in sorted((use.filter.required | use.filter.refused) - given):
        yield f"no entry has the tag {tag}{did_you_mean(tag, given)}", use.span, "unknown-tag"
    meaning = grammar.meaning(use.columns[0])
    if isinstance(meaning, Pattern):
        if use.is_omissible:
            message = f"a '?' before a column does nothing to a pattern; write {use.columns[0].span.text}?"
            yield message, use.span, "omissible-pattern"
        if use.filter.required and any(map(has_sieve, meaning.lines)):
            message = "a line of this pattern has a sieve, and so passes without the required tags, as in lexd"
            yield message, use.span, "tags-on-sieve"
    if barren.get(use.span) and use.quantifier in ("?", "*") and not use.is_omissible:
        message = f"nothing matches this, so no word gets past it in spite of its '{use.quantifier}', as in lexd"
        yield message, use.span, "empty-option"
