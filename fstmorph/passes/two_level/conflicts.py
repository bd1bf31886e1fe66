"""<= rules that require different things of one lexical symbol in one place.

Karttunen, Koskenniemi and Kaplan 1987, "A Compiler for Two-level Phonological Rules".
"""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from fstmorph.algebra import automata, engine
from fstmorph.algebra.engine import trim
from fstmorph.algebra.paths import shortest_path
from fstmorph.algebra.symbols import FIRST_SYMBOL, MARKER, name_of
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import Side
from fstmorph.passes.two_level.evaluator import Evaluator
from fstmorph.passes.two_level.expressions import Rule, aligned, operation
from fstmorph.passes.two_level.pairs import OTHER_INDEX, FeasiblePairs, indices, spell_pair, spell_side


class Conflict(NamedTuple):
    """`wanted` has the pairs that each rule requires. The `winner`, if any, has the narrower context."""

    first: Rule
    second: Rule
    wanted: tuple[int, int]
    example: str
    winner: Rule | None


class _Overlap(NamedTuple):
    """Of the contexts of two rules."""

    #: A shortest word in both, with "" for the hole.
    example: list[str]
    first_is_within_second: bool
    second_is_within_first: bool

    def narrower(self, first: Rule, second: Rule) -> Rule | None:
        if self.second_is_within_first:
            return second
        return first if self.first_is_within_second else None


def find_conflicts(rules: Sequence[Rule], evaluator: Evaluator) -> Iterator[Conflict]:
    pairs = evaluator.pairs
    by_symbol: dict[int, list[Rule]] = {}
    for rule in rules:
        if rule.arrow == "<=":
            lexicals = {pairs.labels[index][Side.UPPER] for index in indices(rule.centre.mask)}
            for lexical in sorted(lexicals, key=name_of):
                by_symbol.setdefault(lexical, []).append(rule)
    overlaps: dict[tuple[int, int], _Overlap | None] = {}
    for lexical, candidates in by_symbol.items():
        its_pairs = pairs.by_label[Side.UPPER][lexical]
        for first, second in combinations(candidates, 2):
            wanted = first.centre.mask & its_pairs, second.centre.mask & its_pairs
            if first.centre.mask & second.centre.mask & its_pairs:
                continue
            key = id(first.places), id(second.places)
            if key not in overlaps:
                overlaps[key] = _overlap((first, second), evaluator)
            if overlap := overlaps[key]:
                example = " ".join(part or f"[{spell_side(lexical)}:]" for part in overlap.example)
                yield Conflict(first, second, wanted, example, overlap.narrower(first, second))


def _overlap(rules: Sequence[Rule], evaluator: Evaluator) -> _Overlap | None:
    classes, (first, second) = aligned([evaluator.evaluate(rule.places, rule).language for rule in rules])
    common = trim(engine.intersect(first, second))
    if automata.is_empty(common):
        return None
    example = [
        "" if letter == MARKER else _typical(classes[letter - FIRST_SYMBOL], evaluator.pairs)
        for letter, _ in shortest_path(common, order=int)[1:-1]
    ]
    return _Overlap(example, _lies_within(first, second), _lies_within(second, first))


def _lies_within(inner: Graph, outer: Graph) -> bool:
    return automata.is_empty(trim(engine.subtract(inner, outer)))


def _typical(mask: int, pairs: FeasiblePairs) -> str:
    def oddness(index: int) -> tuple[bool, ...]:
        text = spell_pair(pairs.labels[index])
        return index == OTHER_INDEX, len(text) > 1, not text.islower()

    return spell_pair(pairs.labels[min(indices(mask), key=oddness)])


def resolved(rules: Sequence[Rule], conflicts: Sequence[Conflict]) -> list[Rule]:
    """Each loser's context without its winners'."""
    winners: dict[int, list[Rule]] = {}
    for conflict in conflicts:
        if conflict.winner:
            loser = conflict.first if conflict.winner is conflict.second else conflict.second
            winners.setdefault(id(loser), []).append(conflict.winner)
    return [
        rule._replace(places=operation("-", rule.places, *(winner.places for winner in winners[id(rule)])))
        if id(rule) in winners
        else rule
        for rule in rules
    ]
