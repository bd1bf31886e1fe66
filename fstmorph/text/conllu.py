"""Writes analyzed text as CoNLL-U, with the likeliest reading of each word."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from fstmorph.lookup.direction import Direction
from fstmorph.lookup.ranking import Results
from fstmorph.text._tokens import read_records
from fstmorph.text.analyses import Segment, Segmenter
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


def _prominence(segment: Segment) -> tuple[bool, int]:
    """A row has room for one segment: a word of an open class rather than a clitic, and then the most inflected."""
    return part_of_speech(segment.tags) not in _CLITIC_PARTS, len(segment.tags)


class ConlluWriter:
    def __init__(self, direction: Direction, weights: bool) -> None:
        self._segments, self._weights = Segmenter(direction.alphabet.upper_symbols), weights
        self._cells = lru_cache(1 << 16)(self._find_cells)

    def __call__(self, records: bytes) -> bytes:
        sentences = [sentence for line in read_records(records) for sentence in _sentences(line)]
        return "".join(map(self._written, sentences)).encode()

    def _written(self, sentence: Sequence[Token]) -> str:
        typed = "".join([" " + text if is_spaced else text for text, _, is_spaced in sentence])
        spaces_after = [is_spaced for _, _, is_spaced in sentence[1:]] + [True]
        rows = [f"# text = {typed.strip()}\n"]
        for at, (text, results, _) in enumerate(sentence):
            reading = results[0] if results else None
            rows.append(f"{at + 1}\t{self._cells(text, reading, spaces_after[at])}\n")
        return "".join(rows) + "\n"

    def _find_cells(self, text: str, reading: tuple[str, float] | None, has_space_after: bool) -> str:
        """All of a row but its number."""
        notes = [] if has_space_after else ["SpaceAfter=No"]
        head = Segment("", [])
        part = "X" if any(char.isalnum() for char in text) else "PUNCT"
        if reading:
            analysis, weight = reading
            head = max(self._segments(analysis), key=_prominence)
            part = part_of_speech(head.tags)
            notes.insert(0, analysis_note(analysis))
            if self._weights:
                notes.append(f"Weight={weight:.15g}")
        listed = "|".join(f"{name}={value}" for name, value in sorted(features_of(head.tags).items()))
        cells = (text, head.lemma, part, own_tags(head.tags), listed, "", "", "", "|".join(notes))
        return "\t".join(re.sub(r"\s+", " ", cell) or "_" for cell in cells)
