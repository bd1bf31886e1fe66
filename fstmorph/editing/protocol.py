"""The services in the terms of the Language Server Protocol, whose JSON the workbench's page speaks too."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from fstmorph.editing import navigation, renaming
from fstmorph.editing.checking import Check, Problem, Problems
from fstmorph.editing.compiling import Worker
from fstmorph.editing.completion import completions
from fstmorph.editing.document import Document
from fstmorph.editing.files import Files, Memory, Unsaved
from fstmorph.editing.grammar import Grammar, Mention
from fstmorph.editing.hovering import hover
from fstmorph.editing.positions import Encoding, Position
from fstmorph.editing.project import Project, project_of
from fstmorph.editing.tokens import Kind, Token
from fstmorph.errors import FstmorphError
from fstmorph.source import Source

Json = dict[str, Any]


class _Look(NamedTuple):
    """The protocol has no words for a linguist's things, so each borrows a programmer's."""

    token_type: str
    #: The protocol's numbers for a SymbolKind and a CompletionItemKind.
    in_outline: int = 13
    in_completion: int = 6


_LOOKS = {
    Kind.COMMENT: _Look("comment"),
    Kind.KEYWORD: _Look("keyword", 2, 14),
    Kind.OPERATOR: _Look("operator"),
    Kind.STRING: _Look("string"),
    Kind.FILE: _Look("string"),
    Kind.NUMBER: _Look("number"),
    Kind.LEXICON: _Look("class", 5, 7),
    Kind.PATTERN: _Look("class", 5, 7),
    Kind.DEFINITION: _Look("variable"),
    Kind.FUNCTION: _Look("function", 12, 3),
    Kind.RULE: _Look("function", 12, 3),
    Kind.SET: _Look("enum", 10, 13),
    Kind.LIST: _Look("enum", 10, 13),
    Kind.SYMBOL: _Look("enumMember", 22, 20),
    Kind.TAG: _Look("property", 7, 10),
    Kind.VARIABLE: _Look("parameter"),
    Kind.MEMORY: _Look("variable"),
    Kind.TAPE: _Look("namespace", 3, 9),
    Kind.UNIT: _Look("struct", 23, 22),
    Kind.TYPE: _Look("type", 23, 22),
    Kind.CATEGORY: _Look("type", 23, 22),
    Kind.FEATURE: _Look("property", 7, 10),
    Kind.COMPONENT: _Look("property", 7, 10),
}
TOKEN_TYPES = list(dict.fromkeys(look.token_type for look in _LOOKS.values()))
TOKEN_MODIFIERS = ["declaration"]
_SEVERITIES = {"error": 1, "warning": 2, "information": 3}


class Editor(NamedTuple):
    """What a request is answered from: the editor's state when it asked."""

    unsaved: Mapping[Path, Unsaved]
    uri_of: Callable[[Path], str]
    encoding: Encoding
    roots: Sequence[Path] = ()
    confined_to: Path | None = None


class _Latest:
    """Of the requests that share a worker, only the latest is wanted."""

    def __init__(self) -> None:
        self.worker = Worker()
        self._numbers = count(1)
        self._latest = 0

    def begin(self) -> Callable[[], bool]:
        self._latest = number = next(self._numbers)
        return lambda: self._latest == number


class Services:
    """Lives as long as the editor, and may be used from several threads."""

    def __init__(self) -> None:
        self.memory = Memory()
        self.checks, self.hovers = _Latest(), _Latest()

    def about(self, path: Path, editor: Editor) -> "Answers | None":
        """None for a file that is in no notation of ours."""
        files = Files(self.memory, editor.unsaved, editor.confined_to)
        project = project_of(path, files, editor.roots)
        grammars = project.grammars_of(path)
        if not grammars:
            return None
        likeliest = grammars[0]
        return Answers(self, editor, project, likeliest, likeliest.documents[path])

    def close(self) -> None:
        self.checks.worker.close()
        self.hovers.worker.close()


class Answers:
    """About one file. The methods of REQUESTS take the parameters of a request, and give its result."""

    def __init__(
        self, services: Services, editor: Editor, project: Project, grammar: Grammar, document: Document
    ) -> None:
        self._services, self._editor, self._project = services, editor, project
        self.grammar, self._document = grammar, document

    def _offset(self, position: Json) -> int:
        return self._editor.encoding.offset(self._document.source, Position(position["line"], position["character"]))

    def _range(self, source: Source, start: int, end: int) -> Json:
        position = self._editor.encoding.position
        return {"start": position(source, start)._asdict(), "end": position(source, end)._asdict()}

    def _range_of(self, mention: Mention) -> Json:
        return self._range(mention.document.source, mention.token.start, mention.token.end)

    def _location(self, mention: Mention) -> Json:
        return {"uri": self._editor.uri_of(mention.document.path), "range": self._range_of(mention)}

    def _mention(self, parameters: Json) -> Mention | None:
        return self.grammar.mention_at(self._document, self._offset(parameters["position"]))

    def definition(self, parameters: Json) -> list[Json]:
        mention = self._mention(parameters)
        if mention is None:
            return []
        if mention.token.kind is Kind.FILE:
            path = self.grammar.file_named(mention)
            return [{"uri": self._editor.uri_of(path), "range": self._range(Source(""), 0, 0)}] if path else []
        # A file that several grammars share may have a name from any of them.
        found = (grammar.definitions_of(mention) for grammar in self._project.grammars_of(self._document.path))
        return [self._location(each) for each in next(filter(None, found), [])]

    def references(self, parameters: Json) -> list[Json]:
        mention = self._mention(parameters)
        meaning = self.grammar.meaning(mention) if mention else None
        found = navigation.references(self._project, self._document.path, meaning) if meaning else []
        with_definitions = parameters.get("context", {}).get("includeDeclaration", True)
        return [self._location(each) for each in found if with_definitions or not each.token.defines]

    def _to_rename(self, parameters: Json) -> Mention:
        mention = self._mention(parameters)
        if mention is None:
            raise FstmorphError(renaming.NO_NAME)
        return mention

    def prepare_rename(self, parameters: Json) -> Json:
        mention = self._to_rename(parameters)
        meaning = renaming.renamable(self.grammar, mention)
        return {"range": self._range_of(mention), "placeholder": meaning.name}

    def rename(self, parameters: Json) -> Json:
        changes: dict[str, list[Json]] = {}
        edits = renaming.rename(self._project, self.grammar, self._to_rename(parameters), parameters["newName"])
        for mention, text in edits:
            uri = self._editor.uri_of(mention.document.path)
            changes.setdefault(uri, []).append({"range": self._range_of(mention), "newText": text})
        return {"changes": changes}

    def completion(self, parameters: Json) -> Json:
        offset, source = self._offset(parameters["position"]), self._document.source
        items = [
            {
                "label": each.label,
                "kind": _LOOKS[each.kind].in_completion,
                "detail": each.kind.value,
                "filterText": each.spelling,
                "textEdit": {"range": self._range(source, each.start, offset), "newText": each.text},
            }
            for each in completions(self.grammar, self._document, offset)
        ]
        return {"isIncomplete": True, "items": items}

    def outline(self, _: Json) -> list[Json]:
        source = self._document.source
        return [
            {
                "name": token.name,
                "detail": token.kind.value,
                "kind": _LOOKS[token.kind].in_outline,
                "range": self._range(source, start, end),
                "selectionRange": self._range(source, token.start, token.end),
            }
            for token, start, end in navigation.outline(self._document)
        ]

    def hover(self, parameters: Json) -> Json | None:
        mention, hovers = self._mention(parameters), self._services.hovers
        if mention is None:
            return None
        text = hover(self.grammar, mention, self._project.files, hovers.worker, hovers.begin())
        if text is None:
            return None
        return {"contents": {"kind": "markdown", "value": text}, "range": self._range_of(mention)}

    def colours(self, parameters: Json) -> Json:
        """Five numbers for each token. Its line and its column count from those of the token before it."""
        start, end = 0, len(self._document.text)
        if stretch := parameters.get("range"):
            start, end = self._offset(stretch["start"]), self._offset(stretch["end"])
        data: list[int] = []
        text, length = self._document.text, self._editor.encoding.length
        previous = 0
        for token in _by_line(navigation.coloured(self.grammar, self._document, start, end), text):
            lines = text.count("\n", previous, token.start)
            counted_from = text.rfind("\n", previous, token.start) + 1 if lines else previous
            token_type = TOKEN_TYPES.index(_LOOKS[token.kind].token_type)
            columns = length(text[counted_from : token.start])
            data += [lines, columns, length(text[token.start : token.end]), token_type, int(token.defines)]
            previous = token.start
        return {"data": data}

    def check(self, tell: Callable[[dict[str, list[Json]]], None], is_wanted: Callable[[], bool]) -> None:
        """`tell` is given the diagnostics of each file by its URI, perhaps several times."""

        def tell_problems(problems: Problems) -> None:
            tell({self._editor.uri_of(path): list(map(self._diagnostic, found)) for path, found in problems.items()})

        check = Check(self.grammar, self._document, self._project.files, tell_problems)
        check.run(self._services.checks.worker, is_wanted)

    def _diagnostic(self, problem: Problem) -> Json:
        fields = {"severity": _SEVERITIES[problem.severity], "message": problem.message, "source": "fstmorph"}
        fields["range"] = self._range(*problem.span)
        if problem.kind:
            fields["code"] = problem.kind
        return fields


def _by_line(tokens: Iterator[Token], text: str) -> Iterator[Token]:
    """Not every editor can take a token of several lines."""
    for token in tokens:
        start = token.start
        for line in text[token.start : token.end].split("\n"):
            if line:
                yield token._replace(start=start, end=start + len(line))
            start += len(line) + 1


REQUESTS: dict[str, Callable[[Answers, Json], object]] = {
    "textDocument/definition": Answers.definition,
    "textDocument/references": Answers.references,
    "textDocument/prepareRename": Answers.prepare_rename,
    "textDocument/rename": Answers.rename,
    "textDocument/completion": Answers.completion,
    "textDocument/documentSymbol": Answers.outline,
    "textDocument/hover": Answers.hover,
    "textDocument/semanticTokens/full": Answers.colours,
    "textDocument/semanticTokens/range": Answers.colours,
}
#: What a symbol may begin with, at which an editor should offer to complete it.
TRIGGERS = ["+", "@", "<", "%", '"', "{", "["]
