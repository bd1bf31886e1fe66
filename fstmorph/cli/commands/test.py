import sys
from pathlib import Path

import click

from fstmorph.cli.options import FILE, encoding_option


@click.command("test")
@click.argument("fst", type=FILE)
@click.argument("files", nargs=-1, required=True, type=FILE, metavar="FILE...")
@click.option("--only", type=click.Choice(["generate", "analyze"]), help="Test one direction.")
@click.option("--exact", is_flag=True, help="Also fail a word that has an analysis which the file does not list.")
@click.option("-v", "--verbose", is_flag=True, help="Also show the tests that pass.")
@encoding_option
def command(
    fst: Path, files: tuple[Path, ...], only: str | None, exact: bool, verbose: bool, encoding: str | None
) -> None:
    """Run GiellaLT YAML tests, or pairs of an analysis and a form in TSV. Exits 1 if any fails."""
    import warnings

    from fstmorph import FstmorphWarning, api
    from fstmorph.cli.messages import show_error
    from fstmorph.errors import FstmorphError
    from fstmorph.inspection.expectations import read_tests
    from fstmorph.inspection.testing import outcomes
    from fstmorph.source import Source

    warnings.simplefilter("ignore", FstmorphWarning)
    transducer, passed, failed, unread = api.load(fst), 0, 0, 0
    for path in files:
        try:
            tests = read_tests(Source.read(path, encoding), transducer.tapes)
        except FstmorphError as error:
            show_error(error)
            unread += 1
            continue
        for outcome in outcomes(tests, transducer.apply, (only,) if only else ("generate", "analyze"), exact):
            passed, failed = passed + outcome.has_passed, failed + (not outcome.has_passed)
            if verbose or not outcome.has_passed:
                verdict = click.style("PASS", "green") if outcome.has_passed else click.style("FAIL", "red")
                click.echo(f"{verdict} {path}:{outcome.span.line}: {outcome}")
    click.echo(f"{passed:,} passed, {failed:,} failed" + f"; {unread} of the files could not be read" * bool(unread))
    sys.exit(1 if failed or unread else 0)
