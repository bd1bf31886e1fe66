"""What one call of a stand-in costs on a tiny input, against starting Python."""

import resource
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from bench.harness import FSTMORPH, Command, Row

_TARGET = 3
_RUNS = 20
_INPUTS = {
    "in.lexc": "LEXICON Root\ncat # ;\n",
    "in.twol": 'Alphabet a c t a:e ;\nRules\n"raising"\na:e <=> c _ ;\n',
    "in.regex": "a -> e || c _ ;\n",
    "in.xfst": 'regex @"lexicon" .o. @"rule" ;\nsave stack out\n',
    "in.lexd": "PATTERNS\nWord\nLEXICON Word\ncat\n",
    "words": "cat\n",
}
#: The first three make the files that the others read.
_CALLS = (
    "hfst-lexc in.lexc -o lexicon",
    "hfst-twolc in.twol -o rules",
    "hfst-regexp2fst -S in.regex -o rule",
    "hfst-xfst -F in.xfst",
    "lexd in.lexd out",
    "hfst-compose-intersect lexicon rules -o out",
    "hfst-compose lexicon rule -o out",
    "hfst-minimize lexicon -o out",
    "hfst-invert lexicon -o out",
    "hfst-fst2fst -w lexicon -o out",
    "hfst-fst2txt lexicon -o out",
    "hfst-lookup lexicon -I words",
    "hfst-info --atleast-version=3.16",
)


def run(scratch: Path) -> Iterator[Row]:
    subprocess.run([FSTMORPH, "shims", scratch / "bin"], check=True, capture_output=True)
    for name, text in _INPUTS.items():
        (scratch / name).write_text(text)
    python = _least_seconds([sys.executable, "-c", "pass"], scratch)
    for call in _CALLS:
        name, *arguments = call.split()
        seconds = _least_seconds([scratch / "bin" / name, *arguments], scratch)
        measured = f"{seconds / python:.1f}× `python -c pass` ({seconds * 1000:.0f} ms against {python * 1000:.0f})"
        yield Row(f"`{name}` on a tiny input", measured, f"{_TARGET}×", seconds <= _TARGET * python)


def _least_seconds(command: Command, folder: Path) -> float:
    """CPU time, from a finer clock than the harness has."""
    times = []
    for _ in range(_RUNS):
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        subprocess.run(
            command, cwd=folder, env={"FSTMORPH_CACHE": str(folder / "cache")}, check=True, capture_output=True
        )
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        times.append(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)
    return min(times)
