"""Draws a network: as Graphviz source, or as SVG by Graphviz's `dot`."""

import shutil
import subprocess

from fstmorph.errors import FstmorphError
from fstmorph.formats.stored import StoredNetwork

MOST_DRAWN_STATES, MOST_DRAWN_ARCS = 300, 3000
_LABELS_PER_LINE = 6
_PATIENCE = 60


def can_draw(network: StoredNetwork) -> bool:
    graph = network.graph
    return graph.state_count <= MOST_DRAWN_STATES and graph.arc_count <= MOST_DRAWN_ARCS and bool(shutil.which("dot"))


def encode(network: StoredNetwork) -> bytes:
    graph = network.graph
    names = [
        "0",
        "?",
        "@",
        *({"0": "%0", "?": "%?", "@": "%@", " ": "␣"}.get(name, name) for name in network.symbols[3:]),
    ]
    lines = ["digraph network {", "rankdir = LR;", "node [shape = circle];", "0 [style = bold];"]
    for state, weight in graph.final_weights().items():
        lines.append(f'{state} [shape = doublecircle, label = "{state}{_weight(weight)}"];')
    for state in range(graph.state_count):
        labels: dict[int, list[str]] = {}
        for upper, lower, weight, target in graph.arcs_from(state):
            pair = names[upper] if upper == lower and names[upper] != "?" else f"{names[upper]}:{names[lower]}"
            labels.setdefault(target, []).append(_escape(pair) + _weight(weight))
        for target, pairs in labels.items():
            rows = (" ".join(pairs[at : at + _LABELS_PER_LINE]) for at in range(0, len(pairs), _LABELS_PER_LINE))
            text = "\\n".join(rows)
            lines.append(f'{state} -> {target} [label = "{text}"];')
    return "\n".join([*lines, "}\n"]).encode()


def _weight(weight: float) -> str:
    return f"/{weight:g}" if weight else ""


def _escape(text: str) -> str:
    text = "".join(char if char.isprintable() else f"U+{ord(char):04X}" for char in text)
    return text.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")


def encode_svg(network: StoredNetwork) -> bytes:
    if not shutil.which("dot"):
        raise FstmorphError("drawing needs Graphviz's 'dot' (the package graphviz); --to dot needs nothing")
    if not can_draw(network):
        raise FstmorphError(
            f"only up to {MOST_DRAWN_STATES} states and {MOST_DRAWN_ARCS:,} arcs are drawn; try --to dot"
        )
    try:
        return subprocess.run(
            ["dot", "-Tsvg"], input=encode(network), capture_output=True, check=True, timeout=_PATIENCE
        ).stdout
    except subprocess.SubprocessError:
        raise FstmorphError("Graphviz could not lay this network out; try --to dot") from None
