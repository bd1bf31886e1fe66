"""What a project declares: classes, feature types, tapes and units."""

from collections.abc import Collection
from typing import NamedTuple

from fstmorph.frontends.karamel import syntax
from fstmorph.frontends.karamel.syntax import Compound, Leaf, Node, Operation
from fstmorph.frontends.suggestions import did_you_mean, find


class Place(NamedTuple):
    """Where an expression stands: on one tape, or among the first `units` declared, over some tapes."""

    tapes: tuple[str, ...]
    units: int | None = None

    @property
    def tape(self) -> str:
        """Of a place that holds symbols, and no units."""
        (only,) = self.tapes
        return only


class Component(NamedTuple):
    place: Place
    default: Node | None


class UnitType(NamedTuple):
    name: str
    components: dict[str, Component]
    tapes: frozenset[str]
    body: Node | None


class FeatureType(NamedTuple):
    """A structure is a symbol for its type, one for each feature in order, and `]`. They read as it is written."""

    name: str
    #: Each feature's values, in the order in which they are written.
    domains: dict[str, tuple[str, ...]]

    def symbol(self, feature: str, value: str) -> str:
        is_first = feature == next(iter(self.domains))
        return f"{':' if is_first else ','}{feature}={value}"

    @property
    def symbols(self) -> frozenset[str]:
        values = (self.symbol(feature, value) for feature, domain in self.domains.items() for value in domain)
        return frozenset((f"[{self.name}", *values, "]"))


def has_units(node: Node) -> bool:
    if isinstance(node, Operation):
        return any(map(has_units, node.operands))
    return isinstance(node, Compound) and node.is_unit


class Universe:
    def __init__(self) -> None:
        self.classes: dict[str, frozenset[str]] = {}
        self.feature_types: dict[str, FeatureType] = {}
        self.tapes: dict[str, frozenset[str]] = {}
        self.units: dict[str, UnitType] = {}
        self.abbreviations: dict[str, UnitType] = {}
        self._orders: dict[str, list[str]] = {}
        self._units_at: dict[Place, dict[str, UnitType]] = {}

    @property
    def symbols(self) -> frozenset[str]:
        return frozenset().union(*self.classes.values(), *self.tapes.values())

    def declare(self, declaration: syntax.Declaration) -> None:
        name = declaration.name.text
        if name in self._names_beside(declaration):
            raise declaration.name.error(f"{name} is declared a second time")
        match declaration:
            case syntax.Class():
                self.classes[name] = self.members(declaration.members, is_declaring=True)
                self._orders[name] = self._mentioned(declaration.members)
            case syntax.Tape():
                self.tapes[name] = frozenset()
                self.tapes[name] = self.members(declaration.alphabet, is_declaring=False)
            case syntax.FeatureType():
                self.feature_types[name] = self._feature_type(declaration)
                self.classes[name] = self.feature_types[name].symbols
            case syntax.Unit(body=None):
                self.units[name] = self._unit_type(declaration)
            case syntax.Unit():
                self.abbreviations[name] = self._unit_type(declaration)

    def _names_beside(self, declaration: syntax.Declaration) -> Collection[str]:
        """Those that its own name must differ from."""
        if isinstance(declaration, syntax.Unit):
            return {*self.units, *self.abbreviations}
        return self.tapes if isinstance(declaration, syntax.Tape) else self.classes

    def _feature_type(self, declaration: syntax.FeatureType) -> FeatureType:
        domains: dict[str, tuple[str, ...]] = {}
        for feature, values in declaration.features:
            assert feature and values
            if feature.text in domains:
                raise feature.error(f"the feature {feature.text} comes twice")
            domain = self.members(values, is_declaring=isinstance(values, Operation))
            domains[feature.text] = tuple(value for value in self._mentioned(values) if value in domain)
        return FeatureType(declaration.name.text, domains)

    def members(self, node: Node, is_declaring: bool = True) -> frozenset[str]:
        """A name is a class if there is one. Unless it `is_declaring` symbols, a long name must be known."""
        if isinstance(node, Operation):
            first, *others = (self.members(operand, is_declaring) for operand in node.operands)
            return {"|": first.union, "&": first.intersection, "-": first.difference}[node.operator](*others)
        assert isinstance(node, Leaf)
        if node.kind == "$" or not node.text:
            raise node.span.error("expected a symbol or a class here")
        if node.text in self.classes:
            return self.classes[node.text]
        if not is_declaring and len(node.text) > 2 and node.text not in self.symbols:
            raise node.span.error(f"there is no class or symbol {node.text}{did_you_mean(node.text, self.classes)}")
        return frozenset([node.text])

    def _mentioned(self, node: Node) -> list[str]:
        """The symbols of a set as they are written, with those of each class in its place."""
        if isinstance(node, Operation):
            return list(dict.fromkeys(symbol for operand in node.operands for symbol in self._mentioned(operand)))
        assert isinstance(node, Leaf)
        return self._orders.get(node.text) or sorted(self.classes.get(node.text, [node.text]))

    def _unit_type(self, unit: syntax.Unit) -> UnitType:
        components: dict[str, Component] = {}
        tapes: set[str] = set()
        for name, own, default in unit.components:
            if name.text in components:
                raise name.error(f"the component {name.text} comes twice")
            for tape in own:
                find("tape", tape, self.tapes)
                if tape.text in tapes and not unit.body:
                    raise tape.error(f"the tape {tape.text} is in another component of this unit")
                tapes.add(tape.text)
            holds_units = len(own) > 1 or bool(default and has_units(default))
            place = Place(tuple(tape.text for tape in own), len(self.units) if holds_units else None)
            components[name.text] = Component(place, default)
        return UnitType(unit.name.text, components, frozenset(tapes), unit.body)

    def units_at(self, place: Place) -> dict[str, UnitType]:
        """A unit holds only those declared before it, which keeps the depth finite."""
        if place not in self._units_at:
            earlier = list(self.units.items())[: place.units or 0]
            self._units_at[place] = {name: unit for name, unit in earlier if unit.tapes.issubset(place.tapes)}
        return self._units_at[place]
