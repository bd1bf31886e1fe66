"""Whether `explain` names the line of a planted fault first, and how long it takes on the Arabic template.

Each fault is explained by the command itself, twice: from an empty cache, where it has only the faulty grammar to
go by, and from a cache that holds the build before the fault. BENCH_SEED and BENCH_FAULTS choose other faults.
"""

import os
import random
import re
import shutil
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from bench import public
from bench.harness import FSTMORPH, Row, Skipped, Usage, measure, within
from bench.slips import Fault, Grammar, Planter, planted
from fstmorph.building.templates import create_project

_SHARE_NAMED, _MOST_SECONDS = 0.9, 5
_UNKNOWN_ARABIC = ("يكتبونن", "فسيكفيكهموه", "استكتبتمونيهو", "ضظغثخ")
_CULPRIT = re.compile(r"^  culprit: (.+?):(\d+): ", re.MULTILINE)


class Trial(NamedTuple):
    """`rank` is the place of the changed line among the culprits, from 1, or 0. An error leaves no `usage`."""

    rank: int
    usage: Usage | None


def run(scratch: Path) -> Iterator[Row]:
    seed, count = int(os.environ.get("BENCH_SEED", 1931)), int(os.environ.get("BENCH_FAULTS", 50))
    arabic = _arabic(scratch)
    yield _unknown_words(arabic, scratch / "cache")
    grammars = [arabic, _malay(scratch), *_public(scratch)]
    cold, remembered = list[Trial](), list[Trial]()
    for number, grammar in enumerate(grammars):
        share = len(range(number, count, len(grammars)))
        both = list(_trials(grammar, random.Random(f"{seed} {grammar.name}"), share, scratch))
        cold += (trial for trial, _ in both)
        remembered += (trial for _, trial in both)
        yield Row(f"{grammar.name}, from an empty cache", _summary([trial for trial, _ in both]))
        yield Row(f"{grammar.name}, with the build before", _summary([trial for _, trial in both]))
    yield _total("all, from an empty cache", cold)
    yield _total("all, with the build before", remembered)


def _arabic(scratch: Path) -> Grammar:
    folder = scratch / "arabic"
    create_project(folder, "arabic")
    measure([FSTMORPH, "import", "lexicons/arabic/arabic.toml", "-o", "build/arabic.lexc"], cwd=folder)
    return Grammar("Arabic", folder, ["rules/arabic/arabic.xfst"], ["rules/arabic/arabic-vowelled.xfst"])


def _malay(scratch: Path) -> Grammar:
    folder = scratch / "malay"
    create_project(folder, "malay")
    measure([FSTMORPH, "import", *sorted(folder.glob("lexicons/malay/*.xml")), "-o", "build/malay.lexc"], cwd=folder)
    return Grammar("Malay", folder, ["rules/malay/malay.xfst"])


def _public(scratch: Path) -> Iterator[Grammar]:
    """Copies, since faults are planted in them."""
    try:
        two_level = [each for each in public.two_level_grammars(scratch) if each.name == "apertium-kaz"]
    except Skipped:
        return
    for name, lexicon, rules in two_level:
        folder = scratch / name
        folder.mkdir()
        yield Grammar(name, folder, [Path(shutil.copy(path, folder)).name for path in (lexicon, rules)])
    for script in public.scripts(scratch):
        if script.parent.name == "akkadian-morph-analyzer":
            yield Grammar(script.parent.name, script.parent, [script.name])


def _unknown_words(arabic: Grammar, cache: Path) -> Row:
    _compile(arabic, cache)
    commands = ([FSTMORPH, "explain", *arabic.sources, "--surface", word] for word in _UNKNOWN_ARABIC)
    slowest = max((measure(each, cwd=arabic.folder, cache=cache) for each in commands), key=lambda usage: usage.wall)
    return within(f"the slowest of {len(_UNKNOWN_ARABIC)} unknown Arabic words, after a build", slowest, _MOST_SECONDS)


def _compile(grammar: Grammar, cache: Path) -> None:
    measure([FSTMORPH, "compile", *grammar.sources, "-o", cache.with_suffix(".fst")], cwd=grammar.folder, cache=cache)


def _trials(grammar: Grammar, chance: random.Random, count: int, scratch: Path) -> Iterator[tuple[Trial, Trial]]:
    """Every other fault is in the lexicon."""
    cache = scratch / "cache"
    planter = Planter(grammar, chance, cache)
    for number in range(count):
        fault = planter.fault(in_lexicon=number % 2 == 1)
        _compile(grammar, cache)
        with planted(grammar.folder, fault.edit):
            cold, remembered = _trial(grammar, fault, None), _trial(grammar, fault, cache)
        print(f"{fault}: ranks {cold.rank} and {remembered.rank}; {remembered.usage}", file=sys.stderr)
        yield cold, remembered


def _trial(grammar: Grammar, fault: Fault, cache: Path | None) -> Trial:
    command = [FSTMORPH, "explain", *grammar.sources, f"--analysis={fault.analysis}", f"--surface={fault.surface}"]
    try:
        usage = measure(command, cwd=grammar.folder, cache=cache)
    except RuntimeError as error:
        print(error, file=sys.stderr)
        return Trial(0, None)
    culprits = [(file, int(line)) for file, line in _CULPRIT.findall(usage.output.decode())]
    changed = fault.edit.file, fault.edit.line
    return Trial(culprits.index(changed) + 1 if changed in culprits else 0, usage)


def _summary(trials: Sequence[Trial]) -> str:
    first, later = sum(trial.rank == 1 for trial in trials), sum(trial.rank > 1 for trial in trials)
    errors = sum(trial.usage is None for trial in trials)
    slowest = max((trial.usage.cpu for trial in trials if trial.usage), default=0)
    return f"{first} of {len(trials)} first, {later} later, {errors} errors; at most {slowest:.1f} s with the build"


def _total(work: str, trials: Sequence[Trial]) -> Row:
    is_named = sum(trial.rank == 1 for trial in trials) >= _SHARE_NAMED * len(trials)
    return Row(work, _summary(trials), "9 in 10 first, no error", is_named and all(trial.usage for trial in trials))
