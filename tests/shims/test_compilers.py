"""The compilers against the real ones."""

import random

import pytest

from tests.shims.samples import FLAGS, PAIRS, expressions, lexicon, rules
from tests.support import needs

pytestmark = needs("hfst-lexc")
ALIGNED = ("-X", "print-pairs", "-X", "print-space")


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("flags", ["", "--alignStrings", "-A --format=foma", "--Werror -v"])
def test_lexc(tools, write, flags, seed):
    tools.agree("hfst-lexc", *flags.split(), write("in.lexc", lexicon(seed)), listing=ALIGNED)


def test_hfsts_spellings_of_epsilon_in_an_entry(tools):
    assert tools.agree("hfst-lexc", stdin="LEXICON Root\na@0@b:c@_EPSILON_SYMBOL_@ # ;\n") == [{"ab:c": 0}]


@needs("foma")
def test_a_named_file_stands_for_its_first_network(tools):
    tools.network("two", "a ; b ;")
    assert tools.agree("hfst-regexp2fst", stdin='@"two" c') == [{"ac": 0}]
    assert "only the first is used" in tools.messages
    tools.real("foma", "-e", "regex a ;", "-e", "regex b ;", "-e", "save stack two", "-s")
    printed = tools.both("foma", "-q", "-e", 'regex @"two" c ;', "-e", "print words", "-s")
    assert [text.split()[-1] for text in printed] == [b"ac", b"ac"]


def test_lexc_with_flags_gives_the_same_words(tools):
    results = tools.both("hfst-lexc", "--withFlags", stdin=lexicon(0))
    ours, real = (set(tools.real("hfst-fst2strings", "-X", "obey-flags", stdin=data).split()) for data in results)
    assert ours == real


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("LEXICON Root\na Missing ;\nb # ;\n", 1),
        ("LEXICON Root\nb # ;\nLEXICON Unused\nc # ;\n", 1),
        ("LEXICON Root\nb # ;\nLEXICON Root\nc # ;\n", 1),
        ("Lexicon Root\nb # ;\n", 1),
        ("Multichar_Symbols @P.a.b@\nLEXICON Root\n@P.a.b@:b # ;\n", 1),
        ("Multichar_Symbols @P.a.b@\nLEXICON Root\n@P.a.b@a:@P.a.b@b # ;\n", 0),
        ("LEXICON Root\nb # ;\nLEXICON Circle\nc Circle ;\n", 0),
        ("LEXICON First\nb # ;\n", 0),
        ("Multichar_Symbols +V\nLEXICON Root\nb+N:b # ;\n", 0),
    ],
)
def test_werror_fails_only_where_hfsts_does(tools, write, text, status):
    tools.ours("hfst-lexc", "--Werror", write("in.lexc", text), "-o", "out", status=status)
    assert (tools.folder / "out").exists() == (status == 0)
    assert ("in.lexc:" in tools.messages and "(--Werror)" in tools.messages) == bool(status)
    tools.real("hfst-lexc", "--Werror", "in.lexc", status=status)


@pytest.mark.parametrize("seed", range(8))
def test_rule_files_in_every_mixture(tools, write, seed):
    back_end = "foma" if seed % 2 else "openfst-tropical"
    write("lexicon", tools.real("hfst-lexc", "-f", back_end, stdin=lexicon(seed)))
    ours, real = tools.both("hfst-twolc", "-f", back_end, "--resolve", stdin=rules(seed))
    assert ours.count(b"HFST\0") == real.count(b"HFST\0") == 3
    expected = tools.agree("hfst-compose-intersect", "lexicon", "-", stdin=real)
    assert tools.agree("hfst-compose-intersect", "-1", "lexicon", stdin=ours) == expected

    write("backwards", tools.ours("hfst-reverse", "lexicon"))
    applied = tools.ours("hfst-compose-intersect", "backwards", "-", stdin=tools.ours("hfst-reverse", stdin=ours))
    assert tools.words(tools.ours("hfst-reverse", stdin=applied)) == expected


@pytest.mark.parametrize("rule", ["a -> c || _ b", "?* b:d ?*", "ä (->) a, c -> 0"])
def test_one_replace_rule_in_an_intersecting_composition(tools, rule):
    tools.network("lexicon", expressions(rule, count=1, atoms=PAIRS + FLAGS[:1]))
    ours, real = tools.both("hfst-compose-intersect", "lexicon", tools.network("rule", rule))
    tools.network("closed", "[a | b | c | d | ä]*")
    ours, real = (tools.words(tools.real("hfst-compose", "-F", "-2", "closed", stdin=data)) for data in (ours, real))
    assert ours == real


@pytest.mark.parametrize("flags", ["-S", "-S -j", "-l -f foma", "-S -E", "--disjunct"])
def test_regexp2fst(tools, flags):
    text = expressions(flags, weighted="foma" not in flags)
    assert all(tools.agree("hfst-regexp2fst", *flags.split(), stdin=f"! a comment\n{text}\nb a"))


@pytest.mark.parametrize("flags", ["", "--xerox-composition=ON", "-f foma", "-x ON -X flag-is-epsilon"])
def test_flags_in_the_compositions_of_an_expression(tools, flags):
    text = expressions(flags, atoms=PAIRS + FLAGS[:2]).replace(";", ".o. a -> c || _ b .o. ~$[ä] ;")
    assert any(tools.agree("hfst-regexp2fst", "-S", *flags.split(), stdin=text))


@pytest.mark.parametrize("flags", ["", "-j", "-j -e 0", "-j -m symbols", "-j -S", "-p", "-p -S -j", "-j --norm --log"])
def test_strings2fst(tools, write, flags):
    chance = random.Random(flags)
    space = " " if "-S" in flags else ""

    def side(pieces):
        return space.join(chance.choices(pieces, k=chance.randint(1, 4)))

    symbols = ["a", "b", "ä", "0", "@0@", "+N", r"\:"]
    lines = [
        side(["a", "b:c", "a:@0@", "ä:b"]) if "-p" in flags else f"{side(symbols)}:{side(symbols)}" for _ in range(9)
    ]
    write("symbols", "+N\n")
    text = "".join(f"{line}\t{weight}\n" for weight, line in enumerate(dict.fromkeys(lines), 1))
    tools.agree("hfst-strings2fst", *flags.split(), stdin=text, listing=ALIGNED)


@pytest.mark.parametrize("flags", ["", "-e c", "-f foma", "-j"])
def test_txt2fst(tools, flags):
    text = tools.real("hfst-fst2txt", tools.network("in", expressions(flags, weighted=True, atoms=[*PAIRS, '" "'])))
    tools.agree("hfst-txt2fst", *flags.split(), stdin=text)


@pytest.mark.parametrize("back_end", ["openfst-tropical", "foma"])
@pytest.mark.parametrize("setting", ["", "set flag-is-epsilon ON", "set xerox-composition OFF"])
def test_hfst_xfst_with_a_script_on_standard_input(tools, write, setting, back_end):
    tools.network("words", expressions(setting, count=1, atoms=PAIRS + FLAGS[:2]), "-f", back_end)
    write("rule.regex", "a -> c || _ b ;\n")
    script = f'{setting}\nregex x ;\nread regex @"words" .o. @re"rule.regex" ;\ninvert net\nsave stack out.bin\nquit\n'
    saved = []
    for run in (tools.ours, tools.real):
        run("hfst-xfst", "-p", f"--format={back_end}", stdin=script)
        saved.append((tools.folder / "out.bin").read_bytes())
        (tools.folder / "out.bin").unlink()
    assert tools.words(saved[0]) == tools.words(saved[1])
    assert (b"FOMA" in saved[0]) == (back_end == "foma")


@needs("foma")
@pytest.mark.parametrize(
    "arguments",
    [
        ["-e", "set lexc-align ON", "-e", "read lexc in.lexc", "-e", "save stack out.hfst ", "-s"],
        ["-q", "-l", "script", "-e", "save stack out.hfst", "-s", "-e", "no such command"],
        ["-e", "define Unused a ;", "-f", "saving"],
        ["-p"],
    ],
)
def test_foma(tools, write, arguments):
    write("in.lexc", lexicon(1).replace("weight", "gloss").replace("0b:", "b:"))
    script = "read lexc in.lexc\ndefine Words ;\nregex Words .o. a -> b || c _ ;\n"
    write("script", script)
    write("saving", f"{script}save stack out.hfst\n")
    listings = []
    for run in (tools.ours, tools.real):
        run("foma", *arguments, stdin="source saving\nquit\n")
        style = ["-e", "set print-pairs ON", "-e", "print words"] if "-s" in arguments[-1] else ["-e", "print pairs"]
        printed = tools.real("foma", "-q", "-e", "load stack out.hfst", *style, "-s")
        listings.append({line for line in printed.splitlines() if b"states" not in line})
        (tools.folder / "out.hfst").unlink()
    assert len(listings[0]) > 20
    assert listings[0] == listings[1]


@needs("lexd")
@pytest.mark.parametrize("flags", ["", "-a", "-c", "-U"])
def test_lexd(tools, write, flags):
    chance = random.Random(flags)
    stems = "".join(f"{''.join(chance.choices('abc', k=3))}:{''.join(chance.choices('abc', k=2))}\n" for _ in range(9))
    grammar = f"PATTERNS\nStem Number?\nLEXICON Stem\n{stems}e\u0301\\ x\nLEXICON Number\n<pl>:s\n"
    ours, real = tools.both("lexd", *flags.split(), stdin=grammar)
    networks = (tools.real("hfst-txt2fst", stdin=text) for text in (ours, real))
    assert tools.words(next(networks), "-X", "print-space") == tools.words(next(networks), "-X", "print-space")
    tools.ours("lexd", *flags.split(), write("in.lexd", grammar), "out.att")
    assert (tools.folder / "out.att").read_bytes() == ours
