"""Finds the data files of the packages that `fstmorph[arabic]` installs. None of their code is run."""

from importlib.util import find_spec
from pathlib import Path

from fstmorph.errors import FstmorphError


def data_file(package: str, name: str) -> Path:
    spec = find_spec(package)
    path = Path(spec.origin).parent / name if spec and spec.origin else None
    if not path or not path.is_file():
        raise FstmorphError(f"the word list {package} is not installed; it comes with the extra fstmorph[arabic]")
    return path
