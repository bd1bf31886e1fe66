"""Writes text so that lexc reads it back as the same characters."""

import re

_SPECIAL = re.compile(r"""[\s!"#%0:;<>]""")
_KEYWORDS = {"LEXICON", "Lexicon", "END", "Definitions", "Multichar_Symbols", "Alphabets", "NOFLAGS"}


def escape(text: str) -> str:
    """A side of an entry's form, or a multicharacter symbol. Declared symbols in it are still found."""
    return "%" + text if text in _KEYWORDS else _SPECIAL.sub(r"%\g<0>", text)
