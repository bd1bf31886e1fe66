"""The multi-tape grammars: the Akkadian verb, and Kiraz's tiers with many roots."""

import csv
import os
import random
import re
from collections.abc import Iterator
from itertools import product
from pathlib import Path

import fstmorph
from bench import builds
from bench.agreement import sample
from bench.harness import FSTMORPH, ROOT, Row, best_of, measure, within
from bench.languages import written
from fstmorph.formats.files import read_network


def run(scratch: Path) -> Iterator[Row]:
    network = scratch / "akkadian.fst"
    yield within("Akkadian, cold", builds.ours(ROOT / "lexicons/akkadian/akkadian.kar", output=network), 30, 2000)
    measure([FSTMORPH, "compile", network, "--from", "bab", "--to", "bab", "-o", scratch / "forms.fst"])
    words = sample(read_network(scratch / "forms.fst"), False, 100_000, random.Random(1))
    for targets in ("assy", "lex,bg"):
        command = [FSTMORPH, "apply", str(network), "--from", "bab", "--to", targets]
        rate = len(words) / best_of(2, command, stdin=written(scratch / "words.txt", words)).cpu
        yield Row(f"{len(words):,} distinct words, bab to {targets}", f"{rate:,.0f} a second", "20,000", rate >= 20_000)
    if gold := os.environ.get("BENCH_AKKADIAN"):
        yield from _shares(fstmorph.load(network), Path(gold))

    roots = random.Random(1).sample(["".join(each) for each in product("btjḥxdrzsšṣḍṭʕġfqklmnh", repeat=3)], 5000)
    text = (ROOT / "lexicons/semitic/kiraz.tiers").read_text()
    (tiers := scratch / "large.tiers").write_text(re.sub(r"(?m)^.*(?=\[root\];$)", ",\n".join(roots), text, count=1))
    yield within("5,000 roots in the tier grammar", builds.ours(tiers, output=scratch / "tiers.fst"), 60)


def _shares(akkadian: fstmorph.Transducer, path: Path) -> Iterator[Row]:
    """A form counts for a root if one of its analyses, in either dialect, has the root of its lemma."""

    def roots(word: str) -> set[str]:
        paths = (path for dialect in ("bab", "assy") for path in akkadian.structures(word, dialect))
        grains = ([grain["tapes"] for unit in path["units"] for grain in unit["units"]] for path in paths)
        return {"".join(grain["lex"][0] for grain in own if "=rad" in grain["sg"]) for own in grains}

    with path.open(encoding="utf-8") as file:
        rows = [
            (roots(row["lemma"]), roots(row["form"]), row["features"]) for row in csv.DictReader(file, delimiter="\t")
        ]
    known = [row for row in rows if row[0]]
    strong = [row for row in known if "VerbForm=Fin" in row[2] and not re.search("^n|[ʾwy]", min(row[0]))]
    for work, chosen, target in (
        ("all rows", rows, 0),
        ("rows whose root we have", known, 0),
        ("finite forms of our strong roots", strong, 70),
    ):
        share = 100 * sum(bool(lemma & form) for lemma, form, _ in chosen) / len(chosen)
        yield Row(
            f"analyzed, of {len(chosen)} {work}",
            f"{share:.1f}%",
            f"{target}%" * bool(target),
            share >= target if target else None,
        )
