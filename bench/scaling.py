"""Ten times the entries, stems or words."""

from collections.abc import Iterator
from pathlib import Path

from bench import builds, generated
from bench.harness import FSTMORPH, Row, Usage
from bench.opening import best_warm


def growth(work: str, small: Usage, large: Usage) -> Row:
    time, memory = large.cpu / small.cpu, large.megabytes / small.megabytes
    return Row(work, f"{time:.1f}× the time, {memory:.1f}× the memory ({large})", "12×", max(time, memory) <= 12)


def run(scratch: Path) -> Iterator[Row]:
    mine = scratch / "ours.fst"
    scripts = (generated.merge_script(scratch, count) for count in (14_000, 140_000))
    yield growth("14,000 to 140,000 stems", *(builds.ours(script, output=mine, runs=3) for script in scripts))
    lexicons = (generated.lexicon(scratch / "a.lexc", count) for count in (100_000, 1_000_000))
    yield growth("100,000 to a million entries", *(builds.ours(lexc, output=mine, runs=3) for lexc in lexicons))
    texts = (generated.words(scratch / "words.txt", 1_000_000, count) for count in (500_000, 5_000_000))
    yield growth("0.5 to 5 million words", *(best_warm(2, [FSTMORPH, "analyze", mine], text) for text in texts))
