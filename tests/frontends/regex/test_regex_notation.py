"""How expressions are read: precedence, spellings and faults; and the built-in functions against their definitions."""

import random
import re

import pytest

import fstmorph
from fstmorph import regex
from fstmorph.frontends.regex import operator_parser
from fstmorph.frontends.regex.compiler import OPERATIONS
from tests.reference import weighted
from tests.support import compile_with_warnings, strings

WORDS = strings("abc", 3)


def meaning(text):
    return regex(text).generate_all(WORDS)


@pytest.mark.parametrize(
    ("text", "meant", "not_meant"),
    [
        ("\\a:b", "[\\a]:b", "\\[a:b]"),
        ("a:b*", "[a:b]*", "a:[b*]"),
        ("$a^2", "$[a^2]", "[$a]^2"),
        ("~a/b", "[~a]/b", "~[a/b]"),
        ("a b/c", "a [b/c]", "[a b]/c"),
        ("a/b/c", "[a/b]/c", "a/[b c]"),
        ("a b & a b", "[a b] & [a b]", "a [b & a] b"),
        ("a | b & b", "[a | b] & b", "a | [b & b]"),
        ("? - a - b", "[? - a] - b", "? - [a - b]"),
        ("a:b .P. a:c | a", "[a:b .P. a:c] | a", "a:b .P. [a:c | a]"),
        ("a < b | c", "a < [b | c]", "[a < b] | c"),
        ("a <> b <> c", "[a <> b] <> c", "a <> b"),
        ("a <> b -> c", "[a <> b] -> c", "a <> [b -> c]"),
        ("a -> b .o. b -> c", "[a -> b] .o. [b -> c]", "a -> b"),
        ("a .x. b .o. b:c", "[a .x. b] .o. b:c", "a .x. b"),
    ],
)
def test_precedence(text, meant, not_meant):
    assert meaning(text) == meaning(meant) != meaning(not_meant)


@pytest.mark.parametrize(
    ("text", "same"),
    [
        ("a:", "a:?"),
        (":a", "?:a"),
        ("a [] b ()", "a b"),
        ('a "@0@" b', "a b"),
        ('"@_IDENTITY_SYMBOL_@" "@_EPSILON_SYMBOL_@"', "?"),
        ("a # one\n b ! two", "a b"),
        ("a^ { 1 , 2 }", "a (a)"),
        ("a^{2,2}", "a a"),
        ("a^<1 b", "b"),
        ("a^<0 | b", "b"),
        ("a^0 b", "b"),
        ("a^>0", "a+"),
        ("[a 0 b]:[0 c]", "a:c b:0"),
        ("a -> b || c_a", "a -> b || c _ a"),
        ("a -> b || c_ , _b", "a -> b || c _ , _ b"),
        ("a -> b || c __ a", "a -> b || c _ a"),
        ("a -> b || [c | c_c] _", "a -> b || c _"),
        ("a -> b || c_c _ , b _", "a -> b || b _"),
        ("[a b]/[c c]", "[c c]* a [c c]* b [c c]*"),
        ("a/[b c* | c b]", "[b c* | c b]* a [b c* | c b]*"),
        ("a -> b || c _ ,, b -> a || _ c , a _", "b -> a || _ c , a _ ,, a -> b || c _"),
        ("_leftrewr(a, [0 | b]:c)", "[0 | b] -> c || .#. a _"),
        ("a -> b ...", "a -> b a"),
        ("a -> ... b", "a -> a b"),
        ("a -> b || [b -> c].l c _ , a _", "a -> b || c _ , a _"),
        ("[. 0 .] -> b || a _", "a -> a b"),
        ("[. (a) .] -> b || c _ c", "[..] -> b || c _ c ,, a -> b || c _ c"),
        ("b <- [..] || a _", "[a -> a b].i"),
        ("[..] (->) b || a _", "a (->) a b"),
        ("[..] -> b || a _ ,, [..] -> c || a _", "a -> a [b | c]"),
        ("a (<->) b", "a (->) b"),
        ("a -> .#. | b", "a -> b"),
        ("`[a b, a, ]  | c", "c"),
        ("_allfinal(a b:c a)", "(a (b:c (a)))"),
        ("_allfinal(a & b)", "a & b"),
        ("_close(?:a | ? b)", "[a | b]:a | [a | b] b"),
        ("_closeu(?:a | ? b)", "[a | b]:a | ? b"),
    ],
)
def test_two_spellings(text, same):
    assert meaning(text) == meaning(same)


@pytest.mark.parametrize(
    ("written", "symbol"),
    [
        *[(r'"\t"', "\t"), (r'"\x41"', "A"), (r'"\101"', "A"), (r'"\U0001F600"', "😀"), (r'"\q"', "\\q")],
        *[(r'"a\"b"', 'a"b'), (r'"\\"', "\\"), (r'"\"', "\\"), ('"""', '"'), ("{}}", "}"), ("a=b@c", "a=b@c")],
        *[("%_", "_"), ("a_b", "a_b"), ("00", "00"), ('"0"', "0")],
    ],
)
def test_a_symbol(written, symbol):
    assert regex(f"x:[{written} ]").generate("x") == [symbol]


def test_a_quoted_name_is_a_symbol_and_no_definition():
    assert regex('A "A" A:"A"', A=regex("b")).generate("bAb") == ["bAA"]


@pytest.mark.parametrize(("written", "weight"), [("::2", 2), (":: +.5", 0.5), ("::-1.", -1), ("::25e-2", 0.25)])
def test_a_weight(written, weight):
    assert regex(f"a{written}").generate("a", weights=True) == [("a", weight)]


@pytest.mark.parametrize(
    ("text", "culprit", "message"),
    [
        ("a ] b", "]", "expected the end of the expression, found ']'"),
        ("a ; b", "b", "expected nothing more after the expression's ';'"),
        ("a | * b", "*", "expected a symbol or an expression, found '*'"),
        ("b (a ]", "]", "expected ')' to close the '(' of line 1, found ']'"),
        ("a {bc", "{", "this brace is not closed on its line"),
        ("a %", "%", "expected a character after %"),
        ("a^b", "^", "expected a number after ^"),
        ("a . b", ".", "unexpected '.'; write %. for the symbol"),
        ('a "\\ud800"', '"', "this escape is not a Unicode character"),
        ('a "\\UFFFFFFFF"', '"', "this escape is not a Unicode character"),
        ("a^{3,2}", "^", "expected the smaller count first"),
        ("a^" + "9" * 19, "^", "this count is too large"),
        ("a::-1e31", ":", "this weight is too large"),
        ("`[a, ?, b]", "?", "expected the symbol to replace"),
        ("[. a .] b", "b", "expected an arrow such as '->'"),
        ("a -> b, c | d ;", ";", "expected an arrow such as '->'"),
        ("a -> b ,, c ;", ";", "expected an arrow such as '->'"),
        ("c | _flatten(a:b, c | d)", "_", "expected one symbol for the second argument"),
        ("c | _flatten(a:b, c c)", "_", "expected one symbol for the second argument"),
        ("a => b ;", ";", "expected '_' between the left and the right context"),
        ("c | [a -> b:c]", "b:c", "each side of -> must be a language"),
        ("c | [a:b .x. c]", "[", "each side of a cross product must be a language"),
        ("c | [a:b .m>. c]", "[", "a filler must be a language"),
        ("a _nothing(b)", "_", "there is no function _nothing"),
        ("a _eq(a, b)", "_", "expected 3 arguments for _eq, found 2"),
        ('a @txt"missing.txt"', "@", "there is no file 'missing.txt' in the working folder"),
        ("_eq(%< a* %> %< a* %>, %<, %>)", "_", "_eq needs a bound on the delimited substrings"),
    ],
)
def test_a_fault_is_explained_at_its_place(text, culprit, message):
    with pytest.raises(fstmorph.GrammarError) as caught:
        regex(text)
    assert str(caught.value).startswith(f"<regex>:1:{text.index(culprit) + 1}: error: {message}")


def test_nesting_is_limited_by_depth_and_not_by_length():
    assert regex("b" + " [\\?* | a - a]" * 510).generate("b") == ["b"]
    assert regex("b" + " (a) ~$a" * 5 + " " + "~" * 494 + "[[b]]").generate("bb") == ["bb"]
    assert regex("[" * 490 + "a" + "]" * 490).generate("a") == ["a"]
    for deep in (
        "[a] ~a " * 20 + "[" * 510 + "a" + "]" * 510,
        "~" * 510 + "a",
        "a" + "*" * 510,
        "a" + " | a - b" * 255,
    ):
        with pytest.raises(fstmorph.GrammarError, match="--max-nesting"):
            regex(deep)


def test_spaced_text(write):
    write("words.txt", "c a t +Pl\nc a t s\n\n\nd o g:0\n%0 %:\n \n a\tb \n\nx\ny\nz\n")
    transducer, _ = compile_with_warnings(write("a.regex", '@stxt"words.txt" ;'))
    uppers = ["cat+Pl", "cats", "dog", "0:", "ab", "x", "y", "z"]
    assert transducer.generate_all(uppers) == [["cats"], [], ["do"], ["0:"], ["ab"], ["x"], ["y"], ["z"]]


def holds(test, text):
    return regex(f"{test}([{text}])").generate("") == [""]


@pytest.mark.parametrize("seed", range(60))
@pytest.mark.parametrize("draw", [weighted.random_relation, weighted.random_open_relation], ids=["closed", "open"])
def test_whether_a_relation_is_an_identity_or_a_function(draw, seed):
    text, relation = draw(random.Random(seed), depth=1 + seed % 2)
    assert holds("_isidentity", text) == all(upper == lower for upper, lower in relation), text
    assert holds("_isfunctional", text) == (len(dict(relation.keys())) == len(relation)), text


@pytest.mark.parametrize(
    ("text", "is_identity"),
    [
        ("[a:0 b:a 0:b]*", True),
        ("0:a a* a:0", True),
        ("0:a 0:b a:0 b:0 ?", True),
        ("0:a 0:b b:0 a:0", False),
        ("a:0 ? 0:a", False),
        ("[a:0]* [0:a]*", False),
        ("a:0 (0:a)", False),
    ],
)
def test_an_identity_whose_sides_are_out_of_step(text, is_identity):
    assert holds("_isidentity", text) == is_identity


@pytest.mark.parametrize("count", range(4))
def test_eq_keeps_the_words_whose_delimited_parts_are_equal(count):
    transducer = regex(f"_eq(x:y [%< [a | b]^<3 %> (c)]^{count}, %<, %>)")
    words = [""]
    for _ in range(count):
        words = [f"{word}<{part}>{after}" for word in words for part in ("", "a", "b", "ab") for after in ("", "c")]
    for word in words:
        are_equal = len(set(re.findall("<(.*?)>", word))) <= 1
        assert transducer.generate(f"x{word}") == [f"y{word}"] * are_equal


@pytest.mark.parametrize("operand", ["$a", "[a]", "(a)", "\\b", "a*", "a:a", "a^1"])
def test_operands_side_by_side_are_not_nested(operand):
    assert regex(" | ".join([operand] * 1500)).generate("a") == ["a"]


def test_every_operator_that_is_parsed_has_an_operation():
    tables = (value for name, value in vars(operator_parser).items() if name.isupper() and isinstance(value, set))
    operators = set().union(*tables) - operator_parser.OPERAND_STARTS | operator_parser._PREFIXES
    merges = {".m>.", ".<m."}  # these need the script's lists, and have their own case in the compiler
    assert operators - OPERATIONS.keys() == merges
