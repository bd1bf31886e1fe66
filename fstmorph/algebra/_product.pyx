"""Machines whose states are pairs of their operands' states: composition, intersection, difference and union.

Both operands must have the same alphabet. Each result is a draft.
"""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint8_t, uint32_t, uint64_t
from libcpp.algorithm cimport sort

from fstmorph.graph._decimals cimport sum_of
from fstmorph.algebra._lookahead cimport Lookahead
from fstmorph.graph._graph cimport (
    EPSILON, IDENTITY, UNKNOWN, Arc, Array, Graph, Slots, make_arc, pack, scramble,
)
from fstmorph.graph._machine cimport Machine

cdef enum:
    FEW = 8
    MANY_STATES = 500  # with fewer, a guess that fails has not gone far


cdef struct Pair:
    int32_t left
    int32_t right


cdef struct Visit:
    int32_t partner
    int32_t number


cdef inline uint64_t hash_of(int32_t state, int32_t partner) noexcept nogil:
    """Neighbouring states are met one after another, so they are kept in one cache line."""
    return scramble(pack(state >> 2, partner)) << 2 | (state & 3)


cdef class Product(Machine):
    """Numbers pairs of states. Most states of the larger operand meet one partner, so an array comes before the table."""

    cdef Graph left, right
    cdef Array[Pair] pairs  # by number
    cdef bint left_is_larger
    cdef Array[Visit] first_visits  # by state of the larger operand
    cdef Slots later_visits

    cdef int begin(self, Graph left, Graph right, size_t left_states, size_t right_states) except -1:
        cdef Visit never = Visit(-1, -1)
        self.left = left
        self.right = right
        self.left_is_larger = left.finals.size() >= right.finals.size()
        self.first_visits.assign(left_states if self.left_is_larger else right_states, never)
        return self.number(0, 0)

    cdef size_t state_count(self) noexcept nogil:
        return self.pairs.size()

    @cython.final
    cdef inline int32_t number(self, int32_t left, int32_t right) except -1 nogil:
        cdef Visit* visit = &self.first_visits[left if self.left_is_larger else right]
        cdef int32_t partner = right if self.left_is_larger else left, found
        if visit.partner == partner:
            return visit.number
        if visit.partner < 0:
            visit.partner = partner
            visit.number = self.pairs.size()
        else:
            found = self.later_visits.first(hash_of(left if self.left_is_larger else right, partner))
            while found >= 0:
                if self.pairs[found].left == left and self.pairs[found].right == right:
                    return found
                found = self.later_visits.next()
            self.later_visits.put(self.pairs.size())
        self.pairs.push_back(Pair(left, right))
        return self.pairs.size() - 1


cdef inline const Arc* seek_upper(const Arc* start, const Arc* end, int32_t label) noexcept nogil:
    """The first arc whose upper label is not below this one."""
    cdef size_t count = end - start, half
    while count > 1:
        half = count >> 1
        start += half if start[half - 1].upper < label else 0
        count -= half
    return start + 1 if count > 0 and start.upper < label else start


cdef bint upper_before(const Arc& a, const Arc& b) noexcept nogil:
    return a.upper < b.upper


@cython.final
cdef class Composition(Product):
    """Epsilons of the left operand go before those of the right, so no path is found twice.

    That is the sequence filter of Allauzen, Riley and Schalkwyk 2010, "Filters for Efficient Composition of Weighted
    Finite-State Transducers". Its state, "the right operand has moved alone", is the lowest bit of the right state.
    """

    cdef Array[uint8_t] silent  # by label: whether it is epsilon or passes
    cdef Array[Arc] inverted  # the arcs of some left states, turned over and sorted by their lower labels
    cdef Array[int32_t] inverted_first  # by left state, or -1
    cdef Array[Arc] right_alone  # the arcs on which the right operand moves by itself
    cdef Array[uint32_t] right_alone_first  # by right state, and one more
    cdef Lookahead lookahead
    cdef bint looks_ahead

    def __cinit__(self, Graph left not None, Graph right not None, passing):
        cdef size_t state, at
        self.silent.assign(max(passing, default=0) + 1, False)
        for label in (<int>EPSILON, *passing):
            self.silent[label] = True
        self.right_alone_first.push_back(0)
        for state in range(right.finals.size()):
            at = right.first[state]
            while at < right.first[state + 1] and <size_t>right.arcs[at].upper < self.silent.size():
                if self.silent[right.arcs[at].upper]:
                    self.right_alone.push_back(right.arcs[at])
                at += 1
            self.right_alone_first.push_back(self.right_alone.size())
        self.lookahead = Lookahead()
        if left.finals.size() > max(<size_t>MANY_STATES, right.finals.size()):
            self.looks_ahead = self.lookahead.watch(left, right, passing)
        self.begin(left, right, left.finals.size(), 2 * right.finals.size())

    cdef inline bint is_hopeless(self, int32_t left, int32_t right) noexcept nogil:
        return self.looks_ahead and self.lookahead.needed[right] & ~self.lookahead.offered[left] != 0

    cdef inline bint is_silent(self, int32_t label) noexcept nogil:
        return <size_t>label < self.silent.size() and self.silent[label]

    cdef int expand(self, int32_t state, float* final) except -1 nogil:
        cdef int32_t left = self.pairs[state].left, right = self.pairs[state].right >> 1
        cdef bint right_has_moved = self.pairs[state].right & 1
        cdef const Arc* above = self.left.arcs.data() + self.left.first[left]
        cdef const Arc* below = self.right.arcs.data() + self.right.first[right]
        cdef size_t above_count = self.left.first[left + 1] - self.left.first[left]
        cdef size_t below_count = self.right.first[right + 1] - self.right.first[right]
        cdef bint is_left_crowded = above_count > FEW and above_count > FEW * below_count
        cdef size_t at
        cdef Arc arc
        if self.right_alone_first[right] != self.right_alone_first[right + 1]:
            self.move_right_alone(left, right)
        for at in range(above_count):
            arc = above[at]
            if not self.is_silent(arc.lower):
                if not is_left_crowded:
                    self.match_below(arc, below, below + below_count)
            elif not right_has_moved and not self.is_hopeless(arc.target, right):
                arc.target = self.number(arc.target, right << 1)
                self.moves.push_back(arc)
        if is_left_crowded:
            self.match_above(left, below, below + below_count)
        final[0] = sum_of(self.left.finals[left], self.right.finals[right])
        return 0

    cdef int move_right_alone(self, int32_t left, int32_t right) except -1 nogil:
        cdef size_t at, silent_count = 0
        cdef Arc arc
        for at in range(self.left.first[left], self.left.first[left + 1]):
            silent_count += self.is_silent(self.left.arcs[at].lower)
        # A left state that can only go on silently would be stuck once the right has moved.
        if silent_count == self.left.first[left + 1] - self.left.first[left] and self.left.finals[left] == INFINITY:
            return 0
        for at in range(self.right_alone_first[right], self.right_alone_first[right + 1]):
            arc = self.right_alone[at]
            if not self.is_hopeless(left, arc.target):
                arc.target = self.number(left, arc.target << 1 | (silent_count > 0))
                self.moves.push_back(arc)
        return 0

    cdef inline int match_below(self, const Arc& above, const Arc* below, const Arc* end) except -1 nogil:
        cdef int32_t low = above.lower, high = above.lower
        if low <= IDENTITY:
            low, high = UNKNOWN, IDENTITY
        below = seek_upper(below, end, low)
        while below < end and below.upper <= high:
            self.join(above, below[0])
            below += 1
        return 0

    cdef int match_above(self, int32_t left, const Arc* below, const Arc* below_end) except -1 nogil:
        cdef size_t first = self.invert(left)
        cdef const Arc* start = self.inverted.data() + first
        cdef const Arc* end = start + (self.left.first[left + 1] - self.left.first[left])
        cdef const Arc* above
        cdef int32_t low, high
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

    cdef int32_t invert(self, int32_t left) except -1 nogil:
        """Where the state's inverted arcs begin."""
        cdef size_t at
        cdef Arc arc
        if self.inverted_first.empty():
            self.inverted_first.assign(self.left.finals.size(), -1)
        if self.inverted_first[left] < 0:
            self.inverted_first[left] = self.inverted.size()
            for at in range(self.left.first[left], self.left.first[left + 1]):
                arc = self.left.arcs[at]
                self.inverted.push_back(make_arc(arc.lower, arc.upper, arc.weight, arc.target))
            sort(self.inverted.data() + self.inverted_first[left], self.inverted.end(), upper_before)
        return self.inverted_first[left]

    cdef inline int join(self, const Arc& above, const Arc& below) except -1 nogil:
        if self.is_hopeless(above.target, below.target):
            return 0
        cdef int32_t target = self.number(above.target, below.target << 1)
        cdef Arc arc = make_arc(above.upper, below.lower, sum_of(above.weight, below.weight), target)
        if arc.upper == IDENTITY and arc.lower != IDENTITY:
            arc.upper = UNKNOWN
        elif arc.lower == IDENTITY and arc.upper != IDENTITY:
            arc.lower = UNKNOWN
        elif arc.upper == UNKNOWN and arc.lower == UNKNOWN:
            # Two changes of an unknown symbol may bring it back.
            self.moves.push_back(make_arc(IDENTITY, IDENTITY, arc.weight, target))
        self.moves.push_back(arc)
        return 0


cdef struct Run:
    const Arc* next
    const Arc* end
    float final


cdef inline Run run_of(Graph graph, int32_t state) noexcept nogil:
    """The state after the last stands for "this operand has no such path"."""
    if <size_t>state == graph.finals.size():
        return Run(NULL, NULL, INFINITY)
    return Run(graph.arcs.data() + graph.first[state], graph.arcs.data() + graph.first[state + 1], graph.finals[state])


cdef inline uint64_t pair_of(const Arc* arc) noexcept nogil:
    return pack(arc.upper, arc.lower)


@cython.final
cdef class Intersection(Product):
    def __cinit__(self, Graph left not None, Graph right not None):
        self.begin(left, right, left.finals.size(), right.finals.size())

    cdef int expand(self, int32_t state, float* final) except -1 nogil:
        cdef Run mine = run_of(self.left, self.pairs[state].left), theirs = run_of(self.right, self.pairs[state].right)
        cdef const Arc* match
        cdef Arc arc
        while mine.next < mine.end:
            while theirs.next < theirs.end and pair_of(theirs.next) < pair_of(mine.next):
                theirs.next += 1
            match = theirs.next
            while match < theirs.end and pair_of(match) == pair_of(mine.next):
                arc = mine.next[0]
                arc.weight = sum_of(arc.weight, match.weight)
                arc.target = self.number(arc.target, match.target)
                self.moves.push_back(arc)
                match += 1
            mine.next += 1
        final[0] = sum_of(mine.final, theirs.final)
        return 0


@cython.final
cdef class Difference(Product):
    def __cinit__(self, Graph left not None, Graph right not None):
        self.begin(left, right, left.finals.size(), right.finals.size() + 1)

    cdef int expand(self, int32_t state, float* final) except -1 nogil:
        cdef Run mine = run_of(self.left, self.pairs[state].left), theirs = run_of(self.right, self.pairs[state].right)
        cdef int32_t outside = self.right.finals.size()
        cdef bint is_shared
        cdef Arc arc
        while mine.next < mine.end:
            while theirs.next < theirs.end and pair_of(theirs.next) < pair_of(mine.next):
                theirs.next += 1
            is_shared = theirs.next < theirs.end and pair_of(theirs.next) == pair_of(mine.next)
            arc = mine.next[0]
            arc.target = self.number(arc.target, theirs.next.target if is_shared else outside)
            self.moves.push_back(arc)
            mine.next += 1
        final[0] = mine.final if theirs.final == INFINITY else INFINITY
        return 0


@cython.final
cdef class SideDifference(Product):
    """The right operand is a language, which follows one side of the left."""

    cdef bint follows_lower

    def __cinit__(self, Graph left not None, Graph right not None, bint follows_lower):
        self.follows_lower = follows_lower
        self.begin(left, right, left.finals.size(), right.finals.size() + 1)

    cdef int expand(self, int32_t state, float* final) except -1 nogil:
        cdef int32_t right = self.pairs[state].right, outside = self.right.finals.size(), label, target
        cdef Run mine = run_of(self.left, self.pairs[state].left), theirs = run_of(self.right, right)
        cdef const Arc* match
        cdef Arc arc
        while mine.next < mine.end:
            arc = mine.next[0]
            label = arc.lower if self.follows_lower else arc.upper
            target = right
            if label != EPSILON:
                label = max(label, <int32_t>IDENTITY)  # a language spells any unknown symbol so
                match = seek_upper(theirs.next, theirs.end, label)
                target = match.target if match < theirs.end and match.upper == label else outside
            arc.target = self.number(arc.target, target)
            self.moves.push_back(arc)
            mine.next += 1
        final[0] = mine.final if theirs.final == INFINITY else INFINITY
        return 0


@cython.final
cdef class Union(Product):
    """A weight is part of its arc's letter here, so that deterministic operands give a deterministic result."""

    def __cinit__(self, Graph left not None, Graph right not None):
        self.begin(left, right, left.finals.size() + 1, right.finals.size() + 1)

    cdef int expand(self, int32_t state, float* final) except -1 nogil:
        cdef Run mine = run_of(self.left, self.pairs[state].left), theirs = run_of(self.right, self.pairs[state].right)
        cdef int32_t left, right
        cdef bint takes_mine, takes_theirs
        cdef Arc arc
        while mine.next < mine.end or theirs.next < theirs.end:
            takes_mine = theirs.next == theirs.end or (mine.next < mine.end and not letter_before(theirs.next, mine.next))
            takes_theirs = mine.next == mine.end or (theirs.next < theirs.end and not letter_before(mine.next, theirs.next))
            arc = mine.next[0] if takes_mine else theirs.next[0]
            left = mine.next.target if takes_mine else <int32_t>self.left.finals.size()
            right = theirs.next.target if takes_theirs else <int32_t>self.right.finals.size()
            arc.target = self.number(left, right)
            self.moves.push_back(arc)
            mine.next += takes_mine
            theirs.next += takes_theirs
        final[0] = min(mine.final, theirs.final)
        return 0


cdef inline bint letter_before(const Arc* a, const Arc* b) noexcept nogil:
    if pair_of(a) != pair_of(b):
        return pair_of(a) < pair_of(b)
    return a.weight < b.weight


def compose(upper, lower, passing=(), most_arcs=None):
    return Composition(upper, lower, passing).build(<size_t>-1 if most_arcs is None else <size_t>most_arcs)


def intersect(first, second):
    return Intersection(first, second).build()


def subtract(first, second):
    return Difference(first, second).build()


def subtract_side(graph, language, side):
    return SideDifference(graph, language, side).build()


def unite(first, second):
    return Union(first, second).build()
