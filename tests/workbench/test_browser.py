"""The workbench in Chromium, as a person uses it."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from fstmorph.build.templates import create_project
from tests.support import needs

pytestmark = needs("chromium")
expect.set_options(timeout=90_000)
RULES = "rules/minimal/minimal.xfst"


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def page(browser, serve):
    """It asks for `serve` in order to close before the servers do."""
    faults = []
    with browser.new_context() as context:
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        yield page
    assert faults == []


@pytest.fixture
def opened(serve, folder, page):
    def open_project(template):
        create_project(folder, template)
        page.goto(serve(folder).address)
        expect(page.get_by_label("Source")).not_to_be_empty()

    return open_project


def press(page, name):
    page.get_by_role("button", name=name, exact=True).last.click()


def edit(page, old, new):
    source = page.get_by_label("Source")
    assert old in source.input_value()
    source.fill(source.input_value().replace(old, new))


def build(page, state="built"):
    with page.expect_response(lambda response: "/api/build" in response.url and response.request.method == "POST"):
        press(page, "Build")
    expect(page.locator("#build-state")).to_have_text(state)


def test_from_an_empty_folder_to_an_explanation(serve, folder, page):
    page.goto(serve(folder).address)
    press(page, "New project")
    page.get_by_label("Name").fill("english")
    page.keyboard.press("Enter")
    expect(page.locator("#painted .keyword").first).to_be_visible()

    edit(page, "e -> 0 ||", "e -> ] 0 ||")
    build(page, "failed")
    expect(page.locator("#painted .error")).to_have_text("]")
    expect(page.locator("#problems")).to_contain_text("minimal.xfst:10")
    expect(page.locator("#machines tr:has(.failed)")).to_contain_text("EDeletion")
    edit(page, "e -> ] 0 ||", "e -> 0 ||")
    build(page)
    expect(page.locator("#painted .error")).to_have_count(0)

    page.get_by_label("Words").fill("cities")
    expect(page.locator("#results td").nth(2)).to_have_text("N PL")
    press(page, "Why")
    expect(page.locator("#why h3")).to_have_text("city+N+PL gives cities")
    expect(page.locator("#why")).to_contain_text("YToI")
    page.locator("#why").get_by_role("button", name="minimal.lexc:11").click()
    selected = "area => area.value.slice(area.selectionStart, area.selectionEnd)"
    expect(page.locator("#file-name")).to_contain_text("minimal.lexc")
    assert page.get_by_label("Source").evaluate(selected) == "city Noun ;"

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
    page.get_by_label("Source").fill("regex mine;")
    (folder / RULES).write_text("regex theirs;")
    page.reload()
    expect(page.get_by_label("Source")).to_have_value("regex mine;")
    page.keyboard.press("Control+s")
    press(page, "Save mine as a copy")
    expect(page.get_by_label("Source")).to_have_value("regex theirs;")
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
    page.get_by_label("Source").fill("define Runaway ~[?* [a|b|c] ?^40] ;\nregex Runaway ;")
    page.keyboard.press("Control+Enter")
    expect(page.locator("#build-state")).to_contain_text("Runaway")
    press(page, "Cancel build")
    expect(page.locator("#build-state")).to_have_text("cancelled")


def test_markup_stays_text(page, opened):
    word = "<script>document.title='x'</script><img src=x>"
    opened("minimal")
    page.get_by_label("Source").fill("regex ?+ ; # " + word)
    build(page)
    page.get_by_label("Words").fill(word)
    expect(page.locator("#results td").first).to_have_text(word)
    press(page, "Why")
    expect(page.locator("#why h3")).to_contain_text(word)
    assert page.locator("main script, main img").count() == 0
