cimport cython
from libc.stdint cimport uint32_t

from fstmorph.lookup._characters cimport Characters


cdef enum:
    NEWLINE = 10
    RETURN = 13


cdef enum Input:
    LINES  # each line is one word
    TEXT
    STREAM  # Apertium's, with [superblanks] and backslash escapes


cdef enum Sort:
    WORD
    NUMBER  # digits with points or commas among them
    SIGN
    UNDECODABLE
    LINE_END
    BLOCK_END


cdef enum Gap:
    NO_GAP
    ONE_SPACE  # an entry of several words may go on across it
    BARRIER


cdef struct Piece:
    const char* gap  # the blanks before it
    const char* gap_end  # before `start` if a backslash escapes the piece
    const char* start
    const char* end
    uint32_t first  # character
    int kind  # of that character
    int kinds  # of all its characters
    Sort sort
    Gap gap_sort


@cython.final
cdef class Scanner:
    cdef Characters characters
    cdef Input input
    cdef const char* start
    cdef const char* end
    cdef const char* split_until  # up to here, a number is taken apart at its points and commas
    cdef const char* stray  # the first character that a stream should have escaped, or NULL
    cdef const char* unclosed  # a superblank that never ends, or NULL
    cdef int skipped  # the kinds of all that `skip` has last passed

    cdef void begin(self, const char* start, size_t size) noexcept nogil
    cdef int scan(self, const char* at, Piece* piece) except -1 nogil
    cdef int scan_line(self, const char* at, Piece* piece) except -1 nogil
    cdef const char* skip(self, const char* at, const char* end, int kinds) except NULL nogil
    cdef int scan_spaces(self, Piece* piece) except -1 nogil
    cdef int scan_blanks(self, Piece* piece) except -1 nogil
    cdef int scan_number(self, Piece* piece) except -1 nogil


cdef const char* superblank_end(const char* at, const char* end) noexcept nogil


cdef inline bint is_reserved(char byte) noexcept nogil:
    """In Apertium's stream."""
    return byte in b"[]{}^$/\\@<>"


cdef inline char byte_before(const char* at) noexcept nogil:
    return (at - 1)[0]
