"""Assembles a Graph from arcs, whole paths and other graphs, given in any order.

Arcs are kept in a list with their sources. Whole paths wait apart until `finish`, which lays them with their prefixes
and suffixes shared, and then sorts all arcs by source with one counting pass. State 0 exists from the beginning, and
every state that an arc names has been added. A state made final twice keeps the lighter weight.
"""

from libc.math cimport INFINITY
from libc.stdint cimport uint32_t
from libcpp.algorithm cimport sort

from fstmorph.graph._decimals cimport sum_of
from fstmorph.graph._graph cimport EPSILON, Graph, SequenceTable, arc_before, blank, make_arc, same_label

from fstmorph.limits import check_size

cdef enum:
    INNER = -1  # the target of every step of a path but its last


cdef struct SortedPath:
    int32_t source
    int32_t length
    const Arc* steps


cdef inline int32_t shared_steps(const SortedPath& a, const SortedPath& b) noexcept nogil:
    cdef int32_t at = 0, most = min(a.length, b.length)
    while at < most and same_label(a.steps[at], b.steps[at]) and a.steps[at].target == b.steps[at].target:
        at += 1
    return at


cdef bint path_before(const SortedPath& a, const SortedPath& b) noexcept nogil:
    if a.source != b.source:
        return a.source < b.source
    cdef int32_t at = shared_steps(a, b)
    return at < min(a.length, b.length) and arc_before(a.steps[at], b.steps[at])


cdef class Builder:
    def __cinit__(self):
        self.finals.push_back(INFINITY)

    cdef int check_state(self, int32_t state) except -1:
        if not 0 <= state < <int32_t>self.finals.size():
            raise IndexError(f"no state {state}")
        return 0

    def add_state(self, size_t count=1):
        if (self.finals.size() + count) >> 12 != self.finals.size() >> 12:
            check_size(self.finals.size() + count, self.arcs.size())
        self.finals.resize(self.finals.size() + count, INFINITY)
        return self.finals.size() - count

    def set_final(self, int32_t state, float weight=0):
        self.check_state(state)
        self.finals[state] = min(self.finals[state], weight)

    def add_arc(self, int32_t source, int32_t upper, int32_t lower, int32_t target, float weight=0):
        self.check_state(source)
        self.check_state(target)
        self.sources.push_back(source)
        self.arcs.push_back(make_arc(upper, lower, weight, target))

    def add_path(self, int32_t source, str upper, str lower, int32_t target, float weight=0):
        cdef vector[int32_t] upper_labels, lower_labels
        cdef Py_UCS4 label
        upper_labels.reserve(len(upper))
        lower_labels.reserve(len(lower))
        for label in upper:
            upper_labels.push_back(label)
        for label in lower:
            lower_labels.push_back(label)
        self.add_labels(source, upper_labels, lower_labels, weight, target)

    cdef int add_labels(
        self, int32_t source, vector[int32_t]& upper, vector[int32_t]& lower, float weight, int32_t target
    ) except -1:
        cdef Path path
        cdef size_t at
        self.check_state(source)
        self.check_state(target)
        path.source, path.start, path.length = source, self.steps.size(), max(upper.size(), lower.size(), <size_t>1)
        for at in range(<size_t>path.length):
            self.steps.push_back(make_arc(
                upper[at] if at < upper.size() else <int32_t>EPSILON,
                lower[at] if at < lower.size() else <int32_t>EPSILON,
                0,
                INNER,
            ))
        self.steps[self.steps.size() - 1].weight = weight
        self.steps[self.steps.size() - 1].target = target
        self.paths.push_back(path)
        if self.paths.size() & 0xFFFF == 0:
            check_size(0, self.steps.size())
        return 0

    def add_graph(self, Graph graph not None, bint keep_finals=True):
        base = self.add_state(graph.finals.size())
        self.add_graph_at(base, graph, keep_finals)
        return base

    def add_graph_at(self, int32_t base, Graph graph not None, bint keep_finals=True):
        cdef size_t state, at
        self.check_state(base)
        self.check_state(base + graph.finals.size() - 1)
        for state in range(graph.finals.size()):
            if keep_finals:
                self.finals[base + state] = graph.finals[state]
            for at in range(graph.first[state], graph.first[state + 1]):
                self.sources.push_back(base + state)
                self.arcs.push_back(graph.arcs[at])
                self.arcs[self.arcs.size() - 1].target += base

    def splice(self, int32_t source, Graph graph not None, int32_t target, float weight=0):
        cdef int32_t base = self.add_graph(graph, False)
        cdef size_t state
        self.add_arc(source, EPSILON, EPSILON, base)
        for state in range(graph.finals.size()):
            if graph.finals[state] != INFINITY:
                self.add_arc(base + state, EPSILON, EPSILON, target, sum_of(graph.finals[state], weight))

    cdef int lay_paths(self) except -1:
        """Shares the paths' prefixes and suffixes as it goes, so that no full trie is ever held.

        Daciuk, Mihov, Watson and Watson 2000, "Incremental Construction of Minimal Acyclic
        Finite-State Automata", the algorithm for sorted input.
        """
        cdef Array[SortedPath] paths
        cdef Array[Arc] pending  # the arcs of the states along the latest path
        cdef Array[size_t] levels  # where each of those states' arcs begin, the source's aside
        cdef SequenceTable register
        cdef size_t number, at, known, shared, base = self.finals.size()
        cdef int32_t state
        cdef bint same_source
        with nogil:
            paths.resize_unset(self.paths.size())
            for number in range(paths.size()):
                paths[number].source, paths[number].length = self.paths[number].source, self.paths[number].length
                paths[number].steps = &self.steps[self.paths[number].start]
            sort(paths.begin(), paths.end(), path_before)
            shared = 0
            for number in range(paths.size()):
                for at in range(shared, <size_t>paths[number].length):
                    if at > shared:
                        levels.push_back(pending.size())
                    pending.push_back(paths[number].steps[at])
                same_source = number + 1 < paths.size() and paths[number + 1].source == paths[number].source
                shared = shared_steps(paths[number], paths[number + 1]) if same_source else 0
                while levels.size() > shared:
                    known = register.size()
                    state = base + register.number(
                        <int32_t*>&pending[levels.back()], (pending.size() - levels.back()) * 4
                    )
                    if register.size() > known:
                        self.finals.push_back(INFINITY)
                        for at in range(levels.back(), pending.size()):
                            self.sources.push_back(state)
                            self.arcs.push_back(pending[at])
                    pending.resize(levels.back())
                    levels.pop_back()
                    pending[pending.size() - 1].target = state
                if not same_source:
                    for at in range(pending.size()):
                        self.sources.push_back(paths[number].source)
                        self.arcs.push_back(pending[at])
                    pending.clear()
        self.paths.release()
        self.steps.release()
        return 0

    def finish(self):
        cdef Graph graph = blank()
        cdef Array[uint32_t] free
        cdef size_t at
        self.lay_paths()
        check_size(self.finals.size(), self.arcs.size())
        with nogil:
            graph.finals.append(self.finals.data(), self.finals.size())
            graph.first.assign(self.finals.size() + 1, 0)
            for at in range(self.sources.size()):
                graph.first[self.sources[at] + 1] += 1
            for at in range(self.finals.size()):
                graph.first[at + 1] += graph.first[at]
            free.append(graph.first.data(), graph.first.size())
            graph.arcs.resize_unset(self.arcs.size())
            for at in range(self.arcs.size()):
                graph.arcs[free[self.sources[at]]] = self.arcs[at]
                free[self.sources[at]] += 1
            graph.sort_arcs()
        return graph
