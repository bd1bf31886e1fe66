"""Weighted determinization, and each state's distance to an end, for graphs too large to hand to OpenFst.

Mohri 1997, "Finite-State Transducers in Language and Speech Processing". A label pair is one letter, so the two sides
stay aligned. A subset holds states with what each is still owed: the weight of the lightest path to it, less what the
subset's own arcs have paid. The lightest is owed nothing.
"""

cimport cython
from cpython cimport array
from libc.math cimport INFINITY
from libc.stdint cimport int32_t
from libcpp.algorithm cimport sort

from fstmorph.graph._graph cimport Arc, Array, Graph, SequenceTable, by_pair_and_target, same_pair
from fstmorph.graph._machine cimport Machine

import array

cdef enum:
    MOST_SWEEPS = 40


cdef struct Member:
    int32_t state
    float owed


@cython.final
cdef class WeightedSubsets(Machine):
    cdef Graph graph
    cdef Array[int32_t] subsets  # by number: a state if it is alone, and else ~index in `crowds`
    cdef Array[int32_t] number_of_lone  # by state, or -1
    cdef SequenceTable crowds  # the subsets of several states, as Members in the order of their states
    cdef Array[int32_t] number_of_crowd
    cdef Array[Arc] gathered  # the arcs of the subset in hand, each with what its source is owed
    cdef Array[Member] reached

    def __cinit__(self, Graph graph not None):
        self.graph = graph
        self.number_of_lone.assign(graph.finals.size(), -1)
        self.lone(0)

    cdef size_t state_count(self) noexcept nogil:
        return self.subsets.size()

    cdef int expand(self, int32_t number, float* final) except -1 nogil:
        cdef int32_t subset = self.subsets[number]
        cdef const Member* members
        cdef size_t at, start = 0, end
        final[0] = INFINITY
        self.gathered.clear()
        if subset >= 0:
            self.gather(Member(subset, 0), final)
        else:
            members = <const Member*>self.crowds.items(~subset)
            for at in range(self.crowds.length(~subset) // 2):
                self.gather(members[at], final)
            sort(self.gathered.begin(), self.gathered.end(), by_pair_and_target)
        while start < self.gathered.size():
            end = start + 1
            while end < self.gathered.size() and same_pair(self.gathered[end], self.gathered[start]):
                end += 1
            self.add_move(self.gathered.data() + start, end - start)
            start = end
        return 0

    cdef inline int gather(self, Member member, float* final) except -1 nogil:
        cdef size_t at
        cdef Arc arc
        final[0] = min(final[0], member.owed + self.graph.finals[member.state])
        for at in range(self.graph.first[member.state], self.graph.first[member.state + 1]):
            arc = self.graph.arcs[at]
            arc.weight += member.owed
            self.gathered.push_back(arc)
        return 0

    cdef inline int add_move(self, Arc* arcs, size_t count) except -1 nogil:
        """One arc for all those with one label pair."""
        cdef Arc move = arcs[0]
        cdef size_t at
        self.reached.clear()
        if count > 1:
            sort(arcs, arcs + count, by_pair_and_target)
            for at in range(count):
                move.weight = min(move.weight, arcs[at].weight)
            for at in range(count):
                if at == 0 or arcs[at].target != arcs[at - 1].target:
                    self.reached.push_back(Member(arcs[at].target, arcs[at].weight - move.weight))
        move.target = self.crowd() if self.reached.size() > 1 else self.lone(move.target)
        self.moves.push_back(move)
        return 0

    cdef inline int32_t lone(self, int32_t state) except -1 nogil:
        if self.number_of_lone[state] < 0:
            self.number_of_lone[state] = self.subsets.size()
            self.subsets.push_back(state)
        return self.number_of_lone[state]

    cdef int32_t crowd(self) except -1 nogil:
        cdef int32_t index = self.crowds.number(<const int32_t*>self.reached.data(), self.reached.size() * 2)
        if <size_t>index == self.number_of_crowd.size():
            self.number_of_crowd.push_back(self.subsets.size())
            self.subsets.push_back(~index)
        return self.number_of_crowd[index]


def determinize(Graph graph not None, size_t most_states):
    return WeightedSubsets(graph).build(<size_t>-1, most_states)


def distances(Graph graph not None):
    """Bellman and Ford's sweeps, from the last state to the first, which is the way that most arcs want."""
    cdef array.array result = array.clone(array.array("f"), graph.finals.size(), False)
    cdef float* distance = result.data.as_floats
    cdef float lightest
    cdef bint has_changed = True
    cdef int32_t state
    cdef size_t at, sweeps = 0
    with nogil:
        for at in range(graph.finals.size()):
            distance[at] = graph.finals[at]
        while has_changed and sweeps < MOST_SWEEPS:
            has_changed = False
            sweeps += 1
            for state in range(graph.finals.size() - 1, -1, -1):
                lightest = distance[state]
                for at in range(graph.first[state], graph.first[state + 1]):
                    lightest = min(lightest, graph.arcs[at].weight + distance[graph.arcs[at].target])
                has_changed |= lightest < distance[state]
                distance[state] = lightest
    return None if has_changed else result
