"""Distinct words through a large lexicon."""

from collections.abc import Iterator
from pathlib import Path

from bench import builds, generated
from bench.agreement import parse_results
from bench.harness import FSTMORPH, Mismatch, Row, best_of, faster, within
from bench.opening import best_warm, warm_runs


def run(scratch: Path) -> Iterator[Row]:
    mine, foma = scratch / "ours.fst", scratch / "peer.foma"
    builds.ours(generated.lexicon(scratch / "large.lexc", 270_000), output=mine)
    script = scratch / "large.xfst"
    script.write_text("read lexc large.lexc\n")
    builds.foma(script, foma)
    words = generated.words(scratch / "words.txt", 270_000, 1_500_000)
    ours = best_warm(3, [FSTMORPH, "analyze", mine], words)
    peer = best_of(3, ["flookup", foma], stdin=words)
    if parse_results(ours.output.decode()) != parse_results(peer.output.decode()):
        raise Mismatch("the analyses of the generated words")
    yield faster("1.5 million words, 270,000 stems", ours, "flookup", peer, 3)

    one, two = (
        min(usage.wall for usage in warm_runs(3, [FSTMORPH, "analyze", mine, "-j", jobs], words)) for jobs in "12"
    )
    yield Row(
        "the same with two threads", f"{one / two:.2f}× one ({two:.2f} s against {one:.2f} s)", "1.6×", one / two >= 1.6
    )

    builds.ours(generated.lexicon(scratch / "small.lexc", 100), output=mine)
    yield within("one word, from start to exit", best_warm(5, [FSTMORPH, "analyze", mine, "word"]), 0.15)
