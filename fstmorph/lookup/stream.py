"""Answers a stream of words as flookup does, a block of lines at a time."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from fstmorph.errors import FstmorphError
from fstmorph.lookup._block import answer_lines
from fstmorph.lookup.direction import DEFAULT_LIMIT, Direction
from fstmorph.lookup.lines import Block
from fstmorph.lookup.ranking import narrowed

NO_RESULT = "+?"

Item = TypeVar("Item")
Result = TypeVar("Result")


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
        self._direction, self._complain = direction, complain
        self._limit, self._best, self._beam, self._weights = limit, best, beam, weights
        self._has_warned = False
        self.has_failed = False
        #: Gives the whole answer to a line, where that is not as flookup prints it.
        self.formatter: Callable[[str], str] | None = None

    def all_results(self, word: str) -> list[tuple[str, float]]:
        answer = self._direction.lookup(word, self._limit, self._best, self._beam)
        if answer.truncated:
            self.warn_of_truncation(word, len(answer.results))
        return answer.results

    def best(self, results: list[tuple[str, float]]) -> list[tuple[str, float]]:
        return narrowed(results, self._best, self._beam)

    def results(self, word: str) -> list[tuple[str, float]]:
        return self.best(self.all_results(word))

    def warn_of_truncation(self, word: str, count: int) -> None:
        if not self._has_warned:
            self._has_warned = True
            kind = "shortest" if self._best is None and self._beam is None else "lightest"
            self._complain(
                f"warning: '{word}' has more results than the {count:,} {kind} that are given "
                "(--limit sets how many of an endless set); this is said only once"
            )

    def as_flookup(self, word: str, results: list[tuple[str, float]]) -> str:
        results = results or [(NO_RESULT, float("inf"))]
        lines = (f"{word}\t{text}\t{weight:f}\n" if self._weights else f"{word}\t{text}\n" for text, weight in results)
        return f"{''.join(lines)}\n"

    def answer_word(self, word: str) -> bytes:
        return (self.formatter(word) if self.formatter else self.as_flookup(word, self.results(word))).encode()

    def answer_line(self, line: bytes, place: str) -> bytes:
        """A faulty line gets no answer, and the rest goes on."""
        try:
            return self.answer_word(line.decode())
        except UnicodeDecodeError:
            fault = "it cannot be decoded; save the text as UTF-8, or name its encoding with --encoding"
        except FstmorphError as error:
            fault = str(error)
        self.has_failed = True
        self._complain(f"error: {place}: {fault}")
        return b""

    def answer_block(self, block: Block) -> bytes:
        if self._weights or self.formatter:
            lines = enumerate(block.lines.removesuffix(b"\n").split(b"\n"))
            answers, left_over = b"", [(0, index, line.removesuffix(b"\r")) for index, line in lines]
        else:
            beam = float("inf") if self._beam is None else self._beam
            answers, left_over = answer_lines(self._direction.walker, block.lines, self._best or 0, beam)
        parts, done = [], 0
        for offset, index, line in left_over:
            parts += [answers[done:offset], self.answer_line(line, f"line {block.first_line + index} of the input")]
            done = offset
        return b"".join((*parts, answers[done:])) if parts else answers


def map_in_order(
    work: Callable[[Item], Result], items: Iterable[Item], deliver: Callable[[Result], None], jobs: int
) -> None:
    """Delivers each result as soon as it and those before it are ready, even while `items` blocks."""
    if jobs == 1:
        for item in items:
            deliver(work(item))
        return

    from concurrent.futures import Future, ThreadPoolExecutor
    from queue import Queue
    from threading import Thread

    pending: Queue[Future[Result] | BaseException | None] = Queue(maxsize=2 * jobs)
    with ThreadPoolExecutor(jobs) as pool:

        def feed() -> None:
            try:
                for item in items:
                    pending.put(pool.submit(work, item))
                pending.put(None)
            except BaseException as error:
                pending.put(error)

        Thread(target=feed, daemon=True).start()
        while future := pending.get():
            if isinstance(future, BaseException):
                raise future
            deliver(future.result())
