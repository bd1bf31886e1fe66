"""Merge: fills a template's class symbols with a filler's symbols.

Beesley and Karttunen 2000, "Finite-State Non-Concatenative Morphotactics", section 3.2.2. A slot
takes the filler's next symbol if that is of its class, and is copied otherwise. We add that a result
with an open slot is dropped if another result fills that slot of the same template string.
"""

from collections.abc import Callable, Mapping, Sequence
from operator import itemgetter
from typing import NamedTuple

from fstmorph.algebra import automata, engine
from fstmorph.algebra.boolean import require_language
from fstmorph.algebra.network import Network, harmonized, of_words
from fstmorph.algebra.symbols import FIRST_SYMBOL, Word
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, Side

#: The members of each class symbol, as `list` declares them.
Classes = Mapping[int, frozenset[int]]


def merge(template: Network, filler: Network, classes: Classes) -> Network:
    operands = [require_language(template, "a template"), require_language(filler, "a filler")]
    if filler.graph.is_open():
        operands.append(Network(automata.NOTHING, frozenset().union(*classes.values())))
    (frame, filling, *_), alphabet = harmonized(operands)
    letters = {letter for letter, _ in frame.pairs()}
    # Each slot has a twin that means "filled", so that a template string can show which were.
    spare = max(alphabet, default=FIRST_SYMBOL) + 1
    filled = {slot: spare + number for number, slot in enumerate(letters & classes.keys())}
    choices = frame.relabel({(slot, slot): [(slot, slot), (twin, twin)] for slot, twin in filled.items()})
    results = automata.compose(choices, _filling(filling, letters, filled, classes))
    patterns = automata.without_weights(automata.project(results, Side.UPPER))
    best = automata.subtract(patterns, _outdone(patterns, letters, filled))
    lowers = engine.compose(best, results)
    return Network(automata.project(lowers, Side.LOWER), alphabet)


def _filling(filler: Graph, letters: set[int], filled: dict[int, int], classes: Classes) -> Graph:
    """The filler as a transducer from template symbols to the result's."""
    builder = Builder()
    builder.add_state(filler.state_count - 1)
    for state, weight in filler.final_weights().items():
        builder.set_final(state, weight)
    for state in range(filler.state_count):
        arcs = filler.arcs_from(state)
        for letter in letters:
            members = classes.get(letter, ())
            matches = [(symbol, weight, target) for symbol, _, weight, target in arcs if symbol in members]
            for symbol, weight, target in matches:
                builder.add_arc(state, filled[letter], symbol, target, weight)
            if not matches:
                builder.add_arc(state, letter, letter, state)
    return builder.finish()


def _outdone(patterns: Graph, letters: set[int], filled: dict[int, int]) -> Graph:
    """The patterns that leave a slot open which some pattern of the same template fills."""
    opening = [(twin, slot) for slot, twin in filled.items()]
    others = [(letter, letter) for letter in (*letters, *filled.values())]
    anything = automata.of_pairs([*opening, *filled.items(), *others], repeated=True)
    opens_one = automata.concatenate(anything, automata.of_pairs(opening), anything)
    return automata.project(engine.compose(patterns, opens_one), Side.LOWER)


class _Shapes(dict[int, str]):
    """A table for str.translate that is filled in as symbols are met."""

    def __init__(self, shape_of: Callable[[int], str]) -> None:
        self._shape_of = shape_of

    def __missing__(self, label: int) -> str:
        self[label] = self._shape_of(label)
        return self[label]


class _Plan(NamedTuple):
    #: Each picks a result's symbols out of a template and its filler's symbols, written end to end.
    pickers: list[Callable[[Word], Sequence[str]]]
    #: Those of a filler that is a network. A word is its own.
    symbols: Word


class WordMerger:
    """Merges into one template word at a time, as compile-replace does for every stem.

    Where symbols go depends only on the slots and on the classes of the filler's symbols, so that
    is worked out once for each such shape.
    """

    _MOST_RESULTS = 64

    def __init__(self, classes: Classes) -> None:
        self._classes = classes
        self._slots = _Shapes(lambda label: chr(label if label in classes else EPSILON))
        kinds: dict[tuple[int, ...], int] = {}
        self._kinds = _Shapes(
            lambda label: chr(
                kinds.setdefault(tuple(slot for slot, members in classes.items() if label in members), len(kinds))
            )
        )
        self._plans: dict[tuple[str, object], _Plan | None] = {}

    def merge(self, template: Word, filler: Word | Network) -> list[Word] | None:
        """None if this takes the general `merge`."""
        key = (template.translate(self._slots), filler.translate(self._kinds) if isinstance(filler, str) else filler)
        try:
            planned = self._plans[key]
        except KeyError:
            planned = self._plans[key] = self._plan(template, filler)
        if planned is None:
            return None
        symbols = template + (filler if isinstance(filler, str) else planned.symbols)
        return ["".join(pick(symbols)) for pick in planned.pickers]

    def _plan(self, template: Word, filler: Word | Network) -> _Plan | None:
        graph = (of_words([filler]) if isinstance(filler, str) else filler).graph
        if not template or graph.is_weighted() or graph.is_open() or not graph.is_acceptor():
            return None
        symbols = "".join(sorted(chr(label) for label, _ in graph.pairs()))
        partial: list[tuple[int, tuple[int, ...]]] = [(0, ())]
        for position, slot in enumerate(map(ord, template)):
            extended, members = [], self._classes.get(slot, ())
            for state, picks in partial:
                matches = [(label, target) for label, _, _, target in graph.arcs_from(state) if label in members]
                for label, target in matches:
                    # A word's states are numbered along it.
                    index = state if isinstance(filler, str) else symbols.index(chr(label))
                    extended.append((target, (*picks, len(template) + index)))
                if not matches:
                    extended.append((state, (*picks, position)))
            partial = extended
            if len(partial) > self._MOST_RESULTS:
                return None
        complete = [picks for state, picks in partial if graph.final(state) is not None]
        fillable = {position for picks in complete for position, pick in enumerate(picks) if pick != position}
        best = [picks for picks in complete if all(picks[position] != position for position in fillable)]
        return _Plan([itemgetter(*picks) for picks in best], symbols)
