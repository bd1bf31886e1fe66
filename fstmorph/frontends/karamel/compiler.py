"""Compiles a Karamel project. All of it is checked, and only what the chosen machine needs is built.

A machine's step goes by its checked term, so an edit to a declaration rebuilds just the machines that it changes.
"""

from collections.abc import Callable
from functools import cache, cached_property, partial
from typing import Any, NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.network import Network
from fstmorph.algebra.symbols import MARKER, label_of
from fstmorph.errors import FstmorphError
from fstmorph.formats.tapes import metadata_of
from fstmorph.frontends.context import Context, Origin, Step, is_silenced
from fstmorph.frontends.karamel.checker import MachineType
from fstmorph.frontends.karamel.comments import code_lines
from fstmorph.frontends.karamel.evaluator import Evaluator
from fstmorph.frontends.karamel.parser import parse
from fstmorph.frontends.karamel.project import Checked, Definition, check
from fstmorph.frontends.karamel.terms import Fingerprints
from fstmorph.frontends.karamel.universe import Universe
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.graph._graph import Graph
from fstmorph.passes.multi_tape import letters_of, machine, symbol_of
from fstmorph.source import Source


class CompiledProject(NamedTuple):
    """What `explain` and `check` look into. `graph_of` builds any machine that the chosen one needs."""

    project: Checked
    chosen: str
    graph_of: Callable[[str], Graph]


class _Unbuilt(Network):
    """It is built when it is asked about, which `explain` never does."""

    def __init__(self, build: Callable[[], Network]) -> None:
        self._build = build

    @cached_property
    def _built(self) -> Network:
        return self._build()

    @property
    def is_built(self) -> bool:
        return "_built" in vars(self)

    @property
    def graph(self) -> Graph:
        return self._built.graph

    @property
    def alphabet(self) -> frozenset[int]:
        return self._built.alphabet


def compile_karamel(source: Source, context: Context) -> Network:
    """The last machine, or the one that the options name."""
    project = check(parse(source))
    names = list(project.definitions)
    if not names:
        raise source.span(len(source.text.rstrip())).error("expected a regexp, gr_rule or let, but the text ends")
    chosen = context.options.machine or names[-1]
    if chosen not in names:
        raise FstmorphError(
            f"{source.name} has no machine {chosen}{did_you_mean(chosen, names)}; it has {', '.join(names)}"
        )
    definition = project.definitions[chosen]
    networks = cache(partial(_steps, project, chosen, context))
    compiled = CompiledProject(project, chosen, lambda name: networks()[name].graph)
    origin = Origin("karamel", None, (), compiled)
    if definition.type.is_language:
        return context.note(_plain(_whole(definition, networks()[chosen]).graph), origin)
    network = _Unbuilt(lambda: _whole(definition, networks()[chosen]))
    network.metadata = _metadata(project.universe, definition.type)
    return context.note(network, origin)


def _metadata(universe: Universe, kind: MachineType) -> dict[str, Any]:
    units = {
        name: {
            component: [tape for tape in part.place.tapes if tape in kind.tapes]
            for component, part in unit.components.items()
        }
        for name, unit in universe.units.items()
        if name in kind.units
    }
    metadata = metadata_of([tape for tape in universe.tapes if tape in kind.tapes], units)
    values = {
        name: {feature: list(domain) for feature, domain in feature_type.domains.items()}
        for name, feature_type in universe.feature_types.items()
    }
    return metadata | {"values": values} if values else metadata


def _steps(project: Checked, chosen: str, context: Context) -> dict[str, Network]:
    networks: dict[str, Network] = {}
    evaluator, fingerprints = Evaluator(lambda name: networks[name].graph, project.domains), Fingerprints()

    def build(definition: Definition) -> Network:
        name = definition.syntax.name
        for used in sorted(definition.term.machines):
            networks[used].whole()
        graph = evaluator.graph(definition.term, {})
        evaluator.forget()
        if automata.is_empty(graph):
            context.warn(f"{name.text} is empty: it accepts nothing", name, "empty-machine")
        return machine(graph)

    for name in project.definitions if context.evaluates_all else project.needed_by(chosen):
        definition = project.definitions[name]
        inputs: list[str | Network] = [fingerprints.of(definition.term), str(is_silenced(definition.syntax.name))]
        inputs += (networks[used] for used in sorted(definition.term.machines))
        step = Step("machine", name, code_lines(definition.syntax.span), inputs, is_always_stored=True)
        networks[name] = context.postpone(step, partial(build, definition))
    return networks


def _whole(definition: Definition, network: Network) -> Network:
    if MARKER in letters_of(network.graph):
        name = definition.syntax.name
        raise name.error(f"{name.text} has a #, so it is only a part of a gr_rule")
    return network


def _plain(language: Graph) -> Network:
    """A language is an ordinary network."""
    plain = {letter: label_of(symbol_of(letter)) for letter in letters_of(language)}
    return machine(automata.optimize(language.relabel({(old, old): [(new, new)] for old, new in plain.items()})))
