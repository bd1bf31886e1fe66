"""Bounds that turn a runaway build into an error. Each lies far above what real grammars need."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from fstmorph.errors import LimitError

ARCS_PER_STATE = 8
_FRAMES_PER_NESTING = 20


class Limits(NamedTuple):
    """`states` bounds any one network, `nesting` the depth of brackets and function calls."""

    states: int = 10_000_000
    nesting: int = 500


_current: ContextVar[Limits] = ContextVar("limits", default=Limits())  # noqa: B039 (immutable)
current = _current.get


class _RecursionLimit:
    """Python has one for all threads, so the first build to begin raises it and the last to end puts it back."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._builds = 0
        self._hosts = self._ours = 0

    @contextmanager
    def at_least(self, frames: int) -> Iterator[None]:
        with self._lock:
            if not self._builds or sys.getrecursionlimit() != self._ours:
                self._hosts = sys.getrecursionlimit()
            self._ours = max(sys.getrecursionlimit(), frames)
            sys.setrecursionlimit(self._ours)
            self._builds += 1
        try:
            yield
        finally:
            with self._lock:
                self._builds -= 1
                # A limit that the host has set in the meantime stays.
                if not self._builds and sys.getrecursionlimit() == self._ours:
                    sys.setrecursionlimit(self._hosts)


_recursion_limit = _RecursionLimit()


@contextmanager
def enforcing(limits: Limits) -> Iterator[None]:
    """Puts `limits` in force, and meanwhile lets Python recurse as deep as they allow."""
    token = _current.set(limits)
    try:
        with _recursion_limit.at_least(2000 + limits.nesting * _FRAMES_PER_NESTING):
            yield
    finally:
        _current.reset(token)


@contextmanager
def at_most(states: int) -> Iterator[None]:
    """Lowers the limit on states, for an attempt that is to be given up early."""
    token = _current.set(current()._replace(states=min(states, current().states)))
    try:
        yield
    finally:
        _current.reset(token)


def check_size(states: int, arcs: int = 0) -> None:
    most = current().states
    if states > most or arcs > most * ARCS_PER_STATE:
        raise LimitError(
            f"the network grows past the limit of {most:,} states or {most * ARCS_PER_STATE:,} arcs; "
            "if it is meant to, raise the limit with --max-states"
        )


def check_nesting(depth: int) -> None:
    most = current().nesting
    if depth > most:
        raise LimitError(f"nested more than {most} deep; if that is meant, raise the limit with --max-nesting")
