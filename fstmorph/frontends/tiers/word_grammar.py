"""Compiles the word grammar to an automaton over the marks of morphemes, if it is finite-state.

Recursion is allowed where it is all to the left or all to the right (Nederhof 2000, "Practical
Experiments with Regular Approximation of Context-Free Languages", section 3).
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.frontends.suggestions import find
from fstmorph.frontends.tiers.lexicon import Features, Lexicon, unify
from fstmorph.frontends.tiers.syntax import Category, Item, Production
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.source import Faults


class _Goal(NamedTuple):
    """What is to be derived: a category, with these features."""

    category: str
    features: Features


class WordGrammar:
    def __init__(self, productions: Sequence[Production], lexicon: Lexicon, faults: Faults) -> None:
        self._lexicon, self._tiers = lexicon, list(lexicon.alphabets)
        self._tier_of = {morpheme.category: morpheme.tier for morpheme in lexicon.marks}
        self._productions: dict[str, list[Production]] = {}
        for production in productions:
            self._productions.setdefault(production.mother.name.text, []).append(production)
        self._below = {name: self._reachable(name) for name in self._productions}
        self._grows_left: dict[str, bool] = {}
        self._languages: dict[_Goal, Graph] = {}
        for production in productions:
            with faults.caught():
                self._check(production)
                self._check_recursion(production)

    def words(self) -> Graph:
        """Those of the first production's category."""
        return self._language(_Goal(next(iter(self._productions)), frozenset()))

    def _reachable(self, name: str) -> set[str]:
        found: set[str] = set()
        waiting = [name]
        while waiting:
            items = (item for production in self._productions.get(waiting.pop(), ()) for item in production.items)
            more = {each for item in items for each in _names(item)} - found
            waiting += more
            found |= more
        return found

    def _check(self, production: Production) -> None:
        mother = production.mother.name
        if mother.text in self._tier_of:
            raise mother.error(f"{mother.text} is a category of the lexicon, so it can have no production")
        for item in production.items:
            if len(item.categories) > len(self._tiers):
                raise item.span.error(
                    f"this tuple has {len(item.categories)} places, and there are {len(self._tiers)} tiers"
                )
            for tier, category in zip(self._tiers, item.categories, strict=False):
                if category and item.is_tuple:
                    own = {name: None for name, its_tier in self._tier_of.items() if its_tier == tier}
                    find(f"category of the tier {tier} called", category.name, own)
                elif category:
                    find("category", category.name, dict.fromkeys((*self._tier_of, *self._productions)))
        variables = next(self._lexicon.valuations(_categories(production)))
        for category in _categories(production):
            self._lexicon.features(category, variables)

    def _is_recursive(self, item: Item, mother: str) -> bool:
        return any(mother in self._below.get(name, ()) and name in self._below[mother] for name in _names(item))

    def _check_recursion(self, production: Production) -> None:
        mother, items = production.mother.name.text, production.items
        recursive = [item for item in items if self._is_recursive(item, mother)]
        for item in recursive:
            if len(recursive) > 1 or item.repeat in ("*", "+") or (item is not items[0] and item is not items[-1]):
                raise item.span.error(
                    f"this is not finite-state: {mother} is embedded within itself, with more on both sides"
                )
            for name in (name for name in self._below[mother] if mother in self._below.get(name, ())):
                if len(items) > 1 and self._grows_left.setdefault(name, item is items[0]) != (item is items[0]):
                    raise item.span.error(
                        f"this is not finite-state: {mother} recurs both to the left and to the right"
                    )
        for item in items:
            if item not in recursive and (recursive or item.repeat in ("*", "+")):
                names = {each for name in _names(item) for each in (name, *self._below.get(name, ()))}
                if others := sorted({self._tier_of.get(name, self._tiers[0]) for name in names} - {self._tiers[0]}):
                    raise item.span.error(
                        f"this is not finite-state: morphemes of the tier {others[0]} can repeat without bound, "
                        f"and would have to be counted against the others; only those of {self._tiers[0]} may"
                    )

    def _instances(self, goal: _Goal) -> Iterator[tuple[Production, Mapping[str, str]]]:
        for production in self._productions[goal.category]:
            for values in self._lexicon.valuations(_categories(production)):
                if unify(self._lexicon.features(production.mother, values), goal.features):
                    yield production, values

    def _language(self, root: _Goal) -> Graph:
        """A state for each goal of the recursion: where it begins, or if that grows to the left where it ends."""
        if root in self._languages:
            return self._languages[root]
        builder, grows_left = Builder(), self._grows_left.get(root.category, False)
        end = builder.add_state()
        builder.set_final(end)
        states, goals = {root: builder.add_state()}, [root]

        def link(outer: int, graph: Graph, inner: int) -> None:
            if grows_left:
                builder.splice(inner, graph, outer)
            else:
                builder.splice(outer, graph, inner)

        near, far = (end, 0) if grows_left else (0, end)
        link(near, automata.EMPTY_STRING, states[root])
        for goal in goals:
            for production, values in self._instances(goal):
                recursive = [item for item in production.items if self._is_recursive(item, goal.category)]
                rest = automata.concatenate(
                    *(self._item(item, values) for item in production.items if item not in recursive)
                )
                if not recursive or recursive[0].repeat:
                    link(states[goal], rest, far)
                for category in (category for item in recursive for category in item.categories if category):
                    inner = _Goal(category.name.text, self._lexicon.features(category, values))
                    if inner not in states:
                        states[inner] = builder.add_state()
                        goals.append(inner)
                    link(states[goal], rest, states[inner])
        self._languages[root] = automata.optimize(builder.finish())
        return self._languages[root]

    def _item(self, item: Item, values: Mapping[str, str]) -> Graph:
        graph = automata.concatenate(*(self._category(category, values) for category in item.categories if category))
        graph = automata.plus(graph) if item.repeat in ("*", "+") else graph
        return automata.union(graph, automata.EMPTY_STRING) if item.repeat in ("*", "?") else graph

    def _category(self, category: Category, values: Mapping[str, str]) -> Graph:
        name, features = category.name.text, self._lexicon.features(category, values)
        if name in self._productions:
            return self._language(_Goal(name, features))
        marks = self._lexicon.marks.items()
        return automata.one_of(mark for each, mark in marks if each.category == name and unify(each.features, features))


def _names(item: Item) -> list[str]:
    return [category.name.text for category in item.categories if category]


def _categories(production: Production) -> list[Category]:
    return [production.mother, *(category for item in production.items for category in item.categories if category)]
