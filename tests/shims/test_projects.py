"""Two small projects, each in one community's manner, built by make with the real tools and with the stand-ins."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from fstmorph.shims.folder import write_stand_ins
from tests.support import needs, peer

pytestmark = needs("make", "hfst-lexc", "lexd", "lt-comp")


def built_both_ways(project, tmp_path):
    write_stand_ins(tmp_path / "bin")
    folders = []
    for name, start in (("ours", [str(tmp_path / "bin")]), ("real", [])):
        folders.append(shutil.copytree(Path(__file__).parent / "projects" / project, tmp_path / name))
        environment = os.environ | {"PATH": os.pathsep.join([*start, *os.get_exec_path()])}
        done = subprocess.run(["make"], cwd=folders[-1], env=environment, capture_output=True, text=True, timeout=120)
        assert done.returncode == 0, done.stderr
    return folders


@pytest.mark.parametrize(
    ("project", "analyser", "generator", "surface", "analysis"),
    [
        ("apertium", "toy.automorf.hfst", "toy.autogen.hfst", "kötlerde", "köt<n><pl><loc>"),
        ("giellalt", "analyser.hfstol", "generator.hfstol", "galit", "gallit+N+Pl"),
    ],
)
def test_the_products_have_the_same_readings(tmp_path, project, analyser, generator, surface, analysis):
    ours, real = built_both_ways(project, tmp_path)
    assert (ours / analyser).read_bytes() != (real / analyser).read_bytes()
    for product, word, result in ((analyser, surface, analysis), (generator, analysis, surface)):
        listings = [
            set(peer("hfst-fst2strings", "-w", "-X", "obey-flags", each / product).splitlines())
            for each in (ours, real)
        ]
        assert listings[0] == listings[1]
        assert peer("hfst-lookup", "-q", ours / product, stdin=f"{word}\n").split()[:2] == [word, result]
    if project == "apertium":
        text = "kotte taallar satta kelde nothing.\n"
        readings = [peer("lt-proc", each / "toy.automorf.bin", stdin=text) for each in (ours, real)]
        assert readings[0] == readings[1]
        assert "^satta/sat<v><past>$" in readings[0]
