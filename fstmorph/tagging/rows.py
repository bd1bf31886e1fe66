"""The rows of CoNLL-U for a token's words, without their numbers."""

from __future__ import annotations

from unicodedata import normalize

from fstmorph.tagging.labelling import Option
from fstmorph.tagging.words import Draft
from fstmorph.text.universal import analysis_note, own_tags


class RowWriter:
    """With `shows_weights`, a token's note has its reading's weight."""

    def __init__(self, shows_weights: bool) -> None:
        self._shows_weights = shows_weights
        self._labels: dict[Option, str] = {}

    def rows(self, token: str, words: list[Draft], analysis: str, weight: float, texts: list[str]) -> list[str]:
        """A token of several words has a row of its own first. `texts` are the segments of the analysis."""
        note = analysis_note(analysis)
        if self._shows_weights:
            note += f"|Weight={weight:.15g}"
        if len(words) == 1:
            return [self._row(word, note) for word in words]
        own_row = normalize("NFC", f"\t{token}\t_\t_\t_\t_\t_\t_\t_\t{_cell(note)}\n")
        return [own_row] + [self._row(word, analysis_note(word.analysis(texts))) for word in words]

    def _row(self, word: Draft, note: str) -> str:
        option = word.option
        label = self._labels.get(option)
        if label is None:
            features = "|".join(option.listed)
            label = self._labels[option] = f"{option.upos}\t{_cell(own_tags(option.tags))}\t{_cell(features)}"
        return normalize("NFC", f"\t{_cell(word.form)}\t{_cell(word.lemma)}\t{label}\t_\t_\t_\t{_cell(note)}\n")


def _cell(text: str) -> str:
    return " ".join(text.split()) or "_"
