"""lexd grammars: a generated one, and with `--public` the lexicons of Apertium's modules."""

import os
import re
from collections.abc import Iterator
from pathlib import Path

from bench import builds, generated
from bench.harness import Mismatch, Row, faster, measure, require
from fstmorph.algebra import automata
from fstmorph.algebra.storage import from_stored
from fstmorph.formats.files import read_network

_MODULES = ("lin", "iii", "hyw")
#: On a smaller grammar the start of Python is most of our time.
_SECONDS_FOR_TARGET = 10


def _generated(path: Path, count: int) -> Path:
    """Nouns with endings and a circumfix, and verbs of two columns around their tense."""
    stems = generated.stems(count)
    nouns = [f"{stem}[{'count' if number % 3 else 'mass'}]" for number, stem in enumerate(stems[count // 10 :])]
    verbs = [f"{stem} {'<tv>' if number % 2 else '<iv>'}:" for number, stem in enumerate(stems[: count // 10])]
    cases = [f"<{tag[1:].lower()}>:{ending}" for tag, ending in generated.ENDINGS.items()]
    sections = {
        "PATTERNS": [
            "Noun[count] [<n>:] Case > Clitic",
            ":Not?(1) Noun [<n>:] Not?(2)",
            "Verb(1) Tense Verb(2) Clitic?",
        ],
        "LEXICON Noun": nouns,
        "LEXICON Verb(2)": verbs,
        "LEXICON Case": cases,
        "LEXICON Tense": ["<pres>:a", "<past>:ide", "<fut>:{V}ko"],
        "LEXICON Not(2)": [":ma <neg>:si"],
        "LEXICON Clitic": ["+ko<qst>:ko", "+ki<foc>:ki"],
    }
    path.write_text("".join(f"{line}\n" for heading, lines in sections.items() for line in (heading, *lines)))
    return path


def _of_module(checkout: Path, code: str, target: Path) -> Path:
    """Some modules join their lexicon from the parts that their Makefile lists."""
    listed = re.findall(r"lexd_components/\S+", (checkout / "Makefile.am").read_text().split("$(LEXD_FILES)")[0])
    parts = [name.replace("$(LANG1)", code) for name in listed] or [f"apertium-{code}.{code}.lexd"]
    target.write_bytes(b"".join((checkout / part).read_bytes() for part in parts))
    return target


def _grammars(scratch: Path) -> Iterator[tuple[str, Path]]:
    yield "40,000 lexd entries", _generated(scratch / "generated.lexd", 40_000)
    if folder := os.environ.get("BENCH_PUBLIC"):
        for code in _MODULES:
            checkout = Path(folder, f"apertium-{code}")
            if checkout.is_dir():
                yield checkout.name, _of_module(checkout, code, scratch / f"{code}.lexd")


def _require_same_pair_strings(ours: Path, theirs: Path) -> None:
    graphs = (automata.optimize(from_stored(read_network(path)).graph) for path in (ours, theirs))
    if not automata.are_equal(*graphs):
        raise Mismatch(f"{theirs.name}: the words or their alignment differ")


def run(scratch: Path) -> Iterator[Row]:
    require("lexd")
    for name, grammar in _grammars(scratch):
        mine, theirs = grammar.with_suffix(".ours.att"), grammar.with_suffix(".att")
        ours, peer = builds.ours(grammar, output=mine, runs=3), measure(["lexd", grammar, theirs])
        _require_same_pair_strings(mine, theirs)
        yield faster(name, ours, "lexd", peer, 10 if peer.cpu > _SECONDS_FOR_TARGET else None)
