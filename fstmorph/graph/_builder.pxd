from libc.stdint cimport int32_t
from libcpp.vector cimport vector

from fstmorph.graph._graph cimport Arc, Array


cdef struct Path:
    int32_t source
    int32_t length
    size_t start  # in `Builder.steps`


cdef class Builder:
    cdef Array[Arc] arcs
    cdef Array[int32_t] sources  # by arc
    cdef Array[float] finals  # by state; infinite where it is not final
    cdef Array[Arc] steps  # of the paths that wait; a path's weight and target are on its last step
    cdef Array[Path] paths

    cdef int add_labels(
        self, int32_t source, vector[int32_t]& upper, vector[int32_t]& lower, float weight, int32_t target
    ) except -1
    cdef int check_state(self, int32_t state) except -1
    cdef int lay_paths(self) except -1
