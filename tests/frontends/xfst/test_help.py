import pytest

from fstmorph.frontends.xfst import commands  # noqa: F401 (importing it fills the vocabulary)
from fstmorph.frontends.xfst.help_topics import TOPICS
from fstmorph.frontends.xfst.vocabulary import COMMANDS, find_command
from tests import commands as in_process

run = in_process.run

FILES = {
    "costs.txt": "Insert 2\n",
    "rules.xfst": "regex a ;",
    "root.lexc": "LEXICON Root\nNouns ;",
    "nouns.lexc": "LEXICON Nouns\ncat # ;",
    "sounds.twol": 'Alphabet a ; Rules "r" a:b => _ a ;',
    "words.txt": "cat\n",
    "pairs.txt": "c a t\n",
    "names.fst": "0\t1\ta\ta\n1\n",
    "nouns.fst": "0\t1\ta\ta\n1\n",
}


def test_a_command_is_explained_with_what_its_example_prints(run):
    printed = run("shell", stdin="regex x ;\nhelp invert\nwords\n").stdout
    assert printed.splitlines() == [
        "invert net",
        "",
        "invert net: Swaps the upper and the lower side of the top network.",
        "",
        '    > regex {cat} "+PL":s ;',
        "    > invert net",
        "    > print pairs",
        "    cats\tcat+PL",
        "x",
    ]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("undef", "undefine"), ("up", "apply up"), ("pr words", "print words"), ("tally", "print label-tally")],
)
def test_any_spelling_names_a_command(run, typed, meant):
    printed = run("shell", stdin=f"help {typed}\n").stdout
    assert f"\n{meant}: " in printed
    assert any(line.startswith(meant) for line in printed.split("\n\n")[0].splitlines())


@pytest.mark.parametrize("typed", ["", "substitute", "define nothing"])
def test_a_part_of_several_names_explains_none(run, typed):
    assert "    > " not in run("shell", stdin=f"help {typed}\n").stdout


def test_each_command_has_an_example_that_uses_it_and_runs(run, write):
    assert set(TOPICS) == {command.name for command in COMMANDS}
    for name, topic in TOPICS.items():
        assert name in {find_command(line.split()[:3])[0].name for line in topic.example}
        assert f"\n{name}: " in run("shell", stdin=f"help {name}\n").stdout
        if topic.reaches_out:
            for file, text in FILES.items():
                write(file, text)
            run("shell", "--allow-shell", stdin="\n".join(topic.example))
