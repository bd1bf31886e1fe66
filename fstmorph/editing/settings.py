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
    name: str
    sources: list[str]
    tests: list[str]
    #: The dictionaries of each lexc file that must be made first.
    imports: dict[str, list[str]]
    #: The files of tagging rules that the network is to carry.
    tagging: list[str]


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
        names = []
        for pattern in patterns:
            # A name that no file has is kept, for the build to complain of.
            names += [file for file in files if fnmatchcase(file, pattern)] or [pattern]
        return names

    if not isinstance(table, dict) or not isinstance(table.get("imports", {}), dict):
        raise FstmorphError(f"{settings}: expected [{name}] and its imports to be tables")
    sources = matching(table.get("sources"))
    if not sources:
        raise FstmorphError(f"{settings}: [{name}] has no sources")
    imports = {lexc: matching(dictionaries) for lexc, dictionaries in table.get("imports", {}).items()}
    return Target(name, sources, matching(table.get("tests", [])), imports, matching(table.get("tagging", [])))
