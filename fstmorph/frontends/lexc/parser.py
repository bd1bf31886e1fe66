"""Parses lexc. Several sources are read as if they stood end to end."""

import re
from collections.abc import Container, Sequence

from fstmorph.frontends.context import Context
from fstmorph.frontends.lexc.syntax import END_OF_WORD, Lexicon, RegexEntry, Section
from fstmorph.frontends.regex import lexer, parser
from fstmorph.source import Faults, GrammarError, Source, Span

_SPACE = r" \t\n\r\f\v"
_GAP = rf"[{_SPACE}]*+(?:!.*+[{_SPACE}]*+)*+"
_GLOSS = rf'"(?P<gloss>(?:[^"%\n]++|%.|%(?="))*?)"(?={_GAP};)'
_BARE_GLOSS = _GLOSS.replace("?P<gloss>", "?:")
_WORD = rf'(?:[^{_SPACE}!;%"]++|%.|(?!{_BARE_GLOSS})")++'
_KEYWORD = (
    rf"(?:LEXICON(?![^{_SPACE}!])|Multichar_Symbols(?![^{_SPACE}!])|Lexicon(?=[ \t]+{_WORD}{_GAP}(?!;))"
    r"|(?:END|Definitions|Alphabets|NOFLAGS)(?=[ \t]*(?:!|$)))"
)
_PLAIN_ENTRY = re.compile(
    rf"{_GAP}(?!<|{_KEYWORD})()(?:({_WORD}){_GAP})?({_WORD}){_GAP}(?:{_GLOSS}{_GAP})?;", re.MULTILINE
)
_TOKEN = re.compile(
    rf"{_GAP}(?:(?P<keyword>{_KEYWORD})|(?P<quoted>{_GLOSS})|(?P<word>{_WORD})|(?P<end>\Z)|(?P<other>.))", re.MULTILINE
)
_DECLARED = re.compile(rf"{_GAP}(?!{_KEYWORD}|Definitions\s)((?:%.|[^{_SPACE}!])++)", re.MULTILINE)
_DEFINITION = re.compile(rf"{_GAP}((?:%.|[^{_SPACE}!=;])++){_GAP}=")
_OPEN_COLON = re.compile(r"(?:%.|[^%:])*:")


def parse(sources: Sequence[Source], context: Context, functions: Container[str] = ()) -> Lexicon:
    reader = _Parser(context, functions)
    for source in sources:
        reader.read(source)
    reader.judge_spaced_forms()
    _free_continuations(reader.lexicon)
    reader.faults.raise_if_any()
    if not reader.lexicon.sections:
        raise sources[-1].span(len(sources[-1].text)).error("expected a LEXICON, but the text ends")
    return reader.lexicon


class _Parser:
    def __init__(self, context: Context, functions: Container[str]) -> None:
        self._context, self._functions = context, functions
        self.lexicon, self.faults = Lexicon(), Faults()
        self._headers: dict[str, Span] = {}
        self._part = ""
        self._spaced_forms: list[tuple[Span, Span, Span]] = []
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
            if kind == "end" or (kind == "keyword" and span.text == "END"):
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

    def _peek(self) -> tuple[str, Span]:
        found = _TOKEN.match(self._source.text, self._at)
        assert found
        assert found.lastgroup
        return found.lastgroup, Span(self._source, *found.span(found.lastgroup))

    def _skip_to_keyword(self) -> None:
        while (token := self._peek())[0] not in ("keyword", "end"):
            self._at = token[1].end

    def _begin_part(self, keyword: Span) -> None:
        self._at, self._part = keyword.end, keyword.text.replace("Lexicon", "LEXICON")
        name = keyword
        if self._part == "LEXICON":
            _, name = self._peek()
            self.lexicon.sections.append(Section(name.text, name, self._source))
            if name.text in ("", ";") or name.line != keyword.line:
                raise keyword.error("expected a name after LEXICON")
            self._at = name.end
        title = f"LEXICON {name.text}" if self._part == "LEXICON" else self._part
        if (first := self._headers.setdefault(title, name)) is not name and title != "Definitions":
            message = f"{title} comes a second time (first at {first.source.name}:{first.line}); the two are merged"
            self._context.warn(message, name, "repeated-section")

    def _read_declarations(self) -> None:
        while found := _DECLARED.match(self._source.text, self._at):
            if self._part != "NOFLAGS":
                self.lexicon.multichar_symbols.setdefault(lexer.unescape(found[1]), self._source.span(*found.span(1)))
            self._at = found.end()

    def _read_definition(self, first: Span) -> None:
        found = _DEFINITION.match(self._source.text, self._at)
        tokens = lexer.tokenize(self._source, found.end() if found else first.end, in_lexicon=True)
        self._at = tokens[-1].span.end
        if not found:
            raise first.error("expected a definition, as in Name = a b c ;")
        self.lexicon.definitions.append((lexer.unescape(found[1]), parser.parse(tokens, self._functions)))

    def _read_plain_entries(self) -> None:
        """Nearly every entry is `form Next ;`, and takes one match."""
        rows, found = self.lexicon.sections[-1].rows, None
        for found in iter(_PLAIN_ENTRY.scanner(self._source.text, self._at).match, None):  # type: ignore[attr-defined]
            rows.append((found.start(1), *found.group(2, 3, 4)))
        if found:
            self._at = found.end()

    def _read_entry(self, first: Span) -> None:
        section = self.lexicon.sections[-1]
        if not first.text.startswith("<"):
            words, gloss = self._rest_of_entry()
            section.rows.append((first.start, self._form(words), words[-1].text, gloss))
            return
        tokens = lexer.tokenize(self._source, first.start + 1, ">", in_lexicon=True)
        self._at = tokens[-1].span.end
        try:
            expression = parser.parse(tokens, self._functions, ">")
        except GrammarError:
            if tokens[-1].kind == ">":
                self._rest_of_entry()
            raise
        words, gloss = self._rest_of_entry()
        if len(words) > 1:
            raise _missing_semicolon(words[0], words[1])
        section.regex_entries.append(RegexEntry(expression, words[0].text, gloss, first.through(words[0])))

    def _form(self, words: list[Span]) -> str | None:
        """The words before the continuation, which may be several if there is space around the colon."""
        form = ""
        for before, word, after in zip([words[0], *words], words, words[1:], strict=False):
            joins = _OPEN_COLON.fullmatch(form) or (word.text.startswith(":") and not _OPEN_COLON.match(form))
            if form and not joins:
                if after.line > word.line or word.line > before.line:
                    raise _missing_semicolon(*((word, after) if after.line > word.line else (before, word)))
                self._spaced_forms.append((before, word, after))
                form = ""
            form += word.text
        return form or None

    def judge_spaced_forms(self) -> None:
        """Public grammars rely on foma, which keeps only the last word of a form with a space in it."""
        names = {END_OF_WORD, *(section.name for section in self.lexicon.sections)}
        for before, word, after in self._spaced_forms:
            if word.text in names:
                self.faults.add(_missing_semicolon(word, after))
            else:
                message = f"a space comes after '{before.text}', so it is left out; a space in a form is written '% '"
                self._context.warn(message, before, "space-in-form")

    def _rest_of_entry(self) -> tuple[list[Span], str | None]:
        """Its words, at least one, and its gloss."""
        words: list[Span] = []
        gloss = None
        while True:
            kind, span = self._peek()
            if kind == "end" or (kind == "keyword" and span.text == "LEXICON"):
                raise _missing_semicolon(words[-1] if words else self._source.span(self._at - 1), span)
            self._at = span.end
            if kind == "quoted":
                gloss = span.text[1:-1]
            elif kind != "other":
                words.append(span)
            elif span.text != ";":
                self.faults.add(span.error("expected a character after %"))
            elif words:
                return words, gloss
            else:
                raise span.error("expected a continuation (a lexicon's name, or #) before ';'")


def _free_continuations(lexicon: Lexicon) -> None:
    """`+Tag:Next ;` is `+Tag: Next ;`, unless a lexicon has that whole name."""
    names = {END_OF_WORD, *(section.name for section in lexicon.sections)}
    for rows in (section.rows for section in lexicon.sections):
        for at in [at for at, row in enumerate(rows) if row[1] is None and row[2] not in names]:
            offset, _, glued, gloss = rows[at]
            if (form := _OPEN_COLON.match(glued)) and glued[form.end() :] in names:
                rows[at] = offset, form[0], glued[form.end() :], gloss


def _missing_semicolon(last: Span, found: Span) -> GrammarError:
    seen = f"found '{found.text}'" if found.text else "but the text ends"
    return last.source.span(last.end).error(f"expected ';' to end the entry, {seen}")
