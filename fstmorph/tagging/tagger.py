"""Joins a network, its rules and perhaps a model."""

from __future__ import annotations

from unicodedata import normalize

from fstmorph.lookup.tags import declared_tags
from fstmorph.tagging._candidates import Lexicon
from fstmorph.tagging._sentences import Sentences
from fstmorph.tagging.conventions import Conventions
from fstmorph.tagging.labelling import Labeller, Option
from fstmorph.tagging.rows import RowWriter
from fstmorph.tagging.words import Draft, words_of
from fstmorph.text._parts import Splitter
from fstmorph.text.reader import Reader

TYPE_CHECKING = False
if TYPE_CHECKING:
    from fstmorph.lookup.lines import Block
    from fstmorph.lookup.stream import Answerer
    from fstmorph.tagging._weights import Weights
    from fstmorph.tagging.rules import Rules


class Tagger:
    """One thread at a time may use it. `style` is the format that `answer` writes."""

    def __init__(
        self,
        answerer: Answerer,
        rules: Rules,
        conventions: Conventions | None = None,
        weights: Weights | None = None,
        style: str = "conllu",
    ) -> None:
        self._answerer, self._rules, self._weights, self._style = answerer, rules, weights, style
        self.conventions = conventions or Conventions()
        answerer.beam = rules.beam
        self.reader = Reader(answerer, spans_spaces=self.conventions.spans_spaces)
        self._start(0)

    def _start(self, sentence_count: int) -> None:
        direction = self._answerer.direction
        tags = declared_tags(direction.alphabet.upper_symbols)
        self._labeller = Labeller(self._rules, tags, self.conventions, self._weights)
        # Undeclared, the +NUM of a guess would be read as the network's +N and some letters.
        guessed = {*tags, *(tag for guess in self._rules.guesses for tag in guess.tags), "+Guess", "+X"}
        splitters = Splitter(tags, direction.characters), Splitter(guessed, direction.characters)
        self.lexicon = Lexicon(self._labeller, *splitters)
        runs = dict.fromkeys(self._rules.runs, True) | self.conventions.runs
        signs = [sign for sign, is_one_token in runs.items() if is_one_token]
        self.sentences = Sentences(self.lexicon, frozenset(self._rules.abbreviations), frozenset(signs))
        self.sentences.count = sentence_count
        self._row_writer = RowWriter(self._answerer.weights)
        if self._style == "conllu":
            self.sentences.use_conllu(self._rows)
        else:
            self.sentences.use_style(direction, self._style, self._answerer.weights)

    def make_room(self) -> None:
        """Starts afresh if much has been met. The numbers of spellings and candidates then mean nothing."""
        if self.lexicon.is_full:
            self._start(self.sentences.count)

    def answer(self, block: Block) -> bytes:
        self.make_room()
        return self.sentences.written(self.reader.answer(block))

    def segments(self, candidate: int) -> list[tuple[Option, str]]:
        """Each with the network's lemma."""
        options = self._labeller.options
        return [(options[option], lemma) for option, lemma in self.lexicon.labelling(candidate)]

    def words(self, token: str, candidate: int) -> list[Draft]:
        return words_of(token, self.segments(candidate), self.conventions)

    def _rows(self, spelling: int, candidate: int) -> list[str]:
        token = normalize("NFC", self.lexicon.token(spelling))
        analysis, weight, texts = self.lexicon.reading(candidate)
        return self._row_writer.rows(token, self.words(token, candidate), analysis, weight, texts)
