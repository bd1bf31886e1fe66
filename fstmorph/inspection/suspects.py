"""A line of an explanation, and a guess at which line of the grammar is at fault."""

from collections.abc import Sequence
from typing import NamedTuple

from fstmorph.algebra.symbols import Word
from fstmorph.inspection.shapes import Piece, Trail
from fstmorph.source import Span

_LONGEST_QUOTE = 70
#: Beyond this, more evidence only breaks ties.
_CONVINCING = 12.0


class Line(NamedTuple):
    text: str
    span: Span | None = None
    is_culprit: bool = False


class Suspect(NamedTuple):
    """One change to a grammar. The lower its `cost`, the likelier it is that this is what its writer meant.

    A cost is roughly in bits: that of an ordinary slip is `USUAL`, less the evidence for it. `word` is what the
    stage would then give, if it is known. A change `is_loose` if one like it would let any misspelling through.
    `needed` is what should stand in the culprit's place, where that is a piece of an expression.
    """

    cost: float
    lines: Sequence[Line]
    word: Word | None = None
    is_loose: bool = False
    needed: Word | None = None


#: What each culprit but the first begins with.
OR_ELSE = "or else "
USUAL = 12.0
#: The cost of a fault that needs no guessing, and of one that is named only for want of a better.
CERTAIN, LAST_RESORT = -20.0, 30.0


def cost_of(trail: Trail, bonus: float = 0) -> float:
    matched = trail.evidence + trail.oddness + bonus
    return USUAL + trail.oddness - min(matched, _CONVINCING) - max(matched - _CONVINCING, 0) / 10


def suspect(cost: float, text: str, span: Span | None, word: Word | None = None) -> Suspect:
    return Suspect(cost, [Line(text, span, True)], word)


def shortened(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_QUOTE else text[: _LONGEST_QUOTE - 1] + "…"


def quoted(span: Span) -> str:
    return shortened(span.text)


def place_of(span: Span) -> str:
    return f"{span.source.name}:{span.line}"


def piece_told(piece: Piece) -> str:
    if not piece.text:
        return f"nothing beside {quoted(piece.span)}" if piece.span.text.strip() else "nothing"
    return shortened(piece.text) + (f" (defined at {place_of(piece.definition)})" if piece.definition else "")
