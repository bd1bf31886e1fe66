"""Compiles a Karamel project. All of it is checked before any automaton is built."""

from collections.abc import Iterator, Mapping
from functools import partial

from fstmorph.algebra import automata
from fstmorph.algebra.network import Network
from fstmorph.algebra.symbols import MARKER, label_of, name_of
from fstmorph.errors import FstmorphError
from fstmorph.formats.tapes import metadata_of
from fstmorph.frontends.context import Context, Step
from fstmorph.frontends.karamel import syntax
from fstmorph.frontends.karamel.checker import Checker, MachineType
from fstmorph.frontends.karamel.computations import Computations, Machines, Plan
from fstmorph.frontends.karamel.parser import parse
from fstmorph.frontends.karamel.terms import Evaluator, Term, domains_of
from fstmorph.frontends.karamel.universe import Universe
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.graph._graph import Graph
from fstmorph.passes.multi_tape import letters_of, machine
from fstmorph.passes.restriction import generalized_restriction
from fstmorph.source import Faults, Source, Span


def compile_karamel(source: Source, context: Context) -> Network:
    """The last machine, or the one that the options name."""
    project = parse(source)
    universe, plans = _check(project)
    if not plans:
        raise source.span(len(source.text.rstrip())).error("expected a regexp, gr_rule or let, but the text ends")
    if (chosen := context.options.machine or list(plans)[-1]) not in plans:
        raise FstmorphError(
            f"{source.name} has no machine {chosen}{did_you_mean(chosen, plans)}; it has {', '.join(plans)}"
        )
    declarations = _without(source.text, [each.span for each in project.machines])
    built: dict[str, Network] = {}
    for definition in project.machines:
        plan = plans[name := definition.name.text]
        step = Step(
            "machine",
            name,
            [definition.span],
            [definition.kind, declarations, *(built[used] for used in sorted(plan.uses))],
        )
        built[name] = context.run(step, partial(_build, definition, plan, built, context))
    if MARKER in letters_of(built[chosen].graph):
        raise next(each.name for each in project.machines if each.name.text == chosen).error(
            f"{chosen} has a #, so it is only a part of a gr_rule"
        )
    return _finished(built[chosen].graph, plans[chosen].type, universe)


def _without(text: str, spans: list[Span]) -> str:
    edges = [0, *(edge for span in spans for edge in (span.start, span.end)), len(text)]
    return "".join(text[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True))


def _build(definition: syntax.Machine, plan: Plan, built: Mapping[str, Network], context: Context) -> Network:
    graph = plan.build({name: built[name].graph for name in plan.uses})
    if automata.is_empty(graph):
        context.warn(f"{definition.name.text} is empty: it accepts nothing", definition.name, "empty-machine")
    return machine(graph)


def _finished(graph: Graph, kind: MachineType, universe: Universe) -> Network:
    """A language is an ordinary network."""
    if kind.is_language:
        plain = {letter: label_of(name_of(letter)[1:]) for letter in letters_of(graph)}
        return machine(automata.optimize(graph.relabel({(old, old): [(new, new)] for old, new in plain.items()})))
    units = {
        name: {
            component: [tape for tape in part.place.tapes if tape in kind.tapes]
            for component, part in unit.components.items()
        }
        for name, unit in universe.units.items()
        if name in kind.units
    }
    return machine(graph, metadata_of([tape for tape in universe.tapes if tape in kind.tapes], units))


def _check(project: syntax.Project) -> tuple[Universe, dict[str, Plan]]:
    faults, universe = Faults(), Universe()
    for declaration in project.declarations:
        with faults.caught():
            universe.declare(declaration)
    faults.raise_if_any()
    for unit in (*universe.units.values(), *universe.abbreviations.values()):
        Checker(universe, {}, faults).check_declaration(unit)
    faults.raise_if_any()
    types: dict[str, MachineType] = {}
    plans: dict[str, Plan] = {}
    for definition in project.machines:
        name = definition.name.text
        with faults.caught():
            if name in types:
                raise definition.name.error(f"the machine {name} is defined a second time")
            if definition.kind == "let":
                plans[name] = Computations(universe, types).plan(definition.parts[0])
            else:
                plans[name] = _plan(definition, Checker(universe, types, faults))
        types[name] = plans[name].type if name in plans else MachineType(frozenset(universe.tapes))
    faults.raise_if_any()
    return universe, plans


def _plan(definition: syntax.Machine, checker: Checker) -> Plan:
    place = checker.place_for(list(definition.parts))
    terms = [checker.term(part, place) for part in definition.parts]
    scopes = [terms[:1], terms[1:]] if definition.kind == "gr_rule" else [[term] for term in terms]
    for name in (name for scope in scopes for name, domain in domains_of(*scope).items() if not domain):
        raise definition.name.error(f"no symbol fits every place where ${name.rpartition('.')[2]} stands")
    uses = frozenset(leaf.name for term in terms for leaf in term.leaves() if leaf.operator == "machine")
    return Plan(checker.found, uses, partial(_rule if definition.kind == "gr_rule" else _union, terms))


def _graphs(terms: list[Term], machines: Machines) -> Iterator[Graph]:
    return (Evaluator(machines, domains_of(term)).graph(term, {}) for term in terms)


def _union(terms: list[Term], machines: Machines) -> Graph:
    return automata.union(*_graphs(terms, machines))


def _rule(terms: list[Term], machines: Machines) -> Graph:
    """A variable on both sides of the arrow has the same value on both, whichever that is."""
    (allowed,), (_, before, after) = _graphs(terms[:1], machines), terms
    evaluator = Evaluator(machines, domains_of(before, after))
    for values in evaluator.valuations(before.variables & after.variables):
        allowed = generalized_restriction(allowed, evaluator.graph(before, values), [evaluator.graph(after, values)])
    return allowed
