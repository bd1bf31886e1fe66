"""Scans two-level rules. Sets and definitions belong to the file, and variables to their rule."""

import re
from collections.abc import Iterator

from fstmorph.editing.tokens import THE_FILE, Kind, Scanned, Token, Use, canonical, resolved, with_comments
from fstmorph.frontends.twolc import lexer
from fstmorph.source import Source, Span

_WHERE_WORDS = ("in", "and", "matched", "mixed", "freely")
KEYWORDS = (*lexer.SECTIONS, "where", "except", *_WHERE_WORDS)

_DEFINING = {"Sets": Kind.SET, "Definitions": Kind.DEFINITION}
_COMMENT = re.compile(r"!.*")
_BEFORE_COLON = re.compile(r"(?:%[\s\S]|[^%:])*")
_SPECIAL = re.compile(r"""[\s!"%:;()\[\]{}*+/\\|&~$?^_=<>.#-]|^0$""")


def escape(name: str) -> str:
    return _SPECIAL.sub(r"%\g<0>", name)


def scan(text: str, state: str) -> Scanned:
    tokens = with_comments(resolved(list(_found(lexer.tokenize(Source(text))))), text, _COMMENT)
    return Scanned([token for token in tokens if token.start < token.end], state)


def _found(lexed: list[lexer.Token]) -> Iterator[Token | Use]:
    section = rule = ""
    is_in_where = False
    for at, each in enumerate(lexed):
        span, following = each.span, lexed[min(at + 1, len(lexed) - 1)]
        if each.kind in lexer.SECTIONS:
            section = each.kind
        is_in_where = each.kind == "where" or (is_in_where and each.kind not in (";", "title"))

        if each.kind == "title":
            rule = f"the rule at {span.start}"
            yield Token(Kind.RULE, span.start, span.end, span.text[1:-1], _title, defines=True, owner=rule)
        elif each.kind in KEYWORDS or (is_in_where and span.text in _WHERE_WORDS):
            yield Token(Kind.KEYWORD, span.start, span.end)
        elif each.kind == "name" and following.kind == "=" and section in _DEFINING:
            end = next(later.span.end for later in lexed[at:] if later.kind in (";", "end"))
            name = _symbol(span, each.lexical)
            yield name._replace(kind=_DEFINING[section], defines=True, extent=end - span.start, owner=THE_FILE)
        elif each.kind == "name" and is_in_where and following.span.text == "in":
            yield _symbol(span, each.lexical)._replace(kind=Kind.VARIABLE, defines=True, owner=rule)
        elif each.kind in ("name", "pair"):
            for side in _sides(each):
                yield Use(side, [(Kind.VARIABLE, rule), (Kind.DEFINITION, THE_FILE), (Kind.SET, THE_FILE)])
        else:
            yield Token(Kind.NUMBER if each.kind == "power" else Kind.OPERATOR, span.start, span.end)


def _title(name: str) -> str:
    return f'"{name}"'


def _symbol(span: Span, name: str | None) -> Token:
    if not name or span.text in ("#", ".#."):
        return Token(Kind.OPERATOR, span.start, span.end)
    return Token(Kind.SYMBOL, span.start, span.end, canonical(name), escape)


def _sides(pair: lexer.Token) -> list[Token]:
    span = pair.span
    if pair.kind == "name":
        return [_symbol(span, pair.lexical)]
    lexical = _BEFORE_COLON.match(span.text)
    assert lexical
    colon = span.start + lexical.end()
    return [
        _symbol(span._replace(end=colon), pair.lexical),
        Token(Kind.OPERATOR, colon, colon + 1),
        _symbol(span._replace(start=colon + 1), pair.surface),
    ]
