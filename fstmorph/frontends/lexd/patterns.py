"""Reads one line of a pattern."""

import re

from fstmorph.frontends.context import Context
from fstmorph.frontends.lexd.cursor import GAP, SPACES, Cursor
from fstmorph.frontends.lexd.expressions import QUANTIFIERS
from fstmorph.frontends.lexd.segments import read_segment
from fstmorph.frontends.lexd.syntax import NO_TAGS, Choice, Column, Filter, Lexicon, Line, Pattern, Sieve, Use
from fstmorph.frontends.lexd.tags import read_filters

NAME = re.compile(rf"[^{SPACES}:()\[\]?*+|<>]+")
NUMBER = re.compile(r"[0-9]{1,9}(?![0-9])")
_OMISSIBLE = re.compile(r"\?(?=\([0-9]+\))")
_COLON_AND_NAME = re.compile(f":(?={NAME.pattern})")
_BAR = re.compile(rf"[{SPACES}]*\|[{SPACES}]*")


class LineReader:
    def __init__(self, cursor: Cursor, context: Context) -> None:
        self._cursor, self._context = cursor, context

    def read(self) -> Line:
        line = self._line()
        if self._cursor.next:
            raise self._cursor.error("this ')' closes nothing")
        return line

    def _line(self) -> Line:
        """Up to a `)` or the end."""
        cursor = self._cursor
        places: list[Choice | Sieve] = []
        cursor.take(GAP)
        while cursor.next not in ("", ")"):
            if places and cursor.next in ("<", ">"):
                sieve = Sieve(cursor.next)
                if sieve is Sieve.LEFT and Sieve.RIGHT in places:
                    raise cursor.error("every '<' of a line must come before its first '>'")
                places.append(sieve)
                cursor.at += 1
                cursor.take(GAP)
            places.append(self._choice())
            cursor.take(GAP)
        return tuple(places)

    def _choice(self) -> Choice:
        uses = self._uses()
        while self._cursor.take(_BAR):
            uses += self._uses()
        return tuple(uses)

    def _uses(self) -> list[Use]:
        """One mention, which is several if its filter has alternatives."""
        cursor = self._cursor
        start = cursor.at
        upper: Column | None
        lower: Column | None
        filters, is_omissible = [Filter()], False
        if cursor.next == "[":
            upper = lower = self._anonymous_lexicon()
        elif cursor.next == "(":
            upper = lower = self._anonymous_pattern()
            filters = self._filtered(filters)
        else:
            has_upper = not cursor.skip(":")
            upper, is_omissible = self._column()
            lower = upper
            filters = self._all_filters(filters)
            if not has_upper:
                upper = None
            elif cursor.take(_COLON_AND_NAME):
                lower, is_lower_omissible = self._column()
                is_omissible |= is_lower_omissible
            elif cursor.skip(":"):
                lower = None
            filters = self._all_filters(filters)
        quantifier = cursor.next if cursor.next in QUANTIFIERS else ""
        cursor.at += len(quantifier)
        return [Use(upper, lower, each, quantifier, is_omissible, cursor.since(start)) for each in filters]

    def _column(self) -> tuple[Column, bool]:
        """With whether a `?` stands before its number."""
        cursor = self._cursor
        start = cursor.at
        name = cursor.take(NAME)
        if not name and cursor.next in QUANTIFIERS:
            raise cursor.error(f"'{cursor.next}' must directly follow a name or a bracket, and only one can")
        if not name:
            raise cursor.unexpected("the name of a lexicon or pattern")
        span = cursor.since(start)
        is_omissible = bool(cursor.take(_OMISSIBLE))
        if not cursor.skip("("):
            return Column(name, 1, span), False
        digits = cursor.take(NUMBER)
        if not digits:
            raise cursor.unexpected("the number of a column (a pattern in brackets needs a space before it)")
        if int(digits) == 0:
            raise cursor.error("columns are numbered from 1", cursor.at - 1)
        if not cursor.skip(")"):
            raise cursor.unexpected("')' after the number of the column")
        return Column(name, int(digits), span), is_omissible

    def _all_filters(self, filters: list[Filter]) -> list[Filter]:
        while self._cursor.next == "[":
            filters = self._filtered(filters)
        return filters

    def _filtered(self, filters: list[Filter]) -> list[Filter]:
        """With the filter that comes next, if one does."""
        cursor = self._cursor
        if cursor.next != "[":
            return filters
        start = cursor.at
        joined = []
        for later in read_filters(cursor):
            for earlier in filters:
                both = earlier.joined(later)
                if both.is_contradictory:
                    message = "this filter contradicts the one before it, which alone counts then, as in lexd"
                    self._context.warn(message, cursor.since(start), "contrary-filters")
                joined.append(earlier if both.is_contradictory else both)
        return list(dict.fromkeys(joined))

    def _anonymous_lexicon(self) -> Column:
        cursor = self._cursor
        start = cursor.at
        cursor.skip("[")
        cursor.take(GAP)
        segment = read_segment(cursor, NO_TAGS)
        cursor.take(GAP)
        if not cursor.skip("]"):
            raise cursor.unexpected("']' after the one entry of an anonymous lexicon")
        span = cursor.since(start)
        return Column(Lexicon(span, 1, [(segment,)], is_anonymous=True), 1, span)

    def _anonymous_pattern(self) -> Column:
        cursor = self._cursor
        start = cursor.at
        cursor.skip("(")
        with cursor.nested():
            line = self._line()
        if not cursor.skip(")"):
            raise cursor.error("this '(' is never closed", start)
        span = cursor.since(start)
        return Column(Pattern(span, [line] if line else []), 1, span)
