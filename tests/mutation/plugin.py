"""The pytest side of a mutation run. It either surveys the tests, or runs those that a plan names.

Tests are handled in units. A unit is one test, or all those of a file that share a fixture of the module:
what that fixture runs and costs belongs to them together.
"""

import json
import os
import signal
import time
from collections import defaultdict
from pathlib import Path

import pytest

#: Through this the coverage of a subprocess is put down to the unit that started it.
UNIT_VARIABLE = "FSTMORPH_TEST_UNIT"


def pytest_addoption(parser):
    parser.addoption("--survey", type=Path, help="write the CPU seconds of each unit, and those that fail, here")
    parser.addoption("--plan", type=Path, help="run the units in this file, in its order, each within its CPU seconds")


def pytest_configure(config):
    if config.option.survey:
        config.pluginmanager.register(Survey(config.option.survey))
    if config.option.plan:
        config.pluginmanager.register(Plan(json.loads(config.option.plan.read_text())))


def unit_of(item):
    fixtures = [each for definitions in item._fixtureinfo.name2fixturedefs.values() for each in definitions]
    if any(fixture.scope == "module" for fixture in fixtures):
        return item.nodeid.partition("::")[0]
    return item.nodeid


def _cpu_seconds():
    times = os.times()
    return time.process_time() + times.children_user + times.children_system


class Survey:
    def __init__(self, path):
        self.path = path
        self.seconds = defaultdict(float)
        self.failing = []

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self, item):
        import coverage

        unit = unit_of(item)
        name = unit.encode().hex()  # an id may hold anything, and coverage expands `$` in its settings
        os.environ[UNIT_VARIABLE] = name
        coverage.Coverage.current().switch_context(name)
        start = _cpu_seconds()
        result = yield
        self.seconds[unit] += _cpu_seconds() - start
        return result

    def pytest_runtest_logreport(self, report):
        if report.failed:
            self.failing.append(report.nodeid)

    def pytest_sessionfinish(self):
        self.path.write_text(json.dumps({"seconds": self.seconds, "failing": self.failing}))


class Plan:
    def __init__(self, plan):
        self.limits = plan["limits"]
        self.failing = set(plan["failing"])

    @pytest.hookimpl(trylast=True)
    def pytest_collection_modifyitems(self, items):
        rank = {unit: place for place, unit in enumerate(self.limits)}
        chosen = [item for item in items if unit_of(item) in rank and item.nodeid not in self.failing]
        items[:] = sorted(chosen, key=lambda item: rank[unit_of(item)])

    def pytest_runtest_protocol(self, item):
        # Unhandled, the signal ends the process even inside a kernel.
        signal.setitimer(signal.ITIMER_PROF, self.limits[unit_of(item)])
