"""All the spellings in which a token is tried. The kernel does the common cases itself, and asks here for the rest."""

from __future__ import annotations

from fstmorph.lookup.alphabet import Alphabet, other_normal_forms

TYPE_CHECKING = False
if TYPE_CHECKING:
    from fstmorph.lookup.stream import Answerer
    from fstmorph.text._reach import Reach

#: Each analysis with its weight, and whether a capital had to be made small for it.
Found = list[tuple[str, float, bool]]
_MOST_MIXED_FORMS = 16


def usual_forms(text: str) -> list[str]:
    """As typed; if it is capitalized, also in small letters; if it is all capitals, also as a name."""
    forms = [text]
    if text[:1].isupper():
        forms += [text[0].lower() + text[1:], text.lower()]
        if text.isupper():
            forms += [text.title(), text.capitalize()]
    return list(dict.fromkeys(forms))


def _is_in_word(char: str) -> bool:
    return char.isalnum() or Alphabet.is_mark(char)


def mixed_forms(text: str, reach: Reach) -> list[str]:
    """From the first capitalized word on, each capital may be its small letter: MCKAY finds McKay."""
    capitals = [at for at, char in enumerate(text) if char.isupper()]
    start = next((at for at in capitals if at == 0 or not _is_in_word(text[at - 1])), None)
    return [] if start is None else forms_with_small_letters(text, start, reach)


def forms_with_small_letters(text: str, start: int, reach: Reach) -> list[str]:
    """Those that the network may know, where each capital from `start` on may be its small letter."""
    forms = [text]
    for at in range(start, len(text)):
        if not text[at].isupper():
            continue
        capital, small = text[at], text[at].lower()[:1]
        both = [form[:at] + letter + form[at + 1 :] for form in forms for letter in (capital, small)]
        forms = [form for form in both if reach.may_be_word(form[: at + 1], form[at + 1 :])]
        del forms[_MOST_MIXED_FORMS:]
    return forms


class Speller:
    def __init__(self, answerer: Answerer) -> None:
        self._answerer = answerer
        self._alphabet = answerer.direction.alphabet

    def of_whole(self, word: str) -> Found:
        """Of a line of a word list."""
        return [(analysis, weight, False) for analysis, weight in self._answerer.results(word)]

    def in_text(self, text: str, reach: Reach) -> Found:
        """Of the first spelling that has any. Mixed letter case is the last resort."""
        spellings = [spelling for spelling in (text, *self._alphabet.respellings(text)) if spelling]
        for spelling in spellings:
            if found := self.in_forms(spelling, usual_forms(spelling)):
                return found
        for spelling in spellings:
            for normal in (spelling, *other_normal_forms(spelling)):
                if found := self.in_forms(normal, mixed_forms(normal, reach)):
                    return found
        return []

    def in_forms(self, spelling: str, forms: list[str]) -> Found:
        return [
            (analysis, weight, form != spelling)
            for form in forms
            for analysis, weight in self._answerer.exact_results(form)
        ]

    def other_spellings(self, text: str) -> set[str]:
        """Those that `in_text` may come to look up, but for plain changes of letter case."""
        forms = {form for spelling in (text, *self._alphabet.respellings(text)) for form in usual_forms(spelling)}
        forms |= {normal for form in forms for normal in other_normal_forms(form)}
        return forms - {text}
