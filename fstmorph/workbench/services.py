"""The language server's services for the page. Each request brings the text that is not saved, so nothing is kept."""

import json
from collections.abc import Iterator
from pathlib import Path
from queue import SimpleQueue
from threading import Thread

from starlette.responses import Response, StreamingResponse

from fstmorph.editing.files import Unsaved
from fstmorph.editing.positions import Encoding, plain_text
from fstmorph.editing.protocol import REQUESTS, Answers, Editor, Services
from fstmorph.workbench.project import Project
from fstmorph.workbench.refusal import Refusal
from fstmorph.workbench.routing import Arguments, Json


def answers_about(services: Services, project: Project, file: str, drafts: dict[str, str]) -> Answers | None:
    """A file's URI is its name in the project."""
    folder = project.folder.resolve()

    def uri_of(path: Path) -> str:
        return path.relative_to(folder).as_posix()

    unsaved = {project.path(name).resolve(): Unsaved(plain_text(text)) for name, text in drafts.items()}
    return services.about(project.path(file).resolve(), Editor(unsaved, uri_of, Encoding(), confined_to=folder))


def answer(services: Services, project: Project, given: Arguments) -> Json:
    if given["method"] not in REQUESTS:
        raise Refusal(404, f"there is no service {given['method']}")
    answers = answers_about(services, project, given["path"], given.texts("drafts"))
    return {"result": answers and REQUESTS[given["method"]](answers, _parameters(given))}


def _parameters(given: Arguments) -> Json:
    start = {"line": given.count("line"), "character": given.count("character")}
    end = {"line": given.count("lastLine") + 1, "character": 0}
    return {"position": start, "range": {"start": start, "end": end}, "newName": given.optional("newName") or ""}


def check(services: Services, project: Project, given: Arguments) -> Response:
    """A line of JSON for each answer, as it comes. The next check ends this one."""
    is_wanted = services.checks.begin()
    answers = answers_about(services, project, given["path"], given.texts("drafts"))
    told: SimpleQueue[Json | None] = SimpleQueue()

    def work() -> None:
        try:
            if answers:
                answers.check(told.put, is_wanted)
        finally:
            told.put(None)

    def lines() -> Iterator[str]:
        for diagnostics in iter(told.get, None):
            yield f"{json.dumps(diagnostics)}\n"

    Thread(target=work, daemon=True).start()
    return StreamingResponse(lines(), media_type="text/plain")
