"""Files as people save them, and input that is simply bad."""

import unicodedata

import pytest

import fstmorph
from tests.support import fault_of

GRAMMARS = {
    "a.lexc": "LEXICON Root\n! comment\ncafé:thé # ;\n",
    "a.xfst": "# comment\nregex {café}:{thé};\n",
    "a.regex": "{café}:{thé}\n",
    "a.twol": 'Alphabet é c:t a:h f:0 ;\nRules\n"r"\nc:t => _ a: ;\n',
    "a.kar": "tape upper, lower: a|c|f|h|t|é;\nunit u is {u: upper; l: lower}\nregexp m is {u: café, thé}; end\n",
}
SAVINGS = {
    "mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16-be": lambda text: text.encode("utf-16-be"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "no last newline": lambda text: text.rstrip().encode(),
    "nfd": lambda text: unicodedata.normalize("NFD", text).encode(),
}


@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize("name", GRAMMARS)
def test_a_grammar_however_saved(write, name, saving):
    assert fstmorph.compile(write(name, SAVINGS[saving](GRAMMARS[name]))).apply("café", "upper", "lower") == ["thé"]


@pytest.mark.parametrize("saving", SAVINGS)
def test_a_word_list_however_saved(cli, tmp_path, saving):
    fstmorph.regex("{café}:{thé}").save(tmp_path / "a.fst")
    output = cli("analyze", "a.fst", stdin=SAVINGS[saving]("thé\nthé\n")).stdout
    assert unicodedata.normalize("NFC", output) == "thé\tcafé\n\n" * 2


def test_a_legacy_code_page(write):
    path = write("a.lexc", GRAMMARS["a.lexc"].encode("cp1252"))
    assert "a.lexc:3:4" in fault_of(path)
    assert "--encoding" in fault_of(path)
    assert fstmorph.compile(path, encoding="cp1252").generate("café") == ["thé"]


def test_one_undecodable_line_spoils_no_other(cli, tmp_path):
    fstmorph.regex("a").save(tmp_path / "a.fst")
    done = cli("analyze", "a.fst", stdin=b"a\n\xe9\na\n", status=1)
    assert done.stdout == "a\ta\n\n" * 2
    assert "line 2" in done.stderr


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.regex", "[" * 200_000 + "a" + "]" * 200_000, "--max-nesting"),
        ("a.lexc", "LEXICON Root\n<" + "(" * 200_000 + "a" + ")" * 200_000 + "> # ;", "--max-nesting"),
        ("a.twol", 'Alphabet a ; Rules "r" a => _ ' + "[" * 200_000 + "a" + "]" * 200_000 + ";", "--max-nesting"),
        ("a.kar", "regexp a is " + "(" * 200_000 + "a" + ")" * 200_000 + "; end", "--max-nesting"),
        ("a.regex", "a^2000000000", "--max-states"),
        ("a.regex", "~[?* a ?^40]", "--max-states"),
        ("a.xfst", "source a.xfst", "includes itself"),
        ("a.xfst", "define F(X) X; define F(X) F(X) a; regex F(a);", "--max-nesting"),
    ],
    ids=range(8),
)
def test_a_runaway_ends_in_a_message(cli, write, name, text, cause):
    write(name, text)
    output = write("a.fst", "the old network")
    errors = cli("compile", name, "-o", "a.fst", "--max-states", "200000", status=1).stderr
    assert f"{name}:" in errors
    assert cause in errors
    assert output.read_text() == "the old network"
