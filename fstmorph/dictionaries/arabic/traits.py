"""Reads the file that says which shapes of word have which traits. lexicons/arabic/traits.toml describes it."""

import math
import re
from collections.abc import Iterable

from fstmorph.dictionaries.arabic.entries import Stem
from fstmorph.dictionaries.manifest import Manifest
from fstmorph.errors import FstmorphError

#: What a roots file may say of a word to the importer itself. These set no flag.
COMMON, COMPLETE, FORMER = "Common", "Complete", "Former"
#: The flags after a stem that is seldom used.
RARITIES = {"Uncommon": '"@U.USUAL.no@" "@P.Uncommon.y@"', "Rare": '"@U.USUAL.no@" "@U.SPELLING.exact@"'}


class Shapes:
    """Regular expressions over a word's class and shape."""

    def __init__(self, expressions: object, file: Manifest, key: str) -> None:
        if not isinstance(expressions, list) or not all(isinstance(each, str) for each in expressions):
            raise FstmorphError(f"{file.path}: expected '{key}' to be a list of regular expressions")
        try:
            self._expressions = [re.compile(each) for each in expressions]
        except re.error as error:
            raise FstmorphError(f"{file.path}: in '{key}', {error.pattern!r} is faulty: {error.msg}") from None

    def fit(self, part: str, stem: Stem) -> bool:
        description = f"{part} {stem.pattern or stem.letters}"
        return any(expression.search(description) for expression in self._expressions)


class Traits:
    def __init__(self, file: Manifest) -> None:
        self._of_lemma = _table(file, "lemma")
        self._of_stem = _table(file, "stem")
        word_lists = file.get("word-lists", dict, {})
        self.adjectives = Shapes(word_lists.get("adjectives", []), file, "adjectives")
        self.former = Shapes(word_lists.get("former", []), file, "former")
        self.left_out = Shapes(word_lists.get("left-out", []), file, "left-out")
        rarity = file.get("rarity", dict, {})
        if not all(isinstance(value, int | float) for value in rarity.values()):
            raise FstmorphError(f"{file.path}: expected numbers in 'rarity'")
        self._uncommon, self._rare = rarity.get("uncommon", math.inf), rarity.get("rare", math.inf)
        self._short = rarity.get("short", math.inf)
        self.shared_endings = tuple(map(str, file.get("shared-endings", list, [])))
        #: All that a roots file may name.
        self.names = [*self._of_lemma, *self._of_stem, COMMON, COMPLETE, FORMER]

    def of(self, part: str, lemma: Stem, stem: Stem, said: Iterable[str]) -> list[str]:
        """The traits of one of a lemma's stems. `said` are those that a roots file gave the lemma."""
        traits = [name for name, shapes in self._of_lemma.items() if name in said or shapes.fit(part, lemma)]
        for name, shapes in self._of_stem.items():
            if (name in said and stem == lemma) or shapes.fit(part, stem):
                traits.append(name)
        return traits

    def rarity(self, weight: float, letters: int = 0) -> str:
        """One of RARITIES, or "" for a common stem."""
        if weight >= self._rare and letters <= self._short:
            return "Rare"
        return "Uncommon" if weight >= self._uncommon else ""


def _table(file: Manifest, key: str) -> dict[str, Shapes]:
    table = file.get(key, dict, {})
    for name in table:
        if not name.isalpha():
            raise FstmorphError(f"{file.path}: the trait '{name}' becomes a flag, so its name must be letters only")
    return {name: Shapes(expressions, file, name) for name, expressions in table.items()}
