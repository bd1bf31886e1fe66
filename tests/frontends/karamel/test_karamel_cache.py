"""What a Karamel build does again after an edit."""

import pytest

from fstmorph.building import tracking
from fstmorph.building.builder import build
from fstmorph.building.cache import Cache
from fstmorph.building.tracking import Collector
from fstmorph.frontends.context import Options
from fstmorph.frontends.karamel.comments import code_lines
from fstmorph.source import Source

PROJECT = """class low is a, b;
class high is c;
tape t: a|b|c|d|<//>;
unit u is {x: t = a}
abbrev twice is {x: t} for {u: @x} {u: $v & @x $v?}
regexp first is {u: <low>}; end
regexp second is
  {twice: <high>};
  {u: $w $w::1};
end
regexp unused is {u}; end
let both = union(first, second);
"""


@pytest.fixture
def built(write, tmp_path, monkeypatch):
    """Builds a text with the test's cache, and gives what the observer heard."""
    # However quickly a machine is built, it is kept.
    monkeypatch.setattr(tracking, "_LEAST_SECONDS", 3600)

    def build_text(text, stepwise=True, **options):
        path, heard = write("a.kar", text), Collector()
        data = build([path], Options(**options), heard, Cache(tmp_path / "cache"), stepwise=stepwise)
        assert data == build([path], Options(**options), Collector(), None)
        heard.built = {step.name for step in heard.steps if step.status == "built"}
        return heard

    return build_text


@pytest.mark.parametrize(
    ("old", "new", "rebuilt"),
    [
        ("class high", "// a remark\n\nclass high", ""),
        ("<high>};", "<high>}; // a remark\n  // and another", ""),
        ("regexp first", "regexp new is {twice: $v}; end\nregexp first", ""),
        ("{x: t = a}", "{x: t = b}", ""),
        ("is a, b;", "is a, d;", "first both"),
        ("is c;", "is d;", "second both"),
        ("{u: @x} {", "{u: @x}+ {", "second both"),
        ("$w $w", "$w $z", "second both"),
        ("::1", "::2", "second both"),
        ("|d|", "|d|e|", "second both"),
        ("union", "concat", "both"),
    ],
)
def test_an_edit_rebuilds_only_what_it_changes(built, old, new, rebuilt):
    assert built(PROJECT).built == {"first", "second", "both"}
    assert built(PROJECT.replace(old, new)).built == set(rebuilt.split())


def test_a_machine_builds_only_what_it_needs_and_others_reuse_it(built):
    assert built(PROJECT, machine="second").built == {"second"}
    assert built(PROJECT).built == {"first", "both"}


def test_after_a_comment_no_step_is_even_looked_up(built):
    built(PROJECT, stepwise=False)
    assert not built(f"// a remark\n{PROJECT}// another", stepwise=False).steps
    assert built(PROJECT.replace("<//>", "<//>|e"), stepwise=False).steps


@pytest.mark.parametrize("stepwise", [True, False])
def test_a_warning_follows_its_line_and_its_silencing(built, stepwise):
    empty = PROJECT.replace("{u: <low>}; end", "{u: a & b}; end")
    silenced = empty.replace("b}; end", "b}; end // no-warning")
    for text, lines in ((empty, [6]), ("// a remark\n" + empty, [7]), (silenced, []), (empty, [6])):
        assert [warning.span.line for warning in built(text, stepwise).warnings] == lines


def test_the_code_of_a_line():
    source = Source("  a <//> b // c <\n\n // d\ne/ f  ")
    assert [line.text for line in code_lines(source.span(0, len(source.text)))] == ["a <//> b", "e/ f"]
