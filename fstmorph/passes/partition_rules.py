"""Kiraz's multi-tape two-level rules (Kiraz 1998, "Arabic Computational Morphology in the West", section 4.2).

A tuple of lexical strings maps to a surface string if they can be cut into pairs, so that

1. each pair is the centre of a rule, and stands in that rule's contexts;
2. no run of zero or more pairs stands in the contexts of a <=> rule, with its lexical strings but another surface.

A pair is a unit with a component for each tape, so the cuts are part of a word and a word is a plain string of pairs.
A context looks at each tape's own string, across the cuts. Each condition is then a generalized restriction.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.graph._graph import Graph
from fstmorph.passes.multi_tape import external_product, unit
from fstmorph.passes.restriction import generalized_restriction, marked

PAIR = "pair"
#: For each tape, all that may stand there up to the edge of the word. None is anything.
Side = Sequence[Graph | None]


class Rule(NamedTuple):
    """With its variables given values. `centre` has a language for each tape, the surface last."""

    left: Side
    centre: Sequence[Graph]
    right: Side
    is_obligatory: bool


class _Runs:
    """The strings of the pairs that some rule has as its centre."""

    def __init__(self, centres: Sequence[Graph], tapes: Sequence[str]) -> None:
        self.one_pair = automata.union(*centres)
        self.any = automata.star(self.one_pair)
        self._tapes = tapes
        self._known: dict[tuple[bytes | None, ...], Graph] = {}

    def spelling(self, languages: Side) -> Graph:
        """Those whose tapes are in these languages. Equal languages give the very same graph."""
        key = tuple(None if language is None else language.to_bytes() for language in languages)
        if key not in self._known:
            runs = self.any
            for tape, language in zip(self._tapes, languages, strict=True):
                if language is not None:
                    runs = external_product(runs, tape, language)
            self._known[key] = runs
        return self._known[key]


def partitions(rules: Sequence[Rule], tapes: Sequence[str]) -> Graph:
    """Every string of pairs that meets both conditions."""
    centres = [unit(PAIR, rule.centre) for rule in rules]
    runs = _Runs(centres, tapes)
    words = _licensed(rules, centres, runs)
    for rule in rules:
        if rule.is_obligatory:
            words = _not_violating(rule, words, runs, tapes)
    return words


def _licensed(rules: Sequence[Rule], centres: Sequence[Graph], runs: _Runs) -> Graph:
    # Most rules have the same contexts, anything on both sides, and are taken together.
    centres_between: dict[tuple[Graph, Graph], list[Graph]] = defaultdict(list)
    for rule, centre in zip(rules, centres, strict=True):
        centres_between[runs.spelling(rule.left), runs.spelling(rule.right)].append(centre)
    before_any_pair = marked(runs.any, automata.concatenate(runs.one_pair, runs.any))
    before_a_licensed_pair = (
        marked(left, automata.concatenate(automata.union(*own), right))
        for (left, right), own in centres_between.items()
    )
    return generalized_restriction(runs.any, before_any_pair, before_a_licensed_pair)


def _not_violating(rule: Rule, words: Graph, runs: _Runs, tapes: Sequence[str]) -> Graph:
    *lexical, surface = rule.centre
    *_, surface_tape = tapes
    with_any_surface = runs.spelling([*lexical, None])
    with_this_surface = external_product(with_any_surface, surface_tape, surface)
    violating = automata.subtract(with_any_surface, with_this_surface)
    between_the_contexts = marked(runs.spelling(rule.left), runs.spelling(rule.right))
    # With no postcondition, every word that has a violating run between the contexts is removed.
    return generalized_restriction(words, between_the_contexts, [], filling=violating)
