"""Matches a word against an expression as it is written, and lets one piece of the expression be wrong.

A network cannot say which of its source's symbols kept a word out, and the syntax tree can. So the tree is matched
directly, by carrying a set of places through it. Each place remembers the one piece, if any, that was let stand for
something else on the way: its *slip*. A match with a slip is a guess at a fault. Its *evidence* says, in bits, how
unlikely the rest of the match would be by chance.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from math import log2
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.network import EMPTY_STRING, Network
from fstmorph.algebra.symbols import BOUNDARY, Word, flags_among
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN
from fstmorph.inspection.words import Reader
from fstmorph.source import Span

#: The bits that a slip loses for each symbol by which it is longer or shorter than one.
_PER_SYMBOL, _PER_LISTED = 2.0, 0.25
_PER_WRITTEN = 2.0
#: The bits that a symbol, and a class, lose each time that they stand for something else than they did at first.
_FICKLE_SYMBOL, _FICKLE_CLASS = 5.0, 1.0


@dataclass(eq=False)
class Piece:
    """What may slip: a symbol, a class or a name. `definition` is the place of what a name stands for."""

    span: Span
    text: str
    definition: Span | None = field(default=None, kw_only=True)
    #: The expression that it is, in the terms of its own notation.
    source: object = field(default=None, kw_only=True)
    #: Whether it names a long list of strings.
    is_list: bool = field(default=False, kw_only=True)
    #: Whether it is a set of two-level pairs.
    is_set: bool = field(default=False, kw_only=True)


@dataclass(eq=False)
class Atom(Piece):
    """It is matched by its network. One with no text is a gap, where a symbol may have been left out."""

    network: Network


@dataclass(eq=False)
class Named(Piece):
    inner: "Shape"


class Spelt(Named):
    """Letters in braces, which may be wrong as a whole."""


class Row(NamedTuple):
    parts: Sequence["Shape"]


class Either(NamedTuple):
    parts: Sequence["Shape"]


class Loop(NamedTuple):
    inner: "Shape"


class Ignoring(NamedTuple):
    inner: "Shape"
    noise: "Shape"


class Pairing(NamedTuple):
    upper: "Shape"
    lower: "Shape"


Shape = Atom | Named | Row | Either | Loop | Ignoring | Pairing
NO_SHAPE = Row(())


def with_gaps(parts: Sequence[Shape], spans: Sequence[Span]) -> Row:
    """A row in which a symbol may be missing anywhere."""
    row: list[Shape] = [Atom(spans[0], "", EMPTY_STRING)]
    for part, span in zip(parts, spans, strict=True):
        row += [part, Atom(span, "", EMPTY_STRING)]
    return Row(row)


def repeated(inner: Shape, least: int, most: int | None) -> Shape:
    more: list[Shape] = [Loop(inner)] if most is None else [Either([inner, NO_SHAPE])] * (most - least)
    return Row([inner] * least + more)


class Mode(Enum):
    READ = auto()
    WRITE = auto()
    BOTH = auto()


class Place(NamedTuple):
    """How much of the word has been read, and the state of the wanted language that the writing has led to."""

    read: int
    state: int = 0
    slip: Piece | None = None


class Trail(NamedTuple):
    """`found` is what the slip stood for, and `is_in_output` whether that was written and not read.

    `oddness` is the part of the evidence that was lost because the slip was not one symbol for another.
    """

    evidence: float = 0.0
    written: Word = ""
    found: Word = ""
    is_in_output: bool = False
    oddness: float = 0.0


Threads = dict[Place, Trail]


def keep_best(threads: Threads, place: Place, trail: Trail) -> bool:
    """Whether the trail was kept. A loop goes round until none is, and ends since it gains no evidence."""
    known = threads.get(place)
    if known is not None and trail.evidence <= known.evidence:
        return False
    threads[place] = trail
    return True


class _Manner(NamedTuple):
    """What matches within a loop or as noise is no evidence, since there may be any amount of it."""

    mode: Mode
    noise: tuple[Shape, ...] = ()
    counts: bool = True


class Matcher:
    """Reads `word`, and writes a word of `wanted`. With `backwards`, the word is a reversed one."""

    def __init__(self, word: Word, wanted: Reader | None = None, backwards: bool = False) -> None:
        self._word, self._wanted, self._backwards = word, wanted, backwards
        self._graphs: dict[Atom, Graph] = {}
        self._arcs: dict[tuple[Atom, int], dict[int, list[tuple[int, int]]]] = {}
        self._bits: dict[Atom, float] = {}

    def matches(self, shape: Shape, start: Place) -> Threads:
        """Each place that the shape leads to. Without a wanted language it only reads."""
        return self._advance(shape, {start: Trail()}, _Manner(Mode.BOTH if self._wanted else Mode.READ))

    def _advance(self, shape: Shape, threads: Threads, manner: _Manner) -> Threads:
        if not threads:
            return threads
        if isinstance(shape, Piece):
            return self._through_piece(shape, threads, manner)
        if isinstance(shape, Row):
            for part in reversed(shape.parts) if self._backwards else shape.parts:
                threads = self._advance(part, threads, manner)
            return threads
        if isinstance(shape, Either):
            reached: Threads = {}
            for part in shape.parts:
                for place, trail in self._advance(part, threads, manner).items():
                    keep_best(reached, place, trail)
            return reached
        if isinstance(shape, Loop):
            return self._closure(shape.inner, threads, manner._replace(counts=False))
        if isinstance(shape, Ignoring):
            noisy = manner._replace(noise=(*manner.noise, shape.noise))
            return self._past_noise(self._advance(shape.inner, threads, noisy), noisy)
        if manner.mode is not Mode.WRITE:
            threads = self._advance(shape.upper, threads, manner._replace(mode=Mode.READ))
        if manner.mode is not Mode.READ:
            threads = self._advance(shape.lower, threads, manner._replace(mode=Mode.WRITE))
        return threads

    def _closure(self, shape: Shape, threads: Threads, manner: _Manner) -> Threads:
        reached = dict(threads)
        while threads:
            further = self._advance(shape, threads, manner)
            threads = {place: trail for place, trail in further.items() if keep_best(reached, place, trail)}
        return reached

    def _past_noise(self, threads: Threads, manner: _Manner) -> Threads:
        if not manner.noise:
            return threads
        return self._closure(Either(manner.noise), threads, _Manner(manner.mode, counts=False))

    def _through_piece(self, piece: Atom | Named, threads: Threads, manner: _Manner) -> Threads:
        threads = self._past_noise(threads, manner)
        reached = dict(self._advance(piece.inner, threads, manner)) if isinstance(piece, Named) else {}
        for place, trail in threads.items():
            if isinstance(piece, Atom):
                for after, written in self._walk(piece, place, manner.mode):
                    gain = self._evidence(piece, after.read - place.read, written, manner)
                    longer = trail._replace(evidence=trail.evidence + gain, written=trail.written + written)
                    keep_best(reached, after, longer)
            if place.slip in (None, piece):
                for after, longer in self._slipping(piece, place, trail, manner.mode):
                    keep_best(reached, after, longer)
        return reached

    def _evidence(self, atom: Atom, read: int, written: Word, manner: _Manner) -> float:
        """A symbol that is read counts for more, the fewer places of this word its atom would match."""
        if not manner.counts:
            return 0.0
        if manner.mode is Mode.WRITE:
            return _PER_WRITTEN * len(written)
        if atom not in self._bits and read:
            ends = (self._walk(atom, Place(at), Mode.READ) for at in range(len(self._word)))
            matching = sum(any(True for _ in each) for each in ends)
            self._bits[atom] = log2(len(self._word) / matching)
        return self._bits[atom] if read else 0.0

    def _slipping(self, piece: Piece, place: Place, trail: Trail, mode: Mode) -> Iterator[tuple[Place, Trail]]:
        """The piece stands for any few symbols."""
        longest = _longest_slip(piece, mode)
        usual = 1 if piece.text else 0
        fickleness = _FICKLE_CLASS if piece.definition or piece.is_set else _FICKLE_SYMBOL
        ways: dict[Place, Word] = {place._replace(slip=piece): ""}
        for length in range(longest + 1):
            for after, found in ways.items() if length or piece.text else ():
                written = trail.written if mode is Mode.READ else trail.written + found
                in_order = found[::-1] if self._backwards else found
                if place.slip:
                    loss = 0 if in_order == trail.found else fickleness
                    yield after, trail._replace(written=written, evidence=trail.evidence - loss)
                else:
                    oddness = (_PER_LISTED if piece.is_list else _PER_SYMBOL) * abs(length - usual)
                    yield after, Trail(trail.evidence - oddness, written, in_order, mode is Mode.WRITE, oddness)
            if length < longest:
                ways = {after: found + symbol for at, found in ways.items() for after, symbol in self._any(at, mode)}

    def _any(self, place: Place, mode: Mode) -> Iterator[tuple[Place, Word]]:
        if mode is Mode.WRITE:
            assert self._wanted
            # Of the symbols that lead to one state the last is kept, and a named one says more than `?`.
            moves = sorted(self._wanted.moves(place.state).items(), key=lambda move: move[0] != IDENTITY)
            yield from ((place._replace(state=target), chr(label)) for label, target in moves)
        elif place.read < len(self._word):
            symbol = self._word[place.read]
            state = place.state if mode is Mode.READ else self._writing(place.state, ord(symbol))
            if state is not None:
                yield Place(place.read + 1, state, place.slip), symbol

    def _writing(self, state: int, label: int) -> int | None:
        assert self._wanted
        return state if flags_among([label]) else self._wanted.after(state, label)

    def _walk(self, atom: Atom, start: Place, mode: Mode) -> Iterator[tuple[Place, Word]]:
        """Through the atom's network, to each place once."""
        if not atom.text:
            yield start, ""
            return
        if atom not in self._graphs:
            self._graphs[atom] = automata.reverse(atom.network.graph) if self._backwards else atom.network.graph
        waiting, seen = [(0, start, "")], {(0, start)}
        for own, place, written in waiting:
            if self._graphs[atom].final(own) is not None:
                yield place, written
            for target, read, label in self._moves(atom, own, place, mode):
                state = place.state if label == EPSILON else self._writing(place.state, label)
                if state is None:
                    continue
                after = Place(place.read + read, state, place.slip)
                if (target, after) not in seen:
                    seen.add((target, after))
                    waiting.append((target, after, written if label == EPSILON else written + chr(label)))

    def _moves(self, atom: Atom, own: int, place: Place, mode: Mode) -> Iterator[tuple[int, int, int]]:
        """Each with its target, the number of symbols that it reads, and the label that it writes."""
        if (atom, own) not in self._arcs:
            arcs: dict[int, list[tuple[int, int]]] = {}
            for upper, lower, _, target in self._graphs[atom].arcs_from(own):
                arcs.setdefault(IDENTITY if upper == UNKNOWN else upper, []).append((lower, target))
            self._arcs[atom, own] = arcs
        arcs = self._arcs[atom, own]
        symbol = ord(self._word[place.read]) if place.read < len(self._word) else None
        if mode is Mode.WRITE:
            choices = [(0, lower, target) for each in arcs.values() for lower, target in each]
        else:
            choices = [(0, lower, target) for lower, target in arcs.get(EPSILON, ())]
            if symbol is not None:
                key = symbol if symbol in atom.network.alphabet or symbol == BOUNDARY else IDENTITY
                choices += [(1, symbol if lower == IDENTITY else lower, target) for lower, target in arcs.get(key, ())]
        for read, lower, target in choices:
            if mode is Mode.READ:
                yield target, read, EPSILON
            elif lower in (UNKNOWN, IDENTITY):
                assert self._wanted
                unnamed = (label for label in self._wanted.moves(place.state) if label not in atom.network.alphabet)
                yield from ((target, read, label) for label in unnamed)
            else:
                yield target, read, lower


def _longest_slip(piece: Piece, mode: Mode) -> int:
    """A gap stands for one symbol. A name that is read may stand for a whole morpheme."""
    if not piece.text:
        return 1
    if isinstance(piece, Spelt):
        return 2
    is_morpheme = (isinstance(piece, Named) and mode is Mode.READ) or piece.is_list
    return 6 if is_morpheme else 2


class Context(NamedTuple):
    left: Shape
    right: Shape
    span: Span


class Fit(NamedTuple):
    """How a context stands to a place in a word. It matches as it is if there is no `slip`."""

    context: Context
    slip: Piece | None
    trail: Trail


def fits(context: Context, before: Word, after: Word) -> list[Fit]:
    """Exactly, or else with each single slip. The two words include their edges."""
    left = _by_slip(Matcher(before[::-1] + after[::-1], backwards=True), context.left, len(before))
    right = _by_slip(Matcher(after + before), context.right, len(after))
    if None in left and None in right:
        return [Fit(context, None, Trail(left[None].evidence + right[None].evidence))]
    found = []
    for slipping, other in ((left, right), (right, left)):
        for slip, trail in slipping.items() if None not in slipping else ():
            rest = other.get(None) or other.get(slip)
            if rest is not None:
                found.append(Fit(context, slip, trail._replace(evidence=trail.evidence + rest.evidence)))
    return found


def _by_slip(matcher: Matcher, side: Shape, length: int) -> dict[Piece | None, Trail]:
    """The matcher has the other side's word too, but only so as to know how common each symbol is."""
    best: dict[Piece | None, Trail] = {}
    for place, trail in matcher.matches(side, Place(0)).items():
        if place.read <= length and (place.slip not in best or trail.evidence > best[place.slip].evidence):
            best[place.slip] = trail
    return best
