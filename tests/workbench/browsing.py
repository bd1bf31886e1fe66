"""What the tests in Chromium do to the page, and read from it."""

from playwright.sync_api import expect

EDITOR = "monaco.editor.getEditors()[0]"
IS_ALL_ON_SCREEN = """() => {
  const parts = document.querySelectorAll("button, select, input, table, #words, #source, #problems, .find-widget");
  const boxes = [...parts].map((each) => each.getBoundingClientRect()).filter((box) => box.width);
  const isInside = (box) => box.left >= 0 && box.right <= innerWidth;
  return boxes.every(isInside) && document.documentElement.scrollWidth <= innerWidth;
}"""


def press(page, name):
    page.get_by_role("button", name=name, exact=True).last.click()


def text(page):
    return page.evaluate(f"{EDITOR}.getValue()")


def expect_text(page, wanted):
    page.wait_for_function(f"wanted => window.monaco && {EDITOR}?.getValue() === wanted", arg=wanted)


def expect_all_on_screen(page):
    page.wait_for_function(IS_ALL_ON_SCREEN)


def selection(page):
    return page.evaluate(f"{EDITOR}.getModel().getValueInRange({EDITOR}.getSelection())")


def squiggled(page):
    return page.evaluate(f"monaco.editor.getModelMarkers({{}}).map(each => {EDITOR}.getModel().getValueInRange(each))")


def fill(page, new):
    page.click("#source")
    page.keyboard.press("Control+a")
    page.keyboard.insert_text(new)
    expect_text(page, new)


def edit(page, old, new):
    assert old in text(page)
    fill(page, text(page).replace(old, new))


def open_file(page, name):
    page.click(f"#files >> text={name}")
    expect(page.locator("#file-name")).to_contain_text(name)


def build(page, state="built"):
    with page.expect_response(lambda response: "/api/build" in response.url and response.request.method == "POST"):
        press(page, "Build")
    expect(page.locator("#build-state")).to_have_text(state)
