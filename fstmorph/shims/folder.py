"""Writes the stand-ins into a folder, and tells them from the real tools."""

import os
import shlex
import sys
from pathlib import Path

from fstmorph.errors import FstmorphError
from fstmorph.formats.atomic import write_atomically
from fstmorph.shims.table import TOOLS

_MARK = "# A stand-in written by 'fstmorph shims'."
_LONGEST_FIRST_LINE = 120


def write_stand_ins(folder: Path) -> list[str]:
    """Gives their names. If any is taken by another file, none is written."""
    names = sorted(TOOLS)
    taken = [name for name in names if os.path.lexists(folder / name) and not is_stand_in(folder / name)]
    if taken:
        raise FstmorphError(
            f"{folder} has files that are not stand-ins ({', '.join(taken)}); choose a folder of its own"
        )
    for name in names:
        write_atomically(folder / name, os.fsencode(_script(name)))
        (folder / name).chmod(0o755)
    return names


def _script(name: str) -> str:
    python = sys.executable
    start = f"#!{python}"
    if len(os.fsencode(start)) > _LONGEST_FIRST_LINE or " " in python:
        # The kernel would cut such a line. The second line is a command to the shell, and a string to Python.
        start = f"#!/bin/sh\n'''exec' {shlex.quote(python)} \"$0\" \"$@\" # '''"
    return f"{start}\n{_MARK}\nfrom fstmorph.shims.main import main\n\nmain({name!r})\n"


def is_stand_in(path: Path) -> bool:
    if path.is_symlink() or not path.is_file():
        return False
    with path.open("rb") as file:
        return _MARK.encode() in file.read(8192).split(b"\n")[:3]


def real_tool(name: str) -> Path | None:
    paths = (Path(folder, name) for folder in os.get_exec_path())
    runnable = (path for path in paths if path.is_file() and os.access(path, os.R_OK | os.X_OK))
    return next((path for path in runnable if not is_stand_in(path.resolve())), None)
