"""Writes analyzed text as CoNLL-U, with the likeliest reading of each word."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from fstmorph.lookup.direction import Direction
from fstmorph.lookup.ranking import Results
from fstmorph.text._tokens import read_records
from fstmorph.text.analyses import Segmenter
from fstmorph.text.universal import analysis_note, features_of, own_tags, part_of_speech

_CLITIC_PARTS = {"PRON", "ADP", "CCONJ", "PART"}
_SENTENCE_ENDS = (".", "!", "?", "؟", "…", "。")

#: Its text, its results, and whether a blank is before it.
Token = tuple[str, Results, bool]


def _sentences(line: Sequence[Token]) -> Iterator[Sequence[Token]]:
    """A sentence ends at its mark, or at the end of the line."""
    start, previous = 0, ""
    for at, (text, _, is_spaced) in enumerate(line):
        if is_spaced and previous in _SENTENCE_ENDS:
            yield line[start:at]
            start = at
        previous = text
    yield line[start:]


class ConlluWriter:
    def __init__(self, direction: Direction, weights: bool) -> None:
        self._segments, self._weights = Segmenter(direction.alphabet.upper_symbols), weights
        self._cells = lru_cache(1 << 16)(self._find_cells)

    def __call__(self, records: bytes) -> bytes:
        rows = []
        for line in read_records(records):
            for sentence in _sentences(line):
                typed = "".join([" " + text if is_spaced else text for text, _, is_spaced in sentence])
                rows.append(f"# text = {typed.strip()}\n")
                spaces_after = [is_spaced for _, _, is_spaced in sentence[1:]] + [True]
                for number, ((text, results, _), is_spaced) in enumerate(zip(sentence, spaces_after, strict=True), 1):
                    rows.append(f"{number}\t{self._cells(text, results[0] if results else None, is_spaced)}\n")
                rows.append("\n")
        return "".join(rows).encode()

    def _find_cells(self, text: str, reading: tuple[str, float] | None, has_space_after: bool) -> str:
        """All of a row but its number."""
        notes = [] if has_space_after else ["SpaceAfter=No"]
        lemma, tags, part = "", list[str](), "X" if any(char.isalnum() for char in text) else "PUNCT"
        if reading:
            analysis, weight = reading
            segments = self._segments(analysis)
            head = max(segments, key=lambda each: (part_of_speech(each.tags) not in _CLITIC_PARTS, len(each.tags)))
            lemma, tags, part = head.lemma, head.tags, part_of_speech(head.tags)
            notes.insert(0, analysis_note(analysis))
            if self._weights:
                notes.append(f"Weight={weight:.15g}")
        listed = "|".join(f"{name}={value}" for name, value in sorted(features_of(tags).items()))
        cells = (text, lemma, part, own_tags(tags), listed, "", "", "", "|".join(notes))
        return "\t".join(re.sub(r"\s+", " ", cell) or "_" for cell in cells)
