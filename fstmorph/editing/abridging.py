"""Shortens a large lexicon to the entries that can draw a message of their own, for a first answer while one types.

A plain entry is left out if one above it has the same continuation, tags and gloss, and nothing but plain entries lies
between them. Its line stays, empty, so the compiler's places hold for the real text.
"""

import re
from collections.abc import Container
from functools import lru_cache
from typing import NamedTuple

from fstmorph.editing.document import pieces
from fstmorph.editing.notations import LEXC

LEAST_ABRIDGED = 200_000

_WORD = r'(?:%.|[^\s!;"%])++'
_PLAIN_ENTRY = re.compile(
    rf"[ \t]*(?![<#:]|LEXICON|Lexicon)(?P<form>{_WORD})[ \t]+(?P<next>{_WORD})"
    r'[ \t]*(?P<gloss>"[^"]*")?[ \t]*;[ \t]*(?:!.*)?'
)
_EMPTY_LINE = re.compile(r"[ \t]*(?:!.*)?")
_FROM_FIRST_TAG = re.compile(r"[+@%<][^:]*")
_HEADING = re.compile(r"LEXICON[ \t]+([^\s!]+)")


class _Abridged(NamedTuple):
    text: str
    #: Those of the entries that were left out.
    continuations: frozenset[str]


def lexicon_names(text: str) -> set[str]:
    return {"#", *_HEADING.findall(text)}


def abridged(text: str, lexicons: Container[str]) -> str:
    """Entries that lead to none of the `lexicons` stay, since a warning counts them."""
    parts = []
    for piece in pieces(text, LEXC.last_line):
        short = _abridged_piece(piece)
        parts.append(short.text if all(name in lexicons for name in short.continuations) else piece)
    return "".join(parts)


@lru_cache(maxsize=4096)
def _abridged_piece(text: str) -> _Abridged:
    lines, continuations = text.split("\n"), set()
    seen: set[tuple[str, ...]] = set()
    for at, line in enumerate(lines):
        entry = _PLAIN_ENTRY.fullmatch(line)
        if entry is None:
            if not _EMPTY_LINE.fullmatch(line):
                seen.clear()
            continue
        likeness = entry["next"], entry["gloss"], *_FROM_FIRST_TAG.findall(entry["form"])
        if likeness in seen:
            lines[at] = ""
            continuations.add(entry["next"])
        seen.add(likeness)
    return _Abridged("\n".join(lines), frozenset(continuations))
