"""Tries a project's conditions one by one on the words in hand, and tells each part of a term what is wanted of it.

The context of an operand is the set of strings that could stand in its place, with the other operands as they are,
so that the whole is one of the words. For a concatenation that is a quotient (Brzozowski 1964, "Derivatives of Regular
Expressions"). Weights play no part here.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from fstmorph.algebra import automata, engine
from fstmorph.algebra.symbols import MARKER, label_of
from fstmorph.errors import LimitError
from fstmorph.formats.tapes import brackets
from fstmorph.frontends.karamel.compiler import CompiledProject
from fstmorph.frontends.karamel.evaluator import Evaluator, Values
from fstmorph.frontends.karamel.ordering import intersection
from fstmorph.frontends.karamel.terms import Term
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, Side
from fstmorph.limits import at_most
from fstmorph.passes import multi_tape
from fstmorph.passes.multi_tape import NO_TAPE, on_tape

_MOST_STATES_OF_PIECES = 2000


class Condition(NamedTuple):
    """One of the things that a word must satisfy, from the definition `owner`.

    The word must be "in" the term, or "out" of it; or the term is a "rule" or "on tape", without its first operand.
    """

    kind: Literal["in", "out", "rule", "on tape"]
    term: Term
    owner: str


class Search:
    """A `let`, a `gr_rule` and whatever uses one is *large*: it is taken apart into conditions, and never edited."""

    def __init__(self, compiled: CompiledProject) -> None:
        self.project = project = compiled.project
        self._built = cache(lambda name: automata.without_weights(compiled.graph_of(name)))
        #: The terms that are whole machines.
        self._names: dict[Term, str] = {}
        for name, (syntax, _, term) in project.definitions.items():
            self._names[term] = name
            if syntax.kind == "regexp" and len(term.operands) == 1 and not term.variables:
                self._names[term.operands[0]] = name
        #: Each machine's term. Edited copies may be added, under names of their own.
        self.terms = {name: definition.term for name, definition in project.definitions.items()}
        self.evaluator = Evaluator(self._machine, project.domains, with_weights=False)
        self._large: set[str] = set()
        for name, definition in project.definitions.items():
            if definition.syntax.kind != "regexp" or self.is_large(definition.term):
                self._large.add(name)
        universe = project.universe
        self.letters = [label_of(bracket) for unit in universe.units for bracket in brackets(unit)]
        for tape, symbols in (*universe.tapes.items(), (NO_TAPE, universe.symbols)):
            self.letters += on_tape(tape, symbols)
        self.anything = automata.any_string_of([*self.letters, MARKER])
        self.pieces = lru_cache(maxsize=16)(self._pieces)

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
        quick = [each for each in found if each.kind == "in" and not self.is_large(each.term)]
        large = [each for each in found if each.kind == "in" and self.is_large(each.term)]
        return [*quick, *(each for each in found if each.kind != "in"), *large]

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
        return words if automata.is_empty(words) else intersection([words, self.graph(term, values)])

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
                for values in self.evaluator.valuations(term, {}):
                    words = self.evaluator.obeying(term, values, words)
                return words
        return self.within(term, words)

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
                pieces = self.pieces(words)
                before = (cut_down(self.graph(operand, values), pieces) for operand in term.operands[:at])
                after = (cut_down(self.graph(operand, values), pieces) for operand in term.operands[at + 1 :])
                return self._between(automata.concatenate(*before), words, automata.concatenate(*after))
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

    def _pieces(self, words: Graph) -> Graph:
        """Every stretch of a word. Where those are too many to tell, every string of the words' letters."""
        if words.state_count < _MOST_STATES_OF_PIECES:
            with suppress(LimitError), at_most(_MOST_STATES_OF_PIECES):
                return self._between(self.anything, words, self.anything)
        return automata.any_string_of(multi_tape.letters_of(words))

    def _between(self, before: Graph, words: Graph, after: Graph) -> Graph:
        """What is left of the words when a string of `before` and one of `after` are cut off their ends."""
        cutting = automata.concatenate(_deleting(before), self.anything, _deleting(after))
        return automata.project(engine.compose(words, cutting), Side.LOWER)


def cut_down(graph: Graph, pieces: Graph) -> Graph:
    """With the same of the pieces. A loop that allows nearly anything would only grow, and is left as it is."""
    return min(graph, intersection([pieces, graph]), key=lambda each: each.state_count)


def _deleting(language: Graph) -> Graph:
    return language.relabel({(letter, letter): [(letter, EPSILON)] for letter in multi_tape.letters_of(language)})
