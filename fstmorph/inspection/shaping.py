"""Turns an expression into the shapes that a word can be matched against, and into the classes that it defines."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property

from fstmorph.algebra.network import of_words
from fstmorph.algebra.symbols import Word, name_of, word_of
from fstmorph.frontends.regex import syntax
from fstmorph.graph.flags import parse_flag
from fstmorph.inspection import shapes
from fstmorph.inspection.classes import Home, Stranger, SymbolClass, home_of, strangers_in
from fstmorph.inspection.parts import NAMED, Names, Part, Written
from fstmorph.inspection.shapes import Atom, Piece, Shape, Trail
from fstmorph.inspection.words import shown
from fstmorph.source import Span

_ON_CLASSES = ("|", "-", "&", "\\", "?", ".#.", NAMED)
_MOST_PIECES, _MOST_COPIES = 400, 8


class Shaper:
    """A definition has one shape, so a slip in it holds wherever it is used."""

    def __init__(self, definitions: Mapping[Part, str]) -> None:
        self._definitions = definitions
        self._shapes: dict[Part, Shape] = {}
        self._class_of = cache(self._as_class)

    def home_of(self, slip: Piece, trail: Trail) -> Home | None:
        """The defined class that should have had what the slip stood for."""
        if not isinstance(slip.source, Part) or not trail.found or trail.is_in_output:
            return None
        if slip.definition and slip.is_list:
            return Home(slip.text, shown(trail.found), slip.definition)
        if len(trail.found) != 1:
            return None
        return home_of(shown(trail.found), self._named_in(slip.source), self._classes.values())

    @cached_property
    def _classes(self) -> dict[Part, SymbolClass]:
        classes = {part: self._class_of(part) for part in self._definitions}
        return {part: each for part, each in classes.items() if each}

    def strangers(self, part: Part, word: Word) -> list[Stranger]:
        """The symbols of a word, and any 0, that are out of place in a class which the part uses."""
        symbols = {name_of(ord(symbol)) for symbol in word} | {""}
        # A rule has no parts, and so its names are looked up.
        meant = map(part.names.meaning, syntax.walk(part.node)) if isinstance(part, Written) else ()
        reached = dict.fromkeys(inner for each in meant if each for inner in each.within())
        used = (self._classes[inner] for inner in reached if inner in self._classes)
        return [each for home in used for each in strangers_in(home, self._classes.values()) if each.symbol in symbols]

    def _named_in(self, part: Part) -> list[SymbolClass]:
        named = self._class_of(part.parts[0]) if part.kind == NAMED else None
        if named:
            return [named]
        return [each for inner in _added_in(part) for each in self._named_in(inner)]

    def _as_class(self, part: Part) -> SymbolClass | None:
        if part not in self._definitions or not _is_class(part) or part.network.graph.is_open():
            return None
        members = frozenset(name_of(label) for label, _ in part.network.graph.pairs())
        return SymbolClass(self._definitions[part], members, list(_written_in(part)), self._named_in(part))

    def of(self, part: Written) -> Shape:
        if part not in self._shapes:
            self._shapes[part] = self._shape(part)
        return self._shapes[part]

    def _shape(self, part: Written) -> Shape:
        node = part.node
        inner = [each for each in part.parts if isinstance(each, Written)]
        if _is_flag(part):
            return shapes.NO_SHAPE
        if isinstance(node, syntax.Symbol) and part.kind == NAMED and inner and part.names.is_argument(node.name):
            # It is the call that is blamed, since the function's body serves other calls too.
            return self.of(inner[0])
        if part.kind == NAMED and inner and not _is_class(part) and _is_small(part):
            return shapes.Named(node.span, node.span.text, self.of(inner[0]), definition=inner[0].span)
        if isinstance(node, syntax.Letters) and node.text:
            letters = [Atom(node.span, letter, of_words([word_of(letter)])) for letter in node.text]
            row = shapes.with_gaps(letters, [node.span] * len(letters))
            return shapes.Spelt(node.span, node.span.text, row) if len(letters) > 1 else row
        if isinstance(node, syntax.Weight):
            return self.of(inner[0])
        if isinstance(node, syntax.Repeat) and (node.most or node.least) <= _MOST_COPIES:
            return shapes.repeated(self.of(inner[0]), node.least, node.most)
        shape = None if _is_class(part) else self._of_operation(part.kind, inner)
        if shape:
            return shape
        definition = inner[0].span if part.kind == NAMED and inner else None
        text = node.span.text if _is_something(node) else "0"
        return Atom(node.span, text, part.network, definition=definition, source=part, is_list=_is_word_list(part))

    def _of_operation(self, operator: str, operands: Sequence[Written]) -> Shape | None:
        match operator:
            case " " if operands:
                return shapes.with_gaps(list(map(self.of, operands)), [each.node.span for each in operands])
            case "|":
                return shapes.Either(list(map(self.of, operands)))
            case "*" | "+":
                return shapes.repeated(self.of(operands[0]), 1 if operator == "+" else 0, None)
            case "()":
                return shapes.repeated(self.of(operands[0]), 0, 1)
            case "/":
                return shapes.Ignoring(*map(self.of, operands))
            case ":" | ".x.":
                return shapes.Pairing(*map(self.of, operands))
        return None

    def side(self, node: syntax.Node, names: Names) -> Shape:
        """Of a rule, where even a single symbol may have lost its neighbour."""
        shape = self.of(Written(node, names))
        return shape if isinstance(shape, shapes.Row) else shapes.with_gaps([shape], [node.span])


def _is_something(node: syntax.Node) -> bool:
    return bool(node.span.text.strip()) and not (isinstance(node, syntax.Symbol) and not node.name)


def _is_flag(part: Part) -> bool:
    """A word is matched without its flags."""
    if part.kind == NAMED:
        return _is_flag(part.parts[0])
    node = part.node if isinstance(part, Written) else None
    return isinstance(node, syntax.Symbol) and parse_flag(node.name) is not None


def _is_class(part: Part) -> bool:
    """Whether it is written as a set of single symbols."""
    if isinstance(part, Written) and part.kind != NAMED and isinstance(part.node, syntax.Symbol):
        return True
    return part.kind in _ON_CLASSES and all(map(_is_class, part.parts))


def _added_in(part: Part) -> Sequence[Part]:
    """The operands whose members a class has."""
    if part.kind == "-":
        return part.parts[:1]
    return part.parts if part.kind in ("|", "&", NAMED) else []


def _written_in(part: Part) -> Iterator[tuple[str, Span]]:
    if part.kind == NAMED:
        return
    if isinstance(part, Written) and isinstance(part.node, syntax.Symbol):
        yield part.node.name, part.node.span
    for inner in _added_in(part):
        yield from _written_in(inner)


def _is_word_list(part: Part) -> bool:
    """Whether it names a union that is too long to be matched piece by piece."""
    return part.kind == NAMED and part.parts[0].kind == "|" and "lexicon" not in part.kinds and not _is_small(part)


def _is_small(part: Part) -> bool:
    return "lexicon" not in part.kinds and all(count < _MOST_PIECES for count, _ in enumerate(part.within()))
