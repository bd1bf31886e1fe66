"""Plain writers of the formats that native kernels write, a line or an entry at a time."""

import struct
from itertools import groupby

from fstmorph.formats.text_graph import spell_weight
from fstmorph.graph.flags import parse_flag
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN

NO_SYMBOL, NO_TARGET, IN_TRANSITIONS = 0xFFFF, 0xFFFFFFFF, 1 << 31
PLACES_TRIED = 1 << 12


def att_lines(graph, names):
    lines, weighted = [], graph.is_weighted()

    def add(fields, weight):
        lines.append(f"{fields}\t{spell_weight(weight)}\n" if weighted else f"{fields}\n")

    for state in range(graph.state_count):
        for upper, lower, weight, target in graph.arcs_from(state):
            add(f"{state}\t{target}\t{names[upper]}\t{names[lower]}", weight)
        if graph.final(state) is not None:
            add(state, graph.final(state))
    return "".join(lines).encode()


def foma_lines(graph):
    lines = []
    for state in range(graph.state_count):
        arcs = [f"{upper} {lower} {target}" for upper, lower, _, target in graph.arcs_from(state)] or ["-1 -1"]
        lines += [f"{state} {arcs[0]} {graph.final(state) is not None:d}", *arcs[1:]]
    return "".join(f"{line}\n" for line in lines).encode()


def hfstol(network):
    graph, weighted = network.graph, network.graph.is_weighted()
    flags = {label for label, name in enumerate(network.symbols) if parse_flag(name)}
    read = {upper for upper, _ in graph.pairs()} | {EPSILON, *flags}
    if UNKNOWN in read or IDENTITY in read:
        read.update(range(len(network.symbols)))
    order = sorted(range(len(network.symbols)), key=lambda label: label not in read)
    numbers = {label: number for number, label in enumerate(order)}

    def slot(arc):
        return EPSILON if arc[0] in flags else numbers[arc[0]]

    index, places, rows = _Index(), [], []
    for state in range(graph.state_count):
        final, first, slots = graph.final(state), len(rows), {}
        rows.append((NO_SYMBOL, NO_SYMBOL, NO_TARGET if final is None else 1, final or 0.0))
        for symbol, arcs in groupby(sorted(graph.arcs_from(state), key=slot), slot):
            slots[symbol] = IN_TRANSITIONS + len(rows)
            rows += [(numbers[upper], numbers[lower], target, weight) for upper, lower, weight, target in arcs]
        is_indexed = state == 0 or len(slots) > 1
        places.append(index.place(_finality(final, weighted), slots) if is_indexed else IN_TRANSITIONS + first)
    rows.append((NO_SYMBOL, NO_SYMBOL, NO_TARGET, 0.0))
    entries = [index.entries.get(at, (NO_SYMBOL, NO_TARGET)) for at in range(max(index.entries) + len(read) + 2)]
    counts = len(read), len(order), len(entries), len(rows), graph.state_count, graph.arc_count
    parts = [struct.pack("<HHIIII9I", *counts, weighted, *[0] * 8)]
    parts += [network.symbols[label].encode() + b"\0" for label in order]
    parts += [struct.pack("<HI", *entry) for entry in entries]
    for upper, lower, target, weight in rows:
        parts.append(struct.pack("<HHI", upper, lower, target if upper == NO_SYMBOL else places[target]))
        if weighted:
            parts.append(struct.pack("<f", weight))
    return b"".join(parts)


def _finality(final, weighted):
    if final is None:
        return NO_TARGET
    return struct.unpack("<I", struct.pack("<f", final))[0] if weighted else 1


class _Index:
    def __init__(self):
        self.entries = {}
        self._earliest = 0
        self._taken = 0  # a bit for each place

    def place(self, finality, slots):
        entries = {0: (NO_SYMBOL, finality)} | {symbol + 1: (symbol, target) for symbol, target in slots.items()}
        clashes = 0
        for distance in entries:
            clashes |= self._taken >> (self._earliest + distance)
        lowest_free = ~clashes & (clashes + 1)
        place = self._earliest + lowest_free.bit_length() - 1
        for distance, entry in entries.items():
            self.entries[place + distance] = entry
            self._taken |= 1 << (place + distance)
        self._earliest = max(self._earliest, place - PLACES_TRIED)
        return place
