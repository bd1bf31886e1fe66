"""Compiles a grammar from the editor's text, and leaves no trace: what a script writes stays in memory."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from fstmorph.algebra.network import Network
from fstmorph.building.cache import Cache, Entry, digest
from fstmorph.building.pipeline import compile_network, compile_stored
from fstmorph.building.recomposing import in_its_own_form
from fstmorph.building.tagging import TaggingFiles
from fstmorph.building.tracking import Observer, TrackingContext
from fstmorph.building.watch import stamp
from fstmorph.dictionaries.importing import import_dictionaries
from fstmorph.dictionaries.manifest import Access
from fstmorph.editing.files import resolved
from fstmorph.editing.measuring import measure
from fstmorph.editing.notations import BY_ENDING, KARAMEL, LEXC, SCRIPT, TAGGING, TWOLC
from fstmorph.editing.tasks import Event, Finding, Restarted, Task
from fstmorph.editing.tokens import Kind
from fstmorph.errors import FstmorphError
from fstmorph.frontends.context import Context, Options, Origin, Step
from fstmorph.frontends.lexc import parser as lexc
from fstmorph.frontends.twolc.compiler import compile_twolc
from fstmorph.frontends.xfst.compiler import run_script
from fstmorph.frontends.xfst.interpreter import interpret
from fstmorph.frontends.xfst.session import Quit, Session
from fstmorph.limits import enforcing
from fstmorph.source import Diagnostic, GrammarError, Source, Span
from fstmorph.transducer import Transducer

_MOST_WARNINGS = 500
_BEGINS_WITH_HEADING = re.compile(r"(?:\s+|!.*)*+(?:LEXICON|Multichar_Symbols)\s")
Report = Callable[[Event], None]


class _Done(Exception):
    """The task has what it came for."""


class _InMemory(Context):
    """Reads the editor's text in place of the disk's, and keeps for itself what a script writes."""

    task: Task
    cache: Cache
    kept: dict[Path, bytes | Iterable[bytes]]

    def exists(self, path: Path) -> bool:
        real = resolved(path)
        return real in self.kept or real in self.task.texts or real in self.task.imports or super().exists(path)

    def read_bytes(self, path: Path) -> bytes:
        real = resolved(path)
        if real in self.kept:
            data = self.kept[real]
            if not isinstance(data, bytes):
                data = self.kept[real] = b"".join(data)
            return data
        if real in self.task.texts:
            return self.task.texts[real].encode(errors="replace")
        if real in self.task.imports and not real.is_file():
            return _imported(self.task.imports[real], self)
        return super().read_bytes(path)

    def write_file(self, name: str, data: bytes | Iterable[bytes]) -> None:
        self.kept[resolved(Path(name))] = data


def _imported(dictionaries: list[str], context: _InMemory) -> bytes:
    """A lexicon that a build would make first."""
    paths, cache = list(map(Path, dictionaries)), context.cache
    key = digest("imported", repr([(resolved(path), stamp(path)) for path in paths]))
    if entry := cache.get(key):
        return entry.payload

    def admit(path: Path) -> Path:
        if context.task.confined_to and not resolved(path).is_relative_to(context.task.confined_to):
            raise FstmorphError(f"{path} is outside the project's folder")
        return path

    def compile_grammar(path: Path) -> Transducer:
        whole_build = context.task._replace(definition=None, ends_at_lexicon=False)
        return Transducer(compile_stored([path], _Trial(whole_build, context.options, cache)))

    data = import_dictionaries(paths, None, Access(compile_grammar, None, admit)).lexc.encode()
    cache.put(key, Entry({}, data))
    return data


class _Reporter(Observer):
    def __init__(self, report: Report) -> None:
        self._report, self._warnings = report, 0

    def warned(self, warning: Diagnostic) -> None:
        self._warnings += 1
        if self._warnings <= _MOST_WARNINGS:
            self._report(_finding(warning))


class _Trial(TrackingContext, _InMemory):
    """The tracking comes first, so that it knows which steps have read a file."""

    def __init__(self, task: Task, options: Options, cache: Cache, report: Report = lambda _: None) -> None:
        super().__init__(options, _Reporter(report), cache)
        self.task, self.cache, self.kept, self._report = task, cache, {}, report
        self.has_read_the_edited = False

    def read_source(self, path: Path) -> Source:
        source = super().read_source(path)
        self.has_read_the_edited |= resolved(path) == self.task.about
        notation = BY_ENDING.get(path.suffix.lower(), SCRIPT)
        # `system` may be cut as short as this, and the scan of a script that lacks it would be wasted.
        may_run_programs = notation.name == SCRIPT.name and "sy" in source.text
        return self._without_programs(source) if may_run_programs else source

    def _without_programs(self, script: Source) -> Source:
        """`system` would be refused in any case. Blanked out, it lets the rest of the script be checked."""
        text = script.text
        for token in SCRIPT.scan(text, "").tokens:
            if token.kind is Kind.KEYWORD and token.name == "system":
                end = script.line_span(script.line_at(token.start)).end
                text = text[: token.start] + " " * (end - token.start) + text[end:]
                message = "this is not run in an editor; a build runs it only with --allow-shell"
                self.warn(message, script.span(token.start, token.end), "shell")
        return Source(text, script.name, script.path)

    def _is_edited(self, span: Span | None) -> bool:
        return span is not None and span.source.path is not None and resolved(span.source.path) == self.task.about

    def _is_wanted(self, name: object, span: Span | None) -> bool:
        return span is not None and self.task.definition == (name, span.line) and self._is_edited(span)

    def run(self, step: Step, build: Callable[[], Network]) -> Network:
        network = super().run(step, build)
        if self.task.ends_at_lexicon and step.kind == "lexicon" and any(map(self._is_edited, step.spans)):
            if self.task.measures_lexicon:
                self._report(measure(network))
            raise _Done
        if step.kind == "machine" and step.name == self.options.machine:
            self._report(measure(network, has_tapes=True))
            raise _Done
        return network

    def note(self, network: Network, origin: Origin) -> Network:
        if origin.kind == "define" and self._is_wanted(origin.detail, origin.span):
            self._report(measure(network))
            raise _Done
        return network


def _finding(diagnostic: Diagnostic) -> Finding:
    severity, message, span, kind = diagnostic
    if span is None or span.source.path is None:
        return Finding(severity, message, kind)
    line, text = span.source.line_span(span.line), span.source.text
    before, marked = text[line.start : span.start], text[span.start : min(span.end, line.end)]
    return Finding(severity, message, kind, resolved(span.source.path), span.line, before, marked)


def carry_out(task: Task, cache: Cache, report: Report) -> None:
    """The working folder must be the task's."""
    has_own_ending = task.sources[0].suffix.lower() == task.ending or len(task.sources) > 1
    options = Options(confined_to=task.confined_to, notation=None if has_own_ending else task.ending)
    if task.definition and BY_ENDING.get(task.ending) is KARAMEL:
        machine, _ = task.definition
        options = replace(options, machine=machine)
    errors: list[Diagnostic] = []

    def attempt(tried: Options) -> _Trial:
        context = _Trial(task, tried, cache, report)
        # The tagging rules are soon read, and their faults should not wait for the network.
        for error in _errors(_check_tagging, _Trial(task, tried, cache)):
            report(_finding(error))
        errors[:] = _errors(_compile, context)
        return context

    with enforcing(options.limits), suppress(_Done):
        context = in_its_own_form(attempt, options, on_restart=lambda: report(Restarted()))
        if errors and not context.has_read_the_edited:
            errors += _errors(_check_alone, context)
        for error in errors:
            report(_finding(error))


def _errors(work: Callable[[_Trial], None], context: _Trial) -> list[Diagnostic]:
    try:
        work(context)
    except GrammarError as error:
        return list(error.diagnostics)
    except FstmorphError as error:
        return [Diagnostic("error", str(error))]
    return []


def _compile(context: _Trial) -> None:
    """It stops short of the last step where it can: a network that nothing looks at has no fault to show."""
    task, here = context.task, Path.cwd()
    sources = [path.relative_to(here) if path.is_relative_to(here) else path for path in task.sources]
    notation = BY_ENDING.get(task.ending) if len(sources) == 1 else None
    if notation and notation.name == SCRIPT.name:
        # A fault of syntax at the end of a script need not wait for the building of all above it.
        is_script_edited = BY_ENDING.get(task.about.suffix.lower(), SCRIPT).name == SCRIPT.name
        if is_script_edited and not task.definition:
            _parse_script(sources[0], _Trial(task, context.options, context.cache))
        run_script(context.read_source(sources[0]), context)
    elif notation is TWOLC:
        compile_twolc(context.read_source(sources[0]), context)
    elif notation is TAGGING:
        _parse_tagging(sources, context)
    else:
        network = compile_network(sources, context)
        if notation is KARAMEL:
            network.graph  # noqa: B018 (its machines are built only when it is asked for)


def _check_tagging(context: _Trial) -> None:
    _parse_tagging(context.task.tagging, context)


def _parse_tagging(paths: Iterable[Path], context: Context) -> None:
    TaggingFiles(map(context.read_source, paths))


def _parse_script(path: Path, context: Context) -> None:
    session = Session(context)
    session.halted = True
    with suppress(Quit):
        interpret(context.read_source(path), session)
    session.faults.raise_if_any()


def _check_alone(context: _Trial) -> None:
    """For the edited file, when the build failed before it came to that."""
    path = context.task.about
    notation = BY_ENDING.get(path.suffix.lower())
    if notation is TWOLC:
        compile_twolc(context.read_source(path), context)
    elif notation is LEXC:
        source = context.read_source(path)
        if _BEGINS_WITH_HEADING.match(source.text):
            lexc.parse([source], context)
