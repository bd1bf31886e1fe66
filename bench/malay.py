"""The Malay builds, their growth, and analysis beside Hunspell."""

import random
import re
from collections.abc import Iterator
from pathlib import Path

from bench.agreement import sample
from bench.harness import FSTMORPH, ROOT, Row, Skipped, best_of, faster, require, within
from bench.languages import cold_build, compiling, written
from bench.scaling import growth
from fstmorph.dictionaries.hunspell import find
from fstmorph.errors import FstmorphError
from fstmorph.formats.files import read_network

_WORDS = 400_000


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
    words = dict.fromkeys(word.lower() for word in sample(read_network(network), True, _WORDS * 2, random.Random(1)))
    text = written(scratch / "words.txt", [word for word in words if word.isascii() and word.isalpha()][:_WORDS])
    ours = best_of(2, [FSTMORPH, "analyze", network], stdin=text)
    peer = best_of(1, ["hunspell", "-i", "utf-8", "-d", dictionary, "-m"], stdin=text)
    yield faster(f"{text.read_bytes().count(10):,} distinct words", ours, "hunspell -m", peer, 5)

    lexicon = scratch / "build/malay-full.lexc"
    rows = [(found[1], found[0]) for found in re.finditer(r"(?m)^(?:\^exception\.[a-z-]+?)?([^\s^]+).* ;\n", lexicon.read_text())]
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
