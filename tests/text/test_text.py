"""How running text is split into tokens, and the Python methods for text."""

import random
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from itertools import islice

import pytest

import fstmorph
from fstmorph import regex
from tests.reference.text import Tokenizer


def lexicon(*entries):
    return regex(" | ".join(f"{{{entry}}}" for entry in entries))


def split(network, text):
    """An unknown token is starred."""
    return [token if analyses else "*" + token for token, analyses in network.analyze_text(text)]


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("new  york new jersey", ["new york", "new", "*jersey"]),
        ("New York NEW YORK new York", ["New York", "NEW YORK", "new York"]),
        ("new\nyork", ["new", "*york"]),
        ("MCKAY mckay nEw", ["MCKAY", "*mckay", "*nEw"]),
        ("new-new new-x x-new", ["new", "*-", "new", "*new-x", "*x-new"]),
        ("l'new l’new", ["l'", "new", "l’", "new"]),
        ("1,2 1,3 2.5 2.1", ["1", ",", "2", "*1,3", "2.5", "2", "*.", "1"]),
        ("ma’af ne\u00adw new\u2011er", ["ma’af", "ne\u00adw", "new\u2011er"]),
        ("new cafe\u0301 CAFE\u0301", ["new", "cafe\u0301", "CAFE\u0301"]),
        ("ΟΔΟΣ İZ", ["ΟΔΟΣ", "İZ"]),
        ("a b c d e f g h i j k", ["a b c d e f g h i j", "*k"]),
        ("", []),
    ],
)
def test_tokens(text, tokens):
    words = ["new", "new york", "new-er", "McKay", "l'", "ma'af", "1", "2", ",", "2.5", "café", "οδος", "iz"]
    assert split(lexicon(*words, "a b c d e f g h i j"), text) == tokens


def test_the_readings_of_each_case_are_merged():
    network = regex('{Bill} "+Prop":0::2 | {bill} "+N":0::1 | {bill} "+V":0::2 | {x}:{Bill}::3 | {x}:{bill}::0.5')
    wanted = [("x", 0.5), ("bill+N", 1), ("Bill+Prop", 2), ("bill+V", 2)]
    assert network.analyze_text("Bill", weights=True) == [("Bill", wanted)]
    assert network.analyze_text("Bill", best=1) == [("Bill", ["x"])]
    assert network.analyze_text("Bill", beam=0.5) == [("Bill", ["x", "bill+N"])]


def test_a_network_of_any_words_does_not_swallow_the_line():
    assert split(regex('a [" " a]*'), "a " * 20) == [" ".join("a" * count) for count in (8, 8, 4)]


def test_endless_readings_and_a_fault(write):
    with pytest.warns(fstmorph.FstmorphWarning, match="more results"):
        assert regex("a [b:0]*").analyze_text("A", limit=2) == [("A", ["a", "ab"])]
    negative = fstmorph.load(write("a.att", "0\t1\ta\ta\n1\t1\t@0@\t@0@\t-1\n1\n"))
    with pytest.raises(fstmorph.FstmorphError, match="negative"):
        negative.analyze_text("b a")


@pytest.mark.parametrize("seed", range(12))
def test_the_kernel_agrees_with_the_plain_way(seed):
    chance = random.Random(seed)
    atoms = ["a", "b", "ab", "A", "B", "é", "e\u0301", "É", "σ", "Σ", "ς", "1", "2", " ", " ", "-", "'", "’", ",", "."]
    atoms = [*chance.sample(atoms, 12), "a"]

    def some(choices, most):
        return "".join(chance.choices(choices, k=chance.randint(1, most)))

    entries = [some(atoms, 4) for _ in range(30)]
    rows = [f'{{{entry}}} "+T{at % 3}":0::{chance.randrange(3)}' for at, entry in enumerate(entries)]
    extras = ['"a b"', '"a-"', '" b" a', "1 ? 1", '"@P.F.x@" a "@D.F@" b | "@P.F.x@" b "@R.F@" b', "[a:b]+ %- b"]
    network = regex(" | ".join(rows + chance.sample(extras, 2)))
    reference = Tokenizer(cache(lambda word: network.analyze(word, weights=True)), network._up.alphabet.read)
    typed = [*entries, *map(str.upper, entries), *map(str.title, entries), *atoms, *[" "] * 20, "\t", "\u00ad", "x"]
    known = 0
    for _ in range(60):
        line = some(typed, 4)
        tokens = network.analyze_text(line, weights=True)
        assert tokens == list(reference.tokens(line)), line
        known += sum(bool(results) for _, results in tokens)
    assert known > 20


def test_more_words_than_are_remembered():
    network = regex("[%0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9]* 7")
    words = [str(number) for number in range(140_000)]
    wanted = [(word, [word] if word.endswith("7") else []) for word in words]
    assert network.analyze_text(" ".join(words)) == wanted
    full = network._reader[1]._memory
    assert full.is_full
    assert network.analyze_text("7 139997") == [wanted[7], wanted[139997]]
    assert network._reader[1]._memory is not full


def test_threads_share_what_is_remembered():
    text = " ".join(f"a{number} A{number}" for number in range(3000))
    expression = "a [1 | 2 | 3]+"
    with ThreadPoolExecutor(4) as pool:
        answers = list(pool.map(regex(expression).analyze_text, [text] * 8))
    assert answers == [regex(expression).analyze_text(text)] * 8


def test_changing_a_result_changes_no_other():
    first, second = regex("a").analyze_text("a a", weights=True)
    first[1].clear()
    assert second == ("a", [("a", 0)])


PREFIXED = '("+ACT":{me} | "PASS+":{di}) {pukul} "+V":0 | s ("<um>":{um}) {ulat} "<v>":0 | {puk} "+N":0'


def test_a_paradigm_has_the_forms_with_tags_before_and_within_the_lemma():
    network = regex(PREFIXED)
    assert network.paradigm("pukul") == {"+ACTpukul+V": ["mepukul"], "PASS+pukul+V": ["dipukul"], "pukul+V": ["pukul"]}
    assert network.paradigm("+ACTpukul") == {"+ACTpukul+V": ["mepukul"]}
    assert network.paradigm("sulat") == {"s<um>ulat<v>": ["sumulat"], "sulat<v>": ["sulat"]}
    assert network.paradigm("ukul") == {}


def test_endless_prefixes_come_last_and_hide_no_missing_lemma(recwarn):
    network = regex('["+A":a | "+B":b]* {go} ["+V":0 | "+V":0 "+Long":0 "+Past":{ne}]')
    assert network.paradigm("stop") == {}
    assert not recwarn
    with pytest.warns(fstmorph.FstmorphWarning, match="more forms"):
        assert set(network.paradigm("go", limit=3)) == {"go+V", "go+V+Long+Past", "+Ago+V"}


def test_words_and_pairs():
    network = regex('["@P.N.x@" a | b:c::2 | d:c] ["@R.N.x@" "+Pl":s | 0]')
    assert sorted(network.pairs()) == [("a", "a"), ("a+Pl", "as"), ("b", "c"), ("d", "c")]
    assert ("b", "c", 2) in network.pairs(weights=True)
    assert list(network.words()) == ["a", "c", "as"]
    assert list(network.words("upper")) == ["a", "b", "d", "a+Pl"]
    assert list(regex('"ab" | a b').words()) == ["ab"]
    assert list(islice(regex("a+").words(), 3)) == ["a", "aa", "aaa"]


@pytest.mark.parametrize(
    ("name", "call"),
    [
        ("word", lambda network: network.analyze(b"a")),
        ("analysis", lambda network: network.generate(["a"])),
        ("each of words", lambda network: network.analyze_all(["a", None])),
        ("words", lambda network: network.analyze_all("a")),
        ("analyses", lambda network: network.generate_all(3)),
        ("text", lambda network: network.analyze_text(None)),
        ("limit", lambda network: network.analyze("a", limit="3")),
        ("beam", lambda network: network.analyze_text("a", beam="3")),
        ("lemma", lambda network: network.paradigm(1)),
        ("side", lambda network: network.words(1)),
        ("source", lambda network: network.apply("a", 0, "lower")),
        ("path", lambda network: network.save(None)),
    ],
)
def test_a_wrong_argument_is_named(name, call):
    with pytest.raises(TypeError, match=f"^{name} must be"):
        call(regex("a"))
