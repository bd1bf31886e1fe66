"""The size of a network, and a few of its words."""

import random
from collections.abc import Iterator
from itertools import islice

from fstmorph.algebra import paths
from fstmorph.algebra.network import Network
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.symbols import flags_among, name_of
from fstmorph.algebra.walks import obeys_flags
from fstmorph.editing.tasks import Measure
from fstmorph.formats.tapes import unmarked
from fstmorph.graph.labels import IDENTITY, UNKNOWN, Side

_SAMPLES = 8
_TRIES = 2000
#: Beyond this many arcs, to find the shortest paths takes too long, and a few random ones must do.
_MOST_SEARCHED_ARCS = 20_000
_LONGEST_SAMPLE = 100


def measure(network: Network, has_tapes: bool = False) -> Measure:
    graph = network.graph
    spelt = (_by_tape(path) if has_tapes else _two_sides(path, network) for path in _sample_paths(network))
    samples: dict[str, None] = {}
    for text in spelt:
        samples[text if len(text) <= _LONGEST_SAMPLE else f"{text[:_LONGEST_SAMPLE]}…"] = None
        if len(samples) == _SAMPLES:
            break
    return Measure(graph.state_count, graph.arc_count, paths.count_paths(graph), list(samples))


def _sample_paths(network: Network) -> Iterator[paths.Path]:
    """Those that obey their flags. Of a rule, the ones that change something come first."""
    if is_empty(network):
        return
    graph, flags = network.graph, flags_among(network.alphabet)
    if graph.arc_count <= _MOST_SEARCHED_ARCS:
        found = list(islice(paths.shortest_first(graph), _TRIES))
    else:
        chance = random.Random(0)
        found = [paths.random_path(graph, chance) for _ in range(_TRIES // 10)]
        found.sort(key=lambda path: len(path.pairs))
    if graph.is_open():
        found.sort(key=lambda path: path.side(Side.UPPER) == path.side(Side.LOWER))
    yield from (path for path in found if obeys_flags(path, flags))


def _two_sides(path: paths.Path, network: Network) -> str:
    flags = flags_among(network.alphabet)

    def spelt(side: Side) -> str:
        labels = [label for label in map(ord, path.side(side)) if label not in flags]
        return "".join("?" if label in (UNKNOWN, IDENTITY) else name_of(label) for label in labels) or "0"

    upper, lower = spelt(Side.UPPER), spelt(Side.LOWER)
    return upper if upper == lower else f"{upper} : {lower}"


def _by_tape(path: paths.Path) -> str:
    texts: dict[str, str] = {}
    for letter in path.side(Side.UPPER):
        if found := unmarked(name_of(ord(letter))):
            tape, symbol = found
            texts[tape] = texts.get(tape, "") + symbol
    return "  ".join(f"{tape}={text}" if tape else text for tape, text in texts.items()) or "0"
