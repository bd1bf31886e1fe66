"""What the lexc compiler refuses or warns of, where it says so, and what it then builds."""

import pytest

from tests.support import compile_with_warnings, fault_of


def place_of(text, culprit):
    before = text[: text.index(culprit)].split("\n")
    return f"a.lexc:{len(before)}:{len(before[-1]) + 1}"


@pytest.mark.parametrize(
    ("text", "culprit", "message"),
    [
        ("LEXICON\nNext ;", "LEXICON", "expected a name after LEXICON"),
        ("LEXICON Root\na # ;\nLEXICON ;", "LEXICON ;", "expected a name after LEXICON"),
        ("Definitions\nV a e ;\nLEXICON Root\na # ;", "V", "expected a definition, as in Name = a b c ;"),
        ("Definitions\nV = a | * ;\nLEXICON Root\na # ;", "*", "expected a symbol or an expression"),
        ("Definitions\nV = ~[a:b] ;\nLEXICON Root\na # ;", "~", "the operand of a complement must be a language"),
        ("LEXICON Root\n< b ~[a:b] > # ;", "~", "the operand of a complement must be a language"),
        ("LEXICON Root\n< a | * > Root Root\n# ;\nb # ;", "*", "expected a symbol or an expression"),
        ("LEXICON Root\n< a > ;", ";", "expected a continuation (a lexicon's name, or #) before ';'"),
        ("LEXICON Root\na%\n# ;", "%", "expected a character after %"),
    ],
)
def test_a_fault_is_explained_once_at_its_place(write, text, culprit, message):
    fault = fault_of(write("a.lexc", text))
    assert f"{place_of(text, culprit)}: error: {message}" in fault
    assert fault.count("error:") == 1


def test_several_texts_without_a_lexicon_are_faulted_at_the_end_of_the_last(write):
    sources = [write(f"{name}.lexc", "! nothing\n") for name in "abc"]
    assert "c.lexc:2:1: error: expected a LEXICON" in fault_of(*sources)


def test_each_gloss_gives_its_own_weight(write):
    entries = 'a # "weight: 1" ;\nb # "weight: 2" ;\nc # "weight: 1" ;\nd # ;\n'
    network, _ = compile_with_warnings(write("a.lexc", f"LEXICON Root\n{entries}"))
    assert [network.analyze(word, weights=True)[0][1] for word in "abcd"] == [1, 2, 1, 0]


@pytest.mark.parametrize("expression", ["~[?* a]", "$[\\a]", "? -> a"])
def test_an_operator_that_lets_any_symbol_in_sets_no_flag(write, expression):
    text = (
        f"Multichar_Symbols @R.F.x@ @P.F.x@\nLEXICON Root\n< {expression} > End ;\nLEXICON End\n@R.F.x@c # ;\nd # ;\n"
    )
    network, _ = compile_with_warnings(write("a.lexc", text))
    assert network.generate("zd")
    assert network.generate("zc") == []


def test_a_text_without_a_lexicon(write):
    assert "a.lexc:1:21: error: expected a LEXICON, but" in fault_of(write("a.lexc", "Multichar_Symbols +N"))


@pytest.mark.parametrize(
    ("text", "culprit", "message", "words"),
    [
        ("LEXICON One\na Two ;\nLEXICON Two\nb # ;", "One", "so words start at the first one, One", ["ab"]),
        ("LEXICON Root\na # ;\nLEXICON Far\nb # ;", "Far", "no word reaches LEXICON Far", ["a"]),
        ("LEXICON Root\nb  a # ;", "b ", "a space comes after 'b', so it is left out", ["a"]),
        ("LEXICON Root\n#  b a # ;", "# ", "'#' starts no comment in lexc, so the entry at the end", ["a"]),
        ("LEXICON Root\nb # ;\nsome words\na # ;", "some", "no ';' ends this text", ["a", "b"]),
        ("LEXICON Root\nb # ;\nRoot\n  # ;", "Root\n ", "Root is read as the form of an entry that ends below", ["b"]),
        (
            "Multichar_Symbols +A\xa0+B\nLEXICON Root\na # ;",
            "\xa0",
            "U+00A0 NO-BREAK SPACE does not part symbols",
            ["a"],
        ),
        ("LEXICON Root\n< b > Gone ;\n< a > # ;", "< b", "no LEXICON Gone, so this entry is dropped", ["a"]),
        ("LEXICON Root\nb X ;\nab X ;\na # ;\nba X ;", "b X", "so this entry and 2 more are dropped", ["a"]),
        ('LEXICON Root\nb # ;\na # "weight: heavy" ;', "a #", "no number follows 'weight:'", ["a", "b"]),
        ('LEXICON Root\nb # ;\na # "weight: inf" ;', "a #", "no number follows 'weight:'", ["a", "b"]),
        ('LEXICON Root\n< a > # "weight: nan" ;', "< a", "no number follows 'weight:'", ["a"]),
        ("Multichar_Symbols +Pl\nLEXICON Root\na # ;\nb+Pll # ;", "+Pll", "the tag +Pll is not among", ["a"]),
        ("Multichar_Symbols +pl\nLEXICON Root\na # ;\nb+sg # ;\nc+sg # ;", "+sg", "the tag +sg is not among", ["a"]),
        ("Multichar_Symbols <n>\nLEXICON Root\na # ;\nb<pl> # ;", "<pl>", "the tag <pl> is not among", ["a"]),
        ("LEXICON Root\na # ;\nb@P.F.x@ # ;", "@P", "the flag @P.F.x@ is not among", ["a"]),
        ("Multichar_Symbols +A\nMultichar_Symbols +B\nLEXICON Root\na # ;", "Multichar_Symbols +B", "a.lexc:1)", ["a"]),
    ],
)
def test_a_slip_draws_one_warning_at_its_place(write, text, culprit, message, words):
    transducer, (warning,) = compile_with_warnings(write("a.lexc", text))
    assert f"{place_of(text, culprit)}: warning: " in warning
    assert message in warning
    found = [result for word in ("a", "b", "ab", "ba") for result in transducer.generate(word, weights=True)]
    assert found == [(word, 0) for word in words]


@pytest.mark.parametrize(
    "text",
    [
        "LEXICON Root\nun+do # ;\nb<pl> # ;",
        "Multichar_Symbols +N Pl\nLEXICON Root\na+NPl # ;",
        "Multichar_Symbols +N\nLEXICON Root\na+N+Root=ktb # ;",
        "Definitions\nA = a ;\nDefinitions\nB = A ;\nLEXICON Root\n< B > Next ;\nLEXICON Next\n# ;",
    ],
)
def test_what_draws_no_warning(write, text):
    assert compile_with_warnings(write("a.lexc", text))[1] == []


@pytest.mark.parametrize(
    ("entries", "upper", "results"),
    [
        ('< a::1 > Next "weight: 2" ;', "ab", [("ab", 3.5)]),
        ('a Next "noun, weight: -1, rare" ;', "ab", [("ab", -0.5)]),
        ('a Next "overweight: 3" ;', "ab", [("ab", 0.5)]),
        ("< ?:x > Next ;", "bb", [("xb", 0.5)]),
        ("< \\c > Next ; q:r # ;", "qb", [("qb", 0.5)]),
        ("< \\c > Next ; q:r # ;", "cb", []),
    ],
)
def test_weights_and_open_expressions_in_entries(write, entries, upper, results):
    text = f'LEXICON Root\n{entries}\nLEXICON Next\nb # "weight: 0.5" ;'
    assert compile_with_warnings(write("a.lexc", text))[0].generate(upper, weights=True) == results


@pytest.mark.parametrize(
    ("text", "culprit"),
    [("LEXICON Root\na # ;\n< a q > # ;", "q"), ("Definitions\nD = a q ;\nLEXICON Root\n< D > # ;", "q")],
)
def test_a_symbol_that_the_rules_lack_is_found_in_an_expression(write, text, culprit):
    _, (warning,) = compile_with_warnings(write("a.lexc", text), write("a.twol", 'Alphabet a ; Rules "r" a:b => _ ;'))
    assert f"{place_of(text, culprit)}: warning: the lexical symbol 'q' has no feasible pair" in warning
    assert "passes unchanged" in warning


def test_a_form_with_spaces_around_its_colon_is_marked_whole_and_may_follow_stray_words(write):
    write("a.lexc", "LEXICON Root\nab : cd # ;\nstray e: f # ;")
    transducer, warnings = compile_with_warnings(write("a.foma", "read lexc a.lexc"))
    assert transducer.generate_all(["ab", "e"]) == [["cd"], ["f"]]
    assert warnings[0].splitlines()[-1].strip() == "^~~~~~~"


def test_a_declared_symbol_with_a_zero_is_named_to_a_foma_script(write):
    write("a.lexc", "Multichar_Symbols  +C10\nLEXICON Root\n+C10 # ;")
    assert "warning: the 0 in +C10 is kept" in compile_with_warnings(write("a.foma", "read lexc a.lexc"))[1][0]
