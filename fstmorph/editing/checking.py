"""Finds the errors and warnings of a grammar as it stands in the editor."""

import time
import unicodedata
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from fstmorph.editing.abridging import LEAST_ABRIDGED, abridged, lexicon_names
from fstmorph.editing.compiling import Worker, task_for
from fstmorph.editing.document import Document
from fstmorph.editing.files import Files
from fstmorph.editing.grammar import Grammar
from fstmorph.editing.notations import LEXC
from fstmorph.editing.tasks import Event, Finding, Restarted, Task
from fstmorph.source import Span

#: A slow build tells what it has found after this long, and then as often.
_INTERIM_SECONDS = 1.5
#: After the first answer about a large lexicon, the whole of it waits for a pause in the typing.
_PAUSE_SECONDS = 0.4
_GIVEN_UP = "the check was given up here for want of time or memory, so a build may find more"


class Problem(NamedTuple):
    severity: str
    message: str
    kind: str
    span: Span


#: It has each file that the answer is about, even one with no problem.
Problems = dict[Path, list[Problem]]


class Check:
    """One check of a grammar after an edit of `document`. `tell` may be called several times; the last one holds."""

    def __init__(self, grammar: Grammar, document: Document, files: Files, tell: Callable[[Problems], None]) -> None:
        self._grammar, self._document, self._tell = grammar, document, tell
        self._task = task_for(grammar, document, files)
        self._findings: list[Finding] = []
        self._told_at = time.monotonic()

    def run(self, worker: Worker, is_wanted: Callable[[], bool]) -> None:
        if first_task := self._abridged_task():
            is_whole = worker.run(first_task, is_wanted, self._keep)
            if is_whole and is_wanted():
                self._tell({self._document.path: self._problems()[self._document.path]})
            resumed = time.monotonic() + _PAUSE_SECONDS
            while is_wanted() and time.monotonic() < resumed:
                time.sleep(0.01)
            self._findings.clear()
            is_whole = worker.run(self._task, is_wanted, self._keep)
        else:
            is_whole = worker.run(self._task, is_wanted, self._keep_and_tell)
        if is_wanted():
            if not is_whole:
                self._findings.append(Finding("information", _GIVEN_UP, path=self._document.path))
            self._tell(self._problems())

    def _abridged_task(self) -> Task | None:
        lexicons = [each for each in self._grammar.documents.values() if each.notation is LEXC]
        if self._document.notation is not LEXC or sum(len(each.text) for each in lexicons) < LEAST_ABRIDGED:
            return None
        names = set[str]().union(*(lexicon_names(each.text) for each in lexicons))
        texts = {each.path: abridged(each.text, names) for each in lexicons}
        return self._task._replace(texts=self._task.texts | texts, ends_at_lexicon=True)

    def _keep(self, event: Event | None) -> None:
        if isinstance(event, Restarted):
            self._findings.clear()
        elif isinstance(event, Finding):
            self._findings.append(event)

    def _keep_and_tell(self, event: Event | None) -> None:
        self._keep(event)
        if time.monotonic() - self._told_at > _INTERIM_SECONDS:
            self._tell(self._problems())
            self._told_at = time.monotonic()

    def _problems(self) -> Problems:
        documents = self._grammar.documents
        problems: Problems = {path: [] for path in documents}
        for finding in dict.fromkeys(self._findings):
            document = documents.get(finding.path) if finding.path else None
            if document:
                message, span = finding.message, _span(finding, document)
            else:
                # It is about the whole grammar, or about a file that is in no notation.
                document = documents.get(self._grammar.sources[0], self._document)
                place = f"{finding.path.name}:{finding.line}: " if finding.path else ""
                message, span = place + finding.message, document.source.line_span(1)
            problems[document.path].append(Problem(finding.severity, message, finding.kind, span))
        return problems


def _span(finding: Finding, document: Document) -> Span:
    line = document.source.line_span(finding.line)
    before, marked = finding.before, finding.marked
    if not line.text.startswith(before + marked):
        before, marked = (unicodedata.normalize("NFD", text) for text in (before, marked))
    start = min(line.start + len(before), line.end)
    return line._replace(start=start, end=min(start + len(marked), line.end))
