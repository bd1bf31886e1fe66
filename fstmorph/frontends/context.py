"""What a compiler needs from the world: files, a place for output and warnings, and a way to run a step."""

import os
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from fstmorph import decoding
from fstmorph.algebra.network import Network
from fstmorph.algebra.postponed import Postponed, settled
from fstmorph.errors import FstmorphError, FstmorphWarning
from fstmorph.formats import compression
from fstmorph.formats.output import source_at, spare_sources, write_output
from fstmorph.formats.stored import DamagedFile
from fstmorph.limits import Limits
from fstmorph.source import Diagnostic, Source, Span, located

if TYPE_CHECKING:
    from fstmorph.frontends.lexc.syntax import Lexicon

_DEEPEST_INCLUSION = 100
#: Characters. A build that prints more is run again each time, and its output is not kept.
_MOST_REPLAYED = 1_000_000
#: Each step that waits for another takes some of Python's stack when their time comes.
_DEEPEST_POSTPONEMENT = 30


def is_silenced(span: Span | None) -> bool:
    """A comment can silence the warnings about its line."""
    return span is not None and "no-warning" in span.source.line_span(span.line).text


def _warn_in_python(diagnostic: Diagnostic) -> None:
    warnings.warn(str(diagnostic), FstmorphWarning, stacklevel=2)


def _expanded(name: str) -> Path:
    return Path.home() / name[2:] if name.startswith("~/") else Path(name)


def _tidied(path: Path) -> Path:
    """Without `folder/..`, unless a symbolic link makes that a different place."""
    tidy = Path(os.path.normpath(path))
    return tidy if ".." in path.parts and "\0" not in str(path) and tidy.resolve() == path.resolve() else path


def _print(text: str) -> None:
    sys.stdout.write(text)


@dataclass(frozen=True)
class Options:
    """The user's choices for one build. With `confined_to`, no file outside that folder is touched.

    `notation` is an ending, such as `.twolc`, for the sources whose own tells nothing. The three after it are lexd's.
    """

    encoding: str | None = None
    keep_decomposed: bool = False
    allow_shell: bool = False
    resolve_conflicts: bool = False
    machine: str | None = None
    confined_to: Path | None = None
    limits: Limits = field(default_factory=Limits)
    notation: str | None = None
    align: bool = False
    compress: bool = False
    combine_marks: bool = True


class Step(NamedTuple):
    """A unit of work that is timed, shown as progress and cached: a definition, a lexicon, a rule.

    Its result must depend only on the text of `spans`, on `inputs`, and on files that it reads
    through the context. `origin` tells how it is made, which is so known even if it comes from the cache.
    A step that is done quickly is not stored, unless it `is_always_stored`.
    """

    kind: str
    name: str
    spans: Sequence[Span]
    inputs: Sequence[str | Network] = ()
    origin: "Origin | None" = None
    is_always_stored: bool = False


class Origin(NamedTuple):
    """How a network was made, for tracing a word through it.

    `detail` is a definition's name, a lexicon's tree, the rules, whether flags pass a composition, or a
    command's operation.
    """

    kind: str
    span: Span | None
    parts: Sequence[Network] = ()
    detail: object = None


class Context:
    """Runs each step when it is needed, and remembers nothing. The build layer refines `run` and `note`."""

    #: Whether to evaluate even the definitions that nothing uses, for one who wants to look at them.
    evaluates_all = False

    def __init__(
        self,
        options: Options | None = None,
        on_warning: Callable[[Diagnostic], None] = _warn_in_python,
        on_output: Callable[[str], None] = _print,
    ) -> None:
        self.options = options or Options()
        self.recomposer = decoding.Recomposer(enabled=not self.options.keep_decomposed)
        self._on_warning, self._on_output = on_warning, on_output
        self._including: list[Path] = []
        self._printed_size = 0
        #: The files that were read and are not of this build's own making, and those of them that are text.
        self.inputs: set[Path] = set()
        self._texts: set[Path] = set()
        self._written: set[Path] = set()
        #: Gives the tree of each lexicon so far, in which a later warning may point at an entry.
        self.lexicons: list[Callable[[], Lexicon]] = []

    def run(self, step: Step, build: Callable[[], Network]) -> Network:
        if not step.spans:
            return build()
        with located(step.spans[0]):
            return build()

    def postpone(self, step: Step, build: Callable[[], Network], is_language: bool = False) -> Network:
        """For a step that is known to have no fault. It runs when its network is first asked about."""
        depths = (each.depth for each in step.inputs if isinstance(each, Postponed))
        postponed = Postponed(self._work_of(step, build), is_language, 1 + max(depths, default=0))
        if self.evaluates_all or postponed.depth > _DEEPEST_POSTPONEMENT:
            return settled(postponed)
        return postponed

    def _work_of(self, step: Step, build: Callable[[], Network]) -> Callable[[bool], Network]:
        """A composition that is first wanted in parts, and later whole, is a step both times."""
        evaluate = cache(build)

        def work(whole: bool) -> Network:
            return self.run(step, lambda: evaluate().whole() if whole else evaluate())

        return work

    def note(self, network: Network, origin: Origin) -> Network:
        """Tells how a network came about. Use the network that is returned."""
        return network

    def note_effect(self) -> None:
        """Tells that the build does something beyond giving a network, and so cannot be skipped."""

    def warn(self, message: str, span: Span | None = None, kind: str = "") -> None:
        if not is_silenced(span):
            self._on_warning(Diagnostic("warning", message, span, kind))

    def print(self, text: str) -> None:
        self._printed_size += len(text)
        if self._printed_size > _MOST_REPLAYED:
            self.note_effect()
        self._on_output(text)

    def find(self, name: str, beside: Source) -> Path:
        """A file named in a source is sought beside it, then in the working folder."""
        if path := self.can_find(name, beside):
            return path
        places = f"beside {beside.name} or " if beside.path else ""
        raise FstmorphError(f"there is no file '{name}' {places}in the working folder")

    def can_find(self, name: str, beside: Source) -> Path | None:
        folders = [beside.path.parent] if beside.path else []
        paths = (_tidied(folder / _expanded(name)) for folder in (*folders, self._working_folder))
        return next(filter(self.exists, paths), None)

    @property
    def _working_folder(self) -> Path:
        return self.options.confined_to or Path()

    def exists(self, path: Path) -> bool:
        try:
            return self._is_allowed(path) and path.exists()
        except (OSError, ValueError):
            return False

    def read_bytes(self, path: Path) -> bytes:
        data = decoding.read_bytes(self._allowed(path))
        if not any(source_at(written, [path]) for written in self._written):
            self.inputs.add(path)
        return data

    def read_source(self, path: Path) -> Source:
        try:
            data = compression.decompress(self.read_bytes(path))
        except DamagedFile as error:
            raise FstmorphError(f"{path}: cannot read it: {error}") from None
        if path in self.inputs:
            self._texts.add(path)
        return Source(self.recomposer(decoding.decode(data, str(path), self.options.encoding)), str(path), path)

    def protect(self, sources: Iterable[Path]) -> None:
        """Keeps a script from writing over sources whose turn to be read has not come."""
        self._texts.update(sources)

    def write_file(self, name: str, data: bytes | Iterable[bytes]) -> None:
        """No file that this build has read is written over."""
        path = self._output_path(name)
        spare_sources(path, self._texts | self.inputs)
        self.note_effect()
        write_output(path, [data] if isinstance(data, bytes) else data)
        self._written.add(path)

    def save_networks(self, name: str, chunks: Iterable[bytes]) -> None:
        """As `write_file`, but they may take the place of networks that were loaded from there."""
        path = self._output_path(name)
        self.inputs -= {read for read in self.inputs - self._texts if source_at(path, [read])}
        self.write_file(name, chunks)

    def _output_path(self, name: str) -> Path:
        return self._allowed(self._working_folder / _expanded(name))

    @contextmanager
    def including(self, path: Path | None) -> Iterator[None]:
        """Guards against a file that includes itself."""
        if path is None:
            yield
            return
        real = path.resolve()
        if real in self._including:
            circle = [*self._including[self._including.index(real) :], real]
            raise FstmorphError(f"{path.name} includes itself: {' -> '.join(file.name for file in circle)}")
        if len(self._including) >= _DEEPEST_INCLUSION:
            raise FstmorphError(f"files include one another more than {_DEEPEST_INCLUSION} deep")
        self._including.append(real)
        try:
            yield
        finally:
            self._including.pop()

    def _is_allowed(self, path: Path) -> bool:
        folder = self.options.confined_to
        return folder is None or path.resolve().is_relative_to(folder.resolve())

    def _allowed(self, path: Path) -> Path:
        if "\0" in str(path):
            raise FstmorphError("a file name cannot hold a null character")
        if not self._is_allowed(path):
            raise FstmorphError(f"{path} is outside the project's folder")
        return path
