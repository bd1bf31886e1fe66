"""Splits running text into the tokens that a network knows."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from fstmorph.formats.stored import StoredNetwork
from fstmorph.graph.labels import RESERVED_NAMES

Results = list[tuple[str, float]]
#: An entry of several words has at most this many words and signs.
_MOST_PIECES = 8
_JOINERS = "-'’ʼ"


class Token(NamedTuple):
    """`gap` is the white space before it."""

    text: str
    results: Results
    gap: str = ""

    @property
    def is_word(self) -> bool:
        return any(char.isalpha() for char in self.text)


@cache
def _piece() -> re.Pattern[str]:
    """A run of letters, marks and digits (a decimal number is one), or any other character."""
    marks = "".join(char for char in map(chr, range(0x300, 0x1F000)) if unicodedata.category(char)[0] == "M")
    return re.compile(rf"(\s*)(\d+(?:[.,]\d+)+|(?:[^\W_]|[{marks}\u200c\u200d\u00ad])+|\S)")


class Tokenizer:
    """Takes the longest run of pieces that the network knows. A capitalized one is also tried in small letters."""

    def __init__(self, network: StoredNetwork, look_up: Callable[[str], Results]) -> None:
        self._look_up = look_up
        self._results = lru_cache(1 << 17)(self._in_any_case)
        lowers = {pair[1] for pair in network.graph.pairs()}
        self._readable = set("".join(network.symbols[label] for label in lowers if label >= len(RESERVED_NAMES)))

    def _in_any_case(self, text: str) -> Results:
        forms = [text]
        if text[0].isupper():
            forms += [text[0].lower() + text[1:], text.lower(), *[text.title(), text.capitalize()] * text.isupper()]
        found: dict[str, float] = {}
        for form in dict.fromkeys(forms):
            for analysis, weight in self._look_up(form):
                found[analysis] = min(weight, found.get(analysis, weight))
        return sorted(found.items(), key=lambda result: result[1])

    def tokens(self, line: str) -> Iterator[Token]:
        pieces, at = _piece().findall(line), 0
        while at < len(pieces):
            runs = [pieces[at][1]]
            for gap, text in pieces[at + 1 : at + _MOST_PIECES]:
                if not self._readable.issuperset(gap[:1] and " ") or not (text[0].isalnum() or text in self._readable):
                    break
                runs.append(runs[-1] + (gap and " ") + text)
            count = next((count for count in range(len(runs), 1, -1) if self._results(runs[count - 1])), 1)
            count = max(count, self._unknown_compound(pieces, at))
            text = "".join((gap and " ") + text for gap, text in pieces[at : at + count]).lstrip(" ")
            yield Token(text, self._results(text), pieces[at][0])
            at += count

    def _unknown_compound(self, pieces: list[tuple[str, str]], start: int) -> int:
        """A word with hyphens or apostrophes in it stays whole, unless all its parts are known."""
        end = start + 1
        while end + 1 < len(pieces) and pieces[end][1] in _JOINERS and not pieces[end][0] + pieces[end + 1][0]:
            if not (pieces[end - 1][1][0].isalnum() and pieces[end + 1][1][0].isalnum()):
                break
            end += 2
        return 1 if all(self._results(text) for _, text in pieces[start:end:2]) else end - start
