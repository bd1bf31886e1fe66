"""Where a name is defined and used, what a file holds, and how each part of it is coloured."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from fstmorph.editing.document import Document
from fstmorph.editing.grammar import Grammar, Meaning, Mention
from fstmorph.editing.project import Project
from fstmorph.editing.tokens import THE_FILE, Kind, Token

_NOT_IN_OUTLINE = {Kind.SYMBOL, Kind.VARIABLE, Kind.COMPONENT, Kind.CATEGORY}


class Heading(NamedTuple):
    """A definition, and the stretch of text that belongs to it."""

    token: Token
    start: int
    end: int


def references(project: Project, path: Path, meaning: Meaning) -> list[Mention]:
    """Grammars that share a file share its names, so the search spreads to each grammar of each file that has one."""
    found: dict[tuple[Path, int], Mention] = {}
    searched: set[tuple[Path, ...]] = set()
    reached = [path]
    for file in reached:
        for grammar in project.grammars_of(file):
            if tuple(grammar.sources) in searched:
                continue
            searched.add(tuple(grammar.sources))
            for mention in grammar.mentions(meaning):
                found[mention.document.path, mention.token.start] = mention
                if mention.document.path not in reached:
                    reached.append(mention.document.path)
    return [found[place] for place in sorted(found)]


def outline(document: Document) -> list[Heading]:
    tokens = [token for token in document.definitions if _is_heading(token)]
    source = document.source
    line_starts = [source.line_span(source.line_at(token.start)).start for token in tokens]
    headings, previous_end = [], 0
    for token, line_start, next_start in zip(tokens, line_starts, [*line_starts[1:], len(source.text)], strict=False):
        start = line_start if line_start >= previous_end else token.start
        if token.extent:
            previous_end = token.start + token.extent
        else:
            previous_end = token.end + len(source.text[token.end : next_start].rstrip())
        headings.append(Heading(token, start, previous_end))
    return headings


def _is_heading(token: Token) -> bool:
    is_part_of_a_type = token.kind is Kind.FEATURE and token.owner != THE_FILE
    return token.kind not in _NOT_IN_OUTLINE and not is_part_of_a_type and bool(token.name.strip())


def coloured(grammar: Grammar, document: Document, start: int, end: int) -> Iterator[Token]:
    """The tokens of a stretch, each name with the kind of what it stands for. Plain letters are left out."""
    for mention in grammar.mentions_between(document, start, end):
        token = mention.token
        if token.kind in (Kind.NAME, Kind.LATE_NAME):
            if definitions := grammar.definitions_of(mention):
                yield token._replace(kind=definitions[0].token.kind)
        elif token.kind is Kind.SYMBOL:
            if len(token.name) > 1:
                yield token
        elif token.kind is not Kind.LETTERS:
            yield token
