"""Turns an expression into the shapes that a word can be matched against, and into the classes that it defines."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from fstmorph.algebra.network import of_words
from fstmorph.algebra.symbols import name_of, word_of
from fstmorph.frontends.regex import syntax
from fstmorph.inspection import shapes
from fstmorph.inspection.classes import Home, SymbolClass, home_of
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
        everything = filter(None, map(self._class_of, self._definitions))
        return home_of(shown(trail.found), self._named_in(slip.source), everything)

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
        if part.kind == NAMED and inner and not _is_class(part) and _is_small(part):
            return shapes.Named(node.span, node.span.text, self.of(inner[0]), definition=inner[0].span)
        if isinstance(node, syntax.Letters) and node.text:
            letters = [Atom(node.span, letter, of_words([word_of(letter)])) for letter in node.text]
            return shapes.with_gaps(letters, [node.span] * len(letters))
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
