"""What there is to say of the name under the pointer, in Markdown."""

import math
import time
from collections.abc import Callable
from pathlib import Path

from fstmorph.editing.compiling import Worker, task_for
from fstmorph.editing.files import Files
from fstmorph.editing.grammar import Grammar, Meaning, Mention
from fstmorph.editing.navigation import outline
from fstmorph.editing.notations import KARAMEL, LEXC, SCRIPT
from fstmorph.editing.renaming import Edit, edited_texts
from fstmorph.editing.tasks import Event, Finding, Measure, Task
from fstmorph.editing.tokens import Kind
from fstmorph.frontends.lexc.syntax import ROOT

_PATIENCE_SECONDS = 6
_MOST_QUOTED_LINES = 6
_LONGEST_QUOTED_LINE = 200


def hover(
    grammar: Grammar, mention: Mention, files: Files, worker: Worker, is_wanted: Callable[[], bool]
) -> str | None:
    definitions = grammar.definitions_of(mention)
    if not definitions:
        return None
    definition = definitions[0]
    document, token = definition
    place = f"{document.path.name}:{document.source.line_at(token.start)}"
    parts = [f"{token.kind.value} {_code(token.name)}, at {_code(place)}", _block(_quoted(definition))]
    if task := _measuring_task(grammar, definition, files):
        parts += _measured(task, worker, is_wanted)
    return "\n\n".join(parts)


def _code(text: str) -> str:
    return f"`` {text} ``" if "`" in text else f"`{text}`"


def _block(lines: list[str]) -> str:
    """Its fence is longer than any run of backquotes within it."""
    fence = "```"
    while any(fence in line for line in lines):
        fence += "`"
    return "\n".join([f"{fence}text", *lines, fence])


def _quoted(definition: Mention) -> list[str]:
    document, token = definition
    line = document.source.line_span(document.source.line_at(token.start))
    end = next((heading.end for heading in outline(document) if heading.token == token), line.end)
    lines = document.text[line.start : max(end, line.end)].split("\n", _MOST_QUOTED_LINES)
    if len(lines) > _MOST_QUOTED_LINES:
        remaining = lines[-1].count("\n") + 1
        if remaining > 1:
            lines[-1] = f"… and {remaining:,} more lines"
    return [line if len(line) <= _LONGEST_QUOTED_LINE else f"{line[:_LONGEST_QUOTED_LINE]}…" for line in lines]


def _measuring_task(grammar: Grammar, definition: Mention, files: Files) -> Task | None:
    """None for what is no network of its own, as a set or a function is not."""
    document, token = definition
    task = task_for(grammar, document, files)
    if token.kind is Kind.DEFINITION and document.notation.name in (SCRIPT.name, KARAMEL.name):
        return task._replace(definition=(token.name, document.source.line_at(token.start)))
    if token.kind is Kind.LEXICON and document.notation is LEXC:
        texts = task.texts | _with_root(grammar, token.name)
        return task._replace(texts=texts, ends_at_lexicon=True, measures_lexicon=True)
    return None


def _with_root(grammar: Grammar, name: str) -> dict[Path, str]:
    """The lexicon exchanges names with the root, and so the words start from it."""
    exchanged = {name: ROOT, ROOT: name}
    edits = [Edit(each, new) for old, new in exchanged.items() for each in grammar.mentions(Meaning(Kind.LEXICON, old))]
    edits.sort(key=lambda edit: (edit.mention.document.path, edit.mention.token.start))
    return {path: unsaved.text for path, unsaved in edited_texts(edits).items()}


def _measured(task: Task, worker: Worker, is_wanted: Callable[[], bool]) -> list[str]:
    events: list[Event | None] = []
    deadline = time.monotonic() + _PATIENCE_SECONDS
    worker.run(task, lambda: is_wanted() and time.monotonic() < deadline, events.append)
    measure = next((event for event in events if isinstance(event, Measure)), None)
    if measure:
        paths = "endless paths" if measure.paths is None else _counted(measure.paths, "path")
        size = f"{_counted(measure.states, 'state')}, {_counted(measure.arcs, 'arc')}, {paths}"
        return [size, _block(measure.samples)] if measure.samples else [size]
    if any(isinstance(event, Finding) and event.severity == "error" for event in events):
        return ["Its size is not known, since the grammar has an error."]
    if time.monotonic() >= deadline:
        return [f"Its size is not known: it takes over {_PATIENCE_SECONDS} seconds to build."]
    return []


def _counted(count: int, noun: str) -> str:
    if count >= 10**15:
        return f"over 10^{int(math.log10(count))} {noun}s"
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"
