"""Removes weighted epsilon arcs (Mohri 2002, "Generic ε-Removal and Input ε-Normalization Algorithms").

A state takes over the other arcs and the final weight of each state that its epsilon arcs lead to, with the weight of
the lightest way there. No cycle of epsilon arcs may have a negative weight.
"""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport int32_t
from libcpp.algorithm cimport sort

from fstmorph.graph._decimals cimport sum_of
from fstmorph.graph._graph cimport Arc, Array, Graph, by_pair_and_target, is_epsilon, same_pair
from fstmorph.graph._machine cimport Machine

# A way that is lighter by less than this has only gone round a cycle whose weights do not quite cancel.
cdef float NEGLIGIBLE = 2.0 ** -20


@cython.final
cdef class Closures(Machine):
    """Its states are the graph's."""

    cdef Graph graph
    cdef Array[float] distance  # by state, from the one in hand; infinite between expansions
    cdef Array[int32_t] reached, waiting

    def __cinit__(self, Graph graph not None):
        self.graph = graph
        self.distance.assign(graph.finals.size(), INFINITY)

    cdef size_t state_count(self) noexcept nogil:
        return self.graph.finals.size()

    cdef int expand(self, int32_t start, float* final) except -1 nogil:
        cdef size_t at, first_move = self.moves.size()
        cdef int32_t state
        cdef Arc arc
        self.find_distances(start)
        final[0] = INFINITY
        for state in self.reached:
            final[0] = min(final[0], sum_of(self.distance[state], self.graph.finals[state]))
            for at in range(self.graph.first[state], self.graph.first[state + 1]):
                arc = self.graph.arcs[at]
                if not is_epsilon(arc):
                    arc.weight = sum_of(arc.weight, self.distance[state])
                    self.moves.push_back(arc)
            self.distance[state] = INFINITY
        self.keep_lightest(first_move)
        return 0

    cdef inline int find_distances(self, int32_t start) except -1 nogil:
        cdef size_t done = 0, at
        cdef int32_t state, target
        cdef float distance
        self.reached.clear()
        self.waiting.clear()
        self.reached.push_back(start)
        self.waiting.push_back(start)
        self.distance[start] = 0
        while done < self.waiting.size():
            state = self.waiting[done]
            done += 1
            at = self.graph.first[state]
            while at < self.graph.first[state + 1] and is_epsilon(self.graph.arcs[at]):
                target = self.graph.arcs[at].target
                distance = sum_of(self.distance[state], self.graph.arcs[at].weight)
                if distance + NEGLIGIBLE < self.distance[target]:
                    if self.distance[target] == INFINITY:
                        self.reached.push_back(target)
                    self.distance[target] = distance
                    self.waiting.push_back(target)
                at += 1
        return 0

    cdef inline int keep_lightest(self, size_t first_move) except -1 nogil:
        """Of the arcs with the same labels and target."""
        cdef Arc* arcs = self.moves.data() + first_move
        cdef size_t at, count = self.moves.size() - first_move, kept = 1
        cdef bint may_repeat = self.reached.size() > 1
        for at in range(1, count):
            may_repeat |= same_pair(arcs[at], arcs[at - 1])
        if count < 2 or not may_repeat:
            return 0
        sort(arcs, arcs + count, by_pair_and_target)
        for at in range(1, count):
            if not same_pair(arcs[at], arcs[kept - 1]) or arcs[at].target != arcs[kept - 1].target:
                arcs[kept] = arcs[at]
                kept += 1
        self.moves.resize_unset(first_move + kept)
        return 0


def remove_epsilons(graph):
    return Closures(graph).build()
