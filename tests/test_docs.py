"""Runs what the README and the docs show. In an expected output, `...` stands for any lines."""

import doctest
import re
import shlex
import subprocess

import pytest

from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r'^```(?:\w+ title="(.+?)"|console)\n(.*?)^```', re.MULTILINE | re.DOTALL)


def name_of(page):
    return page.name


@pytest.mark.parametrize("page", [page for page in PAGES if "```console" in page.read_text()], ids=name_of)
def test_the_commands_print_what_the_page_shows(cli, write, page):
    for name, text in BLOCK.findall(page.read_text()):
        if name:
            write(name, text)
            continue
        for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text, re.MULTILINE):
            program, *arguments = shlex.split(command)
            if program == "make":
                if not (ROOT / ".venv/installed").exists():
                    pytest.skip("the checkout is not installed by make")
                printed = subprocess.run(
                    [program, *arguments], cwd=ROOT, capture_output=True, text=True, check=True
                ).stdout
            else:
                done = cli(*arguments)
                printed = done.stderr + done.stdout
            pattern = ".*".join(re.escape(part.strip("\n")) for part in re.split(r"(?m)^\.\.\.$", shown))
            assert re.fullmatch(pattern, printed.strip("\n"), re.DOTALL), f"{command}\n{printed}"


def test_the_python_page():
    failed, attempted = doctest.testfile(str(ROOT / "docs/python.md"), module_relative=False)
    assert attempted
    assert not failed


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([\w./-]+\.\w+)(?:#[\w-]+)?\)", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []
