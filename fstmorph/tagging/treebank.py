"""Reads CoNLL-U: the tokens of each sentence and their words. The tree is not needed, and is not looked at."""

import re
from pathlib import Path
from typing import NamedTuple
from unicodedata import normalize

from fstmorph.decoding import decode, read_bytes
from fstmorph.errors import FstmorphError
from fstmorph.formats.compression import decompress
from fstmorph.formats.stored import DamagedFile
from fstmorph.source import Faults, GrammarError, Source, Span
from fstmorph.tagging.model import are_features
from fstmorph.tagging.rules import CLASSES

_COLUMNS = 10
_ID, _FORM, _LEMMA, _UPOS, _FEATS, _MISC = 0, 1, 2, 3, 5, 9
_NUMBERS = re.compile(r"([0-9]{1,9})(?:([-.])([0-9]{1,9}))?")


class Word(NamedTuple):
    """`lemma` is empty where the treebank has none."""

    form: str
    lemma: str
    upos: str
    features: frozenset[str]


class Token(NamedTuple):
    form: str
    words: tuple[Word, ...]
    has_space_after: bool


Sentence = list[Token]


def text_of(sentence: Sentence) -> str:
    return "".join(token.form + (" " if token.has_space_after else "") for token in sentence).strip()


def read_treebank(path: Path, encoding: str | None = None) -> list[Sentence]:
    """Faults raise a GrammarError, with their places."""
    try:
        data = decompress(read_bytes(path))
    except DamagedFile as error:
        raise FstmorphError(f"{path}: {error}") from None
    sentences = parse_treebank(decode(data, str(path), encoding), str(path))
    if not sentences:
        raise FstmorphError(f"{path}: it has no sentences")
    return sentences


def parse_treebank(text: str, name: str) -> list[Sentence]:
    source = Source(normalize("NFC", text), name)
    faults = Faults()
    sentences = []
    rows: list[tuple[int, str]] = []
    for number, line in enumerate([*source.text.split("\n"), ""], 1):
        if line.strip() and not line.startswith("#"):
            rows.append((number, line))
        elif rows and not line.strip():
            with faults.caught():
                sentences.append(_SentenceReader(source).read(rows))
            rows = []
    faults.raise_if_any()
    return sentences


class _SentenceReader:
    def __init__(self, source: Source) -> None:
        self._source = source
        self._number = 0
        self._cells: list[str] = []

    def read(self, rows: list[tuple[int, str]]) -> Sentence:
        tokens: Sentence = []
        expected, last_of_token, range_line = 1, 0, 0
        for number, line in rows:
            self._number, self._cells = number, line.split("\t")
            first, sign, last = self._numbers()
            if sign == ".":
                continue
            if first != expected:
                hint = "; is a blank line missing before it?" if first == 1 else ""
                raise self._fault(_ID, f"expected word {expected}, found {first}{hint}")
            if sign and (last <= first or first <= last_of_token):
                raise self._fault(_ID, "a range must have several words, and none of another range")
            if first > last_of_token:
                has_space_after = "SpaceAfter=No" not in self._cells[_MISC].strip().split("|")
                tokens.append(Token(self._form(), (), has_space_after))
                last_of_token, range_line = last, number
            if not sign:
                tokens[-1] = tokens[-1]._replace(words=(*tokens[-1].words, self._word()))
                expected += 1
        if expected <= last_of_token or not tokens:
            raise self._source.line_span(range_line or self._number).error("the sentence ends before its words do")
        return tokens

    def _numbers(self) -> tuple[int, str | None, int]:
        if len(self._cells) != _COLUMNS:
            message = f"expected {_COLUMNS} columns with tabs between them, found {len(self._cells)}"
            raise self._source.line_span(self._number).error(message)
        numbers = _NUMBERS.fullmatch(self._cells[_ID])
        if not numbers:
            raise self._fault(_ID, "expected a word's number, or a range such as 1-2")
        first, sign, last = numbers.groups()
        return int(first), sign, int(last or first)

    def _form(self) -> str:
        form = " ".join(self._cells[_FORM].split())
        if not form:
            raise self._fault(_FORM, "the form is empty")
        return form

    def _word(self) -> Word:
        form, lemma, upos, listed = self._form(), self._cells[_LEMMA].strip(), self._cells[_UPOS], self._cells[_FEATS]
        if upos not in CLASSES:
            raise self._fault(_UPOS, f"expected a universal part of speech, such as NOUN, found '{upos}'")
        features = [] if listed == "_" else listed.split("|")
        if features and not (listed and are_features(listed)):
            raise self._fault(_FEATS, "expected features such as Case=Nom|Number=Sing, or _")
        values = dict(feature.split("=") for feature in features)
        if len(values) < len(features):
            raise self._fault(_FEATS, "a feature is given twice")
        ordered = (f"{name}={','.join(sorted(set(each.split(',')), key=str.lower))}" for name, each in values.items())
        return Word(form, "" if lemma == "_" and form != "_" else lemma, upos, frozenset(ordered))

    def _fault(self, column: int, message: str) -> GrammarError:
        start = self._source.line_span(self._number).start + sum(len(cell) + 1 for cell in self._cells[:column])
        return Span(self._source, start, start + len(self._cells[column])).error(message)
