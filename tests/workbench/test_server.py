import io
import shutil
import zipfile
from os.path import relpath

import pytest

import fstmorph
from fstmorph.building.templates import TEMPLATES, create_project
from fstmorph.formats.files import read_network
from fstmorph.workbench.project import Project
from fstmorph.workbench.targets import targets

RULES = "rules/minimal/minimal.xfst"


@pytest.fixture
def minimal(folder):
    create_project(folder, "minimal")


@pytest.fixture
def secret(tmp_path):
    """A script outside the served folder."""
    path = tmp_path / "secret.xfst"
    path.write_text("regex {secret};")
    return path


def zipped(files):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def test_only_the_owner_gets_an_answer(server, minimal):
    assert server.address.startswith("http://127.0.0.1:")
    assert RULES in server.call("GET", "files")["files"]
    assert server.request("GET", "files", headers={"Authorization": ""}, token=server.token)[0] == 200
    for route in ("files", "start", "no-such-route"):
        assert server.request("GET", route, headers={"Authorization": ""})[0] == 401
    assert server.request("GET", "files", headers={"Authorization": "Bearer é"})[0] == 401
    for header in ({"Host": "example.invalid"}, {"Origin": "http://example.invalid"}, {"Origin": "null"}):
        assert server.request("GET", "files", headers=header)[0] == 403
    assert server.request("PUT", "file", headers={"Content-Length": "900000000"})[0] == 413


def test_no_path_leads_out(server, folder, minimal, secret):
    (folder / "link.xfst").symlink_to(secret)
    (folder / "out").symlink_to(secret.parent)
    for path in (relpath(secret, folder), str(secret), "link.xfst", "out/secret.xfst", ".git/x", "\0"):
        assert server.request("GET", "file", path=path)[0] in (400, 403)
        assert server.request("PUT", "file", {"path": path, "text": "x"})[0] in (400, 403)
        assert server.request("DELETE", "file", path=path)[0] in (400, 403)
        assert server.request("POST", "rename", {"path": RULES, "to": path})[0] in (400, 403)
    assert server.request("GET", "files", project="..")[0] == 404
    assert server.request("POST", "projects", {"name": "../p", "template": "minimal"})[0] == 400
    assert server.request("POST", "import", zipped({"a": "", "../../x": ""}), name="p")[0] == 400
    exported = zipfile.ZipFile(io.BytesIO(server.call("GET", "export"))).namelist()
    assert not any("secret" in name or "link" in name for name in exported)
    assert list(secret.parent.iterdir()) == [secret]
    assert secret.read_text() == "regex {secret};"
    assert not (server.path / "p").exists()


@pytest.mark.parametrize(
    "script", ["source {secret}", 'regex @re"{secret}";', "regex a; save stack {made}", "system touch {made}"]
)
def test_no_script_reaches_out(server, folder, secret, script):
    made = secret.with_name("made")
    (folder / "a.xfst").write_text(script.format(secret=relpath(secret, folder), made=made) + "\nregex a;")
    assert server.build()["state"] == "failed"
    assert not made.exists()


def test_no_setting_reaches_out(server, folder, secret):
    outside, output = relpath(secret, folder), relpath(secret.with_name("made"), folder / "build")
    secret.with_suffix(".tagging").write_text("[+N] -> NOUN")
    (folder / "a.xfst").write_text("regex a ;")
    (folder / "list.toml").write_text(f'importer = "arabic"\nforms = "{outside}"\ncitation = "{outside}"')
    (folder / "workbench.toml").write_text(
        f'[a]\nsources = ["{outside}"]\n'
        f'["{output}"]\nsources = ["a.xfst"]\n'
        '[c]\nsources = ["a.xfst"]\nimports = {"x.lexc" = ["list.toml"]}\n'
        f'[d]\nsources = ["a.xfst"]\ntagging = ["{secret.with_suffix(".tagging")}"]'
    )
    for target in ("a", output, "c", "d"):
        assert server.build(target=target)["state"] == "failed"
    assert len(list(secret.parent.iterdir())) == 2


def test_saving_keeps_a_change_on_disk_and_the_files_form(server, folder, minimal):
    (folder / "a.lexc").write_bytes("one\r\n".encode("utf-16"))
    opened = server.call("GET", "file", path="a.lexc")
    saved = server.call("PUT", "file", {"path": "a.lexc", "text": "two\n", "version": opened["version"]})
    assert (opened["text"], (folder / "a.lexc").read_bytes()) == ("one\n", "two\r\n".encode("utf-16"))
    (folder / "a.lexc").write_text("theirs")
    for version in (saved["version"], None):
        assert server.request("PUT", "file", {"path": "a.lexc", "text": "mine", "version": version})[0] == 409
    assert server.request("POST", "rename", {"path": RULES, "to": "a.lexc"})[0] == 409
    assert (folder / "a.lexc").read_text() == "theirs"


def test_projects(server):
    server.call("POST", "projects", {"name": "one", "template": "minimal"})
    server.call("POST", "duplicate", {"project": "one", "name": "two"})
    server.call("POST", "import", server.call("GET", "export", project="one"), name="three")
    assert server.call("GET", "files", project="three") == server.call("GET", "files", project="one")
    assert server.request("POST", "projects", {"name": "one", "template": "malay"})[0] == 409
    assert server.request("POST", "import", b"no zip", name="four")[0] == 400
    assert server.request("POST", "import", zipped({"big": bytes(201_000_000)}), name="four")[0] == 413
    assert server.request("DELETE", "projects", project="one")[0] == 400
    server.call("DELETE", "projects", project="one", confirm="one")
    assert server.call("GET", "start")["projects"][-2:] == ["three", "two"]
    assert not (server.path / "one").exists()


def test_an_edit_makes_stale_only_what_needs_it(server, folder, minimal):
    assert server.build()["state"] == "built"
    (folder / RULES).write_text((folder / RULES).read_text().replace("[b|c|d", "[b|c|j|d"))
    status = server.call("GET", "build")
    assert status["state"] == "stale"
    assert {step["name"] for step in status["steps"] if step["status"] == "stale"} == {"Consonant", "YToI", "regex"}


def test_a_lexicon_and_its_rules_need_no_settings(serve, tmp_path):
    """And the served folder is the project, so that a request need name none."""
    (tmp_path / "x.lexc").write_text("LEXICON Root\nab # ;")
    (tmp_path / "x.twol").write_text('Alphabet a b a:c ; Rules "r" a:c <=> _ b ;')
    server = serve(tmp_path)
    assert server.build()["state"] == "built"
    assert server.call("GET", "generate", word="ab")["words"][0]["results"] == [{"text": "cb", "weight": 0}]


def test_a_network_alone_has_only_lookup(serve, tmp_path):
    fstmorph.regex('{cat} "+PL":s::1.5').save(tmp_path / "a.fst")
    server = serve(tmp_path / "a.fst")
    expected = [{"input": "cats", "results": [{"text": "cat+PL", "weight": 1.5}]}, {"input": "x", "results": []}]
    assert server.call("GET", "analyze", word=["cats", "x"]) == {"words": expected}
    assert server.call("POST", "analyze", {"words": ["cats", "x"]}) == {"words": expected}
    assert server.call("GET", "generate", word="cat+PL")["words"][0]["results"][0]["text"] == "cats"
    for body in (b"[", b"[1]", {"words": "cats"}, {"words": [1]}, {"words": ["\ud800"]}, {}):
        assert server.request("POST", "analyze", body)[0] == 400
    assert server.request("GET", "files")[0] == 404


def test_each_definition_is_one_machine(server, folder):
    script = "regex a ;\ndefine Top ;\ndefine F(X) X ;\ndefine Both a:b .o. b -> c ;\nregex [Top .o. Both] | Both ;"
    (folder / "a.xfst").write_text(script)
    rows = {row["name"]: row for row in server.build()["machines"]}
    assert sorted(row["name"] for row in server.call("GET", "build")["machines"]) == [
        "Both",
        "F",
        "Top",
        "regex",
        "regex",
    ]
    assert (rows["Both"]["states"], rows["F"]["status"]) == (2, "function")
    assert (rows["Top"]["states"], rows["Top"]["needs"]) == (2, ["regex"])
    drawing = server.call("POST", "drawing", {"step": rows["Both"]["number"]})["svg"]
    assert "a:c" in drawing if shutil.which("dot") else drawing is None
    assert server.request("POST", "drawing", {"step": 99})[0] == 404


def test_the_services_keep_within_the_project(server, folder):
    (folder.parent / "outside").write_text("define Secret a ;")
    (folder / "a.xfst").write_text("source ../outside\nregex Secret ;")
    asked = {"method": "textDocument/definition", "path": "a.xfst", "line": 1, "character": 7}
    assert server.call("POST", "service", asked) == {"result": []}
    assert server.call("POST", "service", asked | {"drafts": {"a.xfst": "define Secret a ;\nregex Secret ;"}})["result"]
    assert b"there is no file '../outside'" in server.call("POST", "check", asked)
    key = server.call("POST", "text", {"text": "define Other a ;\nregex Secret ;"})["key"]
    draft = {"key": key, "head": 0, "tail": 1, "lines": ["define Secret b ;"]}
    assert server.call("POST", "service", asked | {"drafts": {"a.xfst": draft}})["result"]
    assert server.request("POST", "service", asked | {"drafts": {"a.xfst": draft | {"key": "gone"}}})[0] == 410
    for faulty in ({"path": "../outside"}, {"drafts": {"../x": ""}}, {"drafts": []}, {"line": "1"}, {"method": "x"}):
        assert server.request("POST", "service", asked | faulty)[0] in (400, 404)


def test_a_template_is_built_with_its_dictionary_and_its_tagging_rules(server, folder):
    create_project(folder, "malay")
    assert server.build()["state"] == "built"
    tested = server.call("POST", "test")
    assert (tested["failures"], tested["passed"] > 100) == ([], True)
    rules = [folder / "lexicons/malay/universal.tagging", folder / "rules/malay/contexts.tagging"]
    fstmorph.compile(folder / "build/malay.fst", tagging=rules).save(folder / "again.fst")
    built, again = (read_network(folder / name).metadata["tagging"] for name in ("build/malay.fst", "again.fst"))
    assert built == again


@pytest.mark.parametrize("template", TEMPLATES)
def test_a_template_names_only_files_that_it_has_and_all_its_tagging_rules(folder, template):
    create_project(folder, template)
    project = Project(folder)
    files = project.files()
    for target in targets(project).values():
        assert set(target.sources + target.tests).union(*target.imports.values()) <= set(files)
        assert target.tagging == [file for file in files if file.endswith(".tagging")]


@pytest.mark.parametrize(
    ("settings", "complaint"),
    [
        ("[a]\nsources = []", "[a] has no sources"),
        ('[a]\nsources = ["a.xfst"]\ntagging = "a.tagging"', "expected lists of file names in [a]"),
        ('sources = ["a.xfst"]', "expected [sources] and its imports to be tables"),
        ("[a", "workbench.toml: Expected ']'"),
    ],
)
def test_a_fault_in_the_settings_is_named(server, folder, settings, complaint):
    (folder / "workbench.toml").write_text(settings)
    status, answer = server.request("POST", "build")
    assert (status, complaint in answer["error"]) == (400, True)


def test_a_result_is_explained_by_its_strings_on_many_tapes(server, folder):
    """There are 16 million ways to be part of the way through all six."""
    tapes, word = ["t1", "t2", "t3", "t4", "t5", "t6"], "a" * 15
    declared = ", ".join(f"{tape}: letter" for tape in tapes)
    components = "; ".join(f"on_{tape}: {tape}" for tape in tapes)
    (folder / "a.kar").write_text(
        f"class letter is a, b;\ntape {declared};\nunit seg is {{{components}}}\n"
        "regexp words is {seg: a, a, a, a, a, a}*; end"
    )
    question = {"analysis": word, "sources": "t1", "surface": "\t".join([word] * 5), "targets": ",".join(tapes[1:])}
    (explanation,) = server.call("POST", "explain", question)["explanations"]
    assert explanation["produced"]
    assert server.request("POST", "explain", {"sources": "t1"})[0] == 400
