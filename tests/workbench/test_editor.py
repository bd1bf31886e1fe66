"""The workbench's editor in Chromium."""

from playwright.sync_api import expect

from tests.support import needs
from tests.workbench.browsing import (
    build,
    expect_all_on_screen,
    expect_text,
    fill,
    open_file,
    press,
    selection,
    squiggled,
)

pytestmark = needs("chromium")

#: The characters of a line from left to right, without spaces. The editor may draw the line anew at any moment, so it
#: is found and measured in one go.
AS_SEEN = """number => {
  const lines = [...document.querySelectorAll("#source .view-line")].sort((a, b) => a.offsetTop - b.offsetTop);
  const walker = document.createTreeWalker(lines[number], NodeFilter.SHOW_TEXT);
  const range = new Range();
  const seen = [];
  while (walker.nextNode()) {
    for (let at = 0; at < walker.currentNode.length; at++) {
      range.setStart(walker.currentNode, at);
      range.setEnd(walker.currentNode, at + 1);
      seen.push({ left: range.getBoundingClientRect().left, character: range.toString() });
    }
  }
  return seen.sort((a, b) => a.left - b.left).map((each) => each.character.trim()).join("");
}"""


def test_undo_discard_and_replace_keep_to_their_file(page, opened, folder):
    opened({"a.xfst": "regex a ;\r\n", "b.lexc": "LEXICON Root\ncat # ;\n"})
    open_file(page, "b.lexc")
    fill(page, "x")
    open_file(page, "a.xfst")
    page.click("#source")
    page.keyboard.press("Control+z")
    press(page, "Find")
    page.get_by_role("textbox", name="Find").fill("a ;")
    page.get_by_role("textbox", name="Replace").fill("b ;")
    page.get_by_role("button", name="Replace All").click()
    expect_text(page, "regex b ;\n")

    open_file(page, "b.lexc")
    press(page, "Discard")
    expect_text(page, "LEXICON Root\ncat # ;\n")
    expect(page.locator("#files")).to_have_text("a.xfst •b.lexc")
    page.keyboard.press("Control+s")
    expect(page.locator("#files")).to_have_text("a.xfstb.lexc")
    assert (folder / "a.xfst").read_bytes() == b"regex b ;\r\n"
    assert (folder / "b.lexc").read_text() == "LEXICON Root\ncat # ;\n"

    page.click("#source")
    page.keyboard.press("Control+z")
    expect_text(page, "x")


def test_the_language_services(page, opened, folder):
    opened({"main.xfst": "source more.xfst\nregex 𒀀 ", "more.xfst": "define Vowel a | e ;"})
    page.click("#source")
    page.keyboard.press("Control+End")
    page.keyboard.type("Vo")
    expect(page.locator(".suggest-widget")).to_contain_text("Vowel")
    page.keyboard.press("Tab")
    page.keyboard.type(" ) ;")
    expect(page.locator("#problems")).to_contain_text("found ')'")
    assert squiggled(page) == [")"]
    for _ in ") ;":
        page.keyboard.press("Backspace")
    page.keyboard.type(";")
    expect(page.locator("#problems")).to_be_empty()

    name = page.locator("#source .view-line span span", has_text="Vowel")
    expect(name).to_have_css("color", "rgb(0, 112, 122)")
    name.hover()
    expect(page.locator(".monaco-hover", has_text="Vowel")).to_contain_text("2 states, 2 arcs")
    name.click()
    page.keyboard.press("F2")
    expect(page.locator(".rename-input")).to_be_focused()
    page.keyboard.type("Open\n")
    expect_text(page, "source more.xfst\nregex 𒀀 Open ;")
    page.keyboard.press("F12")
    expect_text(page, "define Open a | e ;")
    page.keyboard.press("Control+d")
    assert selection(page) == "Open"
    press(page, "Outline")
    expect(page.locator(".quick-input-list")).to_contain_text("Open")
    build(page)
    assert (folder / "more.xfst").read_text() == "define Open a | e ;"


def test_a_long_file_is_checked_from_the_lines_that_were_edited(page, opened):
    opened({"a.lexc": "LEXICON Root\n" + "cat # ;\n" * 1500 + "dog Last ;"})
    expect(page.locator("#problems")).to_contain_text("a.lexc:1502")
    page.click("#source")
    page.keyboard.press("Control+g")
    page.keyboard.type("700\n")
    page.keyboard.insert_text("a # ;\nb Middle ;\n")
    expect(page.locator("#problems .link")).to_have_text(["a.lexc:701", "a.lexc:1504"])
    for key in ("Shift+ArrowUp", "Shift+ArrowUp", "Delete"):
        page.keyboard.press(key)
    expect(page.locator("#problems .link")).to_have_text(["a.lexc:1502"])


def test_right_to_left_tokens_keep_their_order_and_a_phone_shows_all(page, opened):
    opened({"a.xfst": "define כלל מ -> ם || א ב _ ;\nregex כלל ; # שם טוב"})
    expect(page.locator("#source .view-line").get_by_text("כלל").first).to_have_css("color", "rgb(0, 112, 122)")
    assert page.evaluate(AS_SEEN, 0) == "define" + "כלל"[::-1] + "מ->ם||אב_;"
    assert page.evaluate(AS_SEEN, 1).endswith("#" + "שםטוב"[::-1])

    page.set_viewport_size({"width": 360, "height": 700})
    expect(page.locator("#wrap")).to_have_attribute("aria-pressed", "true")
    build(page)
    press(page, "Find")
    page.get_by_label("Words").fill("אבם")
    press(page, "Why")
    expect(page.locator("#why h3").first).to_be_visible()
    for tab in ("Why", "Try", "Machines", "Tests"):
        page.get_by_role("tab", name=tab).click()
        expect_all_on_screen(page)
