import click

from fstmorph.cli.lookup import choice_option, look_up, lookup_parameters
from fstmorph.text.session import INPUT_FORMATS, LEMMA_CASES, STYLES, Request


@click.command("analyze")
@lookup_parameters
@click.option("--text", is_flag=True, help="Read running text, and split it into words.")
@choice_option("--format", "style", choices=STYLES, help="How to write the results.")
@choice_option("--input-format", choices=INPUT_FORMATS, help="Apertium's is text with [superblanks] and escapes.")
@choice_option("--lemma-case", choices=LEMMA_CASES, help="Whether a lemma takes the case of its word in the text.")
def command(**arguments: object) -> None:
    """Analyze words: from the lower side to the upper.

    Without WORDS, each line of standard input is a word.
    """
    look_up(Request(upward=True, **arguments))
