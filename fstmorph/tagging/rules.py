"""What the tagging rules of a network say. docs/tagging.md has their notation.

An atom is one thing that may be true of a word, spelled as in the notation: `NOUN`, `Case=Gen`, `Case` (it has some),
`+PL`, `"lemma"` or a property of its token. Weights are in hundredths of the network's unit.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

#: Of the notation, as a network stores it.
VERSION = 1

CLOSED_CLASSES = frozenset(("ADP", "AUX", "CCONJ", "DET", "PART", "PRON", "PUNCT", "SCONJ"))
CLASSES = CLOSED_CLASSES | {"ADJ", "ADV", "INTJ", "NOUN", "NUM", "PROPN", "SYM", "VERB", "X"}
#: Of a token, in the order of their bits in _candidates.pyx.
PROPERTIES = ("unknown", "word", "number", "punctuation", "symbol", "capital", "capitals", "digit", "foreign")
#: The one atom of what stands before and after a sentence.
EDGE = "edge"
#: What is remembered until a word says otherwise.
START = "start"
MOST_MEMORIES = 8

#: What a segment makes: a word, a part of its neighbour's lemma, or nothing.
WORD, JOIN, DROP = "word", "join", "drop"

_PLUS_TAG = re.compile(r"\+[^+#<]+")


def property_bits(atoms: Iterable[str]) -> int:
    return sum(1 << PROPERTIES.index(atom) for atom in set(atoms) if atom in PROPERTIES)


def property_names(bits: int) -> list[str]:
    return [name for at, name in enumerate(PROPERTIES) if bits >> at & 1]


class Condition:
    """A word meets it if it has an atom of each of the `required` groups, and none that is `forbidden`."""

    def __init__(self, required: Sequence[Sequence[str]] = (), forbidden: Sequence[str] = ()) -> None:
        self.required, self.forbidden = required, forbidden

    def atoms(self) -> Iterator[str]:
        for group in self.required:
            yield from group
        yield from self.forbidden


class Change:
    """One alternative of a mapping. What it does not mention stays as it was."""

    def __init__(self) -> None:
        self.upos: str | None = None
        #: An empty value removes the feature.
        self.features: dict[str, str] = {}
        #: Tags that only the contexts see, each with its +.
        self.marks: list[str] = []
        self.role: str | None = None
        #: Empty for the word's own form.
        self.lemma: str | None = None
        #: How the word begins, or ends, beside a clitic, and how it does alone.
        self.begins: list[tuple[str, str]] = []
        self.ends: list[tuple[str, str]] = []
        self.weight = 0


class Mapping:
    def __init__(self, condition: Condition, changes: list[Change]) -> None:
        self.condition, self.changes = condition, changes


class Context:
    """The weight of a word that is `right`, after one that is `left` if that is given, and with one of `memories`."""

    def __init__(self, weight: int, left: Condition | None, right: Condition, memories: Sequence[str]) -> None:
        self.weight, self.left, self.right, self.memories = weight, left, right, memories


class Guess:
    """A token that is `prefix`, a stem and `suffix` has the analysis `before`, the stem and `after`."""

    def __init__(self, condition: Condition, spelling: str, analysis: str, weight: float) -> None:
        self.required = property_bits(atom for group in condition.required for atom in group)
        self.forbidden = property_bits(condition.forbidden)
        self.prefix, _, self.suffix = spelling.lower().partition("*")
        self.before, _, self.after = analysis.partition("*")
        #: In the network's own unit, since it stands for a reading's.
        self.weight = weight

    @property
    def tags(self) -> list[str]:
        return _PLUS_TAG.findall(f"{self.before}#{self.after}")


class Rules:
    def __init__(self) -> None:
        self.mappings: list[Mapping] = []
        self.guesses: list[Guess] = []
        #: After a word, the first of these that it meets is remembered.
        self.remembering: list[tuple[str, Condition]] = []
        self.contexts: list[Context] = []
        self.abbreviations: set[str] = set()
        #: The signs of which several in a row are one token.
        self.runs = ""
        #: How much heavier than a token's lightest reading another may be, in the network's unit.
        self.beam: float | None = None
        #: Without comments. It parses to the same rules.
        self.text = ""

    @property
    def memories(self) -> list[str]:
        return list(dict.fromkeys((START, *(name for name, _ in self.remembering))))
