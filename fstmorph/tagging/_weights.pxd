cimport cython
from libc.stdint cimport int32_t, uint64_t
from libcpp.string cimport string
from libcpp.vector cimport vector


# Not taken from graph/_graph.pxd, which would import that module, and tagging needs no graph.
cdef extern from "tables.h" nogil:
    cdef cppclass Slots:
        int32_t first(uint64_t)
        int32_t next()
        void put(int32_t) except +

    cdef cppclass SequenceTable:
        int32_t number(const int32_t*, size_t) except +


@cython.final
cdef class Names:
    cdef Slots slots
    cdef vector[string] names  # by number

    cdef int32_t find(self, const char* name, size_t size) noexcept
    cdef int32_t number(self, const char* name, size_t size) except -1


cdef struct Cell:
    int32_t view
    float weight


# What learning remembers of a weight.
cdef struct History:
    double changes  # the sum of each change times the step at which it was made
    double squares  # of the gradients


@cython.final
cdef class Weights:
    cdef Names cues, views
    cdef readonly bint is_learning  # then a new name gets a number
    cdef vector[vector[Cell]] cells  # by cue
    cdef vector[vector[float]] pairs  # by the view of the left word, then of the right; a row may end early
    cdef vector[float] sums  # by view: of the cues that are spread
    cdef vector[float] asked  # by view: 0, but within `of_cue`
    cdef vector[vector[History]] cell_histories, pair_histories
    cdef long step  # moves whenever the weights may have

    cdef int fill(self, list views, dict cues, dict pairs) except -1
    cdef int32_t cue(self, const string& name) except -2
    cdef void spread(self, int32_t cue) noexcept
    cdef void clear(self) noexcept
    cdef float gathered(self, const vector[int32_t]& views) noexcept
    cdef float of_cue(self, int32_t cue, const vector[int32_t]& views) noexcept
    cdef float of_pair(self, const vector[int32_t]& left, const vector[int32_t]& right) noexcept
    cdef int learn_cue(self, int32_t cue, int32_t view, float gradient, float rate) except -1
    cdef int learn_pair(self, int32_t left, int32_t right, float gradient, float rate) except -1
