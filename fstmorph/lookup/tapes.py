"""Lookup from any tapes of a network to any others."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from fstmorph.errors import FstmorphError
from fstmorph.formats.stored import StoredNetwork, SymbolTable
from fstmorph.formats.tapes import SIDES, tapes_of, unmarked
from fstmorph.graph._builder import Builder
from fstmorph.graph.labels import EPSILON, RESERVED_NAMES
from fstmorph.lookup.direction import DEFAULT_LIMIT, Answer, Direction, encode
from fstmorph.lookup.features import ANY_FEATURE, Query, Structures, is_feature
from fstmorph.lookup.ranking import narrowed

#: Ends each name in a whole path.
SYMBOL_END = "\x1f"
# Where a result has several tapes in it, each symbol is one character, so that str.translate can part them.
_FIRST_CODE = 0x10000
#: A query that stands for more strings than this is matched against the network, and not a string at a time.
_MOST_SPELLINGS = 500


class Tuples(NamedTuple):
    """Distinct results, lightest first, and whether more were left out."""

    results: list[tuple[str, ...]]
    truncated: bool = False


class Weighed(NamedTuple):
    """The same, each with its weight."""

    weights: dict[tuple[str, ...], float]
    truncated: bool = False


def check_tapes(network: StoredNetwork, *tapes: str) -> None:
    known = tapes_of(network) or SIDES
    if unknown := [tape for tape in tapes if tape not in known]:
        raise FstmorphError(f"there is no tape '{unknown[0]}'; the tapes are {', '.join(known)}")


def require_tapes(network: StoredNetwork, name: str) -> None:
    if not tapes_of(network):
        raise FstmorphError(f"--from and --to are for a multi-tape machine, and {name} has no tapes")


def two_tape(network: StoredNetwork, source: str, targets: Sequence[str] | None) -> StoredNetwork:
    """`source` as the upper side, and on the lower side one target plainly, or several in code.

    With no `targets`, the lower side has every symbol and bracket.
    """
    check_tapes(network, source, *targets or ())
    table, images = SymbolTable(), {}
    is_plain = targets is not None and len(targets) == 1
    for label, name in list(enumerate(network.symbols))[len(RESERVED_NAMES) :]:
        tape, symbol = unmarked(name) or (None, "")
        written = ""
        if targets is None or tape in targets:
            written = symbol if is_plain else chr(_FIRST_CODE + label)
        images[label, label] = [(table.label(symbol if tape == source else ""), table.label(written))]
    if not network.graph.pairs() <= {*images, (EPSILON, EPSILON)}:
        raise FstmorphError("this network names tapes, but has arcs that are on none")
    return StoredNetwork(network.graph.relabel(images), table.names)


def _without_hiding(network: StoredNetwork) -> StoredNetwork:
    """Reads a symbol such as <aa> letter by letter where a and a could be meant too."""
    graph, names = network.graph, network.symbols
    read = {names[upper]: upper for upper, _ in graph.pairs() if upper != EPSILON}
    hiding = {
        label: name
        for name, label in read.items()
        if len(name) > 1 and any(other != name and name.startswith(other) for other in read)
    }
    if not hiding:
        return network
    table, builder = SymbolTable(names), Builder()
    spelt_out = {label: name for name, label in read.items() if len(name) > 1}
    builder.add_state(graph.state_count - 1)
    builder.add_graph_at(0, graph.relabel({pair: () for pair in graph.pairs() if pair[0] in spelt_out}))
    for label, name in spelt_out.items():
        letters = "".join(chr(table.label(char)) for char in name)
        for source, upper, lower, weight, target in graph.arcs_with(label):
            if upper == label:
                builder.add_path(source, letters, chr(lower), target, weight)
    return StoredNetwork(builder.finish(), table.names)


def as_analyzer(network: StoredNetwork, name: str, source: str | None, target: str | None) -> StoredNetwork:
    """For a command that reads words: with the tape `source` below, and `target`, or the same again, above."""
    if source is not None or target is not None:
        require_tapes(network, name)
    tapes = tapes_of(network)
    if not tapes:
        return network
    if source is None:
        raise FstmorphError(f"{name} has the tapes {', '.join(tapes)}; say with --from which the words are on")
    return _without_hiding(two_tape(network, source, [target or source])).inverted()


def _with_any_feature(network: StoredNetwork) -> StoredNetwork:
    """Where it reads a feature, it also reads ANY_FEATURE."""
    table = SymbolTable(network.symbols)
    images = {
        (upper, lower): [(upper, lower), (table.label(ANY_FEATURE), lower)]
        for upper, lower in network.graph.pairs()
        if is_feature(network.symbols[upper])
    }
    return StoredNetwork(network.graph.relabel(images), table.names)


def fixing(network: StoredNetwork, tapes: Sequence[str], queries: Sequence[Query]) -> StoredNetwork:
    """Only the paths that answer each query on its tape."""
    graph, builder = network.graph, Builder()
    symbols = [unmarked(name) or ("", "") for name in network.symbols]
    ends = tuple(len(query.parts) for query in queries)

    def after(done: tuple[int, ...], tape: str, symbol: str) -> tuple[int, ...] | None:
        reached = []
        for own, query, at in zip(tapes, queries, done, strict=True):
            further = query.after(at, symbol) if own == tape else at
            if further is None:
                return None
            reached.append(further)
        return tuple(reached)

    numbers = {(0, (0,) * len(queries)): 0}
    waiting = list(numbers)
    for state, done in waiting:
        final = graph.final(state)
        if final is not None and done == ends:
            builder.set_final(numbers[state, done], final)
        for label, _, weight, target in graph.arcs_from(state):
            tape, symbol = symbols[label]
            reached = after(done, tape, symbol) if tape in tapes else done
            if reached is None:
                continue
            if (target, reached) not in numbers:
                numbers[target, reached] = builder.add_state()
                waiting.append((target, reached))
            builder.add_arc(numbers[state, done], label, label, numbers[target, reached], weight)
    return network._replace(graph=builder.finish())


def reading(network: StoredNetwork, source: str, targets: Sequence[str] | None) -> Direction:
    if tapes_of(network):
        return Direction(_without_hiding(two_tape(network, source, targets)), upward=False)
    check_tapes(network, source, *targets or ())
    if targets is None or list(targets) != [side for side in SIDES if side != source]:
        raise FstmorphError("this network has no units, and its only ways are from upper to lower and back")
    return Direction(network, upward=source == "lower")


class Application:
    """With no `targets`, each result is one string: the whole path, with SYMBOL_END after each name."""

    def __init__(self, network: StoredNetwork, sources: Sequence[str], targets: Sequence[str] | None) -> None:
        if not sources or (targets is not None and not targets):
            raise FstmorphError("expected a tape to read and a tape to write")
        check_tapes(network, *sources, *targets or ())
        self._network, self._sources, self._targets = network, sources, targets
        self._structures = [Structures(network, source) for source in sources]
        self._is_one_to_one = len(sources) == 1 and targets is not None and len(targets) == 1
        self._reads_words_as_they_are = len(sources) == 1 and not any(self._structures)
        #: Whether `direction` gives the results as they are.
        self.is_plain = self._is_one_to_one and self._reads_words_as_they_are
        is_checked = len(sources) > 1 and targets is not None
        self._written = [*sources, *(targets or ())] if is_checked else targets
        self._directions: dict[str, Direction] = {}
        names = dict(enumerate(network.symbols, _FIRST_CODE))
        self._names = {code: name + SYMBOL_END for code, name in names.items()}
        symbols = {code: unmarked(name) or ("", "") for code, name in names.items()}
        self._letters = {
            tape: {code: symbol if own == tape else None for code, (own, symbol) in symbols.items()}
            for tape in (*sources, *(targets or ()))
        }

    @cached_property
    def direction(self) -> Direction:
        return self._reading(self._sources[0])

    def _reading(self, source: str) -> Direction:
        if source not in self._directions:
            self._directions[source] = reading(self._network, source, self._written)
        return self._directions[source]

    @cached_property
    def _reading_any_feature(self) -> Direction:
        network = _with_any_feature(two_tape(self._network, self._sources[0], self._written))
        return Direction(_without_hiding(network), upward=False)

    def fault(self, words: Sequence[str]) -> str | None:
        """What is wrong with a feature structure in these words, if anything."""
        faults = (structures.fault(word) for structures, word in zip(self._structures, words, strict=True))
        return next(filter(None, faults), None)

    def lookup(self, words: Sequence[str], limit: int = DEFAULT_LIMIT) -> Tuples:
        weights, truncated = self.weighed(words, limit)
        return Tuples(list(weights), truncated)

    def weighed(
        self, words: Sequence[str], limit: int = DEFAULT_LIMIT, best: int | None = None, beam: float | None = None
    ) -> Weighed:
        """`best` keeps that many of the lightest results, and `beam` those within that weight of the lightest."""
        if len(words) != len(self._sources):
            raise FstmorphError(f"expected {len(self._sources)} strings, with tabs between, found {len(words)}")
        if self._reads_words_as_they_are:
            readings, is_open = [_Reading(self.direction, words[0])], False
        else:
            queries = [structures.query(word) for structures, word in zip(self._structures, words, strict=True)]
            readings, is_open = self._readings(queries), queries[0].is_open
        lightest: dict[tuple[str, ...], float] = {}
        truncated = False
        for direction, word, unchecked in readings:
            answer = self._answer(direction, word, limit, best, beam)
            truncated |= answer.truncated
            for path, weight in answer.results:
                if not unchecked or all(path.translate(self._letters[tape]) == text for tape, text in unchecked):
                    result = self._result(path)
                    lightest[result] = min(weight, lightest.get(result, weight))
        if (self._is_one_to_one and not is_open) or len(lightest) < 2:
            return Weighed(lightest, truncated)
        ordered = sorted((weight, result) for result, weight in lightest.items())
        kept = len(narrowed([("", weight) for weight, _ in ordered], best, beam))
        return Weighed({result: weight for weight, result in ordered[:kept]}, truncated)

    def _answer(self, direction: Direction, word: str, limit: int, best: int | None, beam: float | None) -> Answer:
        """Several paths may give one tuple, so the search picks the lightest only when it cannot give them all."""
        if self._is_one_to_one:
            return direction.lookup(word, limit, best, beam)
        answer = direction.lookup(word, limit)
        if answer.truncated and (best is not None or beam is not None):
            return direction.lookup(word, limit, best, beam)
        return answer

    def _readings(self, queries: Sequence[Query]) -> list["_Reading"]:
        """One tape is read and the others are checked: the first that leaves few paths, if any does."""
        if not any(query.is_open for query in queries):
            words = [(source, next(query.spellings())) for source, query in zip(self._sources, queries, strict=True)]
            for source, word in words:
                direction = self._reading(source)
                if len(words) == 1 or direction.walker.lookup(encode(word)) is not None:
                    return [_Reading(direction, word, [other for other in words if other != (source, word)])]
        elif len(queries) == 1 and queries[0].spelling_count <= _MOST_SPELLINGS:
            return [_Reading(self._reading_any_feature, word) for word in queries[0].spellings()]
        fixed = two_tape(fixing(self._network, self._sources, queries), self._sources[0], self._written)
        silent = fixed.graph.relabel({(upper, lower): [(EPSILON, lower)] for upper, lower in fixed.graph.pairs()})
        return [_Reading(Direction(fixed._replace(graph=silent), upward=False), "")]

    def _result(self, path: str) -> tuple[str, ...]:
        if self._is_one_to_one:
            return (path,)
        if self._targets is None:
            return (path.translate(self._names),)
        return tuple(path.translate(self._letters[tape]) for tape in self._targets)


class _Reading(NamedTuple):
    """A word to look up, and the strings that other tapes must then have."""

    direction: Direction
    word: str
    unchecked: Sequence[tuple[str, str]] = ()
