"""`tag` beside `analyze --text` on the same text, and `train`.

Each `--treebank FST CONLLU` gives a network and a corpus, whose sentences are the text. They are timed once, where many
words are new, and repeated, where the search is most of the work. Without any, the text is made up for the full Arabic
network from the lemmas of a news corpus, and nothing is trained.
"""

import os
import random
from collections.abc import Iterator
from importlib.util import find_spec
from itertools import filterfalse
from pathlib import Path
from unicodedata import combining, normalize

from bench.harness import FSTMORPH, ROOT, Command, Mismatch, Row, Skipped, Usage, measure
from bench.languages import written
from fstmorph.tagging.treebank import parse_treebank, read_treebank, text_of

_MOST_RATIO, _MOST_TRAINING_SECONDS = 3, 60
_ROUNDS, _REPEATS = 5, 10
_MADE_UP_SENTENCES, _MADE_UP_WORDS = 1000, 24
_PREFIXES = ("", "", "", "ال", "ال", "و", "وال", "ب", "ل")


def run(scratch: Path) -> Iterator[Row]:
    paths = [Path(name) for name in os.environ.get("BENCH_TREEBANKS", "").split(os.pathsep) if name]
    for network, corpus in zip(paths[::2], paths[1::2], strict=True):
        model = scratch / "model"
        yield from _training(network, corpus, model)
        sentences = [text_of(sentence) for sentence in read_treebank(corpus)]
        yield from _tagging(network, corpus.name, sentences, model, scratch)
    if not paths:
        network = Path(os.environ.get("BENCH_ARABIC") or ROOT / "build/arabic-full.fst")
        if not network.is_file() or not find_spec("arramooz"):
            raise Skipped("run 'make arabic-full' first, or give a network and a corpus with --treebank")
        yield from _tagging(network, "made-up Arabic", _made_up_arabic(), None, scratch)
        yield Row("train", "not measured: it needs --treebank")


def _made_up_arabic() -> list[str]:
    from fstmorph.dictionaries.arabic import arramooz

    lemmas = ["".join(filterfalse(combining, lemma)) for lemma, _, _ in arramooz.frequencies()]
    counts = [count for _, _, count in arramooz.frequencies()]
    chance = random.Random(1)
    return [
        " ".join(chance.choice(_PREFIXES) + lemma for lemma in chance.choices(lemmas, counts, k=_MADE_UP_WORDS)) + "."
        for _ in range(_MADE_UP_SENTENCES)
    ]


def _training(network: Path, corpus: Path, model: Path) -> Iterator[Row]:
    usage = measure([FSTMORPH, "train", network, corpus, "-o", model])
    work = f"train {network.name} on {corpus.name}, with the trial"
    yield Row(work, str(usage), f"{_MOST_TRAINING_SECONDS} s", usage.cpu < _MOST_TRAINING_SECONDS)
    for line in usage.output.decode().splitlines():
        title, _, figures = line.partition(":")
        yield Row(title.strip(), figures.strip())


def _tagging(network: Path, name: str, sentences: list[str], model: Path | None, scratch: Path) -> Iterator[Row]:
    analyzing: Command = [FSTMORPH, "analyze", network, "--text"]
    commands: dict[str, Command] = {"tag": [FSTMORPH, "tag", network]}
    if model:
        commands["tag --model"] = [FSTMORPH, "tag", network, "--model", model]
    cache = scratch / "cache"
    measure(analyzing, cache=cache)
    for times in (1, _REPEATS):
        text = written(scratch / "text", sentences * times)
        work = f"{len(text.read_text().split()):,} words of {name}" + (f" ({times} times)" if times > 1 else "")
        # They take turns, so that a busy moment of the machine slows them alike.
        rounds = [
            [measure(command, stdin=text, cache=cache) for command in (analyzing, *commands.values())]
            for _ in range(_ROUNDS)
        ]
        theirs, *ours = (min(usages, key=lambda usage: usage.cpu) for usages in zip(*rounds, strict=True))
        for title, usage in zip(commands, ours, strict=True):
            if times == 1:
                _check_whole(usage, sentences)
            ratio = usage.cpu / theirs.cpu
            measured = f"{ratio:.1f}× the time of `analyze --text` ({usage} against {theirs})"
            yield Row(f"{title}, {work}", measured, f"at most {_MOST_RATIO}×", ratio <= _MOST_RATIO)


def _check_whole(usage: Usage, sentences: list[str]) -> None:
    tagged = "".join(map(text_of, parse_treebank(usage.output.decode(), "the tagged text")))
    if "".join(tagged.split()) != normalize("NFC", "".join("".join(sentences).split())):
        raise Mismatch("the tagged tokens are not the text")
