"""Whatever a step depends on is in its key: after any edit, a build from a warm cache is that from none."""

import pytest

import fstmorph
from fstmorph.building import tracking
from tests.support import strings

KARAMEL = """class low is a, b; tape x: low | c; unit u is {x: x = a} abbrev two is {x: x} for {u: @x} {u}
regexp one is {u: <low>} | {two: c}; end regexp other is {u: b}; end
gr_rule rule is <one> constraint #{u: a} => #{u: a} end
let both=union(rule, other);
regexp it is <both> | {u: <low> c}; end let words=external_projection(it, x);
"""
TIERS = """tiers one; class v is a, b; feature f is p, q;
lexicon one a [x f=p]; b [x f=q]; c [y]; end
rule same: * - X - * => * - X - * where X in v | c;
rule other: v - c - * => * - a - *;
grammar [w] -> [x f=p] [y]?; end
"""
TWOLC = """Alphabet a b c ; Sets S = b ; Definitions D = S c ;
Rules "one" a:b <=> D _ ; "two" X:0 => _ a ; except c _ ; where X in (c) ;
"""
EMBEDDED = 'define Inner a ;\ndefine Twice(X) X X ;\nlist V a ;\nregex a .x. ["^[" {} "^]"] ;\ncompile-replace lower'
SCRIPTS = {
    "a definition": ("define A a ;\ndefine B A b ;\nregex B c ;", "A a", "A b"),
    "a definition between others": ("define A a ;\ndefine B b ;\nregex A | A | c | B | c | A | A ;", "B b", "B b b"),
    "a function": ("define F(X) X a ;\nregex F(b) ;", "X a", "X c"),
    "a function's parameters": ("define F(X, Y) X Y ;\nregex F(a, b) ;", "(X, Y)", "(Y, X)"),
    "a definition in a function": ("define A a ;\ndefine F(X) X A ;\nregex F(b) ;", "A a", "A c"),
    "which name has which value": ("define A a ;\ndefine B b ;\nregex A B ;", "A a ;\ndefine B", "B a ;\ndefine A"),
    "a list": ("list V a ;\nregex [a | b] .m>. V ;", "V a", "V b"),
    "a setting": ('set flag-is-epsilon OFF\nregex a "@P.F.x@" .o. a ;', "OFF", "ON"),
    "a setting and a command": ('set flag-is-epsilon OFF\nregex a ;\nregex a "@P.F.x@" ;\ncompose net', "OFF", "ON"),
    "the stack": ("regex a ;\nregex b ;\nunion net", "a ;", "c ;"),
    "a command": ("regex a:b ;\nupper-side net", "upper", "lower"),
    "an argument": ("regex a ;\nsubstitute symbol b for a", "b for", "c for"),
    "a substituted definition": ("define D b ;\nregex a ;\nsubstitute defined D for a", "D b", "D c"),
    "a definition in lexc": ("define V a ;\nread lexc words.lexc", "V a", "V b"),
    "a definition in compile-replace": (EMBEDDED.format("Inner"), "Inner a", "Inner b"),
    "a function in compile-replace": (EMBEDDED.format("Twice %( a %)"), "X X", "X b"),
    "a list in compile-replace": (EMBEDDED.format('a ".m>." V'), "V a", "V b"),
    "retokenize": ("set retokenize ON\n" + EMBEDDED.format("I n n e r"), "ON", "OFF"),
}
EDITS = {name: ("a.xfst", *edit) for name, edit in SCRIPTS.items()} | {
    "a Karamel class": ("a.kar", KARAMEL, "is a, b;", "is a, b, c;"),
    "a Karamel default": ("a.kar", KARAMEL, "x = a", "x = b"),
    "a Karamel abbreviation": ("a.kar", KARAMEL, "@x} {u}", "@x}"),
    "a Karamel declaration at the end": ("a.kar", "regexp it is <low>; end class low is a;", "is a", "is b"),
    "a machine in a let": ("a.kar", KARAMEL, "{u: b}", "{u: c}"),
    "a machine in a rule": ("a.kar", KARAMEL, "two: c", "two: b"),
    "a class of the tiers": ("a.tiers", TIERS.replace("v | c", "a | b | c"), "is a, b", "is b"),
    "an entry of the tiers": ("a.tiers", TIERS, "a [x", "aa [x"),
    "a new letter of the tiers": ("a.tiers", TIERS.replace("v - c", "* - c"), "c [y]", "cc [y]"),
    "a rule of the tiers": ("a.tiers", TIERS, "* - a - *", "* - b - *"),
    "the word grammar": ("a.tiers", TIERS, "[x f=p] [y]", "[x f=q] [y]"),
    "a two-level alphabet": ("a.twol", TWOLC, "a b c ;", "a b c b:c ;"),
    "a two-level set": ("a.twol", TWOLC, "S = b", "S = c"),
    "a two-level definition": ("a.twol", TWOLC, "S c", "S*"),
    "a two-level arrow": ("a.twol", TWOLC, "<=>", "<="),
    "a two-level exception": ("a.twol", TWOLC, "except c", "except b"),
    "a two-level variable": ("a.twol", TWOLC, "(c)", "(b)"),
}


@pytest.fixture(autouse=True)
def _every_step_is_stored(monkeypatch, tmp_path):
    monkeypatch.setenv("FSTMORPH_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(tracking, "_LEAST_SECONDS", -1)


def results(path, **options):
    transducer = fstmorph.compile(path, **options)
    source, target = transducer.tapes[:2]
    return {word: transducer.apply(word, source, target) for word in strings("abc", 3)}


@pytest.mark.parametrize(("name", "text", "old", "new"), EDITS.values(), ids=EDITS)
def test_an_edit_to(write, name, text, old, new):
    write("words.lexc", "LEXICON Root\n< V > # ;")
    before = results(write(name, text))
    edited = write(name, text.replace(old, new, 1))
    assert results(edited) == results(edited, cache=False) != before


@pytest.mark.parametrize(
    ("script", "name", "text"),
    [
        ('regex @txt"words.txt" ;', "words.txt", "a\n"),
        ('define W @re"words.regex" ;\nregex W c ;', "words.regex", "a ;"),
        ("read text words.txt\ndefine W ;\nregex W c ;", "words.txt", "a\n"),
        ("source more.xfst\nregex W c ;", "more.xfst", "define W a ;"),
    ],
)
def test_an_edit_to_a_file_that_a_script_reads(write, script, name, text):
    write(name, text)
    before = results(path := write("a.xfst", script))
    write(name, text.replace("a", "b"))
    assert results(path) == results(path, cache=False) != before


@pytest.mark.parametrize(
    ("name", "text", "options"),
    [
        ("a.twol", 'Alphabet a b c ; Rules "wide" a:b <= b _ ; "narrow" a:c <= b _ b ;', {"resolve": True}),
        ("a.kar", "class all is a, b; regexp one is a; end regexp two is b; end", {"machine": "one"}),
        ("a.tiers", TIERS, {"machine": "rules"}),
    ],
)
def test_another_option(write, name, text, options):
    before = results(path := write(name, text))
    assert results(path, **options) == results(path, cache=False, **options) != before
