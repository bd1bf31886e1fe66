"""foma's "binary" files: gzipped text with a symbol table and a line per arc."""

import re
from collections.abc import Iterator, Sequence

from fstmorph.formats import compression
from fstmorph.formats._text import count_foma_lines, read_foma, write_foma
from fstmorph.formats.stored import DamagedFile, StoredNetwork, SymbolTable
from fstmorph.graph.labels import EPSILON, RESERVED_NAMES

MAGIC = b"##foma-net 1.0##"
#: Places in a network's line of properties.
_STATES, _NAME = 2, 12
_END = b"##end##\n"
_NETWORK = re.compile(rb"##foma-net 1\.0##\n##props##\n(.*)\n##sigma##\n((?s:.*?))^##states##\n", re.MULTILINE)
_SYMBOL = re.compile(r"(\d{1,9}) (\n|.*)\n")
_UNKNOWN_PROPERTY = 2
_LONGEST_NAME = 39
_MOST_SYMBOLS = 2**15  # a label has 16 bits and a sign
_MADE_UP_NAME = re.compile(r"(?=.*\d)[0-9A-F]{5,8}|0")  # foma numbers a network that has no name


def obstacle(network: StoredNetwork) -> str | None:
    if len(network.symbols) > _MOST_SYMBOLS:
        most, count = _MOST_SYMBOLS - len(RESERVED_NAMES), len(network.symbols) - len(RESERVED_NAMES)
        return f"a foma file holds at most {most:,} symbols, and this network has {count:,}"
    for symbol in network.symbols:
        if "\0" in symbol or ("\n" in symbol and len(symbol) > 1):
            return f"a foma file cannot hold the symbol {symbol!r}"
    return None


def name_for(network: StoredNetwork) -> str:
    name = re.sub(r"[\s\0]", "_", str(network.metadata.get("name", "")))
    name = name.encode()[:_LONGEST_NAME].decode(errors="ignore")
    return "0" if not name or _MADE_UP_NAME.fullmatch(name) else name


def encode(network: StoredNetwork) -> bytes:
    return b"".join(encode_all([network]))


def encode_all(networks: Sequence[StoredNetwork]) -> Iterator[bytes]:
    """Weights are left out, since foma has none. It wants the top of the stack last, and all in one gzip member."""
    return compression.compress(chunk for network in reversed(networks) for chunk in text_chunks(network))


def text_chunks(network: StoredNetwork) -> Iterator[bytes]:
    graph = network.graph
    lines, finals = count_foma_lines(graph)
    sizes = 1 if graph.is_acceptor() else 2, graph.arc_count, graph.state_count, lines + 1, finals
    # The number of paths is "unknown"; so is whether it has loops or is complete. Nothing else is claimed.
    properties = *sizes, -3, 0, 0, 0, 0, _UNKNOWN_PROPERTY, _UNKNOWN_PROPERTY, name_for(network)
    used = {label for pair in graph.pairs() for label in pair}
    symbols = [f"{n} {symbol}" for n, symbol in enumerate(network.symbols) if n in used or n >= len(RESERVED_NAMES)]
    head = [MAGIC.decode(), "##props##", " ".join(map(str, properties)), "##sigma##", *symbols, "##states##"]
    yield "".join(f"{line}\n" for line in head).encode()
    yield from write_foma(graph)
    yield b"-1 -1 -1 -1 -1\n" + _END


def decode(data: bytes) -> list[StoredNetwork]:
    """The top of the stack comes first, although foma saves it last."""
    networks, offset = [], 0
    while data[offset : offset + len(MAGIC)].strip():
        network, offset = decode_one(data, offset)
        networks.append(network)
    return networks[::-1]


def decode_one(data: bytes, offset: int) -> tuple[StoredNetwork, int]:
    found = _NETWORK.match(data, offset)
    if not found:
        raise DamagedFile("its foma header is garbled")
    end = data.find(_END, found.end())
    if end < 0:
        raise DamagedFile("it ends before its last state")
    try:
        header, sigma = (part.decode() for part in found.groups())
        properties = header.split(" ", _NAME)
        names = {EPSILON: ""} | {int(number): symbol for number, symbol in _SYMBOL.findall(sigma)}
        table = SymbolTable(names.values())
        graph = read_foma(data, found.end(), end, int(properties[_STATES]))
        graph = table.adopt(graph, names, names)
    except KeyError as error:
        raise DamagedFile(f"label {error} is on an arc but not in its symbol table") from None
    except (ValueError, IndexError, OverflowError):
        raise DamagedFile("its symbols or states are garbled") from None
    name = properties[_NAME] if len(properties) > _NAME else ""
    is_named = name and not _MADE_UP_NAME.fullmatch(name)
    return StoredNetwork(graph, table.names, {"name": name} if is_named else {}), end + len(_END)
