"""The services in `.tagging` files, which workbench.toml joins to each other and to their grammar."""

import pytest

from fstmorph.errors import FstmorphError
from tests.editing.grammars import LEXICON, at

SETTINGS = '[a]\nsources = ["a.lexc"]\ntagging = ["classes.tagging", "contexts.tagging"]'
CLASSES = 'set Pets = "cat" "dog" # @Pets\n[+N !@Pets] -> NOUN\n[+Nom] -> Case=Nom ::1\nguess [word] * *+N 5\n'
CONTEXTS = "remember noun [NOUN]\nprefer 2 [+N|@Pets] [NOUN] alike Case\n  since start|noun\n"


@pytest.fixture
def lay(desk):
    def with_cursor(name, *around):
        files = {
            "workbench.toml": SETTINGS,
            "a.lexc": LEXICON,
            "classes.tagging": CLASSES,
            "contexts.tagging": CONTEXTS,
        }
        return desk(files | {name: at(files[name], *around)})

    return with_cursor


def test_a_set_is_found_in_another_file(lay):
    assert lay("contexts.tagging", "@Pe").places("definition") == ["classes.tagging:1 Pets"]


def test_a_memory_is_renamed_with_its_uses(lay):
    renamed = lay("contexts.tagging", "|no").renamed("head")
    assert renamed == {"contexts.tagging": CONTEXTS.replace("noun", "head")}


def test_a_tag_is_renamed_in_the_tagging_rules_too(lay):
    renamed = lay("a.lexc", "cat+").renamed("+Noun")
    assert renamed["classes.tagging"] == CLASSES.replace("+N ", "+Noun ")
    assert renamed["contexts.tagging"] == CONTEXTS.replace("+N|", "+Noun|")


def test_a_name_that_the_tagging_rules_cannot_spell_is_refused(lay):
    with pytest.raises(FstmorphError, match="would be read differently"):
        lay("a.lexc", "cat+").renamed("<n>")


@pytest.mark.parametrize(("before", "offered", "withheld"), [("|@", "Pets", "noun"), ("start|", "noun", "Pets")])
def test_what_fits_is_offered(lay, before, offered, withheld):
    completed = lay("contexts.tagging", before).completed()
    assert offered in completed
    assert withheld not in completed


def test_the_files_are_checked_as_one(lay, desk):
    assert lay("contexts.tagging", "prefer").problems() == []
    faulty = desk({"contexts.tagging": at(CONTEXTS, "@Pets").replace("@Pets", "@Pests")})
    assert faulty.problems() == [("contexts.tagging:2 @Pests", "there is no set Pests before this")]


def test_a_file_alone_is_checked_and_coloured(desk):
    alone = desk({"a.tagging": 'avoid much [VERB "é" +PL]‸ # why'})
    assert alone.problems() == [("a.tagging:1 much", "expected a weight, found 'much'")]
    named = [pair for pair in alone.colours() if "operator" not in pair]
    assert named == [
        ("avoid", "keyword"), ("VERB", "keyword"), ('"é"', "string"), ("+PL", "enumMember"), ("# why", "comment")
    ]  # fmt: skip
