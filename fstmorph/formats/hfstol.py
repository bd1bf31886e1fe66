"""HFST's optimized-lookup tables.

Silfverberg and Lindén 2009, "HFST Runtime Format". A state that reads several symbols lies in the
index table, interleaved with others: its finality, then a slot per input symbol. Any other state
lies in the transition table: its finality, then its arcs. Flags share epsilon's slot.
"""

import struct
from collections.abc import Iterator

from fstmorph.formats._binary import TableReader, TableWriter
from fstmorph.formats.stored import DamagedFile, StoredNetwork, SymbolTable
from fstmorph.graph.flags import parse_flag
from fstmorph.graph.labels import EPSILON, IDENTITY, RESERVED_NAMES, UNKNOWN

_HEADER = struct.Struct("<HHIIII9I")
_NO_SYMBOL = 0xFFFF


def decode_one(data: bytes, offset: int) -> tuple[StoredNetwork, int]:
    try:
        _, symbol_count, index_size, row_count, _, _, weighted, *_ = _HEADER.unpack_from(data, offset)
        names, offset = _read_names(data, offset + _HEADER.size, symbol_count)
        is_silent = [label == EPSILON or parse_flag(name) is not None for label, name in enumerate(names)]
        reader = TableReader(data, offset, index_size, row_count, bool(weighted), is_silent)
        graph, table = reader.read(), SymbolTable(names)
        graph = table.adopt(graph, names, names)
    except DamagedFile:
        raise
    except (struct.error, IndexError, ValueError):
        raise DamagedFile("its lookup tables are cut short or garbled") from None
    return StoredNetwork(graph, table.names), reader.end


def _read_names(data: bytes, offset: int, count: int) -> tuple[list[str], int]:
    """The first is epsilon, whatever it is called."""
    names = []
    for _ in range(count):
        end = data.index(b"\0", offset)
        names.append(data[offset:end].decode())
        offset = end + 1
    return ["", *names[1:]], offset


def obstacle(network: StoredNetwork) -> str | None:
    if len(network.symbols) >= _NO_SYMBOL:
        return f"an hfstol file holds at most {_NO_SYMBOL - 1 - len(RESERVED_NAMES):,} symbols"
    if any("\0" in symbol for symbol in network.symbols):
        return "an hfstol file cannot hold a symbol with a null character"
    return None


def chunks(network: StoredNetwork, weighted: bool) -> Iterator[bytes]:
    """It reads the upper side, as HFST's tools do."""
    graph = network.graph
    flags = {label for label, name in enumerate(network.symbols) if parse_flag(name)}
    read = {upper for upper, _ in graph.pairs()} | {EPSILON, *flags}
    if not read.isdisjoint((UNKNOWN, IDENTITY)):
        read.update(range(len(network.symbols)))
    order = sorted(range(len(network.symbols)), key=lambda label: label not in read)
    number_of = {label: number for number, label in enumerate(order)}
    numbers = [number_of[label] for label in range(len(order))]
    slots = [EPSILON if label in flags else number for label, number in enumerate(numbers)]
    tables = TableWriter(graph, numbers, slots, len(read), weighted)
    yield _HEADER.pack(len(read), len(order), *tables.sizes, graph.state_count, graph.arc_count, weighted, *[0] * 8)
    yield b"".join(network.symbols[label].encode() + b"\0" for label in order)
    yield from tables.chunks()
