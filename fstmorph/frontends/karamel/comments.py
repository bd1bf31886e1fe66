"""A project's text without its comments, which is what the cache goes by."""

import re

from fstmorph.source import Span

# Between < and > two slashes are a symbol's name.
_CODE = re.compile(r"(?:<(?:>>|[^>\n]*>)|[^/]|/(?!/))*")


def code_lines(span: Span) -> list[Span]:
    """What each line has before its comment, without the spaces around it. Lines that have nothing are left out."""
    lines, start = [], span.start
    for text in span.text.split("\n"):
        found = _CODE.match(text)
        assert found
        code = found[0].rstrip()
        if code:
            lines.append(span.source.span(start + len(code) - len(code.lstrip()), start + len(code)))
        start += len(text) + 1
    return lines
