"""Compile-replace: compiles the regular expressions that one side of a network spells out.

Beesley and Karttunen 2000, "Finite-State Non-Concatenative Morphotactics", section 3.

On that side, each stretch of a path from `^[` to `^]` spells an expression. It is compiled, and the stretch is replaced
by the resulting language, paired with whatever the stretch had on its other side. All outside the delimiters stays as
it is. A stretch keeps its weight, and an expression is compiled once however many stretches spell it.
"""

from collections.abc import Callable, Sequence

from fstmorph.algebra import automata
from fstmorph.algebra.boolean import require_language
from fstmorph.algebra.network import Network, of_labels, of_words, symbols_among
from fstmorph.algebra.rational import concatenate
from fstmorph.algebra.relations import cross_product
from fstmorph.algebra.symbols import Word, flags_among, label_of, spell
from fstmorph.errors import FstmorphError
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph, meant
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN, Side
from fstmorph.passes._spans import Unbalanced, find_spans

OPENER, CLOSER = "^[", "^]"

#: Compiles the expression that a word spells: to its few words if it can, else to a network.
Evaluate = Callable[[Word], Sequence[Word] | Network]

_UNKNOWN, _IDENTITY = chr(UNKNOWN), chr(IDENTITY)


def compile_replace(network: Network, side: Side, evaluate: Evaluate) -> Network:
    return _Replacement(network, side, evaluate).run()


class _Replacement:
    def __init__(self, network: Network, side: Side, evaluate: Evaluate) -> None:
        self._network, self._side, self._evaluate = network, side, evaluate
        self._opener, self._closer = label_of(OPENER), label_of(CLOSER)
        self._flags = {chr(flag) for flag in flags_among(network.alphabet)}
        self._is_open = network.graph.is_open()
        self._values: dict[Word, Sequence[Word] | Network] = {}
        self._builder = Builder()
        #: Networks wait for the final alphabet: each with its two states and its weight.
        self._waiting: list[tuple[int, Network, int, float]] = []

    def run(self) -> Network:
        graph, builder = self._network.graph, self._builder
        try:
            openings, spans = find_spans(graph, self._side is Side.LOWER, self._opener, self._closer)
        except Unbalanced as fault:
            problem, text, state = fault.args
            if text is None:
                raise FstmorphError(f"a {CLOSER} {problem}, {self._place(state, CLOSER)}") from None
            raise FstmorphError(f"a {OPENER} {problem}, {self._place(state, OPENER + _spell(text))}") from None

        # States 1 and up stand for those of the graph, which is added last, once its alphabet is known.
        base = builder.add_state(graph.state_count)
        entrances: dict[tuple[int, int, float], int] = {}
        for source, opposite, weight, target in openings:
            key = target, opposite, weight
            if key not in entrances:
                entrances[key] = builder.add_state()
                lead = chr(opposite) if opposite != EPSILON else ""
                for text, other, cost, end in spans[target]:
                    total = meant(weight) + meant(cost)
                    self._add(entrances[key], self._value(text, source), lead + other, base + end, total)
            builder.add_arc(base + source, EPSILON, EPSILON, entrances[key])

        words = (word for value in self._values.values() if not isinstance(value, Network) for word in value)
        alphabet = self._network.alphabet.union(
            symbols_among(map(ord, set("".join(words)))), *(network.alphabet for _, network, _, _ in self._waiting)
        )
        for source, network, target, weight in self._waiting:
            builder.splice(source, network.widened(alphabet), target, weight)
        outside = self._network.widened(alphabet)
        outside = outside.relabel({pair: () for pair in outside.pairs() if pair[self._side] == self._opener})
        builder.add_graph_at(base, outside)
        builder.add_arc(0, EPSILON, EPSILON, base)
        return Network(automata.optimize(builder.finish().renumbered()), alphabet)

    def _value(self, text: Word, source: int) -> Sequence[Word] | Network:
        if (value := self._values.get(text)) is None:
            try:
                value = self._values[text] = self._compile(text)
            except FstmorphError as error:
                place = self._place(source, OPENER + _spell(text) + CLOSER)
                raise FstmorphError(f"a faulty expression {place}\n{error}") from None
        return value

    def _compile(self, text: Word) -> Sequence[Word] | Network:
        if self._is_open and (_UNKNOWN in text or _IDENTITY in text):
            raise FstmorphError("? stands for any symbol, so it cannot be spelled out; write %? for the operator")
        flags = ""
        if self._flags and not self._flags.isdisjoint(text):
            # Flags are no part of the expression, and keep their order in front of its value.
            flags = "".join(symbol for symbol in text if symbol in self._flags)
            text = "".join(symbol for symbol in text if symbol not in self._flags)
        value = self._evaluate(text)
        if isinstance(value, Network):
            require_language(value, "its value")
            return concatenate(of_words([flags]), value) if flags else value
        return [flags + word for word in value] if flags else value

    def _add(self, source: int, value: Sequence[Word] | Network, other: Word, target: int, weight: float) -> None:
        is_lower = self._side is Side.LOWER
        if isinstance(value, Network) or (self._is_open and _UNKNOWN in other):
            made = value if isinstance(value, Network) else of_words(value)
            kept = concatenate(*map(self._symbol, other)) if _UNKNOWN in other else of_words([other])
            pairs = cross_product(kept, made) if is_lower else cross_product(made, kept)
            self._waiting.append((source, pairs, target, weight))
        elif is_lower:
            for word in value:
                self._builder.add_path(source, other, word, target, weight)
        else:
            for word in value:
                self._builder.add_path(source, word, other, target, weight)

    def _symbol(self, symbol: str) -> Network:
        if symbol == _UNKNOWN:
            return Network(automata.one_of([IDENTITY]), self._network.alphabet)
        return of_labels([ord(symbol)])

    def _place(self, state: int, text: str) -> str:
        return f"on the path {_spell(_word_leading_to(self._network.graph, state, self._side))}{text}"


def _spell(word: Word) -> str:
    return spell(word.translate({UNKNOWN: label_of("?"), IDENTITY: label_of("?")}))


def _word_leading_to(graph: Graph, goal: int, side: Side) -> Word:
    words, reached = {0: ""}, [0]
    for state in reached:
        if state == goal:
            break
        for *pair, _, target in graph.arcs_from(state):
            if target not in words:
                words[target] = words[state] + (chr(int(pair[side])) if pair[side] != EPSILON else "")
                reached.append(target)
    return words[goal]
