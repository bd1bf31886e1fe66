"""Lookup in a real network, beside the faster of flookup and hfst-optimized-lookup."""

import random
import subprocess
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from bench.agreement import optimized, sample
from bench.harness import FSTMORPH, Row, faster, measure, require
from bench.opening import best_warm
from fstmorph.formats.files import read_network
from fstmorph.lookup.direction import Direction

_WORDS = 300_000
_PATIENCE = 20


def sampled_words(network: Path, count: int = _WORDS) -> list[str]:
    """Distinct words by random walks, less those with endless results, on which the peers may never stop."""
    stored = read_network(network)
    words = sample(stored, True, count, random.Random(1))
    answers = Direction(stored, True).walker.lookup_all([word.encode() for word in words])
    return [word for word, results in zip(words, answers, strict=True) if results is not None]


def race(name: str, network: Path, words: Iterable[str], foma: Path | None = None, hfst: Path | None = None) -> Row:
    """A peer that has not built the grammar itself gets our network, converted."""
    require("flookup", "hfst-optimized-lookup")
    text = network.with_suffix(".words")
    text.write_text("".join(f"{word}\n" for word in words))
    files = {"foma": foma, "hfst": hfst}
    for kind in ("foma", "hfst"):
        if not files[kind]:
            files[kind] = converted = network.with_suffix(f".converted.{kind}")
            measure([FSTMORPH, "convert", network, "-o", converted, "--to", kind])
    ours, peers = best_warm(3, [FSTMORPH, "analyze", network], text), {}
    for peer, file in (
        ("flookup", files["foma"]),
        ("hfst-optimized-lookup", optimized(Path(files["hfst"] or ""), True)),
    ):
        with suppress(subprocess.TimeoutExpired):
            peers[peer] = measure([peer, file or ""], stdin=text, timeout=ours.wall * _PATIENCE)
    work = f"lookup of {text.read_bytes().count(10):,} words, {name}"
    if not peers:
        return Row(work, f"over {_PATIENCE}× either peer ({ours})", "2×", True)
    best = min(peers, key=lambda peer: peers[peer].cpu)
    return faster(work, ours, best, peers[best], 2)
