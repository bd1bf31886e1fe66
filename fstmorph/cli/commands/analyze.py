from typing import Any

import click

from fstmorph.cli.lookup import look_up, lookup_parameters


@click.command("analyze")
@lookup_parameters
def command(**arguments: Any) -> None:
    """Analyze words: from the lower side to the upper.

    Without WORDS, each line of standard input is a word.
    """
    look_up(upward=True, **arguments)
