"""Runs the worker, and keeps what it reports."""

import json
import re
import subprocess
import sys
from pathlib import Path
from threading import Lock, Thread
from typing import Any

from fstmorph.building.watch import stamp
from fstmorph.editing.settings import Target
from fstmorph.errors import FstmorphError
from fstmorph.formats import openfst
from fstmorph.formats.stored import StoredNetwork
from fstmorph.workbench.project import Project
from fstmorph.workbench.routing import Json

_HEADING = re.compile(
    r"""^[ \t]*(?:
        (?:define|regexp|gr_rule|let|rule)\s+(?P<name>[^\s=(:]+)
      | (?P<command>regex)\b
      | (?P<title>"[^"\n]+")\s*$
    )""",
    re.MULTILINE | re.VERBOSE,
)


class Job:
    """One build, or with a `question` one explanation. Its state is running, then built, failed or cancelled."""

    def __init__(self, project: Project, target: Target, question: Json | None = None) -> None:
        self._project, self._lock = project, Lock()
        self.target, self.state = target, "running"
        self.diagnostics: list[Json] = []
        self.explanations: list[Json] = []
        self._steps: dict[int, Json] = {}
        #: The bytes, in hexadecimal, of each step's network that is small enough to be drawn.
        self._small: dict[int, str | None] = {}
        self._stamps: dict[str, object] = {}
        #: The files that each generated lexicon is made from.
        self._imported_from: dict[str, set[str]] = {}
        self._importing: str | None = None
        # With -P no file of the project can stand in for a module.
        command = [sys.executable, "-P", "-m", "fstmorph.workbench.worker"]
        self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=project.folder)
        task = json.dumps({"target": target._asdict(), "question": question})
        self._listener = Thread(target=self._listen, args=(task,), daemon=True)
        self._listener.start()

    def _listen(self, task: str) -> None:
        with self._process as process:
            assert process.stdin and process.stdout
            try:
                process.stdin.write(f"{task}\n".encode())
                process.stdin.close()
            except BrokenPipeError:
                pass
            for line in process.stdout:
                if line.endswith(b"\n"):
                    with self._lock:
                        self._hear(**json.loads(line))
        with self._lock:
            if self.state == "running":
                if process.returncode and not self.errors():
                    message = "the compiler was stopped, perhaps for want of memory"
                    self.diagnostics.append({"severity": "error", "message": message, "place": None})
                self.state = "failed" if process.returncode else "built"

    def _hear(self, event: str, **fields: Any) -> None:
        match event:
            case "step":
                self._small[fields["number"]] = fields.pop("network")
                self._steps[fields["number"]] = fields
            case "diagnostic":
                self.diagnostics.append(fields)
            case "explanation":
                self.explanations.append(fields)
            case "importing":
                self._importing = fields["file"]
            case "touched":
                self._stamps.setdefault(fields["file"], tuple(fields["stamp"]) if fields["stamp"] else None)
                if self._importing:
                    self._imported_from.setdefault(self._importing, set()).add(fields["file"])
            case "restarted":
                self._steps.clear()
                self.diagnostics.clear()

    def errors(self) -> list[Json]:
        return [each for each in self.diagnostics if each["severity"] == "error"]

    def small_network(self, step: int) -> StoredNetwork | None:
        data = self._small.get(step)
        if data is None:
            return None
        (network,) = openfst.decode(bytes.fromhex(data))
        return network

    def wait(self, seconds: float) -> None:
        self._listener.join(seconds)

    def cancel(self) -> None:
        with self._lock:
            if self.state == "running":
                self.state = "cancelled"
                self._process.kill()
        self.wait(5)

    def status(self) -> Json:
        with self._lock:
            changed = {file for file, known in self._stamps.items() if stamp(self._project.folder / file) != known}
            changed |= {lexc for lexc, files in self._imported_from.items() if files & changed}
            steps = self._judged({file: self._text(file) for file in changed})
            if self.state == "failed" and not any(step["status"] == "failed" for step in steps):
                steps += self._unread()
            running = [step for step in steps if step["status"] == "running"]
            doing = f"{running[-1]['kind']} {running[-1]['name']}" if running else self._importing
            state = "stale" if changed and self.state == "built" else self.state
            return {"state": state, "doing": doing, "steps": steps, "diagnostics": list(self.diagnostics)}

    def _unread(self) -> list[Json]:
        """A definition with a fault of syntax never became a step. It is named after the last heading before it."""
        steps: dict[str, Json] = {}
        for place in (each["place"] for each in self.errors() if each["place"]):
            before = "\n".join(self._text(place["file"]).split("\n")[: place["line"]])
            headings = [found["name"] or found["command"] or found["title"] for found in _HEADING.finditer(before)]
            name = headings[-1] if headings else place["file"]
            step = {"number": -1 - len(steps), "name": name, "status": "failed", "place": place, "needs": []}
            steps.setdefault(name, step | dict.fromkeys(("kind", "states", "arcs", "drawing")))
        return list(steps.values())

    def _text(self, file: str) -> str:
        try:
            return self._project.read(Path(file).as_posix()).text
        except FstmorphError:
            return ""

    def _judged(self, changed: dict[str, str]) -> list[Json]:
        """The steps as the page shows them. `changed` has the present text of each file that has changed."""
        stale = self._stale(changed)
        steps = []
        for number, step in self._steps.items():
            shown = {key: value for key, value in step.items() if key not in ("texts", "is_whole_files")}
            if step["status"] == "running":
                shown["status"] = self.state
            elif step["status"] == "built" and number in stale:
                shown["status"] = "stale"
            steps.append(shown)
        return steps

    def _stale(self, changed: dict[str, str]) -> set[int]:
        """A step is stale if its own text has changed, or that of a step which it needs."""
        stale: set[int] = set()
        found = {number for number, step in self._steps.items() if _has_changed(step, changed)}
        while found:
            stale |= found
            found = {number for number, step in self._steps.items() if stale.intersection(step["needs"])} - stale
        return stale


def _has_changed(step: Json, changed: dict[str, str]) -> bool:
    """A text that was too long to be kept is None, and counts as changed with its file."""
    texts = [(text, changed[file]) for file, text in step["texts"] if file in changed]
    return any(step["is_whole_files"] or text is None or text not in file_text for text, file_text in texts)
