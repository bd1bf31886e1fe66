"""Checks a whole Karamel project, and gives each of its machines as a term."""

from typing import NamedTuple

from fstmorph.frontends.karamel import syntax
from fstmorph.frontends.karamel.checker import Checker, MachineType
from fstmorph.frontends.karamel.computations import Computations
from fstmorph.frontends.karamel.terms import Term, domains_of
from fstmorph.frontends.karamel.universe import Universe
from fstmorph.source import Faults, Span


class Definition(NamedTuple):
    """A regexp's term is the union of its expressions."""

    syntax: syntax.Machine
    type: MachineType
    term: Term


class Checked(NamedTuple):
    """The definitions are in their order, so each uses only earlier ones. `domains` has every variable's values."""

    universe: Universe
    definitions: dict[str, Definition]
    domains: dict[str, set[str]]

    def owner_of(self, span: Span) -> str:
        """The machine whose definition has the span, if any does."""
        machines = (definition.syntax for definition in self.definitions.values())
        return next((each.name.text for each in machines if each.span.start <= span.start < each.span.end), "")

    def needed_by(self, name: str) -> list[str]:
        """In their order, with the machine itself last."""
        needed = {name}
        for each in reversed(self.definitions):
            if each in needed:
                needed |= self.definitions[each].term.machines
        return [each for each in self.definitions if each in needed]


def check(project: syntax.Project) -> Checked:
    faults, universe = Faults(), Universe()
    for declaration in project.declarations:
        with faults.caught():
            universe.declare(declaration)
    faults.raise_if_any()
    checker = Checker(universe, faults)
    for unit in (*universe.units.values(), *universe.abbreviations.values()):
        checker.check_declaration(unit)
    faults.raise_if_any()
    checked = Checked(universe, {}, {})
    for machine in project.machines:
        name = machine.name.text
        kind = MachineType(frozenset(universe.tapes))
        with faults.caught():
            if name in checker.machines:
                raise machine.name.error(f"the machine {name} is defined a second time")
            if machine.kind == "let":
                kind, term = Computations(universe, checker).checked(machine.parts[0])
            else:
                kind, term = _expressions(machine, checker, checked.domains)
            checked.definitions[name] = Definition(machine, kind, term)
        checker.define(name, kind)
    faults.raise_if_any()
    return checked


def _expressions(machine: syntax.Machine, checker: Checker, domains: dict[str, set[str]]) -> tuple[MachineType, Term]:
    """Each expression has variables of its own, but the two sides of a rule share theirs."""
    is_rule = machine.kind == "gr_rule"
    scopes = [machine.parts[:1], machine.parts[1:]] if is_rule else [(part,) for part in machine.parts]
    kind, terms = checker.expressions(scopes)
    own = domains_of(*terms)
    for name, domain in own.items():
        if not domain:
            raise machine.name.error(f"no symbol fits every place where ${name.rpartition('.')[2]} stands")
    domains |= own
    return kind, Term("rule" if is_rule else "|", tuple(terms))
