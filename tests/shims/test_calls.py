"""What all the stand-ins share: their folder, their arguments and their faults."""

import importlib
import os
import re
import subprocess
import sys

import pytest

from fstmorph.shims.folder import write_stand_ins
from fstmorph.shims.table import TOOLS
from tests.support import needs, peer


def test_the_command_writes_programs_that_work_in_a_pipe(cli, tmp_path):
    for _ in range(2):
        assert f"export PATH={tmp_path / 'bin'}:" in cli("shims", "bin").stdout
    assert sorted(path.name for path in (tmp_path / "bin").iterdir()) == sorted(TOOLS)
    pipe = "bin/hfst-regexp2fst | bin/hfst-invert | bin/hfst-fst2strings"
    assert peer("sh", "-c", pipe, stdin="a:ä", cwd=tmp_path) == "ä:a\n"


@pytest.mark.parametrize("is_link", [False, True])
def test_no_other_file_is_written_over(cli, write, tmp_path, is_link):
    real = write("bin/real" if is_link else "bin/foma", "the real foma")
    if is_link:
        (tmp_path / "bin/foma").symlink_to(real)
    assert "(foma)" in cli("shims", "bin", status=1).stderr
    assert real.read_text() == "the real foma"
    assert not (tmp_path / "bin/lexd").exists()


def test_python_may_have_a_space_in_its_path(tmp_path, monkeypatch):
    (tmp_path / "my env").symlink_to(sys.prefix)
    monkeypatch.setattr(sys, "executable", str(tmp_path / "my env" / os.path.relpath(sys.executable, sys.prefix)))
    write_stand_ins(tmp_path / "bin")
    write_stand_ins(tmp_path / "bin")
    assert "fstmorph" in peer(tmp_path / "bin/lexd", "-V")


def test_a_light_tool_imports_neither_click_nor_the_algebra(tools, tmp_path):
    write_stand_ins(tmp_path)
    tools.ours("hfst-regexp2fst", "-o", "in", stdin="a")
    command = [sys.executable, "-X", "importtime", "hfst-invert", "in"]
    imported = subprocess.run(command, capture_output=True, check=True).stderr.decode()
    assert "fstmorph.formats.hfst" in imported
    assert [name for name in ("click", "algebra", "pywrapfst") if name in imported] == []


@pytest.mark.parametrize("command", ["hfst-lexc in.lexc", "hfst-compose-intersect lexicon rules"])
def test_a_lexicon_goes_through_its_rules_without_loading_openfst(tools, write, tmp_path, command):
    write_stand_ins(tmp_path)
    tools.ours("hfst-lexc", write("in.lexc", "LEXICON Root\nab # ;\n"), "-o", "lexicon")
    tools.ours("hfst-twolc", "-o", "rules", stdin='Alphabet a b a:b ;\nRules\n"first"\na:b <=> .#. _ ;\n')
    done = subprocess.run([sys.executable, "-X", "importtime", *command.split()], capture_output=True, check=True)
    assert b"fstmorph.algebra.engine" in done.stderr
    assert b"pywrapfst" not in done.stderr


@pytest.mark.parametrize("name", TOOLS)
def test_each_says_what_it_is(tools, name):
    module, function = TOOLS[name].work.split(".")
    assert callable(getattr(importlib.import_module(f"fstmorph.shims.{module}"), function))
    version = tools.ours(name, "--version").decode()
    assert "fstmorph" in version
    assert f"standing in for {TOOLS[name].release}" in version
    assert b"--help" in tools.ours(name, "-h")


@needs("hfst-lexc")
@pytest.mark.parametrize("name", [name for name in TOOLS if name.startswith("hfst")])
def test_every_flag_of_the_real_tool_is_known(tools, name):
    done = subprocess.run([name, "--help"], capture_output=True, text=True, check=False)
    listed = re.findall(r"(?m)^ {1,6}(?:(-\w)(?: N)?,? +)?(--\w[\w-]+)", done.stdout + done.stderr)
    ours = set(re.findall(r"-[\w-]+", tools.ours(name, "--help").decode()))
    assert len(listed) > 4
    assert {flag for spellings in listed for flag in spellings if flag} - ours == set()


@pytest.mark.parametrize("flags", ["-Sjffoma", "--semi --disj --form=foma", "-S -j --format foma --"])
def test_flags_are_read_as_getopt_reads_them(tools, flags):
    data = tools.ours("hfst-regexp2fst", *flags.split(), stdin="a ; b\n c ;")
    assert b"FOMA" in data
    assert sorted(tools.ours("hfst-fst2strings", stdin=data).split()) == [b"a", b"bc"]


@pytest.mark.parametrize(
    ("command", "stdin", "message"),
    [
        ("hfst-invert --nonsense", "", "there is no flag --nonsense"),
        ("hfst-invert --ver", "", "--ver could be --verbose or --version"),
        ("hfst-invert --quiet=1", "", "--quiet takes no value"),
        ("hfst-invert -i", "", "expected a value after --input"),
        ("hfst-invert a b", "", "expected one input file"),
        ("hfst-invert missing", "", "missing: cannot read it"),
        ("hfst-invert", "", "the file is empty"),
        ("hfst-invert", "HFST\0\xff", "<stdin>: cannot read this network"),
        ("hfst-compose", "", "only one can be standard input"),
        ("hfst-twolc -D", "", "stand-in lacks -D"),
        ("hfst-lexc -f sfst", "", "lacks the format sfst"),
        ("hfst-project -p middle", "", "expected one of upper"),
        ("hfst-repeat -f many", "", "expected a number after --from"),
        ("hfst-regexp2fst", "a\n[b\n", "<stdin>:2:3: error:"),
        ("hfst-regexp2fst -S", "! nothing\n", "has no expression"),
        ("hfst-strings2fst", "a\na:b:c\n", "<stdin>:2:1: error: this has more than one colon"),
    ],
)
def test_a_fault_is_explained_and_leaves_the_old_output(tools, write, command, stdin, message):
    output = write("out", "old")
    name, *arguments = command.split()
    tools.ours(name, "-o", "out", *arguments, stdin=stdin, status=1)
    assert message in tools.messages
    assert output.read_text() == "old"


@pytest.mark.parametrize("name", ["foma", "hfst-xfst"])
@pytest.mark.parametrize("line", ["regex [ ;", "set att-epsilon <eps>"])
def test_a_faulty_script_fails_and_saves_nothing(tools, name, line):
    tools.ours(name, stdin=f"regex a ;\n{line}\nsave stack out\nquit\n", status=1)
    assert "<stdin>:2:" in tools.messages
    assert not (tools.folder / "out").exists()


def test_a_script_names_files_from_the_working_folder(tools, write):
    write("words", "here\n")
    write("sub/words", "beside\n")
    assert tools.ours("foma", "-f", write("sub/script", "read text words\nprint words\n")) == b"here\n"


def test_the_cache_keeps_the_settings_apart(tools, monkeypatch):
    monkeypatch.setattr("fstmorph.building.tracking._LEAST_SECONDS", -1)

    def pairs(*command, stdin):
        return tools.ours("hfst-fst2strings", "-X", "print-pairs", stdin=tools.ours(*command, stdin=stdin))

    lexicon, expression = "LEXICON Root\nab:b # ;\n", '[a "@P.F.x@"] .o. ?*'
    assert [pairs("hfst-lexc", *flags, stdin=lexicon) for flags in ([], ["-A"])] == [b"a:bb:\n", b"a:b\n"]
    assert [pairs("hfst-regexp2fst", "-x", value, stdin=expression) for value in ("ON", "OFF")] == [b"a\n", b""]
