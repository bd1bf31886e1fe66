import random
from functools import cache

import pytest

import fstmorph
from tests.support import compile_with_warnings, fault_of, strings


@pytest.fixture
def run(cli, write):
    return lambda script, *options, status=0: cli("run", write("script.xfst", script), *options, status=status)


@pytest.mark.parametrize(
    ("script", "output"),
    [
        ("def V a|e ;\nre V -> x ;\ndown bae", "bxx\n"),
        ("define Twice(X) X X ;\nregex Twice(a:b) ;\nup bb\nup b", "aa\n???\n"),
        ("regex b:c ;\nregex a:b ;\ncompose net\napply down a", "c\n"),
        ("regex a ;\nregex a|b ;\nminus net\nprint words", "b\n"),
        ("regex a ;\nregex b ;\nturn stack\nconcatenate net\nwords", "ab\n"),
        ("regex a:b ;\ninvert net\ndefine X\nregex X.u ;\nprint upper-words", "b\n"),
        ("regex a b ;\nsubstitute symbol x y for a\nprint words", "xb\nyb\n"),
        ("define D x+ ;\nregex a b ;\nsubstitute defined D for a\nup xxb", "xxb\n"),
        ("regex a a* ;\nregex a+ ;\ntest equivalent", "1 (1 = TRUE, 0 = FALSE)\n"),
        ("regex a:b ;\nsave stack x.fst\nclear\nload stack x.fst\ndown a", "b\n"),
        ('regex "@P.F.a@" a "@R.F.b@" ;\nup a\nset obey-flags OFF\nup a', "???\na\n"),
        ('regex a "@P.F.a@" b .o. {ab}:x ;\ndown ab', "???\n"),
        ('set flag-is-epsilon ON\nregex a "@P.F.a@" b .o. {ab}:x ;\ndown ab', "x\n"),
        ("define +high i|u ;\ndefine -high a ;\nregex %+high %-high ;\nup ua", "ua\n"),
        ("# one\n! two\necho three\nquit\necho four", "three\n"),
    ],
)
def test_script(run, script, output):
    assert run(script).stdout == output


def test_a_path_is_tried_beside_the_script_and_then_in_the_working_folder(cli, write):
    write("sub/main.xfst", "source near.xfst\nsource far.xfst")
    write("sub/near.xfst", "echo near")
    write("near.xfst", "echo wrong")
    write("far.xfst", "echo far")
    assert cli("run", "sub/main.xfst").stdout == "near\nfar\n"


def test_system_needs_permission(run):
    assert "--allow-shell" in run("system echo hi", status=1).stderr
    assert run("system echo hi", "--allow-shell").stdout == "hi\n"


def test_a_script_that_sources_itself(run):
    assert "script.xfst includes itself" in run("source script.xfst", status=1).stderr


def test_several_faults_in_one_run(run):
    errors = run("regex [a ;\ndefien X a ;\nregex a | ;", status=1).stderr
    assert [line.split("script.xfst")[1][:5] for line in errors.splitlines() if "error" in line] == [
        ":1:10",
        ":2:1:",
        ":3:11",
    ]
    assert "did you mean define?" in errors


def test_the_shell_reads_statements_over_several_lines(cli):
    assert cli("shell", stdin="regex a ->\n b ;\ndown aa\n").stdout == "bb\n"


@pytest.fixture
def printed(write, capsys, tmp_path, monkeypatch):
    """What a script prints, and its warnings."""
    monkeypatch.chdir(tmp_path)

    def run_in_process(script):
        _, warnings = compile_with_warnings(write("script.xfst", f"{script}\nregex a ;"))
        return capsys.readouterr().out, warnings

    return run_in_process


@pytest.mark.parametrize(
    ("script", "output"),
    [
        ("regex a:b | a:c | d ;\nambiguous upper\nwords", "a"),
        ("regex a:b | a:c | d ;\nextract ambiguous\nwords", "a:b a:c"),
        ("regex a:b | a:c | d ;\nextract unambiguous\nwords", "d"),
        ('regex "ab":c ;\nletter machine\nwords', "a:cb:0"),
        (
            'regex "@P.F.a@":x a:"@R.F@" "@C.F@":"@D.F@" ;\ntfd\nset show-flags ON\nwords',
            "@P.F.a@0:xa:0@R.F@@C.F@@D.F@",
        ),
        ("regex a ? ;\nsigma net\nwords", "? a"),
        ("regex [a | ?] b ;\ncompact sigma\nprint sigma", "Sigma: ?, b Size: 1."),
        ("regex a ;\nset print-sigma ON\npr net", "Sigma: a Size: 1. Ss0: a -> fs1. fs1: (no arcs)."),
        ("define Prefix \nde | re ;\ndefin P Prefix ;\nregex P ;\nwords", "de re"),
        ("regex a b:c ;\nsigma\nupper\nlower", "Sigma: a, b, c Size: 3. ab ac"),
        ("regex a ;\nname first\nname", "first"),
        ("show minimal\nshow med-limit", "minimal = ON med-limit = 3"),
    ],
)
def test_command(printed, script, output):
    text, warnings = printed(script)
    assert (text.split(), warnings) == (output.split(), [])


@pytest.mark.parametrize(
    ("expression", "unambiguous", "sequential"),
    [("a:b c", 1, 1), ("a:b c | a:c d", 1, 0), ("a:b | a:c", 0, 0), ("0:b c | d", 1, 0), ("0:b c", 1, 1)],
)
def test_ambiguity_tests(printed, expression, unambiguous, sequential):
    lines = printed(f"regex {expression} ;\ntest unambiguous\ntest sequential")[0].splitlines()
    assert [int(line[0]) for line in lines] == [unambiguous, sequential]


def test_print_dot(printed, tmp_path):
    printed("regex a:b ;\nprint dot > a.dot")
    assert '0 -> 1 [label = "a:b"];' in (tmp_path / "a.dot").read_text()


def test_apply_reads_and_writes_files(printed, write, tmp_path):
    write("in.txt", "a\nc\n")
    assert printed("regex a:b ;\napply down < in.txt > out.txt")[0] == ""
    assert (tmp_path / "out.txt").read_text() == "b\n???\n"


def test_assert_stack(write):
    assert "expected 2 networks on the stack, found 1" in fault_of(
        write("a.xfst", "regex a ;\nassert-stack 1\nassert-stack 2")
    )


def test_med_gives_the_nearest_strings_within_its_limits(printed):
    words = "regex {cat} | {cart} | {dog}:{cot} ;\n"
    assert printed(words + "med cot")[0].split("\n\n") == [
        "cat\ncot\nCost[f]: 1",
        "dog\ncot\nCost[f]: 2",
        "cart\nc-ot\nCost[f]: 2",
        "",
    ]
    assert printed(words + "set med-limit 1\nmed dg")[0] == "dog\nd-g\nCost[f]: 1\n\n"
    assert printed(words + "set med-cutoff 1\nmed xyz")[0] == "???\n"


def test_med_agrees_with_edit_distance(printed):
    @cache
    def distance(first, second):
        if not first or not second:
            return len(first + second)
        kept = distance(first[1:], second[1:]) + (first[0] != second[0])
        return min(kept, distance(first[1:], second) + 1, distance(first, second[1:]) + 1)

    chance = random.Random(3)
    for _ in range(20):
        typed, *words = chance.sample(strings("abc", 4)[1:], 12)
        output = printed(f"regex {' | '.join(f'{{{word}}}' for word in words)} ;\nmed {typed}")[0]
        costs = [int(line.split()[1]) for line in output.splitlines() if line.startswith("Cost")]
        assert costs == sorted(distance(word, typed) for word in words)[:3]


def test_a_confusion_matrix_sets_the_costs(printed, write):
    write("costs", "Insert 2\nSubstitute 3\nDelete 4\nCost 1\nb:x :y\n")
    script = "regex a | b ;\nread cmatrix costs\nset med-limit 1\n"
    costs = [printed(f"{script}med {word}")[0].split()[-1] for word in ("x", "z", "ay", "az")]
    assert costs == ["1", "3", "1", "2"]
    assert "b\t4\t3\t*\t1\t3\n" in printed(f"{script}print cmatrix")[0]
    assert "0\t0\t@0@\ty\t1\n" in printed(f"{script}export cmatrix")[0]


@pytest.mark.parametrize(
    ("statement", "warns"),
    [
        ("set minimal ON", False),
        ("set minimal OFF", True),
        ("set char-encoding utf8", False),
        ("set xerox-composition OFF", True),
        ("set lexc-align ON", True),
        ("set lookup-cycle-cutoff 2", True),
        ("set nonsense ON", True),
        ("regex a ;\nminimize net", False),
        ("regex a ;\ncomplete net", True),
    ],
)
def test_what_is_asked_for_and_not_done_draws_a_warning(printed, statement, warns):
    assert ["does nothing" in warning for warning in printed(statement)[1]] == ([True] if warns else [])


def test_output_does_not_depend_on_which_symbol_came_first(printed):
    reports = "net", "words", "longest-string", "shortest-string", "sigma", "labels", "label-tally", "dot"
    outputs = []
    for suffix, order in (("x", "abc"), ("y", "cba")):
        fstmorph.regex(" ".join(f"{letter}_{suffix}" for letter in order))
        script = f"regex a_{suffix} b_{suffix} | b_{suffix} c_{suffix} | c_{suffix} a_{suffix} ;\nwrite att\n"
        outputs.append(
            printed(script + "\n".join(f"print {report}" for report in reports))[0].replace(f"_{suffix}", "")
        )
    assert outputs[0] == outputs[1]


def test_commands_may_lose_their_verb_or_their_net(printed):
    assert printed("regex a:b c ;\ninvert\nreverse\nwords") == printed("regex c b:a ;\nprint words")
