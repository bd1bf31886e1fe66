"""An Apertium stream as hfst-proc reads and writes it.

Unlike lt-proc, it reads any capital as its small letter, prints an analysis as the network has it, and generates a
compound part by part.
"""

from __future__ import annotations

import re

from fstmorph.text.spelling import Found, Speller, forms_with_small_letters
from fstmorph.text.units import UnitReplacer, escaped

TYPE_CHECKING = False
if TYPE_CHECKING:
    from fstmorph.lookup.ranking import Results
    from fstmorph.lookup.stream import Answerer
    from fstmorph.text._reach import Reach

_TAG = re.compile(r"<(?:\\.|[^<>\\])+>")
_BEFORE_PART = re.compile(r"(?<=[^\\]>)\+")
_BEFORE_INVARIABLE_PART = re.compile(r"(?<=[^\\]>)#")
_ESCAPE = re.compile(r"\\(.)")


class Habits:
    """What hfst-proc's flags choose."""

    #: A capital may be read as its small letter.
    folds_case = True
    #: A result gets the case of what was read.
    copies_case = True
    shows_weights = False
    #: Only the analyses with the fewest `+` and `#` are kept.
    prefers_simple_words = False
    most_results: int | None = None
    most_weights: int | None = None
    #: When generating, `*`, `@` and `#` stand before what has no form.
    marks_failures = True
    #: And its tags are kept.
    keeps_tags = False


class Spellings(Speller):
    def __init__(self, answerer: Answerer, habits: Habits) -> None:
        super().__init__(answerer)
        self._folds_case = habits.folds_case

    def in_text(self, text: str, reach: Reach) -> Found:
        forms = forms_with_small_letters(text, 0, reach) if self._folds_case else [text]
        return self.in_forms(text, forms)


class _Results:
    """Orders, narrows and writes the results for one word. HFST's tools read the upper side and write the lower."""

    def __init__(self, answerer: Answerer, habits: Habits) -> None:
        alphabet = answerer.direction.alphabet
        self._habits, self._read = habits, frozenset(alphabet.read)
        self._long_symbols = frozenset(alphabet.lower_symbols)
        longest_first = sorted(self._long_symbols, key=len, reverse=True)
        self._symbol = re.compile("|".join([*map(re.escape, longest_first), "."]), re.DOTALL)

    def written(self, word: str, results: Results, escapes: bool = True) -> list[tuple[str, float]]:
        chosen = self._chosen([(self._symbol.findall(text), weight) for text, weight in results])
        written: dict[str, float] = {}
        for symbols, weight in chosen:
            if self._habits.copies_case:
                symbols = self._in_case_of(word, symbols)
            if escapes:
                symbols = [symbol if symbol in self._long_symbols else escaped(symbol) for symbol in symbols]
            written.setdefault("".join(symbols), weight)
        return list(written.items())

    def _chosen(self, results: list[tuple[list[str], float]]) -> list[tuple[list[str], float]]:
        if len(results) < 2:
            return results
        results.sort(key=self._rank)
        if self._habits.prefers_simple_words:
            fewest = min(_boundaries(symbols) for symbols, _ in results)
            results = [(symbols, weight) for symbols, weight in results if _boundaries(symbols) == fewest]
        lightest = sorted({weight for _, weight in results})[: self._habits.most_weights]
        results = [(symbols, weight) for symbols, weight in results if weight in lightest]
        return results[: self._habits.most_results]

    def _rank(self, result: tuple[list[str], float]) -> tuple[float, list[tuple[bool, str]]]:
        """Ties go by HFST's numbers for the symbols, in which those that are read come first."""
        symbols, weight = result
        return weight, [(symbol not in self._read, symbol) for symbol in symbols]

    def _in_case_of(self, word: str, symbols: list[str]) -> list[str]:
        """The first two characters of the word decide."""
        first, second = word[:1], word[1:2]
        if not first.isupper():
            return symbols
        if second.isupper():
            return [self._capital(symbol) for symbol in symbols]
        if second.islower() or not second:
            return [*map(self._capital, symbols[:1]), *symbols[1:]]
        return symbols

    def _capital(self, symbol: str) -> str:
        capital = symbol.upper()
        return capital if len(symbol) == len(capital) == 1 else symbol


def _boundaries(symbols: list[str]) -> int:
    return symbols.count("+") + symbols.count("#")


class Analyses:
    """The two ways to write a token, for a Reader."""

    def __init__(self, answerer: Answerer, habits: Habits) -> None:
        self._results, self._shows_weights = _Results(answerer, habits), habits.shows_weights

    def as_unit(self, word: str, results: Results, is_word: bool) -> str:
        if not results:
            return f"^{escaped(word)}/*{escaped(word)}$" if is_word else escaped(word)
        written = self._results.written(word, results)
        readings = [f"{text}~{weight:g}~" if self._shows_weights else text for text, weight in written]
        return f"^{escaped(word)}/{'/'.join(readings)}$"

    def as_lines(self, word: str, results: Results, is_word: bool) -> str:
        if not results:
            return f"{word}\t+?\n\n" if is_word else ""
        written = self._results.written(word, results, escapes=False)
        readings = [f"{text}\t{weight:g}" if self._shows_weights else text for text, weight in written]
        return "".join(f"{word}\t{reading}\n" for reading in readings) + "\n"


class Forms(UnitReplacer):
    def __init__(self, answerer: Answerer, habits: Habits, reach: Reach) -> None:
        super().__init__(answerer)
        self._habits, self._reach = habits, reach
        self._spellings, self._results = Spellings(answerer, habits), _Results(answerer, habits)

    def replacement(self, unit: str) -> str:
        if unit.startswith("#"):
            return escaped(_unescaped(unit[1:]))
        if unit.startswith(("*", "@")):
            return self._failure(unit[0], unit[1:])
        inflected, *invariable = _BEFORE_INVARIABLE_PART.split(unit, maxsplit=1)
        forms = self._forms(inflected) or "".join(map(self._part, _BEFORE_PART.split(inflected)))
        return forms + escaped(_unescaped("".join(invariable)))

    def _part(self, analysis: str) -> str:
        if not analysis:
            return ""
        return self._forms(analysis) or self._failure("#", analysis)

    def _forms(self, analysis: str) -> str:
        analysis = _unescaped(analysis)
        results = [(form, weight) for form, weight, _ in self._spellings.in_text(analysis, self._reach)]
        return "/".join(form for form, _ in self._results.written(analysis, results))

    def _failure(self, mark: str, analysis: str) -> str:
        if not self._habits.keeps_tags:
            analysis, *_ = _TAG.split(analysis)
        return escaped((mark if self._habits.marks_failures else "") + _unescaped(analysis))


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(r"\1", text)
