"""Answers a block of text: from each piece on, takes the longest run of pieces that the network knows.

A run is extended only while the network can read on.

All that is found for a spelling is one Entry (memo.h): what can follow it, the spelling, and the bytes that are written
for it. So a frequent word costs one hash and one copy. An Entry in the Memo never moves or changes. One that the Memo
does not take lies in `unremembered`, and lasts only until the next token begins.
"""

cimport cython
from cpython.bytes cimport PyBytes_AS_STRING, PyBytes_FromStringAndSize
from libc.stdint cimport uint32_t, uint64_t
from libc.string cimport memchr, memcpy, strlen
from libcpp.deque cimport deque
from libcpp.string cimport string

from fstmorph.lookup._characters cimport (
    ALPHANUMERIC, CAPITAL, DIGIT, JOINER, ODD_CASE, READABLE, TYPOGRAPHIC, UNSTABLE,
    Characters, kind_of, small_letter,
)
from fstmorph.text._parts cimport Splitter
from fstmorph.text._pieces cimport (
    BARRIER, BLOCK_END, LINE_END, LINES, NEWLINE, NO_GAP, NUMBER, ONE_SPACE, SIGN, STREAM, TEXT, UNDECODABLE,
    Piece, Scanner, superblank_end,
)
from fstmorph.text._reach cimport Ahead
from fstmorph.text._styles cimport APERTIUM, CG, COVERAGE, FLOOKUP, HFST, JSONL, RECORDS, Writer, append_sized, read_size
from fstmorph.text._words cimport Finder


cdef extern from "memo.h" nogil:
    cdef cppclass Entry:
        Ahead ahead
        uint32_t key_size, answer_size
        bint is_known
        const char* answer() const

    cdef cppclass Memo:
        Memo() except +
        bint is_full()
        const Entry* find(const char*, size_t)
        const Entry* add(const Entry*)


cdef enum:
    MOST_PIECES = 64
    # A network that takes any sequence of words would otherwise make one token of a line, with endless readings.
    MOST_MATCHES = 8

cdef const char* REPLACEMENT_CHARACTER = b"\xef\xbf\xbd"

INPUTS = {"lines": LINES, "text": TEXT, "apertium": STREAM}
STYLES = {
    "flookup": FLOOKUP, "hfst": HFST, "apertium": APERTIUM, "cg": CG, "jsonl": JSONL,
    "coverage": COVERAGE, "records": RECORDS,
}


cdef struct Token:
    const Entry* entry
    const char* end
    size_t pieces


cdef inline bint joins(const Piece& piece) noexcept nogil:
    """Whether it is a hyphen or an apostrophe, directly after the piece before it."""
    return piece.sort == SIGN and piece.kind & JOINER and piece.gap_sort == NO_GAP


@cython.final
cdef class Memory:
    cdef Memo* memo

    def __cinit__(self):
        self.memo = new Memo()

    def __dealloc__(self):
        del self.memo

    @property
    def is_full(self):
        return self.memo.is_full()


@cython.final
cdef class Tokenizer:
    cdef Characters characters
    cdef Scanner scanner
    cdef Finder finder
    cdef Writer writer
    cdef Memo* memo
    cdef deque[string] unremembered  # the entries of this token that the memo did not take
    cdef const char* known_until  # up to here, the parts of a compound are all known
    cdef bint reads_spaces
    cdef string run
    cdef string out
    cdef list faults

    def __cinit__(
        self, direction, tags, speller, *, input, style, weights, best, beam, copies_case, formatter, spans_spaces
    ):
        self.characters = direction.characters
        self.scanner = Scanner(self.characters, INPUTS[input])
        self.finder = Finder(direction, Splitter(tags, self.characters), speller, best, beam, copies_case)
        self.writer = Writer(STYLES[style], weights, self.scanner.input != STREAM, self.finder)
        self.writer.formatter, self.finder.leaves_capitals = formatter, formatter is not None
        self.reads_spaces = spans_spaces and kind_of(self.characters, ord(" ")) & READABLE

    def answer(self, bytes block, Memory memory not None):
        cdef const char* start = block
        self.scanner.begin(start, len(block))
        self.memo, self.known_until, self.faults = memory.memo, start, []
        self.out.clear()
        with nogil:
            if self.scanner.input == LINES:
                self.answer_lines()
            else:
                self.answer_text()
        if self.scanner.unclosed:
            self.faults.append((self.scanner.unclosed - start, "this [ opens a superblank that is never closed"))
        answers = PyBytes_FromStringAndSize(NULL, self.out.size())
        cdef char* copy = PyBytes_AS_STRING(answers)
        with nogil:
            memcpy(copy, self.out.data(), self.out.size())
        stray = self.scanner.stray - start if self.scanner.stray else None
        return answers, self.faults, stray

    cdef inline const Entry* entry(self, const char* text, size_t size) except NULL nogil:
        cdef const Entry* entry = self.memo.find(text, size)
        return entry if entry else self.new_entry(text, size)

    cdef const Entry* new_entry(self, const char* text, size_t size) except NULL nogil:
        cdef int kinds = self.characters.kinds_in(text, size)
        cdef string* made = &self.writer.out
        if self.scanner.input == LINES:
            self.finder.find_whole(text, size)
        else:
            self.finder.find_in_text(text, size, kinds)
        made.assign(sizeof(Entry), <char>0).append(text, size)
        self.writer.write(text, size, kinds)
        cdef Entry* entry = <Entry*>made.data()
        entry.ahead = self.finder.ahead
        if not self.reads_spaces:
            entry.ahead.after_space = 0
        entry.is_known = not self.finder.readings.empty()
        entry.key_size, entry.answer_size = size, made.size() - sizeof(Entry) - size
        cdef const Entry* kept = NULL
        if not self.finder.has_failed:
            kept = self.memo.add(entry)
        if kept:
            return kept
        self.unremembered.push_back(made[0])
        return <const Entry*>self.unremembered.back().data()

    cdef int answer_lines(self) except -1 nogil:
        cdef const char* at = self.scanner.start
        cdef const Entry* entry = NULL
        cdef Piece line
        while at < self.scanner.end:
            self.unremembered.clear()
            self.scanner.scan_line(at, &line)
            at = self.next_line(line.end)
            if line.sort != UNDECODABLE:
                entry = self.entry(line.start, line.end - line.start)
            if self.has_fault(line):
                continue
            # Where an answer has no word in it, an empty line would be a token that is not there.
            if line.end > line.start or self.writer.style in (FLOOKUP, HFST, JSONL):
                self.write_token(line.start, line.start, entry)
            self.write_line_end(at, at, True)
        return 0

    cdef int answer_text(self) except -1 nogil:
        cdef Piece piece, following
        cdef Token token
        cdef size_t line_start = 0
        cdef bint is_unknown_number
        self.scanner.scan(self.scanner.start, &piece)
        while piece.sort != BLOCK_END:
            if piece.sort == LINE_END:
                self.write_line_end(piece.gap, piece.gap_end, True)
                line_start = self.out.size()
                self.scanner.scan(piece.end, &piece)
                continue
            if not self.unremembered.empty():
                self.unremembered.clear()
            self.scanner.scan(piece.end, &following)
            if piece.sort == UNDECODABLE:
                token = Token(self.entry(REPLACEMENT_CHARACTER, strlen(REPLACEMENT_CHARACTER)), piece.end, 1)
            else:
                self.longest(piece, &token, &following)
                is_unknown_number = piece.sort == NUMBER and token.pieces == 1 and not token.entry.is_known
                if is_unknown_number and self.knows_groups(piece):
                    self.scanner.split_until = piece.end
                    self.scanner.scan(piece.gap, &piece)
                    continue
            # A faulty line of text gets no answer. In a stream, that would lose the document's markup.
            if self.has_fault(piece) and self.scanner.input == TEXT:
                self.out.resize(line_start)
                self.scanner.scan(self.next_line(piece.end), &piece)
                continue
            if self.scanner.input == STREAM:
                self.write_in_stream(piece, token)
            else:
                self.write_token(piece.gap, piece.gap_end, token.entry)
            piece = following
        return self.write_line_end(piece.gap, piece.gap_end, False)

    cdef const char* next_line(self, const char* at) noexcept nogil:
        at = <const char*>memchr(at, NEWLINE, self.scanner.end - at)
        return at + 1 if at else self.scanner.end

    cdef inline int has_fault(self, const Piece& piece) except -1 nogil:
        if piece.sort != UNDECODABLE and not self.finder.has_failed:
            return False
        self.note_fault(piece.start)
        return True

    cdef int note_fault(self, const char* at) except -1 nogil:
        with gil:
            self.faults.append((at - self.scanner.start, self.finder.fault if self.finder.has_failed else None))
        self.finder.has_failed = False
        return 0

    cdef inline int may_go_on(self, const Entry* entry, const Piece* piece) except -1 nogil:
        cdef uint64_t ahead = entry.ahead.after_space if piece.gap_sort == ONE_SPACE else entry.ahead.direct
        if not ahead or piece.gap_sort == BARRIER or not piece.kind & (ALPHANUMERIC | READABLE):
            return False
        # In another spelling, the piece may begin with another character: e and an accent as é.
        if piece.kinds & (UNSTABLE | TYPOGRAPHIC | ODD_CASE):
            return True
        cdef uint64_t bits = self.finder.reach.bits_of(piece.first)
        if piece.kind & CAPITAL:
            bits |= self.finder.reach.bits_of(small_letter(piece.first))
        if not ahead & bits:
            return False
        if piece.gap_sort == NO_GAP:
            return True
        return self.finder.reach.goes_on_after_space(entry.ahead, piece.start, piece.end - piece.start)

    cdef inline int longest(self, const Piece& first, Token* token, Piece* following) except -1 nogil:
        """`following` is the piece after the first, and becomes that after the token."""
        token[0] = Token(self.entry(first.start, first.end - first.start), first.end, 1)
        cdef bint is_compound = following.kind & JOINER and following.gap_sort == NO_GAP
        if self.may_go_on(token.entry, following):
            self.extend(first, token, following)
        if is_compound and self.scanner.input == TEXT and first.start >= self.known_until:
            self.keep_compound(first, token, following)
        return 0

    cdef int extend(self, const Piece& first, Token* token, Piece* following) except -1 nogil:
        """Makes the token the longest run that is known. The network must be able to go on with `following`."""
        cdef const Entry* entry
        cdef const char* end
        cdef Piece piece = following[0]
        cdef size_t pieces = 1, matches = 1 if token.entry.is_known else 0
        self.run.assign(first.start, first.end - first.start)
        while True:
            if piece.gap_sort == ONE_SPACE:
                self.run.push_back(ord(" "))
            self.run.append(piece.start, piece.end - piece.start)
            entry, end = self.entry(self.run.data(), self.run.size()), piece.end
            pieces += 1
            self.scanner.scan(end, &piece)
            if entry.is_known:
                matches += 1
                token[0], following[0] = Token(entry, end, pieces), piece
            if pieces == MOST_PIECES or matches == MOST_MATCHES or not self.may_go_on(entry, &piece):
                return 0

    cdef int keep_compound(self, const Piece& first, Token* token, Piece* following) except -1 nogil:
        """A word with hyphens or apostrophes in it stays whole, unless the token and all later parts are known."""
        cdef Piece part = first, joiner, after
        cdef size_t pieces = 1
        cdef bint is_known = token.entry.is_known
        while True:
            self.scanner.scan(part.end, &joiner)
            if not (part.kind & ALPHANUMERIC and joins(joiner)):
                break
            self.scanner.scan(joiner.end, &after)
            if not (after.kind & ALPHANUMERIC and after.gap_sort == NO_GAP):
                break
            part = after
            pieces += 2
            if is_known and pieces > token.pieces:
                is_known = self.entry(part.start, part.end - part.start).is_known
        if is_known:
            self.known_until = part.end
        elif pieces > token.pieces:
            token[0], following[0] = Token(self.entry(first.start, part.end - first.start), part.end, pieces), joiner
        return 0

    cdef int knows_groups(self, const Piece& number) except -1 nogil:
        """Whether each run of digits in it is known."""
        cdef const char* at = number.start
        cdef const char* end
        while at < number.end:
            end = self.scanner.skip(at, number.end, DIGIT)
            if not self.entry(at, end - at).is_known:
                return False
            at = end + 1
        return True

    cdef inline int write_token(self, const char* gap, const char* gap_end, const Entry* entry) except -1 nogil:
        if self.writer.style == RECORDS:
            append_sized(self.out, gap, gap_end - gap)
            return append_sized(self.out, entry.answer(), entry.answer_size)
        self.write_gap(gap, gap_end)
        self.out.append(entry.answer(), entry.answer_size)
        return 0

    cdef int write_in_stream(self, const Piece& first, const Token& token) except -1 nogil:
        cdef Piece piece = first
        cdef bint is_escaped_sign = first.sort == SIGN and first.start > first.gap_end
        if self.writer.style == APERTIUM and is_escaped_sign and not token.entry.is_known:
            self.out.append(first.gap, first.end - first.gap)
            return 0
        self.write_token(first.gap, first.gap_end, token.entry)
        # The superblanks within an entry of several words come after it.
        while piece.end < token.end:
            self.scanner.scan(piece.end, &piece)
            if piece.gap_sort == ONE_SPACE and piece.gap[0] == ord("["):
                self.write_gap(piece.gap, piece.gap_end)
        return 0

    cdef inline int write_gap(self, const char* gap, const char* gap_end) except -1 nogil:
        """In CG, each superblank is a line of text between cohorts."""
        cdef const char* after
        if self.writer.style == APERTIUM:
            if gap_end - gap == 1:
                self.out.push_back(gap[0])
            elif gap_end > gap:
                self.out.append(gap, gap_end - gap)
        elif self.writer.style == CG and self.scanner.input == STREAM:
            while gap < gap_end:
                after = gap + 1
                if gap[0] == ord("["):
                    after = superblank_end(gap, gap_end)
                    after = after if after else gap_end
                    self.out.append(gap, after - gap).push_back(NEWLINE)
                gap = after
        return 0

    cdef int write_line_end(self, const char* gap, const char* gap_end, bint has_newline) except -1 nogil:
        if self.writer.style == RECORDS:
            append_sized(self.out, gap, gap_end - gap)
            return append_sized(self.out, gap, 0)
        self.write_gap(gap, gap_end)
        if has_newline and self.writer.style == APERTIUM:
            self.out.push_back(NEWLINE)
        return 0


cdef bytes read_sized(const char** at):
    cdef size_t size = read_size(at)
    cdef const char* text = at[0]
    at[0] += size
    return text[:size]


cdef tuple read_token(bytes record):
    cdef const char* at = record
    cdef const char* end = at + len(record)
    cdef double weight = 0
    text, results = read_sized(&at).decode(), []
    while at < end:
        analysis = read_sized(&at).decode()
        memcpy(&weight, at, sizeof(weight))
        at += sizeof(weight)
        results.append((analysis, weight))
    return text, results


def read_records(bytes records):
    cdef const char* at = records
    cdef const char* end = at + len(records)
    cdef dict tokens = {}
    lines, line = [], []
    while at < end:
        gap = read_sized(&at)
        record = read_sized(&at)
        if line and (not record or b"\n" in gap):
            lines.append(line)
            line = []
        if record:
            if record not in tokens:
                tokens[record] = read_token(record)
            text, results = tokens[record]
            line.append((text, results, len(gap) > 0))
    return lines
