import pytest

from fstmorph.editing.files import Unsaved
from fstmorph.editing.positions import Encoding
from fstmorph.editing.protocol import REQUESTS, TOKEN_TYPES, Editor, Services

CURSOR = "‸"


class Desk:
    """Files in a folder, of which one has the cursor and is open. It counts columns in characters."""

    def __init__(self, services, folder):
        self.services, self.folder = services, folder
        self.unsaved, self.name, self.position = {}, None, None

    def lay(self, files):
        for name, text in files.items():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            if CURSOR in text:
                lines = text.partition(CURSOR)[0].split("\n")
                self.name, self.position = name, {"line": len(lines) - 1, "character": len(lines[-1])}
                self.unsaved[self.folder / name] = Unsaved(text.replace(CURSOR, ""))
                text = "not saved yet"
            (self.folder / name).write_text(text)
        return self

    def text(self, name):
        path = self.folder / name
        return self.unsaved[path].text if path in self.unsaved else path.read_text()

    def answers(self):
        def uri_of(path):
            return path.relative_to(self.folder).as_posix()

        editor = Editor(self.unsaved, uri_of, Encoding("utf-32"), [self.folder])
        return self.services.about(self.folder / self.name, editor)

    def ask(self, request, **more):
        return REQUESTS[f"textDocument/{request}"](self.answers(), {"position": self.position, **more})

    def place(self, name, stretch):
        start, end = stretch["start"], stretch["end"]
        marked = self.text(name).split("\n")[start["line"]][start["character"] : end["character"]]
        return f"{name}:{start['line'] + 1} {marked}"

    def places(self, request, **more):
        return [self.place(each["uri"], each["range"]) for each in self.ask(request, **more)]

    def edited(self, name, edits):
        lines = self.text(name).split("\n")
        for edit in reversed(edits):
            start, end = edit["range"]["start"], edit["range"]["end"]
            line = lines[start["line"]]
            lines[start["line"]] = line[: start["character"]] + edit["newText"] + line[end["character"] :]
        return "\n".join(lines)

    def renamed(self, new):
        return {name: self.edited(name, edits) for name, edits in self.ask("rename", newName=new)["changes"].items()}

    def completed(self):
        """For each label, the cursor's line as it would then be."""
        items = self.ask("completion")["items"]
        line = self.position["line"]
        return {item["label"]: self.edited(self.name, [item["textEdit"]]).split("\n")[line] for item in items}

    def colours(self):
        data, lines = self.ask("semanticTokens/full")["data"], self.text(self.name).split("\n")
        found, line, column = [], 0, 0
        for down, along, length, kind, _ in zip(*[iter(data)] * 5, strict=True):
            line, column = line + down, along if down else column + along
            found.append((lines[line][column : column + length], TOKEN_TYPES[kind]))
        return found

    def checks(self):
        """Each answer of one check."""
        told = []
        self.answers().check(told.append, lambda: True)
        return [
            [(self.place(name, each["range"]), each["message"]) for name, found in answer.items() for each in found]
            for answer in told
        ]

    def problems(self):
        return self.checks()[-1]


@pytest.fixture(scope="session")
def services():
    yield (services := Services())
    services.close()


@pytest.fixture
def desk(services, tmp_path):
    return Desk(services, tmp_path.resolve()).lay
