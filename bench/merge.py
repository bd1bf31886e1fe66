"""Stems by compile-replace and merge. hfst-xfst gets a sample, since all would take it a quarter of an hour."""

from collections.abc import Iterator
from pathlib import Path

from bench import builds, generated
from bench.agreement import hfst_lookup, require_agreement
from bench.harness import Row

_STEMS, _SAMPLE = 90_000, 900


def run(scratch: Path) -> Iterator[Row]:
    mine, hfst = scratch / "ours.fst", scratch / "peer.hfst"
    sample = generated.merge_script(scratch, _SAMPLE)
    peer = builds.hfst_xfst(sample, hfst)
    builds.ours(sample, output=mine)
    require_agreement(mine, hfst, hfst_lookup(hfst))
    ours = builds.ours(generated.merge_script(scratch, _STEMS), output=mine, runs=3)
    ratio = (peer.cpu / _SAMPLE) / (ours.cpu / _STEMS)
    measured = f"{ratio:.0f}× hfst-xfst's rate ({ours}, against {peer.cpu / _SAMPLE * 1000:.1f} ms a stem)"
    yield Row("90,000 stems by merge", measured, "300×, 1,500 MB", ratio >= 300 and ours.megabytes < 1500)
