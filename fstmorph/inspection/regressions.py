"""Finds the edit that broke a word which an earlier build of the same grammar had."""

from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from fstmorph.building.versions import Version
from fstmorph.errors import FstmorphError
from fstmorph.inspection.edits import shared_start
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.suspects import OR_ELSE, Line, quoted, shortened
from fstmorph.source import Source, Span

#: Each trial is a build, though mostly from the cache.
_MOST_TRIALS, _MOST_LINES_COMPARED = 4, 5_000


class Edit(NamedTuple):
    """Whole lines. `span` is empty where lines were only removed."""

    span: Span
    old: str

    def told(self) -> Line:
        if not self.old.strip():
            text = f"{quoted(self.span)} was added"
        elif not self.span.text.strip():
            text = f"{shortened(self.old)} was removed here"
        else:
            text = f"this was changed from {shortened(self.old)}"
        return Line(f"an earlier build had the word, and then {text}", self.span, True)


def breaking_edit(traced: Traced, has_word: Callable[[Traced], bool], suspects: Sequence[Span]) -> Line | None:
    """The edit without which the grammar has the word. Those that touch a suspect are tried first."""
    trials = 0

    def works(version: Version) -> bool:
        nonlocal trials
        trials += 1
        try:
            return trials <= _MOST_TRIALS and has_word(traced.as_it_was(version))
        except FstmorphError:
            return False

    sources = {source.name: source for source in traced.sources}
    for version in traced.earlier_versions():
        edits = [edit for name, text in version.items() if name in sources for edit in _edits(text, sources[name])]
        if not edits or not works(version):
            continue
        edits.sort(key=lambda edit: not any(_touches(edit, span) for span in suspects))
        for edit in edits:
            if len(edits) == 1 or works(_undone(edit)):
                return edit.told()
        return None
    return None


def with_known_culprit(lines: Sequence[Line], edit: Line) -> list[Line]:
    """The best guess on the edited lines still says what goes wrong there. The other guesses are dropped."""
    assert edit.span
    told = [line for line in lines if not line.is_culprit]
    guesses = [line for line in lines if line.is_culprit and line.span and _is_on(line.span, edit.span)]
    reasons = [guess._replace(text=guess.text.removeprefix(OR_ELSE)) for guess in guesses[:1]]
    return [*told, *reasons, edit]


def _is_on(span: Span, lines: Span) -> bool:
    last = lines.source.line_at(max(lines.end - 1, lines.start))
    return span.source.name == lines.source.name and lines.line <= span.line <= last


def _touches(edit: Edit, span: Span) -> bool:
    return span.source.name == edit.span.source.name and span.start <= edit.span.end and edit.span.start <= span.end


def _undone(edit: Edit) -> Version:
    source = edit.span.source
    return {source.name: source.text[: edit.span.start] + edit.old + source.text[edit.span.end :]}


def _edits(old_text: str, source: Source) -> Iterator[Edit]:
    """Runs of changed lines, but one for each line where the two runs are as long."""
    old, new = old_text.splitlines(keepends=True), source.text.splitlines(keepends=True)
    same = shared_start(old, new)
    same_end = shared_start(old[same:][::-1], new[same:][::-1])
    offset = sum(map(len, new[:same]))
    old, new = old[same : len(old) - same_end], new[same : len(new) - same_end]
    matcher = SequenceMatcher(None, old, new, autojunk=len(old) > _MOST_LINES_COMPARED)
    for kind, old_start, old_end, start, end in matcher.get_opcodes():
        runs = [("".join(old[old_start:old_end]), "".join(new[start:end]))]
        if kind == "replace" and old_end - old_start == end - start:
            runs = list(zip(old[old_start:old_end], new[start:end], strict=True))
        for before, after in runs:
            if before.split() != after.split():
                yield Edit(source.span(offset, offset + len(after)), before)
            offset += len(after)
