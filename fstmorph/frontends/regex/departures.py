"""Warns of the rules to which foma gives other words than Xerox's definitions, and so than we do.

Each of these was found by running foma 0.10. Only a grammar that is known to be foma's hears of all of them:
HFST mostly agrees with us, so its users would be told of nothing that concerns them.
"""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from fstmorph.algebra.boolean import subtract
from fstmorph.algebra.derived import left_quotient
from fstmorph.algebra.network import ANY_STRING, ANY_SYMBOL, EMPTY_STRING, NOTHING, Network, of_labels
from fstmorph.algebra.properties import are_equivalent, overlap
from fstmorph.algebra.rational import concatenate, plus, union
from fstmorph.algebra.symbols import BOUNDARY
from fstmorph.frontends.context import Context
from fstmorph.frontends.regex import syntax
from fstmorph.frontends.regex.rules import Centre
from fstmorph.graph.labels import Side
from fstmorph.passes.replace import Rule, replace
from fstmorph.passes.restriction import restrict
from fstmorph.source import Span

_KIND = "unlike-foma"


@cache
def _something() -> Network:
    """Not a constant, since building it would load OpenFst for those who need none."""
    return plus(ANY_SYMBOL)


class Replaced(NamedTuple):
    """A replacement as it was written, and as it was compiled."""

    node: syntax.Replacement
    centres: Sequence[Centre]
    rules: Sequence[Rule]
    network: Network


def warn_of_replacement(replaced: Replaced, for_foma: bool, context: Context) -> None:
    for centre in replaced.centres:
        if _inserts_a_choice_of_lengths(centre):
            message = "this may insert any of its strings; foma inserts only the shortest of those that begin alike"
            context.warn(message, replaced.node.span, _KIND)
    departure = _departure(replaced) if for_foma else None
    if departure:
        context.warn(departure, replaced.node.span, _KIND)


def _inserts_a_choice_of_lengths(centre: Centre) -> bool:
    inserts = centre.mapping.dotted and centre.mapping.after is None and centre.upper.graph.final(0) is not None
    return inserts and overlap(centre.lower, concatenate(centre.lower, _something()))


def _departure(replaced: Replaced) -> str | None:
    rules = replaced.rules

    def differs(as_foma: list[Rule]) -> bool:
        return as_foma != list(rules) and not are_equivalent(replace(as_foma), replaced.network)

    if differs([_with_contexts_unmirrored(rule) for rule in rules]):
        return "the contexts of '<-' are read on the lower side; foma reads them on the upper, and gives other words"
    if differs([rule._replace(arrow=rule.arrow._replace(from_right=False)) for rule in rules]):
        return "this rule matches from the right; foma matches from the left, and gives other words"
    if any(rule.arrow.length for rule in rules) and _matches_compete(replaced.centres):
        return "where matches of these parallel rules overlap, one of them wins; foma gives a result for each"
    if any(map(_is_optional_and_begins_unchanged, replaced.centres)):
        return "foma may lose the changed words of an optional rule whose two sides begin alike; they are kept here"
    if any(map(_matches_nothing_oddly, replaced.centres)):
        return "this rule matches the empty string in a way that foma miscompiles, so foma may give other words"
    if any(map(_has_a_relation_above, rules)):
        return "a context here is a relation, and its upper side is used; foma uses its lower side"
    return None


def _with_contexts_unmirrored(rule: Rule) -> Rule:
    if rule.arrow.sides != (Side.LOWER,) or not rule.contexts:
        return rule
    left, right = rule.context_sides
    return rule._replace(context_sides=(left.opposite, right.opposite))


def _matches_compete(centres: Sequence[Centre]) -> bool:
    """Whether a match of one mapping can begin within one of another, unless the two are the same string."""
    earlier = NOTHING
    for centre in centres:
        matches = subtract(centre.upper, EMPTY_STRING)
        if _runs_into(earlier, matches) or _runs_into(matches, earlier):
            return True
        earlier = union(earlier, matches)
    return False


def _runs_into(first: Network, second: Network) -> bool:
    later_parts = subtract(left_quotient(_something(), first), EMPTY_STRING)
    begins_within = overlap(concatenate(later_parts, ANY_STRING), concatenate(second, ANY_STRING))
    return begins_within or overlap(first, concatenate(second, _something()))


def _is_optional_and_begins_unchanged(centre: Centre) -> bool:
    if not centre.mapping.arrow.startswith("(") or centre.mapping.after is not None:
        return False
    graph = centre.relation.graph
    return not graph.is_acceptor() and all(upper == lower for upper, lower, _, _ in graph.arcs_from(0))


def _matches_nothing_oddly(centre: Centre) -> bool:
    mapping = centre.mapping
    if centre.upper.graph.final(0) is None:
        return False
    if mapping.dotted:
        return "<" in mapping.arrow
    deletes_or_is_directed = centre.lower.graph.final(0) is not None or "@" in mapping.arrow
    return "<" not in mapping.arrow and bool(centre.group.contexts) and deletes_or_is_directed


def _has_a_relation_above(rule: Rule) -> bool:
    return any(
        side is Side.UPPER and not network.graph.is_acceptor()
        for context in rule.contexts
        for side, network in zip(rule.context_sides, context, strict=True)
    )


def warn_of_restriction(
    centre: Network, contexts: Sequence[tuple[Network, Network]], restricted: Network, span: Span, context: Context
) -> None:
    sides = [side for pair in contexts for side in pair]
    names_the_edge = any((BOUNDARY, BOUNDARY) in side.graph.pairs() for side in sides)
    if not names_the_edge or not any(network.graph.is_open() for network in (centre, *sides)):
        return
    as_foma = restrict(centre, [(_with_edges(left), _with_edges(right)) for left, right in contexts])
    if _needs_an_unknown_at_an_end(centre) or not are_equivalent(as_foma, restricted):
        message = "'?' and '\\' do not match the edge of the word; in a rule with '=>' and '.#.' foma lets them"
        context.warn(message, span, _KIND)


def _with_edges(network: Network) -> Network:
    return network.with_graph(network.widened({BOUNDARY}))


def _needs_an_unknown_at_an_end(centre: Network) -> bool:
    edge, others = of_labels([BOUNDARY]), subtract(_something(), centre)
    return overlap(_with_edges(centre), union(concatenate(edge, others), concatenate(others, edge)))
