"""Answers a stream of words as flookup does, a block of lines at a time."""

from __future__ import annotations

from fstmorph.errors import FstmorphError
from fstmorph.lookup._block import answer_lines
from fstmorph.lookup.ranking import DEFAULT_LIMIT, Results

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from fstmorph.lookup.direction import Direction
    from fstmorph.lookup.lines import Block

NO_RESULT = "+?"
UNDECODABLE = "it cannot be decoded; save the text as UTF-8, or name its encoding with --encoding"


class Answerer:
    """`complain` hears of each faulty line, and once of results that were cut short."""

    def __init__(
        self,
        direction: Direction,
        complain: Callable[[str], None],
        *,
        limit: int = DEFAULT_LIMIT,
        best: int | None = None,
        beam: float | None = None,
        weights: bool = False,
    ) -> None:
        self.direction, self.complain = direction, complain
        self.limit, self.best, self.beam, self.weights = limit, best, beam, weights
        self._has_warned = False
        self.has_failed = False
        #: Gives the whole answer to a line, where that is not as flookup prints it.
        self.formatter: Callable[[str], str] | None = None

    @property
    def narrowing(self) -> tuple[int, float]:
        """`best` and `beam` as the kernels take them."""
        return self.best or 0, float("inf") if self.beam is None else self.beam

    def exact_results(self, word: str) -> Results:
        answer = self.direction.lookup(word, self.limit, self.best, self.beam)
        if answer.truncated:
            self.warn_of_truncation(word, len(answer.results))
        return answer.results

    def results(self, word: str) -> Results:
        """An unknown word is tried again without the spaces around it, and with plainer typography."""
        if results := self.exact_results(word):
            return results
        bare = word.strip()
        for spelling in (bare, *self.direction.alphabet.respellings(bare)):
            if spelling and spelling != word:
                results = self.exact_results(spelling)
            if results:
                break
        return results

    def warn_of_truncation(self, word: str, count: int) -> None:
        if not self._has_warned:
            self._has_warned = True
            kind = "shortest" if self.best is None and self.beam is None else "lightest"
            self.complain(
                f"warning: '{word}' has more results than the {count:,} {kind} that are given "
                "(--limit sets how many of an endless set); this is said only once"
            )

    def report(self, place: str, fault: str) -> None:
        self.has_failed = True
        self.complain(f"error: {place}: {fault}")

    def _as_flookup(self, word: str) -> str:
        results = self.results(word) or [(NO_RESULT, float("inf"))]
        lines = (f"{word}\t{text}\t{weight:f}\n" if self.weights else f"{word}\t{text}\n" for text, weight in results)
        return f"{''.join(lines)}\n"

    def _answer_line(self, line: bytes, place: str) -> bytes:
        """A faulty line gets no answer, and the rest goes on."""
        try:
            return (self.formatter or self._as_flookup)(line.decode()).encode()
        except UnicodeDecodeError:
            self.report(place, UNDECODABLE)
        except FstmorphError as error:
            self.report(place, str(error))
        return b""

    def answer(self, block: Block) -> bytes:
        if block.is_argument:
            return self._answer_line(block.lines, block.place(0))
        if self.formatter:
            answers, left_over = b"", [(0, index, line) for index, line in enumerate(block.lines.splitlines())]
        else:
            walker, characters = self.direction.walker, self.direction.characters
            answers, left_over = answer_lines(walker, characters, block.lines, *self.narrowing, self.weights)
        parts, done = [], 0
        for offset, index, line in left_over:
            parts += [answers[done:offset], self._answer_line(line, block.place(index))]
            done = offset
        return b"".join((*parts, answers[done:])) if parts else answers
