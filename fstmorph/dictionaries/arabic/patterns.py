"""Finds the root and pattern of a listed noun, by asking the grammar what each candidate spells.

Where all its radicals show, a word is aligned with its root, and what is left is the pattern. The patterns
that are often found so make an inventory, which is tried on the words whose radicals the rules have changed.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import combinations
from typing import NamedTuple

from fstmorph.dictionaries.arabic.entries import Stem
from fstmorph.dictionaries.arabic.language import without_copies
from fstmorph.dictionaries.arabic.script import skeleton
from fstmorph.dictionaries.arabic.speller import Speller

_LEAST_USES = 3
_FEWEST_RADICALS = 3
#: How many more letters a pattern may have than the word that it spells.
_LENGTH_DIFFERENCES = range(-3, 3)


class _Shelf(NamedTuple):
    """What a word and its root tell of the pattern, whatever the rules did."""

    radicals: int
    stable_letters: str
    has_ending: bool


class PatternFinder:
    def __init__(self, speller: Speller, words: Iterable[tuple[str, Sequence[str]]]) -> None:
        """`words` are in script, each with its likely roots."""
        self._speller = speller
        self._script = speller.language.script
        self._roots = speller.language.roots
        self._patterns = speller.language.patterns
        self._aligned = cache(self._align)
        self._literal = cache(self._from_letters)
        self._uses: Counter[str] = Counter()
        for script, roots in words:
            if roots:
                self._uses.update(self._aligned(self._script.plain_letters(script), roots[0]))
        self._inventory: dict[_Shelf, list[str]] = {}
        for pattern, uses in self._uses.most_common():
            if uses >= _LEAST_USES:
                shelf = self._shelf(pattern.count("C"), self._patterns.stable(pattern), pattern)
                self._inventory.setdefault(shelf, []).append(pattern)

    def stem(self, script: str, roots: Sequence[str]) -> Stem | None:
        """None if the grammar cannot spell the word even from its letters."""
        literal = self._literal(script)
        if not literal:
            return None
        letters = self._script.unseat(literal.letters)
        wanted = self._speller.nominal(literal)
        for root in dict.fromkeys((*roots, *map(self._roots.firm, roots))):
            for pattern in self._candidates(letters, root):
                stem = Stem(root, pattern)
                if self._speller.nominal(stem) == wanted:
                    return stem
        return literal._replace(root=next((root for root in roots if self._shows_in(root, letters)), ""))

    def _from_letters(self, script: str) -> Stem | None:
        """A stem with no pattern that is spelt so. It names a hamza's seat only if the rules would choose another."""
        nouns = self._speller.language.nouns
        article, rest = "", script
        if nouns.has_article.search(script):
            article, rest = nouns.article, nouns.after_article(script)
        letters = self._script.letters(rest)
        if not letters:
            return None
        for spelling in (self._script.unseat(letters), letters):
            stem = Stem(letters=article + spelling)
            if skeleton(self._speller.nominal(stem)) == self._script.bare(script):
                return stem
        return None

    def _candidates(self, letters: str, root: str) -> Iterator[str]:
        """Likeliest first."""
        aligned = sorted(self._aligned(letters, root), key=lambda pattern: (-self._uses[pattern], pattern))
        yield from (pattern for pattern in aligned if self._uses[pattern] >= _LEAST_USES)
        for pattern in self._from_inventory(letters, root):
            if len(pattern) - len(letters) in _LENGTH_DIFFERENCES:
                yield pattern
        yield from aligned

    def _from_inventory(self, letters: str, root: str) -> Iterator[str]:
        left_over = Counter(self._patterns.stable(letters))
        left_over.subtract(self._patterns.stable(root))
        if min(left_over.values(), default=0) < 0:
            return
        if self._patterns.ending.search(letters) and self._patterns.compensated_roots.search(root):
            yield from self._patterns.compensated
        # What is left over is the pattern's own, unless it is a radical that was doubled.
        own = "".join(letter for letter in left_over.elements() if letter in self._patterns.letters)
        without_radicals = "".join(letter for letter in own if letter not in root)
        for stable in dict.fromkeys((own, without_radicals)):
            yield from self._inventory.get(self._shelf(len(root), stable, letters), [])

    def _shelf(self, radicals: int, stable_letters: str, word: str) -> _Shelf:
        return _Shelf(radicals, "".join(sorted(stable_letters)), bool(self._patterns.ending.search(word)))

    def _shows_in(self, root: str, letters: str) -> bool:
        if self._roots.doubtful.search(f"{root} {letters}"):
            return False
        remaining = iter(letters)
        return all(radical in remaining for radical in self._roots.sure(root))

    def _align(self, letters: str, root: str) -> tuple[str, ...]:
        """The patterns that give these letters if the radicals are put in as they are."""
        letters = self._patterns.own_letters(letters)
        radicals = list(self._roots.firm(without_copies(root)))
        if len(radicals) < _FEWEST_RADICALS:
            return ()
        possible = [at for at, letter in enumerate(letters) if letter in radicals]
        patterns = (
            self._with_slots(letters, places)
            for places in combinations(possible, len(radicals))
            if [letters[at] for at in places] == radicals
        )
        return tuple(dict.fromkeys(filter(self._patterns.letters.issuperset, patterns)))

    def _with_slots(self, letters: str, places: tuple[int, ...]) -> str:
        pattern, last_radical = "", ""
        for at, letter in enumerate(letters):
            if at in places:
                pattern += "C"
                last_radical = letter
            elif letter == last_radical and letter not in self._patterns.never_copied:
                pattern += "X"
            else:
                pattern += letter
        return pattern
