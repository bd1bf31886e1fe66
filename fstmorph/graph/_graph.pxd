from libc.stdint cimport int32_t, uint32_t, uint64_t
from libc.string cimport memcpy
from libcpp.vector cimport vector


cdef extern from "array.h" nogil:
    cdef cppclass Array[Item]:
        size_t size()
        bint empty()
        Item* data()
        Item* begin()
        Item* end()
        Item& operator[](size_t)
        Item& back()
        void push_back(Item) except +
        void append(const Item*, size_t) except +
        void resize_unset(size_t) except +
        void resize(size_t) except +
        void resize(size_t, Item) except +
        void assign(size_t, Item) except +
        void reserve(size_t) except +
        void pop_back()
        void clear()
        void shrink_to_fit()
        void release()
        void swap(Array[Item]&)


cdef extern from "tables.h" nogil:
    uint64_t scramble(uint64_t)
    uint32_t count_bits(uint64_t)
    void prefetch "__builtin_prefetch"(const void*)
    void prefer_huge_pages(void*, size_t)
    void reserve_large[Item](vector[Item]&, size_t) except +

    cdef cppclass Slots:
        int32_t first(uint64_t)
        int32_t next()
        void put(int32_t) except +

    cdef cppclass KeyTable:
        Array[uint64_t] keys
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


cdef enum Trait:
    SURVEYED = 1
    OPEN = 2  # has an arc for the symbols outside the alphabet
    TWO_SIDED = 4
    WEIGHTED = 8
    WEIGHTED_EPSILON = 16
    FORKED = 32  # has an epsilon arc, or two arcs from one state with the same labels and weight


cdef class Graph:
    cdef Array[Arc] arcs  # state after state, each state's in the order of `arc_before`
    cdef Array[uint32_t] first  # by state, and one more: where its arcs begin
    cdef Array[float] finals  # by state; infinite where it is not final
    cdef size_t next_check  # the size at which `end_state` next looks at the limits
    # What has been found out about the arcs, which `forget` clears.
    cdef set known_pairs
    cdef uint32_t known_traits
    # A draft is fresh from a Machine, and is its maker's alone: trimming and minimizing may rewrite it in place.
    # All its arcs lead to later states, but for those that close a cycle.
    cdef bint is_draft
    cdef bint has_cycles  # of a draft

    cdef int end_state(self, float final) except -1 nogil
    cdef void sort_arcs(self) noexcept nogil
    cdef uint32_t traits(self) noexcept nogil
    cdef void forget(self) noexcept
    cdef Graph copy(self)
    cdef int keep_states(self, const int32_t* numbers) except -1


cdef Graph blank()
cdef void sort_run(Arc* start, Arc* end) noexcept nogil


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


cdef inline bint by_pair_and_target(const Arc& a, const Arc& b) noexcept nogil:
    if a.upper != b.upper:
        return a.upper < b.upper
    if a.lower != b.lower:
        return a.lower < b.lower
    if a.target != b.target:
        return a.target < b.target
    return a.weight < b.weight


cdef inline bint is_epsilon(const Arc& arc) noexcept nogil:
    return arc.upper == EPSILON and arc.lower == EPSILON


cdef inline bint same_pair(const Arc& a, const Arc& b) noexcept nogil:
    return a.upper == b.upper and a.lower == b.lower


cdef inline bint same_label(const Arc& a, const Arc& b) noexcept nogil:
    return a.upper == b.upper and a.lower == b.lower and a.weight == b.weight


cdef inline uint64_t label_hash(const Arc& arc) noexcept nogil:
    return scramble(pack(arc.upper + 1, arc.lower) + bits_of(arc.weight) * <uint64_t>0x9e3779b97f4a7c15ULL)
