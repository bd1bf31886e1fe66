"""hfst-summarize. What is not worked out is `???`, as in HFST."""

from collections.abc import Iterable, Iterator

from fstmorph.algebra.engine import is_cyclic
from fstmorph.algebra.walks import is_deterministic_on, returns_to_start
from fstmorph.formats.hfst import FOMA, LOOKUP, TROPICAL, WEIGHTED_LOOKUP
from fstmorph.formats.stored import StoredNetwork
from fstmorph.graph.labels import EPSILON, Side
from fstmorph.shims.call import Call
from fstmorph.shims.streams import has_weights, read_stream

_TYPES = {
    TROPICAL: ("OpenFST", "tropical"),
    FOMA: ("foma", "foma"),
    LOOKUP: ("HFST optimized lookup", "unweighted"),
    WEIGHTED_LOOKUP: ("HFST optimized lookup", "weighted"),
}
_UNKNOWN = "???"


def summarize(call: Call) -> None:
    stream = read_stream(call.input_name())
    lines = []
    for number, network in enumerate(stream.networks, 1):
        if number > 1:
            lines += ["-- ", f"Transducer #{number}:"]
        lines += [f"{name}: {_told(value)}" for name, value in _properties(network, stream.back_end).items()]
        if call.has("--verbose"):
            lines += _alphabets(network)
    lines += ["", f"Read {len(stream.networks)} transducers in total."]
    call.write(["".join(f"{line}\n" for line in lines).encode()])


def _told(value: object) -> object:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value


def _properties(network: StoredNetwork, back_end: str) -> dict[str, object]:
    graph = network.graph
    fst_type, arc_type = _TYPES[back_end]
    silent = [(upper, lower) for _, upper, lower, _, _ in graph.arcs_with(EPSILON)]
    reached = ("accessible states", "coaccessible states", "connected states", "strongly conn components")
    return {
        "name": f'"{network.metadata.get("name", "")}"',
        "fst type": fst_type,
        "arc type": arc_type,
        "input symbol table": True,
        "output symbol table": True,
        "# of states": graph.state_count,
        "# of arcs": graph.arc_count,
        "initial state": 0,
        "# of final states": len(graph.final_weights()),
        "# of input/output epsilons": silent.count((EPSILON, EPSILON)),
        "# of input epsilons": sum(upper == EPSILON for upper, _ in silent),
        "# of output epsilons": sum(lower == EPSILON for _, lower in silent),
        **{f"# of ... {kind}": _UNKNOWN for kind in reached},
        "expanded": _UNKNOWN,
        "mutable": back_end in (TROPICAL, FOMA),
        "acceptor": all(upper == lower for upper, lower in graph.pairs()),
        "input deterministic": is_deterministic_on(graph, Side.UPPER),
        "output deterministic": is_deterministic_on(graph, Side.LOWER),
        **dict.fromkeys(("input label sorted", "output label sorted"), _UNKNOWN),
        "weighted": has_weights(back_end),
        "cyclic": is_cyclic(graph),
        "cyclic at initial state": returns_to_start(graph),
        **dict.fromkeys(("topologically sorted", "accessible", "coaccessible", "string", "minimised"), _UNKNOWN),
    }


def _alphabets(network: StoredNetwork) -> Iterator[str]:
    def listed(names: Iterable[str]) -> str:
        return ", ".join(sorted(names))

    seen = {network.symbols[label] for pair in network.graph.pairs() for label in pair}
    yield from ("sigma set:", listed(network.symbols))
    yield from ("arc symbols actually seen in transducer:", listed(seen))
    yield from ("sigma symbols missing from transducer:", listed(set(network.symbols) - seen))
