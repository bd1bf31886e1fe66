"""The workbench in Chromium, as a person uses it."""

from playwright.sync_api import expect

from tests.support import needs
from tests.workbench.browsing import build, edit, expect_all_on_screen, expect_text, fill, press, selection, squiggled

pytestmark = needs("chromium")
RULES = "rules/minimal/minimal.xfst"
ARABIC = """\
Multichar_Symbols +Root= +Pattern= +N +PL
LEXICON Root
مدرسة+Root=درس+Pattern=maCCaCa+N+PL:مدارس # ;
مكتبة+Root=كتب+Pattern=maCCaCa+N+PL:مكاتب # ;
"""
KARAMEL = """\
class letter is a, b, m, n;
tape lex: <letter>, surf: <letter>;
unit seg is {x: lex; y: surf}
regexp words is {seg: a, a} ({seg: n, n} | {seg: n, m} | {seg: m, m}) {seg: b, b}; end
gr_rule labial is <words> constraint {seg}* #{seg: x=n} {seg: x=b} => {seg}* #{seg: y=m} {seg}* end
"""


def test_from_an_empty_folder_to_an_explanation(page):
    press(page, "New project")
    page.get_by_label("Name").fill("english")
    page.keyboard.press("Enter")
    expect(page.locator("#source")).to_contain_text("EDeletion")

    edit(page, "e -> 0 ||", "e -> ] 0 ||")
    build(page, "failed")
    assert squiggled(page) == ["]"]
    expect(page.locator("#problems")).to_contain_text("minimal.xfst:10")
    expect(page.locator("#machines tr:has(.failed)")).to_contain_text("EDeletion")
    edit(page, "e -> ] 0 ||", "e -> 0 ||")
    build(page)
    expect(page.locator("#source .squiggly-error")).to_have_count(0)

    page.get_by_label("Words").fill("cities")
    expect(page.locator("#results td").nth(2)).to_have_text("N PL")
    press(page, "Why")
    expect(page.locator("#why h3")).to_have_text("city+N+PL gives cities")
    expect(page.locator("#why")).to_contain_text("YToI")
    page.locator("#why").get_by_role("button", name="minimal.lexc:11").click()
    expect(page.locator("#file-name")).to_contain_text("minimal.lexc")
    assert selection(page) == "city Noun ;"

    page.get_by_role("tab", name="Machines").click()
    page.get_by_role("row").filter(has_text="Cleanup").first.get_by_text("Draw").click()
    expect(page.locator("#machines svg")).to_contain_text("^:0")


def test_a_failed_test_leads_to_its_culprit(page, opened):
    opened("minimal")
    edit(page, "[s | x | z", "[s | z")
    page.get_by_role("tab", name="Tests").click()
    press(page, "Run tests")
    expect(page.locator("#test-results h3")).to_contain_text("2 failed")
    press(page, "Why")
    expect(page.locator("#why .culprit")).to_contain_text("EInsertion")


def test_unsaved_text_survives_a_reload_and_overwrites_nothing(page, opened, folder):
    opened("minimal")
    fill(page, "regex mine;")
    (folder / RULES).write_text("regex theirs;")
    page.reload()
    expect_text(page, "regex mine;")
    page.keyboard.press("Control+s")
    press(page, "Save mine as a copy")
    expect_text(page, "regex theirs;")
    assert (folder / "rules/minimal/minimal-mine.xfst").read_text() == "regex mine;"


def test_files_and_projects(page, opened, folder):
    opened("minimal")
    for action, name in (("Duplicate", "copy"), ("Add", "a.regex"), ("Rename", "b.regex")):
        press(page, action)
        page.get_by_label("Name").fill(name)
        page.keyboard.press("Enter")
        expect(page.locator("#project" if action == "Duplicate" else "#file-name")).to_contain_text(name)
    with page.expect_download() as download:
        press(page, "Export")
    page.locator("#zip").set_input_files(download.value.path())
    page.get_by_label("Name").fill("back")
    page.keyboard.press("Enter")
    expect(page.locator("#project")).to_have_value("back")
    page.locator("#project").select_option("copy")
    press(page, "Delete")
    press(page, "Delete")
    expect(page.locator("#project")).not_to_contain_text("copy")
    assert (folder.parent / "back/b.regex").exists()
    assert not (folder.parent / "copy").exists()


def test_an_arabic_word(page, opened):
    opened({"a.lexc": ARABIC})
    build(page)
    page.get_by_label("Words").fill("مدارس")
    table = page.locator("#results table")
    expect(table).to_have_attribute("dir", "rtl")
    expect(table.locator("tr").nth(1).locator("mark")).to_have_text(["د", "ر", "س"])
    expect(table.locator("tr").nth(1).locator("td").nth(2)).to_have_text("درس")
    page.set_viewport_size({"width": 360, "height": 700})
    expect_all_on_screen(page)
    table.locator("tr").nth(1).get_by_role("button").first.click()
    expect(table.locator("th").first).to_have_text("Form")


def test_a_multi_tape_result_and_a_failure_are_explained(page, opened):
    opened({"a.kar": KARAMEL, "a.tsv": "lex\tsurf\nanb\tanb\n"})
    page.get_by_role("tab", name="Tests").click()
    press(page, "Run tests")
    expect(page.locator("#test-results h3")).to_contain_text("2 failed")
    press(page, "Why")
    expect(page.locator("#why h3")).to_have_text("lex anb does not give surf anb; it gives amb")
    expect(page.locator("#why .culprit").first).to_contain_text("a.kar:5")

    page.get_by_role("tab", name="Try").click()
    page.get_by_label("Words").fill("amb")
    expect(page.locator(".units")).to_have_count(2)
    page.get_by_label("Filter").fill("anb")
    expect(page.locator(".units tr:has(td)")).to_have_text(["lexanb", "surfamb"])
    press(page, "Why")
    expect(page.locator("#why h3")).to_have_text("surf amb gives lex anb")
    expect(page.locator("#why .aligned")).to_contain_text("lex | a | n | b |")


def test_a_runaway_build_is_cancelled(page, opened):
    opened({"a.xfst": "regex a ;"})
    fill(page, "define Runaway ~[?* [a|b|c] ?^40] ;\nregex Runaway ;")
    page.keyboard.press("Control+Enter")
    expect(page.locator("#build-state")).to_contain_text("Runaway")
    press(page, "Cancel build")
    expect(page.locator("#build-state")).to_have_text("cancelled")


def test_markup_stays_text(page, opened):
    word = "<script>document.title='x'</script><img src=x>"
    opened({"a.xfst": "regex ?+ ; # " + word})
    build(page)
    page.get_by_label("Words").fill(word)
    expect(page.locator("#results td").first).to_have_text(word)
    press(page, "Why")
    expect(page.locator("#why h3")).to_contain_text(word)
    assert page.locator("main script, main img").count() == 0
