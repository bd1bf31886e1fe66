import sys
from collections import Counter
from io import BufferedIOBase
from pathlib import Path
from typing import cast

import click

from fstmorph.cli.options import FILE, encoding_option


@click.command("coverage")
@click.argument("fst", type=FILE)
@click.argument("text", type=FILE)
@click.option("--top", type=click.IntRange(0), default=20, show_default=True, metavar="N", help="List N unknown words.")
@encoding_option
def command(fst: Path, text: Path, top: int, encoding: str | None) -> None:
    """Say how much of a text is analyzed, and list the commonest unknown words.

    TEXT may be - for standard input. Punctuation and numbers are not counted, nor is a +Guess an analysis.
    """
    from fstmorph.cli.messages import complain
    from fstmorph.errors import FstmorphError
    from fstmorph.formats.files import read_two_sided
    from fstmorph.lookup.direction import Direction
    from fstmorph.lookup.lines import read_blocks
    from fstmorph.lookup.stream import Answerer
    from fstmorph.lookup.text import Tokenizer

    network = read_two_sided(fst)
    answerer = Answerer(Direction(network, upward=True), complain)
    tokenizer = Tokenizer(network, answerer.all_results)
    known: Counter[str] = Counter()
    unknown: Counter[str] = Counter()

    def count(line: str) -> str:
        for token in tokenizer.tokens(line):
            if token.is_word:
                (known if any("+Guess" not in analysis for analysis, _ in token.results) else unknown)[token.text] += 1
        return ""

    answerer.formatter = count
    with click.open_file(text, "rb") as file:
        for block in read_blocks(cast(BufferedIOBase, file), encoding):
            answerer.answer_block(block)
    if not known and not unknown:
        raise FstmorphError(f"{text} has no words")
    for title, found, missed in (
        ("tokens", known.total(), unknown.total()),
        ("distinct words", len(known), len(unknown)),
    ):
        click.echo(f"{found / (found + missed):.2%} of {title} are analyzed ({found:,} of {found + missed:,})")
    if unknown and top:
        click.echo("\ncommonest unknown words:")
        for word, times in sorted(unknown.items(), key=lambda each: (-each[1], each[0]))[:top]:
            click.echo(f"{times}\t{word}")
    sys.exit(1 if answerer.has_failed else 0)
