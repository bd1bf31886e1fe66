"""Builds the graph of a machine that is given by its moves: a composition, say, or a subset construction.

The machine is walked depth first, and a state is written down only when all its targets have been. So an arc to a
dead end is dropped before it takes any room, and a state whose arcs are those of an earlier one becomes that one.
A deterministic machine without cycles thus comes out minimal (Revuz 1992, "Minimisation of Acyclic Deterministic
Automata in Linear Time"). One with cycles comes out smaller, but may keep dead ends and equal states on them.

States are written children first, and the whole is turned round at the end, which brings the start to the front.
"""

cimport cython
from cpython.exc cimport PyErr_CheckSignals
from libc.math cimport INFINITY
from libc.stdint cimport INT32_MIN, uint32_t, uint64_t
from libc.string cimport memcmp
from libcpp.algorithm cimport reverse

from fstmorph.graph._graph cimport Slots, bits_of, blank, same_label, scramble, sort_run

from fstmorph.limits import check_size

cdef enum:
    # What `Walk.numbers` holds for a state that is not in the graph.
    UNSEEN = -1
    ENTERED = -2
    DEAD = -3
    CHECK_EVERY = 1 << 18


cdef struct Frame:
    int32_t state
    float final
    uint32_t start  # where its arcs begin among the moves
    uint32_t unvisited  # its arcs from here on lead to states that have been entered


cdef class Machine:
    """A subclass numbers its states 0, 1, 2... as it meets them. State 0 is the start."""

    cdef int expand(self, int32_t state, float* final) except -1 nogil:
        """Adds the state's arcs to `moves`, in any order, and gives its final weight. It is asked once a state."""
        return 0

    cdef size_t state_count(self) noexcept nogil:
        """How many it has numbered so far."""
        return 0

    cdef Graph build(self, size_t most_arcs=<size_t>-1, size_t most_states=<size_t>-1):
        """A draft, or None if the walk meets more arcs or states than it may."""
        cdef Walk walk = Walk()
        cdef bint is_whole
        walk.machine = self
        walk.graph = blank()
        with nogil:
            is_whole = walk.run(most_arcs, most_states)
        if not is_whole:
            return None
        if walk.numbers[0] == DEAD:
            return Graph()
        with nogil:
            walk.turn_round()
        walk.graph.is_draft = True
        return walk.graph


@cython.final
cdef class Walk:
    """Until `turn_round`, a written arc's target is a written state, or INT32_MIN for a loop, or an ancestor's ~state."""

    cdef Machine machine
    cdef Graph graph
    cdef Array[Frame] frames  # the states from the start to the one in hand
    cdef Array[int32_t] numbers  # by the machine's state: its number in the graph
    # Equal states have the same latest child. Most children have one parent, which then needs no hashing to be found.
    cdef Array[int32_t] first_parents
    cdef Slots other_parents
    cdef size_t arcs_met
    cdef bint has_forks

    cdef int run(self, size_t most_arcs, size_t most_states) except -1 nogil:
        cdef size_t steps = 0
        cdef Frame* frame
        cdef const Arc* moves
        self.enter(0)
        while not self.frames.empty():
            frame = &self.frames[self.frames.size() - 1]
            moves = self.machine.moves.data()
            while frame.unvisited > frame.start and self.numbers[moves[frame.unvisited - 1].target] != UNSEEN:
                frame.unvisited -= 1
            if frame.unvisited > frame.start:
                self.enter(moves[frame.unvisited - 1].target)
            else:
                steps += self.machine.moves.size() - frame.start
                self.leave(frame[0])
            if self.arcs_met > most_arcs or self.numbers.size() > most_states:
                return False
            steps += 4
            if steps > CHECK_EVERY:
                steps = 0
                self.check()
        return True

    cdef int check(self) except -1 nogil:
        # Around a long cycle nearly all arcs wait among the moves, and must not be held twice.
        self.machine.moves.shrink_to_fit()
        with gil:
            PyErr_CheckSignals()
            check_size(self.numbers.size(), self.graph.arcs.size() + self.machine.moves.size())
        return 0

    cdef inline int enter(self, int32_t state) except -1 nogil:
        cdef Frame frame
        frame.state = state
        frame.start = self.machine.moves.size()
        self.machine.expand(state, &frame.final)
        frame.unvisited = self.machine.moves.size()
        self.arcs_met += frame.unvisited - frame.start
        self.numbers.resize(self.machine.state_count(), UNSEEN)
        self.numbers[state] = ENTERED
        self.frames.push_back(frame)
        return 0

    cdef inline int leave(self, Frame frame) except -1 nogil:
        cdef Arc* start = self.machine.moves.data() + frame.start
        cdef Arc* end = start
        cdef int32_t latest_child = -1, number
        cdef bint leads_on = frame.final != INFINITY
        cdef size_t at
        cdef Arc arc
        for at in range(self.machine.moves.size() - frame.start):
            arc = start[at]
            number = self.numbers[arc.target]
            if number == DEAD:
                continue
            if arc.target == frame.state:
                arc.target = INT32_MIN
            else:
                arc.target = ~arc.target if number == ENTERED else number
                latest_child = max(latest_child, number)
                leads_on = True
            arc.weight += 0  # -0.0 becomes 0.0, for memcmp
            end[0] = arc
            end += 1
        self.frames.pop_back()
        if leads_on:
            self.numbers[frame.state] = self.register(start, self.tidied(start, end), frame.final, latest_child)
        else:
            self.numbers[frame.state] = DEAD
        self.machine.moves.resize_unset(frame.start)
        return 0

    cdef inline size_t tidied(self, Arc* arcs, Arc* end) noexcept nogil:
        """Sorts a state's arcs, drops repeated ones, and says how many are left."""
        cdef size_t at, kept = 1
        if end - arcs < 2:
            return end - arcs
        sort_run(arcs, end)
        for at in range(1, <size_t>(end - arcs)):
            if same_label(arcs[at], arcs[kept - 1]):
                if arcs[at].target == arcs[kept - 1].target:
                    continue
                self.has_forks = True
            arcs[kept] = arcs[at]
            kept += 1
        return kept

    cdef inline int32_t register(self, const Arc* arcs, size_t count, float final, int32_t latest_child) except -1 nogil:
        """The number of the state with these arcs, which is written if it is new. The start is always written."""
        cdef int32_t found = -1, new = self.graph.finals.size()
        if self.frames.empty():
            pass
        elif latest_child >= 0 and self.first_parents[latest_child] < 0:
            self.first_parents[latest_child] = new
        elif latest_child >= 0 and self.is_same(self.first_parents[latest_child], arcs, count, final):
            return self.first_parents[latest_child]
        else:
            found = self.other_parents.first(hash_of(arcs, count, final))
            while found >= 0:
                if self.is_same(found, arcs, count, final):
                    return found
                found = self.other_parents.next()
            self.other_parents.put(new)
        self.graph.arcs.append(arcs, count)
        self.graph.end_state(final)
        self.first_parents.push_back(-1)
        return new

    cdef inline bint is_same(self, int32_t state, const Arc* arcs, size_t count, float final) noexcept nogil:
        cdef size_t start = self.graph.first[state]
        if self.graph.first[state + 1] - start != count or self.graph.finals[state] != final:
            return False
        return count == 0 or memcmp(self.graph.arcs.data() + start, arcs, count * sizeof(Arc)) == 0

    cdef void turn_round(self) noexcept nogil:
        cdef size_t states = self.graph.finals.size(), arc_count = self.graph.arcs.size(), state, at
        cdef Arc* arcs = self.graph.arcs.data()
        cdef uint32_t* first = self.graph.first.data()
        cdef int32_t target
        reverse(arcs, arcs + arc_count)
        reverse(first, first + states + 1)
        reverse(self.graph.finals.begin(), self.graph.finals.end())
        for state in range(states + 1):
            first[state] = arc_count - first[state]
        for state in range(states):
            reverse(arcs + first[state], arcs + first[state + 1])
            for at in range(first[state], first[state + 1]):
                target = arcs[at].target
                if target < 0:
                    self.graph.has_cycles = True
                    target = states - 1 - state if target == INT32_MIN else self.numbers[~target]
                arcs[at].target = states - 1 - target
        if self.has_forks:
            self.graph.sort_arcs()
        self.graph.arcs.shrink_to_fit()


cdef inline uint64_t hash_of(const Arc* arcs, size_t count, float final) noexcept nogil:
    cdef uint64_t hash = bits_of(final), labels
    cdef size_t at
    for at in range(count):
        labels = (<uint64_t>arcs[at].upper << 44) + (<uint64_t>arcs[at].lower << 28) + bits_of(arcs[at].weight)
        hash = (hash + labels + <uint32_t>arcs[at].target) * 0x9e3779b97f4a7c15ULL
        hash ^= hash >> 29
    return scramble(hash)
