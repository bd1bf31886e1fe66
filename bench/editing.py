"""How soon an editor hears of a fault in a large lexicon, and how soon the workbench shows a keystroke in one."""

import asyncio
import shutil
import subprocess
import time
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from statistics import median

from bench import generated
from bench.harness import FSTMORPH, Mismatch, Row, Skipped, require

_CHECKED_ENTRIES, _TYPED_LINES = 100_000, 70_000
#: Each is typed as a line of its own, and must draw a diagnostic on that line with these words.
_FAULTS = {"new Nuon ;\n": "there is no LEXICON Nuon", "new Noun\n": "expected ';'", "new+Adj Noun ;\n": "+Adj"}
_ROUNDS = 4
_TYPED = "kataban Noun ;\n" * 3
#: From the key's going down until the frame that shows it has been painted.
_TIMING_OF_KEYS = """
window.keyTimes = [];
addEventListener("keydown", (event) => {
  requestAnimationFrame(() => setTimeout(() => keyTimes.push(performance.now() - event.timeStamp)));
}, true);
"""


def run(scratch: Path) -> Iterator[Row]:
    if not all(map(find_spec, ("pygls", "rocher", "uvicorn", "playwright"))):
        raise Skipped("the extras fstmorph[lsp,workbench,test] are not installed")
    for name in ("checked", "typed"):
        (scratch / name).mkdir()
    seconds = asyncio.run(_diagnostic_seconds(generated.lexicon(scratch / "checked" / "large.lexc", _CHECKED_ENTRIES)))
    measured = f"median {median(seconds):.2f} s, slowest of {len(seconds)} {max(seconds):.2f} s"
    yield Row(f"diagnostics after a change, {_CHECKED_ENTRIES:,} entries", measured, "0.3 s", max(seconds) < 0.3)

    require("chromium")
    times = _keystroke_milliseconds(generated.lexicon(scratch / "typed" / "large.lexc", _TYPED_LINES))
    measured = f"median {median(times):.0f} ms, slowest of {len(times)} {max(times):.0f} ms"
    yield Row(f"a keystroke in the workbench, {_TYPED_LINES:,} lines", measured, "50 ms", max(times) < 50)


async def _diagnostic_seconds(lexicon: Path) -> list[float]:
    """From sending a change until the diagnostics of that version come, for making each fault and for mending it."""
    from lsprotocol import types
    from pygls.lsp.client import LanguageClient

    client, uri = LanguageClient("bench", "1"), lexicon.as_uri()
    published: asyncio.Queue[types.PublishDiagnosticsParams] = asyncio.Queue()
    client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)(lambda found: published.put_nowait(found))
    await client.start_io(FSTMORPH, "lsp")
    await client.initialize_async(types.InitializeParams(types.ClientCapabilities(), root_uri=lexicon.parent.as_uri()))
    client.initialized(types.InitializedParams())
    client.text_document_did_open(
        types.DidOpenTextDocumentParams(types.TextDocumentItem(uri, "lexc", 0, lexicon.read_text()))
    )
    await published.get()
    seconds: list[float] = []

    async def change(line: int, lines_replaced: int, text: str) -> list[tuple[int, str]]:
        version = len(seconds) + 1
        stretch = types.Range(types.Position(line, 0), types.Position(line + lines_replaced, 0))
        document = types.VersionedTextDocumentIdentifier(version, uri)
        start = time.perf_counter()
        client.text_document_did_change(
            types.DidChangeTextDocumentParams(document, [types.TextDocumentContentChangePartial(stretch, text)])
        )
        found = await published.get()
        while found.version != version:
            found = await published.get()
        seconds.append(time.perf_counter() - start)
        # Pauses of several lengths, so that some changes come while the whole lexicon is being compiled.
        await asyncio.sleep(0.2 * (version % 4))
        return [(each.range.start.line, each.message) for each in found.diagnostics]

    try:
        for number, (fault, words) in enumerate([*_FAULTS.items()] * _ROUNDS, start=1):
            line = number * 8000
            if not any(at == line and words in message for at, message in await change(line, 0, fault)):
                raise Mismatch(f"{fault.strip()} drew no diagnostic")
            if await change(line, 1, ""):
                raise Mismatch("a diagnostic outlived its fault")
    finally:
        await client.shutdown_async(None)
        client.exit(None)
        await client.stop()  # type: ignore[no-untyped-call]
    return seconds


def _keystroke_milliseconds(lexicon: Path) -> list[float]:
    """At a typist's pace, in the middle of the file, with the checking, the colouring and the completion at work."""
    from playwright.sync_api import sync_playwright

    command = [FSTMORPH, "serve", str(lexicon.parent), "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server, sync_playwright() as playwright:
        assert server.stdout
        try:
            page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
            page.add_init_script(_TIMING_OF_KEYS)
            page.goto(server.stdout.readline().strip())
            page.click("#source .view-line")
            page.keyboard.press("Control+g")
            page.keyboard.type(f"{_TYPED_LINES // 2}\n")
            page.wait_for_timeout(5000)
            page.evaluate("keyTimes.length = 0")
            page.keyboard.type(_TYPED, delay=160)
            times: list[float] = page.evaluate("keyTimes")
            page.keyboard.press("Control+s")
            page.wait_for_selector("#discard:disabled")
        finally:
            server.terminate()
    if _TYPED not in lexicon.read_text():
        raise Mismatch("what was typed is not in the file")
    return times
