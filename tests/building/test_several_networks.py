"""Files that hold several networks: alternatives for lookup, and rules after a lexicon."""

import random

import pytest

import fstmorph
from fstmorph.formats import writing
from fstmorph.formats.files import read_file
from fstmorph.passes.two_level.compiled_rules import CompiledRules
from tests import commands
from tests.support import needs, peer, strings

run = commands.run

pytestmark = pytest.mark.usefixtures("run")


def archive(path, *expressions):
    networks = [fstmorph.regex(expression)._stored for expression in expressions]
    path.write_bytes(b"".join(writing.encoded(path, writing.format_named_by(path), networks)))
    return path


@pytest.mark.parametrize("ending", ["att", "hfst", "hfstol", "prolog"])
def test_lookup_consults_every_network(tmp_path, ending):
    network = fstmorph.load(archive(tmp_path / f"a.{ending}", "a:b::2", "a & b", "a:c::1 | d"))
    assert network.generate("a", weights=True) == [("c", 1), ("b", 2)]
    assert network.analyze("d") == ["d"]


@pytest.mark.parametrize(
    "expressions",
    [
        ["\\a", "a:b | c:a"],
        ["?:a", "b:?", "c c"],
        ["a -> b", "b -> c"],
        ['"ab":c', "a b:a"],
        ['"ab":c | "bc" "ab":0', "[?|a:c]*"],
        ['"@P.F.x@" a "@R.F.x@"', '? | "@R.F.x@" b b'],
    ],
)
def test_each_network_answers_as_it_would_alone(tmp_path, expressions):
    together = fstmorph.load(archive(tmp_path / "a.hfst", *expressions))
    alone = [fstmorph.regex(expression) for expression in expressions]
    for word in strings("abcz", 4):
        expected = {result for network in alone for result in network.generate(word)}
        found = set(together.generate(word))
        # What `?` writes is shown as each symbol that is known, and more are known together.
        assert found >= expected if any("?" in result for result in expected) else found == expected, word


def test_a_stack_of_our_own_stands_for_its_top(run, write):
    run("run", write("a.xfst", "regex a:b;\nregex a:c;\nsave stack a.fst\nsave stack a.foma"))
    done = run("generate", "a.fst", "a")
    assert done.stdout == "a\tc\n\n"
    assert done.stderr.startswith("warning: a.fst is a saved stack of 2 networks")
    done = run("generate", "a.foma", "a")
    assert done.stdout == "a\tb\na\tc\n\n"
    assert "flookup would chain them" in done.stderr


@pytest.mark.parametrize("ending", ["fst", "att", "prolog", "hfstol", "fst.gz"])
def test_an_archive_stays_one_when_converted(run, tmp_path, ending):
    run("convert", archive(tmp_path / "a.hfst", "a:b", "c:d"), "-o", f"b.{ending}")
    assert len(read_file(tmp_path / f"b.{ending}").networks) == 2
    assert fstmorph.load(f"b.{ending}").generate_all(["a", "c"]) == [["b"], ["d"]]


@pytest.mark.parametrize("ending", ["fst", "foma", "hfst", "att", "prolog"])
def test_a_stack_is_loaded_as_it_was_saved(run, write, ending):
    script = f"regex a;\nregex b;\nsave stack s.{ending}\nclear\nload stack s.{ending}\nprint words\npop\nprint words"
    assert run("run", write("a.xfst", script)).stdout == "b\na\n"


def test_an_expression_takes_them_all(run, tmp_path):
    archive(tmp_path / "a.hfst", "a:b", "c:d")
    assert "2 networks" in run("compile", "-e", '@"a.hfst"', "-o", "a.fst").stderr
    assert run("diff", "a.fst", "a.hfst").stdout == "the networks have the same words\n"


def test_after_a_lexicon_they_are_rules_that_must_all_agree(run, tmp_path, write):
    archive(tmp_path / "r.hfst", "[?|a:b|a:c]*", "[?|a:b|a:d]* & ~$a | [\\a|a:b]*")
    archive(tmp_path / "w.hfst", "[?|a:b::1]*", "[?|a:b::2|a:c]*")
    lexicon = write("a.lexc", "LEXICON Root\nza # ;")
    assert fstmorph.compile(lexicon, "r.hfst").generate("za") == ["zb"]
    assert fstmorph.compile(lexicon, "w.hfst").generate("za", weights=True) == [("za", 0), ("zb", 3)]


def random_rules(chance):
    contexts = [".#. _", "_ .#.", "c _", "_ c", "_ :b", "a: _", "_ ? c", "_ %@P%.F%.x%@ c", "c _ c"]
    centres = chance.sample(["a:b", "c:0", "b:c", "0:e"], chance.randint(1, 3))
    rules = [
        f'"{centre}" {centre} {"<=>" if centre == "0:e" else chance.choice(["<=>", "=>", "<="])} '
        f"{'a: _ c' if centre == '0:e' else chance.choice(contexts)} ;"
        for centre in centres
    ]
    return "Alphabet a b c a:b c:0 b:c ;\nRules\n" + "\n".join(rules)


@needs("hfst-twolc", "hfst-compose-intersect")
@pytest.mark.parametrize("seed", range(12))
def test_compiled_rules_mean_what_they_do_to_hfst(tmp_path, seed, monkeypatch):
    peer("hfst-twolc", "-q", "-o", "rules.hfst", stdin=random_rules(random.Random(seed)))
    archive(tmp_path / "lexicon.hfst", '[a|b|c|z|q:0|f:0 "@P.F.x@"|g:0 "@P.G.y@"]^<4')
    peer("hfst-compose-intersect", "-1", "lexicon.hfst", "-2", "rules.hfst", "-o", "theirs.hfst")
    monkeypatch.setattr(CompiledRules, "graph", property(lambda _: pytest.fail("the rules were intersected")))
    words = strings("abczqfg", 3)
    ours = fstmorph.compile("lexicon.hfst", "rules.hfst").generate_all(words)
    assert ours == fstmorph.load("theirs.hfst").generate_all(words)
    assert sum(map(bool, ours)) > 100


@needs("hfst-twolc")
def test_compiled_rules_alone_and_in_an_expression():
    rules = 'Alphabet a b c a:b c:d ;\nRules\n"1" a:b <=> .#. _ ;\n"2" c:d <=> _ .#. ;'
    peer("hfst-twolc", "-q", "-o", "rules.hfst", stdin=rules)
    assert fstmorph.compile("rules.hfst").generate("aazcc") == ["bazcd"]
    assert fstmorph.regex('{acac} .o. @"rules.hfst"').generate("acac") == ["bcad"]
