"""The public script grammars."""

import re
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path
from statistics import geometric_mean

from bench import builds, public
from bench.agreement import flookup, require_agreement
from bench.harness import FSTMORPH, Row, Usage, faster
from bench.lookup_race import race, sampled_words

_PATIENCE = 5
_SPARE_MEGABYTES, _MOST_MEGABYTES = 50, 1000


def run(scratch: Path) -> Iterator[Row]:
    ratios = []
    for script in public.scripts(scratch):
        name, mine, foma = script.parent.name, script.with_name("ours.fst"), script.with_name("peer.foma")
        ours, peer = builds.ours(script, output=mine), builds.foma(script, foma)
        mine = _as_foma_reads_it(script)
        require_agreement(mine, foma, flookup(foma))
        ratios.append(peer.cpu / ours.cpu)
        row = faster(name, ours, "foma", peer, 5 if name == public.YUPIK else 2)
        room = min(peer.megabytes + _SPARE_MEGABYTES, _MOST_MEGABYTES)
        yield row._replace(target=f"{row.target}, {room:.0f} MB", met=row.met and ours.megabytes <= room)
        yield _beside_hfst(script, ours)
        yield race(name, mine, sampled_words(mine), foma=foma)
    if ratios:
        yield Row("geometric mean", f"{geometric_mean(ratios):.1f}× foma", "4×", geometric_mean(ratios) >= 4)


def _as_foma_reads_it(script: Path) -> Path:
    """The grammar is timed as it is, and compared with three things spelt as foma takes them.

    foma inserts just one X for `[..] -> X+`, where HFST and we insert any number. It ends a word at an
    undefined continuation class, as we do only for a .foma script. It reads `a^{2}` as `a 2`, where we repeat.
    """
    folder = Path(shutil.copytree(script.parent, script.parent.with_suffix(".respelt")))
    for path in (*folder.glob("*.xfst"), folder / script.name):
        path.write_text(re.sub(r"\^(\{\d+\})", r" \1", path.read_text().replace("[..] -> ?+", "[..] -> ?")))
    command = [FSTMORPH, "compile", script.name, "-o", "respelt.fst", "--no-cache"]
    warnings = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True).stderr
    if undefined := re.findall(r"(?m)^(.+?):\d+:\d+: warning: there is no LEXICON (\S+), so this", warnings):
        for file, name in undefined:
            (folder / file).write_text(f"{(folder / file).read_text()}\nLEXICON {name}\n# ;\n")
        subprocess.run(command, cwd=folder, capture_output=True, check=True)
    return folder / "respelt.fst"


def _beside_hfst(script: Path, ours: Usage) -> Row:
    name = script.parent.name
    try:
        peer = builds.hfst_xfst(script, script.with_name("peer.hfst"), timeout=ours.wall * _PATIENCE)
    except subprocess.TimeoutExpired:
        return Row(name, f"over {_PATIENCE}× hfst-xfst, which was stopped there", "2×", True)
    except RuntimeError:
        return Row(name, "hfst-xfst refuses it")
    return faster(name, ours, "hfst-xfst", peer, 2)
