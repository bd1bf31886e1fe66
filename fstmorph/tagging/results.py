"""Tagged text as the Python API gives it."""

import os
import warnings
from functools import partial
from threading import Lock
from typing import NamedTuple
from unicodedata import normalize

from fstmorph.errors import FstmorphWarning
from fstmorph.lookup.stream import Answerer
from fstmorph.tagging.model import read_model
from fstmorph.tagging.storage import stored_rules
from fstmorph.tagging.tagger import Tagger

_NAME = "this network"


class Word(NamedTuple):
    """A word of Universal Dependencies. `analysis` is its part of its token's."""

    form: str
    lemma: str
    upos: str
    features: dict[str, str]
    analysis: str


class Token(NamedTuple):
    """As it is written, with the chosen analysis. It has several words if it has clitics."""

    form: str
    analysis: str
    words: list[Word]
    space_after: bool


def stamp_of(model: str | None) -> object:
    """Changes when the model's file does."""
    if model is None:
        return None
    try:
        status = os.stat(model)
    except OSError:
        return object()
    return (status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns)


class TextTagger:
    """Threads may share one, and take turns."""

    def __init__(self, answerer: Answerer, model_path: str | None) -> None:
        self.stamp = stamp_of(model_path)
        self._lock = Lock()
        rules = stored_rules(answerer.direction.tagging, _NAME)
        if model_path is None:
            self._tagger = Tagger(answerer, rules)
            return
        model = read_model(model_path)
        model.check(answerer.direction, _NAME, partial(warnings.warn, category=FstmorphWarning, stacklevel=4))
        self._tagger = Tagger(answerer, rules, model.conventions, model.weights)

    def tag(self, text: str) -> list[list[Token]]:
        records = self._tagger.reader.records(text)
        with self._lock:
            self._tagger.make_room()
            return [[self._token(*token) for token in each] for each in self._tagger.sentences.tagged(records)]

    def _token(self, spelling: int, candidate: int, has_space_after: bool) -> Token:
        form = self._tagger.lexicon.token(spelling)
        analysis, _, texts = self._tagger.lexicon.reading(candidate)
        drafts = self._tagger.words(normalize("NFC", form), candidate)
        words = []
        for draft in drafts:
            features = dict(feature.split("=") for feature in draft.option.listed)
            own = draft.analysis(texts) if len(drafts) > 1 else analysis
            words.append(Word(draft.form, draft.lemma, draft.option.upos, features, own))
        return Token(form, analysis, words, has_space_after)
