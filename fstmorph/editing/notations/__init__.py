"""A scanner for each notation. Unlike a parser it never fails, so names are found in a half-typed file too."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from fstmorph.editing.notations import expressions, karamel, lexc, lexd, tagging, tiers, twolc, xfst
from fstmorph.editing.tokens import Scanned
from fstmorph.frontends.lexc.escape import escape as escape_in_lexc
from fstmorph.frontends.regex.lexer import escape as escape_in_expression


class Notation(NamedTuple):
    name: str
    #: Takes a text, and the state that the text before it left.
    scan: Callable[[str, str], Scanned]
    keywords: Sequence[str]
    #: Finds the part of a name that has been typed, at the end of a text.
    typed: re.Pattern[str]
    spell_name: Callable[[str], str] = str
    spell_symbol: Callable[[str], str] = str
    #: Matches a line after which a scan can stop and go on. Without it the file is scanned whole.
    last_line: re.Pattern[str] | None = None
    first_state: str = ""
    #: Whether it can name other files of the grammar.
    includes: bool = False
    #: For a notation whose files are read end to end: finds the heading from which words start.
    root: re.Pattern[str] | None = None


_NAME_SO_FAR = re.compile(r"""(?:%.|[^\s!"#$%&()*+,./:;<=>?@\[\\\]^`{|}~-])*\Z""")
_WORD_SO_FAR = re.compile(r"\w*\Z")

LEXC = Notation(
    "lexc",
    lexc.scan,
    lexc.KEYWORDS,
    re.compile(r"[^\s;]*\Z"),
    spell_symbol=escape_in_lexc,
    last_line=re.compile(r"[^!]*[^!%];\s*(?:!.*)?"),
    # The word comes before the look behind it, since a pattern that starts with letters is found much sooner.
    root=re.compile(r"(?:LEXICON|Lexicon)(?<![^\s].......)[ \t]+Root(?![^\s!])"),
)
LEXD = Notation(
    "lexd",
    lexd.scan,
    lexd.KEYWORDS,
    re.compile(r"[^\s:()\[\]?*+|<>,]*\Z"),
    last_line=re.compile(".*"),
    root=re.compile(r"^[ \t]*PATTERNS\b", re.MULTILINE),
)
SCRIPT = Notation(
    "xfst",
    xfst.scan,
    xfst.command_names(),
    _NAME_SO_FAR,
    escape_in_expression,
    expressions.quoted,
    last_line=re.compile(r"[^!#]*[^!#%];\s*(?:[!#].*)?"),
    includes=True,
)
EXPRESSION = Notation(
    "regex", expressions.scan_file, (), _NAME_SO_FAR, escape_in_expression, expressions.quoted, includes=True
)
TWOLC = Notation("twolc", twolc.scan, twolc.KEYWORDS, _NAME_SO_FAR, twolc.escape, twolc.escape)
KARAMEL = Notation("karamel", karamel.scan, karamel.KEYWORDS, _WORD_SO_FAR)
TIERS = Notation("tiers", tiers.scan, tiers.KEYWORDS, _WORD_SO_FAR)
TAGGING = Notation("tagging", tagging.scan, tagging.KEYWORDS, _WORD_SO_FAR)

BY_ENDING = {
    ".lexc": LEXC,
    ".lexd": LEXD,
    ".xfst": SCRIPT,
    ".xfscript": SCRIPT,
    ".foma": SCRIPT._replace(first_state=xfst.FOR_FOMA),
    ".regex": EXPRESSION,
    ".twol": TWOLC,
    ".twolc": TWOLC,
    ".kar": KARAMEL,
    ".tiers": TIERS,
    ".tagging": TAGGING,
}


def ending_for(language: str) -> str | None:
    """For the name that an editor has for a language."""
    if f".{language}" in BY_ENDING:
        return f".{language}"
    return next((ending for ending, notation in BY_ENDING.items() if notation.name == language), None)
