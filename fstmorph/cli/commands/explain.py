from pathlib import Path
from typing import TYPE_CHECKING

import click

from fstmorph.cli.options import FILE, build_options, notation_options

if TYPE_CHECKING:
    from fstmorph.frontends.context import Options


@click.command("explain")
@click.argument("sources", nargs=-1, required=True, type=FILE, metavar="SOURCE...")
@click.option("-a", "--analysis", metavar="A", help="The upper string.")
@click.option("-s", "--surface", metavar="S", help="The lower string.")
@build_options
@notation_options
def command(sources: tuple[Path, ...], analysis: str | None, surface: str | None, options: "Options") -> None:
    """Say why a grammar does or does not produce a word.

    It shows the entries on the word's path and the form after each rule that changes it, and on failure the
    culprit.
    """
    from fstmorph.inspection.explain import Explainer
    from fstmorph.inspection.origins import Traced
    from fstmorph.limits import enforcing
    from fstmorph.source import Source

    if analysis is None and surface is None:
        raise click.UsageError("give --analysis, --surface or both")
    Source.of_argument(f"{analysis} {surface}", "the word")
    with enforcing(options.limits):
        explanations = Explainer(Traced.of(sources, options)).explain(analysis, surface)
    for number, explanation in enumerate(explanations):
        click.echo("\n" * bool(number) + click.style(explanation.heading, bold=True))
        for text, span, is_culprit in explanation.lines:
            place = f"{span.source.name}:{span.line}: " if span else ""
            click.echo(f"  {click.style('culprit: ', 'red', bold=True) * is_culprit}{place}{text}")
