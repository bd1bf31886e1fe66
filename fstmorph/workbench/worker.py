"""The child process that compiles. It reads one task, and reports events as lines of JSON."""

import json
import os
import sys
from collections.abc import Iterable
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

from fstmorph.algebra.network import Network
from fstmorph.algebra.storage import to_stored
from fstmorph.building.builder import build
from fstmorph.building.cache import Cache
from fstmorph.building.tagging import TaggingFiles
from fstmorph.building.tracking import Observer, StepRecord
from fstmorph.building.watch import stamp
from fstmorph.dictionaries.importing import import_dictionaries
from fstmorph.dictionaries.manifest import Access
from fstmorph.editing.settings import Target
from fstmorph.errors import FstmorphError
from fstmorph.formats import dot, openfst
from fstmorph.formats.atomic import write_atomically
from fstmorph.formats.stored import StoredNetwork
from fstmorph.frontends.context import Options
from fstmorph.limits import enforcing
from fstmorph.source import Diagnostic, GrammarError, Span
from fstmorph.transducer import Transducer, from_bytes
from fstmorph.workbench.project import Project
from fstmorph.workbench.targets import output_of

_MOST_DRAWN_STATES, _MOST_DRAWN_ARCS = 40, 400
_MOST_WARNINGS = 500
_LONGEST_QUOTED = 20_000


def _report(event: str, **fields: Any) -> None:
    print(json.dumps({"event": event, **fields}), flush=True)


def _place(span: Span | None) -> dict[str, Any] | None:
    if span is None or span.source.path is None:
        return None
    file = Path(os.path.relpath(span.source.path)).as_posix()
    return {"file": file, "line": span.line, "column": span.column, "length": span.end - span.start}


def _report_all(diagnostics: Iterable[Diagnostic]) -> None:
    for each in diagnostics:
        _report("diagnostic", severity=each.severity, message=each.message, place=_place(each.span))


class _Reporter(Observer):
    """Tells of files and warnings, which is all that is wanted of the grammars that an importer uses."""

    def __init__(self) -> None:
        self._warnings = count()

    def warned(self, warning: Diagnostic) -> None:
        if next(self._warnings) < _MOST_WARNINGS:
            _report_all([warning])

    def touched(self, path: Path) -> None:
        _report("touched", file=os.path.relpath(path), stamp=stamp(path))

    def restarted(self) -> None:
        _report("restarted")


class _StepReporter(_Reporter):
    wants_every_step = True

    def __init__(self) -> None:
        super().__init__()
        self._numbers: dict[StepRecord, int] = {}
        self._small: dict[StepRecord, StoredNetwork] = {}
        self._makers: WeakKeyDictionary[Network, StepRecord] = WeakKeyDictionary()
        self._last_title = ""

    def restarted(self) -> None:
        self._numbers.clear()
        super().restarted()

    def defined(self, name: str, span: Span, network: Network) -> None:
        """One that takes its network from the stack is no step of the build, so it is told of here."""
        step = StepRecord("definition", name, [span], status="built")
        if step.title != self._last_title:
            network = network.evaluated()
            step.depends_on = [self._makers[network]] if network in self._makers else []
            if network.is_built:
                step.states, step.arcs = network.graph.state_count, network.graph.arc_count
            self.made(step, network)
            self.started(step)
        self._last_title = ""

    def made(self, step: StepRecord, network: Network) -> None:
        self._makers.setdefault(network, step)
        self._last_title = step.title
        if _can_be_drawn(step):
            self._small[step] = to_stored(network)

    def started(self, step: StepRecord) -> None:
        self._numbers[step] = len(self._numbers)
        self.finished(step)

    def finished(self, step: StepRecord) -> None:
        # By its text a step is known to be unchanged in a file that has changed.
        texts = [
            (os.path.relpath(span.source.path), span.text if span.end - span.start < _LONGEST_QUOTED else None)
            for span in step.spans
            if span.source.path
        ]
        small = self._small.pop(step, None)
        _report(
            "step",
            number=self._numbers[step],
            kind=step.kind,
            name=step.name,
            status="built" if step.status == "cached" else step.status,
            states=step.states,
            arcs=step.arcs,
            place=_place(step.span),
            needs=[self._numbers[other] for other in step.depends_on],
            drawing=_drawing(small) if small else None,
            network=openfst.encode(small).hex() if small else None,
            texts=texts,
            is_whole_files=all(span.end - span.start == len(span.source.text) for span in step.spans),
        )


def _can_be_drawn(step: StepRecord) -> bool:
    """A two-level rule alone is over classes of pairs, which have no names."""
    if step.kind == "rule" or step.states is None or step.arcs is None:
        return False
    return step.states <= _MOST_DRAWN_STATES and step.arcs <= _MOST_DRAWN_ARCS


def _drawing(network: StoredNetwork) -> dict[str, Any]:
    edges = [[*ends, labels] for ends, labels in dot.edges(network).items()]
    return {"finals": list(network.graph.final_weights()), "edges": edges}


def _admitted(project: Project, path: Path) -> Path:
    """For a file that is read apart from the build's own. It is refused if it is outside the project."""
    project.path(os.path.relpath(path))
    _Reporter().touched(path)
    return path


def _import(project: Project, target: Target, options: Options) -> None:
    reporter = _Reporter()

    def compile_grammar(path: Path) -> Transducer:
        return from_bytes(build([path], options, reporter, Cache()))

    access = Access(compile_grammar, None, partial(_admitted, project))
    for lexc, dictionaries in target.imports.items():
        _report("importing", file=lexc)
        data = import_dictionaries(list(map(Path, dictionaries)), None, access).lexc.encode()
        path = project.path(lexc)
        if not path.is_file() or path.read_bytes() != data:
            write_atomically(path, data)
    _report("importing", file=None)


def _build(project: Project, target: Target, options: Options) -> None:
    output = project.path(output_of(target.name))
    rule_files = [_admitted(project, Path(name)) for name in target.tagging]
    rules = TaggingFiles.read(rule_files) if rule_files else None
    reporter = _StepReporter()
    data = build(list(map(Path, target.sources)), options, reporter, Cache(), stepwise=True)
    write_atomically(output, rules.added_to(data, reporter.warned) if rules else data)


def _explain(target: Target, options: Options, question: dict[str, str | None]) -> None:
    # A build need not wait for these to load.
    from fstmorph.inspection.origins import Traced
    from fstmorph.inspection.tapes.explain import explain_any

    with enforcing(options.limits):
        traced = Traced.of(list(map(Path, target.sources)), options)
        for each in explain_any(traced, **question):
            steps = [{"text": line.text, "place": _place(line.span), "culprit": line.is_culprit} for line in each.lines]
            _report("explanation", heading=each.heading, produced=each.is_produced, steps=steps)


def main() -> int:
    task = json.loads(sys.stdin.readline())
    project, target = Project(Path.cwd()), Target(**task["target"])
    options = Options(confined_to=project.folder)
    # Low enough that lookups stay quick while this runs, and not so low that a busy machine never comes to it.
    os.nice(3)
    try:
        _import(project, target, options)
        if task["question"]:
            _explain(target, options, task["question"])
        else:
            _build(project, target, options)
    except GrammarError as error:
        _report_all(error.diagnostics)
    except (FstmorphError, OSError) as error:
        _report_all([Diagnostic("error", str(error))])
    except MemoryError:
        _report_all([Diagnostic("error", "there is not enough memory for this")])
    else:
        return 0
    return 1


if __name__ == "__main__":
    sys.exit(main())
