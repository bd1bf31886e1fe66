cimport cython
from libc.stdint cimport int32_t, uint8_t, uint64_t
from libcpp.vector cimport vector

from fstmorph.lookup._characters cimport Characters


cdef extern from "tables.h" nogil:
    cdef cppclass KeyTable:
        int32_t find(uint64_t)
        int32_t number(uint64_t) except +


cdef enum PartSort:
    LEMMA  # or a stretch of one, since a tag may stand within it
    TAG
    INVARIABLE  # the # that opens a multiword's invariable part, which belongs to the lemma
    SEGMENT_BREAK


cdef struct Part:
    PartSort sort
    const char* start  # of a tag: its name, without the + or the brackets
    const char* end


@cython.final
cdef class Splitter:
    cdef Characters characters
    cdef KeyTable branches  # of the trie of declared tags: a node and a byte; the branch's number + 1 is its node
    cdef vector[uint8_t] ends_a_tag  # by node
    cdef uint8_t begins_a_tag[256]
    cdef vector[Part] parts
    cdef bint is_bracketed  # the analysis is in Apertium's notation
    cdef const char* start
    cdef const char* end

    cdef int split(self, const char* analysis, size_t size) except -1 nogil
    cdef int split_segment(self, const char* start, const char* end) except -1 nogil
    cdef inline const char* open_tag_end(self, const char* at, const char* end) noexcept nogil
    cdef inline int add_to_lemma(self, const char* byte, size_t first) except -1 nogil
    cdef bint is_boundary(self, const char* at) noexcept nogil
    cdef bint is_break(self, const char* at, bint follows_tags) noexcept nogil
    cdef bint has_prefixed_lemma(self, const char* at) noexcept nogil
    cdef bint are_last_tags(self, const char* at, const char* end) noexcept nogil
    cdef const char* declared_end(self, const char* at, const char* end, bint has_lemma) noexcept nogil
    cdef bint begins_plus_tag(self, const char* at, const char* end) noexcept nogil
    cdef int runs_on(self, const char* tag, const char* tag_end, const char* end, bint has_lemma) except -1 nogil
