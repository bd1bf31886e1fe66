"""The sublexicons.

Entries with the same tier, category and features are one kind of morpheme, and each kind has a mark: a symbol of the
tape `features`, such as `[vim:person=3rd]`. The word grammar sees only marks, so its size does not grow with the
entries. `spelled` puts a trie of a kind's entries in the place of each mark.
"""

from collections.abc import Iterable, Iterator, Mapping
from itertools import product
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.network import of_word_pairs
from fstmorph.frontends.suggestions import find
from fstmorph.frontends.tiers.syntax import Category, Entry, Grammar, Pattern
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON
from fstmorph.limits import check_size
from fstmorph.passes.multi_tape import on_tape
from fstmorph.source import Faults, located

FEATURES_TAPE = "features"
#: The values that each feature may have. A feature that is not named may have any.
Features = frozenset[tuple[str, frozenset[str]]]
#: What one choice of values for the variables is reckoned to cost, against the limit on sizes.
_SIZE_OF_VALUATION = 50


class Morpheme(NamedTuple):
    tier: str
    category: str
    features: Features


def unify(first: Features, second: Features) -> bool:
    theirs = dict(second)
    return all(not values.isdisjoint(theirs.get(feature, values)) for feature, values in first)


def symbols_of(pattern: Pattern) -> Iterator[str]:
    if pattern.operator not in (" ", "word", "symbol"):
        raise pattern.span.error("expected only the letters of the entry")
    yield from pattern.spelling
    for operand in pattern.operands:
        yield from symbols_of(operand)


class Lexicon:
    """`domains` has each feature's values in their declared order, and `alphabets` the symbols of each tier."""

    def __init__(self, grammar: Grammar, faults: Faults) -> None:
        self.domains = {name.text: dict.fromkeys(value.text for value in values) for name, values in grammar.features}
        self.alphabets: dict[str, set[str]] = {tier.text: set() for tier in grammar.tiers}
        self.marks: dict[Morpheme, int] = {}
        self._tier_of: dict[str, str] = {}
        #: The entries of each mark, with a character for each label.
        self._forms: dict[int, list[str]] = {}
        self._tries: dict[int, Graph] = {}
        for entry in grammar.entries:
            with faults.caught(), located(entry.span):
                self._add(entry)

    def marks_on(self, tier: str) -> set[int]:
        return {mark for morpheme, mark in self.marks.items() if morpheme.tier == tier}

    def features(self, category: Category, variables: Mapping[str, str]) -> Features:
        found = {}
        for feature, values in category.features:
            domain = find("feature", feature, self.domains)
            if feature.text in found:
                raise feature.error(f"the feature {feature.text} is given twice")
            for value in values:
                if value.text not in variables:
                    find(f"value of {feature.text} called", value, domain)
            found[feature.text] = frozenset(
                value.text if value.text in domain else variables[value.text] for value in values
            )
        return frozenset(found.items())

    def valuations(self, categories: Iterable[Category]) -> Iterator[dict[str, str]]:
        """Each way to give values to the variables, which are the capitalized names that their feature lacks."""
        variables: dict[str, set[str]] = {}
        features = [feature for category in categories for feature in category.features]
        for feature, values in features:
            domain = set(find("feature", feature, self.domains))
            names = [value.text for value in values if value.text not in domain and value.text[0].isupper()]
            for name in names:
                variables[name] = variables.get(name, domain) & domain
                if not variables[name]:
                    raise feature.error(f"no value fits every feature where {name} stands")
        for count, chosen in enumerate(product(*map(sorted, variables.values()))):
            check_size(count * _SIZE_OF_VALUATION)
            yield dict(zip(variables, chosen, strict=True))

    def morphemes(self, entry: Entry) -> list[Morpheme]:
        """An entry with variables is one morpheme for each choice of their values."""
        category = entry.category
        return [
            Morpheme(entry.tier.text, category.name.text, self.features(category, values))
            for values in self.valuations([category])
        ]

    def _add(self, entry: Entry) -> None:
        alphabet = find("tier", entry.tier, self.alphabets)
        symbols = list(symbols_of(entry.form))
        alphabet.update(symbols)
        self._check_category(entry)
        word = "".join(map(chr, on_tape(entry.tier.text, symbols)))
        for morpheme in self.morphemes(entry):
            if morpheme not in self.marks:
                (self.marks[morpheme],) = on_tape(FEATURES_TAPE, [self._written(morpheme)])
            self._forms.setdefault(self.marks[morpheme], []).append(word)

    def _check_category(self, entry: Entry) -> None:
        name = entry.category.name
        if self._tier_of.setdefault(name.text, entry.tier.text) != entry.tier.text:
            raise name.error(f"the category {name.text} is already that of another tier's entries")
        # Taken for a variable, `Masc` would silently let the entry be feminine too.
        for feature, values in entry.category.features:
            domain = find("feature", feature, self.domains)
            for value in values:
                if len(value.text) > 1 and value.text.lower() in domain:
                    find(f"value of {feature.text} called", value, domain)

    def _written(self, morpheme: Morpheme) -> str:
        """With its features and their values in their declared order."""
        own = dict(morpheme.features)
        features = [
            f"{name}={'|'.join(value for value in domain if value in own[name])}"
            for name, domain in self.domains.items()
            if name in own
        ]
        return f"[{morpheme.category}:{','.join(features)}]" if features else f"[{morpheme.category}]"

    def spelled(self, marks: Graph) -> Graph:
        """For a language of marks, the transducer that reads their morphemes and writes each mark before its own."""
        builder = Builder()
        builder.add_state(marks.state_count - 1)
        for state in range(marks.state_count):
            if marks.final(state) is not None:
                builder.set_final(state)
            for mark, _, _, target in marks.arcs_from(state):
                entrance = builder.add_state()
                builder.add_arc(state, EPSILON, mark, entrance)
                builder.splice(entrance, self._trie(mark), target)
        return automata.optimize(builder.finish())

    def _trie(self, mark: int) -> Graph:
        if mark not in self._tries:
            self._tries[mark] = of_word_pairs([(form, form) for form in self._forms[mark]]).graph
        return self._tries[mark]
