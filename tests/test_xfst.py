import pytest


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
