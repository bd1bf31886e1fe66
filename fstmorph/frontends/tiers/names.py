"""What the words of a rule mean: variables, classes and letters.

A word that is the name of a variable or a class is that. A longer word is cut at each variable, and at each class
whose name begins with a capital, so that `XX` is X twice and `C1aC2` has a letter between two variables.
"""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence

from fstmorph.frontends.tiers.syntax import Grammar, Pattern
from fstmorph.source import Span


def classes_of(grammar: Grammar) -> dict[str, Sequence[str]]:
    """The symbols of each class. A member that names an earlier class stands for all of its symbols."""
    classes: dict[str, Sequence[str]] = {}
    for name, members in grammar.classes:
        texts = [member.text.strip('"') for member in members]
        classes[name.text] = [symbol for text in texts for symbol in classes.get(text, [text])]
    return classes


class Names:
    """The names in force in one rule. `letters` has, for each tape, the symbols that the grammar gives it."""

    def __init__(
        self, variables: Collection[str], classes: Collection[str], letters: Mapping[str, Collection[str]]
    ) -> None:
        self._whole = {*variables, *classes}
        self._inner = {*variables, *(name for name in classes if name[0].isupper())}
        self._letters = letters
        #: Each name inside a longer word that was read as letters, because its tape has those letters too.
        self.doubtful: list[tuple[str, Span]] = []

    def resolved(self, pattern: Pattern, tape: str) -> Pattern:
        """With a "name" leaf for each variable and class, so that a "word" has only letters."""
        if pattern.operator != "word":
            return pattern._replace(operands=tuple(self.resolved(operand, tape) for operand in pattern.operands))
        if pattern.span.text in self._whole:
            return pattern._replace(operator="name")
        inside = sorted(name for name in self._inner if name in pattern.span.text)
        spelt = [name for name in inside if all(letter in self._letters[tape] for letter in name)]
        self.doubtful += [(name, pattern.span) for name in spelt]
        names = [name for name in inside if name not in spelt]
        if not names:
            return pattern
        return Pattern(" ", tuple(_cut(pattern.span, names)), pattern.span)


def _cut(word: Span, names: Sequence[str]) -> Iterator[Pattern]:
    """The names in a word, the longest where several begin together, and the letters around them."""
    any_name = "|".join(map(re.escape, sorted(names, key=len, reverse=True)))
    start = word.start
    for piece in filter(None, re.split(f"({any_name})", word.text)):
        end = start + len(piece)
        yield Pattern("name" if piece in names else "word", (), word.source.span(start, end))
        start = end
