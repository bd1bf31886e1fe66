"""Gives a name anew in every file that has it, and refuses if the grammar would then read differently."""

from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from fstmorph.editing.files import Files, Memory, Unsaved
from fstmorph.editing.grammar import Grammar, Meaning, Mention
from fstmorph.editing.navigation import references
from fstmorph.editing.notations import LEXC
from fstmorph.editing.project import Project
from fstmorph.editing.tokens import Kind, canonical
from fstmorph.errors import FstmorphError
from fstmorph.frontends.lexc.syntax import ROOT
from fstmorph.frontends.regex.lexer import unescape

NO_NAME = "there is no name here to rename"
_IN_EXPRESSIONS = {
    Kind.NAME, Kind.LATE_NAME, Kind.DEFINITION, Kind.FUNCTION, Kind.SET, Kind.LIST, Kind.SYMBOL, Kind.VARIABLE,
    Kind.LETTERS, Kind.TYPE,
}  # fmt: skip


class Edit(NamedTuple):
    mention: Mention
    text: str


def renamable(grammar: Grammar, mention: Mention) -> Meaning:
    meaning = grammar.meaning(mention)
    if meaning is None:
        raise FstmorphError(NO_NAME)
    if meaning == Meaning(Kind.LEXICON, ROOT) and mention.document.notation is LEXC:
        raise FstmorphError(f"words start at the lexicon that is called {ROOT}, so it keeps its name")
    if any(each.token.kind is Kind.LIST for each in grammar.definitions.get(meaning, [])):
        raise FstmorphError(f"the list {meaning.name} may stand among the letters of any string, so it keeps its name")
    return meaning


def rename(project: Project, grammar: Grammar, mention: Mention, typed: str) -> list[Edit]:
    """The new name may be `typed` bare, or with the quotes and escapes that it needs in that place."""
    old = renamable(grammar, mention)
    new = old._replace(name=_bare(typed, mention))
    if new == old:
        return []
    path = mention.document.path
    mentions = references(project, path, old)
    paths = list(dict.fromkeys(each.document.path for each in mentions))
    grammars = {tuple(each.sources): each for file in paths for each in project.grammars_of(file)}
    for each in grammars.values():
        _refuse_taken(each, new)
        _refuse_imported(each, old, paths)
        _refuse_embedded(each, old)
    edits = [Edit(each, each.token.spell(new.name)) for each in mentions]
    if len(references(_after(edits, project), path, new)) != len(edits):
        raise FstmorphError(f"with {new.name} for {old.name} the grammar would be read differently")
    return edits


def _bare(typed: str, mention: Mention) -> str:
    name = typed.strip()
    if len(name) > 2 and name[0] == name[-1] == '"':
        name = name[1:-1]
    elif mention.token.spell is not str and mention.token.kind is not Kind.RULE:
        name = unescape(name)
    has_space = any(map(str.isspace, name)) and mention.token.kind is not Kind.RULE
    if not name or has_space or "\n" in name:
        raise FstmorphError("a name cannot be empty, or have a space in it")
    return canonical(name)


def _refuse_taken(grammar: Grammar, new: Meaning) -> None:
    """A name hides the symbol that is spelt as it is, and a local name hides one of the file or the grammar."""
    for document in grammar.documents.values():
        if new.path not in (None, document.path):
            continue
        for token in document.tokens_holding(new.name):
            if token.name == new.name and _could_be_taken_for(token.kind, token.owner, new):
                place = f"{document.path.name}:{document.source.line_at(token.start)}"
                raise FstmorphError(f"{new.name} is in use already, at {place}")


def _could_be_taken_for(kind: Kind, owner: str, new: Meaning) -> bool:
    if kind is new.space and kind in (Kind.VARIABLE, Kind.FEATURE, Kind.COMPONENT):
        return owner == new.owner
    if new.space in _IN_EXPRESSIONS:
        return kind in _IN_EXPRESSIONS
    return kind is new.space or (kind, new.space) == (Kind.PATTERN, Kind.LEXICON)


def _refuse_imported(grammar: Grammar, old: Meaning, paths: Sequence[Path]) -> None:
    for path in paths:
        if path in grammar.imports:
            dictionaries = ", ".join(grammar.imports[path])
            raise FstmorphError(f"{old.name} is in {path.name} too, which is made from {dictionaries}")
    unmade = [path for path in grammar.imports if grammar.lacks(path)]
    if unmade and old.space in (Kind.LEXICON, Kind.SYMBOL):
        raise FstmorphError(f"{unmade[0].name} is not made yet, and may have {old.name} too; build the grammar first")


def _refuse_embedded(grammar: Grammar, old: Meaning) -> None:
    has_embedded_expressions = any("compile-replace" in each.text for each in grammar.documents.values())
    if old.space is not Kind.DEFINITION or old.owner or not has_embedded_expressions:
        return
    for document in (each for each in grammar.documents.values() if each.notation is LEXC):
        for token in document.tokens_holding(old.name):
            written = document.text[token.start : token.end]
            if token.kind is Kind.FORM and old.name in written:
                place = f"{document.path.name}:{document.source.line_at(token.start)}"
                raise FstmorphError(f"compile-replace may find {old.name} in the form at {place}")


def edited_texts(edits: Sequence[Edit]) -> dict[Path, Unsaved]:
    """The edits of each file are together, and in their order."""
    texts = {}
    for document, its_edits in groupby(edits, lambda edit: edit.mention.document):
        parts, at = [], 0
        for edit in its_edits:
            token = edit.mention.token
            parts += [document.text[at : token.start], edit.text]
            at = token.end
        texts[document.path] = Unsaved("".join(parts) + document.text[at:], document.ending)
    return texts


def _after(edits: Sequence[Edit], project: Project) -> Project:
    files = project.files
    return project.with_files(Files(Memory(), {**files.unsaved, **edited_texts(edits)}, files.confined_to))
