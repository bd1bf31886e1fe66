"""Lays a treebank over a tagger's tokens, and says how far each candidate is from the treebank's words."""

from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import lru_cache
from typing import NamedTuple
from unicodedata import normalize

from fstmorph.tagging.labelling import Option
from fstmorph.tagging.rules import WORD
from fstmorph.tagging.scoring import extents
from fstmorph.tagging.tagger import Tagger
from fstmorph.tagging.treebank import Sentence, Word, text_of
from fstmorph.tagging.words import lemma_of, letters_of

#: What each kind of difference counts for.
_SPLIT, _CLASS, _FEATURES, _EACH_FEATURE, _LEMMA, _EXTRA_FEATURE = 3.0, 1.0, 0.6, 0.2, 0.5, 0.02
#: A loss below this comes only of features that the treebank does not give.
NEAR_ENOUGH = _LEMMA

Words = tuple[Word, ...]


class Ours(NamedTuple):
    """A candidate's word. `lemma` is as it would be written, and `spelled` as the network has it."""

    option: Option
    lemma: str
    spelled: str


class Alignment:
    def __init__(self, tagger: Tagger) -> None:
        self.tagger = tagger
        self._words: dict[int, list[list[Ours]]] = {}
        self._plain_words: dict[tuple[int, str], Ours] = {}
        self._losses: dict[tuple[int, Words], list[float]] = {}
        self._label_losses: dict[tuple[Option, str, frozenset[str]], float] = {}

    def spellings(self, text: str) -> list[int]:
        return [spelling for line in self.tagger.sentences.lines(self.tagger.reader.records(text)) for spelling in line]

    def tokens(self, sentence: Sentence) -> list[tuple[int, Words | None]]:
        """Ours, each with the treebank's words if it has that token."""
        wanted = dict(zip(extents(token.form for token in sentence), sentence, strict=True))
        spellings = self.spellings(text_of(sentence))
        return [
            (spelling, wanted[extent].words if extent in wanted else None)
            for spelling, extent in zip(spellings, extents(map(self.tagger.lexicon.token, spellings)), strict=True)
        ]

    def words(self, spelling: int) -> list[list[Ours]]:
        """Of each of its candidates."""
        if spelling not in self._words:
            token = self.tagger.lexicon.token(spelling)
            candidates = self.tagger.lexicon.candidates_of(spelling)
            self._words[spelling] = [self._candidate_words(token, candidate) for candidate in candidates]
        return self._words[spelling]

    def _candidate_words(self, token: str, candidate: int) -> list[Ours]:
        """Most segments are a word whatever is beside them, and are met many times."""
        labelling = self.tagger.lexicon.labelling(candidate)
        if " " not in token:
            try:
                return [self._plain_words[segment] for segment in labelling]
            except KeyError:
                pass
        segments = self.tagger.segments(candidate)
        if " " in token or any(option.role != WORD or option.lemma == "" or not lemma for option, lemma in segments):
            return [Ours(each.option, each.lemma, each.spelled) for each in self.tagger.words(token, candidate)]
        conventions = self.tagger.conventions
        words = [Ours(option, lemma_of(option, lemma, token, conventions), lemma) for option, lemma in segments]
        self._plain_words.update(zip(labelling, words, strict=True))
        return words

    def losses(self, spelling: int, wanted: Words) -> list[float]:
        """Of each of its candidates."""
        if (spelling, wanted) not in self._losses:
            self._losses[spelling, wanted] = [self.loss(words, wanted) for words in self.words(spelling)]
        return self._losses[spelling, wanted]

    def loss(self, words: Sequence[Ours], wanted: Words) -> float:
        """If the token is split wrongly, its longest word is compared with the nearest of ours."""
        if len(words) == len(wanted):
            return sum(map(self._word_loss, words, wanted))
        longest = wanted[0] if len(wanted) == 1 else max(wanted, key=lambda word: len(word.form))
        return _SPLIT + min([self._word_loss(ours, longest) for ours in words])

    def _word_loss(self, ours: Ours, wanted: Word) -> float:
        key = ours.option, wanted.upos, wanted.features
        loss = self._label_losses.get(key)
        if loss is None:
            loss = self._label_losses[key] = _label_loss(ours.option, wanted)
        if wanted.lemma and ours.lemma != wanted.lemma:
            loss += _lemma_loss(ours.lemma, wanted.lemma)
        return loss


def has_label(option: Option, wanted: Word) -> bool:
    """A feature that the treebank does not give is no fault."""
    return option.upos == wanted.upos and wanted.features.issubset(option.listed)


def _label_loss(option: Option, wanted: Word) -> float:
    loss = _EXTRA_FEATURE * len(set(option.listed) - wanted.features)
    if option.upos != wanted.upos:
        loss += _CLASS
    if missing := wanted.features.difference(option.listed):
        loss += _FEATURES + _EACH_FEATURE * len(missing)
    return loss


@lru_cache(1 << 17)
def _lemma_loss(ours: str, wanted: str) -> float:
    """Letters count for more than marks, on which dictionaries differ."""
    if ours.lower() == wanted.lower():
        return _EXTRA_FEATURE
    if letters_of(ours) != letters_of(wanted):
        return 2 * _LEMMA + _LEMMA * min(len(set(ours) ^ set(wanted)), 10) / 10
    return _LEMMA * (2 - SequenceMatcher(None, normalize("NFD", ours), normalize("NFD", wanted)).ratio())
