"""One word on the full Arabic network, from the start of the process to its exit."""

import os
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from bench.harness import FSTMORPH, ROOT, Command, Mismatch, Row, Skipped, Usage, measure

_WORD = "وكتبها"
# The system counts CPU time in hundredths of a second, which is about what one start takes.
_STARTS = 100


def warm_runs(count: int, command: Command, stdin: Path | None = None) -> list[Usage]:
    """Of a lookup, after one start that leaves the network's index in the cache."""
    with tempfile.TemporaryDirectory() as cache:
        measure(command, cache=Path(cache))
        return [measure(command, stdin=stdin, cache=Path(cache)) for _ in range(count)]


def best_warm(count: int, command: Command, stdin: Path | None = None) -> Usage:
    return min(warm_runs(count, command, stdin), key=lambda usage: usage.cpu)


def _mean(command: Command, cache: Path) -> float:
    repeated = ["sh", "-c", f'for _ in $(seq {_STARTS}); do "$@" || exit; done', "sh", *command]
    return measure(repeated, cache=cache).cpu / _STARTS


def run(scratch: Path) -> Iterator[Row]:
    network = Path(os.environ.get("BENCH_ARABIC") or ROOT / "build/arabic-full.fst")
    if not network.is_file():
        raise Skipped("run 'make arabic-full' first, or name that network with --arabic")
    ours: Command = [FSTMORPH, "analyze", network, _WORD]
    first = measure(ours, cache=scratch)
    second = measure(ours, cache=scratch)
    if second.output != measure([*ours, "--no-cache"]).output or b"+?" in second.output:
        raise Mismatch("the analyses from the cached index")
    yield Row("one word on full Arabic, the first start", str(first))

    rounds = [(_mean(ours, scratch), _mean([sys.executable, "-c", "pass"], scratch)) for _ in range(3)]
    mine, python = map(min, zip(*rounds, strict=True))
    measured = f"{mine / python:.1f}× `python -c pass` ({mine * 1000:.0f} ms against {python * 1000:.0f} ms)"
    met = mine <= 3 * python and second.megabytes <= 40
    yield Row("from the second start on", f"{measured}, {second.megabytes:.0f} MB", "3×, 40 MB", met)
