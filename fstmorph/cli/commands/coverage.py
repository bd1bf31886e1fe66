import sys
from collections import Counter
from pathlib import Path

import click

from fstmorph.cli.lookup import checked, jobs_option, no_cache_option
from fstmorph.cli.options import FILE, encoding_option


@click.command("coverage")
@click.argument("fst", type=FILE)
@click.argument("text", type=FILE)
@click.option("--top", type=click.IntRange(0), default=20, show_default=True, metavar="N", help="List N unknown words.")
@click.option("--from", "source", metavar="TAPE", help="Of a multi-tape machine, the tape that the text is on.")
@click.option("--to", "target", metavar="TAPE", help="The tape of their analyses [default: the same].")
@jobs_option
@encoding_option
@no_cache_option
def command(
    fst: Path,
    text: Path,
    top: int,
    source: str | None,
    target: str | None,
    jobs: int,
    encoding: str | None,
    no_cache: bool,
) -> None:
    """Say how much of a text is analyzed, and list the commonest unknown words.

    TEXT may be - for standard input. Punctuation and numbers are not counted, nor is a +Guess an analysis.
    """
    from fstmorph.cli.messages import complain, show_warning
    from fstmorph.errors import FstmorphError
    from fstmorph.formats.files import read_network
    from fstmorph.lookup.direction import Direction
    from fstmorph.lookup.lines import read_blocks
    from fstmorph.lookup.opening import open_direction
    from fstmorph.lookup.stream import Answerer
    from fstmorph.lookup.tapes import as_analyzer
    from fstmorph.lookup.threads import map_in_order
    from fstmorph.text.progress import Progress
    from fstmorph.text.reader import Reader
    from fstmorph.text.session import TEXT_BLOCK_SIZE, Request, open_input

    checked(Request(upward=True, fst=fst, input_file=text))
    progress = Progress(complain)
    if source is None and target is None:
        direction = open_direction(str(fst), True, show_warning, not no_cache)
    else:
        direction = Direction(as_analyzer(read_network(fst), str(fst), source, target), upward=True)
    answerer = Answerer(direction, progress.complain)
    # The reader gives a line for each word: 1 if it is analyzed and else 0, and then the word.
    counts: Counter[bytes] = Counter()
    file = open_input(text)
    blocks = progress.following(read_blocks(file, encoding, size=TEXT_BLOCK_SIZE), file)
    try:
        reader = Reader(answerer, style="coverage")
        map_in_order(reader.answer, blocks, lambda lines: counts.update(lines.splitlines()), jobs)
    finally:
        progress.clear()
    known = Counter({line[1:].decode(): times for line, times in counts.items() if line.startswith(b"1")})
    unknown = Counter({line[1:].decode(): times for line, times in counts.items() if line.startswith(b"0")})
    if not known and not unknown:
        raise FstmorphError(f"{text} has no words")
    for title, found, missed in (
        ("tokens", known.total(), unknown.total()),
        ("distinct words", len(known), len(unknown)),
    ):
        click.echo(f"{found / (found + missed):.2%} of {title} are analyzed ({found:,} of {found + missed:,})")
    if unknown and top:
        click.echo("\ncommonest unknown words:")
        commonest = sorted(unknown, key=lambda word: (-unknown[word], word))
        for word in commonest[:top]:
            click.echo(f"{unknown[word]}\t{word}")
    sys.exit(1 if answerer.has_failed else 0)
