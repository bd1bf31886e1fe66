"""Running Kazakh text beside hfst-proc and lt-proc, all three with the same network.

The text is that of UD Kazakh-KTB and the Wikipedia articles in apertium-kaz, about 21,000 words. It is timed once,
where most words are new, and repeated, where all are remembered.
"""

import os
import re
import subprocess
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path

from bench.harness import FSTMORPH, Command, Mismatch, Row, Skipped, Usage, faster, measure, require

_REPEATS = 10
_THREAD_REPEATS = 300
#: docs/text.md lists the ways in which the rest differ.
_LEAST_AGREEMENT = 0.99

#: A token and its readings.
Unit = tuple[str, frozenset[str]]


def units(line: str) -> list[Unit]:
    found = [unit for unit in re.findall(r"\\.|\^((?:\\.|[^$\\])*)\$", line) if unit]
    fields = (re.findall(r"(?:\\.|[^/\\])+", unit) for unit in found)
    return [(token, frozenset(readings)) for token, *readings in fields]


def _agreement(ours: bytes, peer_name: str, theirs: bytes) -> Row:
    same = total = 0
    for mine, other in zip(ours.decode().splitlines(), theirs.decode().splitlines(), strict=True):
        wanted = units(other)
        same += sum(block.size for block in SequenceMatcher(None, units(mine), wanted, False).get_matching_blocks())
        total += len(wanted)
    if same < _LEAST_AGREEMENT * total:
        raise Mismatch(f"we have only {same:,} of {peer_name}'s {total:,} tokens with their readings")
    return Row(f"{peer_name}'s tokens that we have, with the same readings", f"{same / total:.2%} of {total:,}")


def _text(grammar: Path, treebank: Path) -> str:
    sentences = (
        line.removeprefix("# text = ")
        for file in sorted(treebank.glob("*.conllu"))
        for line in file.read_text().splitlines(keepends=True)
        if line.startswith("# text = ")
    )
    articles = (file.read_text() for file in sorted(grammar.glob("texts/texts2/*.raw.txt")))
    return "".join((*sentences, *articles))


def _build(grammar: Path, scratch: Path) -> None:
    """As the grammar's own Makefile does, it leaves out the entries for misspellings."""
    entries = (grammar / "apertium-kaz.kaz.lexc").read_text().splitlines(keepends=True)
    (scratch / "kaz.lexc").write_text("".join(line for line in entries if "Err/Orth" not in line))
    steps: list[Command] = [
        [FSTMORPH, "compile", "kaz.lexc", grammar / "apertium-kaz.kaz.twol", "-o", "kaz.fst"],
        [FSTMORPH, "convert", "kaz.fst", "-o", "kaz.hfst", "--to", "hfst"],
        ["hfst-invert", "kaz.hfst", "-o", "inverted.hfst"],
        ["hfst-fst2fst", "-w", "inverted.hfst", "-o", "kaz.hfstol"],
        ["hfst-fst2txt", "kaz.hfstol", "-o", "kaz.att"],
        ["lt-comp", "lr", "kaz.att", "kaz.bin"],
    ]
    for step in steps:
        measure(step, cwd=scratch)


def run(scratch: Path) -> Iterator[Row]:
    require("hfst-proc", "lt-proc", "lt-comp", "apertium-destxt")
    checkouts = Path(os.environ.get("BENCH_PUBLIC", os.devnull))
    grammar, treebank = checkouts / "apertium-kaz", checkouts / "UD_Kazakh-KTB"
    if not (grammar.is_dir() and treebank.is_dir()):
        raise Skipped(f"it needs a --public folder with {grammar.name} and {treebank.name}")
    _build(grammar, scratch)
    text = _text(grammar, treebank).encode()
    stream = subprocess.run(["apertium-destxt", "-n"], input=text, capture_output=True, check=True).stdout

    def runs(count: int, command: Command, data: bytes) -> Iterator[Usage]:
        (scratch / "input").write_bytes(data)
        for _ in range(count):
            yield measure(command, stdin=scratch / "input", cwd=scratch, cache=scratch / "cache")

    def best(count: int, command: Command, data: bytes) -> Usage:
        return min(runs(count, command, data), key=lambda usage: usage.cpu)

    ours = [FSTMORPH, "analyze", "kaz.fst", "--text", "--format"]
    hfst_proc, lt_proc = ["hfst-proc", "-w", "kaz.hfstol"], ["lt-proc", "-w", "kaz.bin"]
    in_pipeline = best(1, [*ours, "apertium", "--input-format", "apertium"], stream).output
    yield _agreement(in_pipeline, "lt-proc", best(1, lt_proc, stream).output)
    yield _agreement(in_pipeline, "hfst-proc", best(1, hfst_proc, stream).output)

    for times, peer_runs in ((1, 3), (_REPEATS, 1)):
        work = f"{len(text.split()) * times:,} words" + (f" (the text {times} times)" if times > 1 else "")
        mine = {style: best(5, [*ours, style], text * times) for style in ("apertium", "cg")}
        by_lt_proc = best(peer_runs, lt_proc, stream * times)
        for style, options in (("apertium", []), ("cg", ["--cg"])):
            by_hfst_proc = best(peer_runs, [*hfst_proc, *options], stream * times)
            yield faster(f"{work}, {style}", mine[style], "hfst-proc", by_hfst_proc, 5)
            yield faster(f"{work}, {style}", mine[style], "lt-proc", by_lt_proc, 2)

    short, long = (best(3, [*ours, "apertium"], text * times) for times in (_REPEATS, 10 * _REPEATS))
    time, memory = long.cpu / short.cpu, long.megabytes / short.megabytes
    measured = f"{time:.1f}× the time, {memory:.2f}× the memory ({long} against {short})"
    yield Row(f"the text {10 * _REPEATS} times, against {_REPEATS}", measured, "11×, 1×", time <= 11 and memory < 1.1)

    if best(1, [*ours, "apertium", "-j", "2"], text * 10 * _REPEATS).output != long.output:
        raise Mismatch("the output with two threads")
    # Hundreds of megabytes come out each second, so a file would time the disk.
    discarding = ["sh", "-c", 'exec "$@" > /dev/null', "sh", *ours, "apertium", "-j"]
    one, two = (min(usage.wall for usage in runs(3, [*discarding, jobs], text * _THREAD_REPEATS)) for jobs in "12")
    measured = f"{one / two:.2f}× one ({two:.2f} s against {one:.2f} s)"
    work = f"the text {_THREAD_REPEATS} times with two threads, by the clock, the output discarded"
    yield Row(work, measured, "1.7×", one / two >= 1.7)
