"""The operators of `let`."""

from collections.abc import Callable, Mapping
from functools import partial, reduce
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.frontends.karamel.checker import Checker, MachineType
from fstmorph.frontends.karamel.syntax import Leaf, Node, Operation
from fstmorph.frontends.karamel.terms import Evaluator
from fstmorph.frontends.karamel.universe import Place, Universe
from fstmorph.frontends.suggestions import find
from fstmorph.graph._graph import Graph
from fstmorph.passes import multi_tape
from fstmorph.passes.multi_tape import NO_TAPE
from fstmorph.source import Faults

Machines = Mapping[str, Graph]


class Plan(NamedTuple):
    """A checked definition: its type, the machines that it uses, and how to build it from them."""

    type: MachineType
    uses: frozenset[str]
    build: Callable[[Machines], Graph]


#: Each with its number of operands, or None for any.
_REGULAR: dict[str, tuple[int | None, Callable[..., Graph]]] = {
    "union": (None, automata.union),
    "intersect": (None, automata.intersect),
    "difference": (None, automata.subtract),
    "concat": (None, automata.concatenate),
    "star": (1, automata.star),
    "plus": (1, automata.plus),
    "optional": (1, partial(automata.union, automata.EMPTY_STRING)),
}
_ALIASES = {
    "intersection": "intersect", "minus": "difference", "concatenate": "concat", "concatenation": "concat",
    "option": "optional", "negate": "negation", "complement": "negation", "project": "projection",
}  # fmt: skip


class Computations:
    def __init__(self, universe: Universe, types: Mapping[str, MachineType]) -> None:
        self._universe, self._types = universe, types

    def plan(self, node: Node) -> Plan:
        if isinstance(node, Leaf):
            return Plan(
                find("earlier machine", node.span, self._types), frozenset([node.text]), lambda built: built[node.text]
            )
        assert isinstance(node, Operation)
        planners = dict.fromkeys(_REGULAR, self._regular) | {
            "negation": self._negation,
            "projection": self._projection,
            "external_product": self._external_product,
            "external_projection": self._external_projection,
        }
        planners |= {alias: planners[name] for alias, name in _ALIASES.items()}
        return find("operator", node.span._replace(end=node.span.start + len(node.operator)), planners)(node)

    def _regular(self, node: Operation) -> Plan:
        count, operation = _REGULAR[_ALIASES.get(node.operator, node.operator)]
        if count:
            _check_count(node, count, "one machine")
        plans = [self.plan(operand) for operand in node.operands]
        for plan, operand in zip(plans, node.operands, strict=True):
            if (plan.type.is_language, plan.type.removed) != (plans[0].type.is_language, plans[0].type.removed):
                raise operand.span.error(
                    f"this is {_describe(plan.type)}, but the first operand is {_describe(plans[0].type)}"
                )
        return Plan(
            reduce(MachineType.joined, (plan.type for plan in plans)),
            frozenset().union(*(plan.uses for plan in plans)),
            lambda built: operation(*(plan.build(built) for plan in plans)),
        )

    def _negation(self, node: Operation) -> Plan:
        _check_count(node, 1, "one machine")
        kind, uses, build = self.plan(node.operands[0])
        checker = Checker(self._universe, self._types, Faults())
        place = (
            Place((NO_TAPE,)) if kind.is_language else Place((*kind.tapes, *kind.removed), len(self._universe.units))
        )
        anything = checker.anything(place)

        def negated(built: Machines) -> Graph:
            return automata.subtract(self._projected(Evaluator({}, {}).graph(anything, {}), kind.removed), build(built))

        return Plan(
            kind.joined(checker.found)._replace(symbols=self._universe.symbols if kind.is_language else frozenset()),
            uses,
            negated,
        )

    def _projected(self, graph: Graph, removed: frozenset[str]) -> Graph:
        emptied = (name for name, unit in self._universe.units.items() if unit.tapes <= removed)
        return multi_tape.projection(graph, removed, emptied)

    def _tape(self, node: Node, machine: MachineType) -> str:
        find("tape of this machine called", node.span, dict.fromkeys(sorted(machine.tapes)))
        return node.span.text

    def _projection(self, node: Operation) -> Plan:
        _check_count(node, max(2, len(node.operands)), "a machine and the tapes to remove")
        kind, uses, build = self.plan(node.operands[0])
        removed = kind.removed.union(self._tape(operand, kind) for operand in node.operands[1:])
        if not kind.tapes - removed:
            raise node.span.error("this leaves no tape; projection takes the tapes to remove")
        return Plan(
            kind._replace(tapes=kind.tapes - removed, removed=removed),
            uses,
            lambda built: self._projected(build(built), removed),
        )

    def _external_product(self, node: Operation) -> Plan:
        _check_count(node, 3, "a machine, a tape and a language")
        relation, language = self.plan(node.operands[0]), self.plan(node.operands[2])
        tape = self._tape(node.operands[1], relation.type)
        if not language.type.is_language:
            raise node.operands[2].span.error("expected a language, which has no units; external_projection gives one")

        def build(built: Machines) -> Graph:
            return multi_tape.external_product(
                relation.build(built), tape, multi_tape.moved(language.build(built), tape)
            )

        return Plan(relation.type, relation.uses | language.uses, build)

    def _external_projection(self, node: Operation) -> Plan:
        _check_count(node, 2, "a machine and a tape")
        kind, uses, build = self.plan(node.operands[0])
        tape = self._tape(node.operands[1], kind)
        return Plan(
            MachineType(symbols=self._universe.tapes[tape]),
            uses,
            lambda built: multi_tape.moved(multi_tape.external_projection(build(built), tape), NO_TAPE),
        )


def _check_count(node: Operation, count: int, wanted: str) -> None:
    if len(node.operands) != count:
        raise node.span.error(f"{node.operator} takes {wanted}")


def _describe(kind: MachineType) -> str:
    return "a language" if kind.is_language else f"a machine over {', '.join(sorted(kind.tapes))}"
