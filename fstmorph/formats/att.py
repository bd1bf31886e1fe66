"""AT&T text: a line per arc or final state, and `--` between networks.

Its writers disagree. HFST and foma spell epsilon `@0@` and start at state 0; OpenFst spells it `<eps>` and
starts at the state of the first line; lttoolbox spells it `ε` and ends each line with a tab.
"""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import groupby

from fstmorph.formats.stored import DamagedFile, StoredNetwork
from fstmorph.formats.text_graph import TextGraph, spell_weight
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, RESERVED_NAMES

_EPSILON = "@0@"
_OPENFST_EPSILONS = ("<eps>", "<epsilon>")
_LTTOOLBOX_EPSILON = "ε"
_LTTOOLBOX_LINE = re.compile(r"\d+\t\d+\t[^\t\n]+\t[^\t\n]+\t-?\d+[.,]\d{6}\t\n")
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
    weighted = graph.is_weighted()
    lines = []

    def add(fields: str, weight: float) -> None:
        lines.append(f"{fields}\t{spell_weight(weight)}\n" if weighted else f"{fields}\n")

    for state in range(graph.state_count):
        for upper, lower, weight, target in graph.arcs_from(state):
            add(f"{state}\t{target}\t{names[upper]}\t{names[lower]}", weight)
        if (final := graph.final(state)) is not None:
            add(str(state), final)
    for label in _to_declare(network):
        add(f"{graph.state_count}\t{graph.state_count}\t{names[label]}\t{names[label]}", 0)
    yield "".join(lines).encode()


def _to_declare(network: StoredNetwork) -> list[int]:
    """The format has no alphabet, so these go on arcs that nothing reaches.

    They are the symbols that `?` must not match, and epsilon if a symbol could be taken for it.
    """
    needed = list(range(len(RESERVED_NAMES), len(network.symbols))) if network.graph.is_open() else []
    if any(name in network.symbols for name in _OPENFST_EPSILONS):
        needed.append(EPSILON)
    used = {label for pair in network.graph.pairs() for label in pair}
    return [label for label in needed if label not in used]


def decode_text(text: str, warn: Callable[[str], None]) -> list[StoredNetwork]:
    epsilons = _epsilons_of(text)
    networks, graph, sources = [], TextGraph(), list[int]()
    for number, line in enumerate(text.split("\n"), 1):
        if line.strip() == "--":
            networks.append(_started(graph, sources, _EPSILON in text, warn))
            graph, sources = TextGraph(), []
        elif line.strip():
            try:
                sources.append(int(_read_line(line, graph, epsilons)))
            except DamagedFile as error:
                raise DamagedFile(f"line {number}: {error}") from None
    if sources or not networks:
        networks.append(_started(graph, sources, _EPSILON in text, warn))
    return networks


def _epsilons_of(text: str) -> Collection[str]:
    """A file has one way to spell epsilon, and the other ways are then symbols."""
    if _EPSILON in text:
        return [_EPSILON]
    return [_LTTOOLBOX_EPSILON] if _LTTOOLBOX_LINE.match(text) else _OPENFST_EPSILONS


def _read_line(line: str, graph: TextGraph, epsilons: Collection[str]) -> str:
    """Gives the state that the line is about."""

    def symbol(field: str) -> str:
        return "" if field in epsilons else _unescape(field)

    # foma writes a space as itself, so tabs alone separate the fields of a line that has any.
    fields = line.rstrip("\t").split("\t") if "\t" in line else list(filter(None, line.split(" ")))
    match fields:
        case [state, *weight] if len(weight) < 2:
            graph.set_final(state.strip(), *weight)
        case [source, target, both]:
            graph.add_arc(source, target, symbol(both), symbol(both))
        case [source, target, upper, lower, *weight] if len(weight) < 2:
            graph.add_arc(source, target, symbol(upper), symbol(lower), *weight)
        case _:
            raise DamagedFile(f"expected at most 5 fields, found {len(fields)}")
    return fields[0]


def _started(text: TextGraph, sources: Sequence[int], is_hfsts: bool, warn: Callable[[str], None]) -> StoredNetwork:
    """Starts at state 0 or at that of the first line, whichever reaches every state."""
    network = text.finish()
    zero = text.find_state(0)
    if not zero:
        return network
    from_first = network.graph
    from_zero = Graph.from_bytes(from_first.to_bytes(), 0, from_first.state_count, zero)[0]
    by_first, by_zero = from_first.renumbered().state_count, from_zero.renumbered().state_count
    if by_first == by_zero:
        # OpenFst prints the start and then the other states in order, each with its lines together.
        order = [state for state, _ in groupby(sources)]
        starts_at_zero = is_hfsts or order[1:] != sorted(set(order) - {order[0]})
    else:
        starts_at_zero = by_zero > by_first
    if by_first == by_zero or max(by_first, by_zero) < from_first.state_count:
        start = 0 if starts_at_zero else sources[0]
        warn(f"the start could be state 0 or state {sources[0]}, which comes first; it is taken to be {start}")
    return network._replace(graph=from_zero) if starts_at_zero else network


def _escape(symbol: str) -> str:
    plain = "".join(_ESCAPES.get(char, char) for char in symbol)
    if plain != _EPSILON and _unescape(plain) == symbol:
        return plain
    return "".join(_AT_SIGN if char == "@" else _ESCAPES.get(char, char) for char in symbol)


def _unescape(field: str) -> str:
    return _ESCAPE.sub(lambda found: _MEANINGS[found[0]], field) if "@_" in field else field
