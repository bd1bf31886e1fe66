"""AT&T text: a line per arc or final state, and `--` between networks.

Its writers disagree. HFST and foma spell epsilon `@0@` and start at state 0; OpenFst spells it `<eps>` and
starts at the state of the first line; lttoolbox spells it `ε` and ends each line with a tab.
"""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import partial

from fstmorph.formats._text import AttReader, write_att
from fstmorph.formats.stored import DamagedFile, StoredNetwork, SymbolTable
from fstmorph.formats.text_graph import read_weight
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, RESERVED_NAMES

_EPSILON = "@0@"
_OPENFST_EPSILONS = ("<eps>", "<epsilon>")
_LTTOOLBOX_EPSILON = "ε"
_LTTOOLBOX_LINE = re.compile(r"\d+\t\d+\t[^\t\n]+\t[^\t\n]+\t-?\d+[.,]\d{6}\t\n")
_PADDED_END = re.compile(r"\n\d+(\t[^\t\n]+)? +\s*\Z")
_ESCAPES = {" ": "@_SPACE_@", "\t": "@_TAB_@", "\n": "@_NEWLINE_@", "\r": "@_RETURN_@", "\0": "@_NULL_@"}
_AT_SIGN = "@_AT_@"
_MEANINGS = {escape: char for char, escape in _ESCAPES.items()} | {"@_COLON_@": ":", _AT_SIGN: "@"}
_ESCAPE = re.compile("|".join(_MEANINGS))
#: Accepts nothing, for where no text at all would be taken for a mishap.
_NOTHING = f"0\t0\t{_EPSILON}\t{_EPSILON}\n".encode()


def encode(network: StoredNetwork) -> bytes:
    return b"".join(encode_all([network], may_be_empty=True))


def encode_all(networks: Sequence[StoredNetwork], may_be_empty: bool) -> Iterator[bytes]:
    for number, network in enumerate(networks):
        if number:
            yield b"--\n"
        if network.graph.arcs_from(0) or network.graph.final(0) is not None:
            yield from _lines(network)
        elif len(networks) > 1 or not may_be_empty:
            yield _NOTHING


def _lines(network: StoredNetwork) -> Iterator[bytes]:
    graph = network.graph
    names = [_EPSILON, *map(_escape, network.symbols[1:])]
    yield from write_att(graph, map(str.encode, names))
    apart, weight = graph.state_count, "\t0" if graph.is_weighted() else ""
    for label in _to_declare(network):
        yield f"{apart}\t{apart}\t{names[label]}\t{names[label]}{weight}\n".encode()


def as_hfst_prints(network: StoredNetwork, with_weights: bool) -> Iterator[bytes]:
    """Nothing is declared, so that a reader such as lt-comp finds the arcs alone."""
    names = [_EPSILON, *map(_escape, network.symbols[1:])]
    graph = network.graph if with_weights else network.graph.unweighted()
    return write_att(graph, map(str.encode, names), with_weights)


def _to_declare(network: StoredNetwork) -> list[int]:
    """The format has no alphabet, so these go on arcs that nothing reaches.

    They are the symbols that `?` must not match, and epsilon if a symbol could be taken for it.
    """
    needed = list(range(len(RESERVED_NAMES), len(network.symbols))) if network.graph.is_open() else []
    if any(name in network.symbols for name in _OPENFST_EPSILONS):
        needed.append(EPSILON)
    used = {label for pair in network.graph.pairs() for label in pair} if needed else set()
    return [label for label in needed if label not in used]


def decode_text(text: str, warn: Callable[[str], None], epsilon: str | None = None) -> list[StoredNetwork]:
    """`epsilon` is how the text spells that beside `@0@`, if it is not to be guessed."""
    # Where even the last line, a bare state, ends in spaces, they are an editor's and no part of any symbol.
    if _PADDED_END.search(text[-100:]):
        text = re.sub(r"(?m)(?<=[^ \t\n]) +$|(?<=\t ) +$", "", text)
    data, epsilons = text.encode(), _epsilons_of(text) if epsilon is None else [_EPSILON, epsilon]
    networks: list[StoredNetwork] = []
    offset = lines = 0
    while offset < len(data) or not networks:
        table = SymbolTable()
        reader = AttReader(data, offset, partial(_label, table, epsilons), read_weight)
        try:
            graph = reader.read()
        except DamagedFile as error:
            raise DamagedFile(f"line {lines + reader.lines}: {error}") from None
        # Blank lines after the last `--` are no network.
        if not networks or reader.first_state is not None or data[offset : reader.offset].strip():
            networks.append(StoredNetwork(_started(graph, reader, _EPSILON in epsilons, warn), table.names))
        offset, lines = reader.offset, lines + reader.lines
    return networks


def _epsilons_of(text: str) -> Collection[str]:
    """A file has one way to spell epsilon, and the other ways are then symbols."""
    if _EPSILON in text:
        return [_EPSILON]
    return [_LTTOOLBOX_EPSILON] if _LTTOOLBOX_LINE.match(text) else _OPENFST_EPSILONS


def _label(table: SymbolTable, epsilons: Collection[str], field: str) -> int:
    return EPSILON if field in epsilons else table.label(_unescape(field))


def _started(from_first: Graph, reader: AttReader, is_hfsts: bool, warn: Callable[[str], None]) -> Graph:
    """Starts at state 0 or at that of the first line, whichever reaches every state."""
    zero = reader.find_state(0)
    if not zero:
        return from_first
    from_zero = Graph.from_bytes(from_first.to_bytes(), 0, from_first.state_count, zero)[0]
    by_first, by_zero = from_first.renumbered().state_count, from_zero.renumbered().state_count
    is_tie = by_first == by_zero
    is_openfsts = reader.is_ordered and not is_hfsts
    starts_at_zero = not is_openfsts if is_tie else by_zero > by_first
    if is_tie or max(by_first, by_zero) < from_first.state_count:
        start = 0 if starts_at_zero else reader.first_state
        warn(f"the start could be state 0 or state {reader.first_state}, which comes first; it is taken to be {start}")
    return from_zero if starts_at_zero else from_first


def _escape(symbol: str) -> str:
    plain = "".join(_ESCAPES.get(char, char) for char in symbol)
    if plain != _EPSILON and _unescape(plain) == symbol:
        return plain
    return "".join(_AT_SIGN if char == "@" else _ESCAPES.get(char, char) for char in symbol)


def _unescape(field: str) -> str:
    return _ESCAPE.sub(lambda found: _MEANINGS[found[0]], field) if "@_" in field else field
