import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from fstmorph.cli.options import FILE, encoding_option

if TYPE_CHECKING:
    from fstmorph.inspection.expectations import TestFile


@click.command("test")
@click.argument("fst", type=FILE)
@click.argument("files", nargs=-1, required=True, type=FILE, metavar="FILE...")
@click.option("--only", type=click.Choice(["generate", "analyze"]), help="Test one direction.")
@click.option("--exact", is_flag=True, help="Also fail a word that has an analysis which the file does not list.")
@click.option(
    "--section", metavar="NAME", help="Of the tests in lexc, run those headed !!€NAME: [default: by the name of FST]."
)
@click.option("--from", "source", metavar="TAPE[,TAPE]", help="Of a multi-tape machine, the tapes of the analyses...")
@click.option("--to", "target", metavar="TAPE[,TAPE]", help="...and those of the forms.")
@click.option("-v", "--verbose", is_flag=True, help="Also show the tests that pass.")
@encoding_option
def command(
    fst: Path,
    files: tuple[Path, ...],
    only: str | None,
    exact: bool,
    section: str | None,
    source: str | None,
    target: str | None,
    verbose: bool,
    encoding: str | None,
) -> None:
    """Run GiellaLT's tests (YAML, or !!€ lines in lexc), or pairs of an analysis and a form in TSV.

    Exits 1 if any fails.
    """
    import warnings

    from fstmorph import FstmorphWarning, api
    from fstmorph.cli.messages import show_diagnostics, show_error, show_idle_option, show_warning
    from fstmorph.errors import FstmorphError
    from fstmorph.inspection.expectations import read_tests
    from fstmorph.inspection.tapes.testing import check_sides
    from fstmorph.inspection.testing import in_batches, outcomes
    from fstmorph.source import Source

    if exact and only == "generate":
        show_idle_option("--exact", "it is about analysis")
    if (source is None) != (target is None):
        raise click.UsageError("--from and --to go together")
    transducer = api.load(fst)
    sides = None if source is None or target is None else (source, target)
    if sides:
        check_sides(transducer, str(fst), *sides)
    passed = failed = unread = found = 0
    warnings.simplefilter("ignore", FstmorphWarning)
    for path in files:
        try:
            tests = _of_section(read_tests(Source.read(path, encoding), transducer.tapes, sides), section, fst)
        except FstmorphError as error:
            show_error(error)
            unread += 1
            continue
        show_diagnostics(tests.warnings)
        found += len(tests.expectations)
        ways = (only,) if only else ("generate", "analyze")
        for outcome in outcomes(tests, in_batches(tests, transducer, ways), ways, exact):
            if outcome.has_passed:
                passed += 1
            else:
                failed += 1
            if verbose or not outcome.has_passed:
                verdict = click.style("PASS", "green") if outcome.has_passed else click.style("FAIL", "red")
                click.echo(f"{verdict} {path}:{outcome.span.line}: {outcome}")
    if not found and not unread:
        raise FstmorphError(f"there are no tests for {section}" if section else "there are no tests in these files")
    if found and not passed and not failed:
        show_warning("no test was run, since they are all for the other direction")
    summary = f"{passed:,} passed, {failed:,} failed"
    click.echo(f"{summary}; {unread} of the files could not be read" if unread else summary)
    sys.exit(1 if failed or unread else 0)


def _of_section(tests: "TestFile", section: str | None, fst: Path) -> "TestFile":
    """GiellaLT calls the networks for the section gt-norm analyser-gt-norm and generator-gt-norm."""
    from fstmorph.cli.messages import show_idle_option, show_warning

    sections = {each.section for each in tests.expectations} - {""}
    if not sections:
        if section is not None and tests.expectations:
            show_idle_option("--section", f"{tests.expectations[0].span.source.name} has no sections")
        return tests
    role, _, named = fst.name.partition(".")[0].partition("-")
    if section is None and named and (named in sections or role in ("analyser", "generator")):
        section = named
    if section is None:
        if len(sections) > 1:
            show_warning(f"the tests of {' and '.join(sorted(sections))} are all run; --section chooses")
        return tests
    return tests._replace(expectations=[each for each in tests.expectations if each.section in (section, "")])
