"""Runs what the README and the docs show.

A block with a title is written to a file of that name. In a console block, `...` stands for any lines of output, and a
command that is meant to fail ends in `# exits with 1`. The programs are `fstmorph`, `make` and `cat`.
"""

import doctest
import re
import shlex
import shutil
import subprocess
from xml.etree import ElementTree

import click
import pytest

import fstmorph
from fstmorph.cli import main
from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
EXAMPLES = ROOT / "docs/examples"
BLOCK = re.compile(r'^```(?:\w+ title="(.+?)"|console)\n(.*?)^```', re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ (.*?)(?: +# exits with (\d))?\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
FENCED = re.compile(r"^```.*?^```", re.MULTILINE | re.DOTALL)


def name_of(page):
    return str(page.relative_to(ROOT))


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


def test_the_index_and_the_readme_name_every_page():
    names = {page.name for page in ROOT.glob("docs/*.md")} - {"README.md"}
    for listing in (ROOT / "README.md", ROOT / "docs/README.md"):
        assert names - set(re.findall(r"([\w-]+\.md)[)#]", listing.read_text())) == set(), listing


def test_the_manual_names_every_command_and_option():
    reference = (ROOT / "docs/commands.md").read_text()
    mentioned = {option for page in PAGES for option in re.findall(r"(?<![\w-])--?[a-z][a-z-]*", page.read_text())}
    context = click.Context(main)
    missing = []
    for name in main.list_commands(context):
        if not re.search(rf"^\| .*`{name}[ `]", reference, re.MULTILINE):
            missing.append(name)
        for parameter in main.get_command(context, name).params:
            if isinstance(parameter, click.Option) and mentioned.isdisjoint(parameter.opts):
                missing.append(f"{name} {parameter.opts[-1]}")
    assert missing == []


def test_how_it_works_shows_the_example_files():
    shown = {name: text for name, text in BLOCK.findall((ROOT / "docs/how-it-works.md").read_text()) if name}
    kept = {file.name: file.read_text() for file in EXAMPLES.iterdir() if file.suffix in (".lexc", ".xfst")}
    assert shown == kept


def printed_network(dot):
    """Its arcs and its final states."""
    arcs = re.findall(r'^(\d+) -> (\d+) \[label = "(.*)"\];', dot, re.MULTILINE)
    return set(arcs), set(re.findall(r"^(\d+) \[shape = doublecircle", dot, re.MULTILINE))


def drawn_network(svg):
    arcs, finals = set(), set()
    for group in ElementTree.parse(svg).iterfind(".//{*}g"):
        title = group.findtext("{*}title")
        if group.get("class") == "edge":
            arcs.add((*title.split("->"), group.findtext("{*}text")))
        elif len(group.findall("{*}ellipse")) == 2:
            finals.add(title)
    return arcs, finals


def test_the_drawings_are_of_the_networks_that_the_examples_print(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(EXAMPLES, tmp_path / "examples"))
    for script in EXAMPLES.glob("*.xfst"):
        fstmorph.compile(script.name, cache=False)
    printed = {file.stem: printed_network(file.read_text()) for file in tmp_path.glob("examples/*.dot")}
    drawn = {file.stem: drawn_network(file) for file in EXAMPLES.glob("*.svg")}
    assert printed
    assert drawn == printed, "run docs/examples/draw.sh"
