"""Evaluates a project only on the words in hand, and tells each part of a term what is wanted of it.

The context of an operand is the set of strings that could stand in its place, with the other operands as they are,
so that the whole is one of the words. For a concatenation that is a quotient (Brzozowski 1964, "Derivatives of Regular
Expressions"). Weights play no part here.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Literal, NamedTuple

from fstmorph.algebra import automata, engine
from fstmorph.algebra.symbols import MARKER, label_of
from fstmorph.formats.tapes import brackets
from fstmorph.frontends.karamel.compiler import CompiledProject
from fstmorph.frontends.karamel.evaluator import Evaluator, Values
from fstmorph.frontends.karamel.terms import Term
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, Side
from fstmorph.passes import multi_tape
from fstmorph.passes.multi_tape import NO_TAPE, on_tape
from fstmorph.passes.restriction import generalized_restriction


class Condition(NamedTuple):
    """One of the things that a word must satisfy, from the definition `owner`.

    The word must be "in" the term, or "out" of it; or the term is a "rule" or "on tape", without its first operand.
    """

    kind: Literal["in", "out", "rule", "on tape"]
    term: Term
    owner: str


class Search:
    """A `let`, a `gr_rule` and whatever uses one may be large, and is never built whole unless `builds_all`."""

    def __init__(self, compiled: CompiledProject, builds_all: bool = False) -> None:
        self.project = project = compiled.project
        self._built = cache(lambda name: automata.without_weights(compiled.graph_of(name)))
        self._names = {definition.term: name for name, definition in project.definitions.items()}
        #: Each machine's term. Edited copies may be added, under names of their own.
        self.terms = {name: definition.term for name, definition in project.definitions.items()}
        self.evaluator = Evaluator(self._machine, project.domains, with_weights=False)
        self._large: set[str] = set()
        for name, definition in project.definitions.items():
            if not builds_all and (definition.syntax.kind != "regexp" or self.is_large(definition.term)):
                self._large.add(name)
        universe = project.universe
        self.letters = [label_of(bracket) for unit in universe.units for bracket in brackets(unit)]
        for tape, symbols in (*universe.tapes.items(), (NO_TAPE, universe.symbols)):
            self.letters += on_tape(tape, symbols)
        self.anything = automata.any_string_of([*self.letters, MARKER])

    def _machine(self, name: str) -> Graph:
        return self.graph(self.terms[name])

    def graph(self, term: Term, values: Values | None = None) -> Graph:
        """That of a whole definition may come from the build cache."""
        return self._built(self._names[term]) if term in self._names else self.evaluator.graph(term, values or {})

    def is_large(self, term: Term) -> bool:
        return term.operator == "rule" or not self._large.isdisjoint(term.machines)

    def is_let(self, name: str) -> bool:
        return name in self.project.definitions and self.project.definitions[name].syntax.kind == "let"

    def conditions(self, term: Term, owner: str) -> list[Condition]:
        """The term as an intersection. Those that are quick to try, and so narrow the words for the rest, are first."""
        found = list(dict.fromkeys(self._conditions(term, owner)))
        return sorted(found, key=lambda each: (each.kind != "in" or self.is_large(each.term), each.kind == "in"))

    def _conditions(self, term: Term, owner: str) -> Iterator[Condition]:
        if term.operator == "machine" and term.tape is None:
            yield from self._conditions(self.terms[term.name], term.name)
        elif term.operator in ("rule", "on tape"):
            yield from self._conditions(term.operands[0], owner)
            yield Condition("rule" if term.operator == "rule" else "on tape", term, owner)
        elif term.variables or not self.is_large(term):
            yield from self._of_operands(term, owner) if self.is_let(owner) else [Condition("in", term, owner)]
        else:
            yield from self._of_operands(term, owner)

    def _of_operands(self, term: Term, owner: str) -> Iterator[Condition]:
        if term.operator == "&" or (term.operator in (" ", "|") and len(term.operands) == 1):
            for operand in term.operands:
                yield from self._conditions(operand, owner)
        elif term.operator == "-":
            yield from self._conditions(term.operands[0], owner)
            yield from (Condition("out", operand, owner) for operand in term.operands[1:])
        else:
            yield Condition("in", term, owner)

    def within(self, term: Term, words: Graph, values: Values | None = None) -> Graph:
        """Those of the words that the term accepts."""
        if not self.is_large(term) or (term.variables and term.operator != "rule"):
            return automata.intersect(words, self.graph(term, values))
        return self.passing_all(self.conditions(term, ""), words)

    def passing_all(self, conditions: Sequence[Condition], words: Graph) -> Graph:
        for condition in conditions:
            words = self.passing(condition, words)
        return words

    def passing(self, condition: Condition, words: Graph) -> Graph:
        term = condition.term
        if automata.is_empty(words):
            return words
        match condition.kind:
            case "out":
                return automata.subtract(words, self.within(term, words))
            case "on tape":
                tape = term.tape or ""
                return multi_tape.external_product(words, tape, multi_tape.moved(self.graph(term.operands[1]), tape))
            case "rule":
                for values, places in self.places(term, words):
                    words = generalized_restriction(words, places, [self.graph(term.operands[2], values)])
                return words
        if not self.is_large(term) or term.variables:
            return automata.intersect(words, self.graph(term))
        match term.operator:
            case "|":
                return automata.union(*(self.within(operand, words) for operand in term.operands))
            case " ":
                return automata.intersect(words, automata.concatenate(*self._parts(term, words, {})))
            case "erase":
                inner = self.within(term.operands[0], self._unerased(term, words))
                return automata.erase(inner, term.letters.values())
        return automata.intersect(words, self.graph(term))

    def passing_once(self, condition: Condition, words: Graph) -> Graph:
        """The same for a term that is not met again, whose unions might be far larger than the words need."""
        if condition.kind == "rule":
            for values, places in self.places(condition.term, words):
                licensed = self._piecewise(condition.term.operands[2], places, values)
                words = generalized_restriction(words, places, [licensed])
            return words
        if condition.kind == "in" and not self.is_large(condition.term):
            return self._piecewise(condition.term, words, {})
        return self.passing(condition, words)

    def _piecewise(self, term: Term, words: Graph, values: Values) -> Graph:
        if automata.is_empty(words) or self.evaluator.has(term, values):
            return words if automata.is_empty(words) else automata.intersect(words, self.graph(term, values))
        valuations = list(self.evaluator.valuations(term, values))
        if valuations != [values]:
            return automata.union(*(self._piecewise(term, words, more) for more in valuations))
        if term.operator == "|":
            return automata.union(*(self._piecewise(operand, words, values) for operand in term.operands))
        if term.operator == "&" or (term.operator == " " and len(term.operands) == 1):
            for operand in term.operands:
                words = self._piecewise(operand, words, values)
            return words
        return automata.intersect(words, self.graph(term, values))

    def places(self, rule: Term, words: Graph) -> Iterator[tuple[Values, Graph]]:
        """The words with markers wherever the rule's constraint holds, for each valuation that has any."""
        for values in self.evaluator.valuations(rule, {}):
            places = multi_tape.markings(words, self.graph(rule.operands[1], values))
            if not automata.is_empty(places):
                yield values, places

    def context(self, term: Term, at: int, words: Graph, values: Values) -> Graph:
        """Of the operand `at` of any term but an intersection, a difference or a rule."""
        match term.operator:
            case " ":
                parts = self._parts(term, words, values, without=at)
                return self._between(automata.concatenate(*parts[:at]), words, automata.concatenate(*parts[at + 1 :]))
            case "*" | "+":
                others = automata.star(self.graph(term.operands[0], values))
                return self._between(others, words, others)
            case "erase":
                return self._unerased(term, words)
            case "tape":
                return self.having(term.tape or "", multi_tape.moved(words, term.tape or ""))
            case "on tape" if at:
                return multi_tape.moved(multi_tape.external_projection(words, term.tape or ""), NO_TAPE)
            case "machine" if term.tape is not None:
                own = (letter for letter in self.letters if multi_tape.tape_of(letter) == term.tape)
                return multi_tape.moved(automata.intersect(words, automata.any_string_of(own)), NO_TAPE)
        return words

    def operands(self, term: Term) -> Sequence[Term]:
        return [self.terms[term.name]] if term.operator == "machine" else term.operands

    def having(self, tape: str, language: Graph) -> Graph:
        """Every string whose tape is in the language."""
        return multi_tape.external_product(automata.any_string_of(self.letters), tape, language)

    def _unerased(self, term: Term, words: Graph) -> Graph:
        erased = term.letters.values()
        kept = automata.any_string_of(set(self.letters).difference(erased))
        return automata.ignoring(automata.intersect(words, kept), automata.one_of(erased))

    def _parts(self, term: Term, words: Graph, values: Values, without: int | None = None) -> list[Graph]:
        """The operands of a concatenation, of which the large are cut down to what may stand in the words."""
        large = [at for at, operand in enumerate(term.operands) if self.is_large(operand) and at != without]
        parts = [
            self.anything if at in (*large, without) else self.graph(operand, values)
            for at, operand in enumerate(term.operands)
        ]
        for at in large:
            context = self._between(automata.concatenate(*parts[:at]), words, automata.concatenate(*parts[at + 1 :]))
            parts[at] = self.within(term.operands[at], context, values)
        return parts

    def _between(self, before: Graph, words: Graph, after: Graph) -> Graph:
        """What is left of the words when a string of `before` and one of `after` are cut off their ends."""
        cutting = automata.concatenate(_deleting(before), self.anything, _deleting(after))
        return automata.project(engine.compose(words, cutting), Side.LOWER)


def _deleting(language: Graph) -> Graph:
    return language.relabel({(letter, letter): [(letter, EPSILON)] for letter in multi_tape.letters_of(language)})
