"""`fstmorph import`, for dictionaries of roots."""

import pytest

import fstmorph

GRAMMAR = """
Multichar_Symbols +N +PL
LEXICON Root
Roots ;
LEXICON Category.N
+N:0 # ;
LEXICON Process.R-an
+PL:an # ;
"""
XML = """<dictionary version="1">
<entry root="café" category="N">
<derived process="R-an">caféan</derived></entry>
</dictionary>"""
SHEETS = {
    "a.csv": "root,category,process,word\ncafé,N,R-an,caféan\n",
    "semicolons.csv": "My words;;;\r\n;;;\r\nRoot;CATEGORY;Process;Word\r\ncafé;N;;\r\n\r\n;;R-an;caféan",
    "a.tsv": "word\tprocess\troot\tcategory\ncaféan\tR-an\tcafé\tN\n",
}


@pytest.fixture
def imported(cli, write, tmp_path):
    grammar = write("morphotactics.lexc", GRAMMAR)

    def run(name, content, status=0):
        errors = cli("import", write(name, content).name, "-o", "out.lexc", status=status).stderr
        assert (tmp_path / "out.lexc").exists() != bool(status)
        return errors if status else fstmorph.compile(grammar, tmp_path / "out.lexc")

    return run


@pytest.mark.parametrize(("name", "text"), [("a.xml", XML), *SHEETS.items()])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_every_kind_of_file_gives_the_same_words(imported, name, text, encoding):
    assert imported(name, text.encode(encoding)).analyze_all(["café", "caféan"]) == [["café+N"], ["café+PL"]]


@pytest.mark.parametrize(
    "root",
    [
        "a;b",
        "0",
        "a b",
        "x:y",
        "<a*>",
        "!a",
        "%",
        "^[a^]",
        "a+N",
        "LEXICON",
        "END",
        "@P.a.b@",
        "#",
        "a\u200cb",
        "a\u200d",
        "a\xa0b",
    ],
)
def test_a_root_stays_text(imported, root):
    assert imported("a.tsv", f"root\tcategory\n{root}\tN\n").analyze(root) == [f"{root}+N"]


def test_each_faulty_entry_is_reported_with_its_line(imported):
    errors = imported("a.xml", XML.replace('"N"', '"Q"').replace('"R-an"', '"R-am"'), 1)
    assert "a.xml:2:" in errors
    assert "a.xml:3:" in errors
    assert "did you mean R-an" in errors
    assert "a.csv:3:" in imported("a.csv", "root,category\na,N\nb,\n", 1)
    assert "a.xml:4:" in imported("a.xml", XML.replace("</entry>", ""), 1)


def test_entities_are_not_expanded(imported):
    assert "a.xml:1:" in imported("a.xml", '<!DOCTYPE d [<!ENTITY e "text">]>' + XML.replace("café", "&e;"), 1)
