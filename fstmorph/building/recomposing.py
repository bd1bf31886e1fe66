"""Tries a build again if it recomposed a file that turns out to be decomposed on purpose."""

from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

from fstmorph.frontends.context import Context, Options

Built = TypeVar("Built", bound=Context)


def in_its_own_form(
    attempt: Callable[[Options], Built], options: Options, on_restart: Callable[[], None] = lambda: None
) -> Built:
    """`attempt` builds with the options that it is given, and gives back the context that it built in."""
    context = attempt(options)
    if not context.recomposer.misjudged:
        return context
    on_restart()
    return attempt(replace(options, keep_decomposed=True))
