"""Finds the grammars that a file is a part of.

They are the targets of the project's workbench.toml, and then each script that no other reads. Lexicons that none of
those names are read end to end with the nearest that says where words start. Any other file stands alone.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import chain
from pathlib import Path

from fstmorph.editing.document import Document
from fstmorph.editing.files import Files, resolved
from fstmorph.editing.grammar import Grammar
from fstmorph.editing.notations import BY_ENDING, SCRIPT
from fstmorph.editing.settings import SETTINGS, SETTINGS_OF_LANGUAGES, Target, declared_targets
from fstmorph.errors import FstmorphError


def project_of(path: Path, files: Files, roots: Sequence[Path]) -> "Project":
    """`roots` are the folders that the editor has opened."""
    if files.confined_to:
        return Project(files, files.confined_to)
    with_settings = filter(_has_settings, path.parents)
    opened = (folder for folder in path.parents if folder in roots)
    if folder := next(chain(with_settings, opened), None):
        return Project(files, folder)
    return Project(files, path.parent, with_subfolders=False)


def _has_settings(folder: Path) -> bool:
    with suppress(OSError, ValueError):
        has_its_own = (folder / SETTINGS).is_file() and folder.parent.name != "lexicons"
        return has_its_own or any(folder.glob(SETTINGS_OF_LANGUAGES))
    return False


class Project:
    def __init__(self, files: Files, folder: Path, with_subfolders: bool = True) -> None:
        self.files, self.folder, self._with_subfolders = files, folder, with_subfolders

    def with_files(self, files: Files) -> "Project":
        return Project(files, self.folder, self._with_subfolders)

    @cached_property
    def _listing(self) -> list[Path]:
        return self.files.listing(self.folder, self._with_subfolders)

    @cached_property
    def _sources(self) -> list[Path]:
        on_disk = (resolved(path) for path in self._listing if path.suffix.lower() in BY_ENDING)
        unsaved = (path for path in self.files.unsaved if path.parent == self.folder or self._holds(path))
        return sorted(path for path in {*on_disk, *unsaved} if self.files.ending(path))

    def _holds(self, path: Path) -> bool:
        return self._with_subfolders and path.is_relative_to(self.folder)

    def _targets(self) -> list[Target]:
        if not any(path.name == SETTINGS for path in self._listing):
            return []
        names = [path.relative_to(self.folder).as_posix() for path in self._listing]
        try:
            return list(declared_targets(names, lambda name: self.files.text(self._path(name)) or "").values())
        except FstmorphError:
            return []  # as while the settings are being typed

    def _path(self, name: str) -> Path:
        return resolved(self.folder / name)

    def _paths(self, names: list[str]) -> list[Path]:
        return [self._path(name) for name in names]

    @cached_property
    def _named(self) -> list[Grammar]:
        """The grammars that the settings or a script put together."""
        targets = self._targets()
        imports = {self._path(lexc): names for target in targets for lexc, names in target.imports.items()}
        grammars = [
            Grammar(self.files, self.folder, self._paths(each.sources), imports, self._paths(each.tagging))
            for each in targets
        ]
        scripts = [path for path in self._sources if BY_ENDING[self.files.ending(path) or ""].name == SCRIPT.name]
        others = [Grammar(self.files, self.folder, [path], imports) for path in scripts]
        # A script that reads another has more files than that one, and so comes before it.
        for other in sorted(others, key=lambda grammar: -len(grammar.documents)):
            if not any(other.sources[0] in grammar.documents for grammar in grammars):
                grammars.append(other)
        return grammars

    def grammars_of(self, path: Path) -> list[Grammar]:
        """The likeliest first. There are none if the file is in no notation of ours."""
        if found := [grammar for grammar in self._named if path in grammar.documents]:
            return found
        document = self.files.document(path)
        return [Grammar(self.files, self.folder, self._read_with(document), {})] if document else []

    def _read_with(self, document: Document) -> list[Path]:
        root = document.notation.root
        if root is None:
            return [document.path]
        loose = list(self._loose(document.ending))
        rooted = [other for other in loose if root.search(other.text)] if len(loose) > 1 else []
        its_root = _root_of(document, rooted)
        if its_root is None or document not in loose:
            return [document.path]
        group = [other for other in loose if _root_of(other, rooted) is its_root]
        group.sort(key=lambda other: ("Multichar_Symbols" not in other.text, other is not its_root))
        return [other.path for other in group]

    def _loose(self, ending: str) -> Iterator[Document]:
        for path in self._sources:
            is_loose = self.files.ending(path) == ending and not any(path in each.documents for each in self._named)
            document = self.files.document(path) if is_loose else None
            if document:
                yield document


def _root_of(lexicon: Document, rooted: Sequence[Document]) -> Document | None:
    """The project's only one, or else the only one of the nearest folder above that has any."""
    if lexicon in rooted:
        return lexicon
    if len(rooted) == 1:
        return rooted[0]
    for folder in lexicon.path.parents:
        if here := [other for other in rooted if other.path.parent == folder]:
            return here[0] if len(here) == 1 else None
    return None
