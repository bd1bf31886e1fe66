"""Rules that change no word of the grammar that they are in."""

from collections.abc import Iterator, Sequence
from typing import cast

from fstmorph.algebra import automata
from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import ANY_STRING, Network
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.relations import project
from fstmorph.algebra.substitution import spliced
from fstmorph.algebra.symbols import MARKER
from fstmorph.graph.labels import UNKNOWN, Side
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.parts import COMPOSITIONS, NAMED, UNIONS, Part, Written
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
        self._seen: set[Part] = set()

    def find(self) -> Iterator[Diagnostic]:
        self._visit(self._traced.root, ANY_STRING, False, "")
        for span in (span for span, applies in self._applies.items() if not applies):
            name = f"the rule {self._names[span]}" if self._names[span] else "this rule"
            yield Diagnostic(
                "warning",
                f"{name} can never apply: no word that reaches it has a match in its context",
                span,
                "idle-rule",
            )

    def _visit(self, part: Part, language: Network, passing: bool, name: str) -> None:
        if not _has_rules(part) or (language is ANY_STRING and part in self._seen):
            return
        if language is ANY_STRING:
            self._seen.add(part)
        if part.kind == "replace" and part.span:
            self._names[part.span] = name
            if not self._applies.get(part.span):
                pairs = compose(language, part.network, flags_are_epsilon=passing).graph.pairs()
                self._applies[part.span] = any(upper != lower or upper == UNKNOWN for upper, lower in pairs)
        elif part.kind == "two-level":
            self._visit_two_level(cast(RuleSet, part.detail), language)
        elif part.kind in COMPOSITIONS:
            self._visit_cascade(part.parts, language, passing or bool(part.detail), name)
        else:
            is_direct = part.kind in (NAMED, *UNIONS)
            own_name = part.name if isinstance(part, Written) else ""
            for inner in part.parts:
                self._visit(inner, language if is_direct else ANY_STRING, passing, own_name or name)

    def _visit_cascade(self, parts: Sequence[Part], language: Network, passing: bool, name: str) -> None:
        for at, part in enumerate(parts):
            self._visit(part, language, passing, name)
            if any(map(_has_rules, parts[at + 1 :])):
                network = part.network
                relation = network if language is ANY_STRING else compose(language, network, flags_are_epsilon=passing)
                lower = project(relation, Side.LOWER)
                language = lower.with_graph(automata.without_weights(lower.graph))

    def _visit_two_level(self, rules: RuleSet, language: Network) -> None:
        for constraint in rules.constraints:
            for rule, places in constraint.placed_rules():
                self._names[rule.span] = f'"{rule.name}"'
                if not self._applies.get(rule.span):
                    alone = RuleSet(rules.pairs, [_occurring(constraint, places)], lambda _: None)
                    self._applies[rule.span] = not is_empty(alone.applied_to(language, True))


def _has_rules(part: Part) -> bool:
    return not part.kinds.isdisjoint(("replace", "two-level"))


def _occurring(constraint: Constraint, places: Language) -> Constraint:
    """The pair strings in which what the rule is about stands in its context."""
    classes, (filling, contexts) = aligned([constraint.filling, places])
    graph = automata.erase(spliced(contexts, MARKER, filling), [EDGE_LETTER])
    return constraint._replace(allowed=Language(classes, graph).blind_to(constraint.ignored))
