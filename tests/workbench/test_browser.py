"""The workbench in Chromium, as a person uses it."""

from playwright.sync_api import expect

from tests.support import needs
from tests.workbench.browsing import build, edit, expect_text, fill, press, selection, squiggled

pytestmark = needs("chromium")
RULES = "rules/minimal/minimal.xfst"


def test_from_an_empty_folder_to_an_explanation(serve, folder, page):
    page.goto(serve(folder).address)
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
    assert (folder / "back/b.regex").exists()
    assert not (folder / "copy").exists()


def test_an_arabic_word(page, opened):
    opened("arabic")
    build(page)
    page.get_by_label("Words").fill("المدارس")
    table = page.locator("#results table")
    expect(table).to_have_attribute("dir", "rtl")
    expect(table.locator("tr").nth(1).locator("mark")).to_have_text(["د", "ر", "س"])
    expect(table.locator("tr").nth(1).locator("td").nth(2)).to_have_text("درس")
    table.locator("tr").nth(1).get_by_role("button").first.click()
    expect(table.locator("th").first).to_have_text("Form")


def test_an_akkadian_form_as_a_table(page, opened):
    opened("akkadian")
    build(page)
    page.get_by_label("From").select_option("bab")
    page.get_by_label("Words").fill("iptarsū")
    row = page.locator(".units").first.locator("tr").filter(has=page.get_by_role("rowheader", name="bab"))
    expect(row.last).to_have_text("babiptarsū")
    page.get_by_label("Filter").fill("no such text")
    expect(page.locator(".units")).to_have_count(0)


def test_a_runaway_build_is_cancelled(page, opened):
    opened("minimal")
    fill(page, "define Runaway ~[?* [a|b|c] ?^40] ;\nregex Runaway ;")
    page.keyboard.press("Control+Enter")
    expect(page.locator("#build-state")).to_contain_text("Runaway")
    press(page, "Cancel build")
    expect(page.locator("#build-state")).to_have_text("cancelled")


def test_markup_stays_text(page, opened):
    word = "<script>document.title='x'</script><img src=x>"
    opened("minimal")
    fill(page, "regex ?+ ; # " + word)
    build(page)
    page.get_by_label("Words").fill(word)
    expect(page.locator("#results td").first).to_have_text(word)
    press(page, "Why")
    expect(page.locator("#why h3")).to_contain_text(word)
    assert page.locator("main script, main img").count() == 0
