"""A transducer with its alphabet, and the one place where `?` is widened when alphabets meet."""

from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import Any, TypeVar

from fstmorph.algebra import automata
from fstmorph.algebra.symbols import FIRST_SYMBOL, Word
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN, Pair
from fstmorph.limits import check_size

State = TypeVar("State", bound=Hashable)


class Network:
    """An immutable, minimal graph. UNKNOWN and IDENTITY arcs stand for the symbols outside `alphabet`."""

    #: What a file must remember beside the graph: a multi-tape machine's tapes and units.
    metadata: Mapping[str, Any] = MappingProxyType({})
    #: Whether it has a better way into a composition than by its whole graph: `applied_to`.
    applies_itself = False

    def __init__(self, graph: Graph, alphabet: frozenset[int]) -> None:
        self._graph = graph
        self._alphabet = alphabet

    @property
    def alphabet(self) -> frozenset[int]:
        return self._alphabet

    @property
    def is_built(self) -> bool:
        return True

    @property
    def is_in_parts(self) -> bool:
        """Whether it is a composition that has not been carried out."""
        return False

    @property
    def is_surely_language(self) -> bool:
        """False if it would have to be built to tell."""
        return self.graph.is_acceptor()

    @property
    def graph(self) -> Graph:
        return self._graph

    def __repr__(self) -> str:
        return f"<Network of {self.graph.state_count} states, {self.graph.arc_count} arcs>"

    def evaluated(self) -> "Network":
        """The network that this one stands for, which need not be built."""
        return self

    def whole(self) -> "Network":
        """Itself, once any composition that it is has been carried out."""
        if self.evaluated().is_in_parts:
            _ = self.graph
        return self

    def applied_to(self, upper: "Network", flags_are_epsilon: bool) -> "Network":
        """`upper` composed with a network that `applies_itself`."""
        raise NotImplementedError

    def with_graph(self, graph: Graph) -> "Network":
        return Network(graph, self.alphabet)

    def widened(self, alphabet: Collection[int]) -> Graph:
        """The same relation, with arcs of their own for the symbols of `alphabet` that `?` covered."""
        new = frozenset(alphabet) - self.alphabet
        if not new or not self.graph.is_open():
            return self.graph
        images: dict[Pair, list[Pair]] = {}
        for pair in self.graph.pairs():
            upper, lower = pair
            if upper == IDENTITY:
                images[pair] = [pair, *((symbol, symbol) for symbol in new)]
            elif UNKNOWN in pair:
                uppers = (upper, *new) if upper == UNKNOWN else (upper,)
                lowers = (lower, *new) if lower == UNKNOWN else (lower,)
                check_size(0, len(uppers) * len(lowers))
                images[pair] = [(up, low) for up in uppers for low in lowers if up != low or up == UNKNOWN]
        return self.graph.relabel(images)


class Deferred(Network):
    """A network whose graph is built when it is first needed, which may be never."""

    def __init__(self, build: Callable[[], Graph], alphabet: frozenset[int]) -> None:
        self._build: Callable[[], Graph] | None = build
        self._alphabet = alphabet

    @property
    def is_built(self) -> bool:
        return self._build is None

    @property
    def is_surely_language(self) -> bool:
        return not self.applies_itself and self.graph.is_acceptor()

    @property
    def graph(self) -> Graph:
        if build := self._build:
            self._graph, self._build = build(), None
        return self._graph


def harmonized(networks: Sequence[Network]) -> tuple[list[Graph], frozenset[int]]:
    """The networks' graphs over their common alphabet, and that alphabet."""
    alphabet = frozenset().union(*(network.alphabet for network in networks))
    return [network.widened(alphabet) for network in networks], alphabet


def combined(operation: Callable[..., Graph], networks: Sequence[Network]) -> Network:
    graphs, alphabet = harmonized(networks)
    return Network(operation(*graphs), alphabet)


def symbols_among(labels: Iterable[int]) -> frozenset[int]:
    return frozenset(label for label in labels if label >= FIRST_SYMBOL)


def of_graph(graph: Graph) -> Network:
    """Minimizes a graph, and takes the symbols on its arcs for its alphabet."""
    graph = automata.optimize(graph)
    return Network(graph, symbols_among(label for pair in graph.pairs() for label in pair))


def of_labels(labels: Iterable[int]) -> Network:
    """Any one of the symbols."""
    labels = list(labels)
    return Network(automata.one_of(labels), symbols_among(labels))


def of_word_pairs(pairs: Iterable[tuple[Word, Word]]) -> Network:
    builder = Builder()
    end = builder.add_state()
    builder.set_final(end)
    for upper, lower in pairs:
        builder.add_path(0, upper, lower, end)
    return of_graph(builder.finish())


def of_words(words: Iterable[Word]) -> Network:
    return of_word_pairs((word, word) for word in words)


def explore(
    start: State,
    arcs_from: Callable[[State], Iterable[tuple[int, int, float, State]]],
    final_weight: Callable[[State], float | None],
) -> Graph:
    """The minimal graph of a machine given by its moves. It runs in Python, so keep it small."""
    builder = Builder()
    numbers, waiting = {start: 0}, [start]
    while waiting:
        state = waiting.pop()
        if (weight := final_weight(state)) is not None:
            builder.set_final(numbers[state], weight)
        for upper, lower, weight, target in arcs_from(state):
            if target not in numbers:
                numbers[target] = builder.add_state()
                waiting.append(target)
            builder.add_arc(numbers[state], upper, lower, numbers[target], weight)
    return automata.optimize(builder.finish())


NOTHING = Network(automata.NOTHING, frozenset())
EMPTY_STRING = of_labels([EPSILON])
ANY_SYMBOL = of_labels([IDENTITY])
ANY_STRING = Network(automata.any_string_of([IDENTITY]), frozenset())
