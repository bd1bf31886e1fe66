"""Does work on several threads, and delivers the results in order.

Each thread reads, works and delivers, so N threads keep N cores busy and none waits for a manager.
"""

from __future__ import annotations

from threading import Condition, Lock, Thread

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable

    from fstmorph.lookup.lines import Block


def map_in_order(
    work: Callable[[Block], bytes], blocks: Iterable[Block], deliver: Callable[[bytes], None], jobs: int
) -> None:
    """Delivers each result as soon as it and those before it are ready, even while `blocks` waits for input."""
    _Team(work, blocks, deliver, jobs).run()


class _Team:
    def __init__(
        self, work: Callable[[Block], bytes], blocks: Iterable[Block], deliver: Callable[[bytes], None], jobs: int
    ) -> None:
        self._work, self._blocks, self._deliver, self._jobs = work, enumerate(blocks), deliver, jobs
        self._reading = Lock()
        self._changed = Condition()  # guards all below
        self._ready: dict[int, bytes] = {}
        self._next = 0
        self._running = jobs
        self._errors: list[BaseException] = []

    def run(self) -> None:
        for _ in range(self._jobs):
            Thread(target=self._serve, daemon=True).start()
        with self._changed:
            self._changed.wait_for(lambda: self._errors or not self._running)
        if self._errors:
            raise self._errors[0]

    def _serve(self) -> None:
        try:
            while not self._errors:
                with self._reading:
                    number, block = next(self._blocks, (0, None))
                if block is None:
                    break
                self._hand_in(number, self._work(block))
        except BaseException as error:
            self._errors.append(error)
        with self._changed:
            self._running -= 1
            self._changed.notify_all()

    def _hand_in(self, number: int, result: bytes) -> None:
        """Whoever has the next result delivers it, and those that have waited for it."""
        with self._changed:
            if number != self._next:
                self._ready[number] = result
                self._changed.wait_for(lambda: self._errors or len(self._ready) <= 2 * self._jobs)
                return
        while True:
            self._deliver(result)
            with self._changed:
                self._next += 1
                if self._next not in self._ready:
                    return
                result = self._ready.pop(self._next)
                self._changed.notify_all()
