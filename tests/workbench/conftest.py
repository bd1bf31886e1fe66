import json
import subprocess
import sys
import time
from http.client import HTTPConnection
from urllib.parse import urlencode, urlsplit

import pytest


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
