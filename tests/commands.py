"""Runs a command in this process, which is many times faster than starting one."""

import pytest
from click.testing import CliRunner

from fstmorph.cli import main


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs `fstmorph ARGUMENTS` in the test's folder, and checks the exit status."""
    monkeypatch.chdir(tmp_path)

    def run_command(*arguments, stdin=b"", status=0):
        done = CliRunner().invoke(main, list(map(str, arguments)), input=stdin, catch_exceptions=False)
        assert done.exit_code == status, done.stderr + done.stdout
        return done

    return run_command
