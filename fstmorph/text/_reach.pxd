cimport cython
from libc.stdint cimport int32_t, uint32_t, uint64_t
from libcpp.vector cimport vector

from fstmorph.lookup._characters cimport Characters
from fstmorph.lookup._index cimport Index


cdef extern from "memo.h" nogil:
    enum: MOST_RESUMED

    cdef struct Ahead:
        uint64_t direct
        uint64_t after_space
        uint32_t state_count
        int32_t states[7]


cdef struct Step:
    int32_t at  # a state of the network, or a node of its trie, or a token
    uint32_t position  # in the text


cdef struct Position:
    uint64_t bits  # of the tokens that begin here; 0 until they are found
    uint32_t first, last  # their range in `tokens`


cdef struct Visit:
    uint64_t step
    uint64_t search


@cython.final
cdef class Reach:
    cdef Index index
    cdef Characters characters

    # Of the walk in hand.
    cdef const char* text
    cdef size_t size, fold_from
    cdef bint is_lost  # a symbol may go on past the text's end, or the walk is too long
    cdef vector[Position] positions
    cdef vector[Step] tokens  # each with where it ends
    cdef vector[Step] waiting
    cdef vector[Step] spelling
    cdef vector[Visit] visits  # by hash; one that is overwritten is only made again
    cdef uint64_t search

    cdef inline int32_t follow(self, int32_t node, uint32_t character) noexcept nogil
    cdef uint64_t bits_of(self, uint32_t character) noexcept nogil
    cdef int find_tokens(self, uint32_t start) except -1 nogil
    cdef inline int visit(self, int32_t state, uint32_t position, uint64_t ahead) except -1 nogil
    cdef int walk(self, const char* text, size_t size, size_t fold_from, Ahead* ahead) except -1 nogil
    cdef int ahead_of(self, const char* text, size_t size, size_t fold_from, Ahead* ahead) except -1 nogil
    cdef int goes_on_after_space(self, const Ahead& before, const char* text, size_t size) except -1 nogil


cdef inline Ahead nothing_ahead() noexcept nogil:
    cdef Ahead ahead
    ahead.direct = ahead.after_space = ahead.state_count = 0
    return ahead
