"""Decides what becomes of each flag diacritic where two networks meet in a composition that lets flags pass.

A flag that passes is taken as an epsilon is: its network moves on it alone. That is right for a lexicon's flags, and
wrong for a rule's. A rule has arcs for a flag so as to copy it, and moving on those alone would write the flag
anywhere, which undoes its constraint. So a rule's flags are of three kinds:

- idle: it treats the flag as it treats `?`. Those arcs go, and the flag passes.
- sought: it looks for the flag, which is then matched as any symbol is.
- its own: it writes the flag, which passes.
"""

from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.network import Network
from fstmorph.algebra.relations import project
from fstmorph.algebra.symbols import flags_among
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN, Side


class Meeting(NamedTuple):
    """Two graphs over one alphabet, ready to be composed, and the labels that pass between them."""

    above: Graph
    below: Graph
    passing: frozenset[int]
    alphabet: frozenset[int]


def meet_plainly(upper: Network, lower: Network) -> Meeting:
    """Flags are symbols like any other."""
    alphabet = upper.alphabet | lower.alphabet
    return Meeting(upper.widened(alphabet), lower.widened(alphabet), frozenset(), alphabet)


def meet_past_flags(upper: Network, lower: Network, *, upper_is_lexicon: bool = False) -> Meeting:
    """Under a lexicon, the lower network is known for a rule, and seeks each flag of the lexicon's that it names."""
    upper = _without_idle(upper, Side.LOWER)
    lower = _without_idle(lower, Side.UPPER)
    alphabet = upper.alphabet | lower.alphabet
    flags = flags_among(alphabet)
    shared = flags & upper.alphabet & lower.alphabet
    # A flag that only one of two rules names must still pass the other.
    is_below_words = upper_is_lexicon or not upper.graph.is_open()
    is_above_words = not lower.graph.is_open()
    sought = _copied(upper, Side.LOWER, flags if is_above_words else shared) if upper.graph.is_open() else frozenset()
    sought |= _copied(lower, Side.UPPER, flags if is_below_words and lower.graph.is_open() else shared)
    if upper_is_lexicon:
        sought |= shared & automata.labels_on(upper.graph, Side.LOWER) & _named(lower)
    symbols = alphabet - flags
    return Meeting(upper.widened(symbols), lower.widened(symbols), flags - sought, alphabet)


def _named(rule: Network) -> frozenset[int]:
    """The flags that it reads, and those that it keeps `?` from matching without ever writing them."""
    read = automata.labels_on(rule.graph, Side.UPPER)
    refused = rule.alphabet - automata.labels_on(rule.graph, Side.LOWER) if rule.graph.is_open() else frozenset()
    return flags_among(read | refused)


def _without_reading(graph: Graph, flags: frozenset[int], side: Side) -> Graph:
    return graph.relabel({pair: () for pair in graph.pairs() if pair[side] in flags})


def _without_idle(network: Network, side: Side) -> Network:
    """An idle flag that is then on no arc leaves the alphabet."""
    graph, flags = network.graph, flags_among(network.alphabet)
    if not flags or not graph.is_open():
        return network
    flagless = graph.relabel({pair: () for pair in graph.pairs() if not flags.isdisjoint(pair)})
    narrowed = Network(flagless, network.alphabet - flags)
    if automata.are_equal(narrowed.widened(flags), graph):
        return narrowed
    moves_of_any = _moves(graph, IDENTITY, side) | _moves(graph, UNKNOWN, side)
    if not moves_of_any:
        return network
    idle = frozenset(flag for flag in flags if _moves(graph, flag, side) == moves_of_any)
    graph = _without_reading(graph, idle, side)
    return Network(graph, network.alphabet - (idle - automata.labels_on(graph, side.opposite)))


def _moves(graph: Graph, label: int, side: Side) -> set[tuple[int, int, float, int]]:
    """What the graph does on reading a label, in terms that do not name it."""
    moves = set()
    for source, upper, lower, weight, target in graph.arcs_with(label):
        read, written = (upper, lower) if side is Side.UPPER else (lower, upper)
        if read == label:
            is_copied = written == label != UNKNOWN
            moves.add((source, IDENTITY if is_copied else written, weight, target))
    return moves


def _copied(network: Network, side: Side, candidates: frozenset[int]) -> frozenset[int]:
    """The flags that it takes any number of in some place, provided that it can do without them all."""
    graph = network.graph
    read = candidates & automata.labels_on(graph, side)
    looping = frozenset(flag for flag in read if _has_loop(graph, flag, side))
    if not looping:
        return looping
    erased = graph.relabel({pair: [(EPSILON, EPSILON)] for pair in graph.pairs() if pair[side] in looping})
    refused = _without_reading(graph, looping, side)
    with_them, without_them = (_language(network.with_graph(each), side) for each in (erased, refused))
    return looping if automata.are_equal(with_them, without_them) else frozenset()


def _has_loop(graph: Graph, flag: int, side: Side) -> bool:
    return any(source == target for source, _, _, target in _moves(graph, flag, side))


def _language(network: Network, side: Side) -> Graph:
    unweighted = network.with_graph(automata.optimize(network.graph.unweighted()))
    return project(unweighted, side).graph
