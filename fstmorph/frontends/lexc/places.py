"""Finds an entry to point at, without parsing a whole lexicon again."""

import re
from collections.abc import Iterable

from fstmorph.source import Source, Span

_LOWER_SIDE = re.compile(r"[ \t]*(?:<((?:%.|[^!>])*)>|(?:(?:%.|[^\s!:;])*:[ \t]*)?((?:%.|[^\s!;])+)[ \t]+[^\s!;])")
_LONG_SYMBOL = re.compile(r"%\{[^\s{}]*%\}|%<[^\s<>]*%>|@[A-Z]\.[^\s@]*@")


def entry_using(symbol: str, sources: Iterable[Source]) -> Span | None:
    """Where an entry has this symbol on its lower side."""
    spelling = re.compile("".join(f"%{'' if char in '0!:;<> ' else '?'}{re.escape(char)}" for char in symbol))
    for source in sources:
        text = source.text
        at = max(text.find("\nLEXICON"), 0)
        while (at := text.find(symbol[-1], at)) >= 0:
            start, end = text.rfind("\n", 0, at) + 1, text.find("\n", at) % (len(text) + 1)
            entry = _LOWER_SIDE.match(text, start, end)
            if entry and ";" in text[start:end]:
                lower = entry.span(entry.lastindex or 0)
                hidden = [
                    found.span() for found in _LONG_SYMBOL.finditer(text, *lower) if len(found[0]) > 2 * len(symbol) + 2
                ]
                for found in spelling.finditer(text, *lower):
                    if not any(first <= found.start() < last for first, last in hidden):
                        return source.span(*found.span())
            at = end
    return None
