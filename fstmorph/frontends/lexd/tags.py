"""Reads tags in square brackets: those of an entry, and the filters of a pattern."""

import re

from fstmorph.frontends.lexd.cursor import GAP, SPACES, Cursor
from fstmorph.frontends.lexd.syntax import NO_TAGS, Filter, Tags

_TAG = re.compile(rf"[^{SPACES},\]]+")
_OPERATOR = re.compile(r"-?[|^]\[")


def read_tags(cursor: Cursor) -> Filter:
    """`[a,-b]`, with no operator."""
    start = cursor.at
    first, *others = _read_list(cursor, allows_operators=False)
    assert not others
    if first.is_contradictory:
        raise cursor.since(start).error(f"the tag {min(first.required & first.refused)} is both given and taken away")
    return first


def read_plain_tags(cursor: Cursor) -> Tags:
    start = cursor.at
    tags = read_tags(cursor)
    if tags.refused:
        raise cursor.since(start).error(f"a tag here cannot be negative, as -{min(tags.refused)} is")
    return tags.required


def read_filters(cursor: Cursor) -> list[Filter]:
    """The alternatives that a filter stands for, once its `|[ ]` and `^[ ]` are multiplied out."""
    start = cursor.at
    filters = [each for each in _read_list(cursor, allows_operators=True) if not each.is_contradictory]
    if not filters:
        raise cursor.since(start).error("nothing can pass this filter, which both requires and refuses a tag")
    return filters


def _read_list(cursor: Cursor, allows_operators: bool) -> list[Filter]:
    start = cursor.at
    cursor.skip("[")
    filters = [Filter()]
    while True:
        if not cursor.peek(_OPERATOR):
            choices = [_read_tag(cursor)]
        elif allows_operators:
            choices = _read_operation(cursor)
        else:
            raise cursor.error("only a pattern's filter can have an operator, and not within another")
        filters = list(dict.fromkeys(known.joined(choice) for known in filters for choice in choices))
        if cursor.skip("]"):
            return filters
        if not cursor.skip(",") and not cursor.take(GAP):
            raise cursor.error("these tags have no closing ']'", start)


def _read_tag(cursor: Cursor) -> Filter:
    is_refused = cursor.skip("-")
    name = cursor.take(_TAG)
    if not name:
        raise cursor.unexpected("a tag")
    tags = Tags([name])
    return Filter(NO_TAGS, tags) if is_refused else Filter(tags)


def _read_operation(cursor: Cursor) -> list[Filter]:
    if cursor.next == "-":
        raise cursor.error("an operator cannot be negated; to refuse several tags write [-a,-b]")
    is_exclusive = cursor.next == "^"
    cursor.at += 1
    tags = read_plain_tags(cursor)
    return [Filter(Tags([tag]), tags - {tag} if is_exclusive else NO_TAGS) for tag in sorted(tags)]
