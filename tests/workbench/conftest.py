import json
import shutil
import subprocess
import sys
import time
from http.client import HTTPConnection
from urllib.parse import urlencode, urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from fstmorph.building.templates import create_project


class Server:
    """A real `fstmorph serve`, on a port of its own."""

    def __init__(self, path):
        command = [sys.executable, "-m", "fstmorph", "serve", str(path), "--port", "0", "--no-browser"]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
        self.address = self.process.stdout.readline().strip()
        self.host, self.token = urlsplit(self.address).netloc, self.address.partition("token=")[2]

    def request(self, method, route, body=None, headers=None, **query):
        connection = HTTPConnection(self.host, timeout=120)
        headers = {"Authorization": f"Bearer {self.token}"} | (headers or {})
        data = json.dumps(body) if isinstance(body, dict) else body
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
            time.sleep(0.05)
            status = self.call("GET", "build", **query)
        return status

    def stop(self):
        self.process.terminate()
        return self.process.communicate(timeout=30)[1]


@pytest.fixture
def serve():
    servers = []

    def start(path):
        servers.append(Server(path))
        return servers[-1]

    yield start
    assert [server.stop() for server in servers] == [""] * len(servers)


@pytest.fixture
def folder(tmp_path):
    (path := tmp_path / "served").mkdir()
    return path


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=90_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def page(browser, serve):
    """It asks for `serve` in order to close before the servers do."""
    faults = []

    def note_if_foreign(request):
        if not request.url.removeprefix("blob:").startswith(("http://127.0.0.1:", "data:")):
            faults.append(request.url)

    with browser.new_context() as context:
        page = context.new_page()
        page.set_default_timeout(90_000)
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", note_if_foreign)
        yield page
    assert faults == []


@pytest.fixture
def opened(serve, folder, page):
    """Takes a template's name, or the texts of files by their names."""

    def open_project(project):
        if isinstance(project, str):
            create_project(folder, project)
        else:
            for name, text in project.items():
                (folder / name).write_text(text)
        page.goto(serve(folder).address)
        expect(page.locator("#source .view-line").first).to_be_visible()

    return open_project
