from libc.stdint cimport int32_t, uint32_t, uint64_t
from libc.string cimport memcpy
from libcpp.vector cimport vector


cdef extern from "tables.h" nogil:
    uint64_t scramble(uint64_t)
    uint32_t count_bits(uint64_t)
    void prefetch "__builtin_prefetch"(const void*)
    void reserve_large[Item](vector[Item]&, size_t) except +

    cdef cppclass Slots:
        int32_t first(uint64_t)
        int32_t next()
        void put(int32_t) except +

    cdef cppclass KeyTable:
        vector[uint64_t] keys
        int32_t find(uint64_t)
        int32_t number(uint64_t) except +

    cdef cppclass SequenceTable:
        size_t size()
        size_t length(size_t)
        const int32_t* items(size_t)
        int32_t number(const int32_t*, size_t) except +


cdef enum:
    EPSILON = 0
    UNKNOWN = 1
    IDENTITY = 2


cdef struct Arc:
    int32_t upper
    int32_t lower
    float weight
    int32_t target


cdef class Graph:
    cdef vector[Arc] arcs
    cdef vector[uint32_t] first
    cdef vector[float] finals
    cdef size_t next_check
    cdef set known_pairs

    cdef int end_state(self, float final) except -1 nogil
    cdef void sort_arcs(self) noexcept nogil


cdef Graph blank()


cdef inline Arc make_arc(int32_t upper, int32_t lower, float weight, int32_t target) noexcept nogil:
    cdef Arc arc
    arc.upper, arc.lower, arc.weight, arc.target = upper, lower, weight, target
    return arc


cdef inline uint64_t pack(uint32_t high, uint32_t low) noexcept nogil:
    return <uint64_t>high << 32 | low


cdef inline uint32_t bits_of(float weight) noexcept nogil:
    cdef uint32_t bits = 0
    if weight != 0:  # -0.0 is 0.0
        memcpy(&bits, &weight, 4)
    return bits


cdef inline bint arc_before(const Arc& a, const Arc& b) noexcept nogil:
    if a.upper != b.upper:
        return a.upper < b.upper
    if a.lower != b.lower:
        return a.lower < b.lower
    if a.weight != b.weight:
        return a.weight < b.weight
    return a.target < b.target


cdef inline bint same_label(const Arc& a, const Arc& b) noexcept nogil:
    return a.upper == b.upper and a.lower == b.lower and a.weight == b.weight


cdef inline uint64_t label_hash(const Arc& arc) noexcept nogil:
    return scramble(pack(arc.upper + 1, arc.lower) + bits_of(arc.weight) * <uint64_t>0x9e3779b97f4a7c15ULL)
