"""Spells each arc of a network in another way, as a path of one arc or several."""

from collections.abc import Mapping, Sequence
from itertools import count, zip_longest

from fstmorph.algebra import automata
from fstmorph.algebra.network import Network, symbols_among
from fstmorph.algebra.symbols import FIRST_SYMBOL, flags_among, label_of, name_of
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN, Pair


def _respelt(graph: Graph, spellings: Mapping[Pair, Sequence[Pair]]) -> Graph:
    builder = Builder()
    builder.add_state(graph.state_count - 1)
    builder.add_graph_at(0, graph.relabel(dict.fromkeys(spellings, ())))
    for label in {max(pair) for pair in spellings}:
        for source, upper, lower, weight, target in graph.arcs_with(label):
            if max(upper, lower) == label and (upper, lower) in spellings:
                *leading, last = spellings[upper, lower]
                state = source
                for pair in leading:
                    previous, state = state, builder.add_state()
                    builder.add_arc(previous, *pair, state)
                builder.add_arc(state, *last, target, weight)
    return automata.optimize(builder.finish())


def with_twosided_flags(network: Network) -> Network:
    """Each flag gets an arc of its own, and stands on both its sides. The upper side's comes first."""
    flags = flags_among(network.alphabet)
    spellings = {
        (upper, lower): [(upper, upper if upper in flags else EPSILON), (lower if lower in flags else EPSILON, lower)]
        for upper, lower in network.graph.pairs()
        if upper != lower and (upper in flags or lower in flags)
    }
    return network.with_graph(_respelt(network.graph, spellings)) if spellings else network


def letter_machine(network: Network) -> Network:
    """Each multicharacter symbol becomes its characters."""

    def letters(label: int) -> list[int]:
        return [label_of(char) for char in name_of(label)] if label >= FIRST_SYMBOL else [label]

    alphabet = frozenset(letter for label in network.alphabet for letter in letters(label))
    graph = network.widened(alphabet)
    spellings = {
        (upper, lower): list(zip_longest(letters(upper), letters(lower), fillvalue=EPSILON))
        for upper, lower in graph.pairs()
    }
    return Network(_respelt(graph, {pair: path for pair, path in spellings.items() if len(path) > 1}), alphabet)


def flattened(network: Network, filler: int) -> Network:
    """The language that has each pair's upper symbol and then its lower one, with `filler` for epsilon."""
    alphabet = network.alphabet | symbols_among([filler])
    graph = network.widened(alphabet)
    letters = {EPSILON: filler, UNKNOWN: IDENTITY}
    spellings = {pair: [(letters.get(label, label),) * 2 for label in pair] for pair in graph.pairs()}
    return Network(_respelt(graph, spellings), alphabet)


def with_unique_lowers(network: Network, keep_epsilon: bool = False) -> Network:
    """The arcs of each state get different lower symbols, so that a lower string tells its path."""
    graph = network.graph
    known = sorted(map(name_of, network.alphabet))
    most_arcs = max(len(graph.arcs_from(state)) for state in range(graph.state_count))
    numerals = (f"{number:012}" for number in count())
    made_up = (name for name in numerals if name not in known)
    marks = [label_of(known[at] if at < len(known) else next(made_up)) for at in range(most_arcs)]
    builder = Builder()
    builder.add_state(graph.state_count - 1)
    for state, weight in graph.final_weights().items():
        builder.set_final(state, weight)
    for state in range(graph.state_count):
        arcs = sorted(graph.arcs_from(state), key=lambda arc: [*map(name_of, arc[:2])])
        for (upper, lower, weight, target), mark in zip(arcs, marks, strict=False):
            written = EPSILON if keep_epsilon and lower == EPSILON else mark
            builder.add_arc(state, UNKNOWN if upper == IDENTITY else upper, written, target, weight)
    return Network(automata.optimize(builder.finish()), network.alphabet.union(marks))
