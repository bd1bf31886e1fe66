"""The Malay builds, their growth, and analysis beside Hunspell."""

import random
import re
from collections.abc import Iterator
from pathlib import Path

from bench.harness import FSTMORPH, ROOT, Row, Skipped, faster, measure, require, within
from bench.languages import cold_build, compiling, written
from bench.opening import best_warm
from bench.scaling import growth
from fstmorph.dictionaries.hunspell import find
from fstmorph.errors import FstmorphError
from fstmorph.formats.files import read_network

_WORDS = 1_000_000
# The words are Hunspell's own roots with these affixes, where Hunspell accepts the result.
_PREFIXES = ("", "me", "mem", "men", "meng", "di", "ber", "ter", "ke", "pe", "per", "peng")
_SUFFIXES = ("", "kan", "i", "an", "nya", "annya")


def run(scratch: Path) -> Iterator[Row]:
    require("hunspell")
    try:
        dictionary = find("id_ID").with_suffix("")
    except FstmorphError as error:
        raise Skipped(error) from None
    own = sorted((ROOT / "lexicons/malay").glob("*.xml"))
    builds = ("malay", own, 10, None), ("malay-full", [*own, ROOT / "lexicons/malay/hunspell.toml"], 90, 3000)
    for name, inputs, seconds, megabytes in builds:
        usage = cold_build(scratch, [["import", *inputs, "-o", f"build/{name}.lexc"], compiling("malay", name)])
        yield within(f"make {name}, cold", usage, seconds, megabytes)
        yield Row(f"{name}.fst", _size(scratch / f"build/{name}.fst"))

    network = scratch / "build/malay-full.fst"
    hunspell = ["hunspell", "-i", "utf-8", "-d", str(dictionary)]
    listed = re.findall(r"(?m)^[a-z]+(?=/|$)", dictionary.with_suffix(".dic").read_text("latin-1"))
    every = sorted({prefix + root + suffix for prefix in _PREFIXES for root in listed for suffix in _SUFFIXES})
    words = measure([*hunspell, "-G"], stdin=written(scratch / "every.txt", every)).output.decode().split()
    for work, text in (
        ("distinct words", words),
        ("words, drawn from those", random.Random(1).choices(words, k=_WORDS)),
    ):
        path = written(scratch / "words.txt", random.Random(1).sample(text, len(text)))
        ours, peer = best_warm(3, [FSTMORPH, "analyze", network], path), measure([*hunspell, "-m"], stdin=path)
        yield faster(f"{len(text):,} {work}", ours, "hunspell -m", peer, 5 if len(text) == _WORDS else None)

    lexicon = scratch / "build/malay-full.lexc"
    rows = [
        (found[1], found[0])
        for found in re.finditer(r"(?m)^(?:\^exception\.[a-z-]+?)?([^\s^]+).* ;\n", lexicon.read_text())
    ]
    roots, usages = sorted({root for root, _ in rows}), []
    for count in (3000, 30_000):
        kept = set(random.Random(1).sample(roots, count))
        lexicon.write_text("LEXICON Roots\n" + "".join(row for root, row in rows if root in kept))
        usages.append(cold_build(scratch, [compiling("malay", "malay-full")]))
        yield Row(f"{count:,} roots", f"{usages[-1]}; {_size(network)}")
    yield growth("3,000 to 30,000 roots", *usages)


def _size(network: Path) -> str:
    graph = read_network(network).graph
    return f"{graph.state_count:,} states, {graph.arc_count:,} arcs, {network.stat().st_size / 1e6:.0f} MB on disk"
