import pytest

import fstmorph
from fstmorph import regex
from tests.support import compile_with_warnings


@pytest.mark.parametrize(
    ("text", "word", "results"),
    [
        ('"+Pl":s | cat', "cat", ["cat"]),
        ("%+ %0 0 %?:x", "+0?", ["+0x"]),
        ('"\\u00e9":e', "é", ["e"]),
        ("{cat}:{chat}", "cat", ["chat"]),
        ("?:x a", "ña", ["xa"]),
        ("a b | c .o. c -> d", "c", ["d"]),
        ("a | b - a", "a", []),
        ("~a*", "aa", []),
        ("\\a*", "bb", ["bb"]),
        ("a^{2,3}", "aaaa", []),
        ("a^>2", "aaa", ["aaa"]),
        ("[a b] ./. x", "axb", ["axb"]),
        ("[a b] ./. x", "abx", []),
        ("a < b", "ba", []),
        ("a > b", "ba", ["ba"]),
        ("{abc} /// c", "ab", ["ab"]),
        ("a \\\\\\ {abc}", "bc", ["bc"]),
        ("[a:b | a:c] .O. c", "a", ["c"]),
        ("[a:b | a:c] .O. d", "a", ["b", "c"]),
        ("a => .#. _ , b _", "aba", ["aba"]),
        ("`[a b, a, x y]", "yb", ["yb"]),
        ("a <- b", "a", ["a", "b"]),
        ("a (<-) b", "a", ["a", "b"]),
        ("a <-> b", "b", []),
        ("a -> b, b -> a", "abc", ["bac"]),
        ("a -> b || c _ ,, a -> d || _ e", "caae", ["cbde"]),
        ("[..] -> x || a _ b", "aab", ["aaxb"]),
        ("[..] -> x", "ab", ["xaxbx"]),
        ('a+ @-> "[" ... "]"', "baab", ["b[aa]b"]),
        ("a -> b // b _", "baa", ["bbb"]),
        ("a -> b || b _", "baa", ["bba"]),
        ("_eq(%< [a|b] %> %< [a|b] %>, %<, %>)", "<a><b>", []),
        ("_eq(%< [a|b] %> %< [a|b] %>, %<, %>)", "<b><b>", ["<b><b>"]),
        ("a -> b || c _ ,, _ d", "caaad", ["cbabd"]),
        ("a -> b || c _ ,, _ d ,, e -> f", "eada", ["fbda"]),
        ("a:x::2 | a:y::1", "a", ["y", "x"]),
    ],
)
def test_operator(text, word, results):
    assert regex(text).generate(word) == results


def test_weights_add_up():
    assert regex("[a::1 b::0.5]::2").analyze("ab", weights=True) == [("ab", 3.5)]


def test_the_open_alphabet_survives_saving(tmp_path):
    regex("\\a -> x").save(tmp_path / "rule.fst")
    assert (regex("{aé}") @ fstmorph.load(tmp_path / "rule.fst")).generate("aé") == ["ax"]


def test_files_in_an_expression(write, tmp_path):
    write("words.txt", "cat\ndog\n")
    write("more.regex", "{hen} ;")
    regex("{ox}").save(tmp_path / "ox.fst")
    transducer, _ = compile_with_warnings(write("all.regex", '@txt"words.txt" | @re"more.regex" | @"ox.fst" ;'))
    assert transducer.analyze_all(["dog", "hen", "ox", "cow"]) == [["dog"], ["hen"], ["ox"], []]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a [b", "<regex>:1:5: error: expected ']' to close the '[' of line 1"),
        ("a -> b || c", "expected '_' between"),
        ("~[a:b]", "<regex>:1:1: error: the operand of a complement must be a language"),
        ('"abc', "not closed"),
        ("a^2000000000", "--max-states"),
        ("[" * 200_000, "--max-nesting"),
    ],
    ids=lambda text: text[:12],
)
def test_fault(text, message):
    with pytest.raises(fstmorph.GrammarError) as caught:
        regex(text)
    assert message in str(caught.value)


def test_a_single_comma_shares_all_the_contexts(write):
    transducer, (warning,) = compile_with_warnings(write("a.regex", "a -> b || c _ , d -> e || _ f ;"))
    assert transducer.generate("ca cd af df a d") == ["cb ce bf ef a d"]
    assert "a.regex:1:15: warning: after a single ','" in warning


def test_a_rule_with_no_right_side_applies_a_relation(write):
    transducer, warnings = compile_with_warnings(write("a.xfst", "define T a:b | c:0 ;\nregex T -> || _ n ;"))
    assert (transducer.generate("aancn"), warnings) == (["abnn"], [])
    assert "changes nothing" in compile_with_warnings(write("b.xfst", "regex a -> || _ n ;"))[1][0]


@pytest.mark.parametrize(
    ("unicode", "plain"),
    [
        ("a∪b∨c", "a|b|c"),
        ("¬a∩Σ∧¬b", "~a & ? & ~b"),
        ("[a×b∘[b×c]]⁻¹", "c:a"),
        ("[a:b]₁[a:b]₂ε", "a b"),
        ("a∥b", "a b | b a"),
        ("a≺b", "a < b"),
        ("a≻b", "a > b"),
        ("a∅|b", "b"),
        ("[a|b]→a", "~b"),
        ("a↔b", "~[a|b]"),
        ('%ε "Σ" {×}', "{εΣ×}"),
    ],
)
def test_unicode_operators_in_a_foma_file_and_what_it_reads(write, cli, unicode, plain):
    write("part.txt", f"{unicode};")
    script = f"regex {unicode};\nregex {plain};\ntest equivalent\nread regex < part.txt\ntest equivalent"
    assert cli("run", write("a.foma", script)).stdout == "1 (1 = TRUE, 0 = FALSE)\n" * 2


def test_unicode_operators_are_symbols_elsewhere(write):
    transducer, (warning,) = compile_with_warnings(write("a.xfst", "regex a ∪ b ;"))
    assert transducer.analyze("a∪b") == ["a∪b"]
    assert "∪ is an operator only in a .foma file" in warning
    assert compile_with_warnings(write("greek.xfst", "regex α | ε ;"))[1] == []


def test_a_no_break_space_is_named(write):
    assert "a.xfst:1:8: warning: U+00A0" in compile_with_warnings(write("a.xfst", "regex a\xa0b ;"))[1][0]


def test_one_count_in_braces_repeats():
    assert fstmorph.regex("a^{2}").generate_all(["aa", "a2"]) == [["aa"], []]
