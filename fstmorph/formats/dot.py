"""Draws a network: as Graphviz source, or as SVG by Graphviz's `dot`."""

from fstmorph.errors import FstmorphError
from fstmorph.formats.stored import StoredNetwork

MOST_DRAWN_STATES, MOST_DRAWN_ARCS = 300, 3000
_LABELS_PER_LINE = 6
_PATIENCE = 60


def _has_graphviz() -> bool:
    import shutil

    return shutil.which("dot") is not None


def can_draw(network: StoredNetwork) -> bool:
    graph = network.graph
    return graph.state_count <= MOST_DRAWN_STATES and graph.arc_count <= MOST_DRAWN_ARCS and _has_graphviz()


def edges(network: StoredNetwork) -> dict[tuple[int, int], list[str]]:
    """The labels between each two states, as a drawing shows them."""
    odd = {"0": "%0", "?": "%?", "@": "%@", " ": "␣"}
    names = ["0", "?", "@", *(odd.get(name, name) for name in network.symbols[3:])]
    labels: dict[tuple[int, int], list[str]] = {}
    for state in range(network.graph.state_count):
        for upper, lower, weight, target in network.graph.arcs_from(state):
            pair = names[upper] if upper == lower and names[upper] != "?" else f"{names[upper]}:{names[lower]}"
            labels.setdefault((state, target), []).append(pair + _weight(weight))
    return labels


def encode(network: StoredNetwork) -> bytes:
    lines = ["digraph network {", "rankdir = LR;", "node [shape = circle];", "0 [style = bold];"]
    for state, weight in network.graph.final_weights().items():
        lines.append(f'{state} [shape = doublecircle, label = "{state}{_weight(weight)}"];')
    for (state, target), pairs in edges(network).items():
        rows = (" ".join(pairs[at : at + _LABELS_PER_LINE]) for at in range(0, len(pairs), _LABELS_PER_LINE))
        text = "\\n".join(map(_escape, rows))
        lines.append(f'{state} -> {target} [label = "{text}"];')
    return "\n".join([*lines, "}\n"]).encode()


def _weight(weight: float) -> str:
    return f"/{weight:g}" if weight else ""


def _escape(text: str) -> str:
    text = "".join(char if char.isprintable() else f"U+{ord(char):04X}" for char in text)
    return text.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")


def obstacle(network: StoredNetwork) -> str | None:
    """To a drawing as SVG."""
    if not _has_graphviz():
        return "drawing needs Graphviz's 'dot' (the package graphviz); --to dot needs nothing"
    if not can_draw(network):
        return f"only up to {MOST_DRAWN_STATES} states and {MOST_DRAWN_ARCS:,} arcs are drawn; try --to dot"
    return None


def encode_svg(network: StoredNetwork) -> bytes:
    import subprocess

    if reason := obstacle(network):
        raise FstmorphError(reason)
    try:
        return subprocess.run(
            ["dot", "-Tsvg"], input=encode(network), capture_output=True, check=True, timeout=_PATIENCE
        ).stdout
    except subprocess.SubprocessError:
        raise FstmorphError("Graphviz could not lay this network out; try --to dot") from None
