cimport cython
from libc.stdint cimport int32_t
from libcpp.vector cimport vector

from fstmorph.tagging._candidates cimport Lexicon
from fstmorph.tagging._contexts cimport Contexts, Lanes
from fstmorph.tagging._weights cimport Weights


# A candidate at its place in the sentence.
cdef struct Node:
    Lanes lightest  # of the paths that end with it, by what is then remembered
    float weight  # its own
    int32_t candidate, phrase
    int32_t last, bridge  # the phrase's


cdef struct Step:
    int32_t node
    int32_t memory  # before it


@cython.final
cdef class Search:
    cdef Lexicon lexicon
    cdef Contexts contexts
    cdef Weights weights
    cdef vector[Node] nodes  # the sentence's edges are its first and last
    cdef vector[size_t] columns  # where in `nodes` each token's begin, the edges too, and then where they end
    cdef vector[Step] path  # of each token, and of the last edge

    cdef int lay_out(self, const int32_t* spellings, size_t count) except -1
    cdef int add_node(self, int32_t candidate, int32_t phrase, float weight) except -1
    cdef int arrive(self, size_t column, int32_t label, Lanes* lightest) except -1
    cdef int find_path(self) except -1
    cdef int trace_back(self) except -1
