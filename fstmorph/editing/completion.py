"""What could be typed at the cursor. The editor narrows the list as the typing goes on."""

import re
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from fstmorph.editing.document import Document
from fstmorph.editing.grammar import Grammar
from fstmorph.editing.notations import LEXC, LEXD, SCRIPT, TAGGING, TWOLC, Notation
from fstmorph.editing.tokens import THE_FILE, Kind, Token

_LONGEST_NAME = 200
_COMMAND_SO_FAR = re.compile(r"[ \t]*(?P<words>[a-z -]*)")
_IN_ANGLE_BRACKETS = re.compile(r"\s*<[^>]*")
_OF_EXPRESSIONS = {Kind.DEFINITION, Kind.FUNCTION, Kind.LIST}


class Completion(NamedTuple):
    """`text` takes the place of what stands from `start` to the cursor."""

    label: str
    kind: Kind
    text: str
    start: int
    #: The way of writing it that the typing is to be matched with.
    spelling: str


def completions(grammar: Grammar, document: Document, offset: int) -> list[Completion]:
    if any(token.kind is Kind.COMMENT and token.start < offset for token in document.tokens(offset, offset)):
        return []
    line_start = document.text.rfind("\n", 0, offset) + 1
    before = document.text[max(line_start, offset - _LONGEST_NAME) : offset]
    found = [*_names(grammar, document, before, offset), *_symbols(grammar, document, before, offset)]
    found += _keywords(document, before, offset)
    return list({(each.text, each.kind): each for each in found}.values())


def _notation_at(document: Document, before: str) -> Notation:
    """A lexicon's entry may be a regular expression."""
    is_in_expression = document.notation is LEXC and _IN_ANGLE_BRACKETS.fullmatch(before)
    return SCRIPT if is_in_expression else document.notation


def _typed(document: Document, before: str) -> str:
    found = _notation_at(document, before).typed.search(before)
    return found[0] if found else ""


def _names(grammar: Grammar, document: Document, before: str, offset: int) -> Iterator[Completion]:
    start = offset - len(_typed(document, before))
    for meaning, mentions in grammar.definitions.items():
        token = mentions[0].token
        is_being_typed = all(each.document is document and each.token.end == offset for each in mentions)
        if meaning.path in (None, document.path) and not is_being_typed and _fits(token, document, before, offset):
            text = document.notation.spell_name(token.name)
            yield Completion(token.name, token.kind, text, start, text)
    if document.notation is LEXD and before.count("[") > before.count("]"):
        tags = {token.name for token in document.tokens() if token.kind is Kind.TAG and token.end != offset}
        yield from (Completion(tag, Kind.TAG, tag, start, tag) for tag in sorted(tags))


def _fits(definition: Token, document: Document, before: str, offset: int) -> bool:
    if definition.kind in (Kind.SYMBOL, Kind.RULE, Kind.KEYWORD):
        return False
    if document.notation is TAGGING:
        is_after_at = before.removesuffix(_typed(document, before)).endswith("@")
        is_tagging_set = definition.kind is Kind.SET and not definition.owner
        return is_tagging_set if is_after_at else definition.kind is Kind.MEMORY and "since" in before
    if definition.kind is Kind.VARIABLE:
        owners = (token.owner for token in document.tokens(offset - len(before), offset))
        return definition.owner in owners or definition.owner == _last_rule(document, offset)
    if definition.owner:
        return definition.owner == THE_FILE or definition.owner in re.findall(r"\w+", before)
    if _notation_at(document, before) is LEXC:
        return definition.kind in (_OF_EXPRESSIONS if "=" in before else {Kind.LEXICON})
    if document.notation is LEXD:
        return definition.kind in (Kind.LEXICON, Kind.PATTERN)
    return definition.kind in _OF_EXPRESSIONS and document.notation is not TWOLC


def _last_rule(document: Document, offset: int) -> str | None:
    owners = [token.owner for token in document.definitions if token.kind is Kind.RULE and token.start < offset]
    return owners[-1] if owners else None


def _symbols(grammar: Grammar, document: Document, before: str, offset: int) -> Iterator[Completion]:
    """A symbol may begin anywhere in a form. It is offered once its start is typed, with or without its escape."""
    names = [meaning.name for meaning in grammar.definitions if meaning.space is Kind.SYMBOL]
    if document.notation is LEXD:
        used = (token for token in document.tokens() if token.kind is Kind.SYMBOL)
        names += sorted({token.name for token in used if not token.start < offset <= token.end})
    if document.notation is TAGGING:
        names = [name for name in names if name.startswith("+")]
    spell = _notation_at(document, before).spell_symbol
    for name in names:
        text = spell(name)
        if not before.strip() or before[-1] in " \t":
            yield Completion(name, Kind.SYMBOL, text, offset, name)
            continue
        spelling = max((text, name, f"%{name}"), key=partial(_overlap, before))
        if typed := _overlap(before, spelling):
            is_between_quotes = before[-typed] == '"' and document.text.startswith('"', offset)
            inserted = text.removesuffix('"') if is_between_quotes else text
            yield Completion(name, Kind.SYMBOL, inserted, offset - typed, spelling)


def _overlap(before: str, text: str) -> int:
    """The length of the longest start of `text` that `before` ends in."""
    return next((length for length in range(len(text), 0, -1) if before.endswith(text[:length])), 0)


def _keywords(document: Document, before: str, offset: int) -> list[Completion]:
    notation, typed = document.notation, _typed(document, before)
    if notation.name == SCRIPT.name:
        command = _COMMAND_SO_FAR.fullmatch(before)
        if command is None:
            return []
        typed = command["words"]
    elif notation in (LEXC, LEXD) and before.strip() != typed:
        return []
    fitting = (keyword for keyword in notation.keywords if keyword.startswith(typed))
    return [Completion(keyword, Kind.KEYWORD, keyword, offset - len(typed), keyword) for keyword in fitting]
