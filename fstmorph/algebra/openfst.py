"""Every operation of `engine`, performed by OpenFst. This is the only module that imports it.

OpenFst's automata have one label to an arc, and it moves a transducer's outputs when it determinizes. So label pairs
are encoded as letters for the time of an operation, which keeps the two sides aligned.

Graphs cross as serialized bytes, which is several times faster than arc by arc. The import waits for the first
call, so that a build served from the cache never pays for it.
"""

from array import array
from collections.abc import Collection, Sequence
from itertools import count
from typing import Any

from fstmorph import limits
from fstmorph.algebra.decimals import with_exact_sums
from fstmorph.formats.openfst import decode_graph, encode_graph
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN, Pair, Side

#: OpenFst rounds weights to multiples of this. A power of two leaves whole numbers as they are.
_DELTA = 2.0**-20


def _library() -> Any:
    import pywrapfst

    return pywrapfst


def to_openfst(graph: Graph) -> Any:
    return _library().MutableFst.read_from_string(encode_graph(graph))


def from_openfst(fst: Any) -> Graph:
    graph = decode_graph(fst.write_to_string())
    limits.check_size(graph.state_count, graph.arc_count)
    return graph


def pynini_fst(data: bytes) -> Any:
    """The `pynini.Fst` that the bytes of an OpenFst file describe."""
    import pynini

    return pynini.Fst.read_from_string(data)


def _encoder(*, with_weights: bool = False) -> Any:
    return _library().EncodeMapper("standard", encode_labels=True, encode_weights=with_weights)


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
    return from_openfst(_library().reverse(to_openfst(graph)))


def push_lower_labels(graph: Graph) -> Graph:
    return from_openfst(_library().push(to_openfst(graph), push_labels=True))


def trim(graph: Graph) -> Graph:
    return from_openfst(to_openfst(graph).connect())


def is_cyclic(graph: Graph) -> bool:
    cyclic = _library().CYCLIC
    return bool(to_openfst(graph).properties(cyclic, True) == cyclic)


def remove_epsilons(graph: Graph) -> Graph:
    return with_exact_sums(lambda whole: from_openfst(to_openfst(whole).rmepsilon(delta=_DELTA)), graph)


def determinize(graph: Graph) -> Graph:
    encoder = _encoder(with_weights=True)
    most = limits.current().states
    fst = _library().determinize(to_openfst(graph).rmepsilon().encode(encoder), nstate=most + 2)
    limits.check_size(fst.num_states() - 1)  # the encoding adds a state
    return from_openfst(fst.decode(encoder))


def minimize(graph: Graph) -> Graph:
    encoder = _encoder(with_weights=True)
    return from_openfst(to_openfst(graph).encode(encoder).minimize().decode(encoder)).renumbered()


def intersect(first: Graph, second: Graph) -> Graph:
    return with_exact_sums(_intersected, first, second)


def narrow(words: Graph, condition: Graph, most_arcs: int | None) -> Graph | None:
    result = intersect(words, condition)
    return result if most_arcs is None or result.arc_count <= most_arcs else None


def _intersected(first: Graph, second: Graph) -> Graph:
    encoder = _encoder()
    operands = [to_openfst(graph).encode(encoder).arcsort() for graph in (first, second)]
    return from_openfst(_library().intersect(*operands).decode(encoder))


def subtract(first: Graph, second: Graph) -> Graph:
    encoder = _encoder()
    operands = [to_openfst(graph).encode(encoder).arcsort() for graph in (first, second)]
    return from_openfst(_library().difference(*operands).decode(encoder))


def subtract_side(graph: Graph, language: Graph, side: Side) -> Graph:
    labels = {IDENTITY if pair[side] == UNKNOWN else pair[side] for pair in graph.pairs()} - {EPSILON}
    everything = Builder()
    everything.set_final(0)
    for label in labels:
        everything.add_arc(0, label, label, 0)
    rest = subtract(everything.finish(), language)
    result = compose(rest, graph) if side is Side.UPPER else compose(graph, rest)
    assert result
    return result


def compose(upper: Graph, lower: Graph, passing: Collection[int] = (), most_arcs: int | None = None) -> Graph | None:
    """OpenFst knows neither `?` nor passing labels, so the operands are rewritten, and the result is read back."""
    labels = [label for graph in (upper, lower) for pair in graph.pairs() for label in pair]
    spare = count(max([IDENTITY, *labels]) + 1)
    passers: dict[int, Pair] = {}

    def rewritten(graph: Graph, inner: Side) -> Graph:
        images: dict[Pair, list[Pair]] = {}
        for pair in graph.pairs():
            if pair[inner] in passing:
                # The arc moves alone, with a label of its own on the outer side to remember it by.
                code = next(spare)
                passers[code] = pair
                images[pair] = [(code, EPSILON) if inner is Side.LOWER else (EPSILON, code)]
            elif pair[inner] == IDENTITY:
                images[pair] = [(pair[Side.UPPER], UNKNOWN) if inner is Side.LOWER else (UNKNOWN, pair[Side.LOWER])]
        return graph.relabel(images)

    result = with_exact_sums(_composed, rewritten(upper, Side.LOWER), rewritten(lower, Side.UPPER))
    if most_arcs is not None and result.arc_count > most_arcs:
        return None
    return result.relabel({pair: _read_back(pair, passers) for pair in result.pairs()})


def _composed(upper: Graph, lower: Graph) -> Graph:
    operands = to_openfst(upper).arcsort("olabel"), to_openfst(lower).arcsort("ilabel")
    return from_openfst(_library().compose(*operands, compose_filter="sequence"))


def _read_back(pair: Pair, passers: dict[int, Pair]) -> list[Pair]:
    upper, lower = pair
    if max(pair) in passers:
        return [passers[max(pair)]]
    if upper == lower == UNKNOWN:
        return [pair, (IDENTITY, IDENTITY)]  # two changes of an unknown symbol may bring it back
    if upper == lower:
        return [pair]
    return [(UNKNOWN if upper == IDENTITY else upper, UNKNOWN if lower == IDENTITY else lower)]


def determinize_weighted(graph: Graph, most_states: int) -> Graph | None:
    encoder = _encoder()
    fst = _library().determinize(to_openfst(graph).encode(encoder), delta=_DELTA, nstate=most_states + 1)
    return from_openfst(fst.decode(encoder)) if fst.num_states() <= most_states else None


def distances(graph: Graph) -> "array[float]":
    found = _library().shortestdistance(to_openfst(graph), delta=_DELTA, reverse=True)
    return array("f", map(float, found))


def lightest(graph: Graph, number: int) -> Graph:
    encoder = _encoder()
    fst = _library().shortestpath(to_openfst(graph).encode(encoder), delta=_DELTA, nshortest=number, unique=True)
    # Its own epsilons are no letters of the encoding.
    return from_openfst(fst.rmepsilon().decode(encoder))


def prune(graph: Graph, beam: float) -> Graph:
    return from_openfst(to_openfst(graph).prune(delta=_DELTA, weight=repr(beam)))
