import json
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode, urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from fstmorph.building.templates import create_project

#: In seconds. No test waits for a set time, so this costs nothing unless the machine is busy.
PATIENCE = 180
#: The page does not know of a project that was made behind its back, so it is put on the list first.
CHOOSE_PROJECT = """name => {
  document.querySelector("dialog")?.close();
  for (const id of ["words", "filter"]) document.getElementById(id).value = "";
  document.getElementById("way").value = "analyze";
  const projects = document.getElementById("project");
  projects.append(new Option(name, name, true, true));
  projects.dispatchEvent(new Event("change"));
}"""


class Server:
    """A real `fstmorph serve`, on a port of its own. Requests are about `project`, unless they name another."""

    def __init__(self, path):
        command = [sys.executable, "-m", "fstmorph", "serve", str(path), "--port", "0", "--no-browser"]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
        self.path, self.project = path, ""
        self.address = self.process.stdout.readline().strip()
        self.host = urlsplit(self.address).netloc
        _, _, self.token = self.address.partition("token=")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.terminate()
        _, complaints = self.process.communicate(timeout=PATIENCE)
        assert complaints == ""

    def request(self, method, route, body=None, headers=None, **query):
        connection = HTTPConnection(self.host, timeout=PATIENCE)
        headers = {"Authorization": f"Bearer {self.token}"} | (headers or {})
        data = json.dumps(body) if isinstance(body, dict) else body
        query = {"project": self.project} | query
        connection.request(method, f"/api/{route}?{urlencode(query, doseq=True)}", data, headers)
        response = connection.getresponse()
        answer = response.read()
        connection.close()
        return response.status, json.loads(answer) if "json" in response.getheader("Content-Type") else answer

    def call(self, *arguments, **query):
        status, answer = self.request(*arguments, **query)
        assert status == 200, answer
        return answer

    def build(self, **query):
        status = self.call("POST", "build", **query)
        while status["state"] == "running":
            time.sleep(0.2)
            status = self.call("GET", "build", **query)
        return status


@pytest.fixture
def serve():
    """For a test that needs a server of its own."""
    with ExitStack() as stack:
        yield lambda path: stack.enter_context(Server(path))


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    """A server of a folder of projects."""
    with Server(tmp_path_factory.mktemp("projects")) as server:
        yield server


@pytest.fixture
def folder(workspace):
    """An empty project."""
    return Path(tempfile.mkdtemp(prefix="project-", dir=workspace.path))


@pytest.fixture
def server(workspace, folder):
    workspace.project = folder.name
    return workspace


@pytest.fixture(scope="module")
def window(workspace):
    """The tests of a file share a page, since to load the editor is the most costly thing that they do."""
    faults = []

    def note_if_foreign(request):
        if not request.url.removeprefix("blob:").startswith((f"http://{workspace.host}/", "data:")):
            faults.append(request.url)

    expect.set_options(timeout=1000 * PATIENCE)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-gpu"])
        page = browser.new_page(reduced_motion="reduce")
        page.set_default_timeout(1000 * PATIENCE)
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", note_if_foreign)
        page.goto(workspace.address)
        expect(page.locator("#welcome")).to_be_visible()
        yield page, faults
        browser.close()


@pytest.fixture
def page(window):
    page, faults = window
    faults.clear()
    page.set_viewport_size({"width": 1000, "height": 600})
    yield page
    assert faults == []


@pytest.fixture
def opened(folder, page):
    """Takes a template's name, or the texts of files by their names."""

    def open_project(project):
        if isinstance(project, str):
            create_project(folder, project)
        else:
            for name, text in project.items():
                (folder / name).write_text(text)
        with page.expect_response(lambda response: "/api/build" in response.url and folder.name in response.url):
            page.evaluate(CHOOSE_PROJECT, folder.name)
        expect(page.locator("#source .view-line").first).to_be_visible()
        page.get_by_role("tab", name="Try").click()

    return open_project
