from pathlib import Path

import click

from fstmorph.cli.options import FILE
from fstmorph.lookup.paradigm import DEFAULT_FORMS, paradigm


@click.command("paradigm")
@click.argument("fst", type=FILE)
@click.argument("lemma")
@click.option("--clitics", is_flag=True, help="Include the forms that have further #-segments after the lemma's.")
@click.option(
    "--limit",
    type=click.IntRange(1),
    default=DEFAULT_FORMS,
    show_default=True,
    metavar="N",
    help="Give at most N forms.",
)
def command(fst: Path, lemma: str, clitics: bool, limit: int) -> None:
    """Print every form of a lemma: an analysis, a tab and a form on each line.

    LEMMA may go on with its first tags, to narrow the table.
    """
    from fstmorph.cli.messages import complain
    from fstmorph.errors import FstmorphError
    from fstmorph.formats.files import read_two_sided

    table = paradigm(read_two_sided(fst), lemma, limit, clitics)
    if not table.rows and not table.truncated:
        raise FstmorphError(f"{fst} has no analysis with the lemma {lemma}")
    click.echo(
        "".join(f"{analysis}\t{form}\n" for analysis, forms in sorted(table.rows.items()) for form in forms), nl=False
    )
    if table.truncated:
        complain("warning: there are more forms than these shortest ones; --limit sets how many are given")
