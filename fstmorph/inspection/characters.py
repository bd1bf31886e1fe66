"""Characters that cannot be seen, or that pass for others."""

import re
from collections.abc import Iterator

from fstmorph.frontends.regex.lexer import describe
from fstmorph.source import Diagnostic, Source

_INVISIBLE = (
    "[\x00-\x08\x0e-\x1f\x7f-\xa0\xad\u034f\u061c\u180e\u2000-\u200b\u200e\u200f\u2028-\u202f\u205f-\u206f\u3000\ufeff]"
)
# The joiners have a use in Arabic and Indic scripts, and none beside Latin, Greek or Cyrillic.
_JOINER = "(?<![\u0600-\u0dff])[\u200c\u200d](?![\u0600-\u0dff])"
_LATIN, _OTHER = "A-Za-z\xc0-\xd6\xd8-\xf6\xf8-\u024f", "\u0391-\u03c9\u0400-\u052f"
_LATIN_TWINS = dict(zip("aceijopsxyABCEHIJKMOPSTX", "асеіјорѕхуАВСЕНІЈКМОРЅТХ", strict=True))
_TWINS = (
    _LATIN_TWINS
    | {other: latin for latin, other in _LATIN_TWINS.items()}
    | dict(zip("οΑΒΕΖΗΙΚΜΝΟΡΤΧ", "oABEZHIKMNOPTX", strict=True))
)
_MIXED = re.compile(f"(?<![{_LATIN}{_OTHER}])(?=[{_LATIN}]+[{_OTHER}]|[{_OTHER}]+[{_LATIN}])[{_LATIN}{_OTHER}]+")
#: Of each of these groups a grammar means only one, unless it uses several often.
_VARIANTS = ("يی", "كک", "'’ʼ")
_RARE = 0.03
_COMMENTS = {".kar": "//", ".tiers": "//", ".lexc": "!", ".lexd": "#", ".twol": "!", ".twolc": "!"}


def odd_characters(source: Source) -> Iterator[Diagnostic]:
    opener = _COMMENTS.get(source.path.suffix.lower() if source.path else "", "[!#]")
    code = re.sub(rf'(%.|"[^"\n]*")|{opener}.*', lambda found: found[1] or " " * len(found[0]), source.text)
    for found in re.finditer(f"(?<!%)(?:{_INVISIBLE}|{_JOINER})", code):
        message = f"there is an invisible character here, {describe(found[0])}"
        yield Diagnostic("warning", message, source.span(found.start()), "invisible-character")
    if code.isascii():
        return
    for found in _MIXED.finditer(code):
        latin = [at for at, char in enumerate(found[0]) if char < "\u0391"]
        others = [at for at in range(len(found[0])) if at not in latin]
        for at in [at for at in min(others, latin, key=len) if found[0][at] in _TWINS][:1]:
            char = found[0][at]
            message = f"{describe(char)} only looks like the {describe(_TWINS[char])} of the rest of this word"
            yield Diagnostic("warning", message, source.span(found.start() + at), "look-alike")
    for group in _VARIANTS:
        usual = max(group, key=code.count)
        for char in group:
            is_rare = 0 < code.count(char) < code.count(usual) * _RARE
            in_word = re.search(rf"(?<=\w){char}|{char}(?=\w)", code) if is_rare else None
            if in_word:
                message = f"{describe(char)} looks like {describe(usual)}, which this file has elsewhere"
                yield Diagnostic("warning", message, source.span(in_word.start()), "look-alike")
