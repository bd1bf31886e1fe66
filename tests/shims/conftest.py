import io
import subprocess
import sys

import pytest

from fstmorph.shims.main import run


class Tools:
    """Runs a real tool, or its stand-in within this process, in the test's folder."""

    def __init__(self, folder, monkeypatch):
        self.folder, self._monkeypatch = folder, monkeypatch
        self.messages = ""

    def real(self, *command, stdin=b"", status=0):
        done = subprocess.run(list(map(str, command)), input=_bytes(stdin), capture_output=True, timeout=60)
        assert done.returncode == status, (command, done.stderr.decode())
        return done.stdout

    def ours(self, name, *arguments, stdin=b"", status=0):
        streams = {
            stream: io.TextIOWrapper(io.BytesIO(data), encoding="utf-8", write_through=True)
            for stream, data in (("stdin", _bytes(stdin)), ("stdout", b""), ("stderr", b""))
        }
        with self._monkeypatch.context() as patch:
            for stream, file in streams.items():
                patch.setattr(sys, stream, file)
            found = run(name, list(map(str, arguments)))
        self.messages = streams["stderr"].buffer.getvalue().decode()
        assert found == status, (name, arguments, self.messages)
        return streams["stdout"].buffer.getvalue()

    def both(self, *command, **options):
        return self.ours(*command, **options), self.real(*command, **options)

    def network(self, name, expression, *flags):
        """Compiled by the real tool."""
        self.real("hfst-regexp2fst", "-S", "-o", name, *flags, stdin=expression)
        return name

    def words(self, data, *flags):
        """Each network's strings at their lightest weights, as the real tools read them."""
        listing = self.real("hfst-fst2strings", "-S", "-w", "-X", "print-flags", *flags, stdin=data).decode()
        networks = [{}]
        for line in listing.splitlines():
            if line == "--":
                networks.append({})
                continue
            text, _, weight = line.rpartition("\t")
            text = " ".join(text.split())  # an arc with two epsilons leaves a space
            networks[-1][text] = min(round(float(weight), 3), networks[-1].get(text, float("inf")))
        return networks

    def agree(self, *command, stdin=b"", listing=()):
        """The two results have the same back end and the same words, which it gives."""
        ours, real = self.both(*command, stdin=stdin)
        assert _back_end(ours) == _back_end(real)
        expected = self.words(real, *listing)
        assert self.words(ours, *listing) == expected, (command, stdin)
        return expected


def _bytes(data):
    return data if isinstance(data, bytes) else data.encode()


def _back_end(data):
    fields = data[:200].split(b"\0")
    return fields[fields.index(b"type") + 1]


@pytest.fixture
def tools(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Tools(tmp_path, monkeypatch)
