"""Ranks the suspects of all the stages against one another."""

import re
from collections.abc import Sequence
from functools import cache, cached_property
from typing import NamedTuple

from fstmorph.algebra.symbols import name_of
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.suspects import Suspect
from fstmorph.inspection.usage import Usage, unquoted
from fstmorph.inspection.ways import Ascent, Way

_MOST_CHECKED = 12
#: Others are named beside the likeliest if they cost no more than this above it.
_MARGIN, _MOST_NAMED = 3.0, 3
#: What is taken off on a line that draws one of these warnings, and for a symbol that stands nowhere else.
_WARNED, _STRAY = 10.0, 6.0
_TELLING_WARNINGS = ("misspelt-name", "undeclared-symbol", "undeclared-tag", "undeclared-flag", "empty-pair")
_SYMBOL = re.compile(r"(?:%.|[^\s\[\]():|;#])+")


class Charge(NamedTuple):
    """A suspect at a stage of a way. It `is_checked` if its word is known to end as the surface form."""

    suspect: Suspect
    way: Way
    at: int
    is_checked: bool = True

    @property
    def cost(self) -> float:
        """Of two that are as likely the earlier comes first, since the later may only follow from it."""
        return self.suspect.cost + self.at / 1000

    def cheaper_by(self, bits: float) -> "Charge":
        return self._replace(suspect=self.suspect._replace(cost=self.suspect.cost - bits))


class Ranking:
    def __init__(self, traced: Traced) -> None:
        self._traced = traced
        self._is_stray = cache(self._stands_once)
        self._usage = cache(Usage)

    @cached_property
    def _warned_lines(self) -> set[tuple[str, int]]:
        warnings = (each for each in self._traced.warnings if each.kind in _TELLING_WARNINGS)
        return {(each.span.source.name, each.span.line) for each in warnings if each.span}

    def _weighed(self, charge: Charge) -> Charge:
        """A line that the compiler has warned of is likelier, and so is a symbol that stands nowhere else."""
        span = charge.suspect.lines[-1].span
        if span and (span.source.name, span.line) in self._warned_lines:
            return charge.cheaper_by(_WARNED)
        if not span or charge.way.route[charge.at].kind == "lexicon":
            return charge
        if self._is_stray(span.text):
            return charge.cheaper_by(_STRAY)
        if charge.suspect.needed is None:
            return charge
        needed = [name_of(ord(symbol)) for symbol in charge.suspect.needed]
        return charge.cheaper_by(-self._usage(span.source).cost(span, needed))

    def _stands_once(self, text: str) -> bool:
        """A letter needs no declaring, and a symbol may be quoted in one place and escaped in another."""
        name = unquoted(text)
        if not _SYMBOL.fullmatch(text) or len(name) == 1 or name.startswith("\\"):
            return False
        return sum(max(source.text.count(text), source.text.count(name)) for source in self._traced.sources) == 1

    def likeliest(self, charges: Sequence[Charge], ascent: Ascent | None) -> list[Charge]:
        """Each on a line of its own. The way up left flags aside, so a word is first tried on the way down."""
        named: list[Charge] = []
        places: set[object] = set()
        checks = 0
        for charge in sorted(map(self._weighed, charges), key=lambda charge: charge.cost):
            span, word = charge.suspect.lines[-1].span, charge.suspect.word
            place = span and (span.source, span.line)
            if len(named) == _MOST_NAMED or (named and charge.cost > named[0].cost + _MARGIN):
                break
            if place in places:
                continue
            if ascent and word is not None and not charge.is_checked:
                checks += 1
                if checks > _MOST_CHECKED or not ascent.arriving([word], charge.way.route[charge.at + 1 :]):
                    continue
            places.add(place)
            named.append(charge)
        return named
