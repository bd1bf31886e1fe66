"""Weighs a repair to a rule by what the rest of its file does.

Rules repeat themselves. So a symbol is probably meant where it stands among the same neighbours elsewhere, and a
repair is probably right if it makes a phrase that the file already has. A repair that takes away the file's only
mention of a symbol would mend one word at the price of all those that need that symbol.
"""

import re
from bisect import bisect_left
from collections.abc import Sequence
from math import log2

from fstmorph.source import Source, Span

_TOKEN = re.compile(r'#.*|!.*|(\.#\.|"[^"\n]*"|\{[^}\n]*\}|(?:%.|[^\s\[\](){}:|;,*+?"#!])+|\S)')
_QUOTING = re.compile(r'%(.)|["{}]')
#: How many tokens to the left and to the right make a phrase.
_WINDOWS = ((1, 0), (0, 1), (1, 1), (2, 1), (1, 2))
#: More mentions than this say no more. And how many tokens on each side are the lines near by.
_OFTEN, _NEARBY = 7, 30
_PER_PHRASE, _PER_NEARBY = 1.5, 0.5
_ONLY_MENTION = 5.0
#: In a file of fewer tokens most symbols stand once, wrong ones too.
_LONG_FILE = 100


class Usage:
    """Of one file."""

    def __init__(self, source: Source) -> None:
        found = [each for each in _TOKEN.finditer(source.text) if each[1]]
        self._starts = [each.start() for each in found]
        self._written = [each[1] for each in found]
        self._tokens = list(map(unquoted, self._written))
        self._text = _phrase(self._tokens)
        self._only_mention = _ONLY_MENTION * min(len(found) / _LONG_FILE, 1)

    def cost(self, span: Span, needed: Sequence[str]) -> float:
        """Of writing the needed symbols for the token at `span`, in bits. It is 0 if that is not one token."""
        at = bisect_left(self._starts, span.start)
        if self._written[at : at + 1] != [span.text] or self._starts[at] != span.start:
            return 0
        token = self._tokens[at]
        loss = self._only_mention if self._tokens.count(token) == 1 else 0
        return loss + self._fitness(at, [token], 1) - self._fitness(at, needed, 0)

    def _fitness(self, at: int, middle: Sequence[str], own: int) -> float:
        """`own` is how often these tokens stand at this very place."""
        nearby = _phrase(self._tokens[max(at - _NEARBY, 0) : at + _NEARBY])
        local = max(nearby.count(_phrase(middle)) - own, 0) if middle else 0
        return _PER_PHRASE * self._commonness(at, middle, own) + _PER_NEARBY * log2(min(local, _OFTEN) + 1)

    def _commonness(self, at: int, middle: Sequence[str], own: int) -> float:
        bits = 0.0
        for left, right in _WINDOWS:
            phrase = _phrase([*self._tokens[max(at - left, 0) : at], *middle, *self._tokens[at + 1 : at + 1 + right]])
            others = max(self._text.count(phrase) - own, 0)
            bits += log2(min(others, _OFTEN) + 1)
        return bits / len(_WINDOWS)


def unquoted(token: str) -> str:
    return _QUOTING.sub(r"\1", token)


def _phrase(tokens: Sequence[str]) -> str:
    return "".join(f"<{token}>" for token in tokens)
