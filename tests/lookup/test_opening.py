"""The cached index, and the start that does without click."""

import os
import shutil
import subprocess
import sys

import pytest

from fstmorph import entry, regex
from fstmorph.building.cache import Cache, Entry
from fstmorph.cli import main
from fstmorph.lookup import opening
from fstmorph.text.session import Request
from tests.support import ROOT

WORDS = '{cat} "+Pl":s::1 | "@P.F.x@" x [y:0]* "@R.F@"'


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("FSTMORPH_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def opened(tmp_path, cache, monkeypatch):
    """Opens a network, and gives the results for a word and whether the file had to be read."""
    regex(WORDS).save(tmp_path / "a.fst")
    monkeypatch.setattr(opening, "_TICK", 0)
    monkeypatch.setattr(opening, "_COARSE_TICK", 0)
    reads, read = [], opening._read
    monkeypatch.setattr(opening, "_read", lambda *arguments: reads.append(1) or read(*arguments))

    def look_up(word="cats", name="a.fst", upward=True, warn=pytest.fail, **options):
        reads.clear()
        direction = opening.open_direction(str(tmp_path / name), upward, warn, **options)
        return [text for text, _ in direction.lookup(word, limit=2).results], bool(reads)

    return look_up


def test_the_second_opening_does_not_read_the_network(opened):
    assert [opened(), opened(), opened(use_cache=False)] == [(["cat+Pl"], was_read) for was_read in (True, False, True)]
    assert opened("x") == (["x", "xy"], False)
    assert opened("cat+Pl", upward=False) == (["cats"], True)


def test_the_index_of_other_code_is_a_miss(opened, tmp_path, monkeypatch):
    for folder in ("formats", "graph", "lookup"):
        (tmp_path / "package" / folder).mkdir(parents=True)
    monkeypatch.setattr(opening, "__file__", str(tmp_path / "package/lookup/opening.py"))
    assert [opened()[1], opened()[1]] == [True, False]
    (tmp_path / "package/lookup/layout.py").write_text("")
    assert opened() == (["cat+Pl"], True)


def test_an_input_shorter_than_a_byte_order_mark(opened, cli):
    assert cli("analyze", "a.fst", stdin="x").stdout.split()[:2] == ["x", "x"]


def test_a_changed_network_is_read_again_even_with_its_old_size_and_time(opened, tmp_path, cache):
    opened()
    path = tmp_path / "a.fst"
    before, data = path.stat(), path.read_bytes().replace(b"+Pl", b"+Du")
    while path.stat().st_ctime_ns == before.st_ctime_ns:
        path.write_bytes(data)
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert opened() == (["cat+Du"], True)
    assert len(list(cache.iterdir())) == 1


def test_a_network_that_has_only_just_changed_is_not_cached(opened, cache, monkeypatch):
    monkeypatch.setattr(opening, "_TICK", 10**12)
    monkeypatch.setattr(opening, "_COARSE_TICK", 10**12)
    assert opened() == (["cat+Pl"], True)
    assert not cache.exists()


def test_a_damaged_index_is_a_miss(opened, cache):
    opened()
    (index,) = cache.iterdir()
    data = index.read_bytes()
    cuts = [data[:length] for length in (0, 10, 30, 300, len(data) - 1)]
    flips = [data[:at] + bytes([data[at] ^ 1]) + data[at + 1 :] for at in (0, 15, 17, 21, 23, 40, 700, len(data) - 1)]
    for damaged in (*cuts, *flips, data + bytes(64)):
        index.write_bytes(damaged)
        os.utime(index, ns=(0, opening.SEAL))
        assert opened() == (["cat+Pl"], True)
    assert opened() == (["cat+Pl"], False)


def test_past_the_checksum_a_write_or_a_cut_is_still_seen(opened, cache, monkeypatch):
    monkeypatch.setattr(opening, "CHECKED_BYTES", 0)
    opened()
    (index,) = cache.iterdir()
    data = index.read_bytes()
    index.write_bytes(data[:512].ljust(len(data), b"\x7f"))
    assert opened() == (["cat+Pl"], True)
    os.truncate(index, len(data) - 64)
    os.utime(index, ns=(0, opening.SEAL))
    assert opened() == (["cat+Pl"], True)


def test_the_index_of_another_network_or_version_is_a_miss(opened, tmp_path, cache, monkeypatch):
    regex("{dog}:{cats}").save(tmp_path / "b.fst")
    opened()
    (first,) = cache.iterdir()
    opened(name="b.fst")
    (second,) = set(cache.iterdir()) - {first}
    shutil.copy2(second, first)
    assert opened() == (["cat+Pl"], True)
    shutil.copy(ROOT / "tests/formats/version-1.index", first)
    os.utime(first, ns=(0, opening.SEAL))
    assert opened() == (["cat+Pl"], True)
    monkeypatch.setattr(opening, "_code_stamp", lambda: 1)
    assert opened() == (["cat+Pl"], True)


def test_a_cache_that_cannot_be_written_only_costs_time(opened, cache):
    cache.write_text("a file, where a folder should be")
    assert [opened(), opened()] == [(["cat+Pl"], True)] * 2


def test_a_warning_about_the_file_is_repeated(opened, tmp_path):
    (tmp_path / "b.fst").write_bytes((tmp_path / "a.fst").read_bytes() * 2)
    warnings = []
    assert [opened(name="b.fst", warn=warnings.append)[1] for _ in range(2)] == [True, False]
    assert ["stack" in warning for warning in warnings] == [True, True]


def test_the_cap_evicts_the_index_longest_unused(opened, cache, monkeypatch):
    opened()
    opened(upward=False)
    (down,) = cache.glob("*-down.index")
    os.utime(down, ns=(2 * 10**9, opening.SEAL))
    (up,) = cache.glob("*-up.index")
    os.utime(up, ns=(10**9, opening.SEAL))
    opened()
    steps = Cache(cache, capacity=up.stat().st_size + 100)
    steps.put("key", Entry({}, b"step"))
    steps.evict()
    assert (up.exists(), down.exists(), bool(steps.get("key"))) == (True, False, True)
    monkeypatch.setenv("FSTMORPH_CACHE_MB", "0")
    opened(upward=False)
    assert not down.exists()


@pytest.mark.parametrize("options", [[], ["--text", "--format", "cg"]])
def test_a_lookup_from_the_cache_imports_nothing_slow(opened, tmp_path, options):
    opened()
    code = (
        "import os, sys; from fstmorph import entry; from fstmorph.lookup import opening;"
        "opening._TICK = opening._COARSE_TICK = 0; os._exit = lambda _: print(*sys.modules); entry.main()"
    )
    command = [sys.executable, "-S", "-c", code, "analyze", tmp_path / "a.fst", *options]
    *answer, modules = subprocess.check_output(command, input="cats\n", text=True, cwd=ROOT).splitlines()
    assert "Pl" in "".join(answer)
    slow = {"click", "typing", "pathlib", "re", "json", "threading", "contextlib", "fstmorph.graph._graph"}
    assert slow.isdisjoint(modules.split())


def by_click(arguments):
    name, *rest = arguments
    given = main.get_command(None, name).make_context(name, rest).params
    return {key: os.fspath(value) if isinstance(value, os.PathLike) else value for key, value in given.items()}


@pytest.mark.parametrize(
    "line",
    [
        "analyze a.fst",
        "analyze --text a.fst one two --format=cg --best 2 --best 3 --beam .5 --weights --lemma-case surface",
        "analyze a.fst -i a.fst -j 2 -z --no-cache --limit 7 --encoding cp1252 --input-format apertium",
        "generate --jobs=3 --null-flush --input=a.fst --format apertium a.fst",
        "generate a.fst x -- -y --best",
    ],
)
def test_ordinary_forms_are_read_as_click_reads_them(write, tmp_path, monkeypatch, line):
    monkeypatch.chdir(write("a.fst", "").parent)
    request, wanted = entry.ordinary_request(line.split()), by_click(line.split())
    assert {name: getattr(request, name) for name in wanted} == wanted
    assert set(wanted) <= set(vars(Request))


@pytest.mark.parametrize(
    "line",
    ["", "info a.fst", "analyze", "analyze b.fst", "analyze a.fst -h", "analyze a.fst -j2", "analyze a.fst --best 0",
     "analyze a.fst --best", "analyze a.fst --beam -1", "analyze a.fst -j 257", "analyze a.fst --weights=1",
     "generate a.fst --text", "generate a.fst --format cg", "analyze a.fst -z word", "analyze a.fst --best ٣"],
)  # fmt: skip
def test_all_else_is_left_to_click(write, monkeypatch, line):
    monkeypatch.chdir(write("a.fst", "").parent)
    assert entry.ordinary_request(line.split()) is None


@pytest.mark.parametrize("name", entry.COMMANDS)
def test_every_option_is_an_ordinary_one(name):
    switches, options = entry.COMMANDS[name]
    known = main.get_command(None, name).params
    assert switches | options == {flag: each.name for each in known for flag in each.opts if flag.startswith("-")}


def test_a_fault_is_told_alike_with_and_without_click(cli, write):
    write("é.fst", "no network")
    assert cli("analyze", "é.fst", "a", status=1).stderr == cli("analyze", "é.fst", "a", "-j1", status=1).stderr != ""
