"""Errors and warnings on standard error."""

import re
import sys
from collections import Counter
from collections.abc import Iterable

import click

from fstmorph.errors import FstmorphError
from fstmorph.source import Diagnostic

_SHOWN_PER_KIND = 5
_SEVERITY = re.compile(r"^((?:\S.*?:\d+:\d+: )?)(error|warning):", re.MULTILINE)
_COLOURS = {"error": "red", "warning": "yellow"}


def complain(text: str) -> None:
    if sys.stderr.isatty():
        text = _SEVERITY.sub(lambda found: found[1] + click.style(f"{found[2]}:", _COLOURS[found[2]], bold=True), text)
    click.echo(text, err=True)


def show_error(error: FstmorphError) -> None:
    text = str(error)
    complain(text if _SEVERITY.match(text) else f"error: {text}")


def show_warning(text: str) -> None:
    complain(text if _SEVERITY.match(text) else f"warning: {text}")


def show_python_warning(message: Warning | str, *_: object, **__: object) -> None:
    """Takes the place of `warnings.showwarning`: a line of our code is of no use to a command's user."""
    show_warning(str(message))


def show_idle_option(option: str, reason: str) -> None:
    show_warning(f"{option} has no effect, since {reason}")


def show_diagnostics(diagnostics: Iterable[Diagnostic], in_full: bool = False) -> None:
    """The first few of each kind, and then how many more there are."""
    counts: Counter[str] = Counter()
    for diagnostic in diagnostics:
        counts[diagnostic.kind] += 1
        if in_full or not diagnostic.kind or counts[diagnostic.kind] <= _SHOWN_PER_KIND:
            complain(str(diagnostic))
    for kind, count in counts.items():
        if kind and count > _SHOWN_PER_KIND and not in_full:
            complain(f"warning: {count - _SHOWN_PER_KIND:,} more of the kind '{kind}'; 'fstmorph check' lists them all")
