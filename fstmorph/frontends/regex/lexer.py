"""Splits a regular expression into tokens."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

from fstmorph.graph.flags import FLAG_PATTERN
from fstmorph.source import GrammarError, Source, Span

RIGHT_ARROWS = ("->", "(->)", "@->", "@>", "->@", ">@", "(@->)", "(@>)", "(->@)", "(>@)", "<->", "(<->)")
LEFT_ARROWS = ("<-", "(<-)", "<-@", "<@", "@<-", "@<", "(<-@)", "(<@)")
CONTEXT_SEPARATORS = ("||", "//", "\\\\", "\\/")
_OTHER_OPERATORS = r"""
    .o. .O. .x. .P. .p. .m>. .<m. .#. ./. /// /\/ \\\ .u .l .1 .2 .i .r .f ... ,, => <> $? .]
    [ ] ( ) | & - ~ \ $ / * + : ? , ; < > `
""".split()  # noqa: SIM905 (easier to read than 45 quoted strings)
_OPERATORS = sorted((*RIGHT_ARROWS, *LEFT_ARROWS, *CONTEXT_SEPARATORS, *_OTHER_OPERATORS), key=len, reverse=True)

#: What foma reads as operators even inside a name, each with the token that it is.
UNICODE_OPERATORS = {
    "∪": "|", "∨": "|", "∩": "&", "∧": "&", "¬": "~", "×": ".x.", "∘": ".o.", "∥": "<>", "≺": "<", "≻": ">",
    "⁻¹": ".i", "₁": ".1", "₂": ".2", "Σ": "?", "ε": "0", "∅": "∅", "→": "→", "↔": "↔",
    "∀": "logic", "∃": "logic", "∈": "logic",
}  # fmt: skip
#: These look like a space, and are read as a letter.
ODD_SPACES = "\xa0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000"
BARE_ODD_SPACE = re.compile(f"(?<!%)[{ODD_SPACES}]")

_FILE_START = r'@(?:bin|txt|stxt|re|pl)?"'
_ORDINARY = r"""[^ \t\n\r\f\v!"#$%&()*+,\-./:;<=>?@\[\\\]^`{|}~]"""
_SPECIAL_IN_NAME = rf"%[\s\S]|=(?!>)|(?!{_FILE_START})@(?!->|>|<)"
NAME = rf"(?:{_ORDINARY}++|{_SPECIAL_IN_NAME})++"


@cache
def _token_pattern(in_lexicon: bool, for_foma: bool) -> re.Pattern[str]:
    gap = r"(?:[ \t\n\r\f\v]+|!.*)*+" if in_lexicon else r"(?:[ \t\n\r\f\v]+|[!#].*)*+"
    unicode_operator = "|".join(UNICODE_OPERATORS) if for_foma else "(?!)"
    name = rf"(?:(?!{unicode_operator}){_ORDINARY}|{_SPECIAL_IN_NAME})++" if for_foma else NAME
    quoted = r'"\\""(?!\w)|"[^"\n]*"' if for_foma else r'"(?:\\.|[^"\\\n])*"'
    return re.compile(
        rf"""{gap}(?:
            (?P<hash>[#])
          | (?P<file>{_FILE_START}[^"\n]*")
          | (?P<flag>{FLAG_PATTERN}|%{FLAG_PATTERN[:-1]}(?<=%)@)
          | (?P<weight>::[ ]*[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)
          | (?P<operator>\[\.(?![#]\.)|\$\.(?![#]\.)|{"|".join(map(re.escape, _OPERATORS))})
          | (?P<unicode>{unicode_operator})
          | (?P<name>{name})
          | (?P<quoted>"{{3}}(?!\w)|"\\"(?=[\s\]|;:),]|$)|{quoted})
          | (?P<letters>\{{(?:[^}}\n]+|\}}(?=\}}))?\}})
          | (?P<power>\^[ ]*(?:[<>]?\d+|\{{[ ]*\d+[ ]*(?:,[ ]*\d+[ ]*)?\}}))
          | (?P<end>\Z)
          | (?P<stray>[\s\S])
        )""",
        re.VERBOSE,
    )


_ESCAPE = re.compile(r"\\(u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|x[0-9a-fA-F]{2}|[0-3][0-7]{2}|.)")
# To foma a backslash is a letter. A symbol that is only a control's escape can hardly mean anything else, though.
_FOMA_ESCAPE = re.compile(r'\\(u[0-9a-fA-F]{4}|(?<=^\\)[tnr"]$)')
_CONTROLS = {"n": "\n", "t": "\t", "r": "\r", "a": "\a", "b": "\b", "f": "\f", "v": "\v", '"': '"', "\\": "\\"}
_STRAYS = {
    '"': "this quotation is not closed on its line",
    "{": "this brace is not closed on its line",
    "%": "expected a character after %",
    "^": "expected a number after ^, as in a^2 or a^{2,4}; write %^ for the symbol",
}


class Token(NamedTuple):
    """`kind` is an operator's spelling, or one of: name, quoted, letters, power, weight, file, end."""

    kind: str
    value: str
    span: Span


class Unfinished(GrammarError):
    """The text ends in the middle of something, so a prompt should ask for more."""


def tokenize(
    source: Source,
    start: int,
    terminator: str = ";",
    in_lexicon: bool = False,
    for_foma: bool = False,
    end: int | None = None,
) -> list[Token]:
    """The tokens up to and including the terminator, or the end. A faulty one has the kind "stray"."""
    tokens = []
    for found in _token_pattern(in_lexicon, for_foma).finditer(
        source.text, start, len(source.text) if end is None else end
    ):
        group = found.lastgroup or ""
        text, span = found[group], Span(source, *found.span(group))
        if group == "operator":
            tokens.append(Token(text, text, span))
            if text in (terminator, ";"):
                break
        elif group == "unicode":
            kind = UNICODE_OPERATORS[text]
            if kind == "logic":
                tokens.append(Token("stray", f"first-order logic is not offered; write %{text} for the symbol", span))
            else:
                tokens.append(Token("quoted", "", span) if kind == "0" else Token(kind, text, span))
        elif group == "name":
            if text == "0":
                tokens.append(Token("quoted", "", span))
            else:
                tokens.append(Token("name" if text.strip("_") else "_", unescape(text), span))
        elif group == "quoted":
            tokens.append(_quoted(text, span, _FOMA_ESCAPE if for_foma else _ESCAPE))
        elif group in ("flag", "hash"):
            tokens.append(Token("quoted", unescape(text) if text.startswith("%") else text, span))
        elif group == "stray":
            tokens.append(Token(group, _STRAYS.get(text, f"unexpected '{text}'; write %{text} for the symbol"), span))
        else:
            tokens.append(Token(group, text[1:-1] if group == "letters" else text, span))
            if group == "end":
                break
    return tokens


def describe(char: str) -> str:
    return f"U+{ord(char):04X} {unicodedata.name(char, 'a control character')}"


def unescape(text: str) -> str:
    return re.sub(r"%([\s\S])", r"\1", text) if "%" in text else text


def escape(symbol: str) -> str:
    """The symbol as it must be written."""
    return "%0" if symbol == "0" else re.sub(rf"(?!{_ORDINARY})([\s\S])|(^_+$)", r"%\1\2", symbol)


def _quoted(text: str, span: Span, escapes: re.Pattern[str]) -> Token:
    def meaning(found: re.Match[str]) -> str:
        code = found[1]
        if len(code) == 1:
            return _CONTROLS.get(code, found[0])
        return chr(int(code, 8) if code.isdigit() else int(code[1:], 16))

    try:
        name = escapes.sub(meaning, text[1:-1])
        name.encode()
    except (ValueError, OverflowError):
        return Token("stray", "this escape is not a Unicode character", span)
    return Token("quoted", "" if name == "@0@" else name, span)
