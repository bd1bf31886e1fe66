"""What an edit to a tier grammar is like, and how unlikely a slip each kind would undo."""

from typing import NamedTuple

from fstmorph.frontends.tiers.compiler import Parts
from fstmorph.inspection.tapes.question import Path
from fstmorph.source import Span

#: Where every letter is accounted for, and a feature or an obligatory rule stands in the way.
CLASH = 0.9
SMALL = 1.0
#: Of an edit that loosens a whole part of a line.
LOOSENING = 1.3
MISSING = 2.0
REWRITTEN = 2.5


class Repair(NamedTuple):
    """With the edit that `text` tells of, the grammar `parts` has the `word`."""

    cost: float
    text: str
    span: Span | None
    parts: Parts
    word: Path
