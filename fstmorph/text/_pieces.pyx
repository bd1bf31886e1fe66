"""Cuts text into pieces: a run of letters, marks and digits, a decimal number, or any other character.

A Piece points into the block, and nothing is copied. It has the blanks before it, so the pieces and their gaps cover
the block without a hole. A scan may begin at the end of any piece, which lets the tokenizer look ahead and go back.
"""

cimport cython
from libc.string cimport memchr

from fstmorph.lookup._characters cimport ALPHANUMERIC, DIGIT, MARK, NOT_UTF8, SPACE, decode_character, kind_of


cdef const char* superblank_end(const char* at, const char* end) noexcept nogil:
    """Just after the one that opens at `at`, or NULL if it is not closed. [[This]] is bound to a word."""
    cdef bint is_bound = at + 1 < end and at[1] == ord("[")
    while at < end:
        if at[0] == ord("]") and not is_bound:
            return at + 1
        if at[0] == ord("]") and at + 1 < end and at[1] == ord("]"):
            return at + 2
        at += 2 if at[0] == ord("\\") else 1
    return NULL


cdef inline bint may_end_a_word(unsigned char byte) noexcept nogil:
    """Any byte that is not ASCII may be the last of a letter."""
    return byte >= 0x80 or ord("0") <= byte <= ord("9") or ord("a") <= byte <= ord("z") or ord("A") <= byte <= ord("Z")


cdef bint ends_a_line(const char* start, const char* blank, const char* blank_end) noexcept nogil:
    """Whether no entry goes on across this superblank, as it has a line break and follows a sign.

    The stream can be cut after one. That is decided by a byte, so that it needs no more context.
    """
    if blank > start and may_end_a_word(byte_before(blank)):
        return False
    return memchr(blank, NEWLINE, blank_end - blank) != NULL


def last_cut(bytes stream, bint is_forced):
    cdef const char* start = stream
    cdef const char* end = start + len(stream)
    cdef const char* at = start
    cdef const char* cut = start
    cdef const char* after
    with nogil:
        while at < end:
            if at[0] == ord("["):
                after = superblank_end(at, end)
                if after == NULL:
                    break
                if is_forced or ends_a_line(start, at, after):
                    cut = after
                at = after
                continue
            if at[0] == NEWLINE:
                cut = at + 1
            at += 2 if at[0] == ord("\\") else 1
    return cut - start


@cython.final
cdef class Scanner:
    def __cinit__(self, Characters characters not None, Input input):
        self.characters, self.input = characters, input

    cdef void begin(self, const char* start, size_t size) noexcept nogil:
        self.start, self.end, self.split_until = start, start + size, start
        self.stray = self.unclosed = NULL

    cdef int scan(self, const char* at, Piece* piece) except -1 nogil:
        """The next piece from `at` on."""
        cdef int length
        piece.gap, piece.kind = at, 0
        if self.input == STREAM:
            self.scan_blanks(piece)
        else:
            self.scan_spaces(piece)
        at = piece.start
        if at == self.end:
            piece.sort, piece.end = BLOCK_END, at
            return 0
        if at[0] == NEWLINE and self.input == TEXT:
            piece.sort, piece.end = LINE_END, at + 1
            if piece.gap_end > piece.gap and byte_before(piece.gap_end) == RETURN:
                piece.gap_end -= 1
            return 0
        length = decode_character(at, self.end - at, &piece.first)
        if not length:
            piece.sort, piece.end = UNDECODABLE, at + 1
            return 0
        piece.kind, piece.sort, piece.end = kind_of(self.characters, piece.first), SIGN, at + length
        piece.kinds = piece.kind
        if piece.kind & DIGIT and self.input == TEXT and self.scan_number(piece):
            return 0
        if piece.kind & (ALPHANUMERIC | MARK):
            piece.sort, piece.end = WORD, self.skip(piece.end, self.end, ALPHANUMERIC | MARK)
            piece.kinds |= self.skipped
        elif self.input == STREAM and at == piece.gap_end and is_reserved(at[0]) and self.stray == NULL:
            self.stray = at
        return 0

    cdef int scan_line(self, const char* at, Piece* piece) except -1 nogil:
        """`at` begins a line, and all of it but its line end is the piece."""
        cdef const char* newline = <const char*>memchr(at, NEWLINE, self.end - at)
        piece.gap_end = piece.start = at
        piece.end = newline if newline else self.end
        if piece.end > at and byte_before(piece.end) == RETURN:
            piece.end -= 1
        piece.sort = UNDECODABLE if self.characters.kinds_in(at, piece.end - at) & NOT_UTF8 else WORD
        return 0

    cdef const char* skip(self, const char* at, const char* end, int kinds) except NULL nogil:
        cdef uint32_t character = 0
        cdef int length, kind, skipped = 0
        while at < end:
            length = decode_character(at, end - at, &character)
            kind = kind_of(self.characters, character) if length else 0
            if not kind & kinds:
                break
            skipped |= kind
            at += length
        self.skipped = skipped
        return at

    cdef int scan_spaces(self, Piece* piece) except -1 nogil:
        cdef const char* at = piece.gap
        cdef uint32_t character = 0
        cdef int length
        while at < self.end and at[0] != NEWLINE:
            length = decode_character(at, self.end - at, &character)
            if not length or not kind_of(self.characters, character) & SPACE:
                break
            at += length
        piece.gap_end = piece.start = at
        piece.gap_sort = ONE_SPACE if at > piece.gap else NO_GAP
        return 0

    cdef int scan_blanks(self, Piece* piece) except -1 nogil:
        """As in lt-proc, an entry goes on across just one space or just one superblank."""
        cdef const char* gap = piece.gap
        cdef const char* at = self.skip(gap, self.end, SPACE)
        cdef const char* after
        cdef const char* first_end = NULL  # of the first blank, if an entry may go on across it
        if at > gap and gap[0] == ord(" "):
            first_end = gap + 1
        while at < self.end and at[0] == ord("["):
            after = superblank_end(at, self.end)
            if after == NULL:
                self.unclosed, after = at, self.end
            elif at == gap and at[1] != ord("[") and not ends_a_line(self.start, at, after):
                first_end = after
            at = self.skip(after, self.end, SPACE)
        piece.gap_end = at
        if at == gap:
            piece.gap_sort = NO_GAP
        elif at == first_end:
            piece.gap_sort = ONE_SPACE
        else:
            piece.gap_sort = BARRIER
        piece.start = at + 1 if at + 1 < self.end and at[0] == ord("\\") else at
        return 0

    cdef int scan_number(self, Piece* piece) except -1 nogil:
        """False if these digits only begin a word."""
        cdef const char* at = self.skip(piece.start, self.end, DIGIT)
        cdef const char* group_end
        if piece.start < self.split_until:
            piece.sort, piece.end = WORD, at
            return True
        while at < self.end and at[0] in b".,":
            group_end = self.skip(at + 1, self.end, DIGIT)
            if group_end == at + 1:
                break
            at = group_end
            piece.sort, piece.end = NUMBER, at
        return piece.sort == NUMBER
