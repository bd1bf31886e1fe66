"""`explain` names the edit that broke a word, from the builds that the cache remembers."""

import pytest

import fstmorph

LEXICON = "Multichar_Symbols +PL\nLEXICON Root\ncat N ;\nfox N ;\nLEXICON N\n# ;\n+PL:^s # ;\n"
RULES = "define Insert [..] -> e || x %^ _ s ;\ndefine Clean %^ -> 0 ;\nregex Insert .o. Clean ;\n"


@pytest.fixture
def sources(write):
    paths = write("a.lexc", LEXICON), write("r.xfst", RULES)
    fstmorph.compile(*paths)
    return paths


def culprits(sources, **words):
    return fstmorph.explain(*sources, **words)[-1].culprits


@pytest.mark.parametrize("words", [{"surface": "foxes"}, {"analysis": "fox+PL", "surface": "foxes"}])
@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("fox N ;\n", "", 4, "fox N ; was removed here"),
        ("fox N", "vixen N", 4, "this was changed from fox N ;"),
        ("+PL:^s", "LEXICON Other\n+PL:^s", 7, "LEXICON Other was added"),
    ],
)
def test_the_edit_is_named(sources, words, old, new, line, said):
    sources[0].write_text(LEXICON.replace(old, new))
    found = culprits(sources, **words)
    assert found[-1].text.endswith(said)
    assert found[0].line == line


def test_of_several_edits_the_one_that_broke_the_word(sources):
    sources[0].write_text(LEXICON.replace("cat", "dog"))
    sources[1].write_text(RULES.replace("%^ -> 0", "%^ -> %-"))
    fstmorph.compile(*sources)
    sources[0].write_text(LEXICON.replace("cat", "cow"))
    assert {(step.file, step.line) for step in culprits(sources, surface="foxes")} == {(str(sources[1]), 2)}


def test_a_text_that_was_evicted_is_stored_again(write, tmp_path, monkeypatch):
    monkeypatch.setenv("FSTMORPH_CACHE", str(tmp_path / "cache"))
    sources = write("a.lexc", LEXICON), write("r.xfst", RULES)
    fstmorph.compile(*sources)
    (stored,) = (path for path in (tmp_path / "cache").iterdir() if path.read_bytes().endswith(RULES.encode()))
    stored.unlink()
    write("a.lexc", LEXICON.replace("cat", "dog"))
    fstmorph.compile(*sources)
    write("r.xfst", RULES.replace("x %^", "z %^"))
    assert "an earlier build had the word" in culprits(sources, surface="foxes")[-1].text


def test_a_word_that_no_build_had_blames_no_edit(sources):
    sources[0].write_text(LEXICON.replace("cat", "dog"))
    assert "earlier build" not in str(fstmorph.explain(*sources, surface="oxen"))


def test_without_the_cache_there_is_no_history(sources):
    sources[0].write_text(LEXICON.replace("fox N ;\n", ""))
    assert "earlier build" not in str(fstmorph.explain(*sources, surface="foxes", cache=False))
    assert "earlier build" in str(fstmorph.explain(*sources, surface="foxes"))


def test_an_earlier_script_runs_no_program(write, tmp_path):
    trace = tmp_path / "trace"
    script = write("g.xfst", f"system touch {trace}\nregex a | b ;")
    fstmorph.compile(script, allow_shell=True)
    trace.unlink()
    script.write_text("regex a ;")
    fstmorph.explain(script, surface="b", allow_shell=True)
    assert not trace.exists()
