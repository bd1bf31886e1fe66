"""Which upper strings a relation treats in more than one way, or changes.

Hulden 2009, "Finite-State Machine Construction Methods and Algorithms for Phonology and Morphology",
names these operations. Ambiguity is a matter of paths, not of results: `a:b | a:0 0:b` is ambiguous.
A minimal graph has one path for each string of pairs, so two paths differ where their pairs do.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product

from fstmorph.algebra import automata
from fstmorph.algebra.boolean import complement
from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import Network, explore
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.relations import project
from fstmorph.algebra.symbols import FIRST_SYMBOL, name_of
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN, Pair, Side

#: What each side has read beyond the other; one of the two is empty. None once the sides differ for good.
_Lag = tuple[tuple[int, ...], tuple[int, ...]] | None
_NO_LAG: _Lag = ((), ())
_MOST_LAGS = 64


def ambiguous_domain(network: Network) -> Network:
    """The upper strings that have two paths or more."""
    graph = automata.without_weights(network.graph)
    letters = {pair: FIRST_SYMBOL + number for number, pair in enumerate(graph.pairs())}
    paths = automata.optimize(graph.relabel({pair: [(letter, letter)] for pair, letter in letters.items()}))
    with_a_rival = automata.project(automata.compose(automata.compose(paths, _rivals(letters)), paths), Side.UPPER)
    uppers = {(letter, letter): [(_read_by(pair), _read_by(pair))] for pair, letter in letters.items()}
    return network.with_graph(automata.optimize(with_a_rival.relabel(uppers)))


def _read_by(pair: Pair) -> int:
    return IDENTITY if pair[Side.UPPER] == UNKNOWN else pair[Side.UPPER]


def _rivals(letters: dict[Pair, int]) -> Graph:
    """Relates a path to the other paths that read the same. Of two rivals, at least one is related to the other."""
    readers: dict[int, list[int]] = defaultdict(list)
    for pair, letter in letters.items():
        readers[_read_by(pair)].append(letter)
    insertions = readers.pop(EPSILON, [])
    builder = Builder()
    alike, inserting_alone, parted = 0, builder.add_state(), builder.add_state()
    builder.set_final(inserting_alone)
    builder.set_final(parted)
    for pair, letter in letters.items():
        # An unknown lower symbol is many symbols, and so its own rival.
        builder.add_arc(alike, letter, letter, parted if pair[Side.LOWER] == UNKNOWN else alike)
    for group in (insertions, *readers.values()):
        for one, other in product(group, group):
            if one != other:
                builder.add_arc(alike, one, other, parted)
            if group is not insertions:
                builder.add_arc(inserting_alone, one, other, parted)
                builder.add_arc(parted, one, other, parted)
    for letter in insertions:
        builder.add_arc(alike, letter, EPSILON, inserting_alone)
        builder.add_arc(inserting_alone, letter, EPSILON, inserting_alone)
        builder.add_arc(parted, letter, EPSILON, parted)
        builder.add_arc(parted, EPSILON, letter, parted)
    return automata.optimize(builder.finish())


def ambiguous_part(network: Network) -> Network:
    return compose(ambiguous_domain(network), network)


def unambiguous_part(network: Network) -> Network:
    return compose(complement(ambiguous_domain(network)), network)


def is_unambiguous(network: Network) -> bool:
    return is_empty(ambiguous_domain(network))


def is_sequential(network: Network) -> bool:
    """Whether the next upper symbol always settles which arc to take."""
    graph = network.graph
    for state in range(graph.state_count):
        read = [_read_by((upper, lower)) for upper, lower, _, _ in graph.arcs_from(state)]
        if len(set(read)) < len(read) or (EPSILON in read and len(read) > 1):
            return False
    return True


def changed_domain(network: Network) -> Network:
    """The upper strings that have a result other than themselves.

    These need not be a regular language, since one side may run any way ahead of the other. So each
    state follows only the first _MOST_LAGS lags that reach it, and a path with another counts as a change.
    """
    graph = automata.without_weights(network.graph)
    followed = _nearest_lags(graph)

    def arcs_from(place: tuple[int, _Lag]) -> Iterator[tuple[int, int, float, tuple[int, _Lag]]]:
        state, lag = place
        for upper, lower, _, target in graph.arcs_from(state):
            after = _lag_after(lag, upper, lower)
            yield upper, lower, 0.0, (target, after if after in followed[target] else None)

    def final_weight(place: tuple[int, _Lag]) -> float | None:
        state, lag = place
        return None if lag == _NO_LAG else graph.final(state)

    return project(network.with_graph(explore((0, _NO_LAG), arcs_from, final_weight)), Side.UPPER)


def _nearest_lags(graph: Graph) -> dict[int, set[_Lag]]:
    lags: dict[int, set[_Lag]] = defaultdict(set, {0: {_NO_LAG}})
    reached = [(0, _NO_LAG)]
    for state, lag in reached:
        for upper, lower, _, target in sorted(graph.arcs_from(state), key=lambda arc: [*map(name_of, arc[:2])]):
            after = _lag_after(lag, upper, lower)
            if after and after not in lags[target] and len(lags[target]) < _MOST_LAGS:
                lags[target].add(after)
                reached.append((target, after))
    return lags


def _lag_after(lag: _Lag, upper: int, lower: int) -> _Lag:
    if lag is None or UNKNOWN in (upper, lower):
        return None
    above, below = lag
    above += () if upper == EPSILON else (upper,)
    below += () if lower == EPSILON else (lower,)
    matched = min(len(above), len(below))
    return (above[matched:], below[matched:]) if above[:matched] == below[:matched] else None
