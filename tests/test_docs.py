"""Runs what the README and the docs show.

A block with a title is written to a file of that name. In a console block, `...` stands for any lines of output, and a
command that is meant to fail ends in `# exits with 1`. The programs are `fstmorph`, `make` and `cat`.
"""

import doctest
import re
import shlex
import subprocess

import pytest

from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r'^```(?:\w+ title="(.+?)"|console)\n(.*?)^```', re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ (.*?)(?: +# exits with (\d))?\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
FENCED = re.compile(r"^```.*?^```", re.MULTILINE | re.DOTALL)


def name_of(page):
    return page.name


def make(arguments):
    if not (ROOT / ".venv/installed").exists():
        pytest.skip("the checkout is not installed by make")
    return subprocess.run(["make", *arguments], cwd=ROOT, capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("page", [page for page in PAGES if "```console" in page.read_text()], ids=name_of)
def test_the_commands_print_what_the_page_shows(cli, write, tmp_path, page):
    for name, text in BLOCK.findall(page.read_text()):
        if name:
            write(name, text)
            continue
        for command, status, shown in COMMAND.findall(text):
            program, *arguments = shlex.split(command)
            if program == "make":
                printed = make(arguments)
            elif program == "cat":
                printed = "".join((tmp_path / file).read_text() for file in arguments)
            else:
                done = cli(*arguments, status=int(status or 0))
                printed = done.stderr + done.stdout
            pattern = ".*".join(re.escape(part.strip("\n")) for part in re.split(r"(?m)^\.\.\.$", shown))
            assert re.fullmatch(pattern, printed.strip("\n"), re.DOTALL), f"{command}\n{printed}"


def test_the_python_page(write, tmp_path, monkeypatch):
    page = ROOT / "docs/python.md"
    for name, text in BLOCK.findall(page.read_text()):
        if name:
            write(name, text)
    monkeypatch.chdir(tmp_path)
    failed, attempted = doctest.testfile(str(page), module_relative=False)
    assert attempted
    assert not failed


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", FENCED.sub("", page.read_text()), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def leads_somewhere(page, file, anchor):
    target = page.parent / file if file else page
    return target.exists() and (not anchor or anchor in anchors_of(target))


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_somewhere(page):
    prose = re.sub(r"`[^`\n]*`", "code", FENCED.sub("", page.read_text()))
    links = re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", prose)
    assert [link for link in links if not leads_somewhere(page, *link)] == []
