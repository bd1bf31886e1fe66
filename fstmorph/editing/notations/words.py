"""The words of a Karamel, tier or tagging file, each with its neighbours, by which a scanner tells what it is."""

import re
from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from fstmorph.editing.tokens import Kind, Token, canonical


class Word(NamedTuple):
    """`group` names the part of the pattern that found it. Comments are no neighbours."""

    group: str
    text: str
    start: int
    before: str
    after: str
    begins_line: bool

    def token(self, kind: Kind) -> Token:
        return Token(kind, self.start, self.start + len(self.text))

    def named(self, kind: Kind, owner: str, defines: bool = False) -> Token:
        return self.token(kind)._replace(name=canonical(self.text), owner=owner, defines=defines)

    def inner(self, opener: str, closer: str = "") -> "Word":
        """Without its sigil or its brackets."""
        return self._replace(text=self.text.removeprefix(opener).removesuffix(closer), start=self.start + len(opener))


def words_of(text: str, pattern: re.Pattern[str]) -> Iterator[Word]:
    matches = list(pattern.finditer(text))
    texts = (found[0] for found in matches if found.lastgroup != "comment")
    following = chain(islice(texts, 1, None), [""])
    before, previous_end = "", 0
    for found in matches:
        if found.lastgroup == "comment":
            yield Word("comment", found[0], found.start(), "", "", begins_line=False)
            continue
        begins_line = not before or "\n" in text[previous_end : found.start()]
        yield Word(found.lastgroup or "", found[0], found.start(), before, next(following), begins_line)
        before, previous_end = found[0], found.end()
