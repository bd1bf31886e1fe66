"""Scans a regular expression, as a script, a lexicon and a .regex file have them."""

import re
from collections.abc import Collection, Iterator, Sequence

from fstmorph.editing.tokens import Kind, Scanned, Token, canonical, with_comments
from fstmorph.frontends.regex import lexer
from fstmorph.source import Source

COMMENT = re.compile(r"[!#].*")
_KINDS = {"letters": Kind.STRING, "power": Kind.NUMBER, "weight": Kind.NUMBER, "stray": Kind.STRING}


def quoted(name: str) -> str:
    return lexer.escape(name) if '"' in name or "\\" in name else f'"{name}"'


def scan_file(text: str, state: str) -> Scanned:
    source, at = Source(text), 0
    tokens: list[Token] = []
    while at < len(text):
        lexed = lexer.tokenize(source, at)
        tokens += with_comments(tokens_of(lexed), text, COMMENT, at)
        at = lexed[-1].span.end
    return Scanned([token for token in tokens if token.start < token.end], state)


def tokens_of(lexed: Sequence[lexer.Token], function: str = "", parameters: Collection[str] = ()) -> Iterator[Token]:
    """With `function`, the expression is the body of that function."""
    for each in lexed:
        start, end = each.span.start, each.span.end
        if each.kind == "name":
            name = canonical(each.value)
            if name in parameters:
                yield Token(Kind.VARIABLE, start, end, name, lexer.escape, owner=function)
            else:
                yield Token(Kind.LATE_NAME if function else Kind.NAME, start, end, name, lexer.escape)
        elif each.kind == "quoted" and each.value:
            yield Token(Kind.SYMBOL, start, end, canonical(each.value), quoted)
        elif each.kind == "file":
            prefix, _, rest = each.value.partition('"')
            yield Token(Kind.FILE, start, end, rest[:-1], reads_as=".regex" if prefix == "@re" else "")
        else:
            yield Token(_KINDS.get(each.kind, Kind.OPERATOR), start, end)
