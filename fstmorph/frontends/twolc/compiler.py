"""Compiles a twolc file: finds the feasible pairs, resolves the names, and hands the rules to the two-level pass."""

from collections.abc import Callable, Sequence
from functools import partial

from fstmorph.algebra.network import Network
from fstmorph.algebra.symbols import name_of
from fstmorph.frontends.context import Context, Origin, Step
from fstmorph.frontends.lexc.places import entries_using
from fstmorph.frontends.twolc.parser import parse
from fstmorph.frontends.twolc.resolver import Resolver
from fstmorph.frontends.twolc.variables import cases_of
from fstmorph.graph._graph import Graph
from fstmorph.passes.two_level.conflicts import Conflict, find_conflicts, resolved
from fstmorph.passes.two_level.constraints import constraints_of
from fstmorph.passes.two_level.evaluator import Evaluator
from fstmorph.passes.two_level.expressions import Rule
from fstmorph.passes.two_level.pairs import FeasiblePairs
from fstmorph.passes.two_level.rule_set import RuleSet
from fstmorph.source import Faults, Source, Span, located


def compile_twolc(source: Source, context: Context) -> Network:
    """A network that is applied rule by rule, and only intersected if it is needed whole."""

    def build() -> Network:
        rules = compile_rule_set(source, context)
        return context.note(rules, Origin("two-level", source.span(0), detail=rules))

    return context.run(Step("two-level rules", source.name, [source.span(0, len(source.text))]), build)


def compile_rule_set(source: Source, context: Context) -> RuleSet:
    grammar = parse(source)
    cases = [cases_of(rule, grammar.sets) for rule in grammar.rules]
    resolver = Resolver(grammar, cases, context)
    rules: list[Rule] = []
    faults = Faults()
    for rule, values in zip(grammar.rules, cases, strict=True):
        with faults.caught(), located(rule.span):
            rules += resolver.rules_of(rule, values)
    faults.raise_if_any()

    evaluator = Evaluator(resolver.pairs, partial(_run_step, context))
    conflicts = list(find_conflicts(rules, evaluator))
    if context.options.resolve_conflicts:
        rules = resolved(rules, conflicts)
    _warn_of_conflicts(conflicts, resolver.pairs, context)
    on_stranded = partial(_warn_of_stranded, source, resolver.pairs.alphabet, context)
    return RuleSet(resolver.pairs, list(constraints_of(rules, evaluator)), on_stranded)


def _run_step(context: Context, rule: Rule, key: str, build: Callable[[], Graph]) -> Graph:
    step = Step("rule", f'"{rule.name}"', [rule.span], [key])
    return context.run(step, lambda: Network(build(), frozenset())).graph


def _warn_of_conflicts(conflicts: Sequence[Conflict], pairs: FeasiblePairs, context: Context) -> None:
    reported: set[tuple[Span, Span]] = set()
    for conflict in conflicts:
        first, second = conflict.first, conflict.second
        is_settled = conflict.winner is not None and context.options.resolve_conflicts
        if is_settled or (first.span, second.span) in reported:
            continue
        reported.add((first.span, second.span))
        advice = (
            f'--resolve lets "{conflict.winner.name}" win'
            if conflict.winner
            else "neither is narrower, so give one an 'except'"
        )
        by_first, by_second = (" or ".join(pairs.spell_all(mask)) for mask in conflict.wanted)
        context.warn(
            f'"{first.name}" (line {first.span.line}) requires {by_first} and "{second.name}" '
            f"(line {second.span.line}) requires {by_second} in: {conflict.example}; "
            f"such words get no surface form; {advice}",
            second.span,
            "rule-conflict",
        )


def _warn_of_stranded(source: Source, known: frozenset[int], context: Context, labels: Sequence[int]) -> None:
    entries = entries_using(labels, (lexicon() for lexicon in context.lexicons))
    for label in sorted(labels, key=lambda label: (label not in known, not name_of(label).isalpha(), name_of(label))):
        fate = "so words that have it are lost" if label in known else "so it passes unchanged and matches only ?"
        context.warn(
            f"the lexical symbol '{name_of(label)}' has no feasible pair in {source.name}, {fate}",
            entries.get(label),
            "no-feasible-pair" if label in known else "not-in-alphabet",
        )
