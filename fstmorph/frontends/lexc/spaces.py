"""No-break spaces and their kin, which look like spaces and are letters to lexc.

Public lexicons have them inside forms on purpose. So one is read as a space only where the entry
would otherwise lead nowhere, and it is named wherever it stands at the edge of a form.
"""

import re
from collections.abc import Container

from fstmorph.frontends.context import Context
from fstmorph.frontends.lexc.syntax import Row, Section
from fstmorph.frontends.regex.lexer import ODD_SPACES, describe

_ODD_SPACE = re.compile(f"(?<!%)[{ODD_SPACES}]")
_BEFORE_CONTINUATION = re.compile(f"(?:(.*?)[{ODD_SPACES}]++)??([^{ODD_SPACES}]++)[{ODD_SPACES}]*")
_AT_AN_EDGE = re.compile(f"^[{ODD_SPACES}]|(?<!%)[{ODD_SPACES}]$")


def mend_odd_spaces(section: Section, names: Container[str], context: Context) -> None:
    for at, row in enumerate(section.rows):
        _, form, continuation, _ = row
        if continuation not in names and _ODD_SPACE.search(continuation):
            if mended := _with_plain_spaces(row, names):
                section.rows[at] = mended
                _warn(section, row, "is read as a space here", context)
        elif form and form.strip(ODD_SPACES) not in ("", form) and _AT_AN_EDGE.search(form):
            _warn(section, row, "is read as a letter of this form; if that is meant, put % before it", context)


def _with_plain_spaces(row: Row, names: Container[str]) -> Row | None:
    offset, form, continuation, gloss = row
    found = _BEFORE_CONTINUATION.fullmatch(f"{form}\xa0{continuation}" if form else continuation)
    if not found or found[2] not in names:
        return None
    return offset, (found[1] or "").lstrip(ODD_SPACES) or None, found[2], gloss


def _warn(section: Section, row: Row, outcome: str, context: Context) -> None:
    offset, *_ = row
    found = _ODD_SPACE.search(section.source.text, offset)
    assert found
    context.warn(f"{describe(found[0])} {outcome}", section.source.span(found.start()), "odd-space")
