"""A copy of the project in which faults are planted and tests run, within limits of time and memory."""

import json
import os
import resource
import shutil
import signal
import subprocess
import sys
from collections import defaultdict
from contextlib import contextmanager, suppress
from importlib.util import cache_from_source
from pathlib import Path
from typing import NamedTuple

import coverage

from tests.mutation.faults import FOLDERS
from tests.mutation.plugin import UNIT_VARIABLE

_MOST_BYTES = 4 << 30
#: For a test that waits for ever. One that computes for ever meets a limit of CPU time long before.
_MOST_WAIT = 1800
_COVERAGE_SETTINGS = """[run]
data_file = {folder}/coverage/data
include = {patterns}
context = ${{{variable}-}}
parallel = true
sigterm = true
patch = _exit
disable_warnings = no-data-collected
"""


class Survey(NamedTuple):
    """What the tests do when nothing is planted."""

    #: The CPU time of each unit of tests.
    seconds: dict
    #: These tests prove nothing, and are left out.
    failing: list
    #: For each file, for each line, the units that run it.
    reach: dict


class Scratch:
    def __init__(self, project, folder):
        self.folder = folder
        self.root = folder / "project"
        if not self.root.exists():
            shutil.copytree(project, self.root, ignore=lambda at, names: _left_out(project, Path(at), names))
            shutil.copy(Path(__file__).with_name("plugin.py"), self.root / "mutation_plugin.py")

    def survey(self):
        """Runs the whole suite under coverage, unless this folder has that from an earlier run."""
        summary = self.folder / "survey.json"
        if not summary.exists():
            self._run_under_coverage(summary)
        reach = defaultdict(lambda: defaultdict(set))
        for data_file in (self.folder / "coverage").iterdir():
            data = coverage.CoverageData(str(data_file))
            data.read()
            for path in data.measured_files():
                lines = reach[str(Path(path).relative_to(self.root))]
                for line, names in data.contexts_by_lineno(path).items():
                    lines[line].update(bytes.fromhex(name).decode() for name in names if name)
        return Survey(**json.loads(summary.read_text()), reach=reach)

    def _run_under_coverage(self, summary):
        settings = self.folder / "coverage.ini"
        patterns = ", ".join(f"{self.root}/{folder}/*" for folder in FOLDERS)
        settings.write_text(_COVERAGE_SETTINGS.format(folder=self.folder, patterns=patterns, variable=UNIT_VARIABLE))
        hook = self.root / "sitecustomize.py"
        hook.write_text("import coverage\ncoverage.process_startup()\n")
        arguments = [f"--survey={summary}", "--ignore=tests/workbench/test_browser.py"]
        status, output = self._pytest(arguments, COVERAGE_PROCESS_START=str(settings))
        hook.unlink()
        if status not in (0, 1):
            summary.unlink(missing_ok=True)
            sys.exit(f"the tests don't run in the copy:\n{output}")

    @contextmanager
    def changed(self, path, text):
        file = self.root / path
        original = file.read_text()
        _rewrite(file, text)
        try:
            yield
        finally:
            _rewrite(file, original)

    def first_failure(self, units, survey):
        """Runs the units in order until one fails, and says which did; None if all pass."""
        limits = {unit: 5 + 3 * survey.seconds[unit] for unit in units}
        plan = self.folder / "plan.json"
        plan.write_text(json.dumps({"limits": limits, "failing": survey.failing}))
        files = sorted({unit.partition("::")[0] for unit in units})
        most_seconds = int(30 + 2 * sum(survey.seconds[unit] for unit in units))
        status, output = self._pytest([f"--plan={plan}", "--exitfirst", "--tb=no", *files], most_seconds)
        if status == 0:
            return None
        if status < 0:
            return f"a limit or a crash ({signal.Signals(-status).name})"
        for line in output.splitlines():
            if line.startswith(("FAILED ", "ERROR ")):
                return line.partition(" ")[2]
        if "ImportError while loading conftest" in output:
            return "an import"
        sys.exit(f"pytest ended with status {status}, and no test failed:\n{output}")

    def _pytest(self, arguments, most_seconds=resource.RLIM_INFINITY, **variables):
        def set_limits():
            resource.setrlimit(resource.RLIMIT_DATA, (_MOST_BYTES, _MOST_BYTES))
            resource.setrlimit(resource.RLIMIT_CPU, (most_seconds, most_seconds))
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

        environment = os.environ | variables | {"PYTHONPATH": str(self.root), "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
        environment.pop("PYTHONDONTWRITEBYTECODE", None)
        command = [sys.executable, "-m", "pytest", "-q", "-p", "mutation_plugin", f"--basetemp={self.folder}/temporary"]
        log = self.folder / "pytest.log"
        with log.open("w") as output:
            process = subprocess.Popen(
                [*command, *arguments],
                cwd=self.root,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                preexec_fn=set_limits,
                start_new_session=True,
            )
        try:
            with suppress(subprocess.TimeoutExpired):
                process.wait(None if most_seconds == resource.RLIM_INFINITY else _MOST_WAIT)
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)  # with whatever the tests started
        return process.wait(), log.read_text(errors="replace")


def _left_out(project, folder, names):
    at_the_top = {".git", ".venv", "build"} if folder == project else set()
    return [name for name in names if name in at_the_top or name == "__pycache__" or name.endswith("_cache")]


def _rewrite(file, text):
    file.write_text(text)
    # Python would trust the old bytecode of a file that has the same size within the same second.
    Path(cache_from_source(str(file))).unlink(missing_ok=True)
