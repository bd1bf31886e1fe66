"""Shows on a terminal how far the work on a file has come."""

from __future__ import annotations

import os
import stat
import sys
import time

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator
    from io import BufferedIOBase

    from fstmorph.lookup.lines import Block

QUIET_SECONDS = 0.7
_REFRESH_SECONDS = 0.1
_CLEAR_LINE = "\r\x1b[K"


class Progress:
    """One line on standard error, if that is a terminal and the work has taken a while. `complain` clears it first."""

    def __init__(self, complain: Callable[[str], None]) -> None:
        self._complain = complain
        self._is_shown = False

    def complain(self, text: str) -> None:
        self.clear()
        self._complain(text)

    def following(self, blocks: Iterable[Block], file: BufferedIOBase) -> Iterable[Block]:
        """The same blocks, which are read from `file`."""
        if not sys.stderr.isatty():
            return blocks
        status = os.fstat(file.fileno())
        if stat.S_ISREG(status.st_mode) and status.st_size:
            return self._shown(blocks, file, status.st_size)
        return blocks

    def _shown(self, blocks: Iterable[Block], file: BufferedIOBase, size: int) -> Iterator[Block]:
        due = time.monotonic() + QUIET_SECONDS
        for block in blocks:
            if time.monotonic() >= due:
                due = time.monotonic() + _REFRESH_SECONDS
                self._show(f"{min(file.tell() / size, 1):.0%} of {size / 1e6:,.1f} MB, line {block.first_line:,}")
            yield block

    def _show(self, text: str) -> None:
        self._is_shown = bool(text)
        sys.stderr.write(_CLEAR_LINE + text)
        sys.stderr.flush()

    def clear(self) -> None:
        if self._is_shown:
            self._show("")
