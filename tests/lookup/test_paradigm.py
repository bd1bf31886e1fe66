"""Which analyses count as the forms of a lemma."""

import pytest

from fstmorph import regex
from fstmorph.formats.files import read_two_sided
from fstmorph.lookup.paradigm import paradigm

NOUNS = """
  [{cat} | {cats} | {ca}] ["+Sg":0 | "+Pl":s | "+Pl":z] (["#":0 {s}])
| {dog} ["<n>":0 | "[Pl]":s | 0]
| {ox} ["@P.N.sg@" | "@P.N.pl@"] ["@R.N.sg@" "+Sg":0 | "@R.N.du@" "+Du":e]
| k ("\\u064e") t ("\\u0650") "+V":0
| {café} "+N":0
| {up} "+N":0 ["+Cmp":x]*
"""


@pytest.fixture
def forms(tmp_path):
    def of(lemma, text=NOUNS, limit=100, **options):
        regex(text).save(tmp_path / "a.fst")
        return paradigm(read_two_sided(tmp_path / "a.fst"), lemma, limit, **options)

    return of


@pytest.mark.parametrize(
    ("lemma", "rows"),
    [
        ("cat", {"cat+Sg": ["cat"], "cat+Pl": ["cats", "catz"]}),
        ("cat+Pl", {"cat+Pl": ["cats", "catz"]}),
        ("cat+", {"cat+Sg": ["cat"], "cat+Pl": ["cats", "catz"]}),
        ("c", {}),
        ("dog", {"dog": ["dog"], "dog<n>": ["dog"], "dog[Pl]": ["dogs"]}),
        ("do", {}),
        ("ox", {"ox+Sg": ["ox"]}),
        ("kt", {f"{stem}+V": [stem] for stem in ("kt", "k\u064et", "kt\u0650", "k\u064et\u0650")}),
        ("k\u064et", {"k\u064et+V": ["k\u064et"]}),
        ("cafe\u0301", {"café+N": ["café"]}),
    ],
)
def test_the_forms_of_a_lemma(forms, lemma, rows):
    assert forms(lemma) == (rows, False)


def test_a_tag_may_begin_with_any_sign(forms):
    assert forms("cat", '{cat} ["^SG":0 | "^PL":s "^GEN":0]').rows == {"cat^SG": ["cat"], "cat^PL^GEN": ["cats"]}


def test_clitics_come_on_request(forms):
    assert set(forms("cat", with_clitics=True).rows) == {"cat+Sg", "cat+Pl", "cat+Sg#s", "cat+Pl#s"}
    assert set(forms("cat+Sg", with_clitics=True).rows) == {"cat+Sg", "cat+Sg#s"}


def test_the_limit_keeps_the_shortest(forms):
    assert forms("up", limit=2) == ({"up+N": ["up"], "up+N+Cmp": ["upx"]}, True)
    assert [forms("cat", limit=limit).truncated for limit in (2, 3)] == [True, False]


def test_of_very_many_spellings_the_lightest_is_given(forms):
    text = '[a:b | a::0.5 | a:c::1]^5 ["+Sg":0 | "+Pl":z | ["+Pl":0 0:s 0:s]::-1]'
    assert forms("aaaaa", text).truncated
    assert forms("aaaaa", text).rows["aaaaa+Sg"] == ["bbbbb"]
