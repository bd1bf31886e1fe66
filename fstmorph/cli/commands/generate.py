from typing import Any

import click

from fstmorph.cli.lookup import look_up, lookup_parameters


@click.command("generate")
@lookup_parameters
def command(**arguments: Any) -> None:
    """Generate words from analyses: from the upper side to the lower.

    Without WORDS, each line of standard input is an analysis.
    """
    look_up(upward=False, **arguments)
