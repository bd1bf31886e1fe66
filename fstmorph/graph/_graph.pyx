"""An immutable weighted transducer in three arrays, which `_graph.pxd` describes.

State 0 is the start, and always exists. The arcs of state s are `arcs[first[s]:first[s + 1]]`, sorted by upper label,
lower label, weight and target, so a kernel may search them by halves or merge them with another state's. Weights are
tropical: they add along a path, and the lightest path counts. An Arc has the layout of an arc in an OpenFst file, so
a state's arcs are written with one copy.
"""

from cpython.bytes cimport PyBytes_AS_STRING, PyBytes_FromStringAndSize
from cpython.exc cimport PyErr_CheckSignals
from libc.math cimport INFINITY, isfinite
from libc.stdint cimport int64_t
from libcpp.algorithm cimport sort

from fstmorph.graph._decimals cimport decimal_of, sum_of

from fstmorph.limits import check_size

cdef enum:
    CHECK_EVERY = 1 << 16
    MOST_LISTED = 1 << 16
    STATE_HEADER = 12  # in an OpenFst file: the final weight and the number of arcs


cdef Graph blank():
    """A graph with no states yet, for a kernel to fill: a state's arcs, then `end_state`."""
    cdef Graph graph = Graph.__new__(Graph)
    graph.first.push_back(0)
    graph.next_check = CHECK_EVERY
    return graph


cdef void sort_run(Arc* start, Arc* end) noexcept nogil:
    """By insertion, since the arcs of a state mostly come almost in order. If they do not, it gives way."""
    cdef Py_ssize_t moves_left = 4 * (end - start) + 64
    cdef Arc* next = start + 1
    cdef Arc* place
    cdef Arc arc
    while next < end:
        if arc_before(next[0], (next - 1)[0]):
            arc = next[0]
            place = next
            while place > start and arc_before(arc, (place - 1)[0]):
                place[0] = (place - 1)[0]
                place -= 1
            place[0] = arc
            moves_left -= next - place
            if moves_left < 0:
                sort(start, end, arc_before)
                return
        next += 1


cdef inline int32_t found_in(KeyTable& known, float weight) except -1:
    cdef int32_t number = known.find(bits_of(weight))
    if number < 0:
        raise KeyError(weight)
    return number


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
        cdef size_t state
        for state in range(self.finals.size()):
            if self.first[state + 1] - self.first[state] > 1:
                sort_run(self.arcs.data() + self.first[state], self.arcs.data() + self.first[state + 1])

    cdef uint32_t traits(self) noexcept nogil:
        if self.known_traits:
            return self.known_traits
        cdef bint is_open = False, two_sided = False, weighted = False, weighted_epsilon = False, forked = False
        cdef size_t state, at
        cdef const Arc* arcs = self.arcs.data()
        for state in range(self.finals.size()):
            weighted |= self.finals[state] != 0 and self.finals[state] != INFINITY
            for at in range(self.first[state], self.first[state + 1]):
                is_open |= UNKNOWN <= arcs[at].upper <= IDENTITY or UNKNOWN <= arcs[at].lower <= IDENTITY
                two_sided |= arcs[at].upper != arcs[at].lower or arcs[at].upper == UNKNOWN
                weighted |= arcs[at].weight != 0
                if is_epsilon(arcs[at]):
                    forked = True
                    weighted_epsilon |= arcs[at].weight != 0
                elif at > self.first[state] and same_label(arcs[at], arcs[at - 1]):
                    forked = True
        self.known_traits = (
            SURVEYED
            | (OPEN if is_open else 0)
            | (TWO_SIDED if two_sided else 0)
            | (WEIGHTED if weighted else 0)
            | (WEIGHTED_EPSILON if weighted_epsilon else 0)
            | (FORKED if forked else 0)
        )
        return self.known_traits

    cdef void forget(self) noexcept:
        self.known_pairs = None
        self.known_traits = 0

    cdef Graph copy(self):
        cdef Graph result = Graph.__new__(Graph)
        result.arcs.append(self.arcs.data(), self.arcs.size())
        result.first.append(self.first.data(), self.first.size())
        result.finals.append(self.finals.data(), self.finals.size())
        return result

    cdef int keep_states(self, const int32_t* numbers) except -1:
        """Renumbers the states in place. Of several with one number the first stays; one with -1 goes, with its arcs.

        The numbers must first occur in the order 0, 1, 2...
        """
        cdef size_t state, at, start, end = 0, kept_states = 0, kept_arcs = 0
        cdef Arc arc
        with nogil:
            for state in range(self.finals.size()):
                start = end
                end = self.first[state + 1]
                if numbers[state] != <int32_t>kept_states:
                    continue
                for at in range(start, end):
                    arc = self.arcs[at]
                    arc.target = numbers[arc.target]
                    if arc.target >= 0:
                        self.arcs[kept_arcs] = arc
                        kept_arcs += 1
                self.finals[kept_states] = self.finals[state]
                kept_states += 1
                self.first[kept_states] = kept_arcs
            self.arcs.resize(kept_arcs)
            self.finals.resize(kept_states)
            self.first.resize(kept_states + 1)
            self.arcs.shrink_to_fit()
            self.finals.shrink_to_fit()
            self.first.shrink_to_fit()
        self.forget()
        return 0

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
        cdef Array[int32_t] latest_lower  # by upper label, which spares most arcs the table
        cdef Arc arc
        if self.known_pairs is None:
            for arc in self.arcs:
                if arc.upper < MOST_LISTED:
                    if <size_t>arc.upper >= latest_lower.size():
                        latest_lower.resize(arc.upper + 1, -1)
                    if latest_lower[arc.upper] == arc.lower:
                        continue
                    latest_lower[arc.upper] = arc.lower
                seen.number(pack(arc.upper, arc.lower))
            self.known_pairs = {(key >> 32, key & 0xFFFFFFFFU) for key in seen.keys}
        return set(self.known_pairs)

    def weights(self):
        cdef KeyTable seen
        cdef float weight
        cdef Arc arc
        found = set()
        for arc in self.arcs:
            if arc.weight != 0 and seen.number(bits_of(arc.weight)) == len(found):
                found.add(arc.weight)
        for weight in self.finals:
            if weight != 0 and weight != INFINITY:
                found.add(weight)
        return found

    def is_acceptor(self):
        return not self.traits() & TWO_SIDED

    def is_open(self):
        return self.traits() & OPEN != 0

    def is_weighted(self):
        return self.traits() & WEIGHTED != 0

    def has_weighted_epsilon(self):
        return self.traits() & WEIGHTED_EPSILON != 0

    def has_repeated_pairs(self):
        cdef size_t state, at
        for state in range(self.finals.size()):
            for at in range(self.first[state] + 1, self.first[state + 1]):
                if same_pair(self.arcs[at], self.arcs[at - 1]):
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
                        result.arcs.push_back(make_arc(image.upper, image.lower, sum_of(arc.weight, image.weight), arc.target))
                result.end_state(self.finals[state])
            result.sort_arcs()
        return result

    def unweighted(self):
        cdef Graph result = self.copy()
        cdef size_t at
        for at in range(result.arcs.size()):
            result.arcs[at].weight = 0
        for at in range(result.finals.size()):
            if result.finals[at] != INFINITY:
                result.finals[at] = 0
        result.sort_arcs()
        return result

    def reweighted(self, dict images):
        cdef Graph result = self.copy()
        cdef KeyTable known
        cdef Array[float] new
        cdef size_t at
        for weight, image in {0: 0, INFINITY: INFINITY, **images}.items():
            new.resize(known.number(bits_of(weight)) + 1, image)
        for at in range(result.arcs.size()):
            result.arcs[at].weight = new[found_in(known, result.arcs[at].weight)]
        for at in range(result.finals.size()):
            result.finals[at] = new[found_in(known, result.finals[at])]
        result.sort_arcs()
        return result

    def shifted(self, const float[::1] potentials not None, double at_end):
        if <size_t>potentials.shape[0] != self.finals.size():
            raise ValueError("expected a potential for each state")
        cdef Graph result = self.copy()
        cdef size_t state, at
        cdef double own
        with nogil:
            for state in range(result.finals.size()):
                own = potentials[state]
                result.finals[state] = result.finals[state] - own + at_end
                for at in range(result.first[state], result.first[state + 1]):
                    result.arcs[at].weight = result.arcs[at].weight - own + potentials[result.arcs[at].target]
            result.sort_arcs()
        return result

    def renumbered(self, labels=None):
        cdef Graph result = blank()
        cdef Array[int32_t] new_labels, numbers, waiting
        cdef size_t at, start
        cdef int32_t state
        cdef Arc arc
        if labels is not None:
            new_labels.assign(max(map(max, self.pairs() | {(label, 0) for label in labels}), default=0) + 1, 0)
            for old, new in labels.items():
                new_labels[old] = new
        with nogil:
            numbers.assign(self.finals.size(), -1)
            result.arcs.reserve(self.arcs.size())
            waiting.push_back(0)
            while not waiting.empty():
                state = waiting.back()
                waiting.pop_back()
                if numbers[state] >= 0:
                    continue
                numbers[state] = result.finals.size()
                start = result.arcs.size()
                result.arcs.append(self.arcs.data() + self.first[state], self.first[state + 1] - self.first[state])
                if not new_labels.empty():
                    for at in range(start, result.arcs.size()):
                        result.arcs[at].upper = new_labels[result.arcs[at].upper]
                        result.arcs[at].lower = new_labels[result.arcs[at].lower]
                    sort_run(result.arcs.data() + start, result.arcs.end())
                for at in range(result.arcs.size(), start, -1):
                    if numbers[result.arcs[at - 1].target] < 0:
                        waiting.push_back(result.arcs[at - 1].target)
                result.end_state(self.finals[state])
            for at in range(result.arcs.size()):
                result.arcs[at].target = numbers[result.arcs[at].target]
            if self.traits() & FORKED:
                result.sort_arcs()
        return result

    def to_bytes(self, bytes header=b""):
        cdef size_t size = len(header) + self.finals.size() * STATE_HEADER + self.arcs.size() * sizeof(Arc)
        data = PyBytes_FromStringAndSize(NULL, size)
        cdef char* out = PyBytes_AS_STRING(data)
        prefer_huge_pages(out, size)
        memcpy(out, PyBytes_AS_STRING(header), len(header))
        out += len(header)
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
        cdef Array[size_t] offsets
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
        at = offsets[0]
        offsets[0] = offsets[start]
        offsets[start] = at
        graph.arcs.reserve(total)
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
                if arc.target == start:
                    arc.target = 0
                elif arc.target == 0:
                    arc.target = start
                graph.arcs.push_back(arc)
            graph.finals.push_back(final)
            graph.first.push_back(graph.arcs.size())
        graph.sort_arcs()
        return graph, offset

    def __reduce__(self):
        return _unpickle, (self.to_bytes(), self.finals.size())


def meant(float weight):
    return decimal_of(weight)


def _unpickle(data, states):
    return Graph.from_bytes(data, 0, states, 0)[0]
