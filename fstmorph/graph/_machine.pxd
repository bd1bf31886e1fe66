from libc.stdint cimport int32_t

from fstmorph.graph._graph cimport Arc, Array, Graph


cdef class Machine:
    cdef Array[Arc] moves  # where `expand` puts a state's arcs

    cdef int expand(self, int32_t state, float* final) except -1 nogil
    cdef size_t state_count(self) noexcept nogil
    cdef Graph build(self, size_t most_arcs=*, size_t most_states=*)
