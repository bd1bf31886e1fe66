from libc.stdint cimport int32_t, uint64_t

from fstmorph.graph._graph cimport Array, Graph


cdef class Lookahead:
    cdef Array[uint64_t] bit_of  # by label; 0 for those that are not watched
    cdef Array[uint64_t] needed  # by state of the lower graph: the labels that every path from there reads
    cdef Array[uint64_t] offered  # by state of the upper graph: the labels that some path from there writes

    cdef bint watch(self, Graph upper, Graph lower, passing) except -1
    cdef int give_bits(self, list labels) except -1
    cdef bint find_needed(self, Graph lower) except -1
    cdef bint find_offered(self, Graph upper) except -1
