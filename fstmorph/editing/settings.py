"""Reads workbench.toml, which says what a project builds."""

import tomllib
from collections.abc import Callable, Sequence
from fnmatch import fnmatchcase
from typing import Any, NamedTuple

from fstmorph.errors import FstmorphError

SETTINGS = "workbench.toml"
#: Where the templates have theirs.
SETTINGS_OF_LANGUAGES = f"lexicons/*/{SETTINGS}"


class Target(NamedTuple):
    """`imports` gives the dictionaries of each lexc file that must be made first."""

    name: str
    sources: list[str]
    tests: list[str]
    imports: dict[str, list[str]]


def declared_targets(files: Sequence[str], read: Callable[[str], str]) -> dict[str, Target]:
    """The names of the project's `files` start from its folder."""
    found: dict[str, Target] = {}
    for file in files:
        if file == SETTINGS or fnmatchcase(file, SETTINGS_OF_LANGUAGES):
            try:
                tables = tomllib.loads(read(file))
            except (tomllib.TOMLDecodeError, RecursionError) as error:
                raise FstmorphError(f"{file}: {error}") from None
            found |= {name: _declared(name, table, files, file) for name, table in tables.items()}
    return found


def _declared(name: str, table: Any, files: Sequence[str], settings: str) -> Target:
    def matching(patterns: Any) -> list[str]:
        if not isinstance(patterns, list) or not all(isinstance(pattern, str) for pattern in patterns):
            raise FstmorphError(f"{settings}: expected lists of file names in [{name}], and its sources among them")
        return [each for pattern in patterns for each in [f for f in files if fnmatchcase(f, pattern)] or [pattern]]

    if not isinstance(table, dict) or not isinstance(imports := table.get("imports", {}), dict):
        raise FstmorphError(f"{settings}: expected [{name}] and its imports to be tables")
    made = {lexc: matching(dictionaries) for lexc, dictionaries in imports.items()}
    return Target(name, matching(table.get("sources")), matching(table.get("tests", [])), made)
