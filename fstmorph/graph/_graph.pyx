"""An immutable weighted transducer in three arrays. State 0 is the start."""

from cpython.bytes cimport PyBytes_AS_STRING, PyBytes_FromStringAndSize
from cpython.exc cimport PyErr_CheckSignals
from libc.math cimport INFINITY, isfinite
from libc.stdint cimport int64_t
from libcpp.algorithm cimport sort

from fstmorph.limits import check_size

cdef enum:
    CHECK_EVERY = 1 << 16
    STATE_HEADER = 12  # in an OpenFst file: the final weight and the number of arcs


cdef Graph blank():
    """A graph with no states yet, for a kernel to fill: a state's arcs, then `end_state`."""
    cdef Graph graph = Graph.__new__(Graph)
    graph.first.push_back(0)
    graph.next_check = CHECK_EVERY
    return graph


cdef class Graph:
    def __init__(self):
        self.first.assign(2, 0)
        self.finals.assign(1, INFINITY)

    cdef int end_state(self, float final) except -1 nogil:
        self.finals.push_back(final)
        self.first.push_back(self.arcs.size())
        if self.arcs.size() + self.finals.size() > self.next_check:
            self.next_check = self.arcs.size() + self.finals.size() + CHECK_EVERY
            with gil:
                PyErr_CheckSignals()
                check_size(self.finals.size(), self.arcs.size())
        return 0

    cdef void sort_arcs(self) noexcept nogil:
        cdef size_t state, at
        for state in range(self.finals.size()):
            for at in range(self.first[state] + 1, self.first[state + 1]):
                if arc_before(self.arcs[at], self.arcs[at - 1]):
                    sort(self.arcs.begin() + self.first[state], self.arcs.begin() + self.first[state + 1], arc_before)
                    break

    @property
    def state_count(self):
        return self.finals.size()

    @property
    def arc_count(self):
        return self.arcs.size()

    def arcs_from(self, size_t state):
        if state >= self.finals.size():
            raise IndexError(state)
        return [
            (self.arcs[at].upper, self.arcs[at].lower, self.arcs[at].weight, self.arcs[at].target)
            for at in range(self.first[state], self.first[state + 1])
        ]

    def arcs_with(self, int32_t label):
        cdef size_t state, at
        return [
            (state, self.arcs[at].upper, self.arcs[at].lower, self.arcs[at].weight, self.arcs[at].target)
            for state in range(self.finals.size())
            for at in range(self.first[state], self.first[state + 1])
            if self.arcs[at].upper == label or self.arcs[at].lower == label
        ]

    def final(self, size_t state):
        if state >= self.finals.size():
            raise IndexError(state)
        return None if self.finals[state] == INFINITY else self.finals[state]

    def final_weights(self):
        return {state: self.finals[state] for state in range(self.finals.size()) if self.finals[state] != INFINITY}

    def pairs(self):
        cdef KeyTable seen
        cdef size_t at
        if self.known_pairs is None:
            for at in range(self.arcs.size()):
                seen.number(pack(self.arcs[at].upper, self.arcs[at].lower))
            self.known_pairs = {(key >> 32, key & 0xFFFFFFFFU) for key in seen.keys}
        return set(self.known_pairs)

    def is_acceptor(self):
        cdef size_t at
        for at in range(self.arcs.size()):
            if self.arcs[at].upper != self.arcs[at].lower or self.arcs[at].upper == UNKNOWN:
                return False
        return True

    def is_open(self):
        cdef size_t at
        for at in range(self.arcs.size()):
            if UNKNOWN <= self.arcs[at].upper <= IDENTITY or UNKNOWN <= self.arcs[at].lower <= IDENTITY:
                return True
        return False

    def is_weighted(self):
        cdef size_t at
        for at in range(self.arcs.size()):
            if self.arcs[at].weight != 0:
                return True
        for at in range(self.finals.size()):
            if self.finals[at] != 0 and self.finals[at] != INFINITY:
                return True
        return False

    def has_weighted_epsilon(self):
        cdef size_t at
        for at in range(self.arcs.size()):
            if self.arcs[at].weight != 0 and self.arcs[at].upper == self.arcs[at].lower == EPSILON:
                return True
        return False

    def relabel(self, dict images):
        cdef KeyTable mapped
        cdef vector[vector[Arc]] replacements
        cdef Graph result = blank()
        cdef size_t state, at, number
        cdef Arc arc, image
        for (upper, lower), pairs in images.items():
            mapped.number(pack(upper, lower))
            replacements.emplace_back()
            for pair in pairs:
                replacements.back().push_back(make_arc(pair[0], pair[1], pair[2] if len(pair) > 2 else 0, 0))
        with nogil:
            result.arcs.reserve(self.arcs.size())
            for state in range(self.finals.size()):
                for at in range(self.first[state], self.first[state + 1]):
                    arc = self.arcs[at]
                    number = mapped.number(pack(arc.upper, arc.lower))
                    if number >= replacements.size():
                        result.arcs.push_back(arc)
                        continue
                    for image in replacements[number]:
                        result.arcs.push_back(make_arc(image.upper, image.lower, arc.weight + image.weight, arc.target))
                result.end_state(self.finals[state])
            result.sort_arcs()
        return result

    def unweighted(self):
        cdef Graph result = blank()
        cdef size_t at
        result.arcs, result.first, result.finals = self.arcs, self.first, self.finals
        for at in range(result.arcs.size()):
            result.arcs[at].weight = 0
        for at in range(result.finals.size()):
            if result.finals[at] != INFINITY:
                result.finals[at] = 0
        result.sort_arcs()
        return result

    def renumbered(self):
        cdef Graph result = blank()
        cdef vector[int32_t] numbers, order
        cdef size_t done = 0, at
        cdef Arc arc
        with nogil:
            numbers.assign(self.finals.size(), -1)
            numbers[0] = 0
            order.push_back(0)
            result.arcs.reserve(self.arcs.size())
            while done < order.size():
                for at in range(self.first[order[done]], self.first[order[done] + 1]):
                    arc = self.arcs[at]
                    if numbers[arc.target] < 0:
                        numbers[arc.target] = order.size()
                        order.push_back(arc.target)
                    arc.target = numbers[arc.target]
                    result.arcs.push_back(arc)
                result.end_state(self.finals[order[done]])
                done += 1
        return result

    def to_bytes(self):
        data = PyBytes_FromStringAndSize(NULL, self.finals.size() * STATE_HEADER + self.arcs.size() * sizeof(Arc))
        cdef char* out = PyBytes_AS_STRING(data)
        cdef size_t state
        cdef int64_t count
        for state in range(self.finals.size()):
            count = self.first[state + 1] - self.first[state]
            memcpy(out, &self.finals[state], 4)
            memcpy(out + 4, &count, 8)
            if count:
                memcpy(out + STATE_HEADER, &self.arcs[self.first[state]], count * sizeof(Arc))
            out += STATE_HEADER + count * sizeof(Arc)
        return data

    @staticmethod
    def from_bytes(bytes data, size_t offset, int64_t states, int64_t start):
        cdef const char* base = data
        cdef size_t size = len(data), at
        cdef Graph graph = blank()
        cdef vector[size_t] offsets
        cdef int64_t state, count, total = 0
        cdef float final
        cdef Arc arc
        if offset > size or states < 0 or <size_t>states > (size - offset) // STATE_HEADER:
            raise ValueError("it ends before its last state")
        if not -1 <= start < states:
            raise ValueError(f"its start state {start} does not exist")
        offsets.reserve(states)
        for state in range(states):
            if size - offset < STATE_HEADER:
                raise ValueError("it ends before its last state")
            memcpy(&count, base + offset + 4, 8)
            if count < 0 or <size_t>count > (size - offset - STATE_HEADER) // sizeof(Arc):
                raise ValueError(f"it ends within the arcs of state {state}")
            offsets.push_back(offset)
            offset += STATE_HEADER + count * sizeof(Arc)
            total += count
        if start < 0:
            return Graph(), offset
        # The start state changes places with state 0.
        offsets[0], offsets[start] = offsets[start], offsets[0]
        reserve_large(graph.arcs, total)
        for state in range(states):
            memcpy(&final, base + offsets[state], 4)
            memcpy(&count, base + offsets[state] + 4, 8)
            if not (isfinite(final) or final == INFINITY):
                raise ValueError(f"the final weight of state {state} is not a number")
            for at in range(<size_t>count):
                memcpy(&arc, base + offsets[state] + STATE_HEADER + at * sizeof(Arc), sizeof(Arc))
                if not 0 <= arc.target < states or arc.upper < 0 or arc.lower < 0:
                    raise ValueError(f"an arc of state {state} has a label or a target that does not exist")
                if arc.weight == INFINITY:
                    continue
                if not isfinite(arc.weight):
                    raise ValueError(f"the weight on an arc of state {state} is not a number")
                arc.target = 0 if arc.target == start else start if arc.target == 0 else arc.target
                graph.arcs.push_back(arc)
            graph.finals.push_back(final)
            graph.first.push_back(graph.arcs.size())
        graph.sort_arcs()
        return graph, offset

    def __reduce__(self):
        return _unpickle, (self.to_bytes(), self.finals.size())


def _unpickle(data, states):
    return Graph.from_bytes(data, 0, states, 0)[0]
