"""The operations that OpenFst performs for us. This is the only module that imports it.

Graphs cross as serialized bytes, which is several times faster than arc by arc. The import waits
for the first call, so that a build served from the cache never pays for it.
"""

from collections.abc import Sequence
from typing import Any

from fstmorph.formats.openfst import decode_graph, encode_graph
from fstmorph.graph._graph import Graph


def _engine() -> Any:
    import pywrapfst

    return pywrapfst


def to_openfst(graph: Graph) -> Any:
    return _engine().MutableFst.read_from_string(encode_graph(graph))


def from_openfst(fst: Any) -> Graph:
    return decode_graph(fst.write_to_string())


def union(graphs: Sequence[Graph]) -> Graph:
    return from_openfst(to_openfst(graphs[0]).union(*map(to_openfst, graphs[1:])))


def concatenate(graphs: Sequence[Graph]) -> Graph:
    # Halves, since each call scans its left operand for final states.
    def joined(part: Sequence[Graph]) -> Any:
        if len(part) == 1:
            return to_openfst(part[0])
        return joined(part[: len(part) // 2]).concat(joined(part[len(part) // 2 :]))

    return from_openfst(joined(graphs))


def closure(graph: Graph, at_least_once: bool) -> Graph:
    return from_openfst(to_openfst(graph).closure("plus" if at_least_once else "star"))


def reverse(graph: Graph) -> Graph:
    return from_openfst(_engine().reverse(to_openfst(graph)))


def remove_epsilons(graph: Graph) -> Graph:
    return from_openfst(to_openfst(graph).rmepsilon())


def pynini_fst(data: bytes) -> Any:
    """The `pynini.Fst` that the bytes of an OpenFst file describe."""
    import pynini

    return pynini.Fst.read_from_string(data)
