"""The language server's services for the page. Each request says what the unsaved texts are."""

import json
from collections.abc import Iterator
from pathlib import Path
from queue import SimpleQueue
from threading import Thread

from starlette.responses import Response, StreamingResponse

from fstmorph.editing.files import Unsaved
from fstmorph.editing.positions import Encoding, plain_text
from fstmorph.editing.protocol import REQUESTS, Answers, Editor, Services
from fstmorph.workbench.drafts import Drafts
from fstmorph.workbench.project import Project
from fstmorph.workbench.refusal import Refusal
from fstmorph.workbench.routing import Arguments, Json


class PageServices(Services):
    """A file's URI is its name in the project."""

    def __init__(self) -> None:
        super().__init__()
        self.drafts = Drafts()

    def _about(self, project: Project, given: Arguments) -> Answers | None:
        folder = project.folder.resolve()

        def uri_of(path: Path) -> str:
            return path.relative_to(folder).as_posix()

        unsaved = {
            project.path(name).resolve(): Unsaved(plain_text(self.drafts.text(draft)))
            for name, draft in given.mapping("drafts").items()
        }
        editor = Editor(unsaved, uri_of, Encoding(), confined_to=folder)
        return self.about(project.path(given["path"]).resolve(), editor)

    def answer(self, project: Project, given: Arguments) -> Json:
        if given["method"] not in REQUESTS:
            raise Refusal(404, f"there is no service {given['method']}")
        answers = self._about(project, given)
        request = REQUESTS[given["method"]]
        return {"result": request(answers, _parameters(given)) if answers else None}

    def check(self, project: Project, given: Arguments) -> Response:
        """A line of JSON for each answer, as it comes. The next check ends this one."""
        is_wanted = self.checks.begin()
        answers = self._about(project, given)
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


def _parameters(given: Arguments) -> Json:
    start = {"line": given.count("line"), "character": given.count("character")}
    end = {"line": given.count("lastLine") + 1, "character": 0}
    return {"position": start, "range": {"start": start, "end": end}, "newName": given.optional("newName") or ""}
