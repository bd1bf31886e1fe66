"""What `analyze` and `generate` share."""

import os
import sys
from collections.abc import Callable
from functools import reduce
from io import BufferedIOBase
from pathlib import Path
from typing import cast

import click

from fstmorph.cli.messages import complain
from fstmorph.cli.options import FILE, encoding_option
from fstmorph.formats.files import read_two_sided
from fstmorph.lookup.direction import DEFAULT_LIMIT, Direction
from fstmorph.lookup.lines import read_blocks
from fstmorph.lookup.stream import Answerer, map_in_order

_COUNT = click.IntRange(1, 1_000_000_000)
limit_option = click.option(
    "--limit",
    type=_COUNT,
    default=DEFAULT_LIMIT,
    show_default=True,
    metavar="N",
    help="How many of an endless set of results to give.",
)


def _check_beam(_context: click.Context, _parameter: click.Parameter, beam: float | None) -> float | None:
    if beam is not None and not beam >= 0:
        raise click.BadParameter(f"{beam} is not a weight of 0 or more.")
    return beam


best_option = click.option("--best", type=_COUNT, metavar="N", help="Give only the N lightest results of each word.")
beam_option = click.option(
    "--beam", type=float, callback=_check_beam, metavar="W", help="Give only the results within W of the lightest."
)
_PARAMETERS = (
    click.argument("fst", type=FILE),
    click.argument("words", nargs=-1),
    best_option,
    beam_option,
    click.option("--weights", is_flag=True, help="Add each result's weight as a third column."),
    limit_option,
    click.option(
        "-j", "--jobs", type=click.IntRange(1, 256), default=1, metavar="N", help="Use N threads; the order is kept."
    ),
    encoding_option,
)


def lookup_parameters(command: Callable[..., None]) -> Callable[..., None]:
    return reduce(lambda function, parameter: parameter(function), reversed(_PARAMETERS), command)


def write_at_once(data: bytes) -> None:
    sys.stdout.buffer.write(data)
    sys.stdout.buffer.flush()


def look_up(
    upward: bool,
    fst: Path,
    words: tuple[str, ...],
    best: int | None,
    beam: float | None,
    weights: bool,
    limit: int,
    jobs: int,
    encoding: str | None,
    text: bool = False,
    style: str = "flookup",
) -> None:
    network = read_two_sided(fst)
    answerer = Answerer(Direction(network, upward), complain, limit=limit, best=best, beam=beam, weights=weights)
    if text or style != "flookup":
        from fstmorph.lookup.styles import formatter

        answerer.formatter = formatter(answerer, network, style, text, weights)
    answer_input(answerer, words, encoding, jobs)


def answer_input(answerer: Answerer, words: tuple[str, ...], encoding: str | None, jobs: int = 1) -> None:
    for number, word in enumerate(words, 1):
        write_at_once(answerer.answer_line(os.fsencode(word), f"word {number}"))
    if not words:
        blocks = read_blocks(cast(BufferedIOBase, sys.stdin.buffer), encoding)
        map_in_order(answerer.answer_block, blocks, write_at_once, jobs)
    if answerer.has_failed:
        sys.exit(1)
