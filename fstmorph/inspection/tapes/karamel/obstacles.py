"""The conditions of a project that stand between it and some words."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.frontends.karamel.terms import Term
from fstmorph.graph._graph import Graph
from fstmorph.inspection.tapes.karamel.search import Condition, Search
from fstmorph.inspection.tapes.question import Candidates


class Obstacle(NamedTuple):
    """The condition refuses all of `wanted`, and any of those would do.

    They are parts of the whole `words`, or with a `tape` what those have on it.
    """

    condition: Condition
    wanted: Graph
    words: Graph
    tape: str | None = None


def sole_obstacles(search: Search, term: Term, owner: str, wanted: Candidates) -> Iterator[Obstacle]:
    """Each is the only one for some reading of the words."""
    for condition, unsifted in _each_left_out(search, search.conditions(term, owner), wanted.words):
        rest = wanted.sifted(unsifted)
        if automata.is_empty(rest):
            continue
        inner = list(_inner(search, condition, rest))
        if not inner:
            yield Obstacle(condition, rest, rest)
        for operand, own_owner, context in inner:
            for obstacle in sole_obstacles(search, operand, own_owner, Candidates(context)):
                yield obstacle._replace(words=rest, tape=condition.term.tape if condition.kind == "on tape" else None)


def joint_obstacles(search: Search, term: Term, owner: str, wanted: Graph) -> list[Obstacle]:
    """Together they are all that refuse one reading: that which passes the earliest conditions."""
    refusing = []
    for condition in search.conditions(term, owner):
        passed = search.passing(condition, wanted)
        if automata.is_empty(passed):
            refusing.append(condition)
        else:
            wanted = passed
    obstacles: list[Obstacle] = []
    for condition in refusing:
        ways = (joint_obstacles(search, *inner) for inner in _inner(search, condition, wanted))
        fewest = min(filter(None, ways), key=len, default=[Obstacle(condition, wanted, wanted)])
        obstacles += (obstacle._replace(words=wanted) for obstacle in fewest)
    return obstacles


def _each_left_out(search: Search, conditions: Sequence[Condition], words: Graph) -> Iterator[tuple[Condition, Graph]]:
    """Each condition with the words that pass all the others, if any do."""
    for at, condition in enumerate(conditions):
        rest = search.passing_all(conditions[at + 1 :], words)
        if not automata.is_empty(rest):
            yield condition, rest
        if at + 1 < len(conditions):
            words = search.passing(condition, words)


def _inner(search: Search, condition: Condition, wanted: Graph) -> Iterator[tuple[Term, str, Graph]]:
    """The operands of a condition that is too large to be edited and tried again, each with its context."""
    term = condition.term
    if condition.kind == "on tape":
        yield term.operands[1], condition.owner, search.context(term, 1, wanted, {})
    elif condition.kind == "in" and (search.is_large(term) or search.is_let(condition.owner)) and not term.variables:
        owner = term.name if term.operator == "machine" else condition.owner
        for at, operand in enumerate(search.operands(term)):
            context = search.context(term, at, wanted, {})
            if not automata.is_empty(context):
                yield operand, owner, context
