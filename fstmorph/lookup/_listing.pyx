"""Spells out a graph's paths, by their number of arcs and then by their labels.

For each length in turn, a depth-first walk visits the paths of just that length, so that only one path is held at
a time. Each state knows how long the ways from it to an end can be, which keeps the walk out of dead ends. Arcs that
differ only in weight or target are followed together, so that their paths stay in order.
"""

cimport cython
from cpython.conversion cimport PyOS_double_to_string
from cpython.exc cimport PyErr_CheckSignals
from cpython.mem cimport PyMem_Free
from libc.math cimport INFINITY
from libc.stdint cimport int32_t, int64_t, uint32_t, uint64_t
from libc.string cimport memcpy
from libcpp.algorithm cimport sort
from libcpp.string cimport string
from libcpp.vector cimport vector

from fstmorph.graph._decimals cimport decimal_of
from fstmorph.graph._graph cimport Arc, Graph
from fstmorph.lookup._weights cimport decimal_weight, magnitude_of

cdef enum:
    CHUNK = 1 << 16
    STRIDE = 16
    FARTHEST = 63
    ENDLESS = 0x7FFFFFFF


cdef struct Reach:
    # Bit k is set if a way to an end is k arcs longer than the shortest. The last bit is also for all longer ones.
    uint64_t lengths
    int32_t shortest  # -1 if there is no way
    int32_t longest


cdef inline bint may_end_in(const Reach& reach, int64_t arcs) noexcept:
    if arcs < reach.shortest or arcs > reach.longest:
        return False
    return reach.lengths >> min(arcs - reach.shortest, <int64_t>FARTHEST) & 1


cdef inline uint64_t longer_by(uint64_t lengths, int32_t arcs) noexcept:
    if arcs >= FARTHEST:
        return <uint64_t>(lengths != 0) << FARTHEST
    return lengths << arcs | <uint64_t>(lengths >> (FARTHEST - arcs) != 0) << FARTHEST


cdef class Survey:
    """Finds each state's Reach, going backwards from the ends."""

    cdef Graph graph
    cdef vector[Reach] reaches
    cdef vector[uint32_t] first_entering
    cdef vector[int32_t] sources

    def __init__(self, Graph graph not None):
        self.graph = graph
        self.reverse_arcs()
        cdef vector[int32_t] nearest_first = self.find_shortest()
        cdef vector[int32_t] targets_first = self.find_longest(nearest_first)
        if self.reaches[0].longest != ENDLESS:
            self.spread_lengths(targets_first)
            return
        # Each round takes in one more detour, and a bit tells of at most FARTHEST.
        while self.spread_lengths(nearest_first):
            PyErr_CheckSignals()

    cdef int reverse_arcs(self) except -1:
        cdef size_t state, at
        cdef int32_t target
        self.first_entering.assign(self.graph.finals.size() + 1, 0)
        for at in range(self.graph.arcs.size()):
            self.first_entering[self.graph.arcs[at].target] += 1
        for state in range(self.graph.finals.size()):
            self.first_entering[state + 1] += self.first_entering[state]
        self.sources.resize(self.graph.arcs.size())
        for state in range(self.graph.finals.size()):
            for at in range(self.graph.first[state], self.graph.first[state + 1]):
                target = self.graph.arcs[at].target
                self.first_entering[target] -= 1
                self.sources[self.first_entering[target]] = state
        return 0

    cdef vector[int32_t] find_shortest(self) except *:
        cdef vector[int32_t] order
        cdef size_t state, at, done = 0
        self.reaches.assign(self.graph.finals.size(), Reach(0, -1, -1))
        for state in range(self.graph.finals.size()):
            if self.graph.finals[state] != INFINITY:
                self.reaches[state] = Reach(1, 0, 0)
                order.push_back(state)
        while done < order.size():
            state = order[done]
            for at in range(self.first_entering[state], self.first_entering[state + 1]):
                if self.reaches[self.sources[at]].shortest < 0:
                    self.reaches[self.sources[at]].shortest = self.reaches[state].shortest + 1
                    order.push_back(self.sources[at])
            done += 1
        return order

    cdef vector[int32_t] find_longest(self, vector[int32_t]& useful) except *:
        """Gives the states that lead to no cycle, each after all of its targets."""
        cdef vector[int32_t] order
        cdef vector[uint32_t] waiting = vector[uint32_t](self.graph.finals.size())
        cdef size_t at, done = 0
        cdef int32_t state, source
        for state in useful:
            for at in range(self.first_entering[state], self.first_entering[state + 1]):
                waiting[self.sources[at]] += 1
        for state in useful:
            if not waiting[state]:
                order.push_back(state)
        while done < order.size():
            state = order[done]
            for at in range(self.first_entering[state], self.first_entering[state + 1]):
                source = self.sources[at]
                self.reaches[source].longest = max(self.reaches[source].longest, self.reaches[state].longest + 1)
                waiting[source] -= 1
                if not waiting[source]:
                    order.push_back(source)
            done += 1
        for state in useful:
            if waiting[state]:
                self.reaches[state].longest = ENDLESS
        return order

    cdef bint spread_lengths(self, vector[int32_t]& order) noexcept:
        """Whether any state learnt something."""
        cdef bint has_changed = False
        cdef uint64_t lengths
        cdef int32_t state
        cdef size_t at
        cdef Reach beyond
        for state in order:
            lengths = self.reaches[state].lengths
            for at in range(self.graph.first[state], self.graph.first[state + 1]):
                beyond = self.reaches[self.graph.arcs[at].target]
                if beyond.lengths:
                    lengths |= longer_by(beyond.lengths, beyond.shortest + 1 - self.reaches[state].shortest)
            has_changed |= lengths != self.reaches[state].lengths
            self.reaches[state].lengths = lengths
        return has_changed


@cython.final
cdef class Column:
    """The text of the path in hand. Pieces are copied a whole STRIDE at a time, so there is room to spare after each."""

    cdef string pieces
    cdef vector[size_t] starts
    cdef vector[char] text
    cdef size_t size

    def __init__(self, pieces):
        self.starts.push_back(0)
        for piece in pieces:
            self.pieces.append(<string>piece)
            self.starts.push_back(self.pieces.size())
        self.pieces.append(<size_t>STRIDE, <char>0)

    cdef inline int put(self, size_t at, int32_t label) except -1:
        """Replaces what stands from `at` on by a label's piece."""
        cdef const char* piece = self.pieces.data() + self.starts[label]
        self.size = at + self.starts[label + 1] - self.starts[label]
        if self.size + STRIDE > self.text.size():
            self.text.resize(2 * (self.size + STRIDE))
        while at < self.size:
            memcpy(&self.text[at], piece, STRIDE)
            at, piece = at + STRIDE, piece + STRIDE
        return 0

    cdef inline int copy_to(self, string& line, size_t trimmed) except -1:
        line.append(self.text.data(), self.size - min(trimmed, self.size))
        return 0

    cdef str decoded(self):
        return self.text.data()[:self.size].decode()


cdef struct Step:
    int32_t label
    int32_t target
    double weight  # of the path so far
    double magnitude  # the same without signs


cdef bint step_before(const Step& a, const Step& b) noexcept nogil:
    if a.label != b.label:
        return a.label < b.label
    if a.weight != b.weight:
        return a.weight < b.weight
    return a.target < b.target


cdef struct Level:
    # The steps from `next` to `end` are yet to be taken, and the two columns were so long before any of them.
    size_t next
    size_t end
    size_t left_size
    size_t right_size


@cython.final
cdef class Paths:
    cdef Graph graph
    cdef vector[Reach] reaches
    cdef vector[Step] steps
    cdef vector[Level] levels
    cdef int64_t length
    cdef Column left, right
    cdef int32_t into_start
    cdef Step last

    def __init__(self, Graph graph not None, lefts, rights):
        if len(lefts) != len(rights) or any(upper >= len(lefts) for upper, _ in graph.pairs()):
            raise IndexError("a label has no spelling")
        self.graph = graph
        self.reaches.swap(Survey(graph).reaches)
        # The step into the start state has one more label, which spells nothing.
        self.into_start = len(lefts)
        self.left, self.right = Column([*lefts, b""]), Column([*rights, b""])
        self.length = -1

    cdef bint begin_next_length(self) except -1:
        while self.length < self.reaches[0].longest:
            PyErr_CheckSignals()
            self.length += 1
            if may_end_in(self.reaches[0], self.length):
                self.steps.assign(1, Step(self.into_start, 0, 0, 0))
                self.levels.push_back(Level(0, 1, 0, 0))
                return True
        return False

    cdef bint advance(self) except -1:
        """Puts the next path in `left`, `right` and `last`, if there is one."""
        cdef Level* level
        cdef size_t start
        cdef int64_t arcs_left
        while not self.levels.empty() or self.begin_next_length():
            level = &self.levels.back()
            if level.next == level.end:
                self.levels.pop_back()
                continue
            start = level.next
            self.last = self.steps[start]
            self.left.put(level.left_size, self.last.label)
            self.right.put(level.right_size, self.last.label)
            level.next += 1
            arcs_left = self.length + 1 - self.levels.size()
            if not arcs_left:
                self.last.weight += decimal_of(self.graph.finals[self.last.target])
                self.last.magnitude += magnitude_of(self.graph.finals[self.last.target])
                return True
            while level.next < level.end and self.steps[level.next].label == self.last.label:
                level.next += 1
            self.descend(start, level.next, level.end, arcs_left - 1)
        return False

    cdef int descend(self, size_t start, size_t end, size_t top, int64_t arcs_left) except -1:
        """Adds a level, from `top` on, of the steps that can follow those from `start` to `end`."""
        cdef size_t number, at
        cdef Step step
        cdef Arc* arc
        self.steps.resize(top)
        for number in range(start, end):
            step = self.steps[number]
            for at in range(self.graph.first[step.target], self.graph.first[step.target + 1]):
                arc = &self.graph.arcs[at]
                if may_end_in(self.reaches[arc.target], arcs_left):
                    self.steps.push_back(
                        Step(
                            arc.upper,
                            arc.target,
                            step.weight + decimal_of(arc.weight),
                            step.magnitude + magnitude_of(arc.weight),
                        )
                    )
        if end - start > 1:
            PyErr_CheckSignals()
            sort(self.steps.begin() + top, self.steps.end(), step_before)
        self.levels.push_back(Level(top, self.steps.size(), self.left.size, self.right.size))
        return 0

    def __iter__(self):
        return self

    def __next__(self):
        if not self.advance():
            raise StopIteration
        cdef double weight = decimal_weight(self.last.weight, self.last.magnitude)
        return self.left.decoded(), self.right.decoded(), weight

    def lines(self, count, bint has_right, size_t trimmed, digits):
        cdef uint64_t remaining = <uint64_t>-1 if count is None else <uint64_t>count
        cdef string text, weight
        cdef double spelt = INFINITY
        while remaining and self.advance():
            remaining -= 1
            self.left.copy_to(text, trimmed)
            if has_right:
                text.push_back(c'\t')
                self.right.copy_to(text, trimmed)
            if digits is not None:
                if spelt != self.last.weight:
                    spelt, weight = self.last.weight, with_digits(self.last.weight, digits)
                text.push_back(c'\t')
                text.append(weight)
            text.push_back(c'\n')
            if text.size() >= CHUNK:
                yield <bytes>text
                text.clear()
        if text.size():
            yield <bytes>text


cdef string with_digits(double weight, int digits) except *:
    cdef char* spelt = PyOS_double_to_string(weight, c'f', digits, 0, NULL)
    cdef string text = string(spelt)
    PyMem_Free(spelt)
    return text
