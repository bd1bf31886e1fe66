from collections.abc import Iterator
from pathlib import Path

import click

from fstmorph.cli.lookup import no_cache_option
from fstmorph.cli.messages import complain, show_warning
from fstmorph.cli.options import FILE, encoding_option


@click.command("train")
@click.argument("fst", type=FILE)
@click.argument("corpora", nargs=-1, required=True, type=FILE, metavar="CORPUS.conllu...")
@click.option("-o", "--output", required=True, type=FILE, metavar="MODEL", help="The model to write.")
@click.option(
    "--held-out",
    "per_cent",
    type=click.IntRange(0, 50),
    default=10,
    show_default=True,
    metavar="PERCENT",
    help="First score a trial model on this much of the corpus's end. The model that is written learns from all of it.",
)
@click.option(
    "--passes",
    type=click.IntRange(1, 1000),
    metavar="N",
    help="How often to go through the corpus.  [default: 8, and up to 40 for a small one]",
)
@click.option("--seed", type=int, default=0, show_default=True, metavar="N", help="Fixes the order of the sentences.")
@encoding_option
@no_cache_option
def command(
    fst: Path,
    corpora: tuple[Path, ...],
    output: Path,
    per_cent: int,
    passes: int | None,
    seed: int,
    encoding: str | None,
    no_cache: bool,
) -> None:
    """Learn from a treebank which readings to choose, for 'tag --model'."""
    from fstmorph.decoding import is_standard_stream
    from fstmorph.formats.output import source_at, write_output
    from fstmorph.lookup.opening import open_direction
    from fstmorph.lookup.stream import Answerer
    from fstmorph.tagging.training import Trainer, held_out
    from fstmorph.tagging.treebank import read_treebank

    if source_at(output, (fst, *corpora)):
        raise click.UsageError(f"{output} is one of the inputs, and would be overwritten")
    treebank = [sentence for path in corpora for sentence in read_treebank(path, encoding)]
    direction = open_direction(str(fst), True, show_warning, not no_cache)
    trainer = Trainer(Answerer(direction, complain), str(fst), complain)
    trainer.check_coverage(treebank)
    writes_model_out = is_standard_stream(output)

    def try_out() -> None:
        kept, unseen = held_out(treebank, per_cent)
        if not unseen:
            show_warning("there is no held-out score, since the corpus has only one sentence")
            return
        complain(f"a trial, on {len(kept):,} of {_counted(len(treebank), 'sentence')}")
        before, after = trainer.score(unseen, None), trainer.score(unseen, trainer.train(kept, passes, seed))
        click.echo(
            f"held out: {_counted(len(unseen), 'sentence')}, {_counted(after.size, 'word')}", err=writes_model_out
        )
        click.echo(f"  without a model: {before}\n  with the model:  {after}", err=writes_model_out)

    def model() -> Iterator[bytes]:
        """It starts once the output is open, so that a path which cannot be written wastes no time."""
        if per_cent:
            try_out()
        complain(f"training on {_counted(len(treebank), 'sentence')}")
        yield trainer.train(treebank, passes, seed).encode()

    write_output(output, model())


def _counted(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"
