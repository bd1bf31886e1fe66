"""What each route does. Only `analyze` and `generate` are public; the rest serve the page."""

from pathlib import Path
from threading import Lock
from typing import NamedTuple
from urllib.parse import quote

from starlette.responses import Response
from starlette.routing import Route

from fstmorph.building.templates import TEMPLATES
from fstmorph.editing.files import Files, resolved
from fstmorph.editing.grammar import Grammar
from fstmorph.editing.notations import BY_ENDING
from fstmorph.editing.protocol import TOKEN_MODIFIERS, TOKEN_TYPES, TRIGGERS
from fstmorph.editing.settings import Target
from fstmorph.formats import dot
from fstmorph.workbench.jobs import Job
from fstmorph.workbench.machines import machines
from fstmorph.workbench.project import Project
from fstmorph.workbench.refusal import Refusal
from fstmorph.workbench.routing import Arguments, Json, route
from fstmorph.workbench.services import PageServices
from fstmorph.workbench.targets import output_of, targets
from fstmorph.workbench.testing import run_tests
from fstmorph.workbench.trying import Loaded, loaded, lookup_routes
from fstmorph.workbench.workspace import ITSELF, Workspace, pack

_EXPLAINING_SECONDS = 300
#: The words of a question. In a multi-tape grammar the first is on the tapes `sources`, and the second on `targets`.
_QUESTION = ("analysis", "surface", "sources", "targets")


class _BuildKey(NamedTuple):
    folder: Path
    target: str


class Workbench:
    def __init__(self, folder: Path) -> None:
        self._workspace, self._lock = Workspace(folder), Lock()
        self._builds: dict[_BuildKey, Job] = {}
        self._explaining: Job | None = None
        self._services = PageServices()

    def routes(self) -> list[Route]:
        space, project = self._workspace, self._project
        return [
            route("GET", "start", self._start),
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
            route("POST", "drawing", self._drawing),
            route("POST", "service", lambda given: self._services.answer(project(given), given)),
            route("POST", "check", lambda given: self._services.check(project(given), given)),
            route("POST", "text", lambda given: {"key": self._services.drafts.keep(given["text"])}),
            route("POST", "explain", self._explain),
            route("POST", "test", self._test),
            *lookup_routes(self._network),
        ]

    def close(self) -> None:
        for job in filter(None, [*self._builds.values(), self._explaining]):
            job.cancel()
        self._services.close()

    def _start(self, _: Arguments) -> Json:
        space = self._workspace
        endings = [ending.removeprefix(".") for ending in BY_ENDING]
        editor = {
            "endings": endings,
            "tokenTypes": TOKEN_TYPES,
            "tokenModifiers": TOKEN_MODIFIERS,
            "triggers": TRIGGERS,
        }
        return {"folder": space.key, "projects": space.names(), "templates": TEMPLATES, "editor": editor}

    def _project(self, given: Arguments) -> Project:
        return self._workspace.project(given.optional("project") or ITSELF)

    def _target(self, given: Arguments) -> Target:
        found, name = targets(self._project(given)), given.optional("target")
        if name and name not in found:
            raise Refusal(404, f"nothing called {name} is built here")
        if not found:
            raise Refusal(404, "this project has no grammar yet")
        return found[name or next(iter(found))]

    def _key(self, given: Arguments) -> _BuildKey:
        return _BuildKey(self._project(given).folder, given.optional("target") or self._target(given).name)

    def _network(self, given: Arguments) -> Loaded:
        path = self._project(given).path(output_of(self._key(given).target))
        if not path.is_file():
            raise Refusal(404, "this is not built yet")
        return loaded(path)

    def _delete(self, given: Arguments) -> None:
        if given.optional("confirm") != given["project"]:
            raise Refusal(400, "to delete a project, confirm its name")
        folder = self._project(given).folder
        for key in [key for key in self._builds if key.folder == folder]:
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
        if job is None:
            return {"state": "not built", "doing": None, "steps": [], "machines": [], "diagnostics": []}
        status = job.status()
        grammar = None if status["state"] == "running" else self._grammar(self._project(given), job.target)
        return status | {"machines": machines(status["steps"], grammar, is_built=job.state == "built")}

    def _grammar(self, project: Project, target: Target) -> Grammar:
        folder = project.folder.resolve()
        sources = [resolved(folder / name) for name in target.sources]
        return Grammar(Files(self._services.memory, {}, folder), folder, sources, {})

    def _drawing(self, given: Arguments) -> Json:
        """Without Graphviz there is none, and the page lays the network out itself."""
        job = self._builds.get(self._key(given))
        network = job.small_network(given.count("step")) if job else None
        if network is None:
            raise Refusal(404, "this machine is too large to be drawn, or is not built")
        return {"svg": dot.encode_svg(network).decode() if dot.can_draw(network) else None}

    def _explain(self, given: Arguments) -> Json:
        question = {name: given.optional(name) for name in _QUESTION}
        if question["analysis"] is None and question["surface"] is None:
            raise Refusal(400, "expected an 'analysis', a 'surface' or both")
        with self._lock:
            if self._explaining:
                self._explaining.cancel()
            self._explaining = job = Job(self._project(given), self._target(given), question)
        job.wait(_EXPLAINING_SECONDS)
        job.cancel()
        if job.state != "built":
            errors = (each["message"] for each in job.errors())
            raise Refusal(409, next(errors, "the explanation was given up"))
        return {"explanations": job.explanations}

    def _test(self, given: Arguments) -> Json:
        return run_tests(self._project(given), self._target(given).tests, self._network(given).transducer)
