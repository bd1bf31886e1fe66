"""The served folder: a project, a folder of projects, or both."""

import io
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from fstmorph.building.cache import digest
from fstmorph.building.templates import create_project
from fstmorph.editing.settings import SETTINGS
from fstmorph.workbench.project import MOST_FILES, Project, inside, is_hidden
from fstmorph.workbench.refusal import Refusal
from fstmorph.workbench.targets import SOURCE_ENDINGS

#: The name of the served folder as a project.
ITSELF = "."
_MOST_UNPACKED_BYTES = 200_000_000
_PARTS_OF_A_PROJECT = ("lexicons", "rules", "src")


class Workspace:
    def __init__(self, folder: Path) -> None:
        self._folder = folder.resolve()
        #: Tells apart, in the browser's storage, folders that are served at one address on different days.
        self.key = digest(str(self._folder))[:16]

    def _is_project(self) -> bool:
        return any(
            path.suffix.lower() in SOURCE_ENDINGS or path.name in (SETTINGS, *_PARTS_OF_A_PROJECT)
            for path in self._folder.iterdir()
        )

    def names(self) -> list[str]:
        """Within a project, a folder counts as another only if it has its own settings."""
        visible = (path for path in self._folder.iterdir() if not path.name.startswith("."))
        folders = sorted(path for path in visible if path.is_dir() and not path.is_symlink())
        if not self._is_project():
            return [path.name for path in folders]
        return [ITSELF, *(path.name for path in folders if (path / SETTINGS).is_file())]

    def project(self, name: str) -> Project:
        if name != ITSELF and name not in self.names():
            raise Refusal(404, f"there is no project {name}")
        return Project(self._folder / name)

    @contextmanager
    def _making(self, name: str) -> Iterator[Path]:
        """A folder to fill, which becomes the project only when it is whole."""
        path = inside(self._folder, name)
        if "/" in name or name in (*_PARTS_OF_A_PROJECT, "build") or path.suffix.lower() in SOURCE_ENDINGS:
            raise Refusal(400, f"{name} cannot be a project's name")
        if path.exists() or path.is_symlink():
            raise Refusal(409, f"{name} exists already")
        with tempfile.TemporaryDirectory(prefix=".new-", dir=self._folder) as scratch:
            draft = Path(scratch, name)
            draft.mkdir()
            yield draft
            if self._is_project():
                (draft / SETTINGS).touch()
            draft.rename(path)

    def create(self, name: str, template: str) -> None:
        with self._making(name) as folder:
            create_project(folder, template)

    def duplicate(self, name: str, original: Project) -> None:
        files = original.files()
        with self._making(name) as folder:
            for file in files:
                (folder / file).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(original.path(file), folder / file)

    def unpack(self, name: str, data: bytes) -> None:
        """Hidden files are passed over, and a link in the archive becomes a plain file."""
        try:
            with zipfile.ZipFile(io.BytesIO(data)) as archive, self._making(name) as folder:
                for file, entry in _entries(archive).items():
                    path = inside(folder, file)
                    path.parent.mkdir(parents=True, exist_ok=True)
                    with archive.open(entry) as packed, path.open("wb") as unpacked:
                        shutil.copyfileobj(packed, unpacked)
        except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, NotImplementedError, ValueError) as error:
            raise Refusal(400, f"this is not a zip file that can be read: {error}") from None

    def delete(self, name: str) -> None:
        if name == ITSELF:
            raise Refusal(400, "the folder that is being served cannot be deleted")
        shutil.rmtree(self.project(name).folder)


def _entries(archive: zipfile.ZipFile) -> dict[str, zipfile.ZipInfo]:
    """By their names, less the one folder that may hold them all."""
    entries = [entry for entry in archive.infolist() if not entry.is_dir()]
    if len(entries) > MOST_FILES or sum(entry.file_size for entry in entries) > _MOST_UNPACKED_BYTES:
        raise Refusal(413, f"a project may have {MOST_FILES:,} files and {_MOST_UNPACKED_BYTES // 10**6} MB")
    found = {}
    for entry in entries:
        parts = [part for part in entry.filename.split("/") if part != "."]
        if ".." in parts or "" in parts:
            raise Refusal(400, f"the entry {entry.filename} leads outside the project's folder")
        if not is_hidden(parts) and "__MACOSX" not in parts:
            found["/".join(parts)] = entry
    top, _, _ = next(iter(found), "").partition("/")
    if top not in _PARTS_OF_A_PROJECT and all(name.startswith(f"{top}/") for name in found):
        return {name.removeprefix(f"{top}/"): entry for name, entry in found.items()}
    return found


def pack(project: Project) -> bytes:
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for name in project.files():
            archive.write(project.path(name), f"{project.folder.name}/{name}")
    return data.getvalue()
