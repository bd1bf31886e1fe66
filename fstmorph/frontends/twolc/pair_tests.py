"""Reads pair strings: from a file of them, or from the `!!€` and `!!$` comments of a rule file."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from fstmorph.algebra.symbols import label_of, name_of
from fstmorph.frontends.regex.lexer import unescape
from fstmorph.graph.flags import FLAG_PATTERN
from fstmorph.graph.labels import EPSILON, Pair
from fstmorph.source import Source, Span

_MARKED = re.compile(r"[ \t]*(!!€|!!\$|!@)[ \t]*")
_MUST_FAIL = "!!$"


class PairTest(NamedTuple):
    pairs: list[Pair]
    must_pass: bool
    span: Span


class _Line(NamedTuple):
    mark: str
    pairs: list[Pair]
    span: Span

    @property
    def is_one_side(self) -> bool:
        """GiellaLT writes the lexical and the surface string on two marked lines, padded with 0."""
        return bool(self.mark) and not re.search(r"[\s:]", re.sub(r"%.", "", self.span.text))


def read_pair_tests(source: Source, alphabet: Collection[int], marked_only: bool) -> Iterator[PairTest]:
    """Spaces between the pairs are optional, since the longest symbol of the alphabet is taken."""
    names = sorted((name for name in map(name_of, alphabet) if len(name) > 1), key=len, reverse=True)
    spellings = ("".join(f"%?{re.escape(char)}" for char in name) for name in names)
    symbol = "|".join((*spellings, FLAG_PATTERN, r"%.", r"\S"))
    pair = re.compile(f"({symbol})(?::({symbol}))?")
    lines = []
    for line in source.lines():
        marked = _MARKED.match(line.text)
        mark = marked[1] if marked else ""
        is_marked_test = mark not in ("", "!@")
        is_comment = not mark and line.text.startswith("!")
        is_test = is_marked_test if marked_only else not is_comment
        start = line.start + (marked.end() if marked else 0)
        text = re.sub(r"(?<!%)\s+(?:!.*)?$", "", source.text[start : line.end])
        if is_test and text:
            pairs = [(_label(lexical), _label(surface or lexical)) for lexical, surface in pair.findall(text)]
            lines.append(_Line(mark, pairs, source.span(start, start + len(text))))
    while lines:
        first = lines.pop(0)
        pairs = first.pairs
        if first.is_one_side and lines and lines[0].is_one_side and lines[0].mark == first.mark:
            below = lines.pop(0).pairs
            if len(below) != len(pairs):
                raise first.span.error(f"this has {len(pairs)} symbols and its surface line {len(below)}; pad with 0")
            pairs = [(lexical, surface) for (lexical, _), (surface, _) in zip(pairs, below, strict=True)]
        yield PairTest(pairs, first.mark != _MUST_FAIL, first.span)


def _label(text: str) -> int:
    return EPSILON if text == "0" else label_of(unescape(text))
