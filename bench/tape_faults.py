"""Whether `explain` names the line of a fault that is planted in the Akkadian verb or in Kiraz's grammar.

A fault counts if it takes away a word of a random sample, and `explain` is asked about that word. A definition is
drawn by the square root of its size, so that the long list of roots does not crowd out the rest.
"""

import os
import random
from collections.abc import Callable, Iterator, Mapping, Sequence
from math import sqrt
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from bench import tape_slips
from bench.harness import ROOT, Row
from bench.tape_slips import Slip
from fstmorph.algebra import automata
from fstmorph.algebra.network import of_words
from fstmorph.algebra.paths import random_path
from fstmorph.errors import FstmorphError
from fstmorph.frontends.context import Options
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import Side
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.tapes.explain import story_of, words_having
from fstmorph.inspection.tapes.question import text_on
from fstmorph.limits import Limits, enforcing
from fstmorph.source import Source

_SAMPLE_SIZE = 600


class Trial(NamedTuple):
    """`rank` is the place of the right line among the culprits, from 1, or 0 if it is not among them."""

    slip: Slip
    asked: str
    strings: Sequence[tuple[str, str]]
    rank: int
    culprits: Sequence[int]


class Subject(NamedTuple):
    """`questions` has the tapes whose strings are given, by what to call them."""

    path: Path
    slips: Callable[[Source, random.Random], list[list[Slip]]]
    questions: Mapping[str, Sequence[str]]


SUBJECTS = {
    "Akkadian": Subject(
        ROOT / "lexicons/akkadian/akkadian.kar",
        tape_slips.in_karamel,
        {"all it knows": ("root", "bg", "lex", "bab"), "lex and bab": ("lex", "bab"), "bab alone": ("bab",)},
    ),
    "Kiraz": Subject(
        ROOT / "lexicons/semitic/kiraz.tiers",
        tape_slips.in_tiers,
        {"the tiers and the surface": ("pattern", "root", "vocalism", "surface"), "the surface alone": ("surface",)},
    ),
}


def run(scratch: Path) -> Iterator[Row]:
    seed, count = int(os.environ.get("BENCH_SEED", 7)), int(os.environ.get("BENCH_FAULTS", 30))
    for name, subject in SUBJECTS.items():
        done = list(trials(subject, seed, count, scratch))
        for asked in subject.questions:
            own = [trial for trial in done if trial.asked == asked]
            if own:
                named = sum(1 for trial in own if trial.rank)
                first = sum(1 for trial in own if trial.rank == 1)
                listed = fmean(len(trial.culprits) for trial in own)
                measured = f"{named} of {len(own)}, {first} in first place, among {listed:.1f} culprits"
                yield Row(f"{name}, faults named given {asked}", measured, "9 of 10", named >= 0.9 * len(own))


def trials(subject: Subject, seed: int, count: int, scratch: Path) -> Iterator[Trial]:
    chance = random.Random(seed)
    groups = [group for group in subject.slips(Source.read(subject.path), chance) if group]
    with enforcing(Limits()):
        words = Traced.of([subject.path], Options()).network.graph
        sample = of_words(random_path(words, chance).side(Side.UPPER) for _ in range(_SAMPLE_SIZE)).graph
        while count:
            (group,) = chance.choices(groups, [sqrt(len(group)) for group in groups])
            done = list(_tried(chance.choice(group), subject, sample, random.Random(chance.random()), scratch))
            if done:
                count -= 1
            yield from done


def _tried(slip: Slip, subject: Subject, sample: Graph, chance: random.Random, scratch: Path) -> Iterator[Trial]:
    """Nothing for a slip that does not compile, or that takes away no word."""
    path = scratch / subject.path.name
    path.write_text(slip.planted)
    try:
        story = story_of(Traced.of([path], Options()))
    except FstmorphError:
        return
    lost = automata.subtract(sample, story.among(sample))
    if automata.is_empty(lost):
        return
    word = tuple(letter for letter, _ in random_path(lost, chance).pairs)
    for asked, tapes in subject.questions.items():
        strings = [(tape, text_on(tape, word)) for tape in tapes]
        if automata.is_empty(words_having(story, strings)):
            _, lines = story.refusing(strings)
            culprits = [line.span.line for line in lines if line.is_culprit and line.span]
            rank = next((at for at, line in enumerate(culprits, 1) if line in slip.right_lines), 0)
            yield Trial(slip, asked, strings, rank, culprits)
