"""Copies one of our grammars into a project of the user's own."""

import shutil
import sys
from pathlib import Path

from fstmorph.errors import FstmorphError
from fstmorph.shipped import shipped_grammars

TEMPLATES = ("minimal", "malay", "arabic", "akkadian")
_MAKEFILE = """\
# `make` builds build/{name}.fst, and `make test` runs the tests.
FSTMORPH ?= {command}

.PHONY: all test clean
.DELETE_ON_ERROR:

all: {name}

test: test-{name}

clean:
\trm -rf build

include lexicons/{name}/build.mk
"""


def create_project(folder: Path, template: str) -> None:
    if template not in TEMPLATES:
        raise FstmorphError(f"there is no template {template}; expected one of {', '.join(TEMPLATES)}")
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise FstmorphError(f"{folder} exists already, and is not an empty folder")
    for part in ("lexicons", "rules"):
        source = shipped_grammars() / part / template
        if source.is_dir():
            shutil.copytree(source, folder / part / template, copy_function=shutil.copyfile)
    command = "fstmorph"
    # The one that is running may not be on the PATH.
    own = Path(sys.executable).with_name(command)
    suits_make = set(str(own)).isdisjoint(" $#(),")
    if own.is_file() and suits_make:
        command = f"$(firstword $(wildcard {own}) {command})"
    (folder / "Makefile").write_text(_MAKEFILE.format(name=template, command=command))
    (folder / ".gitignore").write_text("/build/\n")
