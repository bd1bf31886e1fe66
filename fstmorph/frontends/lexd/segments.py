"""Reads one column of an entry."""

import re

from fstmorph.algebra.symbols import Word
from fstmorph.frontends.lexd.cursor import SPACES, Cursor
from fstmorph.frontends.lexd.expressions import read_expression
from fstmorph.frontends.lexd.syntax import Segment, Tags
from fstmorph.frontends.lexd.tags import read_tags

_LETTERS = re.compile(rf"[^{SPACES}\\<{{\[\]:]+")
#: Most entries are no more than this.
_PLAIN = re.compile(rf"(?!/)([^{SPACES}\\<{{\[\]:]*+)(?::([^{SPACES}\\<{{\[\]:]*+))?(?=[{SPACES}]|\Z)")


def read_segment(cursor: Cursor, defaults: Tags) -> Segment:
    """Up to a space, a `]` that closes no tags, or the end of the line. `defaults` are the lexicon's tags."""
    start = cursor.at
    if plain := cursor.peek(_PLAIN):
        cursor.at = plain.end()
        left, right = plain.groups()
        upper = cursor.word(left)
        lower = upper if right is None else cursor.word(right)
        return Segment(upper, lower, defaults, None, cursor.since(start))
    expression = read_expression(cursor) if cursor.next == "/" else None
    after_expression = cursor.at
    upper, tags = _read_side(cursor, defaults, defaults)
    lower = upper
    if cursor.skip(":"):
        lower, tags = _read_side(cursor, tags, defaults)
    if cursor.next == ":":
        raise cursor.error("this is a second colon; write \\: for the character itself")
    if expression and (upper or lower):
        raise cursor.since(after_expression).error("only tags can follow a regular expression; put this inside it")
    return Segment(upper, lower, tags, expression, cursor.since(start))


def _read_side(cursor: Cursor, tags: Tags, defaults: Tags) -> tuple[Word, Tags]:
    """Gives the side, and `tags` as it leaves them."""
    word, has_tags = "", False
    while True:
        start = cursor.at
        if letters := cursor.take(_LETTERS):
            word += cursor.word(letters)
        elif cursor.next in ("\\", "<", "{"):
            word += cursor.take_symbol()
        elif cursor.next != "[":
            return word, tags
        elif has_tags:
            raise cursor.error("this side has its tags already; write them in one list, as in [a,b]")
        else:
            change = read_tags(cursor)
            if unknown := change.refused - defaults - tags:
                raise cursor.since(start).error(f"the lexicon gives no tag {min(unknown)} that could be taken away")
            tags = (tags | change.required) - change.refused
            has_tags = True
