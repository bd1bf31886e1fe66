"""The multi-tape grammars: the Akkadian verb, and Kiraz's tiers with many roots."""

import csv
import os
import random
import re
import shutil
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import NamedTuple

import fstmorph
from bench import builds
from bench.agreement import sample
from bench.baseline import BASELINE, installed
from bench.harness import FSTMORPH, ROOT, Command, Mismatch, Row, Usage, best_of, faster, measure, within
from bench.languages import written
from fstmorph.algebra.automata import are_equal
from fstmorph.formats.files import read_network

_AKKADIAN = "lexicons/akkadian/akkadian.kar"


class _Attested(NamedTuple):
    """The roots that we give a row's lemma, and those that we give its form."""

    lemma_roots: set[str]
    form_roots: set[str]


def run(scratch: Path) -> Iterator[Row]:
    network = scratch / "akkadian.fst"
    cold = builds.ours(ROOT / _AKKADIAN, output=network, runs=3)
    yield within("Akkadian, cold", cold, 30, 2000)
    yield from _rebuilds(scratch)
    yield from _lookups(network, scratch)
    if gold := os.environ.get("BENCH_AKKADIAN"):
        yield from _shares(fstmorph.load(network), Path(gold))
    yield _many_roots(scratch)
    yield from _beside_the_release(cold, scratch)


def _rebuilds(scratch: Path) -> Iterator[Row]:
    source, cache = scratch / "edited.kar", scratch / "cache"
    shutil.copy(ROOT / _AKKADIAN, source)
    command: Command = [FSTMORPH, "compile", source, "-o", scratch / "edited.fst"]
    measure(command, cache=cache)

    def after_a_comment() -> Usage:
        source.write_text(f"// A remark.\n{source.read_text()}")
        return measure(command, cache=cache)

    fastest = min((after_a_comment() for _ in range(3)), key=lambda usage: usage.wall)
    yield within("Akkadian, after a comment", fastest, 0.5)


def _beside_the_release(cold: Usage, scratch: Path) -> Iterator[Row]:
    """The release cannot compile today's grammar, which has weights, and so builds its own, smaller one."""
    tree, old_file, new_file = scratch / "tree", scratch / "old.fst", scratch / "new.fst"
    program = installed(tree, scratch / "packages")
    old = best_of(3, [*program, "compile", tree / _AKKADIAN, "-o", old_file], cwd=scratch)
    new = builds.ours(tree / _AKKADIAN, output=new_file, runs=3)
    before, after = read_network(old_file), read_network(new_file)
    if before.symbols != after.symbols or not are_equal(before.graph, after.graph):
        raise Mismatch(f"the Akkadian verb of {BASELINE} is another machine today")
    yield faster(f"the Akkadian verb of {BASELINE}, cold", new, BASELINE, old, 2)
    yield faster(f"today's Akkadian verb, cold, beside {BASELINE} on its own", cold, BASELINE, old, 2)


def _lookups(network: Path, scratch: Path) -> Iterator[Row]:
    measure([FSTMORPH, "compile", network, "--from", "bab", "--to", "bab", "-o", scratch / "forms.fst"])
    words = sample(read_network(scratch / "forms.fst"), False, 100_000, random.Random(1))
    for targets in ("assy", "lex,bg"):
        command = [FSTMORPH, "apply", str(network), "--from", "bab", "--to", targets]
        rate = len(words) / best_of(2, command, stdin=written(scratch / "words.txt", words)).cpu
        yield Row(f"{len(words):,} distinct words, bab to {targets}", f"{rate:,.0f} a second", "20,000", rate >= 20_000)


def _many_roots(scratch: Path) -> Row:
    roots = random.Random(1).sample(["".join(each) for each in product("btjḥxdrzsšṣḍṭʕġfqklmnh", repeat=3)], 5000)
    text = (ROOT / "lexicons/semitic/kiraz.tiers").read_text()
    source = scratch / "large.tiers"
    source.write_text(re.sub(r"(?m)^.*(?=\[root\];$)", ",\n".join(roots), text, count=1))
    return within("5,000 roots in the tier grammar", builds.ours(source, output=scratch / "tiers.fst"), 60)


def _shares(akkadian: fstmorph.Transducer, path: Path) -> Iterator[Row]:
    """A form counts if one of its analyses, in either dialect, has a root of its lemma."""

    def roots(word: str) -> set[str]:
        return {root for dialect in ("bab", "assy") for root in akkadian.apply(word, dialect, "root")}

    with path.open(encoding="utf-8") as file:
        table = list(csv.DictReader(file, delimiter="\t"))
    rows = [_Attested(roots(row["lemma"]), roots(row["form"])) for row in table]
    known = [row for row in rows if row.lemma_roots]
    analyzed = sum(1 for row in known if row.lemma_roots & row.form_roots)
    yield Row(f"analyzed, of all {len(rows)} rows", f"{analyzed / len(rows):.1%}", "70%", analyzed >= 0.7 * len(rows))
    if known:
        yield Row(f"analyzed, of the {len(known)} rows whose lemma we have", f"{analyzed / len(known):.1%}")
        yield from _forms_for_an_analysis(akkadian, [row["form"] for row in table])


def _forms_for_an_analysis(akkadian: fstmorph.Transducer, words: list[str]) -> Iterator[Row]:
    """An analysis is a canonical form with its features."""
    dialects = ("bab", "assy")
    analyses = {
        found for word in words for dialect in dialects for found in akkadian.apply(word, dialect, ["lex", "bg"])
    }
    for dialect in dialects:
        generated = (
            form
            for canonical, features in analyses
            for own_features, form in akkadian.apply(canonical, "lex", ["bg", dialect])
            if own_features == features
        )
        yield Row(f"forms on {dialect} for each of their analyses", f"{len(list(generated)) / len(analyses):.2f}")
