"""lexd: the words of each construct, their alignment, and random grammars beside the real compiler."""

import subprocess

import pytest

from fstmorph.algebra import automata
from fstmorph.algebra.paths import shortest_first
from fstmorph.algebra.symbols import label_of, name_of
from fstmorph.frontends.context import Context
from fstmorph.frontends.lexd.compiler import compile_lexd
from fstmorph.graph._builder import Builder
from fstmorph.graph.labels import EPSILON
from fstmorph.limits import Limits, enforcing
from fstmorph.source import GrammarError, Source
from tests.frontends.lexd.grammars import grammar
from tests.support import needs

LEXICONS = """
LEXICON A
a:x[t]
b:y[u]
LEXICON B
c:z[t]
d:w
LEXICON C(2)
e f[t]
g[u] h
LEXICON K
k
"""
OPTIONS = {"": {}, "-a": {"align": True}, "-c": {"compress": True}, "-U": {"combine_marks": False}}


def with_lexicons(lines):
    return "PATTERNS\n" + lines.replace(";", "\n") + LEXICONS


def compiled(text, option=""):
    warnings = []
    network = compile_lexd(Source(text, "a.lexd"), Context(on_warning=warnings.append), **OPTIONS[option])
    return network.graph, warnings


def paths(graph, longest, state=0):
    if graph.final(state) is not None:
        yield ()
    for upper, lower, _, target in graph.arcs_from(state) if longest else ():
        pair = tuple("" if label == EPSILON else name_of(label) for label in (upper, lower))
        yield from ((pair, *rest) for rest in paths(graph, longest - 1, target))


def words(text, longest=9):
    found = set()
    for path in paths(compiled(text)[0], longest):
        upper, lower = "".join(above for above, _ in path), "".join(below for _, below in path)
        found.add((upper or "ε") if upper == lower else f"{upper}:{lower}")
    return found


LINES = {
    "A K": "ak:xk bk:yk",
    "A? K": "ak:xk bk:yk k",
    "A|K [m]": "am:xm bm:ym km",
    "A A": "aa:xx bb:yy",
    "A (A)": "aa:xx ab:xy ba:yx bb:yy",
    "A|K A": "aa:xx bb:yy ka:kx kb:ky",
    ":A K A:": "ka:xk kb:yk",
    "A:B": "a:z b:w",
    "A:B B:": "ac:z bd:w",
    "A:B A:B": "aa:zz bb:ww",
    "A:B A B": "aac:zxz bbd:wyw",
    "C(2) K C(1)": "fke hkg",
    "C(1):C(2)": "e:f g:h",
    "C(1) A: C(2) :A": "eaf:efx ebf:efy gah:ghx gbh:ghy",
    "C?(1) K C?(2)": "ekf gkh k",
    "C(1)? K C(2)?": "ekf gkh ek gk kf kh k",
    "C?(1)[q] K": "k",
    "K > [m] > [n]": "k km kmn",
    "K < [m] < [n]": "kmn mn n",
    "C(1) > C(2)": "e g ef gh",
    "K > A[q]": "k",
    "A[t]": "a:x",
    "A[-t]": "b:y",
    "B[|[t,u]]": "c:z",
    "([a[t,u]]|[b[t]]|[c])[^[t,u]]": "b",
    "C(1) C(2)[t]": "ef",
    "C(1)[t] C(2)": "",
    "C(1)[t]:C(2)": "e:f",
    "(A B)[t]": "ac:xz ad:xw bc:yz",
    "(A B)[-t]": "bd:yw",
    "(A B)[t,u]": "",
    "P P;PATTERN P;[m];PATTERN P;[n]": "mm mn nm nn",
    "Z Y;LEXICON Z;p;ALIAS Z Y;LEXICON Z;q": "pp qp",
    "Z[t];LEXICON Z[t];p;q[-t];LEXICON Z;r;s[t]": "p s",
    "[/p(q|rr)?[a-c]/]": "pa pb pc pqa pqb pqc prra prrb prrc",
    "[/[ab]:c|:<n>/]": "a:c b:c :<n>",
    "[a\\:\\#\\]] # [b]": "a:#]",
    "[:]": "ε",
}
#: With the words of up to three symbols.
LOOPS = {
    "A:+": "a: b: aa: ab: ba: bb: aaa: aab: aba: abb: baa: bab: bba: bbb:",
    "C(1)+ C(2)": "ef eef gh ggh",
    "K* [m]": "m km kkm",
    "[/(a)+b/]": "ab aab",
    # What lexd lets leak, and beside it the cure that the manual gives.
    "(K)+;[m]": "k kk kkk m km kkm",
    "((K)+);[m]": "k kk kkk m",
    "([m] K+)? [n]": "n mkn kn kkn",
    "([m] K+)|[:] [n]": "n mkn",
    "[m] K+ < [n]": "n mkn kn kkn",
    "[/(m(k)+)?n/]": "n mkn kn kkn",
    "A[q]? K": "",
    "A[q]|[:] K": "k",
    "(K > [m])[t]": "k km",
    "A[t][-t]": "a:x",
}
#: Where some release of lexd stops, or has a fault.
OUR_OWN = {"A B A:B": "aca:xzz bdb:yww", "(A[t]|K)[-t]": "k", "[:\u0301]": ":\u0301", "[/[a:]/]": "a :"}


@pytest.mark.parametrize("line", LINES | OUR_OWN)
def test_the_words_of_a_line(line):
    assert words(with_lexicons(line)) == set((LINES | OUR_OWN)[line].split())


@pytest.mark.parametrize("line", LOOPS)
def test_the_words_of_a_loop(line):
    assert words(with_lexicons(line), longest=3) == set(LOOPS[line].split())


ALIGNMENTS = [
    ("abc:bd", "", "a:b b:d c:0"),
    ("abc:bd", "-a", "a:0 b:b 0:d c:0"),
    ("abc:bd", "-c", "a:0 b:b c:d"),
    ("ab:ba", "-a", "0:b a:a b:0"),
    ("ab:ba", "-c", "a:b b:a"),
    ("aa:a", "-a", "a:a a:0"),
    ("/ab:b/", "-a", "a:b b:0"),
    ("x<n>:{A}", "", "x:{A} <n>:0"),
    ("\\<n>", "", "<:< n:n >:>"),
    ("e\u0301:e", "", "e\u0301:e"),
    ("e\u0301:e", "-U", "e:e \u0301:0"),
    ("<\u0338:a", "", "<\u0338:a"),
    ("\u0915\u093f:a", "", "\u0915\u093f:a"),
    ("a\xa0b:a", "", "a:a \xa0:0 b:0"),
]


@pytest.mark.parametrize(("entry", "option", "pairs"), ALIGNMENTS)
def test_the_pairs_of_an_entry(entry, option, pairs):
    (path,) = paths(compiled(f"PATTERNS\nX\nLEXICON X\n{entry}\n", option)[0], 9)
    assert " ".join(f"{upper or 0}:{lower or 0}" for upper, lower in path) == pairs


def test_stems_that_end_alike_share_what_stands_between():
    stems = "".join(f"{number:b} :e\n" for number in range(3000))
    with enforcing(Limits(states=5000)):
        graph, _ = compiled(f"PATTERNS\nS(1) [{'m' * 50}] S(2)\nLEXICON S(2)\n{stems}")
    assert len(list(paths(graph, 70))) == 3000


FAULTS = {
    "Q": "2:1: error: there is no lexicon or pattern Q",
    "K Stme;LEXICON Stem;s": "2:3: error: there is no lexicon or pattern Stme; did you mean Stem?",
    "C(3)": "2:1: error: LEXICON C has no column 3",
    "C(0)": "2:3: error: columns are numbered from 1",
    "A(B)": "2:3: error: expected the number of a column",
    "A:K": "2:1: error: these lexicons are paired entry by entry, but A has 2 and K has 1",
    "A?(1) A": "2:7: error: A is in this line both as A?(1) and as A",
    "P:;PATTERN P;K": "2:1: error: P is a pattern",
    "P;PATTERN P;Q;PATTERN Q;K (P)": "6:4: error: a pattern cannot contain itself: P -> Q -> P",
    "A |": "2:4: error: expected the name of a lexicon or pattern, but the line ends",
    "< A": "2:1: error: expected the name of a lexicon or pattern, found '<'",
    "A > B < K": "2:7: error: every '<' of a line must come before its first '>'",
    "A ?": "2:3: error: '?' must directly follow",
    "(A": "2:1: error: this '(' is never closed",
    "A)": "2:2: error: this ')' closes nothing",
    "[a b]": "2:4: error: expected ']' after the one entry",
    "A[t": "2:2: error: these tags have no closing ']'",
    "A[t,-t]": "2:2: error: nothing can pass this filter",
    "A[-|[t,u]]": "2:3: error: an operator cannot be negated",
    "Z;LEXICON Z": "3:9: error: LEXICON Z has no entry",
    "Z;LEXICON Z;a b": "4:1: error: this entry has 2 columns, and LEXICON Z has 1",
    "Z;LEXICON Z;a]": "4:2: error: this ']' closes nothing",
    "Z;LEXICON Z;a:b:c": "4:4: error: this is a second colon",
    "Z;LEXICON Z;a<n": "4:2: error: this symbol has no closing '>'",
    "Z;LEXICON Z;a\\": "4:2: error: nothing follows this backslash",
    "Z;LEXICON Z;a[-t]": "4:2: error: the lexicon gives no tag t",
    "Z;LEXICON Z;/a+/": "4:3: error: '+' can only follow round brackets",
    "Z;LEXICON Z;/a/b": "4:4: error: only tags can follow a regular expression",
    "Z;LEXICON Z;/[c-a]/": "4:4: error: this range is empty",
    "Z;LEXICON Z;/a)/": "4:3: error: this ')' closes nothing",
    "Z;LEXICON Z;/ab": "4:1: error: this regular expression has no closing '/'",
    "Z;LEXICON Z;/a(b/": "4:3: error: this '(' is never closed",
    "Z;LEXICON Z;/a:b:c/": "4:5: error: this is a second colon",
    "Z;LEXICON Z;/a]/": "4:3: error: this ']' closes nothing",
    "Z;LEXICON Z;/a[bc": "4:3: error: this '[' is never closed",
    "Z;LEXICON Z;/[<n>-z]/": "4:6: error: a range runs between single characters, and not from <n> to z",
    "Z;LEXICON Z;/[a-<n>]/": "4:4: error: a range runs between single characters, and not from a to <n>",
    "Z;LEXICON Z;a[t][u]": "4:5: error: this side has its tags already",
    "Z;LEXICON Z;a[t,-t]": "4:2: error: the tag t is both given and taken away",
    "Z;LEXICON Z;a[|[t,u]]": "4:3: error: only a pattern's filter can have an operator",
    "A[|[t,^[t,u]]]": "2:7: error: only a pattern's filter can have an operator",
    "A[t,]": "2:5: error: expected a tag",
    "C(1 K": "2:4: error: expected ')' after the number of the column",
    "K;LEXICON (2)": "3:9: error: expected a name",
    "K;LEXICON Z(0);a": "3:12: error: expected the number of columns, as in LEXICON Z(2)",
    "K;LEXICON Z(2;a b": "3:12: error: expected the number of columns, as in LEXICON Z(2)",
    "K;LEXICON Z[-t];a": "3:10: error: a tag here cannot be negative, as -t is",
    "K;LEXICON Z[t]:u;a": "3:14: error: expected tags after the colon",
    "K;LEXICON Z Y;a": "3:11: error: expected the end of the heading",
    "Z:;LEXICON Z;/a/": "2:1: error: this takes one side of an entry, and that at a.lexd:4:1",
    "K;LEXICON A(2);a b": "5:9: error: A has 1 column here, and 2 at a.lexd:3:9",
    "K;ALIAS K Z": "3:7: error: there is no LEXICON K above this line",
    "(" * 600: "error: nested more than 500 deep",
}


@pytest.mark.parametrize("line", FAULTS, ids=lambda line: line[:30])
def test_a_fault_is_told_at_its_place(line):
    with pytest.raises(GrammarError) as caught, enforcing(Limits()):
        compiled(with_lexicons(line))
    assert len(caught.value.diagnostics) == 1
    assert FAULTS[line] in str(caught.value)


def test_text_before_any_heading_is_one_fault():
    with pytest.raises(GrammarError) as caught:
        compiled("a b\nc\nPATTERNS\n[a]\n")
    (fault,) = caught.value.diagnostics
    assert (fault.span.text, fault.message[:17]) == ("a b", "expected PATTERNS")


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("Z;LEXICON Z;/[b-b]/", {"b"}),
        ("Z;LEXICON Z;/[ab-d]/", {"a", "b", "c", "d"}),
        ("Z;LEXICON Z;/[-a][b-]/", {"-b", "--", "ab", "a-"}),
        ("Z;LEXICON Z;/a[]b/", {"ab"}),
        ("Z[t] Z[u] | K;LEXICON Z[t]:[u];z", {"zz", "zk"}),
    ],
)
def test_classes_and_the_tags_of_a_heading(lines, words):
    graph, _ = compiled(with_lexicons(lines))
    assert {"".join(name_of(upper) for upper, _ in path.pairs) for path in shortest_first(graph)} == words


@pytest.mark.parametrize("lines", ["Q;R", "A |;(A"])
def test_several_faults_are_told_at_once(lines):
    with pytest.raises(GrammarError) as caught:
        compiled(with_lexicons(lines))
    assert [fault.span.line for fault in caught.value.diagnostics] == [2, 3]


SLIPS = {
    "A K;(K [m])+ [n]": "3:1: warning: as in lexd, a loop here runs into its neighbours",
    "([m] K+)? [n]": "2:1: warning: as in lexd, a loop here runs into its neighbours, and gives unwritten words such as 'kn'",  # noqa: E501
    "([m] K+)?|A": "2:1: warning: as in lexd, a loop here",
    "[/(m(k)+)?n/]": "2:2: warning: as in lexd, a loop here",
    "K;K[t]? A": "3:1: warning: nothing matches this, so no word gets past it",
    "A[-tt]": "2:1: warning: no entry has the tag tt",
    "(K > A)[t]": "2:1: warning: a line of this pattern has a sieve",
    "A[t][-t]": "2:5: warning: this filter contradicts the one before it",
    "K;PATTERN K;A": "3:9: warning: this pattern is never used",
    "K;PATTERN P;Q": "4:1: warning: there is no lexicon or pattern Q",
    "P?(1);PATTERN P;K": "2:1: warning: a '?' before a column does nothing to a pattern",
    "Y;LEXICON Y;y;LEXICON Z;z;ALIAS Z Y": "7:9: warning: this alias takes the place of the lexicon",
    "": "1:1: warning: there is no line under PATTERNS",
}


@pytest.mark.parametrize("line", SLIPS)
def test_a_slip_draws_a_warning(line):
    (warning,) = compiled(with_lexicons(line))[1]
    assert SLIPS[line] in str(warning)


@pytest.mark.parametrize("line", ["(K)+", "((K)+);[m]", "[m] (K)* [n]", "K+ < [m];K+ [m]", "A[t]? K", "[/(a)*b/]"])
def test_a_loop_that_adds_no_word_draws_none(line):
    assert compiled(with_lexicons(line))[1] == []


def by_lexd(text, option=""):
    done = subprocess.run(["lexd", *option.split()], input=text.encode(), capture_output=True, timeout=60, check=True)
    rows = [line.split("\t") for line in done.stdout.decode().split("\n") if line]
    builder = Builder()
    builder.add_state(len(rows))
    for state, *rest in rows:
        if len(rest) < 3:
            builder.set_final(int(state))
        else:
            upper, lower = (label_of({"@0@": "", "@_SPACE_@": " "}.get(name, name)) for name in rest[1:3])
            builder.add_arc(int(state), upper, lower, int(rest[0]))
    return automata.optimize(builder.finish())


@needs("lexd")
def test_the_cases_are_as_lexd_has_them():
    cases = [(with_lexicons(line), "") for line in LINES | LOOPS]
    cases += [(f"PATTERNS\nX\nLEXICON X\n{entry}\n", option) for entry, option, _ in ALIGNMENTS]
    assert [case for case in cases if not automata.are_equal(compiled(*case)[0], by_lexd(*case))] == []


@needs("lexd")
@pytest.mark.parametrize("option", OPTIONS)
def test_random_grammars_have_the_pair_strings_that_lexd_gives(option):
    """Equal minimal graphs over pairs: the same words, however many, and aligned alike."""
    first = 40 * list(OPTIONS).index(option)
    graphs = {seed: compiled(grammar(seed), option)[0] for seed in range(first, first + 40)}
    assert sum(not automata.is_empty(graph) for graph in graphs.values()) > 20
    assert [seed for seed, ours in graphs.items() if not automata.are_equal(ours, by_lexd(grammar(seed), option))] == []
