"""Text in a LEXICON that is part of no entry: rulers, `#` comments, remarks and unfinished entries.

foma passes over it in silence, so public lexicons are full of it. We skip it with a warning, unless
it is a whole entry that lacks only its `;` and runs on into the next. That takes the names of all the
lexicons to tell, so the text is kept and judged at the end.
"""

import re
from collections.abc import Container
from typing import NamedTuple

from fstmorph.frontends.context import Context
from fstmorph.source import Faults, GrammarError, Span

_NO_FORM = re.compile(r"(?:#|\(\w|//).*|[-=*_~+.]{3,}")
_SPACED_COLON = re.compile(r"\s*(?<!%):\s*")
_GLOSS = re.compile(r'\s*"[^"]*"$')


class _Line(NamedTuple):
    text: Span
    #: The first word of the entry that comes next, if one does before the LEXICON ends.
    next_entry: Span | None


def _by_line(words: list[Span]) -> list[list[Span]]:
    lines: dict[int, list[Span]] = {}
    for word in words:
        lines.setdefault(word.line, []).append(word)
    return list(lines.values())


def is_remark(word: Span) -> bool:
    """Whether a word that ends its line is plainly not the form of a continuation on the next."""
    return bool(_NO_FORM.fullmatch(word.text))


def missing_semicolon(last: Span, found: Span) -> GrammarError:
    return last.source.span(last.end).error(f"expected ';' to end the entry, found '{found.text}'")


class Strays:
    def __init__(self) -> None:
        self._lines: list[_Line] = []
        self._before_forms: list[tuple[Span, Span, Span]] = []
        #: The entries that have no form of their own, and stray text before them.
        self.bare_entries: set[Span] = set()
        #: The forms whose continuation is on a later line.
        self.lone_forms: list[Span] = []

    def add_lines(self, words: list[Span], next_entry: Span | None) -> None:
        self._lines += [_Line(line[0].through(line[-1]), next_entry) for line in _by_line(words)]

    def add_before_form(self, stray: Span, form: Span, continuation: Span) -> None:
        """Words on the entry's own line. foma keeps only the last word of a form, and public grammars rely on it."""
        self._before_forms.append((stray, form, continuation))

    def judge(self, names: Container[str], context: Context, faults: Faults) -> None:
        for line in self._lines:
            if line.next_entry and _is_whole_entry(line.text, names):
                faults.add(missing_semicolon(line.text, line.next_entry))
            else:
                message = "no ';' ends this text, so it is no entry and is skipped"
                if line.next_entry in self.bare_entries:
                    message += "; foma makes the last stray word the form of the next entry"
                context.warn(message, line.text, "stray-text")
        for form in self.lone_forms:
            if form.text in names:
                message = f"{form.text} is read as the form of an entry that ends below; is a ';' missing after it?"
                context.warn(message, form, "missing-semicolon")
        for stray, form, continuation in self._before_forms:
            if stray.text.startswith("#"):
                message = "'#' starts no comment in lexc, so the entry at the end of this line counts; '!' starts one"
                context.warn(message, stray, "stray-text")
            elif form.text in names:
                faults.add(missing_semicolon(form, continuation))
            else:
                message = f"a space comes after '{stray.text}', so it is left out; a space in a form is written '% '"
                context.warn(message, stray, "space-in-form")


def _is_whole_entry(line: Span, names: Container[str]) -> bool:
    text = _GLOSS.sub("", line.text)
    if text.startswith("#") and (text != "#" or _is_among_comments(line)):
        return False
    words = re.findall(r"(?:%.|\S)+", text)
    if not words or words[-1] not in names:
        return False
    form = _SPACED_COLON.sub(":", " ".join(words[:-1]))
    return not re.search(r"(?<!%) ", form)


def _is_among_comments(line: Span) -> bool:
    """A lone `#` may be the end of a word, or an empty line of a comment."""
    source = line.source
    if not source.line_span(line.line).text.lstrip().startswith("#"):
        return True
    neighbours = (source.line_span(line.line + step) for step in (-1, 1))
    return any(other.line != line.line and re.match(r"\s*#[^;]*$", other.text) for other in neighbours)
