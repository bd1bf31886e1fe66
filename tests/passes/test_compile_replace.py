"""The figures are those of Beesley and Karttunen 2000."""

import random

import pytest

from tests.support import compile_with_warnings, fault_of, strings

LISTS = "list C b d k r s t ;\nlist V a i u ;\n"
NO_DELIMITER = '[? - "^[" - "^]"]'


@pytest.fixture
def script(write):
    return lambda text: compile_with_warnings(write("a.xfst", LISTS + text))[0]


def test_figure_4_a_path_of_english(script):
    assert script("regex b i g 0:g %+Adj:0 0:e %+Comp:r ;").analyze("bigger") == ["big+Adj+Comp"]


def test_figures_5_to_7_a_language_maps_to_its_expression(script):
    transducer = script('regex 0:"^[" a %* 0:"^]" ;\ncompile-replace lower')
    assert transducer.analyze_all(["", "a", "aaaa", "b"]) == [["a*"], ["a*"], ["a*"], []]


def test_figures_8_and_9_malay_plurals(script):
    transducer = script(
        'regex 0:["^[" %{] [{bagi} | {pelabuhan}] %+Noun:0 %+Plural:[%} %^ 2 "^]"] ;\ncompile-replace lower'
    )
    assert transducer.generate("pelabuhan+Noun+Plural") == ["pelabuhanpelabuhan"]
    assert transducer.analyze_all(["bagibagi", "bagipelabuhan"]) == [["bagi+Noun+Plural"], []]


def test_figures_10_to_12_merge(script):
    assert script("regex x:[d r s .m>. C V V C V C] ;").generate("x") == ["dVVrVs"]
    assert script("regex x:[d r s .m>. C V V C V C .<m. u* i] ;").generate("x") == ["duuris"]


def test_figures_13_and_14_arabic_stems(script):
    transducer = script(
        """set retokenize OFF
        regex 0:"^[" [k t b | d r s] "=Root":".m>." C V (V) C V C "=Template":".<m." [a %+ | u %* i] "=Voc":"^]" ;
        compile-replace lower"""
    )
    assert transducer.analyze("katab") == ["ktb=RootCVCVC=Templatea+=Voc"]
    assert transducer.generate("drs=RootCVVCVC=Templateu*i=Voc") == ["duuris"]


def test_defined_names_are_in_scope_and_it_can_be_repeated(script):
    transducer = script(
        'define Inner "^[" a %^ 3 "^]" ;\nregex x:["^[" {Inner} "^]"] ;' + "\ncompile-replace lower" * 2
    )
    assert transducer.generate("x") == ["aaa"]


@pytest.mark.parametrize("seed", range(40))
def test_merging_words_equals_merging_networks(script, seed):
    chance = random.Random(seed)
    root, template = (
        "".join(chance.choices(letters, k=chance.randint(*size)))
        for letters, size in (("ktb", (1, 3)), ("CCVVm", (3, 7)))
    )
    expression = f"[{{{root}}}.m>.{{{template}}}].<m.[{chance.choice(['u* i', 'a+', '[a|i] u*', 'a (i)'])}]"
    spelled = " ".join(f"%{char}" for char in expression)
    embedded = script(f'regex x:["^[" {spelled} "^]"] ;\ncompile-replace lower')
    assert embedded.generate("x") == script(f"regex x:[{expression}] ;").generate("x")


@pytest.mark.parametrize(
    ("path", "shown"),
    [('p "^[" a b', "p^[ab"), ('p a "^]"', "pa^]"), ('p "^[" a+ "^]"', "p^[a"), ('p "^[" a %| "^]"', "p^[a|^]")],
)
def test_a_fault_shows_the_path(write, path, shown):
    fault = fault_of(write("a.xfst", f"regex {path} ;\ncompile-replace lower"))
    assert "a.xfst:2:1: error" in fault
    assert f"on the path {shown}" in fault


def spelled(expression):
    return " ".join(f"%{char}" for char in expression)


@pytest.mark.parametrize(
    ("expression", "words"),
    [
        ("", [""]),
        ("{ab}^2|{c}", ["abab", "c"]),
        ("{ab}^{1,2}", ["ab", "abab"]),
        ("{a}^40", ["a" * 40]),
        ("[{a}|{b}]^6 & a* b a a a a a", ["baaaaa"]),
        ("[{a}|{b}] 0 [c|{d}]", ["ac", "ad", "bc", "bd"]),
        ('"{a}" {b}', ["{a}b"]),
        ("%{ a %}", ["{a}"]),
        ('Stem {s} | "Stem"', ["Stem", "kats", "kits"]),
        ("Twice({ab})", ["abab"]),
        ("[{kt}|{ds}].m>.[{CaC}|{CuC}]", ["das", "dus", "kat", "kut"]),
        ("{CVC}.<m.[k t|d s]", ["dVs", "kVt"]),
        ("{CV}.<m.[k ?]", ["ka", "ki", "ku"]),
        ("{ktb}.m>.{CVC}", []),
        ("0.m>.{CV}", ["CV"]),
        ("{k}.m>.0", []),
    ],
)
def test_an_embedded_expression(script, expression, words):
    definitions = "define Stem {kat} | {kit} ;\ndefine Twice(X) X X ;\n"
    transducer = script(f'{definitions}regex x:["^[" {spelled(expression)} "^]"] ;\ncompile-replace lower')
    assert transducer.generate("x") == words


@pytest.mark.parametrize("expression", ["[a|b]^6 & ?^6", "[a|b]^3 [{a}|{b}]^3", "{a}::1 [a|b]^5 | {b} [a|b]^5"])
def test_every_word_of_a_large_set_is_kept(script, expression):
    transducer = script(f'regex x:["^[" {spelled(expression)} "^]"] ;\ncompile-replace lower')
    assert sorted(transducer.generate("x")) == strings("ab", 6)[-64:]


def test_a_part_that_needs_a_network_is_not_dropped_from_a_union(script):
    transducer = script(f'regex x:["^[" {spelled("{a}|{b}+|c")} "^]"] ;\ncompile-replace lower')
    assert transducer.analyze_all(["a", "bbb", "c"]) == [["x"]] * 3


def test_a_long_symbol_in_braces_is_read_again_as_letters(script):
    text = 'regex x:["^[" %{ "ab" %} "^]"] ;\ncompile-replace lower\ndefine N ;\nregex N .o. a -> c ;'
    assert script(text).generate("x") == ["cb"]


def test_any_symbol_opposite_a_span_keeps_its_exceptions(script):
    text = f'regex 0:"^[" [{NO_DELIMITER} - b]:q 0:"^]" ;\ncompile-replace lower\ndefine N ;\nregex N | c c ;'
    assert script(text).generate_all(["z", "q", "c", "b"]) == [["q"], ["q"], ["q"], []]
    text = f'define D r ;\nregex 0:"^[" [{NO_DELIMITER} - b]:"D" 0:"^]" ;\ncompile-replace lower'
    assert script(text).generate_all(["z", "r", "b"]) == [["r"], ["r"], []]


def test_more_words_than_are_listed_one_by_one(script):
    transducer = script(f'regex x:["^[" {spelled("[{a}|{b}]^3 [a|b]^3 | [c|d]^6")} "^]"] ;\ncompile-replace lower')
    assert transducer.generate("x") == strings("ab", 6)[-64:] + strings("cd", 6)[-64:]


@pytest.mark.parametrize(
    ("setting", "symbols", "words"),
    [
        ("ON", "a b", ["ab"]),
        ("ON", 'St em "|" "{ab" "}^2"', ["abab", "kat"]),
        ("OFF", 'St em "|" Stem', ["Stem", "kat"]),
        ("OFF", '"[" a b "]" "^" 2 "|" "+Pl"', ["+Pl", "abab"]),
        ("OFF", '"{" a b "}" "%" "*"', ["ab*"]),
    ],
)
def test_retokenize(script, setting, symbols, words):
    quoted = symbols.replace("Stem", '"Stem"')
    text = f'set retokenize {setting}\ndefine Stem {{kat}} ;\nregex x:["^[" {quoted} "^]"] ;\ncompile-replace lower'
    assert script(text).generate("x") == words


@pytest.mark.parametrize("expression", ["a", "a %+"])
def test_flags_between_the_delimiters_still_count_and_keep_their_order(script, expression):
    spans = f'x:"^[" "@P.F.on@" 0:[{expression}] "@C.F@" 0:"^]" | y:"^[" "@C.F@" 0:[{expression}] "@P.F.on@" 0:"^]"'
    transducer = script(f'regex [{spans}] "@R.F.on@" ;\ncompile-replace lower')
    assert transducer.analyze("a") == ["y"]


@pytest.mark.parametrize(("side", "inverse"), [("lower", ""), ("upper", ".i")])
def test_any_symbol_outside_the_span_and_opposite_it(script, side, inverse):
    text = f'regex [{NO_DELIMITER} x:"^[" ?:%{{ 0:[q r %}}] 0:"^]"]{inverse} ;\ncompile-replace {side}'
    transducer = script(text).invert() if inverse else script(text)
    assert transducer.generate_all(["zxz", "qxq", "zx"]) == [["zqr"], ["qqr"], []]


@pytest.mark.parametrize(
    ("symbols", "message"),
    [
        (NO_DELIMITER, "? stands for any symbol, so it cannot be spelled out"),
        (spelled("a:b"), "its value must be a language, not a relation"),
        (spelled("~[{ab}:c]"), "~[{ab}:c]\n"),
        ('a "^[" b', "on the path ^[a"),
    ],
)
def test_a_faulty_span(write, symbols, message):
    assert message in fault_of(write("a.xfst", f'regex "^[" {symbols} "^]" ;\ncompile-replace lower'))


def test_a_faulty_expression_is_shown_with_a_mark_under_the_fault(write):
    lines = fault_of(write("a.xfst", f'regex "^[" {spelled("a|*b")} "^]" ;\ncompile-replace lower')).splitlines()
    assert lines[1] == "  expected a symbol or an expression, found '*'"
    assert lines[2].index("*") == lines[3].index("^")


def test_a_sign_that_is_an_operator_only_to_foma_is_a_letter_between_the_delimiters(script):
    network = script('regex x:"^[" 0:"∪" 0:"^]" ;\ncompile-replace lower')
    assert network.generate("x") == ["∪"]
