import sys
import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import redirect_stdout
from pathlib import Path
from typing import TYPE_CHECKING

import click

from fstmorph.cli.messages import complain, show_diagnostics, show_error, show_idle_option
from fstmorph.cli.options import FILE, build_options, notation_options
from fstmorph.errors import FstmorphError

if TYPE_CHECKING:
    from fstmorph.frontends.context import Options


@click.command("compile")
@click.argument("sources", nargs=-1, type=FILE, metavar="SOURCE...")
@click.option("-e", "--expression", metavar="REGEX", help="Compile this regular expression, after any sources.")
@click.option(
    "-o",
    "--output",
    required=True,
    type=FILE,
    metavar="OUT.fst",
    help="The network to write; its ending may name another format.",
)
@click.option("--from", "upper", metavar="TAPE", help="Of a multi-tape machine, keep this tape as the upper side...")
@click.option("--to", "lower", metavar="TAPE", help="...and this one as the lower side.")
@click.option(
    "--tagging",
    "rule_files",
    multiple=True,
    type=FILE,
    metavar="FILE",
    help="Store these rules for 'tag' with the network. It may be repeated.",
)
@click.option("--strict", is_flag=True, help="Fail if there is any warning.")
@click.option("--profile", is_flag=True, help="Show the time, states and arcs of each step.")
@click.option("--watch", is_flag=True, help="Build again whenever a source changes.")
@click.option("--no-cache", is_flag=True, help="Neither read nor write the build cache.")
@build_options
@notation_options
def command(
    sources: tuple[Path, ...],
    expression: str | None,
    output: Path,
    upper: str | None,
    lower: str | None,
    rule_files: tuple[Path, ...],
    strict: bool,
    profile: bool,
    watch: bool,
    no_cache: bool,
    options: "Options",
) -> None:
    """Compile grammars to a network.

    The ending tells the notation: .lexc, .lexd, .twol .twolc, .xfst .foma .xfscript, .regex, .kar, .tiers.
    Several lexc files are one lexicon, and so are lexd files in a row; the other sources apply to its lower side in
    order.
    - is standard input or output.
    """
    from fstmorph.algebra.engine import Tally, tallied
    from fstmorph.building.builder import build
    from fstmorph.building.cache import Cache
    from fstmorph.building.tagging import TaggingFiles
    from fstmorph.building.watch import wait_for_change
    from fstmorph.cli.progress import Progress, show_profile
    from fstmorph.decoding import is_standard_stream
    from fstmorph.formats.output import source_at, write_output
    from fstmorph.limits import enforcing
    from fstmorph.source import Diagnostic, Source

    if not sources and expression is None:
        raise click.UsageError("give a SOURCE, or a regular expression with -e")
    if source_at(output, (*sources, *rule_files)):
        raise click.UsageError(f"{output} is one of the sources, and would be overwritten")
    if (upper is None) != (lower is None):
        raise click.UsageError("--from and --to go together")
    if watch and any(map(is_standard_stream, (*sources, *rule_files, output))):
        raise click.UsageError("--watch needs files, and not standard input or output")
    _check_options(sources, options)
    inputs: list[Path | Source] = list(sources)
    if expression is not None:
        inputs.append(Source.of_argument(expression, "<expression>"))

    def build_once(progress: Progress) -> None:
        start = time.perf_counter()
        tally: Tally = {}
        try:
            rules = TaggingFiles.read(rule_files, options.encoding) if rule_files else None
            # What a script prints must not run into the network.
            with (
                progress,
                redirect_stdout(sys.stderr if is_standard_stream(output) else sys.stdout),
                tallied(tally if profile else None),
            ):
                data = build(inputs, options, progress, None if no_cache else Cache(), stepwise=profile, output=output)
            with enforcing(options.limits):
                if upper is not None and lower is not None:
                    data = _two_tape(data, upper, lower)
                if rules:
                    data = rules.added_to(data, progress.warned)
                chunks = _in_format_of(output, data, lambda text: progress.warned(Diagnostic("warning", text)))
        finally:
            severity = "error" if strict else "warning"
            show_diagnostics(warning._replace(severity=severity) for warning in progress.warnings)  # type: ignore[arg-type]
            if profile:
                show_profile(progress.steps, tally, time.perf_counter() - start)
        if strict and progress.warnings:
            raise FstmorphError(f"{output} is not written, since --strict allows no warning")
        write_output(output, chunks)
        if watch:
            complain(f"wrote {output} in {time.perf_counter() - start:.2f} s; watching for changes")

    if not watch:
        build_once(Progress())
    while watch:
        progress = Progress()
        for source in (*sources, *rule_files):
            progress.touched(source)
        try:
            build_once(progress)
        except FstmorphError as error:
            show_error(error)
        complain(f"{wait_for_change(progress.stamps)} has changed")


def _check_options(sources: Sequence[Path], options: "Options") -> None:
    from fstmorph.decoding import check_encoding
    from fstmorph.endings import RULE_ENDINGS, SCRIPT_ENDINGS, TAPE_ENDINGS
    from fstmorph.formats.compression import ending

    if options.encoding is not None:
        check_encoding(options.encoding)
    endings = {options.notation, *map(ending, sources)}
    if options.machine is not None and endings.isdisjoint(TAPE_ENDINGS):
        show_idle_option("--machine", "no source is a multi-tape grammar")
    # A script may read rules, and so may standard input, which has no ending.
    if options.resolve_conflicts and endings.isdisjoint((*RULE_ENDINGS, *SCRIPT_ENDINGS, "")):
        show_idle_option("--resolve", "no source has two-level rules that are yet to be compiled")


def _in_format_of(output: Path, data: bytes, warn: Callable[[str], None]) -> Iterable[bytes]:
    """`data` is in our own format."""
    if output.suffix == ".fst":
        return [data]
    from fstmorph.formats import openfst, writing

    networks = openfst.decode(data)
    kind = writing.fitting_format(output, writing.format_named_by(output), networks, warn)
    if loss := writing.lost_tagging(kind, networks):
        warn(loss)
    return writing.encoded(output, kind, networks)


def _two_tape(data: bytes, upper: str, lower: str) -> bytes:
    from fstmorph.algebra.storage import from_stored, to_stored
    from fstmorph.formats import openfst
    from fstmorph.formats.tapes import tapes_of
    from fstmorph.lookup.tapes import two_tape

    network = openfst.decode(data)[0]
    if not tapes_of(network):
        raise FstmorphError("--from and --to are for a multi-tape machine, and this network has no tapes")
    return openfst.encode(to_stored(from_stored(two_tape(network, upper, [lower]))))
