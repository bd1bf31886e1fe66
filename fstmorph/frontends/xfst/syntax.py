"""The statements of an xfst script, and the commands that they name."""

from enum import Enum, auto
from typing import NamedTuple

from fstmorph.frontends.regex import syntax as regex
from fstmorph.source import Span


class Takes(Enum):
    """What follows a command's name."""

    NOTHING = auto()
    #: The rest of the line, less a comment and a semicolon.
    ARGUMENT = auto()
    #: The rest of the line as it stands.
    TEXT = auto()
    #: Text, or if there is none the next lines up to `END;`.
    LINES = auto()
    EXPRESSION = auto()
    #: A name, perhaps parameters, and perhaps an expression.
    DEFINITION = auto()
    #: Symbols up to a semicolon.
    SYMBOLS = auto()


class Command(NamedTuple):
    name: str
    aliases: tuple[str, ...]
    takes: Takes


class Statement(NamedTuple):
    command: Command
    span: Span
    #: What follows the command's name; for a definition, the name defined.
    argument: Span
    expression: regex.Node | None = None
    parameters: tuple[str, ...] | None = None
    lines: tuple[str, ...] = ()
    asserted: bool = False
    #: Characters of the expression that mean nothing where they stand, and that foma passes over.
    skipped: tuple[Span, ...] = ()
