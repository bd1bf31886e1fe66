"""Parses lexc. Several sources are read as if they stood end to end."""

import re
from collections.abc import Sequence

from fstmorph.frontends.context import Context
from fstmorph.frontends.lexc.spaces import mend_odd_spaces
from fstmorph.frontends.lexc.strays import Strays, is_remark, missing_semicolon
from fstmorph.frontends.lexc.syntax import END_OF_WORD, Lexicon, RegexEntry, Section
from fstmorph.frontends.regex import lexer, parser
from fstmorph.frontends.regex.scope import Scope
from fstmorph.source import Faults, GrammarError, Source, Span

_SPACE = r" \t\n\r\f\v"
_GAP = rf"[{_SPACE}]*+(?:!.*+[{_SPACE}]*+)*+"
_GLOSS = rf'"(?P<gloss>(?:[^"%\n]++|%.|%(?="))*?)"(?={_GAP};)'
_BARE_GLOSS = _GLOSS.replace("?P<gloss>", "?:")
_WORD = rf'(?:[^{_SPACE}!;%"]++|%.|(?!{_BARE_GLOSS})")++'
_KEYWORD = (
    rf"(?:(?:LEXICON|Multichar_Symbols)(?![^\s!])|Lexicon(?=[ \t]+{_WORD}{_GAP}(?!;))"
    r"|(?:END|Definitions|Alphabets|NOFLAGS)(?=[ \t]*(?:!|$)))"
)
_PLAIN_ENTRY = re.compile(
    rf"{_GAP}(?!<|{_KEYWORD})()(?:({_WORD})[ \t]++)?({_WORD}){_GAP}(?:{_GLOSS}{_GAP})?;", re.MULTILINE
)
_TOKEN = re.compile(
    rf"{_GAP}(?:(?P<keyword>{_KEYWORD})|(?P<quoted>{_GLOSS})|(?P<word>{_WORD})|(?P<end>\Z)|(?P<other>.))", re.MULTILINE
)
_DECLARED = re.compile(rf"{_GAP}(?!{_KEYWORD}|Definitions\s)((?:%.|[^{_SPACE}!])++)", re.MULTILINE)
_DEFINITION = re.compile(rf"{_GAP}((?:%.|[^{_SPACE}!=;])++){_GAP}=")
_OPEN_COLON = re.compile(r"(?:%.|[^%:])*:")


def parse(sources: Sequence[Source], context: Context, scope: Scope | None = None) -> Lexicon:
    """`scope` is that of the script which reads the lexicon."""
    reader = _Parser(context, scope)
    for source in sources:
        reader.read(source)
    reader.finish()
    reader.faults.raise_if_any()
    if not reader.lexicon.sections:
        raise sources[-1].span(len(sources[-1].text)).error("expected a LEXICON, but the text ends")
    return reader.lexicon


class _Parser:
    def __init__(self, context: Context, scope: Scope | None) -> None:
        self._context, self._scope = context, scope or Scope()
        self.lexicon, self.faults = Lexicon(), Faults()
        self._headers: dict[str, Span] = {}
        self._part = ""
        self._strays = Strays()
        self._source, self._at = Source(""), 0

    def read(self, source: Source) -> None:
        self._source, self._at = source, 0
        if self._part == "LEXICON":
            last = self.lexicon.sections[-1]
            self.lexicon.sections.append(Section(last.name, last.header, source))
        while True:
            if self._part == "LEXICON":
                self._read_plain_entries()
            elif self._part in ("Multichar_Symbols", "Alphabets", "NOFLAGS"):
                self._read_declarations()
            kind, span = self._peek()
            if kind == "end":
                return
            if kind == "keyword" and span.text == "END":
                self._warn_of_entries_after(span)
                return
            with self.faults.caught():
                if kind == "keyword" or (self._part != "LEXICON" and span.text == "Definitions"):
                    self._begin_part(span)
                elif span.text == ";":
                    self._at = span.end
                elif self._part == "LEXICON":
                    self._read_entry(span)
                elif self._part == "Definitions":
                    self._read_definition(span)
                else:
                    self._skip_to_keyword()
                    raise span.error(f"expected LEXICON, Multichar_Symbols or Definitions, found '{span.text}'")

    def finish(self) -> None:
        """Does what takes the names of all the lexicons."""
        names = {END_OF_WORD, *(section.name for section in self.lexicon.sections)}
        self._strays.judge(names, self._context, self.faults)
        sources = {section.source for section in self.lexicon.sections}
        with_odd_spaces = {source for source in sources if any(space in source.text for space in lexer.ODD_SPACES)}
        for section in self.lexicon.sections:
            if section.source in with_odd_spaces:
                mend_odd_spaces(section, names, self._context)
            _free_continuations(section, names)

    def _warn_of_entries_after(self, end: Span) -> None:
        if self._scope.for_foma and re.search(r"^[^!\n]*;", self._source.text[end.end :], re.MULTILINE):
            message = "the entries after END are left out, though foma reads on past it"
            self._context.warn(message, end, "unlike-foma")

    def _tokenize(self, start: int, terminator: str) -> list[lexer.Token]:
        tokens = lexer.tokenize(self._source, start, terminator, in_lexicon=True, for_foma=self._scope.for_foma)
        self._at = tokens[-1].span.end
        return tokens

    def _peek(self) -> tuple[str, Span]:
        found = _TOKEN.match(self._source.text, self._at)
        assert found
        assert found.lastgroup
        return found.lastgroup, Span(self._source, *found.span(found.lastgroup))

    def _skip_to_keyword(self) -> None:
        kind, span = self._peek()
        while kind not in ("keyword", "end"):
            self._at = span.end
            kind, span = self._peek()

    def _begin_part(self, keyword: Span) -> None:
        self._at, self._part = keyword.end, keyword.text.replace("Lexicon", "LEXICON")
        name = keyword
        if self._part == "LEXICON":
            while self._source.text.startswith(tuple(lexer.ODD_SPACES), self._at):
                self._at += 1
            _, name = self._peek()
            self.lexicon.sections.append(Section(name.text, name, self._source))
            if name.text in ("", ";") or name.line != keyword.line:
                raise keyword.error("expected a name after LEXICON")
            self._at = name.end
        title = f"LEXICON {name.text}" if self._part == "LEXICON" else self._part
        first = self._headers.setdefault(title, name)
        if first is not name and title != "Definitions":
            message = f"{title} comes a second time (first at {first.source.name}:{first.line}); the two are merged"
            self._context.warn(message, name, "repeated-section")

    def _read_declarations(self) -> None:
        while found := _DECLARED.match(self._source.text, self._at):
            if odd_space := lexer.BARE_ODD_SPACE.search(found[1]):
                message = f"{lexer.describe(odd_space[0])} does not part symbols; use a plain space"
                self._context.warn(message, self._source.span(found.start(1) + odd_space.start()), "odd-space")
            if self._scope.for_foma and re.search("(?<!%)0", found[1]):
                message = f"the 0 in {found[1]} is kept; foma drops it unless it is written %0 everywhere"
                self._context.warn(message, self._source.span(*found.span(1)), "unlike-foma")
            if self._part != "NOFLAGS":
                self.lexicon.multichar_symbols.setdefault(lexer.unescape(found[1]), self._source.span(*found.span(1)))
            self._at = found.end()

    def _read_definition(self, first: Span) -> None:
        found = _DEFINITION.match(self._source.text, self._at)
        tokens = self._tokenize(found.end() if found else first.end, ";")
        if not found:
            raise first.error("expected a definition, as in Name = a b c ;")
        self.lexicon.definitions.append((lexer.unescape(found[1]), parser.parse(tokens, self._scope.functions)))

    def _read_plain_entries(self) -> None:
        """Nearly every entry is `form Next ;`, and takes one match."""
        rows, found = self.lexicon.sections[-1].rows, None
        for found in iter(_PLAIN_ENTRY.scanner(self._source.text, self._at).match, None):  # type: ignore[attr-defined]
            rows.append((found.start(1), *found.group(2, 3, 4)))
        if found:
            self._at = found.end()

    def _read_entry(self, first: Span) -> None:
        if first.text.startswith("<"):
            self._read_regex_entry(first)
            return
        words, gloss, end = self._rest_of_entry()
        if end.text != ";":
            self._strays.add_lines(words, end if end.text.startswith("<") else None)
            return
        *before, continuation = words
        form = self._take_form(before, continuation)
        start = form[0] if form else continuation
        on_its_line = [word for word in before if word.line == start.line]
        self._strays.add_lines([word for word in before if word.line < start.line], (on_its_line or [start])[0])
        if on_its_line:
            self._strays.add_before_form(on_its_line[0].through(on_its_line[-1]), start, continuation)
        text = "".join(word.text for word in form)
        self.lexicon.sections[-1].rows.append((start.start, text or None, continuation.text, gloss))

    def _take_form(self, words: list[Span], continuation: Span) -> list[Span]:
        """Takes the form off the end of the words. It may be several of them, if there is space around its colon."""
        start, text = 0, ""
        for at, word in enumerate(words):
            joins = _OPEN_COLON.fullmatch(text) or (word.text.startswith(":") and not _OPEN_COLON.match(text))
            if not joins or (word.line > words[at - 1].line and not self._begins_entry(words, start)):
                start, text = at, ""
            text += word.text
        form = words[start:]
        if form and form[-1].line < continuation.line and not self._begins_entry(words, start):
            self._strays.bare_entries.add(continuation)
            return []
        if len(form) == 1 and form[0].line < continuation.line:
            self._strays.lone_forms.append(form[0])
        if len(form) > 1 and self._scope.for_foma:
            message = "this is read as one form, though foma keeps only what follows the last space"
            self._context.warn(message, form[0].through(form[-1]), "unlike-foma")
        del words[start:]
        return form

    @staticmethod
    def _begins_entry(words: list[Span], at: int) -> bool:
        """Whether an entry that goes on in the next line may start at this word."""
        is_first_on_line = at == 0 or words[at - 1].line < words[at].line
        return is_first_on_line and not is_remark(words[at])

    def _read_regex_entry(self, opener: Span) -> None:
        tokens = self._tokenize(opener.start + 1, ">")
        try:
            expression = parser.parse(tokens, self._scope.functions, ">")
        except GrammarError:
            if tokens[-1].kind == ">":
                self._rest_of_entry()
            raise
        words, gloss, end = self._rest_of_entry()
        if len(words) > 1 and end.text == ";":
            raise missing_semicolon(words[0], words[1])
        if end.text.startswith("<"):
            raise missing_semicolon(words[0] if words else tokens[-1].span, end)
        if end.text != ";":
            self._strays.add_lines([opener, tokens[-1].span, *words], None)
            return
        entry = RegexEntry(expression, words[0].text, gloss, opener.through(words[0]))
        self.lexicon.sections[-1].regex_entries.append(entry)

    def _rest_of_entry(self) -> tuple[list[Span], str | None, Span]:
        """Its words, its gloss, and what ends it: `;` after at least one word, or else the start of something new."""
        words: list[Span] = []
        gloss = None
        while True:
            kind, span = self._peek()
            starts_anew = (kind == "keyword" or span.text.startswith("<")) and _is_first_on_its_line(span)
            if kind == "end" or starts_anew or (kind == "keyword" and span.text == "LEXICON"):
                return words, gloss, span
            self._at = span.end
            if kind == "quoted":
                gloss = span.text[1:-1]
            elif kind != "other":
                words.append(span)
            elif span.text != ";":
                self.faults.add(span.error("expected a character after %"))
            elif words:
                return [word for word in words if word.text.strip(lexer.ODD_SPACES)] or words, gloss, span
            else:
                raise span.error("expected a continuation (a lexicon's name, or #) before ';'")


def _is_first_on_its_line(span: Span) -> bool:
    line = span.source.line_span(span.line)
    return not span.source.text[line.start : span.start].strip()


def _free_continuations(section: Section, names: set[str]) -> None:
    """`+Tag:Next ;` is `+Tag: Next ;`, unless a lexicon has that whole name."""
    rows = section.rows
    for at in [at for at, (_, form, continuation, _) in enumerate(rows) if form is None and continuation not in names]:
        offset, _, glued, gloss = rows[at]
        form = _OPEN_COLON.match(glued)
        if form and glued[form.end() :] in names:
            rows[at] = offset, form[0], glued[form.end() :], gloss
