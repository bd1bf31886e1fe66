"""Bounds that turn a runaway build into an error. Each lies far above what real grammars need."""

import sys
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


@contextmanager
def enforcing(limits: Limits) -> Iterator[None]:
    """Puts `limits` in force, and lets Python recurse as deep as they allow."""
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 2000 + limits.nesting * _FRAMES_PER_NESTING))
    token = _current.set(limits)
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
