import os
import signal
import subprocess
import sys
import time
from functools import partial

import pytest


def test_a_failed_build_leaves_the_old_network_whole(cli, write, tmp_path):
    cli("compile", "-e", "a:b", "-o", "out.fst")
    errors = cli("compile", write("bad.regex", "a [b ;"), "-o", "out.fst", status=1).stderr
    assert errors.endswith(
        "bad.regex:1:6: error: expected ']' to close the '[' of line 1, found ';'\n    a [b ;\n         ^\n"
    )
    assert cli("generate", "out.fst", "a").stdout == "a\tb\n\n"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["bad.regex", "out.fst"]


@pytest.mark.parametrize("arguments", [["compile", "-o", "x.fst"], ["compile", "a.lexc"], ["analyze"], ["nonsense"]])
def test_wrong_usage_is_exit_2(cli, arguments):
    assert "Usage" in cli(*arguments, status=2).stderr


@pytest.mark.parametrize("arguments", [["compile", "none.lexc", "-o", "x.fst"], ["analyze", "none.fst", "a"]])
def test_a_missing_file_is_exit_1(cli, arguments):
    assert "none." in cli(*arguments, status=1).stderr


def test_strict_makes_warnings_errors(cli, write, tmp_path):
    source = write("a.lexc", "LEXICON Root\na # ;\nb Missing ;\n")
    assert "error: there is no LEXICON Missing" in cli("compile", source, "-o", "a.fst", "--strict", status=1).stderr
    assert not (tmp_path / "a.fst").exists()


def test_profile_lists_each_definition(cli, write):
    report = cli("compile", write("a.xfst", "define Two a b ;\nregex Two* ;"), "-o", "a.fst", "--profile").stderr
    assert next(line for line in report.splitlines() if "definition Two" in line).split()[1:3] == ["3", "2"]


def test_a_runaway_determinization_ends_at_the_limit(cli):
    errors = cli("compile", "-e", "[a|b]* a [a|b]^40", "-o", "a.fst", "--max-states", 100_000, status=1).stderr
    assert "--max-states" in errors


def test_an_interrupt_ends_a_build_and_writes_nothing(write, tmp_path):
    script = write("a.xfst", "echo started\nregex [a|b]* a [a|b]^40 ;")
    command = [sys.executable, "-u", "-m", "fstmorph", "compile", script, "-o", tmp_path / "a.fst"]
    # Tests that run as a background job inherit an ignored SIGINT.
    heeding = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, preexec_fn=heeding) as process:
        process.stdout.readline()
        time.sleep(0.3)
        os.kill(process.pid, signal.SIGINT)
        assert process.wait(60) == 130
        assert b"Traceback" not in process.stderr.read()
    assert not (tmp_path / "a.fst").exists()
