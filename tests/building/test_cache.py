import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import fstmorph
from fstmorph.building import cache as cache_module
from fstmorph.building import tracking
from fstmorph.building.builder import build
from fstmorph.building.cache import Cache, Entry
from fstmorph.frontends.context import Options

SCRIPT = "read lexc a.lexc\ndefine Words ;\ndefine One a -> b ;\ndefine Two c -> d ;\nregex Words .o. One .o. Two ;\n"


@pytest.fixture
def project(write, tmp_path, monkeypatch):
    monkeypatch.setattr(tracking, "_LEAST_SECONDS", -1)
    write("a.lexc", "LEXICON Root\nac # ;\nx Missing ;\n")
    write("a.twol", 'Alphabet a b c d ;\nRules\n"one" b:e <=> _ d ;\n"two" d:f <=> b: _ ;\n')
    sources = [write("a.xfst", SCRIPT), tmp_path / "a.twol"]

    def run(cached=True, stepwise=False):
        collector = tracking.Collector()
        data = build(sources, Options(), collector, Cache(tmp_path / "cache") if cached else None, stepwise=stepwise)
        return data, list(map(str, collector.warnings)), {step.name: step.status for step in collector.steps}

    return run


def test_a_rebuild_does_nothing_and_repeats_the_warnings(project):
    data, warnings, _ = project()
    assert "Missing" in warnings[0]
    assert project() == (data, warnings, {})


def test_only_what_changed_is_built_again(project, write):
    project()
    write("a.xfst", "! a new line\n" + SCRIPT.replace("c -> d", "c -> d d"))
    data, warnings, steps = project()
    assert (steps["One"], steps["Two"], steps['"one"']) == ("cached", "built", "cached")
    assert (data, warnings) == project(cached=False)[:2]


@pytest.mark.parametrize(
    ("name", "old", "new"), [("a.lexc", "ac", "aac"), ("a.twol", "d:f", "d:g"), ("a.twol", "b: _", "_")]
)
def test_a_cached_build_equals_a_cold_one_after_an_edit(project, tmp_path, name, old, new):
    project()
    (tmp_path / name).write_text((tmp_path / name).read_text().replace(old, new))
    assert project()[:2] == project(cached=False)[:2]


@pytest.mark.parametrize("damage", [lambda data: data[:-3], lambda data: data[:-1] + b"x", lambda _: b""])
def test_a_damaged_entry_is_a_miss(project, tmp_path, damage):
    expected = project()
    for path in (tmp_path / "cache").iterdir():
        path.write_bytes(damage(path.read_bytes()))
    assert project()[:2] == expected[:2]


def test_another_version_meets_no_old_entry(project, monkeypatch):
    project()
    monkeypatch.setattr(cache_module, "_code_version", lambda: "next")
    assert set(project()[2].values()) == {"built"}


def test_the_cache_keeps_within_its_cap(tmp_path):
    cache = Cache(tmp_path, capacity=2500)
    for key in "abcde":
        cache.put(key, Entry({}, bytes(1000)))
    cache.evict()
    assert len(list(tmp_path.iterdir())) == 2


def test_builds_at_once_share_a_cache(cli, write, tmp_path):
    source = write("a.regex", "[a|b]* a [a|b]^12 ;")
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(lambda name: cli("compile", source, "-o", name), "xyz"))
    assert len({(tmp_path / name).read_bytes() for name in "xyz"}) == 1


def test_watch_builds_again_after_a_change(write, tmp_path):
    command = [
        sys.executable,
        "-m",
        "fstmorph",
        "compile",
        write("a.regex", "a ;"),
        "-o",
        tmp_path / "a.fst",
        "--watch",
    ]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            assert "watching" in process.stderr.readline()
            write("a.regex", "{new} ;")
            assert "has changed" in process.stderr.readline()
            assert "watching" in process.stderr.readline()
        finally:
            process.kill()
    assert fstmorph.load(tmp_path / "a.fst").analyze("new") == ["new"]
