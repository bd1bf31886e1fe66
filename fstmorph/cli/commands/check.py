import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from fstmorph.cli.options import FILE, build_options, notation_options

if TYPE_CHECKING:
    from fstmorph.frontends.context import Options


@click.command("check")
@click.argument("sources", nargs=-1, required=True, type=FILE, metavar="SOURCE...")
@click.option("--strict", is_flag=True, help="Report the warnings as errors, and exit 1 if there is any.")
@click.option("--from", "read", metavar="TAPE[,TAPE]", help="Also check that words on these tapes have finite results.")
@click.option("--to", "written", metavar="TAPE[,TAPE]", help="The tapes of those results [default: all].")
@click.option("--no-cache", is_flag=True, help="Neither read nor write the build cache.")
@build_options
@notation_options
def command(
    sources: tuple[Path, ...], strict: bool, read: str | None, written: str | None, no_cache: bool, options: "Options"
) -> None:
    """Look for likely faults in a grammar.

    A comment that says no-warning silences the warnings about its line.
    """
    from fstmorph.cli.messages import show_diagnostics
    from fstmorph.inspection.check import check
    from fstmorph.inspection.origins import Traced
    from fstmorph.inspection.tapes.check import lookup_findings
    from fstmorph.limits import enforcing

    if written is not None and read is None:
        raise click.UsageError("--to needs --from")
    with enforcing(options.limits):
        traced = Traced.of(sources, options, cached=not no_cache, every_step=True)
        endless = (
            []
            if read is None
            else list(lookup_findings(traced, read.split(","), written.split(",") if written else []))
        )
        found = check(traced) + endless
    show_diagnostics((warning._replace(severity="error") if strict else warning for warning in found), in_full=True)
    faults = "fault" if len(found) == 1 else "faults"
    click.echo(f"{len(found):,} likely {faults}" if found else "nothing found")
    sys.exit(1 if found and strict else 0)
