cimport cython
from libc.string cimport memcpy
from libcpp.string cimport string

from fstmorph.lookup._characters cimport Characters
from fstmorph.text._parts cimport Splitter
from fstmorph.text._words cimport Finder, Reading


cdef enum Style:
    FLOOKUP
    HFST
    APERTIUM
    CG
    JSONL
    COVERAGE  # a line for each word: 1 if it is analyzed and else 0, and then the word
    RECORDS  # for Python to read: sized strings and weights as they are in memory


@cython.final
cdef class Writer:
    cdef Style style
    cdef bint weights
    cdef bint escapes_lemmas  # *, # and + too, which lt-proc leaves as they are
    cdef Finder finder
    cdef Splitter splitter
    cdef Characters characters
    cdef string out
    cdef object formatter  # None, or what writes a token in place of the style

    cdef int write(self, const char* text, size_t size, int kinds) except -1 nogil
    cdef int formatted(self, const char* text, size_t size, int kinds) except -1 nogil
    cdef const char* analysis(self, const Reading& reading) noexcept nogil
    cdef int columns(self, const char* text, size_t size) except -1 nogil
    cdef int apertium(self, const char* text, size_t size, int kinds) except -1 nogil
    cdef int cohort(self, const char* text, size_t size) except -1 nogil
    cdef int cg_segment(self, size_t first, size_t last) except -1 nogil
    cdef int json(self, const char* text, size_t size) except -1 nogil
    cdef int coverage(self, const char* text, size_t size, int kinds) except -1 nogil
    cdef int record(self, const char* text, size_t size) except -1 nogil


cdef inline int append_sized(string& out, const char* text, size_t size) except -1 nogil:
    out.append(<const char*>&size, sizeof(size)).append(text, size)
    return 0


cdef inline size_t read_size(const char** at) noexcept nogil:
    """Of what `append_sized` wrote there. It moves `at` on to the text."""
    cdef size_t size = 0
    memcpy(&size, at[0], sizeof(size))
    at[0] += sizeof(size)
    return size
