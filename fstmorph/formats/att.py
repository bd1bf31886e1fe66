"""AT&T text: a line per arc or final state, and `--` between networks."""

from fstmorph.formats.stored import DamagedFile, StoredNetwork
from fstmorph.formats.text_graph import TextGraph, spell_weight

_EPSILON = "@0@"
_EPSILON_SPELLINGS = {_EPSILON, "<eps>", "<epsilon>"}
_ESCAPES = {" ": "@_SPACE_@", "\t": "@_TAB_@", "\n": "@_NEWLINE_@"}


def encode(network: StoredNetwork) -> bytes:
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
    if graph.is_open():
        # The format has no alphabet, so symbols that `?` must not match go on arcs that nothing reaches.
        used = {label for pair in graph.pairs() for label in pair}
        for label in range(3, len(names)):
            if label not in used:
                add(f"{graph.state_count}\t{graph.state_count}\t{names[label]}\t{names[label]}", 0)
    return "".join(lines).encode()


def decode_text(text: str) -> list[StoredNetwork]:
    networks, graph = [], TextGraph()
    for number, line in enumerate(text.split("\n"), 1):
        if line.strip() == "--":
            networks.append(graph.finish())
            graph = TextGraph()
        elif line.strip():
            try:
                _read_line(line, graph)
            except DamagedFile as error:
                raise DamagedFile(f"line {number}: {error}") from None
    return [*networks, graph.finish()]


def _read_line(line: str, graph: TextGraph) -> None:
    # foma writes a space as itself, so tabs alone separate the fields of a line that has any.
    match line.rstrip("\t").split("\t") if "\t" in line else line.split():
        case [state, *weight] if len(weight) < 2:
            graph.set_final(state.strip(), *weight)
        case [source, target, symbol]:
            graph.add_arc(source, target, _unescape(symbol), _unescape(symbol))
        case [source, target, upper, lower, *weight] if len(weight) < 2:
            graph.add_arc(source, target, _unescape(upper), _unescape(lower), *weight)
        case fields:
            raise DamagedFile(f"expected at most 5 fields, found {len(fields)}")


def _escape(symbol: str) -> str:
    for char, escape in _ESCAPES.items():
        symbol = symbol.replace(char, escape)
    return symbol


def _unescape(field: str) -> str:
    if field in _EPSILON_SPELLINGS:
        return ""
    if "@_" in field:
        for char, escape in _ESCAPES.items():
            field = field.replace(escape, char)
        return field.replace("@_COLON_@", ":")
    return field
