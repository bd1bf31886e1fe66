"""`fstmorph lsp` as a process, spoken to by pytest-lsp's client."""

import asyncio
import subprocess
import sys
from contextlib import asynccontextmanager
from functools import wraps

import pytest
from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pytest_lsp import client_capabilities, make_test_lsp_client

COMMAND = [sys.executable, "-m", "fstmorph", "lsp"]


def in_a_loop(test):
    """Without a plugin, since the planting of faults loads none."""

    @wraps(test)
    def run(**fixtures):
        asyncio.run(test(**fixtures))

    return run


class Session:
    def __init__(self, client):
        self.client, self.published = client, asyncio.Queue()
        client.protocol.fm.features[types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS] = self.published.put_nowait

    def open(self, uri, text, language=""):
        document = types.TextDocumentItem(uri, language, 1, text)
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(document))

    def change(self, uri, version, stretch, text):
        change = types.TextDocumentContentChangePartial(stretch, text)
        document = types.VersionedTextDocumentIdentifier(version, uri)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))

    async def diagnostics(self, uri, version):
        while True:
            found = await asyncio.wait_for(self.published.get(), 120)
            if (found.uri, found.version) == (uri, version):
                return list(found.diagnostics)


@asynccontextmanager
async def session(folder, encoding="utf-16"):
    client = make_test_lsp_client()
    await client.start_io(*COMMAND)
    capabilities = client_capabilities("visual-studio-code")
    capabilities.general.position_encodings = [encoding]
    try:
        await client.initialize_session(types.InitializeParams(capabilities, root_uri=folder.as_uri()))
        yield Session(client)
    finally:
        await client.shutdown_session()
        await client.stop()


def stretch(line, start, end):
    return types.Range(types.Position(line, start), types.Position(line, end))


@in_a_loop
async def test_a_sitting_with_two_files(write, tmp_path):
    rules = write("my rules/é.xfst", "define Vowel a | e ;\n").as_uri()
    main = write("main.xfst", "").as_uri()
    document, cursor = types.TextDocumentIdentifier(main), types.Position(1, 8)
    async with session(tmp_path) as editor:
        client = editor.client
        editor.open(main, 'source "my rules/é.xfst"\r\nregex Vowel [ ;\r\n')
        (error,) = await editor.diagnostics(main, 1)
        assert (error.range, error.severity) == (stretch(1, 14, 15), types.DiagnosticSeverity.Error)

        (definition,) = await client.text_document_definition_async(types.DefinitionParams(document, cursor))
        assert definition == types.Location(rules, stretch(0, 7, 12))
        asked = types.ReferenceParams(types.ReferenceContext(include_declaration=False), document, cursor)
        assert list(await client.text_document_references_async(asked)) == [types.Location(main, stretch(1, 6, 11))]
        offered = await client.text_document_completion_async(types.CompletionParams(document, cursor))
        assert [item.label for item in offered.items] == ["Vowel"]
        renamed = await client.text_document_rename_async(types.RenameParams(document, cursor, "V"))
        assert {uri: [edit.new_text for edit in edits] for uri, edits in renamed.changes.items()} == {
            main: ["V"],
            rules: ["V"],
        }
        with pytest.raises(JsonRpcException, match="cannot be empty"):
            await client.text_document_rename_async(types.RenameParams(document, cursor, ""))
        outline = types.DocumentSymbolParams(types.TextDocumentIdentifier(rules))
        assert [each.name for each in await client.text_document_document_symbol_async(outline)] == ["Vowel"]

        editor.change(main, 2, stretch(1, 12, 14), "")
        assert await editor.diagnostics(main, 2) == []
        hover = await client.text_document_hover_async(types.HoverParams(document, cursor))
        assert "2 states, 2 arcs, 2 paths" in hover.contents.value

        editor.open(rules, "define Vowel ] ;")
        assert len(await editor.diagnostics(rules, 1)) == 1
        client.text_document_did_close(types.DidCloseTextDocumentParams(types.TextDocumentIdentifier(rules)))
        assert await editor.diagnostics(rules, None) == []


@pytest.mark.parametrize(("encoding", "width"), [("utf-8", 4), ("utf-16", 2), ("utf-32", 1)])
@in_a_loop
async def test_positions_beyond_the_basic_plane(tmp_path, encoding, width):
    uri = "untitled:Untitled-1"
    async with session(tmp_path, encoding) as editor:
        editor.open(uri, "# \f \u2028\nregex 𒀀 𒀁 ;", "xfst")
        end = 8 + 2 * width
        editor.change(uri, 2, stretch(1, end, end), "]")
        (error,) = await editor.diagnostics(uri, 2)
        assert error.range == stretch(1, end, end + 1)
        asked = types.SemanticTokensRangeParams(types.TextDocumentIdentifier(uri), stretch(1, 6, end))
        colours = await editor.client.text_document_semantic_tokens_range_async(asked)
        assert list(colours.data[:3]) == [1, end, 1]


def test_it_ends_with_its_input():
    done = subprocess.run([*COMMAND, "--stdio"], input=b"", capture_output=True, timeout=120)
    assert (done.returncode, done.stdout, done.stderr) == (1, b"", b"")
