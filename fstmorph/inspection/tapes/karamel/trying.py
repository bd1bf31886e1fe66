"""Tries edited copies of a condition on some words, without building any of them whole.

Only the pieces of the words matter: if every part of an expression is cut down to those pieces, the expression still
accepts the same of the words. The parts that an edit leaves alone are cut down once, and serve every edit.
"""

from collections.abc import Collection
from functools import cache

from fstmorph.algebra import automata
from fstmorph.algebra.symbols import MARKER
from fstmorph.frontends.karamel.evaluator import Evaluator, Values
from fstmorph.frontends.karamel.terms import Term
from fstmorph.graph._graph import Graph
from fstmorph.inspection.tapes.karamel.search import Condition, Search, cut_down
from fstmorph.passes.multi_tape import letters_of, markings
from fstmorph.passes.restriction import generalized_restriction

#: What these make of their operands' pieces is a piece. An operator that erases letters has no such promise.
_PIECEWISE = (" ", "|", "&", "-", "*", "+", "machine")


class Trier(Evaluator):
    """Its graphs are right only about the pieces of the words, with any markers in them."""

    def __init__(self, search: Search, words: Graph) -> None:
        super().__init__(lambda name: self.graph(search.terms[name], {}), search.project.domains, with_weights=False)
        self._search, self._words = search, words
        self._letters = letters_of(words) | {MARKER}
        self._pieces = automata.ignoring(search.pieces(words), automata.one_of([MARKER]))
        self._edited: Collection[Term] = ()
        self._cut_down = cache(lambda graph: cut_down(graph, self._pieces))
        self._can_spell = cache(self._has_letters_for)

    def passing(self, condition: Condition, edited: Collection[Term]) -> Graph:
        """Those of the words that satisfy a condition, in which the `edited` terms are new."""
        self.forget()
        self._edited = edited
        words, term = self._words, condition.term
        match condition.kind:
            case "in":
                return automata.intersect(words, self.graph(term, {}))
            case "out":
                return automata.subtract(words, self.graph(term, {}))
            case "rule":
                _, constraint, required = term.operands
                for values in self.valuations(term, {}):
                    places = markings(words, self.graph(constraint, values))
                    if not automata.is_empty(places):
                        words = generalized_restriction(words, places, [self.graph(required, values)])
                return words
        return self._search.passing(condition, words)

    def graph(self, term: Term, values: Values) -> Graph:
        if not self._can_spell(term):
            return automata.NOTHING
        if term not in self._edited or term.operator not in _PIECEWISE or term.tape is not None:
            return self._cut_down(self._search.graph(term, values))
        if term.operator == "|":
            # One line of a lexicon is edited, and the hundreds beside it are not to be built again.
            choices = (self.graph(operand, values) for operand in filter(self._can_spell, term.operands))
            return automata.union(*(choice for choice in choices if not automata.is_empty(choice)))
        return cut_down(super().graph(term, values), self._pieces)

    def _has_letters_for(self, term: Term) -> bool:
        """False if each of its strings needs a letter that no word has. That rules most entries out at once."""
        operands = map(self._can_spell, term.operands)
        match term.operator:
            case "letters" | "variable":
                return not self._letters.isdisjoint(term.letters.values())
            case " " | "&" | "+":
                return all(operands)
            case "|":
                return any(operands)
            case "-":
                return next(operands)
        return True
