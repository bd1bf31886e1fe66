from typing import TYPE_CHECKING

import click

from fstmorph.cli.options import build_options

if TYPE_CHECKING:
    from fstmorph.frontends.context import Options


@click.command("shell")
@build_options
def command(options: "Options") -> None:
    """Type xfst commands at a prompt, with history and completion."""
    from fstmorph.cli.prompt import Prompt
    from fstmorph.limits import enforcing

    with enforcing(options.limits):
        Prompt(options).run()
