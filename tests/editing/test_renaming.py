"""A rename reaches every mention, or is refused."""

import pytest

from fstmorph.building.pipeline import compile_network
from fstmorph.editing.files import Files, Memory
from fstmorph.editing.grammar import Mention
from fstmorph.editing.project import project_of
from fstmorph.editing.renaming import edited_texts, rename
from fstmorph.editing.tokens import Kind
from fstmorph.errors import FstmorphError
from fstmorph.frontends.context import Context
from tests.editing.grammars import KARAMEL, LEXICON, TIERS, at

TWOLC = """\
Alphabet a b c a:b ;
Sets Back = a b ; All = Back c ;
Definitions Run = Back+ ;
Rules "one" X:b <=> Run _ :All ; where X in (a) ;
"""
SCRIPT = "define V a|b ;\ndefine F(X) X V ;\nregex V ;\ndefine W\nregex F(W) x ;\nsubstitute defined V for x\n"
LEXD = "PATTERNS\nP B\nPATTERN P\nA(2)[x] :A(1)\nLEXICON A(2)\na b[x]\nLEXICON C\nc\nALIAS C B\n"


def test_a_tag_is_spelt_as_each_place_needs(desk):
    files = {
        "a.lexc": at(LEXICON, "cat+", "N"),
        "a.twolc": "Alphabet %+N:0 ;",
        "a.xfst": 'read lexc a.lexc\nread twolc a.twolc\nregex "+N" | %+N | "+Nom" ;',
    }
    assert desk(files).renamed("<n0>") == {
        "a.lexc": LEXICON.replace("+N ", "%<n%0%> "),
        "a.twolc": "Alphabet %<n0%>:0 ;",
        "a.xfst": 'read lexc a.lexc\nread twolc a.twolc\nregex "<n0>" | %<n0%> | "+Nom" ;',
    }


@pytest.mark.parametrize("typed", ["+Noun", '"+Noun"', "%+Noun"])
def test_the_new_name_may_be_typed_as_it_is_written(desk, typed):
    assert desk({"a.xfst": 'regex "‸+N" ;'}).renamed(typed) == {"a.xfst": 'regex "+Noun" ;'}


@pytest.mark.parametrize(
    ("name", "text", "count"),
    [("a.xfst", SCRIPT, 4), ("a.twolc", TWOLC, 5), ("a.lexd", LEXD, 4), ("a.kar", KARAMEL, 15), ("a.tiers", TIERS, 13)],
    ids=lambda value: str(value)[:7],
)
def test_with_any_name_renamed_the_network_is_as_large(tmp_path, name, text, count):
    def size(text):
        path.write_text(text)
        graph = compile_network([path], Context()).graph
        return graph.state_count, graph.arc_count

    path = tmp_path.resolve() / name
    before = size(text)
    project = project_of(path, Files(Memory(), {}), [])
    (grammar,) = project.grammars_of(path)
    definitions = [token for token in grammar.documents[path].definitions if token.kind is not Kind.KEYWORD]
    assert len(definitions) == count
    for token in definitions:
        edits = rename(project, grammar, Mention(grammar.documents[path], token), "Fresh")
        assert size(edited_texts(edits)[path].text) == before, token


@pytest.mark.parametrize(
    ("files", "new", "reason"),
    [
        ({"a.xfst": "define ‸V a ;\ndefine W b ;"}, "W", "W is in use already, at a.xfst:2"),
        ({"a.xfst": "define ‸V a ;\nregex V b ;"}, "b", "b is in use already"),
        ({"a.xfst": "define V a ;\ndefine F(‸X) X V ;"}, "V", "V is in use already"),
        ({"a.xfst": "define ‸V a ;"}, "two words", "cannot be empty, or have a space"),
        ({"a.xfst": "regex a ‸| b ;"}, "c", "no name here"),
        ({"a.xfst": "list ‸C k t ;"}, "K", "may stand among the letters"),
        ({"a.lexc": at(LEXICON, "N R", "oot")}, "Start", "keeps its name"),
        ({"a.lexc": at(LEXICON, "N No", "un ;")}, "a;b", "would be read differently"),
        ({"a.lexc": at(LEXICON, "cat+", "N")}, "ca", "would be read differently"),
        ({"a.lexd": "PATTERNS\n‸A P\nPATTERN P\nA\nLEXICON A\na"}, "P", "in use already"),
        (
            {
                "a.xfst": "define ‸Cop a ;\nread lexc a.lexc\ncompile-replace lower",
                "a.lexc": "LEXICON Root\n^[Cop^] # ;",
            },
            "New",
            "compile-replace may find Cop in the form at a.lexc:2",
        ),
    ],
)
def test_a_rename_that_would_change_the_grammar_is_refused(desk, files, new, reason):
    with pytest.raises(FstmorphError, match=reason):
        desk(files).renamed(new)


@pytest.mark.parametrize(
    ("made", "reason"),
    [({}, "s.lexc is not made yet"), ({"build/s.lexc": "LEXICON S\ndog Noun ;"}, "which is made from s.csv")],
)
def test_a_name_in_an_imported_lexicon_is_not_renamed(desk, made, reason):
    settings = '[x]\nsources = ["a.lexc", "build/s.lexc"]\nimports = { "build/s.lexc" = ["s.csv"] }'
    with pytest.raises(FstmorphError, match=reason):
        desk({"workbench.toml": settings, "a.lexc": at(LEXICON, "N No", "un ;"), **made}).renamed("Name")
