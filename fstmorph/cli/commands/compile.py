import time
from pathlib import Path
from typing import TYPE_CHECKING

import click

from fstmorph.cli.messages import complain, show_diagnostics, show_error
from fstmorph.cli.options import FILE, build_options
from fstmorph.errors import FstmorphError

if TYPE_CHECKING:
    from fstmorph.frontends.context import Options


@click.command("compile")
@click.argument("sources", nargs=-1, type=FILE, metavar="SOURCE...")
@click.option("-e", "--expression", metavar="REGEX", help="Compile this regular expression, after any sources.")
@click.option("-o", "--output", required=True, type=FILE, metavar="OUT.fst", help="The network to write.")
@click.option("--from", "upper", metavar="TAPE", help="Of a multi-tape machine, keep this tape as the upper side...")
@click.option("--to", "lower", metavar="TAPE", help="...and this one as the lower side.")
@click.option("--strict", is_flag=True, help="Fail if there is any warning.")
@click.option("--profile", is_flag=True, help="Show the time, states and arcs of each step.")
@click.option("--watch", is_flag=True, help="Build again whenever a source changes.")
@click.option("--no-cache", is_flag=True, help="Neither read nor write the build cache.")
@build_options
def command(
    sources: tuple[Path, ...],
    expression: str | None,
    output: Path,
    upper: str | None,
    lower: str | None,
    strict: bool,
    profile: bool,
    watch: bool,
    no_cache: bool,
    options: "Options",
) -> None:
    """Compile grammars to a network.

    The ending tells the notation: .lexc, .twol .twolc, .xfst .foma .xfscript, .regex, .kar, .tiers.
    Several lexc files are one lexicon; the other sources apply to its lower side in order.
    """
    from fstmorph.build.builder import build
    from fstmorph.build.cache import Cache
    from fstmorph.build.watch import wait_for_change
    from fstmorph.cli.progress import Progress, show_profile
    from fstmorph.formats.atomic import write_atomically
    from fstmorph.source import Source

    if not sources and expression is None:
        raise click.UsageError("give a SOURCE, or a regular expression with -e")
    if any(source.resolve() == output.resolve() for source in sources):
        raise click.UsageError(f"{output} is one of the sources, and would be overwritten")
    if (upper is None) != (lower is None):
        raise click.UsageError("--from and --to go together")
    inputs: list[Path | Source] = list(sources)
    if expression is not None:
        inputs.append(Source.of_argument(expression, "<expression>"))

    def build_once(progress: Progress) -> None:
        start = time.perf_counter()
        try:
            with progress:
                data = build(inputs, options, progress, None if no_cache else Cache(), stepwise=profile)
        finally:
            severity = "error" if strict else "warning"
            show_diagnostics(warning._replace(severity=severity) for warning in progress.warnings)  # type: ignore[arg-type]
            if profile:
                show_profile(progress.steps, time.perf_counter() - start)
        if strict and progress.warnings:
            raise FstmorphError(f"{output} is not written, since --strict allows no warning")
        write_atomically(output, _two_tape(data, upper, lower) if upper and lower else data)
        if watch:
            complain(f"wrote {output} in {time.perf_counter() - start:.2f} s; watching for changes")

    if not watch:
        build_once(Progress())
    while watch:
        progress = Progress()
        for source in sources:
            progress.touched(source)
        try:
            build_once(progress)
        except FstmorphError as error:
            show_error(error)
        complain(f"{wait_for_change(progress.stamps)} has changed")


def _two_tape(data: bytes, upper: str, lower: str) -> bytes:
    from fstmorph.algebra.storage import from_stored, to_stored
    from fstmorph.formats import openfst
    from fstmorph.formats.tapes import tapes_of
    from fstmorph.lookup.tapes import two_tape

    if not tapes_of(network := openfst.decode(data)[0]):
        raise FstmorphError("--from and --to are for a multi-tape machine, and this network has no tapes")
    return openfst.encode(to_stored(from_stored(two_tape(network, upper, [lower]))))
