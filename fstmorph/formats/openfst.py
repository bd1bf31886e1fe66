"""Our `.fst` format: an OpenFst vector file whose symbol table's name holds a JSON header.

See docs/file-format.md. Plain OpenFst files of the same arc type are read too.
"""

import struct
from collections.abc import Mapping
from typing import Any

from fstmorph.formats.stored import DamagedFile, StoredNetwork, SymbolTable
from fstmorph.graph._graph import Graph

FORMAT_VERSION = 1
MAGIC = struct.pack("<i", 2125659606)
_TABLE_MAGIC = struct.pack("<i", 2125658996)
_HEADER_PREFIX = "fstmorph "
_VECTOR_VERSION = 2
_HAS_INPUT_TABLE, _HAS_OUTPUT_TABLE = 1, 2
_EXPANDED_AND_MUTABLE = 3
_LAST_CODE_POINT = 0x10FFFF


def encode(network: StoredNetwork) -> bytes:
    return encode_graph(network.graph, encode_table(_header(network.metadata), network.symbols) * 2)


def _header(metadata: Mapping[str, Any]) -> str:
    import json  # HFST's files have none, and the stand-ins start sooner without it

    return _HEADER_PREFIX + json.dumps({**metadata, "format": FORMAT_VERSION}, sort_keys=True)


def symbols_in(data: bytes) -> tuple[str, ...]:
    """Of the first network that `encode` wrote there. The graph is not read."""
    reader = _Reader(data, 0)
    reader.preamble()
    _, names = reader.table()
    return tuple(names.values())


def with_metadata(data: bytes, added: Mapping[str, Any]) -> bytes:
    """What `encode` wrote, with more in the first network's header. The graph is only copied."""
    reader = _Reader(data, 0)
    reader.preamble()
    start = reader.offset
    header, names = reader.table()
    reader.table()
    tables = encode_table(_header({**_metadata(header), **added}), tuple(names.values())) * 2
    return b"".join((data[:start], tables, memoryview(data)[reader.offset :]))


def encode_graph(graph: Graph, tables: bytes = b"") -> bytes:
    return graph.to_bytes(encode_head(graph, tables))


def encode_head(graph: Graph, tables: bytes) -> bytes:
    """All that comes before the states."""
    flags = _HAS_INPUT_TABLE | _HAS_OUTPUT_TABLE if tables else 0
    counts = struct.pack("<iiQqqq", _VECTOR_VERSION, flags, _EXPANDED_AND_MUTABLE, 0, graph.state_count, 0)
    return b"".join((MAGIC, _string("vector"), _string("standard"), counts, tables))


def encode_table(name: str, symbols: tuple[str, ...]) -> bytes:
    rows = (_string(symbol) + struct.pack("<q", label) for label, symbol in enumerate(symbols))
    return b"".join((_TABLE_MAGIC, _string(name), struct.pack("<qq", len(symbols), len(symbols)), *rows))


def _string(text: str) -> bytes:
    data = text.encode()
    return struct.pack("<i", len(data)) + data


def decode(data: bytes) -> list[StoredNetwork]:
    """The networks of a file: one, or several end to end as `save stack` writes them."""
    networks, offset = [], 0
    while offset < len(data):
        network, offset = decode_one(data, offset)
        networks.append(network)
    return networks


def decode_one(data: bytes, offset: int) -> tuple[StoredNetwork, int]:
    """The network at `offset`, and where it ends."""
    reader = _Reader(data, offset)
    graph, header, upper_names, lower_names = reader.read()
    metadata = _metadata(header)
    upper_names = upper_names or lower_names or _code_point_names(graph)
    lower_names = lower_names or upper_names
    # Label 0 is epsilon, whatever a table calls it.
    upper_names[0] = lower_names[0] = ""
    table = SymbolTable(name for names in (upper_names, lower_names) for _, name in sorted(names.items()))
    try:
        graph = table.adopt(graph, upper_names, lower_names)
    except KeyError as error:
        raise DamagedFile(f"label {error} is on an arc but not in its symbol table") from None
    return StoredNetwork(graph, table.names, metadata), reader.offset


def decode_graph(data: bytes) -> Graph:
    return _Reader(data, 0).read()[0]


def _code_point_names(graph: Graph) -> dict[int, str]:
    """Without a symbol table, labels are taken for characters, as pynini writes them."""
    labels = {label for pair in graph.pairs() for label in pair}
    return {
        label: chr(label) if label <= _LAST_CODE_POINT and not 0xD800 <= label <= 0xDFFF else f"<{label}>"
        for label in labels
    }


def _metadata(header: str) -> dict[str, Any]:
    if not header.startswith(_HEADER_PREFIX):
        return {}
    import json

    try:
        metadata = json.loads(header.removeprefix(_HEADER_PREFIX))
    except (ValueError, RecursionError):
        metadata = None
    if not isinstance(metadata, dict) or not isinstance(metadata.get("format"), int):
        raise DamagedFile("its fstmorph header is garbled")
    version = metadata.pop("format")
    if version > FORMAT_VERSION:
        raise DamagedFile(f"it has format {version} and this fstmorph reads up to {FORMAT_VERSION}: upgrade fstmorph")
    return metadata


class _Reader:
    def __init__(self, data: bytes, offset: int) -> None:
        self._data = data
        self.offset = offset

    def read(self) -> tuple[Graph, str, dict[int, str], dict[int, str]]:
        flags, start, states = self.preamble()
        header, upper_names = self.table() if flags & _HAS_INPUT_TABLE else ("", {})
        _, lower_names = self.table() if flags & _HAS_OUTPUT_TABLE else ("", {})
        try:
            graph, self.offset = Graph.from_bytes(self._data, self.offset, states, start)
        except ValueError as error:
            raise DamagedFile(str(error)) from None
        return graph, header, upper_names, lower_names

    def preamble(self) -> tuple[int, int, int]:
        """All before the symbol tables: the flags, the start, and the number of states."""
        if self._take(4) != MAGIC:
            raise DamagedFile(f"no network begins at byte {self.offset - 4}")
        file_kind, arc_kind = self._string(), self._string()
        if (file_kind, arc_kind) != ("vector", "standard"):
            raise DamagedFile(
                f"it is an OpenFst {file_kind[:20]!r} file with {arc_kind[:20]!r} arcs, "
                "and only 'vector' with 'standard' is read: see fstconvert and fstmap"
            )
        _, flags, _, start, states, _ = struct.unpack("<iiQqqq", self._take(40))
        return flags, start, states

    def table(self) -> tuple[str, dict[int, str]]:
        if self._take(4) != _TABLE_MAGIC:
            raise DamagedFile("its symbol table is garbled")
        name = self._string()
        _, size = struct.unpack("<qq", self._take(16))
        names = {}
        for _ in range(size):
            symbol = self._string()
            names[int.from_bytes(self._take(8), "little")] = symbol
        return name, names

    def _string(self) -> str:
        try:
            return self._take(int.from_bytes(self._take(4), "little")).decode()
        except UnicodeDecodeError:
            raise DamagedFile("a name in its header is not UTF-8") from None

    def _take(self, count: int) -> bytes:
        self.offset += count
        if self.offset > len(self._data):
            raise DamagedFile("it ends within its header")
        return self._data[self.offset - count : self.offset]
