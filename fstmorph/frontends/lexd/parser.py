"""Reads a lexd grammar: each line is a heading, or belongs to the heading above it."""

import re
from collections.abc import Sequence

from fstmorph.frontends.context import Context
from fstmorph.frontends.lexd.cursor import GAP, SPACES, Cursor
from fstmorph.frontends.lexd.patterns import NAME, NUMBER, LineReader
from fstmorph.frontends.lexd.segments import read_segment
from fstmorph.frontends.lexd.syntax import NO_TAGS, Grammar, Lexicon, Pattern
from fstmorph.frontends.lexd.tags import read_plain_tags
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.source import Faults, GrammarError, Source, Span

_CHUNK = rf"(?:[^{SPACES}#\\]++|\\.?)++"
#: The group is a line without its comment and the spaces around it.
_LINE = re.compile(rf"(?m)^(?:(?!\n)[{SPACES}])*+({_CHUNK}(?:(?:(?!\n)[{SPACES}])++{_CHUNK})*+)")
_KEYWORD = re.compile(rf"PATTERNS\Z|(?:PATTERN|LEXICON|ALIAS)(?=[{SPACES}])")


def parse(sources: Sequence[Source], context: Context, combine_marks: bool = True) -> Grammar:
    """Several sources are read as if they were one file."""
    parser = _Parser(sources[0], context)
    for source in sources:
        parser.read(Cursor(source, combine_marks))
    return parser.finish()


class _Parser:
    def __init__(self, first: Source, context: Context) -> None:
        self._context, self._faults = context, Faults()
        self._grammar = Grammar(Pattern(first.span(0)))
        #: What the lines in hand belong to.
        self._section: Lexicon | Pattern | None = None
        #: After a faulty heading, whose lines would only give more errors.
        self._is_skipping = False
        #: The name in a LEXICON heading that no entry has followed yet.
        self._awaiting_entry: Span | None = None
        self._default_tags = NO_TAGS

    def read(self, cursor: Cursor) -> None:
        for line in _LINE.finditer(cursor.text):
            cursor.at, cursor.end = line.span(1)
            try:
                self._line(cursor)
            except GrammarError as error:
                self._faults.add(error)

    def finish(self) -> Grammar:
        self._end_section()
        self._faults.raise_if_any()
        grammar = self._grammar
        grammar.patterns = {name: pattern for name, pattern in grammar.patterns.items() if pattern.lines}
        return grammar

    def _line(self, cursor: Cursor) -> None:
        if keyword := cursor.take(_KEYWORD):
            self._heading(keyword, cursor)
        elif isinstance(self._section, Lexicon):
            self._entry(self._section, cursor)
        elif self._section:
            self._section.lines.append(LineReader(cursor, self._context).read())
        elif not self._is_skipping:
            self._is_skipping = True
            cursor.at, start = cursor.end, cursor.at
            raise cursor.since(start).error("expected PATTERNS, PATTERN and a name, or LEXICON and a name, before this")

    def _end_section(self) -> None:
        if name := self._awaiting_entry:
            self._faults.add(name.error(f"LEXICON {name.text} has no entry; one that adds nothing is written ':'"))
        self._section = self._awaiting_entry = None

    def _heading(self, keyword: str, cursor: Cursor) -> None:
        self._end_section()
        self._is_skipping = True
        section: Lexicon | Pattern | None = None
        if keyword == "PATTERNS":
            section = self._grammar.root
            if not section.lines:
                section.span = cursor.since(cursor.at - len(keyword))
        elif keyword == "PATTERN":
            name = _name(cursor)
            _expect_end(cursor)
            section = self._grammar.patterns.setdefault(name.text, Pattern(name))
        elif keyword == "LEXICON":
            section = self._lexicon(cursor)
        else:
            self._alias(cursor)
        self._section, self._is_skipping = section, False

    def _lexicon(self, cursor: Cursor) -> Lexicon:
        name = _name(cursor)
        cursor.take(GAP)
        width = 1
        if cursor.skip("("):
            width = int(cursor.take(NUMBER) or 0)
            if not width or not cursor.skip(")"):
                raise cursor.error(f"expected the number of columns, as in LEXICON {name.text}(2)")
        cursor.take(GAP)
        self._default_tags = NO_TAGS
        if cursor.next == "[":
            self._default_tags = read_plain_tags(cursor)
            if cursor.skip(":"):
                if cursor.next != "[":
                    raise cursor.unexpected("tags after the colon")
                self._default_tags |= read_plain_tags(cursor)
        _expect_end(cursor)
        lexicon = self._grammar.lexicons.setdefault(name.text, Lexicon(name, width))
        if lexicon.width != width:
            raise name.error(f"{name.text} has {_columns(width)} here, and {lexicon.width} at {lexicon.span}")
        self._awaiting_entry = name
        return lexicon

    def _alias(self, cursor: Cursor) -> None:
        """The alias has the entries that there are so far."""
        lexicons = self._grammar.lexicons
        old, new = _name(cursor), _name(cursor)
        _expect_end(cursor)
        if old.text not in lexicons:
            raise old.error(f"there is no LEXICON {old.text} above this line{did_you_mean(old.text, lexicons)}")
        if new.text in lexicons and new.text != old.text:
            message = f"this alias takes the place of the lexicon at {lexicons[new.text].span}, whose entries are lost"
            self._context.warn(message, new, "replaced-lexicon")
        original = lexicons[old.text]
        lexicons[new.text] = Lexicon(new, original.width, list(original.entries), original=old.text)

    def _entry(self, lexicon: Lexicon, cursor: Cursor) -> None:
        self._awaiting_entry = None
        start = cursor.at
        segments = [read_segment(cursor, self._default_tags)]
        while cursor.at < cursor.end:
            if not cursor.take(GAP):
                raise cursor.error("this ']' closes nothing; write \\] for the character itself")
            segments.append(read_segment(cursor, self._default_tags))
        if len(segments) != lexicon.width:
            message = f"this entry has {_columns(len(segments))}, and LEXICON {lexicon.span.text} has {lexicon.width}"
            if len(segments) > lexicon.width:
                message += "; a space within a column needs a backslash before it"
            raise cursor.since(start).error(message)
        lexicon.entries.append(tuple(segments))


def _name(cursor: Cursor) -> Span:
    cursor.take(GAP)
    start = cursor.at
    if not cursor.take(NAME):
        raise cursor.unexpected("a name")
    return cursor.since(start)


def _expect_end(cursor: Cursor) -> None:
    cursor.take(GAP)
    if cursor.next:
        raise cursor.unexpected("the end of the heading")


def _columns(count: int) -> str:
    return "1 column" if count == 1 else f"{count} columns"
