"""How a treebank's words differ from those that the rules give. adapting.py learns this, and a model keeps it."""

from __future__ import annotations

from collections.abc import Sequence

#: Stands for the class among the names of features.
UPOS = "UPOS"
#: The ways in which a treebank may write all lemmas of a class: in small letters, without a letter, or without it last.
LOWER, WITHOUT, WITHOUT_LAST = "lower", "without", "without last"


class Conventions:
    """The fields are as a model's file has them, and features are spelled as in CoNLL-U, but for "" as none."""

    def __init__(self) -> None:
        self.spans_spaces = True
        #: For each sign that the treebank has in runs, whether a run is one token.
        self.runs: dict[str, bool] = {}
        #: A tag, a feature or UPOS, and its value or "" to remove it. They apply in order, after the rules.
        self.meanings: list[Sequence[str]] = []
        #: For a `kind_name`, further options: each a class, features and a role.
        self.variants: dict[str, list[Sequence[str]]] = {}
        #: For a class, each edit and its letter.
        self.lemma_edits: dict[str, list[Sequence[str]]] = {}
        #: For a class, the treebank's lemma for an edited one of ours.
        self.lemmas: dict[str, dict[str, str]] = {}
        #: For a token that no reading gets right, further readings: each the nearest analysis, and then the words.
        #: A word is its form, lemma, class and features.
        self.tokens: dict[str, list[tuple[str, Sequence[Sequence[str]]]]] = {}

    def edited(self, lemma: str, upos: str) -> str:
        for edit, letter in self.lemma_edits.get(upos, ()):
            lemma = edited(lemma, edit, letter)
        return lemma

    def lemma(self, lemma: str, upos: str) -> str:
        """The treebank's for ours."""
        if upos in self.lemma_edits:
            lemma = self.edited(lemma, upos)
        return self.lemmas[upos].get(lemma, lemma) if upos in self.lemmas else lemma


def edited(lemma: str, edit: str, letter: str) -> str:
    if edit == LOWER:
        return lemma.lower()
    shorter = lemma.replace(letter, "") if edit == WITHOUT else lemma.removesuffix(letter)
    return shorter or lemma


def kind_name(lemma: str | None, tags: Sequence[str]) -> str:
    return "+".join((lemma or "", *tags))
