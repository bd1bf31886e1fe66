"""Xerox's Prolog text: `network`, `symbol`, `arc` and `final` clauses."""

import re

from fstmorph.formats.stored import DamagedFile, StoredNetwork
from fstmorph.formats.text_graph import TextGraph, spell_weight
from fstmorph.graph.labels import IDENTITY, RESERVED_NAMES, UNKNOWN

_QUOTED = r'"((?:\\.|[^"\\])*)"'
_WEIGHT = r"(?:\s*,\s*([^\s,)]+))?"
_NETWORK = re.compile(r"network\((.*)\)\.")
_SYMBOL = re.compile(rf"symbol\([^,]*,\s*{_QUOTED}\s*\)\.")
_ARC = re.compile(rf"arc\([^,]*,\s*(\d+)\s*,\s*(\d+)\s*,\s*{_QUOTED}(?::{_QUOTED})?{_WEIGHT}\s*\)\.")
_FINAL = re.compile(rf"final\([^,]*,\s*(\d+){_WEIGHT}\s*\)\.")
_MEANINGS = {"0": "", "?": RESERVED_NAMES[UNKNOWN], "%0": "0", "%?": "?"}


def name_for(network: StoredNetwork) -> str:
    return re.sub(r"\W", "_", str(network.metadata.get("name", ""))) or "NO_NAME"


def encode(network: StoredNetwork) -> bytes:
    graph, name = network.graph, name_for(network)
    names = ['"0"', '"?"', '"?"', *map(_quote, network.symbols[3:])]
    used = {label for pair in graph.pairs() for label in pair}
    lines = [f"network({name})."]
    lines += [f"symbol({name}, {names[label]})." for label in range(3, len(names)) if label not in used]
    for state in range(graph.state_count):
        for upper, lower, weight, target in graph.arcs_from(state):
            label = names[upper] if upper == lower != UNKNOWN else f"{names[upper]}:{names[lower]}"
            lines.append(f"arc({name}, {state}, {target}, {label}{_weight(weight)}).")
    lines += [f"final({name}, {state}{_weight(weight)})." for state, weight in graph.final_weights().items()]
    return "".join(f"{line}\n" for line in lines).encode()


def decode_text(text: str) -> list[StoredNetwork]:
    graphs: list[tuple[str, TextGraph]] = []
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        try:
            if found := _NETWORK.fullmatch(line):
                graph = TextGraph()
                graph.state("0")
                graphs.append((found[1], graph))
            elif line and not line.startswith(("#", "%")):
                if not graphs:
                    raise DamagedFile("expected network(NAME).")
                _read_clause(line, graph)
        except DamagedFile as error:
            raise DamagedFile(f"line {number}: {error}") from None
    if not graphs:
        raise DamagedFile("it has no network(NAME). clause")
    return [graph.finish(name) for name, graph in graphs]


def _read_clause(line: str, graph: TextGraph) -> None:
    if found := _ARC.fullmatch(line):
        source, target, upper, lower, weight = found.groups()
        if lower is None:
            upper = lower = RESERVED_NAMES[IDENTITY] if upper == "?" else upper
        graph.add_arc(source, target, _unquote(upper), _unquote(lower), weight)
    elif found := _FINAL.fullmatch(line):
        graph.set_final(*found.groups())
    elif found := _SYMBOL.fullmatch(line):
        graph.symbols.label(_unquote(found[1]))
    else:
        raise DamagedFile("expected a symbol, arc or final clause")


def _weight(weight: float) -> str:
    return f", {spell_weight(weight)}" if weight else ""


def _quote(symbol: str) -> str:
    escaped = symbol.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n").replace("\r", "\\r")
    if symbol in ("%0", "%?"):
        return f'"\\{symbol}"'
    return f'"%{symbol}"' if symbol in ("0", "?") else f'"{escaped}"'


def _unquote(text: str) -> str:
    if text in _MEANINGS:
        return _MEANINGS[text]
    return re.sub(r"\\(.)", lambda found: {"n": "\n", "r": "\r"}.get(found[1], found[1]), text)
