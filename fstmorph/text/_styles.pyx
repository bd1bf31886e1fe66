"""Writes a token with the readings that the Finder has just found, each format escaped by its own rules.

What is written depends on the token alone, and never on its neighbours or its blanks, so that it can be remembered.
"""

cimport cython
from libc.math cimport fabs
from libc.stdint cimport uint32_t
from libc.stdio cimport snprintf
from libc.stdlib cimport strtod
from libcpp.string cimport npos

from fstmorph.lookup._characters cimport ALPHANUMERIC, LETTER, SPACE, decode_character, kind_of
from fstmorph.lookup._weights cimport append_weight
from fstmorph.text._parts cimport INVARIABLE, LEMMA, SEGMENT_BREAK, TAG, Part
from fstmorph.text._pieces cimport NEWLINE, is_reserved


cdef int append_escaped(string& out, const char* text, const char* end, bint is_lemma) except -1 nogil:
    while text < end:
        if is_reserved(text[0]) or (is_lemma and text[0] in b"*#+"):
            out.push_back(ord("\\"))
        out.push_back(text[0])
        text += 1
    return 0


cdef int append_cg_weight(string& out, double weight) except -1 nogil:
    out.append(b"<W:")
    append_weight(out, weight)
    out.push_back(ord(">"))
    return 0


cdef int close_quotes(string& out) except -1 nogil:
    """CG-3 takes what is between the quotes as it stands, but a backslash must not hide the closing one."""
    cdef size_t backslashes = out.size() - 1 - out.find_last_not_of(<char>ord("\\"))
    if backslashes % 2:
        out.push_back(ord("\\"))
    out.push_back(ord('"'))
    return 0


cdef char json_escape(uint32_t character) noexcept nogil:
    """What follows the backslash, if JSON has a short escape for it; or else 0."""
    if character == ord('"') or character == ord("\\"):
        return character
    if character == ord("\b"):
        return ord("b")
    if character == ord("\t"):
        return ord("t")
    if character == ord("\n"):
        return ord("n")
    if character == ord("\f"):
        return ord("f")
    if character == ord("\r"):
        return ord("r")
    return 0


cdef int append_json_string(string& out, const char* text, size_t size) except -1 nogil:
    cdef const char* end = text + size
    cdef uint32_t character = 0
    cdef int length
    cdef char escape
    cdef char code[8]
    out.push_back(ord('"'))
    while text < end:
        length = decode_character(text, end - text, &character)
        escape = json_escape(character)
        if escape:
            out.push_back(ord("\\"))
            out.push_back(escape)
        elif character < 0x20 or character in (0x85, 0x2028, 0x2029):  # some readers end a line at these three
            out.append(code, snprintf(code, sizeof(code), "\\u%04x", character))
        else:
            out.append(text, length)
        text += length
    out.push_back(ord('"'))
    return 0


cdef int append_json_number(string& out, double number) except -1 nogil:
    """With the fewest digits that read back as it, as Python writes a float."""
    cdef char digits[64]
    cdef int places, length = 0
    cdef bint is_plain = 1e-4 <= fabs(number) < 1e16
    if number == 0:
        out.append(b"0.0")
        return 0
    for places in range(1 if is_plain else 0, 24):
        length = snprintf(digits, sizeof(digits), "%.*f" if is_plain else "%.*e", places, number)
        if strtod(digits, NULL) == number:
            break
    out.append(digits, length)
    return 0


@cython.final
cdef class Writer:
    def __cinit__(self, Style style, bint weights, bint escapes_lemmas, Finder finder not None):
        self.style, self.weights, self.escapes_lemmas = style, weights, escapes_lemmas
        self.finder, self.splitter, self.characters = finder, finder.splitter, finder.characters

    cdef int write(self, const char* text, size_t size, int kinds) except -1 nogil:
        """Appends to `out`."""
        if self.formatter is not None:
            return self.formatted(text, size, kinds)
        if self.style == APERTIUM:
            return self.apertium(text, size, kinds)
        if self.style == CG:
            return self.cohort(text, size)
        if self.style == JSONL:
            return self.json(text, size)
        if self.style == COVERAGE:
            return self.coverage(text, size, kinds)
        if self.style == RECORDS:
            return self.record(text, size)
        return self.columns(text, size)

    cdef int formatted(self, const char* text, size_t size, int kinds) except -1 nogil:
        cdef Reading reading
        with gil:
            results = []
            for reading in self.finder.readings:
                results.append((self.analysis(reading)[:reading.length].decode(), reading.weight))
            written = self.formatter(text[:size].decode(), results, kinds & ALPHANUMERIC != 0).encode()
            self.out.append(<const char*>written, len(written))
        return 0

    cdef const char* analysis(self, const Reading& reading) noexcept nogil:
        return self.finder.analyses.data() + reading.start

    cdef int columns(self, const char* text, size_t size) except -1 nogil:
        cdef bint weights = self.weights or self.style == HFST
        cdef Reading reading
        for reading in self.finder.readings:
            self.out.append(text, size).append(b"\t").append(self.analysis(reading), reading.length)
            if weights:
                append_weight(self.out.append(b"\t"), reading.weight)
            self.out.append(b"\n")
        if self.finder.readings.empty():
            self.out.append(text, size).append(b"\t")
            if self.style == HFST:
                self.out.append(text, size)
            self.out.append(b"+?\tinf\n" if weights else b"+?\n")
        self.out.append(b"\n")
        return 0

    cdef int apertium(self, const char* text, size_t size, int kinds) except -1 nogil:
        cdef Reading reading
        cdef Part part
        if self.finder.readings.empty() and not kinds & ALPHANUMERIC:
            return append_escaped(self.out, text, text + size, False)
        append_escaped(self.out.append(b"^"), text, text + size, False)
        if self.finder.readings.empty():
            append_escaped(self.out.append(b"/*"), text, text + size, False)
        for reading in self.finder.readings:
            self.out.push_back(ord("/"))
            self.splitter.split(self.analysis(reading), reading.length)
            for part in self.splitter.parts:
                if part.sort == LEMMA:
                    append_escaped(self.out, part.start, part.end, self.escapes_lemmas)
                elif part.sort == TAG:
                    self.out.push_back(ord("<"))
                    append_escaped(self.out, part.start, part.end, False)
                    self.out.push_back(ord(">"))
                elif part.sort == INVARIABLE or self.splitter.is_bracketed:
                    self.out.push_back(part.start[0])
                else:
                    self.out.push_back(ord("+"))
            if self.weights:
                append_cg_weight(self.out, reading.weight)
        self.out.push_back(ord("$"))
        return 0

    cdef int cohort(self, const char* text, size_t size) except -1 nogil:
        """The last segment is the reading, and those before it are its subreadings."""
        cdef Reading reading
        cdef size_t first, last, depth
        self.out.append(b'"<').append(text, size).append(b'>"\n')
        if self.finder.readings.empty():
            close_quotes(self.out.append(b'\t"').append(text, size))
            self.out.append(b" ?\n")
        for reading in self.finder.readings:
            self.splitter.split(self.analysis(reading), reading.length)
            first = last = self.splitter.parts.size()
            depth = 0
            while True:
                while first and self.splitter.parts[first - 1].sort != SEGMENT_BREAK:
                    first -= 1
                depth += 1
                self.out.append(depth, <char>ord("\t"))
                self.cg_segment(first, last)
                if self.weights and depth == 1:
                    append_cg_weight(self.out.append(b" "), reading.weight)
                self.out.push_back(NEWLINE)
                if not first:
                    break
                first = last = first - 1
        return 0

    cdef int cg_segment(self, size_t first, size_t last) except -1 nogil:
        cdef Part part
        cdef size_t at
        cdef uint32_t character = 0
        cdef int length
        self.out.push_back(ord('"'))
        for at in range(first, last):
            part = self.splitter.parts[at]
            if part.sort != TAG:
                self.out.append(part.start, part.end - part.start)
        close_quotes(self.out)
        for at in range(first, last):
            part = self.splitter.parts[at]
            if part.sort != TAG:
                continue
            self.out.push_back(ord(" "))
            while part.start < part.end:
                length = decode_character(part.start, part.end - part.start, &character)
                if kind_of(self.characters, character) & SPACE:
                    self.out.push_back(ord("_"))
                elif length == 1:
                    self.out.push_back(character)
                else:
                    self.out.append(part.start, length)
                part.start += length
        return 0

    cdef int json(self, const char* text, size_t size) except -1 nogil:
        cdef Reading reading
        cdef const char* comma = b""
        append_json_string(self.out.append(b'{"word": '), text, size)
        self.out.append(b', "analyses": [')
        for reading in self.finder.readings:
            append_json_string(self.out.append(comma).append(b'{"analysis": '), self.analysis(reading), reading.length)
            append_json_number(self.out.append(b', "weight": '), reading.weight)
            self.out.append(b"}")
            comma = b", "
        self.out.append(b"]}\n")
        return 0

    cdef int coverage(self, const char* text, size_t size, int kinds) except -1 nogil:
        cdef Reading reading
        cdef string analysis
        cdef bint is_analyzed = False
        if not kinds & LETTER:
            return 0
        for reading in self.finder.readings:
            analysis.assign(self.analysis(reading), reading.length)
            if analysis.find(b"+Guess") == npos:
                is_analyzed = True
        self.out.append(b"1" if is_analyzed else b"0").append(text, size).append(b"\n")
        return 0

    cdef int record(self, const char* text, size_t size) except -1 nogil:
        cdef Reading reading
        append_sized(self.out, text, size)
        for reading in self.finder.readings:
            append_sized(self.out, self.analysis(reading), reading.length)
            self.out.append(<const char*>&reading.weight, sizeof(double))
        return 0
