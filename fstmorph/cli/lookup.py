"""What `analyze`, `generate` and `apply` share. entry.py reads the ordinary forms of the first two by itself."""

import sys
from collections.abc import Callable
from functools import reduce

import click

from fstmorph.cli.messages import complain
from fstmorph.cli.options import FILE, encoding_option
from fstmorph.text.session import MOST_COUNT, MOST_JOBS, Request, run

_COUNT = click.IntRange(1, MOST_COUNT)


def _check_beam(_context: click.Context, _parameter: click.Parameter, beam: float | None) -> float | None:
    if beam is not None and not beam >= 0:
        raise click.BadParameter(f"{beam} is not a weight of 0 or more.")
    return beam


input_option = click.option(
    "-i", "--input", "input_file", type=FILE, metavar="FILE", help="Read this, and not standard input."
)
best_option = click.option("--best", type=_COUNT, metavar="N", help="Give only the N lightest results of each word.")
beam_option = click.option(
    "--beam", type=float, callback=_check_beam, metavar="W", help="Give only the results within W of the lightest."
)
limit_option = click.option(
    "--limit",
    type=_COUNT,
    default=Request.limit,
    show_default=True,
    metavar="N",
    help="How many of an endless set of results to give.",
)
jobs_option = click.option(
    "-j", "--jobs", type=click.IntRange(1, MOST_JOBS), default=1, metavar="N", help="Use N threads; the order is kept."
)
no_cache_option = click.option("--no-cache", is_flag=True, help="Neither read nor write the network's cached index.")
unlisted_option = click.option(
    "--unlisted", is_flag=True, help="Also give the forms that the grammar allows but marks as unlisted."
)
_PARAMETERS = (
    click.argument("fst", type=FILE),
    click.argument("words", nargs=-1),
    input_option,
    best_option,
    beam_option,
    click.option("--weights", is_flag=True, help="Add each result's weight."),
    limit_option,
    jobs_option,
    click.option("-z", "--null-flush", is_flag=True, help="Answer at each NUL in the input, and write a NUL."),
    encoding_option,
    no_cache_option,
)


def lookup_parameters(command: Callable[..., None]) -> Callable[..., None]:
    return reduce(lambda function, parameter: parameter(function), reversed(_PARAMETERS), command)


def choice_option(*names: str, choices: tuple[str, ...], help: str) -> Callable[..., Callable[..., None]]:
    """The first choice is the default."""
    return click.option(*names, type=click.Choice(choices), default=choices[0], show_default=True, help=help)


def checked(request: Request) -> Request:
    if misuse := request.misuse():
        raise click.UsageError(misuse)
    return request


def look_up(request: Request) -> None:
    if not run(checked(request), complain):
        sys.exit(1)
