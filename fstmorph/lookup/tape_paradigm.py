"""All the forms of a lemma in a multi-tape machine, each under the analysis that the other tapes give it.

The machine is cut down to the lemma's paths. Its analyses are then listed a feature structure at a time, by the subset
construction, so that the walk can stop where a word is whole and never meets the many ways of adding clitics to it.
"""

import unicodedata
from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from fstmorph.errors import FstmorphError
from fstmorph.formats.stored import StoredNetwork, SymbolTable
from fstmorph.formats.tapes import tapes_of, unmarked
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON
from fstmorph.lookup.direction import Direction
from fstmorph.lookup.features import Features, Structures, structures_in
from fstmorph.lookup.tapes import Application, check_tapes, fixing

# Each symbol that is read or written is one character, so that no symbol can hide another.
_FIRST_CODE = 0x10000
# How many analyses are looked at for each that may be given. It ends a search that `where` never satisfies.
_TRIES_FOR_EACH = 200
_MOST_HINTS = 3

States = frozenset[int]


class Cell(NamedTuple):
    """`analysis` has a string for each tape of analyses, and `forms` a list for each tape of forms, lightest first."""

    analysis: tuple[str, ...]
    forms: tuple[list[str], ...]


class TapeParadigm(NamedTuple):
    """`left_out` has the types of the structures that could be added to these words, and were not."""

    analysis_tapes: list[str]
    form_tapes: list[str]
    cells: list[Cell]
    left_out: list[str]
    truncated: bool


class Selection(NamedTuple):
    """Which forms are wanted. `where` has the values that each of some features may have."""

    limit: int
    where: Mapping[str, frozenset[str]]
    with_clitics: bool
    with_variants: bool


class _Piece(NamedTuple):
    """A whole feature structure of the type `kind`, or else one symbol and no kind."""

    labels: tuple[int, ...]
    kind: str
    features: Features


def tape_paradigm(
    network: StoredNetwork, lemma: str, sources: Sequence[str], targets: Sequence[str], selection: Selection
) -> TapeParadigm:
    """For several `sources`, the lemma has a string for each, with tabs between."""
    check_tapes(network, *sources, *targets)
    analysis_tapes, form_tapes = _roles(network, sources, targets)
    _check_features(network, analysis_tapes, selection.where)
    paths = _paths_of(network, sources, lemma)
    if paths is None:
        hint = _as_a_form(network, lemma, sources, form_tapes[0])
        raise FstmorphError(f"no word has {lemma or 'the empty string'} on the tape {','.join(sources)}{hint}")
    walk = _Walk(paths, analysis_tapes, selection)
    analyses = walk.analyses()
    direction = _generator(paths, analysis_tapes, form_tapes)
    letters = {tape: _letters(network, tape) for tape in (*analysis_tapes, *form_tapes)}

    # Two tapes can interleave in several ways, so several sequences of pieces may spell one analysis.
    found: dict[tuple[str, ...], list[tuple[float, str]]] = {}
    truncated = walk.truncated
    for pieces in analyses:
        coded = "".join(chr(_FIRST_CODE + label) for piece in pieces for label in piece.labels)
        answer = direction.lookup(coded)
        truncated |= answer.truncated
        analysis = tuple(coded.translate(letters[tape]) for tape in analysis_tapes)
        found.setdefault(analysis, []).extend((weight, path) for path, weight in answer.results)
    cells = []
    for analysis, weighed in found.items():
        forms = tuple(_forms(weighed, letters[tape], selection.with_variants) for tape in form_tapes)
        cells.append(Cell(analysis, forms))
    return TapeParadigm(analysis_tapes, form_tapes, cells, sorted(walk.left_out), truncated)


def _roles(network: StoredNetwork, sources: Sequence[str], targets: Sequence[str]) -> tuple[list[str], list[str]]:
    """The tapes of analyses and the tapes of forms.

    A tape with feature structures holds analyses. If no target does, the first other tape with them is taken;
    in a machine without any, all the other tapes are.
    """
    featured = [tape for tape in tapes_of(network) if Structures(network, tape)]
    form_tapes = [tape for tape in targets if tape not in featured]
    if not form_tapes:
        raise FstmorphError(f"the tape {targets[0]} holds features; give --to the tape of the forms as well")
    others = [tape for tape in tapes_of(network) if tape not in (*sources, *targets)]
    named = [tape for tape in targets if tape in featured]
    first_featured = [tape for tape in featured if tape in (*sources, *others)][:1]
    return named or first_featured or others, form_tapes


def _check_features(network: StoredNetwork, tapes: Sequence[str], where: Mapping[str, frozenset[str]]) -> None:
    known: dict[str, set[str]] = defaultdict(set)
    for tape, symbol in filter(None, map(unmarked, network.symbols)):
        if tape in tapes:
            # A Karamel structure has a symbol for each feature, and a tier grammar's is one symbol.
            for _, features in structures_in(symbol if symbol.startswith("[") else f"[any{symbol}]"):
                for name, values in features.items():
                    known[name] |= values
    for name, values in where.items():
        if name not in known:
            raise FstmorphError(f"there is no feature {name}; the analyses have {', '.join(sorted(known)) or 'none'}")
        if unknown := values - known[name]:
            raise FstmorphError(f"{name} is never {min(unknown)}; its values are {', '.join(sorted(known[name]))}")


def _paths_of(network: StoredNetwork, sources: Sequence[str], lemma: str) -> StoredNetwork | None:
    """The lemma is tried as typed, then as NFC and as NFD."""
    words = lemma.split("\t")
    if len(words) != len(sources):
        raise FstmorphError(f"expected {len(sources)} strings, with tabs between, found {len(words)}")
    readers = [Structures(network, source) for source in sources]
    for reader, word in zip(readers, words, strict=True):
        if fault := reader.fault(word):
            raise FstmorphError(fault)
    for spelling in dict.fromkeys((lemma, unicodedata.normalize("NFC", lemma), unicodedata.normalize("NFD", lemma))):
        queries = [reader.query(word) for reader, word in zip(readers, spelling.split("\t"), strict=True)]
        paths = fixing(network, sources, queries)
        if paths.graph.final_weights():
            return paths
    return None


def _as_a_form(network: StoredNetwork, word: str, sources: Sequence[str], form_tape: str) -> str:
    """The end of a message, for one who typed a form in place of its lemma. It is empty for any other word."""
    if len(sources) > 1 or form_tape in sources:
        return ""
    found = Application(network, [form_tape], sources).lookup([word])
    lemmas = [lemma for (lemma,) in found.results[:_MOST_HINTS]]
    return f"; on {form_tape}, it is a form of {' or '.join(lemmas)}" if lemmas else ""


def _symbols_on(network: StoredNetwork, tapes: Sequence[str]) -> dict[int, str]:
    symbols = {}
    for label, name in enumerate(network.symbols):
        tape, symbol = unmarked(name) or ("", "")
        if tape in tapes:
            symbols[label] = symbol
    return symbols


def _letters(network: StoredNetwork, tape: str) -> dict[int, str]:
    """For str.translate: from a path in code to what it has on one tape."""
    own = _symbols_on(network, [tape])
    return {_FIRST_CODE + label: own.get(label, "") for label in range(len(network.symbols))}


def _generator(paths: StoredNetwork, analysis_tapes: Sequence[str], form_tapes: Sequence[str]) -> Direction:
    """From an analysis in code to its forms in code."""
    read, written = _symbols_on(paths, analysis_tapes), _symbols_on(paths, form_tapes)
    table, images = SymbolTable(), {}
    for label, _ in paths.graph.pairs():
        code = table.label(chr(_FIRST_CODE + label))
        images[label, label] = [(code if label in read else EPSILON, code if label in written else EPSILON)]
    return Direction(StoredNetwork(paths.graph.relabel(images), table.names), upward=False)


def _forms(weighed: Iterable[tuple[float, str]], letters: Mapping[int, str], with_variants: bool) -> list[str]:
    ranked = sorted((weight, path.translate(letters)) for weight, path in weighed)
    lightest, _ = ranked[0]
    return list(dict.fromkeys(form for weight, form in ranked if with_variants or weight == lightest))


def _live_states(graph: Graph) -> set[int]:
    """Those from which a final state can be reached."""
    sources = defaultdict(list)
    for state in range(graph.state_count):
        for *_, target in graph.arcs_from(state):
            sources[target].append(state)
    live = set(graph.final_weights())
    waiting = list(live)
    for state in waiting:
        fresh = set(sources[state]) - live
        live |= fresh
        waiting += fresh
    return live


class _Walk:
    """Lists the analyses of some paths, shortest first.

    A structure is a clitic if the analysis is whole without it, at either end.
    """

    def __init__(self, paths: StoredNetwork, tapes: Sequence[str], selection: Selection) -> None:
        self._graph, self._selection = paths.graph, selection
        self._symbols = _symbols_on(paths, tapes)
        self._live = _live_states(paths.graph)
        self._finals = frozenset(paths.graph.final_weights())
        self._moves = cache(self._find_moves)
        self._pieces = cache(self._find_pieces)
        self.left_out: set[str] = set()
        self.truncated = False

    def analyses(self) -> list[tuple[_Piece, ...]]:
        found: list[tuple[_Piece, ...]] = []
        given: set[tuple[tuple[int, ...], ...]] = set()
        waiting: deque[tuple[tuple[_Piece, ...], States]] = deque([((), self._closure([0]))])
        for _ in range(self._selection.limit * _TRIES_FOR_EACH):
            if not waiting:
                break
            pieces, states = waiting.popleft()
            is_whole = not states.isdisjoint(self._finals) and self._has_wanted_features(pieces)
            if is_whole and not self._has_proclitic(pieces, given):
                if len(found) == self._selection.limit:
                    self.truncated = True
                    break
                found.append(pieces)
            if is_whole:
                given.add(tuple(piece.labels for piece in pieces))
            for piece, reached in self._pieces(states):
                if is_whole and piece.kind and not self._selection.with_clitics:
                    self.left_out.add(piece.kind)
                elif self._agrees(piece):
                    waiting.append(((*pieces, piece), reached))
        self.truncated |= bool(waiting)
        return found

    def _has_proclitic(self, pieces: Sequence[_Piece], given: set[tuple[tuple[int, ...], ...]]) -> bool:
        if self._selection.with_clitics or not pieces or not pieces[0].kind:
            return False
        if tuple(piece.labels for piece in pieces[1:]) not in given:
            return False
        self.left_out.add(pieces[0].kind)
        return True

    def _agrees(self, piece: _Piece) -> bool:
        where = self._selection.where
        return all(not values.isdisjoint(where.get(name, values)) for name, values in piece.features.items())

    def _has_wanted_features(self, pieces: Sequence[_Piece]) -> bool:
        return all(any(name in piece.features for piece in pieces) for name in self._selection.where)

    def _closure(self, states: Iterable[int]) -> States:
        """With the states that are reached while nothing stands on the tapes of analyses."""
        reached = set(states)
        waiting = list(reached)
        for state in waiting:
            for label, _, _, target in self._graph.arcs_from(state):
                if label not in self._symbols and target in self._live and target not in reached:
                    reached.add(target)
                    waiting.append(target)
        return frozenset(reached)

    def _find_moves(self, states: States) -> dict[int, States]:
        targets = defaultdict(list)
        for state in states:
            for label, _, _, target in self._graph.arcs_from(state):
                if label in self._symbols and target in self._live:
                    targets[label].append(target)
        return {label: self._closure(targets[label]) for label in sorted(targets)}

    def _find_pieces(self, states: States) -> list[tuple[_Piece, States]]:
        return list(self._completed((), "", states))

    def _completed(self, labels: tuple[int, ...], text: str, states: States) -> Iterator[tuple[_Piece, States]]:
        """Each piece that begins with these labels, which spell `text`."""
        for label, reached in self._moves(states).items():
            longer = text + self._symbols[label]
            if longer.startswith("[") and longer != "[" and not longer.endswith("]"):
                yield from self._completed((*labels, label), longer, reached)
            else:
                kind, features = next(iter(structures_in(longer)), ("", {}))
                yield _Piece((*labels, label), kind, features), reached
