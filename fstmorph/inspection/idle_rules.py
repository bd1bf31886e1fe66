"""Rules that change no word of the grammar that they are in."""

from collections.abc import Iterator
from typing import cast

from fstmorph.algebra import automata
from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import ANY_STRING, Network
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.relations import project
from fstmorph.algebra.substitution import spliced
from fstmorph.algebra.symbols import MARKER
from fstmorph.graph.labels import UNKNOWN, Side
from fstmorph.inspection.origins import COMPOSITIONS, UNIONS, Traced
from fstmorph.passes.two_level.constraints import Constraint
from fstmorph.passes.two_level.expressions import EDGE_LETTER, Language, aligned
from fstmorph.passes.two_level.rule_set import RuleSet
from fstmorph.source import Diagnostic, Span


class IdleRules:
    """Follows the lower language down each cascade. A rule that is used in several places need apply in only one."""

    def __init__(self, traced: Traced) -> None:
        self._traced = traced
        self._applies: dict[Span, bool] = {}
        self._names: dict[Span, str] = {}
        self._seen: set[Network] = set()
        self._has_rules: dict[Network, bool] = {}

    def find(self) -> Iterator[Diagnostic]:
        self._visit(self._traced.network, ANY_STRING, False, "")
        for span in (span for span, applies in self._applies.items() if not applies):
            name = f"the rule {self._names[span]}" if self._names[span] else "this rule"
            yield Diagnostic(
                "warning",
                f"{name} can never apply: no word that reaches it has a match in its context",
                span,
                "idle-rule",
            )

    def _leads_to_rules(self, network: Network) -> bool:
        if network not in self._has_rules:
            origin = self._traced.origin(network)
            self._has_rules[network] = origin.kind in ("replace", "two-level") or any(
                map(self._leads_to_rules, origin.parts)
            )
        return self._has_rules[network]

    def _visit(self, network: Network, language: Network, passing: bool, name: str) -> None:
        origin = self._traced.origin(network)
        if not self._leads_to_rules(network) or (language is ANY_STRING and network in self._seen):
            return
        self._seen.update([network] if language is ANY_STRING else [])
        if origin.kind == "replace" and origin.span:
            self._names[origin.span] = name
            if not self._applies.get(origin.span):
                pairs = compose(language, network, flags_are_epsilon=passing).graph.pairs()
                self._applies[origin.span] = any(upper != lower or upper == UNKNOWN for upper, lower in pairs)
        elif origin.kind == "two-level":
            self._visit_two_level(cast(RuleSet, origin.detail), language)
        elif origin.kind in COMPOSITIONS:
            passing = passing or bool(origin.detail)
            for at, part in enumerate(origin.parts):
                self._visit(part, language, passing, name)
                if any(map(self._leads_to_rules, origin.parts[at + 1 :])):
                    lower = project(
                        part if language is ANY_STRING else compose(language, part, flags_are_epsilon=passing),
                        Side.LOWER,
                    )
                    language = lower.with_graph(automata.without_weights(lower.graph))
        else:
            is_direct = origin.kind in ("define", *UNIONS)
            for part in origin.parts:
                self._visit(
                    part,
                    language if is_direct else ANY_STRING,
                    passing,
                    str(origin.detail) if origin.kind == "define" else name,
                )

    def _visit_two_level(self, rules: RuleSet, language: Network) -> None:
        for constraint in rules.constraints:
            for rule, places in constraint.placed_rules():
                self._names[rule.span] = f'"{rule.name}"'
                if not self._applies.get(rule.span):
                    alone = RuleSet(rules.pairs, [_occurring(constraint, places)], lambda _: None)
                    self._applies[rule.span] = not is_empty(alone.applied_to(language, True))


def _occurring(constraint: Constraint, places: Language) -> Constraint:
    """The pair strings in which what the rule is about stands in its context."""
    classes, (filling, contexts) = aligned([constraint.filling, places])
    graph = automata.erase(spliced(contexts, MARKER, filling), [EDGE_LETTER])
    return constraint._replace(allowed=Language(classes, graph).blind_to(constraint.ignored))
