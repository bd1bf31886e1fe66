"""Every pair of a large lexicon, printed."""

from collections.abc import Iterator
from pathlib import Path

from bench import builds, generated
from bench.harness import FSTMORPH, Mismatch, Row, best_of, faster, require

_STEMS = 170_000


def run(scratch: Path) -> Iterator[Row]:
    require("foma")
    builds.ours(generated.lexicon(scratch / "large.lexc", _STEMS), output=scratch / "ours.fst")
    lexicon = scratch / "large.xfst"
    lexicon.write_text("read lexc large.lexc\n")
    builds.foma(lexicon, scratch / "peer.foma")
    # foma prints all the pairs only to a file.
    (scratch / "ours.xfst").write_text("load stack ours.fst\nprint pairs > ours.txt\n")
    (scratch / "peer.xfst").write_text("load stack peer.foma\nprint pairs > peer.txt\n")
    ours = best_of(3, [FSTMORPH, "run", "ours.xfst"], cwd=scratch)
    peer = best_of(3, ["foma", "-q", "-f", "peer.xfst"], cwd=scratch)
    mine, theirs = (sorted((scratch / name).read_text().splitlines()) for name in ("ours.txt", "peer.txt"))
    if mine != theirs or len(mine) != _STEMS * len(generated.ENDINGS):
        raise Mismatch("the pairs of the generated lexicon")
    yield faster("a million pairs printed", ours, "foma", peer, 1)
