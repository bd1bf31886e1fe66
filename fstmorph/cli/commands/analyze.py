from typing import Any

import click

from fstmorph.cli.lookup import look_up, lookup_parameters


@click.command("analyze")
@lookup_parameters
@click.option("--text", is_flag=True, help="Read running text, and split it into words.")
@click.option(
    "--format",
    "style",
    type=click.Choice(["flookup", "hfst", "apertium", "cg", "conllu", "jsonl"]),
    default="flookup",
    show_default=True,
    help="How to write the results.",
)
def command(**arguments: Any) -> None:
    """Analyze words: from the lower side to the upper.

    Without WORDS, each line of standard input is a word.
    """
    look_up(upward=True, **arguments)
