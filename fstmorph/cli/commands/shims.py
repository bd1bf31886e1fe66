import shlex
from pathlib import Path

import click

from fstmorph.cli.options import FILE


@click.command("shims")
@click.argument("folder", type=FILE, metavar="DIR")
def command(folder: Path) -> None:
    """Write stand-ins for the tools of HFST, foma and lexd.

    With DIR first on PATH, a project that calls those tools is built by fstmorph, with no edit.
    """
    from fstmorph.shims.folder import write_stand_ins

    names = write_stand_ins(folder)
    click.echo(f"wrote {len(names)} stand-ins; to build with them:")
    click.echo(f'export PATH={shlex.quote(str(folder.absolute()))}:"$PATH"')
