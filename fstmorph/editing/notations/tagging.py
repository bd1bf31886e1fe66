"""Scans tagging rules. Their sets and memories are seen by all the tagging files, and their tags are the grammar's."""

import re

from fstmorph.editing.notations.words import Word, words_of
from fstmorph.editing.tokens import Kind, Scanned, Token
from fstmorph.tagging.rules import CLASSES, EDGE, PROPERTIES

_STATEMENTS = ("set", "guess", "remember", "prefer", "avoid", "beam", "runs", "abbreviations")
_LINKS = ("since", "alike", "unlike", "lemma", "form", "join", "drop", "begin", "end", "as", "same")
KEYWORDS = (*_STATEMENTS, *_LINKS, *PROPERTIES, EDGE, *sorted(CLASSES))

_WORDS = re.compile(
    r"""(?P<comment>\#.*)
      | (?P<quoted>"(?:[^"\\\n]|\\.)*")
      | (?P<operator>[\[\]|!]|(?:->|=)(?!\S))
      | (?P<number>(?:::)?-?[0-9.]+(?![^\s|]))
      | (?P<word>(?:(?<=\w)\[[a-z0-9]+\]|[^\s\[\]|])+)""",
    re.VERBOSE,
)
_PLAIN_KINDS = {"comment": Kind.COMMENT, "quoted": Kind.STRING, "operator": Kind.OPERATOR, "number": Kind.NUMBER}
_DEFINING = {"set": Kind.SET, "remember": Kind.MEMORY}


def scan(text: str, state: str) -> Scanned:
    tokens = []
    is_after_since = False
    for word in words_of(text, _WORDS):
        if word.group in _PLAIN_KINDS:
            tokens.append(word.token(_PLAIN_KINDS[word.group]))
            continue
        is_after_since = word.before == "since" or (is_after_since and word.before == "|")
        tokens.append(word.named(Kind.MEMORY, "") if is_after_since else _token(word))
    return Scanned([token for token in tokens if token.start < token.end], state)


def _token(word: Word) -> Token:
    if word.before in _DEFINING:
        return word.named(_DEFINING[word.before], "", defines=True)
    if word.text.startswith("@"):
        return word.inner("@").named(Kind.SET, "")
    # The analysis of a guess has several of the grammar's symbols, and +Key=value may be one symbol or more.
    if "*" in word.text or (word.text.startswith("+") and "=" in word.text):
        return word.token(Kind.FORM)
    if word.text.startswith("+"):
        return word.named(Kind.SYMBOL, "")
    return word.token(Kind.KEYWORD if word.text in KEYWORDS else Kind.LETTERS)
