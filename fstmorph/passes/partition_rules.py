"""Kiraz's multi-tape two-level rules (Kiraz 1998, "Arabic Computational Morphology in the West", section 4.2).

A tuple of lexical strings maps to a surface string if they can be cut into pairs, each licensed by a rule,
so that no run of zero or more pairs violates a <=> rule.
"""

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


def partitions(rules: Sequence[Rule], tapes: Sequence[str]) -> Graph:
    """Every licit string of pairs."""
    centres = [unit(PAIR, rule.centre) for rule in rules]
    pair = automata.union(*centres)
    words = automata.star(pair)

    def having(strings: Side) -> Graph:
        found = words
        for tape, language in zip(tapes, strings, strict=True):
            if language is not None:
                found = external_product(found, tape, language)
        return found

    known: dict[tuple[bytes | None, ...], Graph] = {}

    def context(side: Side) -> Graph:
        key = tuple(None if language is None else language.to_bytes() for language in side)
        if key not in known:
            known[key] = having(side)
        return known[key]

    licences: dict[tuple[Graph, Graph], list[Graph]] = {}
    for rule, centre in zip(rules, centres, strict=True):
        licences.setdefault((context(rule.left), context(rule.right)), []).append(centre)
    allowed = generalized_restriction(
        words,
        marked(words, automata.concatenate(pair, words)),
        (marked(left, automata.concatenate(automata.union(*own), right)) for (left, right), own in licences.items()),
    )
    for rule in rules:
        if rule.is_obligatory:
            lexical = having([*rule.centre[:-1], None])
            violating = automata.subtract(lexical, external_product(lexical, tapes[-1], rule.centre[-1]))
            allowed = generalized_restriction(allowed, marked(context(rule.left), context(rule.right)), [], violating)
    return allowed
