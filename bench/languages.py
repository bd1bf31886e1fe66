"""What the suites of our own analyzers share."""

import tempfile
from collections.abc import Sequence
from pathlib import Path

from bench.harness import FSTMORPH, ROOT, Command, Usage, measure


def cold_build(scratch: Path, commands: Sequence[Command], program: Command = (FSTMORPH,)) -> Usage:
    """fstmorph commands in a row, with one new cache. They run in `scratch`, so that `build/` is made there."""
    with tempfile.TemporaryDirectory() as cache:
        usages = [measure([*program, *command], cwd=scratch, cache=Path(cache)) for command in commands]
    return Usage(
        sum(each.cpu for each in usages), sum(each.wall for each in usages), max(each.megabytes for each in usages), b""
    )


def compiling(language: str, name: str) -> Command:
    return ["compile", ROOT / "rules" / language / f"{name}.xfst", "-o", f"build/{name}.fst"]


def written(path: Path, words: Sequence[str]) -> Path:
    path.write_text("".join(f"{word}\n" for word in words))
    return path
