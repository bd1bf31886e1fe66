"""From a token's labelled segments to its words, each with a form and a lemma."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from unicodedata import combining, normalize

from fstmorph.tagging.conventions import Conventions
from fstmorph.tagging.labelling import Option
from fstmorph.tagging.rules import CLASSES, CLOSED_CLASSES, JOIN, WORD

#: How much of a lemma shows that a form still has its own first, or last, letters.
_TELLING_LETTERS = 2


class Draft:
    """A word. `spelled` is the network's lemma, and `segments` are the places of those that it is made of."""

    __slots__ = ("form", "lemma", "option", "segments", "spelled")

    def __init__(self, option: Option, spelled: str, segments: list[int]) -> None:
        self.option, self.spelled, self.segments = option, spelled, segments
        self.form = self.lemma = ""

    def analysis(self, texts: Sequence[str]) -> str:
        """Its part of the token's, of which `texts` are the segments."""
        return "#".join([texts[place] for place in self.segments])


def drafts_of(segments: Sequence[tuple[Option, str]]) -> list[Draft]:
    """A segment that makes no word goes to the word before it, or else to the first."""
    drafts: list[Draft] = []
    waiting: list[int] = []
    prefix = ""
    for place, (option, lemma) in enumerate(segments):
        joined = lemma if option.role == JOIN else ""
        if option.role == WORD:
            drafts.append(Draft(option, prefix + lemma, [*waiting, place]))
            waiting, prefix = [], ""
        elif drafts:
            drafts[-1].spelled += joined
            drafts[-1].segments.append(place)
        else:
            waiting.append(place)
            prefix += joined
    return drafts


def lemma_of(option: Option, spelled: str, form: str, conventions: Conventions) -> str:
    lemma = spelled if option.lemma is None else option.lemma
    return lemma if option.form else conventions.lemma(lemma or form, option.upos)


def words_of(token: str, segments: Sequence[tuple[Option, str]], conventions: Conventions) -> list[Draft]:
    """CoNLL-U lets no token with a space in it have several words, so that is its first of an open class."""
    drafts = drafts_of(segments)
    if len(drafts) > 1 and " " in token:
        main = next((draft for draft in drafts if draft.option.upos not in CLOSED_CLASSES), drafts[0])
        drafts = [Draft(main.option, main.spelled, list(range(len(segments))))]
    if len(drafts) == 1:
        drafts[0].form = token
    else:
        _share_out(token, drafts)
    for draft in drafts:
        draft.lemma = lemma_of(draft.option, draft.spelled, draft.form, conventions)
    return drafts


@lru_cache(1 << 12)
def letters_of(text: str) -> str:
    """Small, and without combining marks."""
    return "".join([char for char in text.lower() if not combining(char)])


def _share_out(token: str, drafts: list[Draft]) -> None:
    """A word is known by its lemma's letters at either end of the token, closed classes first. The last gets the rest.

    If two are left, neither of which shows, each has its lemma as its form.
    """
    first, last, rest = 0, len(drafts) - 1, token
    for classes in (CLOSED_CLASSES, CLASSES):
        while first < last and drafts[first].option.upos in classes:
            size = _size_at_start(rest, letters_of(drafts[first].spelled))
            if not size:
                break
            drafts[first].form, rest = rest[:size], rest[size:].removeprefix("-")
            first += 1
        while first < last and drafts[last].option.upos in classes:
            size = _size_at_end(rest, letters_of(drafts[last].spelled))
            if not size:
                break
            drafts[last].form, rest = rest[-size:], rest[:-size].removesuffix("-")
            last -= 1
    if first == last:
        drafts[first].form = _restored(rest, drafts[first], first > 0, last < len(drafts) - 1)
    for draft in drafts:
        draft.form = normalize("NFC", draft.option.form or draft.form or draft.spelled or token)


def _size_at_start(text: str, letters: str) -> int:
    """Of those letters with their marks, if the text begins so and goes on; or else 0."""
    at = 0
    for letter in letters:
        if text[at : at + 1].lower() != letter:
            return 0
        at += 1
        while at < len(text) and combining(text[at]):
            at += 1
    return at if at < len(text) else 0


def _size_at_end(text: str, letters: str) -> int:
    at = len(text)
    for letter in reversed(letters):
        while at and combining(text[at - 1]):
            at -= 1
        if not at or text[at - 1].lower() != letter:
            return 0
        at -= 1
    return len(text) - at if at else 0


def _restored(form: str, draft: Draft, follows: bool, precedes: bool) -> str:
    """As it is written without its clitics. Letters that are the lemma's own stay."""
    for written, alone in draft.option.begins if follows else ():
        if form.startswith(written):
            is_own = letters_of(form).startswith(letters_of(draft.spelled)[:_TELLING_LETTERS])
            form = alone + (form if is_own else form.removeprefix(written))
            break
    for written, alone in draft.option.ends if precedes else ():
        size = len(form) if letters_of(form) == written else _size_at_end(form, written)
        if size and not letters_of(form).endswith(letters_of(draft.spelled)[-_TELLING_LETTERS:]):
            return form[:-size] + alone + form[len(form) - size + len(written) :]
    return form
