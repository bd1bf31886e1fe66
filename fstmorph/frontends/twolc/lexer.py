"""Splits a twolc file into tokens."""

import re
from typing import NamedTuple

from fstmorph.frontends.regex.lexer import unescape
from fstmorph.frontends.twolc.syntax import EDGE, EDGE_OR_HASH
from fstmorph.graph.flags import FLAG_PATTERN
from fstmorph.source import Source, Span

SECTIONS = ("Alphabet", "Diacritics", "Rule-variables", "Sets", "Definitions", "Rules")
ARROWS = {"=>": "=>", "<=": "<=", "<=>": "<=>", "/<=": "/<=", "==>": "=>", "<==": "<=", "<==>": "<=>", "/<==": "/<="}

_KEYWORDS = {*SECTIONS, "where", "except"}
_OPERATORS = sorted((*ARROWS, "<[", "]>", "$.", *"[](){}|&-~\\$/*+_=;"), key=len, reverse=True)
_ORDINARY = r"""[^ \t\n\r\f\v!"%:;()\[\]{}*+/\\|&~$?^_=<.-]"""
_SIDE = rf"(?:\?|\.\#\.|{FLAG_PATTERN}|(?:{_ORDINARY}++|%[\s\S]|<(?![=\[])|\.(?!\#\.))++)"
_TOKEN = re.compile(
    rf"""(?:[ \t\n\r\f\v]+|!.*)*+(?:
        (?P<operator>Rule-variables|{"|".join(map(re.escape, _OPERATORS))})
      | (?P<pair>(?P<lexical>{_SIDE})?:(?P<surface>{_SIDE})?)
      | (?P<name>{_SIDE})
      | (?P<title>"(?:%.|[^"\n])*")
      | (?P<power>\^[ ]*(?:\d+(?:,\d+)?|\{{\d+(?:,\d+)?\}}))
      | (?P<end>\Z)
      | (?P<stray>[\s\S])
    )""",
    re.VERBOSE,
)
_SPECIAL_SIDES = {None: None, "?": None, "0": "", ".#.": EDGE, "#": EDGE_OR_HASH}


class Token(NamedTuple):
    """`kind` is an operator or keyword, or one of: name, pair, title, power, stray, end."""

    kind: str
    span: Span
    lexical: str | None = None
    surface: str | None = None


def tokenize(source: Source) -> list[Token]:
    tokens = []
    for found in _TOKEN.finditer(source.text):
        group = found.lastgroup or ""
        text, span = found[group], Span(source, *found.span(group))
        if group == "operator" or text in _KEYWORDS:
            tokens.append(Token(text, span))
        elif group == "pair":
            tokens.append(Token(group, span, _side(found["lexical"]), _side(found["surface"])))
        elif group == "name":
            tokens.append(Token(group, span, _side(text), _side(text)))
        else:
            tokens.append(Token(group, span))
    return tokens


def _side(text: str | None) -> str | None:
    return _SPECIAL_SIDES[text] if text in _SPECIAL_SIDES else unescape(text or "")
