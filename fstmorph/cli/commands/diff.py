import sys
from itertools import islice
from pathlib import Path

import click

from fstmorph.cli.options import FILE


@click.command("diff")
@click.argument("first", type=FILE, metavar="A")
@click.argument("second", type=FILE, metavar="B")
@click.option("--limit", type=click.IntRange(1), default=20, show_default=True, metavar="N", help="Show N words.")
@click.option("--weights", is_flag=True, help="Compare the weights too, and show them.")
@click.option("--from", "source", metavar="TAPE", help="Of multi-tape machines, the tape that the words are on.")
@click.option("--to", "target", metavar="TAPE", help="The tape of their analyses [default: the same].")
def command(first: Path, second: Path, limit: int, weights: bool, source: str | None, target: str | None) -> None:
    """Show words on which two networks differ: - for what only A has, + for what only B has.

    Without --weights, weights are left aside. Networks that are too large to compare in full are sampled.
    Exits 1 if they differ.
    """
    from fstmorph.formats.files import read_network
    from fstmorph.inspection.difference import MOST_TRIED, Comparison
    from fstmorph.lookup.tapes import as_analyzer

    one, other = (as_analyzer(read_network(path), str(path), source, target) for path in (first, second))
    comparison = Comparison(one, other, weights)
    examples = list(islice(comparison.examples(), limit + 1))
    for word, only in examples[:limit]:
        for sign, analyses in zip("-+", only, strict=True):
            click.echo("".join(f"{sign} {word}\t{analysis}\n" for analysis in analyses), nl=False)
    if len(examples) > limit:
        click.echo("and more; --limit sets how many words are shown")
    elif not examples and comparison.is_exhaustive:
        click.echo("the networks have the same words" + (" and weights" if weights else ""))
    elif not examples and not comparison.is_sampled:
        how = "aligned or weighed" if weights else "aligned"
        tried = "the" if weights else f"the {MOST_TRIED:,}"
        click.echo(f"their paths are {how} differently, and {tried} shortest of those show no difference")
    if comparison.is_sampled:
        found = "these are from a sample" if examples else "a sample shows no difference"
        click.echo(f"the networks are too large to compare in full; {found}")
    sys.exit(1 if examples else 0)
