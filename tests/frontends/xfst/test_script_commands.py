"""Each command of a script: what it leaves on the stack, what it prints, and what it refuses or warns of."""

import gzip
import random

import pytest

import fstmorph
from tests.reference import weighted
from tests.support import compile_with_warnings, fault_of, strings

WORDS = strings("abcz", 3)


@pytest.fixture(autouse=True)
def _in_the_tests_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def printed(write, capsys):
    """The lines that a script prints. It must draw no warning."""

    def lines_of(script, **options):
        assert compile_with_warnings(write("a.xfst", f"{script}\nregex a ;"), **options)[1] == []
        return capsys.readouterr().out.splitlines()

    return lines_of


def pushing(*expressions):
    """The first ends up on top."""
    return "".join(f"regex {expression} ;\n" for expression in reversed(expressions))


@pytest.mark.parametrize(
    ("command", "operands", "same"),
    [
        ("union net", ["a", "b", "c"], "a | b | c"),
        ("union net", ["a"], "a"),
        ("intersect net", ["a | b | z", "\\a", "\\z"], "b"),
        ("concatenate net", ["a", "b", "c"], "a b c"),
        ("shuffle net", ["a", "b", "c"], "a <> b <> c"),
        ("compose net", ["a:b", "b:c", "c:z"], "a:z"),
        ("minus net", ["a | b", "b | c"], "a"),
        ("crossproduct net", ["a", "b c"], "a:{bc}"),
        ("ignore net", ["a", "b"], "b* a b*"),
        ("negate net", ["a"], "~a"),
        ("invert net", ["a:b c"], "b:a c"),
        ("reverse net", ["a:b c"], "c a:b"),
        ("upper-side net", ["a:b c"], "a c"),
        ("lower-side net", ["a:b c"], "b c"),
        ("zero-plus net", ["a"], "a*"),
        ("one-plus net", ["a"], "a+"),
        ("optional net", ["a"], "(a)"),
        ("substring net", ["a b c"], "(a (b (c))) | b (c) | c"),
        ("sigma net", ["a:b c"], "a | b | c"),
        ("label net", ["a:b c"], "a:b | c"),
        ("close sigma", ["a ?"], "a a"),
        ("compact sigma", ["[a | ?] \\b"], "? \\b"),
        ("eliminate flags", ['"@R.F@" a | b'], "b"),
        ("twosided flag-diacritics", ['"@R.F@":a | b'], "b"),
        ("letter machine", ['"ab":c'], "{ab}:c"),
        ("ambiguous upper", ["a:b | a:c | b"], "a"),
        ("extract ambiguous", ["a:b | a:c | b"], "a:b | a:c"),
        ("extract unambiguous", ["a:b | a:c | b"], "b"),
        ("minimize net", ["a:b"], "a:b"),
        ("substitute symbol 0 for a", ["a b:a"], "b:0"),
        ("substitute symbol NOTHING for a", ["a b | c"], "c"),
        ('substitute symbol "c" %z for "a"', ["a:b"], "c:b | z:b"),
        ("substitute symbol c for EPSILON", ["a:0"], "a:c"),
        ("substitute symbol c for %+Noun", ["%+Noun a"], "c a"),
        ("substitute label c:z b for a:b", ["a:b a"], "[c:z | b] a"),
        ("substitute label a:0 for a", ["a:b a"], "a:b a:0"),
        ("substitute label NOTHING for a", ["a:b | a"], "a:b"),
        ("substitute label ?:a for ?", ["\\[a | b] b"], "\\[a | b]:a b"),
        ("substitute label ? for a:?", ["a:\\[a | b] b"], "\\[a | b] b"),
        ("eliminate flag F G", ['"@R.F@" a | "@R.G@" b | c'], "c"),
    ],
)
def test_an_operation_replaces_its_operands_and_no_more(write, command, operands, same):
    takes_the_whole_stack = command.split()[0] in ("union", "intersect", "concatenate", "shuffle", "compose")
    beneath = [] if takes_the_whole_stack else ["z z"]
    script = f"{pushing(*operands, *beneath)}{command}\nassert-stack {1 + len(beneath)}"
    transducer, warnings = compile_with_warnings(write("a.xfst", script))
    assert (transducer.generate_all(WORDS), warnings) == (fstmorph.regex(same).generate_all(WORDS), [])


@pytest.mark.parametrize(
    ("test", "passing", "failing"),
    [
        ("equivalent", ["a::1 | ?", "?"], ["a", "a | b"]),
        ("overlap", ["a | b", "\\a"], ["a", "b"]),
        ("sublanguage", ["a", "a | b"], ["a | b", "a"]),
        ("null", ["a & b"], ["0"]),
        ("non-null", ["0"], ["a & b"]),
        ("identity", ["a:0 0:a"], ["a:b"]),
        ("functional", ["a:b | c:b"], ["a:b | a:c"]),
        ("unambiguous", ["a:b"], ["a:b | a:0 0:b"]),
        ("sequential", ["a:b c"], ["a:b c | a:c b"]),
        ("upper-universal", ["[?:a]*"], ["[a:?]*"]),
        ("lower-universal", ["[a:?]*"], ["[?:a]*"]),
        ("upper-bounded", ["[0:a]*"], ["[a:0]*"]),
        ("lower-bounded", ["[a:0]*"], ["[0:a]*"]),
    ],
)
def test_a_test_answers_and_leaves_the_stack(printed, write, test, passing, failing):
    script = f"{pushing(*passing)}assert test {test}\nassert-stack {len(passing)}\n{pushing(*failing)}test {test}"
    assert printed(script) == ["1 (1 = TRUE, 0 = FALSE)", "0 (1 = TRUE, 0 = FALSE)"]
    for asserting in ("assert ", "set assert ON\n"):
        fault = fault_of(write("a.xfst", f"{pushing(*failing)}{asserting}test {test}"))
        assert f"'test {test}' was asserted, and is false" in fault


FLAGGED = 'regex "@P.F.x@" a:b [c | "@R.F.y@" z] ;\n'


@pytest.mark.parametrize(
    ("script", "lines"),
    [
        ("regex b:0 a | c | a ?:b ;\nprint words 3", ["c", "a?:b", "aa:b"]),
        (
            "regex a:b c | 0:c ;\nprint pairs\nprint upper-words\nprint lower-words",
            ["\tc", "ac\tbc", "", "ac", "c", "bc"],
        ),
        ("regex [?:?] - ? | ? ;\nprint words\nprint pairs", ["?", "?:?", "?\t?", "?\t?"]),
        ("define D a | b | c ;\nprint words D 2\nprint words D", ["a", "b", "a", "b", "c"]),
        ("regex a* ;\nset print-words-cycle-cutoff 2\nprint words\nprint words 3", ["", "a", "", "a", "aa"]),
        ("regex a ;\nprint words 999999999", ["a"]),
        ("regex a | b | c ;\nset print-words-cycle-cutoff 2\nprint words", ["a", "b", "c"]),
        ("regex a:b c ;\nset print-pairs ON\nwords\nset print-space 1\nwords\ndown ac", ["<a:b>c", "<a:b> c", "b c"]),
        ("regex [a::1 b]::0.25 ;\nset print-weight true\nwords\nset precision 1\nup ab", ["ab\t1.25000", "ab\t1.2"]),
        (FLAGGED + "words\nset obey-flags OFF\nwords", ["a:bc", "a:bc", "a:bz"]),
        (FLAGGED + "set show-flags ON\ndown ac\nprint flags", ["@P.F.x@bc", "@P.F.x@", "@R.F.y@"]),
        ("regex a:b c::1 ;\nset print-weight ON\nprint random-words 2", ["a:bc\t1.00000"] * 2),
        ("regex a:b ;\nprint random-upper 1\nprint random-lower 1\nprint random-pairs", ["a", "b", *["a\tb"] * 15]),
        ("regex a & b ;\nprint random-words\nprint words\npss\npls", ["transducer is empty"] * 2),
        ("regex a:b c (b) | z z z z | c b ;\npss\npsz\npls\nplz", ["a:bc", "2", "zzzz", "4"]),
        ("regex a+ ;\npss\npls\nprint size", ["a", "transducer is cyclic", "2 states, 2 arcs, Cyclic."]),
        ("regex (a | b) (c) ;\nprint size", ["3 states, 4 arcs, 6 paths."]),
        ("regex b:a ;\nprint sigma\nregex \\b ;\nprint sigma", ["Sigma: a, b", "Size: 2.", "Sigma: ?, b", "Size: 1."]),
        ("regex b a:0 b ;\nprint labels\nprint label-tally", ["Labels: a:0, b", "Size: 2", "1. a:0 1   2. b 2"]),
        ("regex [a:b c]* ;\nprint net", ["Sfs0:\t<a:b> -> s1.", "s1:\tc -> Sfs0."]),
        ("regex a::2 | ?:? - ? - a:? - ?:a ;\nprint net", ["Ss0:\t<?:?> -> fs1.", "fs1:\t(no arcs)."]),
        ("regex a::2.5 ;\nprint net", ["Ss0:\ta/2.5 -> fs1.", "fs1:\t(no arcs)."]),
        ("regex a ;\nprint name\nname net Mine\nprint name", ["No name.", "Mine"]),
        (
            "regex a ;\nregex a b ;\nprint stack",
            ["         0: 3 states, 2 arcs, 1 paths.", "         1: 2 states, 1 arcs, 1 paths."],
        ),
        ("define D a ;\ndefine F(X, Y) X Y ;\nprint defined", ["D\t2 states, 1 arcs, 1 paths.", "F(X, Y)\tX Y"]),
        ("define D a ;\ndefine F(X) X ;\nundefine D F\nprint defined\nregex D F(b) ;\nwords", ["DF", "DFb"]),
        ("define F(X) X ;\ndefine F(X, Y) Y X ;\nregex F(F(a), [b]) ;\nwords", ["ba"]),
        ('list V a-c "x y" ! one\n %- ;\nlist W V z-x ;\nprint list W', ["         W %- a b c x% y z%-x"]),
        ("list V a ;\nlist W b ;\nlist X c ;\nunlist V\nprint lists", ["         W b", "         X c"]),
        ("define a-c z ;\nundefine a-c\nprint defined", []),
        (pushing("a", "b", "c") + "rotate stack\nconcatenate net\nwords", ["bca"]),
        (pushing("a", "b", "c") + "pop stack\nwords\nclear stack\nassert-stack 0", ["b"]),
        ("regex a ;\ndefine D\nassert-stack 0\npush D\npush defined D\nconcatenate\nwords", ["aa"]),
        ("regex a:b ;\napply down\na\n\n  c\nEND;\nup b ;", ["b", "???", "a"]),
        ('regex "<n>":b | a %; ;\ndown <n>\ndown a;', ["b", "a;"]),
        ("regex {abc}:x ;\ndown abc ;\ndown abc;", ["x", "x"]),
        ("reg a:b ;\ninv\nprin upp\npri lower-w ! why", ["b", "a"]),
        ("set obey-flags off\nshow obey-flags\nshow retokenize", ["obey-flags = OFF", "retokenize = ON"]),
        ("help xyz", ["No command has 'xyz' in its name."]),
        ("regex a b | c d e ;\npr shortest-string", ["ab"]),
    ],
)
def test_what_is_printed(printed, script, lines):
    assert printed(script) == lines


def test_all_the_variables_and_commands_are_listed(printed):
    assert {"obey-flags = ON", "print-weight = OFF", "precision = 5"} <= set(printed("show variables"))
    switched_on = {line.split()[0] for line in printed("show variables") if line.endswith(" = ON")}
    assert switched_on == {"obey-flags", "quit-on-fail", "retokenize"}
    assert {"med-cutoff = 15", "med-limit = 3"} <= set(printed("show variables"))
    assert printed("show all") == printed("show variables")
    assert {"define", "substitute"} <= {line.split()[0] for line in printed("help")}


def test_random_words_are_all_the_words_and_no_others(printed):
    assert set(printed("regex (a | b) (c) ;\nprint random-words 400")) == {"", "a", "b", "c", "ac", "bc"}


@pytest.mark.parametrize("seed", range(20))
def test_the_listed_pairs_are_the_relation(printed, seed):
    text, relation = weighted.random_relation(random.Random(seed))
    rows = (line.split("\t") for line in printed(f"regex {text} ;\nset print-weight ON\nprint pairs"))
    assert weighted.lightest(((upper, lower), float(weight)) for upper, lower, weight in rows) == relation, text


@pytest.mark.parametrize("seed", range(15))
def test_the_shortest_and_the_longest_string(printed, seed):
    chance = random.Random(seed)
    words = {"".join(chance.choices("abc", k=chance.randint(2, 7))) for _ in range(8)}
    lines = printed(f"regex {' | '.join(f'{{{word}}}' for word in words)} ;\npss\npls\nprint words 4")
    in_order = sorted(words, key=lambda word: (len(word), word))
    assert lines == [in_order[0], min(words, key=lambda word: (-len(word), word)), *in_order[:4]]


def test_a_path_through_a_parent_folder_is_named_plainly_unless_a_link_makes_it_another(write, tmp_path):
    write("sub/main.xfst", "source ../bad.xfst")
    write("bad.xfst", "pop")
    assert fault_of("sub/main.xfst").startswith("bad.xfst:1:1: error")
    write("far/near/main.xfst", "source ../bad.xfst")
    write("far/bad.xfst", "regex a ;")
    (tmp_path / "link").symlink_to("far/near")
    assert fstmorph.compile("link/main.xfst", cache=False).generate("a") == ["a"]


def test_a_path_from_the_home_folder(printed, write, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    write("home/part.xfst", "echo found")
    assert printed("source ~/part.xfst") == ["found"]


@pytest.mark.parametrize(("count", "warns"), [(2, False), (3, True)])
def test_rotating_differs_from_foma_only_past_two_networks(write, count, warns):
    script = write("a.foma", pushing(*"abc"[:count]) + "rotate stack")
    assert ["foma swaps" in warning for warning in compile_with_warnings(script)[1]] == [True] * warns


@pytest.mark.parametrize(
    ("text", "warned_of"),
    [
        ("regex Vowl Vowl ;", ["Vowl"]),
        ("regex vowel | Twise | Vwl ;", ["vowel", "Twise", "Vwl"]),
        ('regex "Vowl" | Vo | %+Vowel | Vowel | Consonant | 1Vowel ;', []),
        ("define G(Stems) Stem Vowl Vowal ;\nregex a ;", ["Stem", "Vowl"]),
    ],
)
def test_a_name_that_is_nearly_a_defined_one(write, text, warned_of):
    _, warnings = compile_with_warnings(write("a.xfst", f"define Vowel a ;\ndefine Twice(X) X X ;\n{text}"))
    assert [warning.split("warning: ")[1].split(" is not defined")[0] for warning in warnings] == warned_of


def test_a_statement_that_runs_on_into_the_next(write):
    _, (warning,) = compile_with_warnings(write("a.xfst", "regex read a\n  regex b ;"))
    assert "a.xfst:2:3: warning: 'regex' is read as a symbol here; is a ';' missing before it?" in warning


def test_near_misses_of_an_open_network(printed):
    assert printed("regex a \\b ;\nset med-limit 1\nmed az\nmed a")[:7] == [
        "az",
        "az",
        "Cost[f]: 0",
        "",
        "a?",
        "a-",
        "Cost[f]: 1",
    ]
    assert printed("regex a \\b ;\nset med-limit 1\nmed ab")[2] == "Cost[f]: 1"
    assert printed("regex a b ;\nset med-cutoff 2\nmed c\nmed ccc")[2:] == ["Cost[f]: 2", "", "???"]


def test_files_are_read_and_written(printed, write, tmp_path):
    write("words.txt", "ab\n\nc\n")
    write("spaced.txt", "a:b +Pl\n")
    write("one.lexc", "LEXICON Root\na End ;\n")
    write("two.lexc", "LEXICON End\nb # ;\n")
    write("with space.lexc", "LEXICON Root\nc # ;\n")
    assert printed("read text < words.txt\nwords\nread spaced-text spaced.txt\nwords > out.txt") == ["c", "ab"]
    assert (tmp_path / "out.txt").read_text() == "a:b+Pl\n"
    assert printed("read lexc one.lexc two.lexc\nwords\nread lexc with space.lexc\nwords") == ["ab", "c"]
    for kind in ("att", "prolog"):
        assert printed(f"regex a:b ;\nwrite {kind} > out.{kind}\nclear\nread {kind} out.{kind}\nwords") == ["a:b"]


def test_names_and_definitions_are_saved(printed):
    printed("define A a ;\ndefine B b ;\nsave defined names.fst\nregex c ;\nname net C\nsave stack stack.fst")
    assert printed("load defined names.fst\nregex A B ;\nwords\nload stack stack.fst\nprint name") == ["ab", "C"]


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ("minus net", "expected 2 networks on the stack, found 1"),
        ("test overlap", "expected 2 networks on the stack, found 1"),
        *(
            (f"clear; {command}", "expected a network on the stack, found none")
            for command in ("pop", "rotate", "union", "minimize", "complete net", "save stack x.fst", "words", "up a")
        ),
        ("define Vowel a ; push Vowl", "Vowl is not defined; did you mean Vowel?"),
        ("define ;", "expected a name to define"),
        ("list V ;", "expected a name and its members"),
        ("list V a b", "expected ';' to end this list"),
        ("set obey-flags maybe", "expected ON or OFF for obey-flags, found 'maybe'"),
        ("set obey-flags", "expected ON or OFF for obey-flags, found ''"),
        ("set precision ²", "expected a number for precision, found '²'"),
        ("set precision 1234567890", "expected a number for precision"),
        ("print words 1234567890", "1234567890 is not defined"),
        ("eliminate flag", "expected the name of a feature"),
        ("substitute symbol a", "expected 'substitute symbol NEW for OLD'"),
        ("substitute label a for b c", "expected one label, such as a or a:b"),
        ("read lexc", "expected a file name after 'read lexc'"),
        ("read text missing.txt", "there is no file 'missing.txt' beside"),
        ('read lexc "a b.lexc"', "there is no file 'a b.lexc'"),
        ("print cmatrix", "the top network has no confusion matrix"),
        ("read cmatrix a.xfst", "expected Insert, Delete, Substitute or Cost"),
        ("print wrods now", "expected a command, found 'print wrods'; did you mean print words?"),
        ("compose-replace lower", "found 'compose-replace'; did you mean compile-replace lower?"),
        ("q", "expected a command, found 'q'"),
        ("test upper", "expected a command, found 'test upper'"),
        ("define F(X) X ; regex F(a, b) ;", "expected 1 arguments for F, found 2"),
        ("define D a ; clear", "the script leaves no network on the stack; end it with 'regex D ;'"),
        ("clear", "end it with a 'regex' command"),
    ],
)
def test_a_fault(write, statement, message):
    fault = fault_of(write("a.xfst", f"regex a ;\n{statement}"))
    assert message in fault.splitlines()[0]


@pytest.mark.parametrize(
    ("statement", "culprit", "message"),
    [
        ("substitute symbol b for  c", "c", "c is not in the network, so nothing is substituted"),
        ("substitute label b for a:c", "a:c", "a:c is not in the network"),
        ("define D b ; substitute defined D for c", "c", "c is not in the network"),
        ("eliminate flag Cse", "Cse", "no flag has the feature Cse; did you mean Case?"),
        ("show precison", "precison", "there is no variable 'precison', so this does nothing; did you mean precision?"),
        ("set minimal OFF", "minimal", "minimal is always ON here, so this does nothing; every network is kept"),
        ("system exit 3", "exit", "the command ended with status 3"),
    ],
)
def test_a_warning(write, statement, culprit, message):
    script = write("a.xfst", f'regex a "@P.Case.x@" ;\nsystem true\n{statement}')
    _, (warning,) = compile_with_warnings(script, allow_shell=True)
    assert f"a.xfst:3:{statement.index(culprit) + 1}: warning: {message}" in warning


def test_warnings_of_endless_results_and_of_a_network_with_no_name(write):
    script = write("a.xfst", "regex a [0:b]* ;\ndown a\nsave stack x.fst\nload defined x.fst")
    _, (endless, unnamed) = compile_with_warnings(script)
    assert "a.xfst:2:1: warning: 'a' has more results; these are the 100 shortest" in endless
    assert "a.xfst:4:14: warning: a network in this file has no name" in unnamed


@pytest.mark.parametrize(("setting", "lines"), [("ON", ["before"]), ("OFF", ["before", "after"])])
def test_after_a_fault_the_rest_is_only_read_unless_quit_on_fail_is_off(write, capsys, setting, lines):
    script = f"set quit-on-fail {setting}\necho before\npop\necho after\ndefine F(X, Y) X ;\nregex F(a, b) ;\nquit\n]"
    assert fault_of(write("a.xfst", script)).count("error:") == 1
    assert capsys.readouterr().out.splitlines() == lines


def test_files_that_source_one_another_too_deeply(write):
    for depth in range(101):
        write(f"{depth}.xfst", f"source {depth + 1}.xfst" if depth < 100 else "regex a ;")
    assert fstmorph.compile("1.xfst", cache=False).generate("a") == ["a"]
    assert "files include one another more than 100 deep" in fault_of("0.xfst")


@pytest.mark.parametrize("statement", ["read text w", "read spaced-text w", 'regex @txt"w" ;', 'regex @stxt"w" ;'])
@pytest.mark.parametrize(
    ("script", "line_end", "warns"), [("a.foma", "\r\n", 1), ("a.foma", "\n", 0), ("a.xfst", "\r\n", 0)]
)
def test_windows_line_ends_in_a_word_list_are_named_to_a_foma_script(write, statement, script, line_end, warns):
    write("w", f"a{line_end}")
    network, warnings = compile_with_warnings(write(script, statement))
    assert network.analyze("a") == ["a"]
    assert ["has Windows line ends" in warning for warning in warnings] == [True] * warns


@pytest.mark.parametrize("command", ["crossproduct net", "negate net"])
def test_a_faulty_command_is_reported_though_nothing_uses_its_result(write, command):
    script = f"regex a:b ;\nregex a:c ;\n{command}\npop stack\nregex a ;"
    assert "must be a language" in fault_of(write("a.xfst", script))


def test_what_a_format_cannot_hold_is_told(write):
    _, warnings = compile_with_warnings(write("a.xfst", "regex a::1 ;\nwrite prolog a.pl\nsave stack a.foma"))
    assert any("weight" in warning for warning in warnings)


def test_faults_stop_at_the_limit(write):
    fault = fault_of(write("a.xfst", "set quit-on-fail OFF\n" + "pop stack\n" * 40))
    assert fault.count("expected a network on the stack") == 25


def test_a_damaged_compressed_file(write):
    write("a.txt.gz", gzip.compress(bytes(1000))[:-12])
    assert "a.txt.gz: cannot read it" in fault_of(write("a.xfst", "read text a.txt.gz"))
