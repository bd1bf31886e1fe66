"""What a scanner finds in a text."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import Enum
from typing import NamedTuple

#: The owner of a name that no other file can see.
THE_FILE = "the file"


class Kind(Enum):
    """Each value is what a message calls it."""

    COMMENT = "comment"
    KEYWORD = "keyword"
    OPERATOR = "operator"
    STRING = "string"
    NUMBER = "number"
    FILE = "file"
    LETTERS = "letters"

    LEXICON = "lexicon"
    PATTERN = "pattern"
    DEFINITION = "definition"
    FUNCTION = "function"
    SET = "set"
    LIST = "list"
    SYMBOL = "symbol"
    VARIABLE = "variable"
    RULE = "rule"
    TAPE = "tape"
    UNIT = "unit"
    TYPE = "type"
    FEATURE = "feature"
    COMPONENT = "component"
    CATEGORY = "category"
    TAG = "tag"
    MEMORY = "memory"

    # What these are depends on the other files of the grammar.
    #: A definition if there is one above it, and otherwise a symbol.
    NAME = "name"
    #: The same in a function's body, where the definition may come later.
    LATE_NAME = "late name"
    #: A lexc form, or another string in which the declared symbols are to be found.
    FORM = "form"
    #: `a:Next` alone in a lexc entry: a form and its continuation, unless a lexicon has that whole name.
    GLUED_ENTRY = "glued entry"


class Token(NamedTuple):
    kind: Kind
    start: int
    end: int
    #: Without its escapes. Empty for what names nothing.
    name: str = ""
    #: How a name is written in this place.
    spell: Callable[[str], str] = str
    defines: bool = False
    #: The length of a definition, from this token's start. 0 if it lasts until the next one.
    extent: int = 0
    #: What a local name belongs to: a function, a rule, or THE_FILE. Empty if the whole grammar sees it.
    owner: str = ""
    #: For a file that is part of the grammar, the ending that stands for its notation.
    reads_as: str = ""


class Scanned(NamedTuple):
    """The tokens are in order and do not overlap. `state` is what the scan of the following text starts from."""

    tokens: list[Token]
    state: str = ""


def canonical(name: str) -> str:
    """The compilers recompose a decomposed file, so its names are those of the others."""
    return unicodedata.normalize("NFC", name)


def with_comments(tokens: Iterable[Token], text: str, comment: re.Pattern[str], gaps_from: int = 0) -> Iterator[Token]:
    """Adds the comments that stand between the tokens."""
    at = gaps_from
    for token in tokens:
        yield from (Token(Kind.COMMENT, *found.span()) for found in comment.finditer(text, at, token.start))
        yield token
        at = token.end


class Use(NamedTuple):
    """A word that is a name only if the file defines it. Each reading is a kind and an owner, the likeliest first."""

    token: Token
    readings: Sequence[tuple[Kind, str]]


def resolved(found: Sequence[Token | Use]) -> list[Token]:
    """For the notations whose names are all in one file. A word that nothing defines stays the token that it was."""
    defined = {(each.kind, each.owner, each.name) for each in found if isinstance(each, Token) and each.defines}

    def reading_of(use: Use) -> Token:
        for kind, owner in use.readings:
            if (kind, owner, use.token.name) in defined:
                return use.token._replace(kind=kind, owner=owner)
        return use.token

    return [reading_of(each) if isinstance(each, Use) else each for each in found]
