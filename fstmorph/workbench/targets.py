"""What a project builds: as its workbench.toml files say, or else as its sources suggest."""

from pathlib import PurePosixPath

from fstmorph.editing.notations import BY_ENDING, TAGGING
from fstmorph.editing.settings import Target, declared_targets
from fstmorph.endings import RULE_ENDINGS, SCRIPT_ENDINGS
from fstmorph.workbench.project import Project

_TESTS = (".yaml", ".yml", ".tsv")
SOURCE_ENDINGS = tuple(ending for ending, notation in BY_ENDING.items() if notation is not TAGGING)


def output_of(target: str) -> str:
    return f"build/{target}.fst"


def targets(project: Project) -> dict[str, Target]:
    files = project.files()
    return declared_targets(files, lambda file: project.read(file).text) or _guessed(project, files)


def _guessed(project: Project, files: list[str]) -> dict[str, Target]:
    """Each source that no script names; but such lexicons and two-level rules go together."""
    free = _named_by_no_script(project, _ending_in(SOURCE_ENDINGS, files))
    groups = [[file] for file in free]
    if lexicons := _ending_in((".lexc",), free):
        together = lexicons + _ending_in(RULE_ENDINGS, free)
        groups = [together, *([file] for file in free if file not in together)]
    tests = _ending_in(_TESTS, files)
    found: dict[str, Target] = {}
    for sources in groups:
        path = PurePosixPath(sources[0])
        name = "-".join(path.parts) if path.stem in found else path.stem
        found[name] = Target(name, sources, tests, imports={}, tagging=[])
    return found


def _ending_in(endings: tuple[str, ...], files: list[str]) -> list[str]:
    return [file for file in files if file.lower().endswith(endings)]


def _named_by_no_script(project: Project, sources: list[str]) -> list[str]:
    # Without its zero bytes, a name in UTF-16 is found too.
    scripts = {
        file: project.path(file).read_bytes().replace(b"\0", b"") for file in _ending_in(SCRIPT_ENDINGS, sources)
    }

    def is_named(file: str) -> bool:
        name = PurePosixPath(file).name.encode()
        return any(name in text for script, text in scripts.items() if script != file)

    return [file for file in sources if not is_named(file)]
