"""Builds one grammar with fstmorph or with a peer."""

from pathlib import Path

from bench.harness import FSTMORPH, Usage, best_of, measure, require


def ours(*sources: Path, output: Path, runs: int = 1) -> Usage:
    return best_of(runs, [FSTMORPH, "compile", *sources, "-o", output], cwd=sources[0].parent)


def _saving(script: Path, output: Path) -> Path:
    copy = output.with_name(output.name + ".script")
    copy.write_text(f"{script.read_text()}\nsave stack {output}\n")
    return copy


def foma(script: Path, output: Path, runs: int = 1) -> Usage:
    require("foma")
    return best_of(runs, ["foma", "-q", "-f", _saving(script, output)], cwd=script.parent)


def hfst_xfst(script: Path, output: Path, timeout: float | None = None) -> Usage:
    require("hfst-xfst")
    return measure(["hfst-xfst", "-q", "-F", _saving(script, output)], cwd=script.parent, timeout=timeout)


def hfst_two_level(lexicon: Path, rules: Path, output: Path) -> Usage:
    require("hfst-lexc", "hfst-twolc")
    steps = (
        'hfst-lexc -q "$1" -o "$3.lexc" && hfst-twolc -q "$2" -o "$3.twol" && '
        'hfst-compose-intersect -1 "$3.lexc" -2 "$3.twol" -o "$3.both" && hfst-minimize "$3.both" -o "$3"'
    )
    return measure(["sh", "-c", steps, "sh", lexicon, rules, output])
