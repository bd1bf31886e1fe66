"""The two ways in which the symbols of a path spell an expression, and how each cuts the plain letters out of it.

A word has a character for each symbol, whose code is the symbol's label. So Python's own patterns can search it.
"""

import re
from collections.abc import Iterable

from fstmorph.algebra.symbols import Word, label_of, name_of, spell, word_of
from fstmorph.frontends.regex import lexer
from fstmorph.frontends.regex.scope import Scope
from fstmorph.graph.labels import EPSILON
from fstmorph.source import Source

#: What stands around the runs of letters, and those runs. There is one more of the first.
Cut = tuple[tuple[Word, ...], list[Word]]

#: Between two of these a run of symbols is one operand.
_LOOSE_OPERATORS = (".m>.", ".<m.", ".o.", ".x.", "[", "]", "(", ")", "|", "&", "-")


class JoinedSymbols:
    """The symbols' names are joined, and read again as a text. The letters are those in braces."""

    def __init__(self, alphabet: frozenset[int]) -> None:
        self._characters = {label: word_of(name_of(label)) for label in alphabet if len(name_of(label)) > 1}
        self._long_symbol = re.compile(_any_of(self._characters))
        self._in_braces = re.compile(_in_braces())

    def cut(self, word: Word) -> Cut:
        if self._long_symbol.search(word):
            word = word.translate(self._characters)
        pieces = self._in_braces.split(word)
        return tuple(pieces[::2]), pieces[1::2]

    def text_of(self, word: Word) -> str:
        return spell(word)


class SymbolTokens:
    """Each symbol is one token. Letters are those in braces, and any run of plain symbols that is a whole operand."""

    def __init__(self, alphabet: frozenset[int], scope: Scope) -> None:
        self._tokens = {label: _token(name_of(label)) for label in alphabet}
        plain = _any_of(label for label in alphabet if _is_plain(name_of(label), scope))
        loose = _any_of(map(label_of, _LOOSE_OPERATORS))
        operand_start, operand_end = rf"(?:\A|(?<={loose}))", rf"(?={loose}|\Z)"
        self._letters = re.compile(f"{_in_braces()}|{operand_start}({plain}+){operand_end}")

    def cut(self, word: Word) -> Cut:
        pieces = self._letters.split(word)
        around, in_braces, bare = pieces[::3], pieces[1::3], pieces[2::3]
        return tuple(around), [braced or run or "" for braced, run in zip(in_braces, bare, strict=True)]

    def text_of(self, word: Word) -> str:
        """`^` and `%` belong to the token that follows them."""
        return re.sub(r"(?<=[\^%]) (?=\S)", "", word.translate(self._tokens))


def _in_braces() -> str:
    opener, closer = (re.escape(word_of(brace)) for brace in "{}")
    return f"{opener}([^{closer}]*){closer}"


def _any_of(labels: Iterable[int]) -> str:
    """A pattern for one of them. Epsilon, which no word holds, keeps the class from being empty."""
    members = "".join(map(chr, (EPSILON, *labels)))
    return f"[{re.escape(members)}]"


def _is_plain(name: str, scope: Scope) -> bool:
    token, *_ = lexer.tokenize(Source(_token(name)), 0)
    return token.kind == "name" and name not in scope.definitions and name not in scope.functions


def _token(name: str) -> str:
    """A symbol as one token and a space: itself if it spells one, else escaped."""
    first, *others = lexer.tokenize(Source(name), 0)
    is_one_token = len(others) == 1 and first.kind != "stray" and first.span.text == name
    stands_as_it_is = is_one_token or name.isspace() or name in ("^", "%")
    return f"{name if stands_as_it_is else lexer.escape(name)} "
