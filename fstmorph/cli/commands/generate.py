import click

from fstmorph.cli.lookup import choice_option, look_up, lookup_parameters, unlisted_option
from fstmorph.text.session import GENERATING_STYLES, Request


@click.command("generate")
@lookup_parameters
@unlisted_option
@choice_option("--format", "style", choices=GENERATING_STYLES, help="With apertium, turn a stream of units into text.")
def command(**arguments: object) -> None:
    """Generate words from analyses: from the upper side to the lower.

    Without WORDS, each line of standard input is an analysis.
    """
    look_up(Request(upward=False, **arguments))
