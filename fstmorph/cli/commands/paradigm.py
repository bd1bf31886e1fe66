import re
import unicodedata
from pathlib import Path

import click

from fstmorph.cli.lookup import unlisted_option
from fstmorph.cli.messages import complain
from fstmorph.cli.options import FILE
from fstmorph.errors import FstmorphError
from fstmorph.formats.files import read_network
from fstmorph.formats.stored import StoredNetwork
from fstmorph.formats.tapes import SIDES, tapes_of
from fstmorph.lookup import paradigm_table
from fstmorph.lookup.offering import NOTHING_UNLISTED, has_unlisted, with_unlisted
from fstmorph.lookup.paradigm import DEFAULT_FORMS, paradigm
from fstmorph.lookup.tape_paradigm import Selection, tape_paradigm
from fstmorph.lookup.tapes import check_tapes

_CUT_SHORT = "warning: there are more forms than these shortest ones; --limit sets how many are given"
_CONDITION = re.compile(r"([^=|]+)=([^=|]+(?:\|[^=|]+)*)")


def _conditions(
    _context: click.Context, _parameter: click.Parameter, texts: tuple[str, ...]
) -> dict[str, frozenset[str]]:
    where: dict[str, frozenset[str]] = {}
    for condition in unicodedata.normalize("NFC", " ".join(texts)).replace(",", " ").split():
        found = _CONDITION.fullmatch(condition)
        if not found:
            raise click.BadParameter(f"expected FEATURE=VALUE, found '{condition}'.")
        name, values = found.groups()
        where[name] = where.get(name, frozenset()).union(values.split("|"))
    return where


@click.command("paradigm")
@click.argument("fst", type=FILE)
@click.argument("lemma")
@click.option("--from", "sources", metavar="TAPE[,TAPE]", help="In a multi-tape machine, the tape of the lemma.")
@click.option("--to", "targets", metavar="TAPE[,TAPE]", help="The tapes of the forms.")
@click.option(
    "--where",
    multiple=True,
    callback=_conditions,
    metavar="FEATURE=VALUE,...",
    help="In a multi-tape machine, only the forms with these features.",
)
@click.option("--variants", is_flag=True, help="In a multi-tape machine, also the heavier forms of each analysis.")
@click.option("--clitics", is_flag=True, help="Include the forms that have further #-segments, or further structures.")
@unlisted_option
@click.option(
    "--format",
    "style",
    type=click.Choice(("tsv", "table")),
    help="Lines for programs, or a table for people [default: table for a multi-tape machine, else tsv].",
)
@click.option(
    "--limit",
    type=click.IntRange(1),
    default=DEFAULT_FORMS,
    show_default=True,
    metavar="N",
    help="Give at most N forms; of a multi-tape machine, N analyses.",
)
def command(
    fst: Path,
    lemma: str,
    sources: str | None,
    targets: str | None,
    where: dict[str, frozenset[str]],
    variants: bool,
    clitics: bool,
    unlisted: bool,
    style: str | None,
    limit: int,
) -> None:
    """Print every form of a lemma: an analysis, a tab and a form on each line.

    LEMMA may go on with its first tags, to narrow the table. A multi-tape machine needs --from and --to, and gives a
    table with its features in the rows and columns.
    """
    network = read_network(fst)
    if unlisted and not has_unlisted(network):
        complain(f"warning: {NOTHING_UNLISTED}")
    if tapes := tapes_of(network):
        if not sources or not targets:
            raise click.UsageError(
                f"{fst} has the tapes {', '.join(tapes)}; give that of the lemma with --from, "
                "and that of the forms with --to"
            )
        selection = Selection(limit, where, clitics, variants)
        _print_from_tapes(network, lemma, sources.split(","), targets.split(","), selection, style or "table")
        return
    if where or variants:
        raise click.UsageError(f"--where and --variants are for multi-tape machines; {fst} has only two sides")
    network = _turned(network, sources, targets)
    _print_from_sides(with_unlisted(network) if unlisted else network, str(fst), lemma, limit, clitics, style or "tsv")


def _turned(network: StoredNetwork, source: str | None, target: str | None) -> StoredNetwork:
    """With the side that has the lemma as its upper one."""
    upper, lower = SIDES
    check_tapes(network, *filter(None, (source, target)))
    if source and source == target:
        raise click.UsageError("--from and --to name the same side")
    if source != lower and target != upper:
        return network
    swapped = {(above, below): [(below, above)] for above, below in network.graph.pairs()}
    return network._replace(graph=network.graph.relabel(swapped))


def _print_from_sides(network: StoredNetwork, name: str, lemma: str, limit: int, clitics: bool, style: str) -> None:
    table = paradigm(network, lemma, limit, clitics)
    if not table.rows and not table.truncated:
        has_more = has_unlisted(network) and paradigm(with_unlisted(network), lemma, 1, clitics).rows
        if has_more:
            raise FstmorphError(f"{name} has only unlisted forms of {lemma}; --unlisted gives them")
        raise FstmorphError(f"{name} has no analysis with the lemma {lemma}")
    rows = sorted(table.rows.items())
    if style == "table":
        click.echo(paradigm_table.aligned([(analysis, ", ".join(forms)) for analysis, forms in rows]), nl=False)
    else:
        click.echo("".join(f"{analysis}\t{form}\n" for analysis, forms in rows for form in forms), nl=False)
    if table.truncated:
        complain(_CUT_SHORT)


def _print_from_tapes(
    network: StoredNetwork, lemma: str, sources: list[str], targets: list[str], selection: Selection, style: str
) -> None:
    table = tape_paradigm(network, lemma, sources, targets, selection)
    if not table.cells:
        raise FstmorphError(f"no form of {lemma} has the features that --where asks for")
    if style == "table":
        click.echo(paradigm_table.as_table(table, lemma, network.metadata.get("values")), nl=False)
    else:
        click.echo(paradigm_table.as_lines(table), nl=False)
    if table.left_out:
        kinds = ", ".join(f"[{kind}]" for kind in table.left_out)
        complain(f"note: forms that add {kinds} to these are left out; --clitics gives them")
    if table.truncated:
        complain(_CUT_SHORT)
