cimport cython
from libcpp.string cimport string
from libcpp.vector cimport vector

from fstmorph.lookup._characters cimport Characters
from fstmorph.lookup._walk cimport Walker
from fstmorph.text._parts cimport Splitter
from fstmorph.text._reach cimport Ahead, Reach


cdef struct Reading:
    size_t start  # in `analyses`
    size_t length
    double weight


@cython.final
cdef class Finder:
    cdef Walker walker
    cdef Characters characters
    cdef Reach reach
    cdef Splitter splitter
    cdef object speller
    cdef size_t best
    cdef double beam
    cdef bint copies_case
    cdef bint leaves_capitals  # to the Speller, wherever they are
    cdef vector[string] forms

    # What was found last.
    cdef vector[Reading] readings
    cdef string analyses
    cdef Ahead ahead
    cdef bint has_failed  # and stays so until it is cleared
    cdef object fault

    cdef int find_in_text(self, const char* text, size_t size, int kinds) except -1 nogil
    cdef int find_whole(self, const char* word, size_t size) except -1 nogil
    cdef int find_forms(self, const char* text, size_t size, int kinds) except -1 nogil
    cdef int add_form(self, const char* text, size_t size, int form) except -1 nogil
    cdef int add(self, const char* analysis, size_t size, double weight, int case) except -1 nogil
    cdef int case_of(self, const char* text, size_t size) except -1 nogil
    cdef int merge(self) except -1 nogil
    cdef int reach_by_respellings(self, const char* text, size_t size) except -1 nogil
    cdef int ask_speller(self, const char* text, size_t size, bint is_whole) except -1 nogil
