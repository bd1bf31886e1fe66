"""Checks the types of an expression, and turns it into a term."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import count
from typing import NamedTuple

from fstmorph.algebra.symbols import MARKER, label_of
from fstmorph.errors import FstmorphError
from fstmorph.formats.tapes import brackets
from fstmorph.frontends.karamel.syntax import Compound, Leaf, Node, Operation, parts_of
from fstmorph.frontends.karamel.terms import EMPTY, Site, Term, any_of
from fstmorph.frontends.karamel.universe import FeatureType, Place, UnitType, Universe, has_units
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


_UNTYPED = MachineType()
#: An abbreviation within another counts for so many brackets against the limit on nesting.
_BRACKETS_PER_ABBREVIATION = 10


@dataclass(eq=False)
class _Scope:
    """An abbreviation's arguments, each with the scope of its call, and a prefix that keeps its variables its own."""

    arguments: Mapping[str, tuple[Node | None, "_Scope"]]
    prefix: str
    depth: int = 0
    #: The abbreviations in whose bodies it lies, outermost first.
    expanding: tuple[str, ...] = ()


class _Feature(NamedTuple):
    """The letter of each of its values on one tape."""

    letters: dict[str, int]
    any_value: Term


class Checker:
    """Faults go to `faults`, and checking goes on.

    A piece of text that gives no variable is checked once for each place, and its term is then shared.
    """

    def __init__(self, universe: Universe, faults: Faults) -> None:
        self._universe, self._faults, self._symbols = universe, faults, universe.symbols
        self.machines: dict[str, MachineType] = {}
        self._among_all_units = Place(tuple(universe.tapes), len(universe.units))
        self._expansions = count()
        #: The type of all that has been checked of the expression in hand.
        self._found = _UNTYPED
        self._known: dict[tuple[int, Place, _Scope | None], tuple[Term, MachineType]] = {}
        self._has_parameters: dict[int, bool] = {}
        self._fillers: dict[Place, Term] = {}
        self._layouts: dict[tuple[str, str], dict[str, _Feature]] = {}

    def define(self, name: str, kind: MachineType) -> None:
        self.machines[name] = kind
        if name in self._symbols:  # from here on <name> is the machine
            self._known.clear()

    def check_declaration(self, unit: UnitType) -> None:
        top = self._top_scope()
        for component in unit.components.values():
            self._or_anything(component.default, component.place, top)
        if unit.body:
            holders = {name for name, part in unit.components.items() if part.place.units is not None}
            passes_units = any(leaf.kind == "@" and leaf.text in holders for leaf in _outer_leaves(unit.body))
            place = self._among_all_units if passes_units else self._place_for([unit.body])
            self._term(unit.body, place, self._scope_of(unit, {}, top))

    def expressions(self, groups: Sequence[Sequence[Node]]) -> tuple[MachineType, list[Term]]:
        """Those of one machine. The nodes of a group share their variables."""
        place = self._place_for([node for group in groups for node in group])
        self._found = _UNTYPED
        terms: list[Term] = []
        for group in groups:
            scope = self._top_scope()
            terms += (self._term(node, place, scope) for node in group)
        return self._found, terms

    def _top_scope(self) -> _Scope:
        return _Scope({}, f"{next(self._expansions)}.")

    def _place_for(self, nodes: list[Node]) -> Place:
        """At the top of a machine: among all the units, or if it has none on no tape yet."""
        names = (leaf.text for node in nodes for leaf in _outer_leaves(node) if leaf.kind == "name")
        if any(map(has_units, nodes)) or any(not self.machines.get(name, _UNTYPED).is_language for name in names):
            return self._among_all_units
        return Place((NO_TAPE,))

    def _note(self, kind: MachineType) -> None:
        if self._found is _UNTYPED:
            self._found = kind
        elif kind is not _UNTYPED and kind != self._found:
            self._found = self._found.joined(kind)

    def anything(self, place: Place) -> Term:
        if place.units is not None:
            self._note(MachineType(units=frozenset(self._universe.units_at(place))))
        return Term("*", (self._filler(place),))

    def _filler(self, place: Place) -> Term:
        """Any one symbol or unit."""
        if place not in self._fillers:
            if place.units is None:
                filler = any_of(on_tape(place.tape, self._alphabet(place)))
            else:
                units = (
                    _unit(name, [Term("*", (self._filler(part.place),)) for part in unit.components.values()])
                    for name, unit in self._universe.units_at(place).items()
                )
                filler = Term("|", tuple(units), is_shared=True)
            self._fillers[place] = filler
        return self._fillers[place]

    def _alphabet(self, place: Place) -> frozenset[str]:
        return self._symbols if place.tapes == (NO_TAPE,) else self._universe.tapes[place.tape]

    def _or_anything(self, node: Node | None, place: Place, scope: _Scope) -> Term:
        return self._term(node, place, scope) if node else self.anything(place)

    def _depends_on_scope(self, node: Node) -> bool:
        if id(node) not in self._has_parameters:
            is_parameter = isinstance(node, Leaf) and node.kind == "@"
            self._has_parameters[id(node)] = is_parameter or any(map(self._depends_on_scope, parts_of(node)))
        return self._has_parameters[id(node)]

    def _term(self, node: Node, place: Place, scope: _Scope) -> Term:
        key = (id(node), place, scope if self._depends_on_scope(node) else None)
        if key in self._known:
            term, kind = self._known[key]
            term.is_shared = True
            self._note(kind)
            return term
        before, self._found = self._found, _UNTYPED
        term = EMPTY
        try:
            term = self._new_term(node, place, scope)
        except (FstmorphError, MemoryError):
            # Entering these for every node would take a fifth of the time.
            with self._faults.caught(), located(node.span):
                raise
        if not (isinstance(node, Leaf) and node.kind == "@"):
            term = _at(Site(node.span, self._filler(place)), term)
        if not term.variables:
            self._known[key] = term, self._found
        self._note(before)
        return term

    def _new_term(self, node: Node, place: Place, scope: _Scope) -> Term:
        if isinstance(node, Leaf):
            return self._leaf(node, place, scope)
        if isinstance(node, Compound):
            return self._unit(node, place, scope) if node.is_unit else self._structure(node, place, scope)
        operands = tuple(self._term(operand, place, scope) for operand in node.operands)
        if node.operator == "~":
            # At the top of a machine, the universe is the units over the tapes that the operand has.
            if place.units == len(self._universe.units) and self._found.tapes:
                place = place._replace(tapes=tuple(sorted(self._found.tapes)))
            return Term("-", (self.anything(place), *operands))
        return Term("|", (*operands, EMPTY)) if node.operator == "?" else Term(node.operator, operands)

    def _leaf(self, leaf: Leaf, place: Place, scope: _Scope) -> Term:
        if leaf.kind == "#":
            return any_of([MARKER])
        if leaf.kind == "::":
            return Term("weight", weight=float(leaf.text))
        if leaf.kind == "@":
            argument, outer = find("parameter", leaf.span._replace(start=leaf.span.start + 1), scope.arguments)
            return self._or_anything(argument, place, outer)
        if not leaf.text:
            return EMPTY
        is_class = leaf.kind == "name" and leaf.text in self._universe.classes
        if leaf.kind == "name" and not is_class and leaf.text in self.machines:
            return self._machine(leaf, place)
        tape = self._tape_for(leaf, place)
        if leaf.kind == "$":
            values = sorted(self._alphabet(place))
            self._note_symbols(place, frozenset(values))
            return Term(
                "variable", letters=dict(zip(values, on_tape(tape, values), strict=True)), name=scope.prefix + leaf.text
            )
        symbols = self._universe.classes[leaf.text] if is_class else frozenset([leaf.text])
        if not is_class and leaf.kind == "name" and leaf.text not in self._symbols:
            hint = did_you_mean(leaf.text, (*self._universe.classes, *self.machines))
            raise leaf.span.error(f"there is no class, symbol or earlier machine {leaf.text}{hint}")
        self._check_symbols(symbols, place, leaf.span)
        return any_of(on_tape(tape, symbols))

    def _tape_for(self, node: Node, place: Place) -> str:
        if place.units is not None:
            hint = did_you_mean(node.text, self.machines) if isinstance(node, Leaf) and node.kind == "name" else ""
            raise node.span.error(f"expected a unit, since this is on the tapes {', '.join(place.tapes)}{hint}")
        return place.tape

    def _note_symbols(self, place: Place, symbols: frozenset[str]) -> None:
        if place.tapes == (NO_TAPE,):
            self._note(MachineType(symbols=symbols))

    def _check_symbols(self, symbols: frozenset[str], place: Place, span: Span) -> None:
        self._note_symbols(place, symbols)
        if strays := sorted(symbols - self._alphabet(place)):
            where = "any tape" if place.tape == NO_TAPE else f"the tape {place.tape}"
            whole = "" if span.text.strip("<>") == strays[0] else f", which {span.text[:40]} has,"
            raise span.error(f"the symbol '{strays[0]}'{whole} is not on {where}")

    def _machine(self, leaf: Leaf, place: Place) -> Term:
        machine = self.machines[leaf.text]
        if machine.is_language:
            tape = self._tape_for(leaf, place)
            self._check_symbols(machine.symbols, place, leaf.span)
            return Term("machine", name=leaf.text, tape=tape)
        if machine.removed:
            raise leaf.span.error(f"{leaf.text} has had tapes projected away, so only a let can use it")
        self._check_units(machine.units, place, leaf.span)
        self._note(machine)
        return Term("machine", name=leaf.text)

    def _check_units(self, names: frozenset[str], place: Place, span: Span) -> None:
        for name in sorted(names - self._universe.units_at(place).keys()):
            if place.units is None:
                raise span.error(f"expected symbols of the tape {place.tape}, found the unit {name}")
            if strays := sorted(self._universe.units[name].tapes.difference(place.tapes)):
                raise span.error(f"the unit {name} has the tape {strays[0]}, which this component lacks")
            raise span.error(f"{name} cannot stand here: a unit holds only units that are declared before it")

    def _unit(self, node: Compound, place: Place, scope: _Scope) -> Term:
        unit = find("unit", node.type, self._universe.units | self._universe.abbreviations)
        given = self._components(node, unit)
        if unit.body:
            _check_expansion(node.type, scope)
            for name, argument in given.items():
                self._term(argument, unit.components[name].place, scope)
            return Term(" ", (self._term(unit.body, place, self._scope_of(unit, given, scope)),))
        self._check_units(frozenset([node.type.text]), place, node.type)
        self._note(MachineType(unit.tapes, units=frozenset([node.type.text])))
        parts = [
            self._term(given[name], part.place, scope)
            if name in given
            else self._or_anything(part.default, part.place, self._own_scope({}, scope))
            for name, part in unit.components.items()
        ]
        return _unit(node.type.text, parts)

    def _own_scope(self, arguments: Mapping[str, tuple[Node | None, _Scope]], caller: _Scope) -> _Scope:
        return _Scope(arguments, f"{next(self._expansions)}.", caller.depth + 1, caller.expanding)

    def _scope_of(self, unit: UnitType, given: Mapping[str, Node], caller: _Scope) -> _Scope:
        defaults = {name: (part.default, self._own_scope({}, caller)) for name, part in unit.components.items()}
        scope = self._own_scope(defaults | {name: (node, caller) for name, node in given.items()}, caller)
        scope.expanding += (unit.name,)
        return scope

    def _components(self, node: Compound, unit: UnitType) -> dict[str, Node]:
        order = list(unit.components)
        given: dict[str, Node] = {}
        for position, (label, value) in enumerate(node.arguments):
            if label:
                name = self._component_called(label, unit)
            elif position < len(order):
                name = order[position]
            else:
                raise (value or node).span.error(f"{unit.name} has only the components {', '.join(order)}")
            if value and name in given:
                raise (label or value.span).error(f"the component {name} is given twice")
            if value:
                given[name] = value
        return given

    def _component_called(self, label: Span, unit: UnitType) -> str:
        """A component may also go by the name of the units that it holds, as in the paper's {num:seg=...}."""
        if label.text in unit.components:
            return label.text
        names = {name: name for name in unit.components}
        for name, part in unit.components.items():
            names = dict.fromkeys(self._universe.units_at(part.place), name) | names
        return find(f"component of {unit.name} called", label, names)

    def _structure(self, node: Compound, place: Place, scope: _Scope) -> Term:
        kind, tape = find("feature type", node.type, self._universe.feature_types), self._tape_for(node, place)
        symbols = self._universe.classes[kind.name]
        if not symbols <= self._alphabet(place):
            raise node.type.error(f"the type {kind.name} is not on the tape {tape}")
        self._note_symbols(place, symbols)
        given: dict[str, Node] = {}
        for label, value in node.arguments:
            assert label and value
            find(f"feature of {kind.name} called", label, kind.domains)
            if label.text in given:
                raise label.error(f"the feature {label.text} is given twice")
            given[label.text] = value
        parts = []
        for feature, (letters, any_value) in self._features(kind, tape).items():
            if feature in given:
                chosen = self._value(given[feature], feature, letters, scope)
                parts.append(_at(Site(given[feature].span, any_value, is_value=True), chosen))
            else:
                parts.append(any_value)
        return Term(" ", (any_of(on_tape(tape, [f"[{kind.name}"])), *parts, any_of(on_tape(tape, "]"))))

    def _features(self, kind: FeatureType, tape: str) -> dict[str, _Feature]:
        if (kind.name, tape) not in self._layouts:
            layout = {}
            for feature, domain in kind.domains.items():
                letters = on_tape(tape, (kind.symbol(feature, value) for value in domain))
                layout[feature] = _Feature(dict(zip(domain, letters, strict=True)), any_of(letters))
            self._layouts[kind.name, tape] = layout
        return self._layouts[kind.name, tape]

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


def _check_expansion(abbreviation: Span, scope: _Scope) -> None:
    name = abbreviation.text
    if name in scope.expanding:
        between = scope.expanding[scope.expanding.index(name) + 1 :]
        way = f", by way of {' and '.join(between)}" if between else ""
        raise abbreviation.error(f"the abbreviation {name} uses itself{way}")
    check_nesting(scope.depth * _BRACKETS_PER_ABBREVIATION)


def _at(site: Site, term: Term) -> Term:
    """Of a term that is new, or else EMPTY."""
    if term is EMPTY:
        return Term(" ", site=site)
    term.site = site
    return term


@cache
def _brackets(unit: str) -> list[Term]:
    return [any_of([label_of(bracket)]) for bracket in brackets(unit)]


def _unit(name: str, components: list[Term]) -> Term:
    opener, between, closer = _brackets(name)
    parts = [opener, components[0]]
    for component in components[1:]:
        parts += (between, component)
    return Term(" ", (*parts, closer))


def _outer_leaves(node: Node) -> Iterator[Leaf]:
    if isinstance(node, Leaf):
        yield node
    elif isinstance(node, Operation):
        for operand in node.operands:
            yield from _outer_leaves(operand)
