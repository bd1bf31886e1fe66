"""Compiles the expressions of two-level rules, each shape only once.

An expression's automaton reads classes of pairs, and has only as many letters as the expression tells apart. Two
expressions that differ only in which pairs make up the classes have the same key, and so the same automaton.
"""

from collections.abc import Callable
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.symbols import MARKER
from fstmorph.algebra.thompson import automaton
from fstmorph.graph._graph import Graph
from fstmorph.passes.two_level.expressions import HOLE, Expression, Language, Rule, letters_in, refined, words
from fstmorph.passes.two_level.pairs import EDGE_PAIR, FeasiblePairs

#: Builds a graph for a rule, or finds it by a key that describes it fully.
RunStep = Callable[[Rule, str, Callable[[], Graph]], Graph]


class Evaluated(NamedTuple):
    language: Language
    #: Describes its automaton fully.
    key: str


class Evaluator:
    """Expressions of one shape, such as a `where` clause makes, share one automaton."""

    def __init__(self, pairs: FeasiblePairs, run_step: RunStep) -> None:
        self.pairs, self._run_step = pairs, run_step
        self._languages: dict[Expression, Evaluated] = {}
        self._graphs: dict[str, Graph] = {}

    def cached(self, rule: Rule, key: str, build: Callable[[], Graph]) -> Graph:
        if key not in self._graphs:
            self._graphs[key] = self._run_step(rule, key, build)
        return self._graphs[key]

    def evaluate(self, expression: Expression, rule: Rule, is_context: bool = True) -> Evaluated:
        """A context is kept to whole words with one hole."""
        if expression not in self._languages:
            masks = dict.fromkeys(_masks_in(expression))
            classes = refined((EDGE_PAIR, self.pairs.all & ~EDGE_PAIR), masks)
            members = {mask: letters_in(mask, classes) for mask in masks}

            def build() -> Graph:
                graph = automaton(expression, lambda leaf: [MARKER] if leaf == HOLE else members[leaf.mask])
                return automata.intersect(graph, words(len(classes), with_hole=True)) if is_context else graph

            key = f"{len(classes)} {_describe(expression, members)}"
            self._languages[expression] = Evaluated(Language(classes, self.cached(rule, key, build)), key)
        return self._languages[expression]


def _masks_in(expression: Expression) -> list[int]:
    if expression.operator == "letters":
        return [expression.mask]
    return [mask for operand in expression.operands for mask in _masks_in(operand)]


def _describe(expression: Expression, members: dict[int, list[int]]) -> str:
    if expression.operator == "letters":
        return str(members[expression.mask])
    return f"({expression.operator}{''.join([_describe(operand, members) for operand in expression.operands])})"
