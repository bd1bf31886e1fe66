"""A word is found however it is typed, by the library and by the command; and which symbols count as tags."""

import unicodedata

import pytest

import fstmorph
from fstmorph.lookup.tags import declared_tags, name_of_tag
from tests import commands

run = commands.run

CAFE, HAN = "café", "한"
DECOMPOSED_CAFE, JAMO = (unicodedata.normalize("NFD", word) for word in (CAFE, HAN))


@pytest.mark.parametrize(
    ("expression", "typed", "found"),
    [
        (f"{{{CAFE}}}", DECOMPOSED_CAFE, CAFE),
        ('{cafe} "\\u0301"', CAFE, DECOMPOSED_CAFE),
        ('? ? ? ? "\\u0301"', CAFE, DECOMPOSED_CAFE),
        (HAN, JAMO, HAN),
        (" ".join(f'"\\u{ord(char):04x}"' for char in JAMO), HAN, JAMO),
        ("Å", "\u212b", "Å"),
        ("{l'a}", "l’a", "l'a"),
        ("{l’a} | {dʼo}", "d'o", "dʼo"),
        ("{a-b c}", "a\u2011b\xa0c", "a-b c"),
        ("{l'ab}", "l‘a\xadb", "l'ab"),
        ("{la}", "l’a", None),
        ("{ab}", "a\u2011b", None),
        ("{cafe}", CAFE, None),
    ],
    ids=ascii,
)
def test_another_way_to_type_a_word(run, tmp_path, expression, typed, found):
    """The word comes twice, since the kernel is told after the first which characters need no second try."""
    fstmorph.regex(expression).save(tmp_path / "a.fst")
    assert run("analyze", "a.fst", stdin=f"{typed}\n".encode() * 2).stdout == f"{typed}\t{found or '+?'}\n\n" * 2
    assert run("analyze", "a.fst", typed, typed).stdout == f"{typed}\t{found or '+?'}\n\n" * 2


def test_a_word_that_is_found_as_typed_is_tried_no_other_way():
    transducer = fstmorph.regex(f'x:{{{CAFE}}} | y:[{{cafe}} "\\u0301"]')
    assert transducer.analyze_all([CAFE, DECOMPOSED_CAFE]) == [["x"], ["y"]]


def test_a_word_that_is_not_unicode():
    for word, shown in (("a\ud800b", "a\ud800b"), ("a" * 90 + "b" * 20 + "\ud800c", "b" * 20 + "\ud800")):
        with pytest.raises(fstmorph.FstmorphError) as caught:
            fstmorph.regex("a").analyze(word)
        assert str(caught.value) == f"the word {shown!a} is not valid Unicode"


def test_which_symbols_are_tags():
    tags = {"+N": "N", "Neg+": "Neg", "<n>": "n", "[Pl]": "Pl", "ACT-": "ACT-", "^EXCL": "^EXCL", "-3S": "-3S"}
    others = ["ch", "t'", "TS'", "{AE}", "^A", "act-", "CH", "«AB", "A-B", "<n]", "++", "+Cmp#", "@P.F.X@"]
    assert {tag: name_of_tag(tag) for tag in declared_tags([*others, *tags])} == tags
    assert declared_tags(["+N+Sg", "<v><pl>", "+N"]) == ["+N", "+Sg", "<v>", "<pl>"]
