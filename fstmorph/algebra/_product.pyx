"""Composition, intersection and difference. Both operands must have the same alphabet."""

from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint8_t, uint64_t
from libcpp.algorithm cimport sort
from libcpp.vector cimport vector

from fstmorph.graph._graph cimport EPSILON, IDENTITY, UNKNOWN, Arc, Graph, KeyTable, blank, make_arc, pack

cdef enum:
    OUTSIDE = 0x7FFFFFFF  # in a difference: the subtrahend has no such path
    FEW = 8


cdef struct Visit:
    int32_t right
    int32_t number


cdef class Pairs:
    """Numbers pairs of states. Most left states meet a single right one, so an array comes before the table."""

    cdef vector[Visit] first_visit
    cdef KeyTable later_visits
    cdef vector[int32_t] later_numbers
    cdef vector[uint64_t] pairs

    def __cinit__(self, size_t left_states):
        cdef Visit never
        never.right = never.number = -1
        self.first_visit.assign(left_states, never)

    cdef inline int32_t number(self, int32_t left, int32_t right) except -1 nogil:
        cdef Visit* visit = &self.first_visit[left]
        cdef size_t later
        if visit.right == right:
            return visit.number
        if visit.right < 0:
            visit.right, visit.number = right, self.pairs.size()
        else:
            later = self.later_visits.number(pack(left, right))
            if later < self.later_numbers.size():
                return self.later_numbers[later]
            self.later_numbers.push_back(self.pairs.size())
        self.pairs.push_back(pack(left, right))
        return self.pairs.size() - 1


cdef inline const Arc* seek_upper(const Arc* start, const Arc* end, int32_t label) noexcept nogil:
    cdef size_t count = end - start, half
    while count > 1:
        half = count >> 1
        start += half if start[half - 1].upper < label else 0
        count -= half
    return start + 1 if count > 0 and start.upper < label else start


cdef bint upper_before(const Arc& a, const Arc& b) noexcept nogil:
    return a.upper < b.upper


cdef class Composition:
    """Epsilons of the left operand go before those of the right, so no path is found twice.

    That is the sequence filter of Allauzen, Riley and Schalkwyk 2010, "Filters for Efficient
    Composition of Weighted Finite-State Transducers". Its bit is the lowest of the right state.
    """

    cdef Graph left, right, result
    cdef Pairs pairs
    cdef vector[uint8_t] passing
    cdef vector[Arc] inverted  # the left arcs, turned over and sorted by their lower labels
    cdef vector[uint8_t] is_inverted
    cdef vector[Arc] right_alone  # the arcs on which the right operand moves by itself
    cdef vector[size_t] right_alone_first

    cdef inline bint is_silent(self, int32_t label) noexcept nogil:
        return <size_t>label < self.passing.size() and self.passing[label]

    cdef inline int join(self, const Arc& above, const Arc& below) except -1 nogil:
        cdef Arc arc = make_arc(
            above.upper, below.lower, above.weight + below.weight, self.pairs.number(above.target, below.target << 1)
        )
        if arc.upper == IDENTITY and arc.lower != IDENTITY:
            arc.upper = UNKNOWN
        elif arc.lower == IDENTITY and arc.upper != IDENTITY:
            arc.lower = UNKNOWN
        elif arc.upper == UNKNOWN and arc.lower == UNKNOWN:
            self.result.arcs.push_back(make_arc(IDENTITY, IDENTITY, arc.weight, arc.target))
        self.result.arcs.push_back(arc)
        return 0

    cdef int match_from_left(self, const Arc* above, const Arc* above_end, const Arc* start, const Arc* end) except -1 nogil:
        cdef const Arc* below
        cdef int32_t low, high
        while above < above_end:
            if not self.is_silent(above.lower):
                low = high = above.lower
                if low <= IDENTITY:
                    low, high = UNKNOWN, IDENTITY
                below = seek_upper(start, end, low)
                while below < end and below.upper <= high:
                    self.join(above[0], below[0])
                    below += 1
            above += 1
        return 0

    cdef int match_from_right(self, int32_t state, const Arc* below, const Arc* below_end) except -1 nogil:
        cdef size_t at
        cdef Arc arc
        cdef int32_t low, high
        if self.inverted.empty():
            self.inverted.resize(self.left.arcs.size())
            self.is_inverted.assign(self.left.finals.size(), False)
        cdef Arc* start = self.inverted.data() + self.left.first[state]
        cdef Arc* end = self.inverted.data() + self.left.first[state + 1]
        cdef const Arc* above
        if not self.is_inverted[state]:
            for at in range(self.left.first[state], self.left.first[state + 1]):
                arc = self.left.arcs[at]
                self.inverted[at] = make_arc(arc.lower, arc.upper, arc.weight, arc.target)
            sort(start, end, upper_before)
            self.is_inverted[state] = True
        while below < below_end:
            if not self.is_silent(below.upper):
                low = high = below.upper
                if low <= IDENTITY:
                    low, high = UNKNOWN, IDENTITY
                above = seek_upper(start, end, low)
                while above < end and above.upper <= high:
                    self.join(make_arc(above.lower, above.upper, above.weight, above.target), below[0])
                    above += 1
            below += 1
        return 0

    cdef int expand(self, int32_t left, int32_t right, bint right_has_moved) except -1 nogil:
        cdef const Arc* above = self.left.arcs.data() + self.left.first[left]
        cdef const Arc* below = self.right.arcs.data() + self.right.first[right]
        cdef size_t above_count = self.left.first[left + 1] - self.left.first[left]
        cdef size_t below_count = self.right.first[right + 1] - self.right.first[right]
        cdef size_t at, silent = 0
        cdef Arc arc
        for at in range(above_count):
            if self.is_silent(above[at].lower):
                silent += 1
                if not right_has_moved:
                    arc = above[at]
                    arc.target = self.pairs.number(arc.target, right << 1)
                    self.result.arcs.push_back(arc)
        if silent < above_count or self.left.finals[left] != INFINITY:
            for at in range(self.right_alone_first[right], self.right_alone_first[right + 1]):
                arc = self.right_alone[at]
                arc.target = self.pairs.number(left, arc.target << 1 | (silent > 0))
                self.result.arcs.push_back(arc)
        if above_count > FEW and above_count > FEW * below_count:
            self.match_from_right(left, below, below + below_count)
        else:
            self.match_from_left(above, above + above_count, below, below + below_count)
        return self.result.end_state(self.left.finals[left] + self.right.finals[right])

    cdef int run(self, size_t most_arcs) except -1 nogil:
        cdef size_t state, at
        cdef uint64_t pair
        self.right_alone_first.push_back(0)
        for state in range(self.right.finals.size()):
            for at in range(self.right.first[state], self.right.first[state + 1]):
                if self.is_silent(self.right.arcs[at].upper):
                    self.right_alone.push_back(self.right.arcs[at])
            self.right_alone_first.push_back(self.right_alone.size())
        self.result.arcs.reserve(self.left.arcs.size() + self.left.arcs.size() // 4)
        self.pairs.number(0, 0)
        state = 0
        while state < self.pairs.pairs.size():
            pair = self.pairs.pairs[state]
            self.expand(pair >> 32, (pair & 0xFFFFFFFFU) >> 1, pair & 1)
            if self.result.arcs.size() > most_arcs:
                return False
            state += 1
        self.result.sort_arcs()
        return True


def compose_within(Graph left not None, Graph right not None, passing, size_t most_arcs):
    cdef Composition composition = Composition()
    cdef bint finished
    composition.left, composition.right, composition.result = left, right, blank()
    composition.pairs = Pairs(left.finals.size())
    composition.passing.assign(max(passing, default=0) + 1, False)
    for label in (<int>EPSILON, *passing):
        composition.passing[label] = True
    with nogil:
        finished = composition.run(most_arcs)
    return composition.result if finished else None


def compose(Graph left not None, Graph right not None, passing=()):
    return compose_within(left, right, passing, <size_t>-1)


cdef Graph pair_product(Graph left, Graph right, bint difference):
    cdef Graph result = blank()
    cdef Pairs pairs = Pairs(left.finals.size())
    cdef size_t state = 0, at, other, end, match
    cdef int32_t mine, theirs
    cdef float final
    cdef Arc arc
    with nogil:
        pairs.number(0, 0)
        while state < pairs.pairs.size():
            mine, theirs = pairs.pairs[state] >> 32, pairs.pairs[state] & 0xFFFFFFFFU
            other = end = 0
            final = INFINITY
            if theirs != OUTSIDE:
                other, end, final = right.first[theirs], right.first[theirs + 1], right.finals[theirs]
            for at in range(left.first[mine], left.first[mine + 1]):
                arc = left.arcs[at]
                while other < end and pack(right.arcs[other].upper, right.arcs[other].lower) < pack(arc.upper, arc.lower):
                    other += 1
                match = other
                while match < end and right.arcs[match].upper == arc.upper and right.arcs[match].lower == arc.lower:
                    result.arcs.push_back(make_arc(
                        arc.upper, arc.lower, arc.weight + right.arcs[match].weight,
                        pairs.number(arc.target, right.arcs[match].target),
                    ))
                    match += 1
                if difference and match == other:
                    arc.target = pairs.number(arc.target, OUTSIDE)
                    result.arcs.push_back(arc)
            if difference:
                final = 0 if final == INFINITY else INFINITY
            result.end_state(left.finals[mine] + final)
            state += 1
        result.sort_arcs()
    return result


def intersect(Graph left not None, Graph right not None):
    return pair_product(left, right, False)


def subtract(Graph left not None, Graph right not None):
    return pair_product(left, right, True)
