"""What a project builds: as its workbench.toml files say, or else as its sources suggest."""

import tomllib
from fnmatch import fnmatchcase
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from fstmorph.errors import FstmorphError
from fstmorph.workbench.project import Project

SETTINGS = "workbench.toml"
_SCRIPTS, _RULES = (".xfst", ".foma", ".xfscript"), (".twol", ".twolc")
SOURCE_ENDINGS = (*_SCRIPTS, *_RULES, ".lexc", ".lexd", ".regex", ".kar", ".tiers")


class Target(NamedTuple):
    """`imports` gives the dictionaries of each lexc file that must be made first."""

    name: str
    sources: list[str]
    tests: list[str]
    imports: dict[str, list[str]]


def output_of(target: str) -> str:
    return f"build/{target}.fst"


def targets(project: Project) -> dict[str, Target]:
    files, found = project.files(), dict[str, Target]()
    for file in files:
        if file == SETTINGS or fnmatchcase(file, f"lexicons/*/{SETTINGS}"):
            try:
                tables = tomllib.loads(project.read(file).text)
            except (tomllib.TOMLDecodeError, RecursionError) as error:
                raise FstmorphError(f"{file}: {error}") from None
            found |= {name: _declared(name, table, files, file) for name, table in tables.items()}
    return found or _guessed(project, files)


def _declared(name: str, table: Any, files: list[str], settings: str) -> Target:
    def matching(patterns: Any) -> list[str]:
        if not isinstance(patterns, list) or not all(isinstance(pattern, str) for pattern in patterns):
            raise FstmorphError(f"{settings}: expected lists of file names in [{name}], and its sources among them")
        return [each for pattern in patterns for each in [f for f in files if fnmatchcase(f, pattern)] or [pattern]]

    if not isinstance(table, dict) or not isinstance(imports := table.get("imports", {}), dict):
        raise FstmorphError(f"{settings}: expected [{name}] and its imports to be tables")
    made = {lexc: matching(dictionaries) for lexc, dictionaries in imports.items()}
    return Target(name, matching(table.get("sources")), matching(table.get("tests", [])), made)


def _guessed(project: Project, files: list[str]) -> dict[str, Target]:
    """Each source that no script names; but such lexicons and two-level rules go together."""

    def ending(*endings: str) -> list[str]:
        return [file for file in files if file.lower().endswith(endings)]

    scripts = {file: project.path(file).read_bytes().replace(b"\0", b"") for file in ending(*_SCRIPTS)}
    free = [
        file
        for file in ending(*SOURCE_ENDINGS)
        if not any(PurePosixPath(file).name.encode() in text for script, text in scripts.items() if script != file)
    ]
    lexicons, rules = ([file for file in ending(*kind) if file in free] for kind in ((".lexc",), _RULES))
    together = lexicons + rules if lexicons else []
    found: dict[str, Target] = {}
    for sources in [together] * bool(together) + [[file] for file in free if file not in together]:
        path = PurePosixPath(sources[0])
        name = path.stem if path.stem not in found else "-".join(path.parts)
        found[name] = Target(name, sources, ending(".yaml", ".yml", ".tsv"), {})
    return found
