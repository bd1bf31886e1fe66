"""The sublexicons. Entries with the same tier, category and features are one kind of morpheme."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.network import of_word_pairs
from fstmorph.frontends.suggestions import find
from fstmorph.frontends.tiers.syntax import Category, Entry, Grammar, Pattern
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON
from fstmorph.passes.multi_tape import on_tape
from fstmorph.source import Faults

FEATURES_TAPE = "features"
#: The values that each feature may have. A feature that is not named may have any.
Features = frozenset[tuple[str, frozenset[str]]]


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
    """`marks` has the symbol on the features tape that stands before each kind of morpheme."""

    def __init__(self, grammar: Grammar, faults: Faults) -> None:
        self.domains = {name.text: dict.fromkeys(value.text for value in values) for name, values in grammar.features}
        self.alphabets: dict[str, set[str]] = {tier.text: set() for tier in grammar.tiers}
        self.marks: dict[Morpheme, int] = {}
        self._forms: dict[int, list[tuple[str, str]]] = {}
        self._tries: dict[int, Graph] = {}
        for entry in grammar.entries:
            with faults.caught():
                self._add(entry)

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

    def _add(self, entry: Entry) -> None:
        find("tier", entry.tier, self.alphabets).update(symbols := list(symbols_of(entry.form)))
        morpheme = Morpheme(entry.tier.text, entry.category.name.text, self.features(entry.category, {}))
        if morpheme not in self.marks:
            values = dict(morpheme.features)
            written = [
                f"{name}={'|'.join(v for v in domain if v in values[name])}"
                for name, domain in self.domains.items()
                if name in values
            ]
            if any(other.category == morpheme.category and other.tier != morpheme.tier for other in self.marks):
                raise entry.category.name.error(
                    f"the category {morpheme.category} is already that of another tier's entries"
                )
            (self.marks[morpheme],) = on_tape(
                FEATURES_TAPE, [f"[{morpheme.category}{':' * bool(written)}{','.join(written)}]"]
            )
        word = "".join(map(chr, on_tape(morpheme.tier, symbols)))
        self._forms.setdefault(self.marks[morpheme], []).append((word, word))

    def spelled(self, marks: Graph) -> Graph:
        """For a language of marks, the transducer that reads their morphemes and writes each mark before its own."""
        builder = Builder()
        builder.add_state(marks.state_count - 1)
        for state in range(marks.state_count):
            if marks.final(state) is not None:
                builder.set_final(state)
            for mark, _, _, target in marks.arcs_from(state):
                if mark not in self._tries:
                    self._tries[mark] = of_word_pairs(self._forms[mark]).graph
                builder.add_arc(state, EPSILON, mark, entrance := builder.add_state())
                builder.splice(entrance, self._tries[mark], target)
        return automata.optimize(builder.finish())
