"""Which lines of a project take part in some words."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.frontends.karamel.evaluator import Values
from fstmorph.frontends.karamel.terms import Term
from fstmorph.graph._graph import Graph
from fstmorph.inspection.tapes.karamel.search import Search
from fstmorph.source import Span


class Uses:
    """A branch is an expression of a regexp, a whole gr_rule, or a choice of a union that takes several lines.

    `used` gathers those that take part in the words that are followed. A rule does if its constraint matches.
    """

    def __init__(self, search: Search) -> None:
        self._search = search
        self.used: set[Span] = set()
        self._spans: dict[Term, Span] = {}
        for definition in search.project.definitions.values():
            if definition.syntax.kind == "gr_rule":
                self._spans[definition.term] = definition.syntax.name
            elif definition.syntax.kind == "regexp":
                self._note_choices(definition.term)
        self.branches = cache(self._branches)

    def _note_choices(self, union: Term) -> None:
        self._spans.update((choice, choice.site.span) for choice in union.operands if choice.site)

    def _branches(self, term: Term) -> frozenset[Span]:
        """Those of the term and all that it uses, but not of what it subtracts."""
        choices = [choice.site.span.line for choice in term.operands if choice.site]
        if term.operator == "|" and term.site and len(set(choices)) > 1:
            self._note_choices(term)
        operands = self._search.operands(term)[: 1 if term.operator == "-" else None]
        own = [self._spans[term]] if term in self._spans else []
        return frozenset(own).union(*map(self.branches, operands))

    def follow(self, term: Term, words: Graph) -> None:
        """The term accepts each of the words."""
        self._follow(term, words, {})

    def _has_more(self, term: Term) -> bool:
        return not self.branches(term) <= self.used

    def _follow(self, term: Term, words: Graph, values: Values) -> None:
        if automata.is_empty(words) or not self._has_more(term):
            return
        if term.operator == "rule":
            self._follow_rule(term, words)
            return
        if term in self._spans:
            self.used.add(self._spans[term])
        for operand, strings, more in self._parts(term, words, values):
            self._follow(operand, strings, more)

    def _follow_rule(self, rule: Term, words: Graph) -> None:
        universe, constraint, required = rule.operands
        self._follow(universe, words, {})
        if self._spans[rule] in self.used and not self._has_more(constraint) and not self._has_more(required):
            return
        for values, places in self._search.places(rule, words):
            self.used.add(self._spans[rule])
            self._follow(constraint, places, values)
            self._follow(required, places, values)

    def _parts(self, term: Term, words: Graph, values: Values) -> Iterator["_Part"]:
        search = self._search
        operands = search.operands(term)[: 1 if term.operator == "-" else None]
        for more in search.evaluator.valuations(term, values):
            if not any(map(self._has_more, operands)):
                return
            own = words if more == values else search.within(term, words, more)
            for at, operand in enumerate(operands):
                if automata.is_empty(own) or not self._has_more(operand):
                    continue
                is_whole = term.operator in ("&", "-") or (term.operator in (" ", "|") and len(operands) == 1)
                if is_whole or (term.operator == "machine" and term.tape is None):
                    yield _Part(operand, own, more)
                else:
                    yield _Part(operand, search.within(operand, search.context(term, at, own, more), more), more)


class _Part(NamedTuple):
    """An operand, with the strings that it has in the words."""

    operand: Term
    strings: Graph
    values: Values
