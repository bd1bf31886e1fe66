"""The public script grammars."""

import subprocess
from collections.abc import Iterator
from pathlib import Path
from statistics import geometric_mean

from bench import builds, public
from bench.agreement import flookup, require_agreement
from bench.harness import Row, Usage, faster
from bench.lookup_race import race, sampled_words

_PATIENCE = 5


def run(scratch: Path) -> Iterator[Row]:
    ratios = []
    for script in public.scripts(scratch):
        name, mine, foma = script.parent.name, script.with_name("ours.fst"), script.with_name("peer.foma")
        ours, peer = builds.ours(script, output=mine), builds.foma(script, foma)
        mine = _as_foma_reads_it(script, mine)
        require_agreement(mine, foma, flookup(foma))
        ratios.append(peer.cpu / ours.cpu)
        row, room = faster(name, ours, "foma", peer, 0.5), 2 * peer.megabytes + 100
        yield row._replace(target=f"{row.target}, {room:.0f} MB", met=row.met and ours.megabytes <= room)
        yield _beside_hfst(script, ours)
        yield race(name, mine, sampled_words(mine), foma=foma)
    if ratios:
        yield Row("geometric mean", f"{geometric_mean(ratios):.1f}× foma", "1×", geometric_mean(ratios) >= 1)


def _as_foma_reads_it(script: Path, network: Path) -> Path:
    """foma inserts just one X for `[..] -> X+`, where HFST and we insert any number.

    The script is timed as it is, and compared with that rule spelt as foma takes it.
    """
    if (text := script.read_text().replace("[..] -> ?+", "[..] -> ?")) == script.read_text():
        return network
    (respelt := script.with_name("respelt.xfst")).write_text(text)
    builds.ours(respelt, output=respelt.with_suffix(".fst"))
    return respelt.with_suffix(".fst")


def _beside_hfst(script: Path, ours: Usage) -> Row:
    name = script.parent.name
    try:
        peer = builds.hfst_xfst(script, script.with_name("peer.hfst"), timeout=ours.wall * _PATIENCE)
    except subprocess.TimeoutExpired:
        return Row(name, f"over {_PATIENCE}× hfst-xfst, which was stopped there", "2×", True)
    except RuntimeError:
        return Row(name, "hfst-xfst refuses it")
    return faster(name, ours, "hfst-xfst", peer, 2)
