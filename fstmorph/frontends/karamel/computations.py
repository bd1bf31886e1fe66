"""The operators of `let`."""

from dataclasses import replace
from functools import reduce
from typing import NamedTuple

from fstmorph.algebra.symbols import label_of
from fstmorph.formats.tapes import brackets
from fstmorph.frontends.karamel.checker import Checker, MachineType
from fstmorph.frontends.karamel.syntax import Leaf, Node, Operation
from fstmorph.frontends.karamel.terms import EMPTY, NOTHING, Site, Term, any_of
from fstmorph.frontends.karamel.universe import Place, Universe
from fstmorph.frontends.suggestions import find
from fstmorph.passes.multi_tape import NO_TAPE, on_tape


class Typed(NamedTuple):
    type: MachineType
    term: Term


_REGULAR = {
    "union": "|", "intersect": "&", "difference": "-", "concat": " ", "star": "*", "plus": "+", "optional": "?",
}  # fmt: skip
_ALIASES = {
    "intersection": "intersect", "minus": "difference", "concatenate": "concat", "concatenation": "concat",
    "option": "optional", "negate": "negation", "complement": "negation", "project": "projection",
}  # fmt: skip


class Computations:
    def __init__(self, universe: Universe, checker: Checker) -> None:
        self._universe, self._checker = universe, checker

    def checked(self, node: Node) -> Typed:
        kind, term = self._checked(node)
        return Typed(kind, replace(term, site=Site(node.span, NOTHING)))

    def _checked(self, node: Node) -> Typed:
        if isinstance(node, Leaf):
            return Typed(find("earlier machine", node.span, self._checker.machines), Term("machine", name=node.text))
        assert isinstance(node, Operation)
        checkers = dict.fromkeys(_REGULAR, self._regular) | {
            "negation": self._negation,
            "projection": self._projection,
            "external_product": self._external_product,
            "external_projection": self._external_projection,
        }
        checkers |= {alias: checkers[name] for alias, name in _ALIASES.items()}
        return find("operator", node.span._replace(end=node.span.start + len(node.operator)), checkers)(node)

    def _regular(self, node: Operation) -> Typed:
        operator = _REGULAR[_ALIASES.get(node.operator, node.operator)]
        if operator in "*+?":
            _check_count(node, 1, "one machine")
        operands = [self.checked(operand) for operand in node.operands]
        first = operands[0].type
        for (kind, _), operand in zip(operands, node.operands, strict=True):
            if (kind.is_language, kind.removed) != (first.is_language, first.removed):
                raise operand.span.error(f"this is {_describe(kind)}, but the first operand is {_describe(first)}")
        terms = tuple(operand.term for operand in operands)
        return Typed(
            reduce(MachineType.joined, (operand.type for operand in operands)),
            Term("|", (*terms, EMPTY)) if operator == "?" else Term(operator, terms),
        )

    def _negation(self, node: Operation) -> Typed:
        _check_count(node, 1, "one machine")
        kind, term = self.checked(node.operands[0])
        if kind.is_language:
            everything = self._checker.anything(Place((NO_TAPE,)))
            return Typed(kind._replace(symbols=self._universe.symbols), Term("-", (everything, term)))
        place = Place((*sorted(kind.tapes), *sorted(kind.removed)), len(self._universe.units))
        everything = self._projected(self._checker.anything(place), kind.removed)
        units = kind.units.union(self._universe.units_at(place))
        return Typed(kind._replace(units=units), Term("-", (everything, term)))

    def _projected(self, term: Term, removed: frozenset[str]) -> Term:
        """Without some tapes, and without the brackets of the units that had no others."""
        emptied = (name for name, unit in self._universe.units.items() if unit.tapes <= removed)
        gone = [label_of(bracket) for name in emptied for bracket in brackets(name)]
        gone += (letter for tape in removed for letter in on_tape(tape, self._universe.tapes[tape]))
        return Term("erase", (term,), any_of(gone).letters) if gone else term

    def _tape(self, node: Node, machine: MachineType) -> str:
        find("tape of this machine called", node.span, dict.fromkeys(sorted(machine.tapes)))
        return node.span.text

    def _projection(self, node: Operation) -> Typed:
        _check_count(node, max(2, len(node.operands)), "a machine and the tapes to remove")
        kind, term = self.checked(node.operands[0])
        removed = kind.removed.union(self._tape(operand, kind) for operand in node.operands[1:])
        if not kind.tapes - removed:
            raise node.span.error("this leaves no tape; projection takes the tapes to remove")
        return Typed(kind._replace(tapes=kind.tapes - removed, removed=removed), self._projected(term, removed))

    def _external_product(self, node: Operation) -> Typed:
        _check_count(node, 3, "a machine, a tape and a language")
        relation, language = self.checked(node.operands[0]), self.checked(node.operands[2])
        tape = self._tape(node.operands[1], relation.type)
        if not language.type.is_language:
            raise node.operands[2].span.error("expected a language, which has no units; external_projection gives one")
        return Typed(relation.type, Term("on tape", (relation.term, language.term), tape=tape))

    def _external_projection(self, node: Operation) -> Typed:
        _check_count(node, 2, "a machine and a tape")
        kind, term = self.checked(node.operands[0])
        tape = self._tape(node.operands[1], kind)
        return Typed(MachineType(symbols=self._universe.tapes[tape]), Term("tape", (term,), tape=tape))


def _check_count(node: Operation, count: int, wanted: str) -> None:
    if len(node.operands) != count:
        raise node.span.error(f"{node.operator} takes {wanted}")


def _describe(kind: MachineType) -> str:
    return "a language" if kind.is_language else f"a machine over {', '.join(sorted(kind.tapes))}"
