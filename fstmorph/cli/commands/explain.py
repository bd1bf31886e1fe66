from pathlib import Path
from typing import TYPE_CHECKING

import click

from fstmorph.cli.options import FILE, build_options, notation_options

if TYPE_CHECKING:
    from fstmorph.frontends.context import Options


@click.command("explain")
@click.argument("sources", nargs=-1, required=True, type=FILE, metavar="SOURCE...")
@click.option("-a", "--analysis", metavar="A", help="The upper string, or that on the tape --from.")
@click.option("-s", "--surface", metavar="S", help="The lower string, or that on the tape --to.")
@click.option("--from", "upper", metavar="TAPE[,TAPE]", help="In a multi-tape grammar, the tapes that -a is on.")
@click.option("--to", "lower", metavar="TAPE[,TAPE]", help="The tapes that -s is on, or whose strings are wanted.")
@click.option("--no-cache", is_flag=True, help="Neither read nor write the build cache.")
@build_options
@notation_options
def command(
    sources: tuple[Path, ...],
    analysis: str | None,
    surface: str | None,
    upper: str | None,
    lower: str | None,
    no_cache: bool,
    options: "Options",
) -> None:
    """Say why a grammar does or does not produce a word.

    It shows the entries on the word's path and the form after each rule that changes it, and on failure the
    culprit. In a multi-tape grammar it shows the word's units and the lines that made them.
    """
    from fstmorph.inspection.origins import Traced
    from fstmorph.inspection.tapes.explain import explain_any
    from fstmorph.limits import enforcing
    from fstmorph.source import Source

    if analysis is None and surface is None:
        raise click.UsageError("give --analysis, --surface or both")
    Source.of_argument(f"{analysis} {surface}", "the word")
    with enforcing(options.limits):
        explanations = explain_any(Traced.of(sources, options, cached=not no_cache), analysis, surface, upper, lower)
    for number, explanation in enumerate(explanations):
        if number:
            click.echo()
        click.secho(explanation.heading, bold=True)
        for text, span, is_culprit in explanation.lines:
            place = f"{span.source.name}:{span.line}: " if span else ""
            mark = click.style("culprit: ", "red", bold=True) if is_culprit else ""
            click.echo(f"  {mark}{place}{text}")
