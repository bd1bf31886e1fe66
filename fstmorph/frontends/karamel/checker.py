"""Checks the types of an expression, and turns it into a term."""

from collections.abc import Iterator, Mapping
from itertools import count
from typing import NamedTuple

from fstmorph.algebra.symbols import MARKER, label_of
from fstmorph.formats.tapes import brackets
from fstmorph.frontends.karamel.syntax import Compound, Leaf, Node, Operation
from fstmorph.frontends.karamel.terms import EMPTY, Term, any_of
from fstmorph.frontends.karamel.universe import Place, UnitType, Universe, has_units
from fstmorph.frontends.suggestions import did_you_mean, find
from fstmorph.limits import check_nesting
from fstmorph.passes.multi_tape import NO_TAPE, on_tape
from fstmorph.source import Faults, Span, located


class MachineType(NamedTuple):
    """The tapes that a machine has, those projected away, and its units. A language has only `symbols`."""

    tapes: frozenset[str] = frozenset()
    removed: frozenset[str] = frozenset()
    units: frozenset[str] = frozenset()
    symbols: frozenset[str] = frozenset()

    @property
    def is_language(self) -> bool:
        return not self.tapes

    def joined(self, other: "MachineType") -> "MachineType":
        return MachineType(*(mine | theirs for mine, theirs in zip(self, other, strict=True)))


class _Scope(NamedTuple):
    """An abbreviation's arguments, each with the scope of its call, and a prefix that keeps its variables its own."""

    arguments: Mapping[str, tuple[Node | None, "_Scope"]]
    prefix: str = ""
    depth: int = 0


_TOP = _Scope({})


class Checker:
    """`found` gathers the type of all that is checked. Faults go to `faults`, and checking goes on."""

    def __init__(self, universe: Universe, machines: Mapping[str, MachineType], faults: Faults) -> None:
        self._universe, self._machines, self._faults = universe, machines, faults
        self._expansions = count()
        self.found = MachineType()

    def check_declaration(self, unit: UnitType) -> None:
        for component in unit.components.values():
            self._or_anything(component.default, component.place, _TOP)
        if unit.body:
            self._term(unit.body, self.place_for([unit.body]), self._scope_of(unit, {}, _TOP))

    def place_for(self, nodes: list[Node]) -> Place:
        """At the top of a machine: among all the units, or if it has none on no tape yet."""
        names = (leaf.text for node in nodes for leaf in _outer_leaves(node) if leaf.kind == "name")
        if any(map(has_units, nodes)) or any(not self._machines.get(name, MachineType()).is_language for name in names):
            return Place(tuple(self._universe.tapes), len(self._universe.units))
        return Place((NO_TAPE,))

    def term(self, node: Node, place: Place) -> Term:
        return self._term(node, place, _TOP)

    def anything(self, place: Place) -> Term:
        if place.units is None:
            return Term("*", (any_of(on_tape(place.tapes[0], self._alphabet(place))),))
        units = self._universe.units_at(place)
        self.found = self.found.joined(MachineType(units=frozenset(units)))
        each = (
            _unit(name, [self.anything(part.place) for part in unit.components.values()])
            for name, unit in units.items()
        )
        return Term("*", (Term("|", tuple(each)),))

    def _alphabet(self, place: Place) -> frozenset[str]:
        return self._universe.symbols if place.tapes == (NO_TAPE,) else self._universe.tapes[place.tapes[0]]

    def _or_anything(self, node: Node | None, place: Place, scope: _Scope) -> Term:
        return self._term(node, place, scope) if node else self.anything(place)

    def _term(self, node: Node, place: Place, scope: _Scope) -> Term:
        with self._faults.caught(), located(node.span):
            if isinstance(node, Leaf):
                return self._leaf(node, place, scope)
            if isinstance(node, Compound):
                return self._unit(node, place, scope) if node.is_unit else self._structure(node, place, scope)
            if node.operator == "~":
                return self._negation(node.operands[0], place, scope)
            operands = tuple(self._term(operand, place, scope) for operand in node.operands)
            return Term("|", (*operands, EMPTY)) if node.operator == "?" else Term(node.operator, operands)
        return EMPTY

    def _negation(self, operand: Node, place: Place, scope: _Scope) -> Term:
        """At the top of a machine, the universe is the units over the tapes that the operand has."""
        before, self.found = self.found, MachineType()
        term = self._term(operand, place, scope)
        if place.units == len(self._universe.units) and self.found.tapes:
            place = place._replace(tapes=tuple(self.found.tapes))
        everything = self.anything(place)
        self.found = self.found.joined(before)
        return Term("-", (everything, term))

    def _leaf(self, leaf: Leaf, place: Place, scope: _Scope) -> Term:
        if leaf.kind == "#":
            return any_of([MARKER])
        if leaf.kind == "@":
            argument, outer = find("parameter", leaf.span._replace(start=leaf.span.start + 1), scope.arguments)
            return self._or_anything(argument, place, outer)
        if not leaf.text:
            return EMPTY
        is_class = leaf.kind == "name" and leaf.text in self._universe.classes
        if leaf.kind == "name" and not is_class and leaf.text in self._machines:
            return self._machine(leaf, place)
        tape = self._tape_for(leaf, place)
        if leaf.kind == "$":
            values = sorted(self._alphabet(place))
            self._note_symbols(place, frozenset(values))
            return Term(
                "variable", letters=dict(zip(values, on_tape(tape, values), strict=True)), name=scope.prefix + leaf.text
            )
        symbols = self._universe.classes[leaf.text] if is_class else frozenset([leaf.text])
        if not is_class and leaf.kind == "name" and leaf.text not in self._universe.symbols:
            hint = did_you_mean(leaf.text, (*self._universe.classes, *self._machines))
            raise leaf.span.error(f"there is no class, symbol or earlier machine {leaf.text}{hint}")
        self._check_symbols(symbols, place, leaf.span)
        return any_of(on_tape(tape, symbols))

    def _tape_for(self, node: Node, place: Place) -> str:
        if place.units is not None:
            hint = did_you_mean(node.text, self._machines) if isinstance(node, Leaf) and node.kind == "name" else ""
            raise node.span.error(f"expected a unit, since this is on the tapes {', '.join(place.tapes)}{hint}")
        return place.tapes[0]

    def _note_symbols(self, place: Place, symbols: frozenset[str]) -> None:
        if place.tapes == (NO_TAPE,):
            self.found = self.found.joined(MachineType(symbols=symbols))

    def _check_symbols(self, symbols: frozenset[str], place: Place, span: Span) -> None:
        self._note_symbols(place, symbols)
        if strays := sorted(symbols - self._alphabet(place)):
            where = f"the tape {place.tapes[0]}" if place.tapes[0] else "any tape"
            whole = "" if span.text.strip("<>") == strays[0] else f", which {span.text[:40]} has,"
            raise span.error(f"the symbol '{strays[0]}'{whole} is not on {where}")

    def _machine(self, leaf: Leaf, place: Place) -> Term:
        machine = self._machines[leaf.text]
        if machine.is_language:
            tape = self._tape_for(leaf, place)
            self._check_symbols(machine.symbols, place, leaf.span)
            return Term("machine", name=leaf.text, tape=tape)
        if machine.removed:
            raise leaf.span.error(f"{leaf.text} has had tapes projected away, so only a let can use it")
        self._check_units(machine.units, place, leaf.span)
        self.found = self.found.joined(machine)
        return Term("machine", name=leaf.text)

    def _check_units(self, names: frozenset[str], place: Place, span: Span) -> None:
        for name in sorted(names - self._universe.units_at(place).keys()):
            if place.units is None:
                raise span.error(f"expected symbols of the tape {place.tapes[0]}, found the unit {name}")
            if strays := sorted(self._universe.units[name].tapes.difference(place.tapes)):
                raise span.error(f"the unit {name} has the tape {strays[0]}, which this component lacks")
            raise span.error(f"{name} cannot stand here: a unit holds only units that are declared before it")

    def _unit(self, node: Compound, place: Place, scope: _Scope) -> Term:
        unit = find("unit", node.type, self._universe.units | self._universe.abbreviations)
        given = self._components(node, unit)
        if unit.body:
            check_nesting(scope.depth * 10)
            for name, argument in given.items():
                self._term(argument, unit.components[name].place, scope)
            return self._term(unit.body, place, self._scope_of(unit, given, scope))
        self._check_units(frozenset([node.type.text]), place, node.type)
        self.found = self.found.joined(MachineType(unit.tapes, units=frozenset([node.type.text])))
        parts = [
            self._term(given[name], part.place, scope)
            if name in given
            else self._or_anything(part.default, part.place, self._own_scope({}, scope))
            for name, part in unit.components.items()
        ]
        return _unit(node.type.text, parts)

    def _own_scope(self, arguments: Mapping[str, tuple[Node | None, _Scope]], caller: _Scope) -> _Scope:
        return _Scope(arguments, f"{next(self._expansions)}.", caller.depth + 1)

    def _scope_of(self, unit: UnitType, given: Mapping[str, Node], caller: _Scope) -> _Scope:
        defaults = {name: (part.default, self._own_scope({}, caller)) for name, part in unit.components.items()}
        return self._own_scope(defaults | {name: (node, caller) for name, node in given.items()}, caller)

    def _components(self, node: Compound, unit: UnitType) -> dict[str, Node]:
        """A component may also go by the name of the units that it holds, as in the paper's {num:seg=...}."""
        names = {name: name for name in unit.components}
        for name, part in unit.components.items():
            names = dict.fromkeys(self._universe.units_at(part.place), name) | names
        given: dict[str, Node] = {}
        for position, (label, value) in enumerate(node.arguments):
            if not label and position >= len(unit.components):
                raise (value or node).span.error(
                    f"{node.type.text} has only the components {', '.join(unit.components)}"
                )
            name = (
                find(f"component of {node.type.text} called", label, names)
                if label
                else list(unit.components)[position]
            )
            if value and given.setdefault(name, value) is not value:
                raise (label or value.span).error(f"the component {name} is given twice")
        return given

    def _structure(self, node: Compound, place: Place, scope: _Scope) -> Term:
        kind, tape = find("feature type", node.type, self._universe.feature_types), self._tape_for(node, place)
        if not kind.symbols <= self._alphabet(place):
            raise node.type.error(f"the type {kind.name} is not on the tape {tape}")
        self._note_symbols(place, kind.symbols)
        given: dict[str, Node] = {}
        for label, value in node.arguments:
            assert label and value
            find(f"feature of {kind.name} called", label, kind.domains)
            if given.setdefault(label.text, value) is not value:
                raise label.error(f"the feature {label.text} is given twice")
        parts = []
        for feature, domain in kind.domains.items():
            letters = dict(zip(domain, on_tape(tape, (kind.symbol(feature, value) for value in domain)), strict=True))
            parts.append(
                self._value(given[feature], feature, letters, scope) if feature in given else any_of(letters.values())
            )
        return Term(" ", (any_of(on_tape(tape, [f"[{kind.name}"])), *parts, any_of(on_tape(tape, "]"))))

    def _value(self, node: Node, feature: str, letters: dict[str, int], scope: _Scope) -> Term:
        if isinstance(node, Operation):
            return Term(
                node.operator, tuple(self._value(operand, feature, letters, scope) for operand in node.operands)
            )
        assert isinstance(node, Leaf)
        if node.kind == "$":
            return Term("variable", letters=letters, name=scope.prefix + node.text)
        values = {node.text} if node.text in letters else self._universe.members(node)
        if strays := sorted(values - letters.keys()):
            hint = did_you_mean(strays[0], letters) or f"; expected one of {', '.join(sorted(letters)[:12])}"
            raise node.span.error(f"{strays[0]} is no value of the feature {feature}{hint}")
        return any_of(letters[value] for value in values)


def _unit(name: str, components: list[Term]) -> Term:
    opener, between, closer = (any_of([label_of(bracket)]) for bracket in brackets(name))
    return Term(" ", (opener, *[part for each in components for part in (between, each)][1:], closer))


def _outer_leaves(node: Node) -> Iterator[Leaf]:
    if isinstance(node, Leaf):
        yield node
    elif isinstance(node, Operation):
        for operand in node.operands:
            yield from _outer_leaves(operand)
