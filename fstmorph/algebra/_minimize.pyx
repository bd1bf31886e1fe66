"""Minimization of a trim, deterministic graph, with an arc's labels and weight taken as one letter."""

from cpython.exc cimport PyErr_CheckSignals
from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint32_t, uint64_t
from libc.string cimport memcmp
from libcpp.algorithm cimport sort
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from fstmorph.graph._graph cimport Arc, Graph, Slots, bits_of, blank, label_hash, same_label, scramble

cdef enum:
    UNSEEN = -1
    ON_STACK = -2


cdef class Sharing:
    """Merges states whose arcs are the same, children before parents.

    On an acyclic graph that is all of minimization (Revuz 1992). A cyclic lexicon loses most of
    its states this way too, in one linear pass, which leaves little for Refinement.
    """

    cdef Graph graph, shared
    cdef vector[int32_t] numbers
    cdef Slots slots
    cdef bint cyclic

    cdef int32_t register(self, int32_t state) except -1 nogil:
        cdef size_t start = self.shared.arcs.size(), at, count
        cdef uint64_t hash = bits_of(self.graph.finals[state])
        cdef int32_t found
        cdef Arc arc
        for at in range(self.graph.first[state], self.graph.first[state + 1]):
            arc = self.graph.arcs[at]
            # An ancestor has no number yet, so it goes by the complement of its old one.
            arc.target = self.numbers[arc.target] if self.numbers[arc.target] >= 0 else ~arc.target
            arc.weight += 0  # -0.0 becomes 0.0, for memcmp
            self.cyclic |= arc.target < 0
            self.shared.arcs.push_back(arc)
            hash = (hash + (<uint64_t>arc.upper << 40) + (<uint64_t>arc.lower << 24) + arc.target) * 0x9e3779b97f4a7c15ULL
            hash ^= (hash >> 29) + bits_of(arc.weight)
        count = self.shared.arcs.size() - start
        found = self.slots.first(scramble(hash))
        while found >= 0:
            at = self.shared.first[found]
            if (
                self.shared.first[found + 1] - at == count
                and self.shared.finals[found] == self.graph.finals[state]
                and (not count or not memcmp(&self.shared.arcs[at], &self.shared.arcs[start], count * sizeof(Arc)))
            ):
                self.shared.arcs.resize(start)
                return found
            found = self.slots.next()
        self.slots.put(self.shared.finals.size())
        self.shared.end_state(self.graph.finals[state])
        return self.shared.finals.size() - 1

    cdef int run(self) except -1 nogil:
        cdef vector[pair[int32_t, uint32_t]] stack
        cdef int32_t state, target, last
        cdef size_t at, end
        self.numbers.assign(self.graph.finals.size(), UNSEEN)
        self.numbers[0] = ON_STACK
        self.shared.arcs.reserve(self.graph.arcs.size())
        stack.push_back(pair[int32_t, uint32_t](0, 0))
        while not stack.empty():
            state, at = stack.back().first, stack.back().second
            end = self.graph.first[state + 1]
            while at < end and self.numbers[self.graph.arcs[at].target] != UNSEEN:
                at += 1
            if at == end:
                self.numbers[state] = self.register(state)
                stack.pop_back()
            else:
                target = self.graph.arcs[at].target
                stack[stack.size() - 1].second = at + 1
                self.numbers[target] = ON_STACK
                stack.push_back(pair[int32_t, uint32_t](target, self.graph.first[target]))
        if self.cyclic:
            for at in range(self.shared.arcs.size()):
                if self.shared.arcs[at].target < 0:
                    self.shared.arcs[at].target = self.numbers[~self.shared.arcs[at].target]
        return 0


cdef struct Entering:
    uint64_t letters
    int32_t source


cdef struct Block:
    uint32_t start
    uint32_t end
    uint32_t marked  # this many states at its start have arcs into the splitter
    bint waiting


cdef class Refinement:
    """Hopcroft's 1971 algorithm, splitting on all letters at once.

    A state's letters into the splitter are summed as random 64-bit numbers, and blocks are split
    by that sum. Equal sums of different letters would merge too much, so the result is verified.
    """

    cdef Graph graph
    cdef uint64_t seed
    cdef vector[uint32_t] entering_first
    cdef vector[Entering] entering
    cdef vector[int32_t] states, place, block_of
    cdef vector[uint64_t] sums
    cdef vector[Block] blocks
    cdef vector[int32_t] waiting, touched, splitter
    cdef vector[pair[uint64_t, int32_t]] order

    cdef int prepare(self) except -1 nogil:
        """Indexes the arcs by target, and marks every state with its letters and its final weight."""
        cdef size_t count = self.graph.finals.size(), state, at
        cdef int32_t target, previous
        cdef uint64_t letter
        cdef vector[uint32_t] free
        cdef Block whole
        self.entering_first.assign(count + 1, 0)
        for state in range(count):
            previous = -1
            for at in range(self.graph.first[state], self.graph.first[state + 1]):
                target = self.graph.arcs[at].target
                self.entering_first[target + 1] += target != previous
                previous = target
        for state in range(count):
            self.entering_first[state + 1] += self.entering_first[state]
        free = self.entering_first
        self.entering.resize(self.entering_first[count])
        self.sums.resize(count)
        for state in range(count):
            previous = -1
            self.sums[state] = scramble(bits_of(self.graph.finals[state]) + self.seed)
            for at in range(self.graph.first[state], self.graph.first[state + 1]):
                target = self.graph.arcs[at].target
                letter = scramble(label_hash(self.graph.arcs[at]) + self.seed)
                self.sums[state] += letter
                if target != previous:
                    self.entering[free[target]].source = state
                    free[target] += 1
                self.entering[free[target] - 1].letters += letter
                previous = target
            self.states.push_back(state)
        self.place = self.states
        self.block_of.assign(count, 0)
        whole.start, whole.end, whole.marked, whole.waiting = 0, count, count, False
        self.blocks.push_back(whole)
        return 0

    cdef int mark_sources(self, int32_t splitter) except -1 nogil:
        cdef int32_t state, source, other
        cdef size_t at, front
        cdef Block* block = &self.blocks[splitter]
        self.splitter.assign(self.states.begin() + block.start, self.states.begin() + block.end)
        for state in self.splitter:
            for at in range(self.entering_first[state], self.entering_first[state + 1]):
                source = self.entering[at].source
                block = &self.blocks[self.block_of[source]]
                if block.end - block.start == 1:
                    continue
                front = block.start + block.marked
                if <size_t>self.place[source] >= front:
                    if not block.marked:
                        self.touched.push_back(self.block_of[source])
                    other = self.states[front]
                    self.states[self.place[source]], self.place[other] = other, self.place[source]
                    self.states[front], self.place[source] = source, front
                    block.marked += 1
                    self.sums[source] = 0
                self.sums[source] += self.entering[at].letters
        return 0

    cdef int split(self, int32_t number) except -1 nogil:
        """Gives each sum among the marked states a block. The rest keep the old one."""
        cdef Block old = self.blocks[number], part
        cdef size_t marked_end = old.start + old.marked, at, first_new = self.blocks.size(), largest = number
        cdef bint uniform = True
        for at in range(old.start + 1, marked_end):
            uniform &= self.sums[self.states[at]] == self.sums[self.states[old.start]]
        if not uniform:
            self.order.clear()
            for at in range(old.start, marked_end):
                self.order.push_back(pair[uint64_t, int32_t](self.sums[self.states[at]], self.states[at]))
            sort(self.order.begin(), self.order.end())
            for at in range(old.start, marked_end):
                self.states[at] = self.order[at - old.start].second
                self.place[self.states[at]] = at
        part.end, part.marked, part.waiting = old.start, 0, False
        while part.end < marked_end:
            part.start = part.end
            while part.end < marked_end and self.sums[self.states[part.end]] == self.sums[self.states[part.start]]:
                part.end += 1
            if part.end == old.end:
                break
            for at in range(part.start, part.end):
                self.block_of[self.states[at]] = self.blocks.size()
            self.blocks.push_back(part)
            self.blocks[number].start = part.end
        self.blocks[number].marked = 0
        if not old.waiting:
            for at in range(first_new, self.blocks.size()):
                if self.blocks[at].end - self.blocks[at].start > self.blocks[largest].end - self.blocks[largest].start:
                    largest = at
            if largest != <size_t>number:
                self.wait(number)
        for at in range(first_new, self.blocks.size()):
            if at != largest:
                self.wait(at)
        return 0

    cdef inline int wait(self, int32_t number) except -1 nogil:
        self.blocks[number].waiting = True
        self.waiting.push_back(number)
        return 0

    cdef int run(self) except -1 nogil:
        cdef int32_t number
        cdef size_t rounds = 0
        self.prepare()
        self.split(0)
        while not self.waiting.empty() and self.blocks.size() < self.states.size():
            number = self.waiting.back()
            self.waiting.pop_back()
            self.blocks[number].waiting = False
            self.touched.clear()
            self.mark_sources(number)
            for number in self.touched:
                self.split(number)
            rounds += 1
            if rounds & 0xFFFF == 0:
                with gil:
                    PyErr_CheckSignals()
        return 0

    cdef bint is_sound(self) noexcept nogil:
        cdef size_t state, model, at
        cdef Arc mine, other
        for state in range(self.states.size()):
            model = self.states[self.blocks[self.block_of[state]].start]
            if model == state:
                continue
            if self.graph.finals[state] != self.graph.finals[model] or (
                self.graph.first[state + 1] - self.graph.first[state] != self.graph.first[model + 1] - self.graph.first[model]
            ):
                return False
            for at in range(self.graph.first[state + 1] - self.graph.first[state]):
                mine, other = self.graph.arcs[self.graph.first[state] + at], self.graph.arcs[self.graph.first[model] + at]
                if not same_label(mine, other) or self.block_of[mine.target] != self.block_of[other.target]:
                    return False
        return True


cdef int quotient(Graph graph, int32_t start, const int32_t* block_of, Graph result) except -1 nogil:
    """One state per block (per state, if there are no blocks), numbered depth first from the start.

    That keeps a word's states near each other in memory, which every later pass gains from.
    """
    cdef vector[int32_t] numbers = vector[int32_t](graph.finals.size(), -1), order, stack
    cdef int32_t state, block
    cdef size_t at
    cdef Arc arc
    stack.push_back(start)
    while not stack.empty():
        state = stack.back()
        stack.pop_back()
        block = block_of[state] if block_of else state
        if numbers[block] >= 0:
            continue
        numbers[block] = order.size()
        order.push_back(state)
        for at in range(graph.first[state + 1], graph.first[state], -1):
            arc = graph.arcs[at - 1]
            if numbers[block_of[arc.target] if block_of else arc.target] < 0:
                stack.push_back(arc.target)
    at = 0
    for state in order:
        at += graph.first[state + 1] - graph.first[state]
    result.arcs.reserve(at)
    for state in order:
        for at in range(graph.first[state], graph.first[state + 1]):
            arc = graph.arcs[at]
            arc.target = numbers[block_of[arc.target] if block_of else arc.target]
            result.arcs.push_back(arc)
        result.end_state(graph.finals[state])
    return 0


def minimize(Graph graph not None):
    cdef Sharing sharing = Sharing()
    cdef Refinement refinement
    cdef Graph result = blank()
    cdef const int32_t* block_of = NULL
    cdef bint sound = False
    cdef uint64_t seed = 0
    sharing.graph, sharing.shared = graph, blank()
    with nogil:
        sharing.run()
    while sharing.cyclic and not sound:
        seed += 1
        refinement = Refinement()
        refinement.graph, refinement.seed = sharing.shared, seed
        with nogil:
            refinement.run()
            sound = refinement.is_sound()
        block_of = refinement.block_of.data()
        refinement.entering.clear()
        refinement.entering.shrink_to_fit()
    with nogil:
        quotient(sharing.shared, sharing.numbers[0], block_of, result)
    return result


def depth_first(Graph graph not None):
    cdef Graph result = blank()
    with nogil:
        quotient(graph, 0, NULL, result)
    return result
