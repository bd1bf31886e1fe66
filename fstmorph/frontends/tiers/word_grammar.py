"""Compiles the word grammar to an automaton over the marks of morphemes.

A goal is a category with some features. A production is tried once for each value of its variables, and serves the
goals that its mother unifies with. An item that cannot lead back to the goal is compiled by itself and spliced in.
The goals that can, one cycle of recursion.py, share an automaton with a state for each:

    [a] -> x [b]     an arc for x from the state of a to that of b
    [a] -> y         an arc for y from the state of a to the end

Where the cycle grows to the left, as in `[a] -> [b] x`, every arc is turned round, and so are the start and the end.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.frontends.suggestions import find
from fstmorph.frontends.tiers.lexicon import Features, Lexicon, unify
from fstmorph.frontends.tiers.recursion import Recursion
from fstmorph.frontends.tiers.syntax import Category, Item, Production
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.source import Faults

#: The value of each variable of a production.
_Values = Mapping[str, str]


class _Goal(NamedTuple):
    category: str
    features: Features


class _Step(NamedTuple):
    """One way to derive a goal: these marks, and then the goal that is still to be derived, if any."""

    marks: Graph
    remaining: _Goal | None


class WordGrammar:
    def __init__(self, productions: Sequence[Production], lexicon: Lexicon, faults: Faults) -> None:
        self._lexicon, self._tiers = lexicon, list(lexicon.alphabets)
        self._tier_of = {morpheme.category: morpheme.tier for morpheme in lexicon.marks}
        self._productions: dict[str, list[Production]] = {}
        for production in productions:
            self._productions.setdefault(production.mother.name.text, []).append(production)
        self._recursion = Recursion(self._productions, self._tier_of, self._tiers)
        self._languages: dict[_Goal, Graph] = {}
        for production in productions:
            with faults.caught():
                self._check(production)
                self._recursion.check(production)

    def words(self) -> Graph:
        """Those of the first production's category."""
        word = next(iter(self._productions))
        return self._language(_Goal(word, frozenset()))

    def _check(self, production: Production) -> None:
        mother = production.mother.name
        if mother.text in self._tier_of:
            raise mother.error(f"{mother.text} is a category of the lexicon, so it can have no production")
        for item in production.items:
            self._check_item(item)
        # Reading the features under any one valuation finds the names that are neither values nor variables.
        values = next(self._lexicon.valuations(production.categories))
        for category in production.categories:
            self._lexicon.features(category, values)

    def _check_item(self, item: Item) -> None:
        places, tiers = len(item.categories), len(self._tiers)
        if places > tiers:
            raise item.span.error(f"this tuple has {places} places, and there are {tiers} tiers")
        for tier, category in zip(self._tiers, item.categories, strict=False):
            if category and item.is_tuple:
                own = [name for name, its_tier in self._tier_of.items() if its_tier == tier]
                find(f"category of the tier {tier} called", category.name, dict.fromkeys(own))
            elif category:
                find("category", category.name, dict.fromkeys((*self._tier_of, *self._productions)))

    def _language(self, goal: _Goal) -> Graph:
        if goal not in self._languages:
            self._languages[goal] = self._automaton_of_cycle(goal)
        return self._languages[goal]

    def _automaton_of_cycle(self, first_goal: _Goal) -> Graph:
        grows_left = self._recursion.grows_left(first_goal.category)
        builder = Builder()
        start, end = 0, builder.add_state()
        builder.set_final(end)
        entrance, way_out = (end, start) if grows_left else (start, end)

        def link(source: int, marks: Graph, target: int) -> None:
            if grows_left:
                source, target = target, source
            builder.splice(source, marks, target)

        states = {first_goal: builder.add_state()}
        link(entrance, automata.EMPTY_STRING, states[first_goal])
        waiting = [first_goal]
        while waiting:
            goal = waiting.pop()
            for marks, remaining in self._steps(goal):
                if remaining and remaining not in states:
                    states[remaining] = builder.add_state()
                    waiting.append(remaining)
                link(states[goal], marks, states[remaining] if remaining else way_out)
        return automata.optimize(builder.finish())

    def _steps(self, goal: _Goal) -> Iterator[_Step]:
        for production in self._productions[goal.category]:
            recursive = self._recursion.recursive_items(production)
            others = [item for item in production.items if item not in recursive]
            for values in self._lexicon.valuations(production.categories):
                if not unify(self._lexicon.features(production.mother, values), goal.features):
                    continue
                marks = automata.concatenate(*(self._item(item, values) for item in others))
                if all(item.is_optional for item in recursive):
                    yield _Step(marks, None)
                for item in recursive:
                    for category in item.present:
                        yield _Step(marks, self._goal(category, values))

    def _goal(self, category: Category, values: _Values) -> _Goal:
        return _Goal(category.name.text, self._lexicon.features(category, values))

    def _item(self, item: Item, values: _Values) -> Graph:
        """The marks of a tuple stand in a row, and words.py parts them again by tier."""
        graph = automata.concatenate(*(self._derived(self._goal(category, values)) for category in item.present))
        if item.repeats:
            graph = automata.plus(graph)
        if item.is_optional:
            graph = automata.union(graph, automata.EMPTY_STRING)
        return graph

    def _derived(self, goal: _Goal) -> Graph:
        if goal.category in self._productions:
            return self._language(goal)
        return automata.one_of(
            mark
            for morpheme, mark in self._lexicon.marks.items()
            if morpheme.category == goal.category and unify(morpheme.features, goal.features)
        )
