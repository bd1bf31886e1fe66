"""Each operation against the real tool, on files that the real tools wrote and with results that they read."""

import pytest

from tests.shims.samples import FLAGS, PAIRS, expressions
from tests.support import needs

pytestmark = needs("hfst-regexp2fst")
BACK_ENDS = ["openfst-tropical", "foma"]
ALIGNED = ("-X", "print-pairs", "-X", "print-space")
RULES = ["a -> c", "b -> 0 || _ a", "?* c:b ?*", "[a | b:a | c | ä]*", "?*"]


def sample(tools, name, seed, back_end, **options):
    return tools.network(name, expressions(seed, weighted=back_end != "foma", **options), "-f", back_end)


@pytest.mark.parametrize("back_end", BACK_ENDS)
@pytest.mark.parametrize(
    "command",
    [
        "hfst-invert",
        "hfst-minimise",
        "hfst-minimize -E",
        "hfst-determinize",
        "hfst-determinise --encode-weights",
        "hfst-reverse",
        "hfst-project -p upper",
        "hfst-project --project=lower",
        "hfst-repeat -f 1 -t 2",
        "hfst-repeat -t1",
        "hfst-fst2fst -t",
        "hfst-fst2fst -F",
        "hfst-substitute -f a -t x",
        "hfst-substitute -f +N -t @0@",
        "hfst-substitute -f a:b -t x:@0@",
        "hfst-substitute -f a:b -T other",
        "hfst-substitute -f c -T other",
        "hfst-substitute -F changes",
        "hfst-substitute -R -F changes",
    ],
)
def test_an_operation_on_one_file(tools, write, command, back_end):
    write("changes", "a\tb\nb\tc\n# a comment\n\n+N\t<n>\nä:ä\tq:r\n")
    tools.network("other", "x:y | z z", "-f", back_end)
    count = 1 if "changes" in command else 5  # the real tool reads that file for its first network only
    assert all(tools.agree(*command.split(), sample(tools, "in", command, back_end, count=count), listing=ALIGNED))


@pytest.mark.parametrize("back_end", BACK_ENDS)
def test_realigning(tools, back_end):
    assert all(tools.agree("hfst-realign", sample(tools, "in", "realign", back_end)))
    tools.network("late", "0:x 0:y a b:0 | c:0 d:0 e:z ;")
    assert tools.agree("hfst-realign", "late", listing=ALIGNED) == [{"a:x b:y :a": 0, "c:z d: e:": 0}]


def test_realigning_keeps_the_words_of_an_open_network(tools):
    tools.network("in", r"a:0 \[a|b] 0:b ;")
    assert tools.words(tools.ours("hfst-realign", "in")) == tools.words((tools.folder / "in").read_bytes())
    assert "keeps its alignment" in tools.messages


@pytest.mark.parametrize("back_end", BACK_ENDS)
@pytest.mark.parametrize("flags", [[], ["-F", "G"]])
def test_eliminating_flags(tools, flags, back_end):
    tools.network("in", expressions(1, atoms=PAIRS + FLAGS).replace(";", '| "@D.G@" ;'), "-f", back_end)
    # The real tool's own result is not always what its flags allowed, so those are the measure.
    result = tools.ours("hfst-eliminate-flags", *flags, "in")
    assert (b"@P.F.x@" in result, b"@D.G@" in result) == (bool(flags), False)
    obeying = ("hfst-fst2strings", "-X", "obey-flags")
    assert set(tools.real(*obeying, stdin=result).split()) == set(tools.real(*obeying, "in").split())


@pytest.mark.parametrize("back_end", BACK_ENDS)
@pytest.mark.parametrize("atoms", [["a", "b", "a:b"], ["a", "a", "?", *FLAGS[:2]]], ids=["plain", "open"])
@pytest.mark.parametrize("tool", ["union", "intersect", "subtract", "concatenate"])
def test_an_operation_on_two_files(tools, tool, atoms, back_end):
    sample(tools, "first", tool, back_end, atoms=atoms, count=5)
    tools.network("second", expressions(2, atoms=atoms[:3], count=5), "-f", back_end)
    assert any(tools.agree(f"hfst-{tool}", "first", "second", listing=ALIGNED))


def test_harmonizing_is_refused_where_it_would_matter(tools):
    tools.agree("hfst-subtract", "-F", tools.network("first", "a | b"), tools.network("second", "b"))
    tools.ours("hfst-subtract", "-F", "first", tools.network("second", FLAGS[0]), status=1)
    assert "lacks --harmonize-flags" in tools.messages


@pytest.mark.parametrize("back_end", BACK_ENDS)
@pytest.mark.parametrize("flags", ["", "-F", "-x ON", "--xerox-composition=OFF -X flag-is-epsilon"])
def test_composition_past_flags(tools, flags, back_end):
    sample(tools, "words", flags, back_end, atoms=PAIRS + FLAGS[:2], count=len(RULES))
    tools.network("rules", ";".join(RULES), "-f", back_end)
    assert any(tools.agree("hfst-compose", *flags.split(), "-1", "words", "-2", "rules"))


def test_harmonizing_keeps_the_flags_of_two_networks_apart(tools):
    tools.network("first", 'a "@P.F.x@" b | c')
    tools.network("second", 'a:x "@D.F.x@" b | "@U.G.y@" c')
    assert len(tools.agree("hfst-compose", "-F", "first", "second")[0]) == 2


@pytest.mark.parametrize("operands", ["first -", "- first", "first", "-1 first", "-2 first", "-1 - -2 first"])
def test_which_operand_is_standard_input(tools, operands):
    tools.network("first", "a")
    tools.agree("hfst-concatenate", *operands.split(), stdin=tools.real("hfst-regexp2fst", stdin="b"))


def test_two_back_ends_give_the_weighted_one(tools):
    tools.agree("hfst-union", tools.network("first", "a", "-f", "foma"), tools.network("second", "b::2"))
    tools.ours("hfst-union", "-C", "first", "second", status=1)


@pytest.mark.parametrize(
    "flags",
    [
        "-a 2",
        "-b 3 -l 1 -u 1.6",
        "-S a -a 1 --arcs-only",
        "-I a -O b -a 1.5",
        "-e -a 4",
        "-F sqrt",
        "-T table",
        "-T table -A",
    ],
)
def test_reweighting(tools, write, flags):
    write("table", "a\t+3\n# a comment\n+N\t+0.5\nc\t2\n")
    tools.agree("hfst-reweight", *flags.split(), sample(tools, "in", flags, BACK_ENDS[0]))


@pytest.mark.parametrize("direction", ["initial", "final"])
def test_pushing_weights(tools, direction):
    tools.agree("hfst-push-weights", "-p", direction, sample(tools, "in", direction, BACK_ENDS[0]))
    one_path = tools.real("hfst-txt2fst", stdin="0\t1\ta\ta\t1\n1\t2\tb\tb\t2\n2\t4\n")
    ours, real = (
        tools.real("hfst-fst2txt", stdin=data)
        for data in tools.both("hfst-push-weights", "-p", direction, stdin=one_path)
    )
    assert [line.split()[-1] for line in ours.splitlines()] == [line.split()[-1] for line in real.splitlines()]


@pytest.mark.parametrize("weighted", [False, True])
@pytest.mark.parametrize("flags", ["-O", "-w", "-f olw", "--format=optimized-lookup-unweighted"])
def test_conversion_for_lookup_and_back(tools, flags, weighted):
    tools.network("in", expressions(flags, count=1, weighted=weighted, atoms=PAIRS + FLAGS))
    ours, real = tools.both("hfst-fst2fst", *flags.split(), "in")
    assert ours[:40].split(b"\0")[5:7] == real[:40].split(b"\0")[5:7]
    assert tools.agree("hfst-fst2fst", "-t", stdin=ours) == tools.agree("hfst-fst2fst", "-t", stdin=real)
    tools.both("hfst-invert", stdin=ours, status=1)


@needs("flookup")
def test_the_bare_foma_format_is_read_by_foma(tools, write):
    write("bare", tools.ours("hfst-fst2fst", "-f", "foma", "-b", tools.network("in", "a:b ?")))
    assert tools.real("flookup", "bare", stdin="bz\n") == b"bz\taz\n\n"


def test_splitting(tools):
    sample(tools, "in", 0, "foma", count=3)
    tools.real("hfst-split", "-p", "real", "-e", ".x", "in")
    tools.ours("hfst-split", "-p", "ours", "-e", ".x", "in")
    ours, real = (
        [tools.words(path.read_bytes()) for path in sorted(tools.folder.glob(f"{who}?.x"))] for who in ("ours", "real")
    )
    assert len(ours) == 3
    assert ours == real
