"""Networks and warnings in the form that the cache holds them."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from fstmorph.algebra.network import Deferred, Network
from fstmorph.algebra.symbols import FIRST_SYMBOL, label_of, name_of
from fstmorph.building.cache import Entry
from fstmorph.graph._graph import Graph
from fstmorph.source import Diagnostic, Source, Span


def freeze(network: Network) -> Entry:
    """The graph keeps this process's labels, which makes writing cheap; `thaw` translates them."""
    graph = network.graph
    names = {label: name_of(label) for label in network.alphabet}
    return Entry({"symbols": names, "states": graph.state_count, "arcs": graph.arc_count}, graph.to_bytes())


def thaw(entry: Entry) -> Network:
    labels = {int(old): label_of(name) for old, name in entry.header["symbols"].items()}

    def build() -> Graph:
        graph = Graph.from_bytes(entry.payload, 0, entry.header["states"], 0)[0]
        if all(old == new for old, new in labels.items()):
            return graph
        moved = labels | {label: label for label in range(FIRST_SYMBOL)}
        return graph.renumbered(moved)

    return Deferred(build, frozenset(labels.values()))


def anchor(warning: Diagnostic, spans: Sequence[Span]) -> list[Any] | None:
    """A warning's place within its step's text, which may move between builds. None if it lies outside."""
    if (place := warning.span) is None:
        return [warning.message, warning.kind]
    for index, span in enumerate(spans):
        if span.source is place.source and span.start <= place.start <= span.end:
            return [warning.message, warning.kind, index, place.start - span.start, place.end - span.start]
    return None


def unanchor(fields: list[Any], spans: Sequence[Span]) -> Diagnostic:
    message, kind, *place = fields
    if not place:
        return Diagnostic("warning", message, None, kind)
    index, start, end = place
    span = spans[index]
    return Diagnostic("warning", message, span.source.span(span.start + start, span.start + end), kind)


def detach(warning: Diagnostic) -> list[Any]:
    """A warning with its own line of text, to be shown again without reading the source."""
    if (place := warning.span) is None:
        return [warning.message, warning.kind]
    source, line = place.source, place.source.line_span(place.line)
    position = [place.line, place.column, place.end - place.start]
    return [warning.message, warning.kind, source.name, bool(source.path), line.text, *position]


def reattach(fields: list[Any]) -> Diagnostic:
    message, kind, *place = fields
    if not place:
        return Diagnostic("warning", message, None, kind)
    name, is_file, text, line, column, length = place
    lines_before = "\n" * (line - 1)
    source = Source(lines_before + text, name, Path(name) if is_file else None)
    start = len(lines_before) + column - 1
    return Diagnostic("warning", message, source.span(start, start + length), kind)
