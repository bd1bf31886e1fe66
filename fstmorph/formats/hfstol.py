"""HFST's optimized-lookup tables.

Silfverberg and Lindén 2009, "HFST Runtime Format". A state that reads several symbols lies in the
index table, interleaved with others: its finality, then a slot per input symbol. Any other state
lies in the transition table: its finality, then its arcs. Flags share epsilon's slot.
"""

import struct
from collections.abc import Iterator
from itertools import groupby

from fstmorph.formats.stored import DamagedFile, StoredNetwork, SymbolTable
from fstmorph.graph._builder import Builder
from fstmorph.graph.flags import parse_flag
from fstmorph.graph.labels import EPSILON, IDENTITY, RESERVED_NAMES, UNKNOWN

_HEADER = struct.Struct("<HHIIII9I")
_INDEX = struct.Struct("<HI")
_NO_SYMBOL, _NO_TARGET = 0xFFFF, 0xFFFFFFFF
_IN_TRANSITIONS = 1 << 31
_PLACES_TRIED = 1 << 12

#: Input, output, target and weight.
_Transition = tuple[int, int, int, float]


def _transition_layout(weighted: bool) -> struct.Struct:
    return struct.Struct("<HHIf" if weighted else "<HHI")


def decode_one(data: bytes, offset: int) -> tuple[StoredNetwork, int]:
    try:
        reader = _Reader(data, offset)
        return reader.network(), reader.end
    except (struct.error, IndexError, UnicodeDecodeError):
        raise DamagedFile("its lookup tables are cut short or garbled") from None


class _Reader:
    def __init__(self, data: bytes, offset: int) -> None:
        _, symbols, indices, transitions, _, _, self._weighted, *_ = _HEADER.unpack_from(data, offset)
        *names, rest = data[offset + _HEADER.size :].split(b"\0", symbols)
        layout = _transition_layout(self._weighted)
        middle, end = indices * _INDEX.size, indices * _INDEX.size + transitions * layout.size
        if len(names) < symbols or end > len(rest):
            raise IndexError(end)
        self._names = ["", *(name.decode() for name in names[1:])]
        self._silent = {EPSILON, *(label for label, name in enumerate(self._names) if parse_flag(name))}
        self._indices = list(_INDEX.iter_unpack(rest[:middle]))
        self._transitions: list[_Transition] = [
            (row[0], row[1], row[2], row[3] if len(row) > 3 else 0.0) for row in layout.iter_unpack(rest[middle:end])
        ]
        self._transitions.append((_NO_SYMBOL, _NO_SYMBOL, _NO_TARGET, 0.0))
        self._slots: dict[int, list[tuple[int, int]]] = {}
        for place, (symbol, target) in enumerate(self._indices):
            if symbol != _NO_SYMBOL:
                self._slots.setdefault(place - 1 - symbol, []).append((symbol, target))
        self.end = len(data) - len(rest) + end

    def network(self) -> StoredNetwork:
        table, builder = SymbolTable(self._names), Builder()
        numbers, reached = {0: 0}, [0]
        for state in reached:
            if (final := self._final(state)) is not None:
                builder.set_final(numbers[state], _checked(final))
            for upper, lower, target, weight in self._arcs(state):
                if target not in numbers:
                    numbers[target] = builder.add_state()
                    reached.append(target)
                pair = table.pair(self._names[upper], self._names[lower])
                builder.add_arc(numbers[state], *pair, numbers[target], _checked(weight))
        return StoredNetwork(builder.finish(), table.names)

    def _final(self, state: int) -> float | None:
        if state >= _IN_TRANSITIONS:
            _, _, mark, weight = self._transitions[state - _IN_TRANSITIONS]
            return float(weight) if mark == 1 else None
        symbol, mark = self._indices[state]
        if symbol != _NO_SYMBOL or mark == _NO_TARGET:
            return None
        return float(struct.unpack("<f", struct.pack("<I", mark))[0]) if self._weighted else 0.0

    def _arcs(self, state: int) -> Iterator[_Transition]:
        if state >= _IN_TRANSITIONS:
            at = state - _IN_TRANSITIONS + 1
            while (arc := self._transitions[at])[0] != _NO_SYMBOL:
                yield arc
                at += 1
        for symbol, target in self._slots.get(state, ()):
            at, read = target % _IN_TRANSITIONS, self._silent if symbol == EPSILON else (symbol,)
            while (arc := self._transitions[at])[0] in read:
                yield arc
                at += 1


def _checked(weight: float) -> float:
    if not abs(weight) < float("inf"):
        raise DamagedFile("a weight in it is not a number")
    return weight


def obstacle(network: StoredNetwork) -> str | None:
    if len(network.symbols) >= _NO_SYMBOL:
        return f"an hfstol file holds at most {_NO_SYMBOL - 1 - len(RESERVED_NAMES):,} symbols"
    if any("\0" in symbol for symbol in network.symbols):
        return "an hfstol file cannot hold a symbol with a null character"
    return None


def encode(network: StoredNetwork) -> bytes:
    """It reads the upper side, as HFST's tools do."""
    graph, weighted = network.graph, network.graph.is_weighted()
    flags = {label for label, name in enumerate(network.symbols) if parse_flag(name)}
    read = {upper for upper, _ in graph.pairs()} | {EPSILON, *flags}
    if not read.isdisjoint((UNKNOWN, IDENTITY)):
        read.update(range(len(network.symbols)))
    order = sorted(range(len(network.symbols)), key=lambda label: label not in read)
    numbers = {label: number for number, label in enumerate(order)}

    def slot(arc: tuple[int, int, float, int]) -> int:
        return EPSILON if arc[0] in flags else numbers[arc[0]]

    index, places = _Index(), []
    rows: list[_Transition] = []
    for state in range(graph.state_count):
        final, first, slots = graph.final(state), len(rows), {}
        rows.append((_NO_SYMBOL, _NO_SYMBOL, _NO_TARGET if final is None else 1, final or 0.0))
        for symbol, arcs in groupby(sorted(graph.arcs_from(state), key=slot), slot):
            slots[symbol] = _IN_TRANSITIONS + len(rows)
            rows += [(numbers[upper], numbers[lower], target, weight) for upper, lower, weight, target in arcs]
        mark = _NO_TARGET if final is None else struct.unpack("<I", struct.pack("<f", final))[0] if weighted else 1
        places.append(index.place(mark, slots) if state == 0 or len(slots) > 1 else _IN_TRANSITIONS + first)
    rows.append((_NO_SYMBOL, _NO_SYMBOL, _NO_TARGET, 0.0))
    indices = [index.entries.get(at, (_NO_SYMBOL, _NO_TARGET)) for at in range(max(index.entries) + len(read) + 2)]
    counts = len(read), len(order), len(indices), len(rows), graph.state_count, graph.arc_count
    pack, width = _transition_layout(weighted).pack, 3 + weighted
    return b"".join(
        (
            _HEADER.pack(*counts, weighted, *[0] * 8),
            *(network.symbols[label].encode() + b"\0" for label in order),
            *(_INDEX.pack(*entry) for entry in indices),
            *(pack(*(a, b, to if a == _NO_SYMBOL else places[to], weight)[:width]) for a, b, to, weight in rows),
        )
    )


class _Index:
    """Fits each state's slots into the first gaps that hold them all, among the latest places."""

    def __init__(self) -> None:
        self.entries: dict[int, tuple[int, int]] = {}
        self._base = 0
        self._taken = 0  # a bit for each place from the base on

    def place(self, finality: int, slots: dict[int, int]) -> int:
        entries = {0: (_NO_SYMBOL, finality)} | {symbol + 1: (symbol, target) for symbol, target in slots.items()}
        clashes = 0
        for distance in entries:
            clashes |= self._taken >> distance
        shift = (~clashes & (clashes + 1)).bit_length() - 1
        place = self._base + shift
        for distance, entry in entries.items():
            self.entries[place + distance] = entry
            self._taken |= 1 << (shift + distance)
        if shift > _PLACES_TRIED:
            self._base += shift - _PLACES_TRIED
            self._taken >>= shift - _PLACES_TRIED
        return place
