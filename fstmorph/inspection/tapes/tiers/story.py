"""Puts into words what makes, or refuses, a word of a tier grammar."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from fstmorph.algebra import automata
from fstmorph.algebra.network import Network
from fstmorph.algebra.symbols import label_of
from fstmorph.formats.tapes import brackets
from fstmorph.frontends.tiers.compiler import Parts
from fstmorph.frontends.tiers.lexicon import FEATURES_TAPE
from fstmorph.graph._graph import Graph
from fstmorph.inspection.suspects import Line, quoted
from fstmorph.inspection.tapes.question import Path, Tapes
from fstmorph.inspection.tapes.tiers.idle import idle_lines
from fstmorph.inspection.tapes.tiers.lexicon_repairs import LexiconRepairs
from fstmorph.inspection.tapes.tiers.repairs import LOOSENING, Repair
from fstmorph.inspection.tapes.tiers.rule_repairs import RuleRepairs
from fstmorph.inspection.tapes.tiers.trials import Trials
from fstmorph.inspection.tapes.tiers.words import (
    entries_by_piece,
    having_marks,
    licenses,
    pairs_of,
    pieces_of,
    place_of,
    sequences_using,
    spelt,
    written,
)
from fstmorph.passes.multi_tape import letters_of, on_tape
from fstmorph.passes.partition_rules import PAIR

_MOST_CULPRITS = 5
#: An edit that costs this much more than the smallest is not worth telling of.
_MARGIN = 0.7
#: A line that takes part in no word is so much the likelier to be at fault.
_IDLENESS = 0.35
_MOST_REVIVED = 3


class TierStory:
    def __init__(self, parts: Parts, network: Network) -> None:
        self._parts, self._network = parts, network
        self._has_lexicon = FEATURES_TAPE in network.metadata["tapes"]
        marks = parts.lexicon.marks.values()
        instances = (instance for rule in parts.grammar.rules for instance in parts.reader.instances(rule))
        named = {letter for instance in instances for graph in instance.centre for letter in letters_of(graph)}
        symbols = set().union(*parts.lexicon.alphabets.values())
        symbols.update(member.text.strip('"') for _, members in parts.grammar.classes for member in members)
        letters = {*marks, *named, *map(label_of, brackets(PAIR))}
        letters.update(letter for tape in parts.reader.tapes for letter in on_tape(tape, symbols))
        self.tapes = Tapes(letters, automata.one_of(marks))

    def among(self, candidates: Graph) -> Graph:
        return automata.intersect(candidates, self._network.graph)

    def making(self, path: Path) -> list[Line]:
        return [*self._entry_lines(path), *self._production_lines(path), *self._rule_lines(path)]

    def _entry_lines(self, path: Path) -> Iterator[Line]:
        entries = entries_by_piece(self._parts)
        for piece in pieces_of(self._parts, path):
            entry = entries[piece]
            category = entry.span._replace(start=entry.category.name.start)
            yield Line(
                f"lexicon {entry.tier.text}: {spelt(piece.form)} [{quoted(category).rstrip('; ')}", place_of(entry)
            )

    def _production_lines(self, path: Path) -> Iterator[Line]:
        marks = having_marks(self._parts, pieces_of(self._parts, path))
        for production in self._parts.grammar.productions if self._has_lexicon else ():
            sequences = sequences_using(self._parts, production)
            if sequences is not None and not automata.is_empty(automata.intersect(sequences, marks)):
                yield Line(quoted(production.span), production.span)

    def _rule_lines(self, path: Path) -> Iterator[Line]:
        pairs = pairs_of(self._parts, path)
        for rule in self._parts.grammar.rules:
            instances = list(self._parts.reader.instances(rule))
            own = [pair for at, pair in enumerate(pairs) if any(licenses(each, pairs, at) for each in instances)]
            if own:
                listed = ", ".join(dict.fromkeys(map(written, own)))
                yield Line(f"the rule {rule.name.text} licenses {listed}", rule.name)

    def refusing(self, strings: Sequence[tuple[str, str]]) -> tuple[Path | None, list[Line]]:
        trials = Trials(self._parts, self.tapes, strings, self._has_lexicon)
        rules = RuleRepairs(trials)
        repairs = [*(LexiconRepairs(trials).all() if self._has_lexicon else ()), *rules.all()]
        if all(repair.cost > LOOSENING for repair in repairs):
            repairs += rules.missing()
        if not repairs:
            part = (
                "the rules cannot cut it into pairs"
                if automata.is_empty(trials.pairs)
                else "the entries do not spell it"
            )
            return None, [Line(f"{part}, and no one edit would let it pass", None, True)]
        ranked = self._ranked(repairs)
        likeliest = [repair for repair in ranked if repair.cost <= ranked[0].cost + _MARGIN][:_MOST_CULPRITS]
        return likeliest[0].word, [Line(repair.text, repair.span, True) for repair in likeliest]

    def _ranked(self, repairs: Sequence[Repair]) -> list[Repair]:
        """The cheapest for each line, at its cost in the whole grammar."""
        by_line: dict[int | None, Repair] = {}
        weighed = (repair._replace(cost=self._cost(repair)) for repair in repairs)
        for repair in sorted(weighed, key=lambda repair: repair.cost):
            by_line.setdefault(repair.span.line if repair.span else None, repair)
        return list(by_line.values())

    def _cost(self, repair: Repair) -> float:
        """An edit that lets more kinds of morpheme into the words mends more than this one word."""
        is_idle = repair.span is not None and repair.span.line in self._idle_lines
        gained = _allowed_marks(repair.parts) - _allowed_marks(self._parts)
        revived = gained.intersection(self._parts.lexicon.marks.values())
        signs = min(len(revived), _MOST_REVIVED) + (1 if is_idle else 0)
        return repair.cost - _IDLENESS * signs

    @cached_property
    def _idle_lines(self) -> set[int]:
        return {warning.span.line for warning in idle_lines(self._parts, self._network) if warning.span}


def _allowed_marks(parts: Parts) -> set[int]:
    return letters_of(parts.word_grammar.words()) if parts.grammar.productions else set()
