"""The options that every command which compiles has in common."""

import functools
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from fstmorph.limits import Limits

FILE = click.Path(path_type=Path)

encoding_option = click.option("--encoding", metavar="NAME", help="Encoding of text that is not UTF-8 or UTF-16.")

_BUILD_OPTIONS = (
    click.option("--resolve", is_flag=True, help="Let the narrower of two conflicting two-level rules win."),
    click.option("--machine", metavar="NAME", help="Which machine of a multi-tape grammar [default: the last]."),
    click.option("--allow-shell", is_flag=True, help="Let a script's 'system' command run."),
    encoding_option,
    click.option("--keep-decomposed", is_flag=True, help="Do not recompose a source that is wholly in NFD."),
    click.option(
        "--engine",
        type=click.Choice(["auto", "openfst"]),
        help="With openfst, no kernel stands in for OpenFst [default: $FSTMORPH_ENGINE, or auto].",
    ),
    click.option(
        "--max-states",
        type=click.IntRange(1, 250_000_000),
        default=Limits().states,
        show_default=True,
        metavar="N",
        help="Stop when a network grows past this.",
    ),
    click.option(
        "--max-nesting",
        type=click.IntRange(1, 1_000_000),
        default=Limits().nesting,
        show_default=True,
        metavar="N",
        help="Stop when brackets or calls nest deeper than this.",
    ),
)


def build_options(command: Callable[..., None]) -> Callable[..., None]:
    """Adds them, and passes them to the command as one argument, `options`."""

    @functools.wraps(command)
    def with_options(*, resolve: bool, max_states: int, max_nesting: int, engine: str | None, **arguments: Any) -> None:
        from fstmorph.algebra.engine import using
        from fstmorph.frontends.context import Options

        same_names = {name: arguments.pop(name) for name in ("machine", "allow_shell", "encoding", "keep_decomposed")}
        options = Options(resolve_conflicts=resolve, limits=Limits(max_states, max_nesting), **same_names)
        with using(engine):
            command(options=options, **arguments)

    return functools.reduce(lambda function, option: option(function), reversed(_BUILD_OPTIONS), with_options)
