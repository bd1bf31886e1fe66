"""Edits to the partition rules that would let a word through."""

from collections.abc import Iterator, Sequence

from fstmorph.algebra import automata
from fstmorph.algebra.symbols import name_of
from fstmorph.frontends.tiers import syntax
from fstmorph.frontends.tiers.syntax import Pattern
from fstmorph.graph._graph import Graph
from fstmorph.inspection.suspects import quoted
from fstmorph.inspection.tapes.question import Path, first_path
from fstmorph.inspection.tapes.tiers.repairs import CLASH, LOOSENING, MISSING, REWRITTEN, Repair
from fstmorph.inspection.tapes.tiers.trials import Trials
from fstmorph.inspection.tapes.tiers.words import Pair, licenses, pairs_of, written
from fstmorph.passes.multi_tape import letters_of, moved
from fstmorph.passes.partition_rules import Rule


class RuleRepairs:
    def __init__(self, trials: Trials) -> None:
        self._trials, self._parts = trials, trials.parts
        self._tapes = trials.parts.reader.tapes
        self._any_letter = [automata.union(automata.one_of(own), automata.EMPTY_STRING) for own in trials.letters]

    def all(self) -> Iterator[Repair]:
        for rule in self._parts.grammar.rules:
            instances = list(self._parts.reader.instances(rule))
            yield from self._of_arrow(rule, instances)
            yield from self._of_contexts(rule, instances)
            yield from self._of_variables(rule)
            for at in range(len(self._tapes)):
                yield from self._of_centre(rule, instances, at)

    def missing(self) -> Iterator[Repair]:
        """A further rule, for one letter of one tier or for one of the first tier with any of the others."""
        free = [None] * len(self._tapes)
        for at, letters in enumerate(self._trials.letters[:-1]):
            for letter in sorted(letters, key=name_of):
                earlier = [automata.EMPTY_STRING for _ in range(at)]
                centre = [*earlier, automata.one_of([letter]), *self._any_letter[at + 1 :]]
                word = self._word(None, [Rule(free, centre, free, False)])
                if word:
                    pair = self._unlicensed(word)
                    yield Repair(MISSING, f"no rule licenses {pair} here", None, self._parts, word)

    def _word(self, rule: syntax.Rule | None, instances: Sequence[Rule]) -> Path:
        words = self._trials.words(self._parts, self._trials.pairs_with(rule, instances))
        return () if automata.is_empty(words) else first_path(words)

    def _unlicensed(self, word: Path) -> str:
        pairs = pairs_of(self._parts, word)
        instances = [instance for own in self._trials.instances.values() for instance in own]
        strays: list[Pair] = [
            pair for at, pair in enumerate(pairs) if not any(licenses(rule, pairs, at) for rule in instances)
        ]
        return written(strays[0]) if strays else "its pairs"

    def _of_arrow(self, rule: syntax.Rule, instances: Sequence[Rule]) -> Iterator[Repair]:
        word = rule.is_obligatory and self._word(rule, [each._replace(is_obligatory=False) for each in instances])
        if word:
            text = f"the rule {rule.name.text} is obligatory, and demands {_shown(rule.centre.surface)} in its contexts"
            yield Repair(CLASH, text, rule.name, self._parts, word)

    def _of_contexts(self, rule: syntax.Rule, instances: Sequence[Rule]) -> Iterator[Repair]:
        """An obligatory rule with a wider context would forbid more, so the wider one only licenses."""
        for side in ("left", "right"):
            for at, tape in enumerate(self._tapes):
                if all(getattr(each, side)[at] is None for each in instances):
                    continue
                wider = (_without_context(each, side, at) for each in instances)
                word = self._word(rule, [*instances, *wider])
                if word:
                    text = (
                        f"the rule {rule.name.text} would license {self._unlicensed(word)}, "
                        f"but its {side} context on the tape {tape} is not met"
                    )
                    yield Repair(LOOSENING, text, rule.name, self._parts, word)

    def _of_variables(self, rule: syntax.Rule) -> Iterator[Repair]:
        for variable in rule.variables:
            free = variable._replace(members=Pattern("|", (), variable.name), is_excluded=True)
            variables = tuple(free if each is variable else each for each in rule.variables)
            wider = list(self._parts.reader.instances(rule._replace(variables=variables, is_obligatory=False)))
            word = self._word(None, wider)
            if word:
                lack = (
                    "is one that it excludes" if variable.is_excluded else f"is not in {quoted(variable.members.span)}"
                )
                pair = self._unlicensed(word)
                text = f"the rule {rule.name.text} would license {pair}, but its {variable.name.text} {lack}"
                yield Repair(LOOSENING, text, rule.name, self._parts, word)
                named = {leaf.span.text for leaf in variable.members.leaves()}
                for name, _ in self._parts.grammar.classes:
                    if name.text in named and not variable.is_excluded:
                        text = f"the class {name.text} lacks a letter of {pair}"
                        yield Repair(LOOSENING, text, name, self._parts, word)

    def _of_centre(self, rule: syntax.Rule, instances: Sequence[Rule], at: int) -> Iterator[Repair]:
        """First with any letter on this tape; if that helps, with one letter, or with what another tape has."""

        def word_with(languages: Sequence[Graph]) -> Path:
            pairs = zip(instances, languages, strict=True)
            return self._word(rule, [_with_centre(each, at, own) for each, own in pairs])

        word = word_with([self._any_letter[at]] * len(instances))
        if not word:
            return
        tape, cost = self._tapes[at], REWRITTEN
        letters = sorted(set(word) & self._trials.letters[at], key=name_of)
        fixed = [automata.EMPTY_STRING, *(automata.one_of([letter]) for letter in letters)]
        edits = [[language] * len(instances) for language in fixed]
        for other in range(len(self._tapes)):
            if other != at and any(letters_of(each.centre[other]) for each in instances):
                edits.insert(0, [moved(each.centre[other], tape) for each in instances])
        exact = next(filter(None, map(word_with, edits)), None)
        if exact:
            word, cost = exact, LOOSENING - 0.1
        text = f"no rule licenses {self._unlicensed(word)}; the rule {rule.name.text} differs only on the tape {tape}"
        yield Repair(cost, text, rule.name, self._parts, word)


def _without_context(rule: Rule, side: str, at: int) -> Rule:
    left = [None if (side, place) == ("left", at) else language for place, language in enumerate(rule.left)]
    right = [None if (side, place) == ("right", at) else language for place, language in enumerate(rule.right)]
    return Rule(left, rule.centre, right, is_obligatory=False)


def _with_centre(rule: Rule, at: int, language: Graph) -> Rule:
    return Rule(rule.left, [*rule.centre[:at], language, *rule.centre[at + 1 :]], rule.right, is_obligatory=False)


def _shown(pattern: Pattern) -> str:
    return quoted(pattern.span) or "ε"
