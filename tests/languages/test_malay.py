import re

import pytest
from lxml import etree

import fstmorph
from tests.support import ROOT, findings

TEMPLATE = "malay"
DICTIONARIES = sorted((ROOT / "lexicons/malay").glob("*.xml"))


@pytest.fixture(scope="module")
def malay(project):
    return fstmorph.load(project / "build/malay.fst")


def subentries():
    return [each for path in DICTIONARIES for each in etree.parse(path).iter("derived")]


def test_the_dictionaries_fit_their_schema():
    schema = etree.XMLSchema(file=str(ROOT / "lexicons/malay/dictionary.xsd"))
    assert [path.name for path in DICTIONARIES if not schema.validate(etree.parse(path))] == []


def test_every_subentry_is_generated_and_analyzed_back(malay):
    def holds(root, word):
        return any(each.startswith(f"{root}+") and word in malay.generate(each) for each in malay.analyze(word))

    assert len(subentries()) >= 1500
    assert [each.text for each in subentries() if not holds(each.getparent().get("root"), each.text)] == []


def test_the_table_of_processes_in_the_docs(malay):
    rows = re.findall(r"\| `([\w.-]+)` \| ([\w-]+) \| `(\S+)` \|", (ROOT / "docs/malay.md").read_text())
    offered = re.findall(r"LEXICON Process\.(\S+)", (ROOT / "lexicons/malay/morphotactics.lexc").read_text())
    assert [process for process, _, _ in rows] == offered
    assert [row for row in rows if row[1] not in malay.generate(row[2]) or row[2] not in malay.analyze(row[1])] == []


def test_halves_that_differ_are_refused(malay):
    assert malay.analyze_all(["buku-meja", "berlari-jalan", "pelabuhan-pelayaran"]) == [[], [], []]


def test_check_finds_nothing(project):
    assert findings("rules/malay/malay.xfst", cwd=project) == "nothing found"
