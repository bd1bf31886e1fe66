"""What the text formats share: states under any numbers, symbols by name, weights as decimals."""

import math
import struct

from fstmorph.formats.stored import DamagedFile, StoredNetwork, SymbolTable
from fstmorph.graph._builder import Builder

_LARGEST_WEIGHT = 3e38


class TextGraph:
    """A network being read. The first state that is named becomes the start."""

    def __init__(self) -> None:
        self.symbols = SymbolTable()
        self._builder = Builder()
        self._states: dict[int, int] = {}

    def state(self, number: str) -> int:
        if not (number.isascii() and number.isdigit() and len(number) < 20):
            raise DamagedFile(f"expected a state number, found {number[:40]!r}")
        if int(number) not in self._states:
            self._states[int(number)] = self._builder.add_state() if self._states else 0
        return self._states[int(number)]

    def add_arc(self, source: str, target: str, upper: str, lower: str, weight: str | None = None) -> None:
        start, end = self.state(source), self.state(target)
        cost = read_weight(weight)
        if cost != math.inf:
            self._builder.add_arc(start, *self.symbols.pair(upper, lower), end, cost)

    def set_final(self, state: str, weight: str | None = None) -> None:
        self._builder.set_final(self.state(state), read_weight(weight))

    def finish(self, name: str = "") -> StoredNetwork:
        return StoredNetwork(self._builder.finish(), self.symbols.names, {"name": name} if name else {})


def read_weight(text: str | None) -> float:
    try:
        weight = float(text or 0)
    except ValueError:
        weight = math.nan
    if not (abs(weight) < _LARGEST_WEIGHT or weight == math.inf):
        raise DamagedFile(f"expected a weight, found {str(text)[:40]!r}")
    return weight


def spell_weight(weight: float) -> str:
    """The shortest decimal that reads back as the same 32-bit weight."""
    exact = struct.pack("f", weight)
    spellings = (f"{weight:.{digits}g}" for digits in range(6, 18))
    return next(text for text in spellings if struct.pack("f", float(text)) == exact)
