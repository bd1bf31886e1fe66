"""How much more like the rest of its grammar a line would be after an edit.

A grammar repeats itself, and a slip makes a line unlike the others. So the
grammar's own text, without the line in question, is a language model for it.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from math import log

from fstmorph.source import Source, Span

#: A token is predicted from so many before it.
_HISTORY = 4
#: A name in brackets or before a sign is one token, as is a value. In other words each letter is.
_TOKEN = re.compile(r"<\w*>|[{\[$@]\w+|\w+=|(?<=[=|-])\w{3,}|[^\s]")


def _tokens(text: str) -> list[str]:
    return _TOKEN.findall(text.partition("//")[0])


def _contexts(tokens: Sequence[str]) -> Iterator[tuple[list[tuple[str, ...]], str]]:
    """Each token, and the end of the line, with its histories from the shortest to the longest."""
    padded = ["", *tokens, ""]
    for at in range(1, len(padded)):
        yield [tuple(padded[at - length : at]) for length in range(min(at, _HISTORY) + 1)], padded[at]


class Likelihood:
    def __init__(self, source: Source) -> None:
        self._following: dict[tuple[str, ...], Counter[str]] = {}
        for line in source.lines():
            self._count(_tokens(line.text), 1)

    def _count(self, tokens: Sequence[str], times: int) -> None:
        for histories, token in _contexts(tokens):
            for history in histories:
                following = self._following.setdefault(history, Counter())
                following[token] += times
                if not following[token]:
                    del following[token]

    def gain(self, span: Span, text: str) -> float:
        """The logarithm of how many times likelier the span's lines are with this text in its place."""
        source = span.source
        lines = source.line_span(span.line).through(source.line_span(source.line_at(span.end)))
        old = [_tokens(line) for line in lines.text.split("\n")]
        edited = source.text[lines.start : span.start] + text + source.text[span.end : lines.end]
        for tokens in old:
            self._count(tokens, -1)
        gain = sum(self._score(_tokens(line)) for line in edited.split("\n")) - sum(map(self._score, old))
        for tokens in old:
            self._count(tokens, 1)
        return gain

    def _score(self, tokens: Sequence[str]) -> float:
        """With Witten and Bell's smoothing: a history that many kinds of token follow leaves more to the shorter."""
        total = 0.0
        for histories, token in _contexts(tokens):
            chance = 1 / (1 + len(self._following[()]))
            for history in histories:
                following = self._following.get(history)
                if following:
                    chance = (following[token] + len(following) * chance) / (following.total() + len(following))
            total += log(chance)
        return total
