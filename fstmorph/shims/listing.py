"""hfst-fst2strings."""

import random
from collections.abc import Iterable, Iterator
from itertools import islice

from fstmorph.algebra import automata, engine, paths, weights
from fstmorph.algebra.network import Network
from fstmorph.algebra.paths import Path
from fstmorph.algebra.storage import from_stored
from fstmorph.algebra.symbols import flags_among, name_of
from fstmorph.algebra.walks import depth_first, obeys_flags
from fstmorph.errors import FstmorphError
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, Pair, Side
from fstmorph.passes.eliminate_flags import eliminate_flags
from fstmorph.shims.call import Call, Lacking
from fstmorph.shims.streams import read_stream

_VARIABLES = ("obey-flags", "print-flags", "print-pairs", "print-space")
#: For each side, the flags for its greatest length, its prefix and what it must not contain.
_FILTERS = {
    Side.UPPER: ("--max-in-length", "--in-prefix", "--in-exclude"),
    Side.LOWER: ("--max-out-length", "--out-prefix", "--out-exclude"),
}
_LINES_AT_ONCE = 2000
_TRIES_PER_RANDOM_STRING = 10


def fst2strings(call: Call) -> None:
    for variable in call.values("--xfst"):
        if variable not in _VARIABLES:
            raise Lacking(f"-X {variable}")
    networks = read_stream(call.input_name()).networks
    listings = [_Listing(call, from_stored(network)).chunks() for network in networks]
    call.write(_joined(listings, b"--\n" if call.has("--print-separator") else b""))


def _joined(listings: Iterable[Iterable[bytes]], separator: bytes) -> Iterator[bytes]:
    for number, chunks in enumerate(listings):
        if number:
            yield separator
        yield from chunks


class _Listing:
    def __init__(self, call: Call, network: Network) -> None:
        self._call, self._variables = call, call.values("--xfst")
        if "obey-flags" in self._variables and "print-flags" not in self._variables:
            network = eliminate_flags(network)
        self._graph = network.graph
        self._flags = flags_among(network.alphabet)
        self._unprinted = frozenset() if "print-flags" in self._variables else self._flags
        self._epsilon = call.value("--epsilon-format")
        self._space = " " if "print-space" in self._variables else ""
        self._filters = [
            (side, call.count(length), call.value(prefix), call.value(excluded))
            for side, (length, prefix, excluded) in _FILTERS.items()
            if any(map(call.has, (length, prefix, excluded)))
        ]

    def chunks(self) -> Iterator[bytes]:
        if automata.is_empty(self._graph):
            return
        lines = map(self._line, self._paths())
        while chunk := "".join(islice(lines, _LINES_AT_ONCE)):
            yield chunk.encode()

    def _paths(self) -> Iterable[Path]:
        call, graph = self._call, self._graph
        if call.has("--random"):
            return self._random_paths(call.count("--random") or 0)
        best, most, cycles = call.count("--nbest"), call.count("--max-strings"), call.count("--cycles")
        if best is not None:
            graph = weights.lightest(graph, best)
        has_end = cycles is not None or any(length is not None for _, length, _, _ in self._filters)
        if has_end or not engine.is_cyclic(graph):
            found = depth_first(graph, cycles, self._may_go_on if self._filters else None)
        elif most is None:
            raise FstmorphError("the network is cyclic; limit the list with -n, -N, -r, -l, -L or -c")
        else:
            found = paths.shortest_first(graph)
        found = filter(self._is_wanted, found)
        if call.has("--beam"):
            limit = _lightest_weight(graph) + call.number("--beam", 0)
            found = (path for path in found if path.weight <= limit)
        return islice(found, most)

    def _random_paths(self, count: int) -> list[Path]:
        chance = random.Random()
        tries = (paths.random_path(self._graph, chance) for _ in range(count * _TRIES_PER_RANDOM_STRING))
        return list(dict.fromkeys(filter(self._is_wanted, tries)))[:count]

    def _may_go_on(self, pairs: list[Pair], is_whole: bool = False) -> bool:
        for side, length, prefix, excluded in self._filters:
            text = "".join(name_of(pair[side]) for pair in pairs if pair[side] != EPSILON)
            is_too_long = length is not None and len(text.encode()) > length
            has_prefix = text.startswith(prefix) or (not is_whole and prefix.startswith(text))
            if is_too_long or not has_prefix or (excluded and excluded in text):
                return False
        return True

    def _is_wanted(self, path: Path) -> bool:
        if "obey-flags" in self._variables and not obeys_flags(path, self._flags):
            return False
        return not self._filters or self._may_go_on(list(path.pairs), is_whole=True)

    def _spelled(self, label: int) -> str:
        return self._epsilon if label == EPSILON else name_of(label)

    def _line(self, path: Path) -> str:
        if "print-pairs" in self._variables:
            text = self._space.join(self._pair(*pair) for pair in path.pairs if pair[Side.UPPER] not in self._unprinted)
        else:
            upper, lower = (self._side(path, side) for side in Side)
            text = upper + self._space if upper == lower else self._space.join((upper, ":", lower))
        return f"{text}\t{path.weight:g}\n" if self._call.has("--print-weights") else f"{text}\n"

    def _pair(self, upper: int, lower: int) -> str:
        if upper == lower or lower in self._unprinted:
            return self._spelled(upper)
        return f"{self._spelled(upper)}:{self._spelled(lower)}"

    def _side(self, path: Path, side: Side) -> str:
        return self._space.join(self._spelled(pair[side]) for pair in path.pairs if pair[side] not in self._unprinted)


def _lightest_weight(graph: Graph) -> float:
    return next(paths.shortest_first(weights.lightest(graph, 1))).weight
