"""What the workbench and the language server take from other packages."""

import hashlib
import importlib.metadata
import sys
import tomllib
from pathlib import Path

import pytest
from click.testing import CliRunner

from fstmorph.cli.commands import lsp, serve

PROJECT = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text())["project"]
#: Of the folder min/vs in Microsoft's own npm package, monaco-editor 0.55.1. A new pin needs a new digest from there.
MONACO_DIGEST = "7add8780c25b48653663f15784e0cf17504271d38e9d7e0de50f3bb3c5966584"


def test_the_editor_is_microsofts_build_unchanged():
    folder = Path(importlib.metadata.distribution("rocher").locate_file("rocher/vs"))
    names = {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}
    digest = hashlib.sha256()
    for name in sorted(names - {"LICENSE", "ThirdPartyNotices.txt"}):
        digest.update(name.encode() + hashlib.sha256((folder / name).read_bytes()).digest())
    assert digest.hexdigest() == MONACO_DIGEST


@pytest.mark.parametrize(
    ("command", "extra", "module"),
    [
        (serve, "workbench", "rocher"),
        (serve, "workbench", "uvicorn"),
        (lsp, "lsp", "pygls"),
        (lsp, "lsp", "pygls.lsp.server"),
    ],
)
def test_a_missing_extra_is_named_with_all_that_it_needs(monkeypatch, command, extra, module):
    monkeypatch.setitem(sys.modules, module, None)
    complaint = str(CliRunner().invoke(command.command).exception)
    requirements = " ".join(f"'{each}'" for each in PROJECT["optional-dependencies"][extra])
    assert complaint.endswith(f"needs the extra '{extra}': pip install {requirements}")
