import random

import pytest

import fstmorph
from fstmorph import regex
from tests.support import compile_with_warnings, fault_of, needs, peer, strings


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
        ("%@P.F.a%@ a [%@R.F.a%@ b | %@R.F.b%@ b:c]", "ab", ["ab"]),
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


@pytest.mark.parametrize(
    ("text", "equal"),
    [
        ("_ambdom(a:b | a:c | d:e)", "a"),
        ("_ambdom(a:b | a:0 0:b | d)", "a"),
        ("_ambdom(a (0:b) | b)", "a"),
        ("_ambdom(a 0:[b|c] d | b)", "a d"),
        ("_ambdom(?:a | b)", "b"),
        ("_ambdom(b | a:[? - a - b])", "a"),
        ("_ambpart(a:b | a:c | d:e)", "a:b | a:c"),
        ("_unambpart(a:b | a:c | d:e)", "d:e"),
        ("_isunambiguous(a:b | a:0 0:b)", "~?*"),
        ("_isunambiguous(a:b c | a:c d)", "0"),
        ("_notid(a:b c | d | e:0 0:e | f:0 g:f 0:g)", "a c"),
        ("_notid(a -> b || c _)", "$[c a]"),
        ("_notid([a:0]*)", "a+"),
        ('_lm("abc":x "de" 0:"fg")', "a:x b:0 c:0 d e 0:f 0:g"),
        ('_lm("ab" | ? c)', "a b | a b c | ? c"),
        ("_flatten(a:b c 0:d, E)", "a b c c E d"),
        ("_sublabel(a b:a, a, x y)", "x y b:x 0:y"),
        ("_leftrewr(?* a, b:c)", "b -> c || a _"),
        ("_marktail(?* a b, 0:x)", "~$x .o. [..] -> x || a b _"),
        ("_addfinalloop(a (b), x:y)", "a x:y* (b x:y*)"),
        ("_addnonfinalloop(a b, x | y)", "[x|y]* a [x|y]* b"),
        ("_addsink(a b)", "~(a)"),
        ("_loweruniq(x:b | y:b z:0)", "x:b | y:x z:b"),
        ("_loweruniqeps(x:b | y:b z:0)", "x:b | y:x z:0"),
        ("{abcd} /\\/ [b d | a]", "{ac} | {bcd}"),
    ],
)
def test_built_in(write, capsys, text, equal):
    compile_with_warnings(write("a.xfst", f"regex {text} ;\nregex {equal} ;\ntest equivalent"))
    assert capsys.readouterr().out.startswith("1")


def test_ambiguity_and_change_agree_with_counting_paths():
    chance = random.Random(5)
    for _ in range(60):
        paths = {
            tuple(chance.choices(["aa", "ab", "a0", "0a", "0b", "bb", "ba", "b0"], k=chance.randint(1, 3)))
            for _ in range(8)
        }
        text = " | ".join(" ".join(f"{upper}:{lower}" for upper, lower in path) for path in paths)
        sides = [["".join(side).replace("0", "") for side in zip(*path, strict=True)] for path in paths]
        uppers, words = [upper for upper, _ in sides], strings("ab", 3)
        ambiguous, changed = regex(f"_ambdom({text})"), regex(f"_notid({text})")
        assert {word for word in words if ambiguous.analyze(word)} == {word for word in words if uppers.count(word) > 1}
        assert {word for word in words if changed.analyze(word)} == {upper for upper, lower in sides if upper != lower}


#: To each of these foma gives other words than we do, but not to the rule beside it.
DEPARTURES = [
    ("a <- b || b _", "a <- b || c _", "contexts of '<-'"),
    ("a a ->@ x", "a ->@ x", "from the right"),
    ("c @-> k , c h @-> x", "c @-> k , s h @-> x", "parallel rules overlap"),
    ("a b @-> x ,, b c @-> y", "a b @-> x ,, c b @-> y", "parallel rules overlap"),
    ("{ts} (->) {tz}", "{ts} (->) {ds}", "begin alike"),
    ("a -> b || x:y _", "a -> b // x:y _", "is a relation"),
    ("a => \\b _ .#.", "a => \\b _", "edge of the word"),
    ("a ? => .#. _ b", "a ? => _ b", "edge of the word"),
    ("[..] -> x (y) || a _", "[..] -> x | y z || a _", "only the shortest"),
    ("[..] <-> x || _ a", "[..] -> x || _ a", "matches the empty string"),
    ("a^{2}", "a^{2,2}", "reads the number as letters"),
    ('"\\t"', '"\\u0074"', "keeps the backslash"),
    ("a @ b", 'a "@" b', "foma skips it"),
]


@pytest.mark.parametrize(("differing", "agreeing", "message"), DEPARTURES)
def test_where_foma_gives_other_words_is_named(write, differing, agreeing, message):
    (warning,) = compile_with_warnings(write("a.foma", f"regex {differing} ;"))[1]
    assert message in warning
    assert compile_with_warnings(write("b.foma", f"regex {agreeing} ;"))[1] == []


@needs("foma", "flookup")
@pytest.mark.parametrize(("differing", "agreeing"), [departure[:2] for departure in DEPARTURES])
def test_foma_does_give_other_words_there(write, tmp_path, differing, agreeing):
    def agrees(rule):
        script = write("a.foma", f"regex {rule} ;\n")
        peer("foma", "-l", script, "-e", "save stack theirs.bin", "-s", cwd=tmp_path)
        ours, theirs = compile_with_warnings(script)[0], fstmorph.load(tmp_path / "theirs.bin")
        words = [*strings("abc", 3), "ch", "sh", "ts", "xa", "ya", "\t", "t", "a@b"]
        return ours.generate_all(words) == theirs.generate_all(words)

    assert not agrees(differing)
    assert agrees(agreeing)


def test_other_scripts_hear_only_of_what_hfst_does_not_share(write):
    assert compile_with_warnings(write("a.xfst", "regex c @-> k , c h @-> x ;"))[1] == []
    assert len(compile_with_warnings(write("b.xfst", "regex [..] -> x+ ;"))[1]) == 1


@pytest.mark.parametrize(
    ("text", "word", "result"),
    [
        ("y -> i || _ ^ s", "ys", "is"),
        ("a . b", "ab", "ab"),
        ("a:b -> ... x", "ab", "abx"),
        ("a -> b:c", "a", "c"),
        ("[a:b]:c", "a", "c"),
        ("a -> x || b", "ca", "cx"),
        ("[a -> x] ,, [b -> y]", "ab", "xb"),
        ("[a -> x] ,, b -> y", "ab", "ay"),
    ],
)
def test_what_foma_passes_over_is_named(write, text, word, result):
    transducer, (warning,) = compile_with_warnings(write("a.foma", f"regex {text} ;"))
    assert transducer.generate(word) == [result]
    assert "as in foma" in warning


@pytest.mark.parametrize("text", ["a . b", "a -> x || b", "a -> b:c", "[a:b]:c"])
def test_outside_a_foma_file_those_are_errors(write, text):
    assert "error" in fault_of(write("a.xfst", f"regex {text} ;"))


def test_a_backslash_in_quotes_is_a_letter_to_foma(write):
    transducer, warnings = compile_with_warnings(write("a.foma", r'regex "\nat" "\" "\u00e9" "\"" ;'))
    assert (transducer.generate('\\nat\\é"'), warnings) == (['\\nat\\é"'], [])


def test_a_rule_that_changes_nothing_can_shield_its_matches(write):
    transducer, warnings = compile_with_warnings(write("a.xfst", "regex a b @-> || .#. _ ,, b @-> x ;"))
    assert (transducer.generate("abab"), warnings) == (["abax"], [])


def test_logic_is_refused(write):
    assert "first-order logic" in fault_of(write("a.foma", "regex (∃x)(x ∈ a) ;"))
