"""Operations that add, rename or drop a symbol of a network with `?`, and flags that meet a rule."""

import pytest

import fstmorph


@pytest.fixture
def script(write):
    return lambda text: fstmorph.compile(write("a.xfst", text), cache=False)


@pytest.mark.parametrize(
    ("text", "word", "results"),
    [
        ("regex n -> m || _ p ;\nsubstitute symbol b for p", "anba", ["amba"]),
        ("regex n -> m || _ p ;\nsubstitute symbol b for p", "anpa", ["anpa"]),
        ("regex n -> m || _ p ;\nsubstitute symbol b f for p", "nbnf", ["mbmf"]),
        ("regex n -> m ;\nsubstitute symbol l for n", "aln", ["amn"]),
        ("regex `[t -> d || _ Slot, Slot, n] ;", "tn", ["dn"]),
        ("regex \\p ;\nsubstitute symbol b for p", "b", []),
        ("regex \\p ;\nsubstitute symbol b for p", "p", ["p"]),
        ("regex n -> m ;\nsubstitute symbol b for absent", "bn", ["bm"]),
        ("regex a -> 0 ;\nsubstitute symbol x for 0", "ax", ["xx"]),
        ("regex n -> m || _ p ;\nsubstitute label b for p", "nb", ["mb"]),
        ("regex n -> m ;\nsubstitute label l:m for n:m", "l", ["m"]),
        ("regex a -> b ;\nsubstitute label a:x for a:b", "ax", ["xx"]),
        ("regex a -> b ;\nsubstitute label x for c", "ax", ["bx"]),
        ("define D b c | d:e ;\nregex p:x y:p p ;\nsubstitute defined D for p", "dybc", ["xbcbc", "xebc"]),
        ("define D b c ;\nregex ?:x p ;\nsubstitute defined D for p", "qbc", ["xbc"]),
        ("define D b c ;\nregex ?:x p ;\nsubstitute defined D for p", "bcbc", ["xbc"]),
    ],
)
def test_substitution(script, text, word, results):
    assert script(text).generate(word) == results


LEXICON = """Multichar_Symbols @P.Cl.x@ @R.Cl.x@
LEXICON Root
@P.Cl.x@ka End ;
ta End ;
LEXICON End
@R.Cl.x@n # ;
s # ;
"""
P, R = '"@P.Cl.x@"', '"@R.Cl.x@"'
RULES_THAT_NAME_FLAGS = [
    (f"a -> o || _ [{P} | {R}]* n", {"kan": "kon", "kas": "kas", "tas": "tas"}),
    (f"a -> o || _ {R} n", {"kan": "kon", "kas": "kas", "tas": "tas"}),
    (f"k -> g || {P} _", {"kan": "gan", "kas": "gas", "tas": "tas"}),
    # It names a flag that the lexicon lacks, and that would clear the feature.
    (f'a -> o || _ [{R} | "@C.Cl@" | "@U.Cl.x@"]* n', {"kan": "kon", "kas": "kas", "tas": "tas"}),
    ('t -> d || "@U.Cl.x@" _', {"kan": "kan", "kas": "kas", "tas": "tas"}),
    # It writes a flag, and is blind to those that are there.
    (f"[..] -> {R} || a _ s", {"kan": "kan", "kas": "kas"}),
    (f"[a -> o || _ n] .o. [[..] -> {R} || a _ s]", {"kan": "kon", "kas": "kas"}),
    (f"[k:g | t | a | n | s | {P} | {R}]*", {"kan": "gan", "kas": "gas", "tas": "tas"}),
    # A flag that it cannot do without is its own.
    (f"?* a [{R} s | n]", {"kan": "kan", "kas": "kas"}),
]


def words_of(network):
    """Those that analyze back, since a flag that a rule writes is on the lower side alone."""
    pairs = [(word, form) for word in ("kan", "kas", "tan", "tas") for form in network.generate(word)]
    kept = [(word, form) for word, form in pairs if word in network.analyze(form)]
    assert len(dict(kept)) == len(kept)
    return dict(kept)


@pytest.mark.parametrize(("rule", "words"), RULES_THAT_NAME_FLAGS)
def test_flags_keep_their_constraints_under_flag_is_epsilon(write, script, rule, words):
    write("a.lexc", LEXICON)
    text = f"define Rule {rule} ;\nread lexc a.lexc\ndefine L ;\nset flag-is-epsilon ON\nregex L .o. Rule ;"
    assert words_of(script(text)) == words


@pytest.mark.parametrize(("rule", "words"), RULES_THAT_NAME_FLAGS[:-1])
def test_flags_keep_their_constraints_under_rules(write, rule, words):
    assert words_of(fstmorph.compile(write("a.lexc", LEXICON), write("a.regex", rule), cache=False)) == words


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        (f"~${P}", {"tas": "tas"}),
        (f"${P}", {"kan": "kan", "kas": "kas"}),
        (f"({P}) [k | t] a ({R}) [n | s]", {"kan": "kan", "kas": "kas", "tas": "tas"}),
        ('?* a ["@D.Cl@" s | n]', {"kan": "kan", "tas": "tas"}),
    ],
)
def test_a_source_after_the_lexicon_sees_the_flags_that_it_names(write, rule, words):
    assert words_of(fstmorph.compile(write("a.lexc", LEXICON), write("a.regex", rule), cache=False)) == words


def test_a_rule_above_the_lexicon_may_name_its_flags(write, script):
    write("a.lexc", LEXICON)
    text = f"define Rule o <- a || _ [{P} | {R}]* n ;\nread lexc a.lexc\ndefine L ;\nset flag-is-epsilon ON\n"
    network = script(text + "regex Rule .o. L ;")
    assert network.analyze_all(["kan", "tan", "tas"]) == [["kon"], [], ["tas"]]
    assert network.generate_all(["kon", "ton"]) == [["kan"], []]


def test_a_flag_that_one_rule_names_passes_the_other(write):
    rules = write("a.xfst", f"set flag-is-epsilon ON\nregex s -> z || a _ .o. k -> g || {P} _ .o. a -> o || _ n ;")
    assert words_of(fstmorph.compile(write("a.lexc", LEXICON), rules, cache=False)) == {
        "kan": "gon",
        "kas": "gaz",
        "tas": "taz",
    }
