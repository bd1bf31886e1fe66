import click

from fstmorph.cli.lookup import choice_option, input_option, limit_option, look_up, no_cache_option
from fstmorph.cli.options import FILE, encoding_option
from fstmorph.tagging.session import TAGGING_STYLES, TaggingRequest


@click.command("tag")
@click.argument("fst", type=FILE)
@click.argument("words", nargs=-1, metavar="[TEXT]...")
@click.option("--model", type=FILE, metavar="FILE", help="Use what 'train' has learned.")
@input_option
@choice_option("--format", "style", choices=TAGGING_STYLES, help="How to write the results.")
@click.option("--weights", is_flag=True, help="Add the network's weight for each chosen reading.")
@click.option("-z", "--null-flush", is_flag=True, help="Answer at each NUL in the input, and write a NUL.")
@limit_option
@encoding_option
@no_cache_option
def command(**arguments: object) -> None:
    """Choose the reading of each word of running text, and write it as Universal Dependencies.

    Without TEXT, it reads standard input. A sentence ends at its mark or with the line.
    """
    look_up(TaggingRequest(upward=True, **arguments))
