"""What a project declares: classes, feature types, tapes and units."""

from typing import NamedTuple

from fstmorph.frontends.karamel import syntax
from fstmorph.frontends.karamel.syntax import Leaf, Node, Operation
from fstmorph.frontends.suggestions import did_you_mean, find


class Place(NamedTuple):
    """Where an expression stands: on one tape, or among the first `units` declared, over some tapes."""

    tapes: tuple[str, ...]
    units: int | None = None


class Component(NamedTuple):
    place: Place
    default: Node | None


class UnitType(NamedTuple):
    components: dict[str, Component]
    tapes: frozenset[str]
    body: Node | None


class FeatureType(NamedTuple):
    """A structure is a symbol for its type, one for each feature in order, and `]`. They read as it is written."""

    name: str
    #: Each feature's values, in the order in which they are written.
    domains: dict[str, tuple[str, ...]]

    def symbol(self, feature: str, value: str) -> str:
        return f"{':' if feature == next(iter(self.domains)) else ','}{feature}={value}"

    @property
    def symbols(self) -> frozenset[str]:
        values = (self.symbol(feature, value) for feature, domain in self.domains.items() for value in domain)
        return frozenset((f"[{self.name}", *values, "]"))


def has_units(node: Node) -> bool:
    return any(map(has_units, node.operands)) if isinstance(node, Operation) else getattr(node, "is_unit", False)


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

    def declare(self, declaration: syntax.Class | syntax.Tape | syntax.FeatureType | syntax.Unit) -> None:
        name = declaration.name.text
        is_unit, is_tape = isinstance(declaration, syntax.Unit), isinstance(declaration, syntax.Tape)
        if name in ({*self.units, *self.abbreviations} if is_unit else self.tapes if is_tape else self.classes):
            raise declaration.name.error(f"{name} is declared a second time")
        match declaration:
            case syntax.Class():
                self.classes[name] = self.members(declaration.members, is_declaring=True)
                self._orders[name] = self._mentioned(declaration.members)
            case syntax.Tape():
                self.tapes[name] = frozenset()
                self.tapes[name] = self.members(declaration.alphabet, is_declaring=False)
            case syntax.FeatureType():
                domains: dict[str, tuple[str, ...]] = {}
                for feature, values in declaration.features:
                    assert feature and values
                    if feature.text in domains:
                        raise feature.error(f"the feature {feature.text} comes twice")
                    domain = self.members(values, is_declaring=isinstance(values, Operation))
                    domains[feature.text] = tuple(filter(domain.__contains__, self._mentioned(values)))
                self.feature_types[name] = FeatureType(name, domains)
                self.classes[name] = self.feature_types[name].symbols
            case syntax.Unit():
                (self.abbreviations if declaration.body else self.units)[name] = self._unit_type(declaration)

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
        return UnitType(components, frozenset(tapes), unit.body)

    def units_at(self, place: Place) -> dict[str, UnitType]:
        """A unit holds only those declared before it, which keeps the depth finite."""
        if place not in self._units_at:
            earlier = list(self.units.items())[: place.units or 0]
            self._units_at[place] = {name: unit for name, unit in earlier if unit.tapes.issubset(place.tapes)}
        return self._units_at[place]
