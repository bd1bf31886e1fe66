"""The options that every command which compiles has in common."""

import functools
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from fstmorph.endings import LEXD_ENDING, NOTATIONS
from fstmorph.limits import Limits

if TYPE_CHECKING:
    from fstmorph.frontends.context import Options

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


_NOTATION_OPTIONS = (
    click.option(
        "--as",
        "notation",
        type=click.Choice([ending.removeprefix(".") for ending in NOTATIONS]),
        help="The notation of the only source, or of those whose endings tell none.",
    ),
    click.option("--align", is_flag=True, help="In lexd, pair like symbols: a:0 b:b and not a:b b:0."),
    click.option("--compress", is_flag=True, help="In lexd, align, and prefer a:b to 0:b a:0."),
    click.option("--no-combine", is_flag=True, help="In lexd, make a combining mark a symbol of its own."),
)


def notation_options(command: Callable[..., None]) -> Callable[..., None]:
    """For a command that takes `sources` in any notation. It stands under `build_options`, and adds to `options`."""

    @functools.wraps(command)
    def with_options(
        *, options: "Options", notation: str | None, align: bool, compress: bool, no_combine: bool, **arguments: Any
    ) -> None:
        from dataclasses import replace

        from fstmorph.cli.messages import show_idle_option
        from fstmorph.formats.compression import ending

        named = f".{notation}" if notation else None
        # Standard input has no ending, and may be lexd.
        if {named, *map(ending, arguments["sources"])}.isdisjoint((LEXD_ENDING, "")):
            for flag, is_given in (("--align", align), ("--compress", compress), ("--no-combine", no_combine)):
                if is_given:
                    show_idle_option(flag, "no source is a lexd grammar")
        options = replace(options, notation=named, align=align, compress=compress, combine_marks=not no_combine)
        command(options=options, **arguments)

    return functools.reduce(lambda function, option: option(function), reversed(_NOTATION_OPTIONS), with_options)
