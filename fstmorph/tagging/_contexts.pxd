cimport cython
from libc.stdint cimport int32_t, uint64_t
from libcpp.vector cimport vector

from fstmorph.tagging._weights cimport SequenceTable, Weights

cdef enum:
    MEMORIES = 8
    EDGE = 0  # the label, and the phrase, that stands before and after a sentence


# A weight for each thing that may be remembered.
cdef struct Lanes:
    float of[MEMORIES]


# A word as it looks from one side.
cdef struct Side:
    vector[uint64_t] rules  # a bit for each rule whose condition on that side it meets
    vector[int32_t] views


cdef struct Label:
    Side left, right  # as the left word of two, and as the right
    vector[int32_t] cued  # those of its views that cues weigh
    int32_t bridge
    int32_t memory  # what is remembered after it; -1 leaves that as it was
    bint is_word  # or else a segment that makes none
    bint is_closed  # of a closed class, as clitics are
    # The weights of it after each label, and after each bridge. NaN is not worked out yet.
    vector[float] after
    vector[Lanes] across
    long step  # of the Weights, when those were worked out


# The labels of a candidate's words.
cdef struct Phrase:
    vector[int32_t] labels
    int32_t first, last, bridge  # the bridge is the last word's
    int32_t memory
    vector[int32_t] views  # which the cues of its token weigh
    Lanes within  # of each word after the one before, by what is remembered before the first
    long step


@cython.final
cdef class Contexts:
    cdef Weights weights
    cdef vector[float] rule_weights
    cdef vector[Label] labels
    cdef vector[Side] bridges  # MEMORIES in a row for each
    cdef SequenceTable phrase_numbers
    cdef vector[Phrase] phrases

    cdef int32_t phrase(self, const vector[int32_t]& labels) except -1
    cdef Label* ready(self, int32_t right) except NULL
    cdef float of_sides(self, const Side& left, const Side& right) noexcept
    cdef void work_out(self, int32_t left, Label* right) noexcept
    cdef Lanes* within(self, Phrase* phrase) except NULL
