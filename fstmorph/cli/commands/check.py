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
@build_options
@notation_options
def command(sources: tuple[Path, ...], strict: bool, options: "Options") -> None:
    """Look for likely faults in a grammar.

    A comment that says no-warning silences the warnings about its line.
    """
    from fstmorph.cli.messages import show_diagnostics
    from fstmorph.inspection.check import check
    from fstmorph.inspection.origins import Traced
    from fstmorph.limits import enforcing

    with enforcing(options.limits):
        found = check(Traced.of(sources, options, every_step=True))
    show_diagnostics((warning._replace(severity="error") if strict else warning for warning in found), in_full=True)
    click.echo(f"{len(found):,} likely fault{'s' * (len(found) > 1)}" if found else "nothing found")
    sys.exit(1 if found and strict else 0)
