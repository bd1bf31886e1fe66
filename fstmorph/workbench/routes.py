"""What each route does. Only `analyze` and `generate` are public; the rest serve the page."""

from collections.abc import Callable
from pathlib import Path
from threading import Lock
from urllib.parse import quote

from starlette.responses import Response
from starlette.routing import Route

from fstmorph.build.templates import TEMPLATES
from fstmorph.editing.settings import Target
from fstmorph.errors import FstmorphError
from fstmorph.inspection.expectations import read_tests
from fstmorph.inspection.testing import outcomes
from fstmorph.source import Source
from fstmorph.workbench.jobs import Job
from fstmorph.workbench.project import Project
from fstmorph.workbench.refusal import Refusal
from fstmorph.workbench.routing import Arguments, Json, route
from fstmorph.workbench.targets import output_of, targets
from fstmorph.workbench.trying import Loaded, loaded
from fstmorph.workbench.workspace import ITSELF, Workspace, pack

_EXPLAINING_SECONDS = 300
_MOST_FAILURES = 500


def lookup_routes(network: Callable[[Arguments], Loaded]) -> list[Route]:
    return [
        route("GET POST", "analyze", lambda given: {"words": network(given).look_up(given.words(), upward=True)}),
        route("GET POST", "generate", lambda given: {"words": network(given).look_up(given.words(), upward=False)}),
        route("GET", "network", lambda given: network(given).summary()),
        route("POST", "try", lambda given: network(given).try_text(given["text"], given["way"] == "analyze")),
        route("POST", "try-tapes", lambda given: network(given).try_tapes(given["text"], given["tape"])),
        route("GET", "paradigm", lambda given: network(given).paradigm(given["lemma"])),
    ]


class Workbench:
    def __init__(self, folder: Path) -> None:
        self._workspace, self._lock = Workspace(folder), Lock()
        self._builds: dict[tuple[Path, str], Job] = {}
        self._explaining: Job | None = None

    def routes(self) -> list[Route]:
        space, project = self._workspace, self._project
        return [
            route("GET", "start", lambda _: {"folder": space.key, "projects": space.names(), "templates": TEMPLATES}),
            route("POST", "projects", lambda given: space.create(given["name"], given["template"])),
            route("DELETE", "projects", self._delete),
            route("POST", "duplicate", lambda given: space.duplicate(given["name"], project(given))),
            route("POST", "import", lambda given: space.unpack(given["name"], given.data), is_raw=True),
            route("GET", "export", self._export),
            route("GET", "files", lambda given: {"files": project(given).files()}),
            route("GET", "file", lambda given: project(given).read(given["path"])._asdict()),
            route("PUT", "file", self._save),
            route("DELETE", "file", lambda given: project(given).remove(given["path"])),
            route("POST", "rename", lambda given: project(given).rename(given["path"], given["to"])),
            route("GET", "targets", lambda given: {"targets": list(targets(project(given)))}),
            route("POST", "build", self._build),
            route("GET", "build", self._status),
            route("DELETE", "build", self._cancel),
            route("POST", "explain", self._explain),
            route("POST", "test", self._test),
            *lookup_routes(self._network),
        ]

    def close(self) -> None:
        for job in filter(None, [*self._builds.values(), self._explaining]):
            job.cancel()

    def _project(self, given: Arguments) -> Project:
        return self._workspace.project(given.optional("project") or ITSELF)

    def _target(self, given: Arguments) -> Target:
        found, name = targets(self._project(given)), given.optional("target")
        if target := found.get(name or next(iter(found), "")):
            return target
        raise Refusal(404, f"nothing called {name} is built here" if name else "this project has no grammar yet")

    def _key(self, given: Arguments) -> tuple[Path, str]:
        return self._project(given).folder, given.optional("target") or self._target(given).name

    def _network(self, given: Arguments) -> Loaded:
        if not (path := self._project(given).path(output_of(self._key(given)[1]))).is_file():
            raise Refusal(404, "this is not built yet")
        return loaded(path)

    def _delete(self, given: Arguments) -> None:
        if given.optional("confirm") != given["project"]:
            raise Refusal(400, "to delete a project, confirm its name")
        folder = self._project(given).folder
        for key in [key for key in self._builds if key[0] == folder]:
            self._builds.pop(key).cancel()
        self._workspace.delete(given["project"])

    def _export(self, given: Arguments) -> Response:
        project = self._project(given)
        disposition = f"attachment; filename*=UTF-8''{quote(project.folder.name)}.zip"
        return Response(pack(project), media_type="application/zip", headers={"Content-Disposition": disposition})

    def _save(self, given: Arguments) -> Json:
        return {"version": self._project(given).save(given["path"], given["text"], given.optional("version"))}

    def _build(self, given: Arguments) -> Json:
        with self._lock:
            self._cancel(given)
            self._builds[self._key(given)] = Job(self._project(given), self._target(given))
        return self._status(given)

    def _cancel(self, given: Arguments) -> None:
        if job := self._builds.get(self._key(given)):
            job.cancel()

    def _status(self, given: Arguments) -> Json:
        job = self._builds.get(self._key(given))
        return job.status() if job else {"state": "not built", "doing": None, "steps": [], "diagnostics": []}

    def _explain(self, given: Arguments) -> Json:
        words = given.optional("analysis"), given.optional("surface")
        with self._lock:
            if self._explaining:
                self._explaining.cancel()
            self._explaining = job = Job(self._project(given), self._target(given), explain=words)
        job.wait(_EXPLAINING_SECONDS)
        job.cancel()
        if job.state != "built":
            errors = (each["message"] for each in job.diagnostics if each["severity"] == "error")
            raise Refusal(409, next(errors, "the explanation was given up"))
        return {"explanations": job.explanations}

    def _test(self, given: Arguments) -> Json:
        project, transducer = self._project(given), self._network(given).transducer
        passed, failures = 0, list[Json]()
        for file in self._target(given).tests:
            try:
                tests = read_tests(Source(project.read(file).text, file), transducer.tapes)
            except FstmorphError as error:
                failures.append({"text": str(error), "place": {"file": file, "line": 1}})
                continue
            for outcome in outcomes(tests, transducer.apply, ("generate", "analyze"), exact=False):
                if outcome.has_passed:
                    passed += 1
                    continue
                pair = outcome.word, (outcome.missing or outcome.unexpected)[0]
                analysis, surface = pair if outcome.way == "generate" else pair[::-1]
                place = {"file": file, "line": outcome.span.line}
                failures.append({"text": str(outcome), "place": place, "analysis": analysis, "surface": surface})
        return {"passed": passed, "failed": len(failures), "failures": failures[:_MOST_FAILURES]}
