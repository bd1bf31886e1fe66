"""What a project builds: as its workbench.toml files say, or else as its sources suggest."""

from pathlib import PurePosixPath

from fstmorph.editing.settings import Target, declared_targets
from fstmorph.workbench.project import Project

_SCRIPTS, _RULES = (".xfst", ".foma", ".xfscript"), (".twol", ".twolc")
SOURCE_ENDINGS = (*_SCRIPTS, *_RULES, ".lexc", ".lexd", ".regex", ".kar", ".tiers")


def output_of(target: str) -> str:
    return f"build/{target}.fst"


def targets(project: Project) -> dict[str, Target]:
    files = project.files()
    return declared_targets(files, lambda file: project.read(file).text) or _guessed(project, files)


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
