"""Minimization of a trim, deterministic graph, with an arc's labels and weight taken as one letter.

Walking a graph as a Machine merges the states whose arcs are the same, which without cycles is all there is to do.
The rest is Hopcroft 1971, "An n log n Algorithm for Minimizing States in a Finite Automaton", with two changes:

- It splits on all letters at once. A state's letters into the splitter are summed as random 64-bit numbers, and
  blocks are split by that sum.
- A state from which no cycle can be reached is told apart from the start, by a hash of all that follows it.

Equal sums or hashes of different things would merge too much, so the result is verified, and sought again with
another seed if need be.
"""

cimport cython
from cpython.exc cimport PyErr_CheckSignals
from libc.stdint cimport int32_t, uint8_t, uint32_t, uint64_t
from libcpp.algorithm cimport sort
from libcpp.utility cimport pair

from fstmorph.graph._graph cimport Arc, Array, Graph, KeyTable, bits_of, label_hash, same_label, scramble
from fstmorph.graph._machine cimport Machine


cdef class Copy(Machine):
    cdef Graph graph

    cdef int expand(self, int32_t state, float* final) except -1 nogil:
        cdef size_t start = self.graph.first[state]
        self.moves.append(self.graph.arcs.data() + start, self.graph.first[state + 1] - start)
        final[0] = self.graph.finals[state]
        return 0

    cdef size_t state_count(self) noexcept nogil:
        return self.graph.finals.size()


cdef packed struct Entering:
    uint64_t letters  # the sum of those of a run of arcs with one source and one target
    int32_t source


cdef struct Block:
    uint32_t start  # in `states`
    uint32_t end
    uint32_t marked  # this many states at its start have arcs into the splitter
    bint waiting


@cython.final
cdef class Refinement:
    """Of a draft. A block holds the states that nothing has told apart yet."""

    cdef Graph graph
    cdef uint64_t seed
    cdef Array[uint8_t] is_endless  # by state: whether a cycle can be reached from it
    cdef Array[int32_t] states  # block after block
    cdef Array[int32_t] place, block_of  # by state
    cdef Array[uint64_t] sums  # by state: at first its hash, and later its letters into the splitter
    cdef Array[uint32_t] entering_first  # by state: where the arcs into it begin
    cdef Array[Entering] entering
    cdef Array[Block] blocks
    cdef Array[int32_t] waiting  # the blocks that are still to be split by
    cdef Array[int32_t] touched, splitter
    cdef Array[pair[uint64_t, int32_t]] order

    cdef inline uint64_t letter(self, const Arc& arc) noexcept nogil:
        return scramble(label_hash(arc) + self.seed)

    cdef int hash_states(self) except -1 nogil:
        """By their final weight, their letters, and the hashes of those targets that lead to no cycle."""
        cdef int32_t state, target
        cdef size_t at
        cdef uint64_t hash
        self.is_endless.assign(self.graph.finals.size(), False)
        self.sums.resize_unset(self.graph.finals.size())
        for state in range(self.graph.finals.size() - 1, -1, -1):
            hash = scramble(bits_of(self.graph.finals[state]) + self.seed)
            for at in range(self.graph.first[state], self.graph.first[state + 1]):
                target = self.graph.arcs[at].target
                if target <= state or self.is_endless[target]:
                    self.is_endless[state] = True
                    hash += self.letter(self.graph.arcs[at])
                else:
                    hash += scramble(self.letter(self.graph.arcs[at]) + self.sums[target])
            self.sums[state] = hash
        return 0

    cdef int make_blocks(self) except -1 nogil:
        """One for each hash. All the endless ones wait, but for the largest."""
        cdef KeyTable hashes
        cdef size_t count = self.sums.size(), state, number, start = 0, size, largest = 0, most = 0
        cdef Block* block
        self.block_of.resize_unset(count)
        for state in range(count):
            self.block_of[state] = hashes.number(self.sums[state])
        self.blocks.resize(hashes.keys.size())
        for state in range(count):
            self.blocks[self.block_of[state]].end += 1
        for number in range(self.blocks.size()):
            size = self.blocks[number].end
            self.blocks[number].start = self.blocks[number].end = start
            start += size
        self.states.resize_unset(count)
        self.place.resize_unset(count)
        for state in range(count):
            block = &self.blocks[self.block_of[state]]
            self.states[block.end] = state
            self.place[state] = block.end
            block.end += 1
            if self.is_endless[state] and block.end - block.start > most:
                largest = self.block_of[state]
                most = block.end - block.start
        for number in range(self.blocks.size()):
            if number != largest and self.is_endless[self.states[self.blocks[number].start]]:
                self.wait(number)
        return 0

    cdef inline bint may_split(self, int32_t state) noexcept nogil:
        cdef Block* block = &self.blocks[self.block_of[state]]
        return self.is_endless[state] and block.end - block.start > 1

    cdef int index_arcs(self) except -1 nogil:
        """By target, those that might yet tell their sources apart."""
        cdef size_t count = self.sums.size(), state, at
        cdef int32_t target, previous
        cdef Entering* run = NULL
        # Filling a state's part moves its end to where the next one's begins, so the counts start two places on.
        self.entering_first.assign(count + 2, 0)
        for state in range(count):
            if not self.may_split(state):
                continue
            previous = -1
            for at in range(self.graph.first[state], self.graph.first[state + 1]):
                target = self.graph.arcs[at].target
                if target != previous and self.is_endless[target]:
                    self.entering_first[target + 2] += 1
                    previous = target
        for state in range(count):
            self.entering_first[state + 2] += self.entering_first[state + 1]
        self.entering.resize_unset(self.entering_first[count + 1])
        for state in range(count):
            if not self.may_split(state):
                continue
            previous = -1
            for at in range(self.graph.first[state], self.graph.first[state + 1]):
                target = self.graph.arcs[at].target
                if not self.is_endless[target]:
                    continue
                if target != previous:
                    run = &self.entering[self.entering_first[target + 1]]
                    self.entering_first[target + 1] += 1
                    run.source = state
                    run.letters = 0
                    previous = target
                run.letters += self.letter(self.graph.arcs[at])
        return 0

    cdef int mark_sources(self, int32_t splitter) except -1 nogil:
        """Moves the states with arcs into a block to the front of their own, and sums those arcs' letters."""
        cdef int32_t state, source, other
        cdef size_t at, front
        cdef Block* block = &self.blocks[splitter]
        self.splitter.clear()
        self.splitter.append(self.states.data() + block.start, block.end - block.start)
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
                    self.states[self.place[source]] = other
                    self.place[other] = self.place[source]
                    self.states[front] = source
                    self.place[source] = front
                    block.marked += 1
                    self.sums[source] = 0
                self.sums[source] += self.entering[at].letters
        return 0

    cdef int sort_by_sum(self, size_t start, size_t end) except -1 nogil:
        cdef size_t at = start + 1
        while at < end and self.sums[self.states[at]] == self.sums[self.states[start]]:
            at += 1
        if at == end:
            return 0
        self.order.clear()
        for at in range(start, end):
            self.order.push_back(pair[uint64_t, int32_t](self.sums[self.states[at]], self.states[at]))
        sort(self.order.begin(), self.order.end())
        for at in range(start, end):
            self.states[at] = self.order[at - start].second
            self.place[self.states[at]] = at
        return 0

    cdef int split(self, int32_t number) except -1 nogil:
        """Gives each sum among the marked states a block. The rest keep the old one."""
        cdef Block old = self.blocks[number], part
        cdef size_t marked_end = old.start + old.marked, at, first_new = self.blocks.size(), largest = number
        self.sort_by_sum(old.start, marked_end)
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
        # If the old block has been split by already, its largest part can tell nothing that the others do not.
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
        self.hash_states()
        self.make_blocks()
        self.index_arcs()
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
        """Whether the states of each block have the same letters, into the same blocks."""
        cdef size_t state, model, at, count
        cdef const Arc* mine
        cdef const Arc* others
        for state in range(self.states.size()):
            model = self.states[self.blocks[self.block_of[state]].start]
            if model == state:
                continue
            count = self.graph.first[state + 1] - self.graph.first[state]
            if count != self.graph.first[model + 1] - self.graph.first[model]:
                return False
            if self.graph.finals[state] != self.graph.finals[model]:
                return False
            mine = self.graph.arcs.data() + self.graph.first[state]
            others = self.graph.arcs.data() + self.graph.first[model]
            for at in range(count):
                if not same_label(mine[at], others[at]):
                    return False
                if self.block_of[mine[at].target] != self.block_of[others[at].target]:
                    return False
        return True

    cdef int merge_blocks(self) except -1:
        cdef Array[int32_t] numbers  # by block
        cdef size_t state, count = 0
        if self.blocks.size() == self.states.size():
            return 0
        numbers.assign(self.blocks.size(), -1)
        for state in range(self.block_of.size()):
            if numbers[self.block_of[state]] < 0:
                numbers[self.block_of[state]] = count
                count += 1
            self.block_of[state] = numbers[self.block_of[state]]
        return self.graph.keep_states(self.block_of.data())


def minimize(Graph graph not None):
    cdef Copy copy
    cdef Refinement refinement
    cdef bint is_sound = False
    cdef uint64_t seed = 0
    if not graph.is_draft:
        copy = Copy()
        copy.graph = graph
        graph = copy.build()
        copy = None
    if graph.has_cycles:
        while not is_sound:
            seed += 1
            refinement = Refinement()
            refinement.graph = graph
            refinement.seed = seed
            with nogil:
                refinement.run()
                is_sound = refinement.is_sound()
        refinement.merge_blocks()
    graph.is_draft = False
    return graph
