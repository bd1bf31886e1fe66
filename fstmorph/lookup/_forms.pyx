"""Lists the paths whose upper side a filter accepts, in order, each pair of strings once.

The filter is a small automaton that Python runs; each of its steps is asked for once. Places from which its
lemma cannot be completed are found first, so that the search goes only where there is something to list.
"""

from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint8_t, uint32_t
from libcpp.algorithm cimport pop_heap, push_heap
from libcpp.string cimport string
from libcpp.unordered_map cimport unordered_map
from libcpp.utility cimport move
from libcpp.vector cimport vector

from fstmorph.graph._decimals cimport decimal_of
from fstmorph.graph._graph cimport Arc, Graph, KeyTable, pack
from fstmorph.lookup._weights cimport decimal_weight, magnitude_of

cdef enum:
    MOST_PLACES = 500000
    MOST_SPELLINGS = 40
    FINISHED = -1  # the state of a path that has taken its final weight


class TooManySpellings(Exception):
    pass


cdef struct Step:
    int32_t stage  # the filter's next state, or -1
    bint is_detour  # a tag before or within the lemma
    bint has_lemma


cdef struct Path:
    uint32_t detours
    double weight
    uint32_t length
    string upper
    string lower
    int32_t state
    int32_t stage
    bint has_lemma
    double total
    double magnitude


cdef bint comes_later(const Path& a, const Path& b) noexcept nogil:
    if a.detours != b.detours:
        return a.detours > b.detours
    if a.weight != b.weight:
        return a.weight > b.weight
    if a.length != b.length:
        return a.length > b.length
    cdef int order = a.upper.compare(b.upper)
    return order > 0 if order else a.lower.compare(b.lower) > 0


cdef class Forms:
    cdef Graph graph
    cdef vector[string] spellings
    cdef object take_step
    cdef bint has_empty_lemma
    cdef KeyTable asked  # a stage and a label
    cdef vector[Step] steps
    cdef KeyTable early  # the states and stages that come before the lemma is complete
    cdef vector[uint8_t] leads_on
    cdef vector[Path] queue

    def __init__(self, Graph graph not None, list spellings, take_step, bint has_empty_lemma):
        self.graph, self.spellings, self.take_step = graph, spellings, take_step
        self.has_empty_lemma = has_empty_lemma
        self.find_ways_to_lemma()

    cdef Step step(self, int32_t stage, int32_t label) except *:
        cdef Step step
        cdef size_t number = self.asked.number(pack(stage, label))
        if number == self.steps.size():
            step.stage, step.is_detour, step.has_lemma = self.take_step(stage, label) or (-1, False, False)
            self.steps.push_back(step)
        return self.steps[number]

    cdef int find_ways_to_lemma(self) except -1:
        """Places that the bound leaves unexplored are taken to lead on."""
        cdef vector[vector[int32_t]] sources = vector[vector[int32_t]](1)
        cdef vector[int32_t] waiting
        cdef size_t place = 0, at, state, reached
        cdef Step step
        self.early.number(pack(0, 0))
        while place < self.early.keys.size():
            if place > MOST_PLACES:
                waiting.push_back(place)
            else:
                state = self.early.keys[place] >> 32
                for at in range(self.graph.first[state], self.graph.first[state + 1]):
                    step = self.step(<uint32_t>self.early.keys[place], self.graph.arcs[at].upper)
                    if step.has_lemma:
                        waiting.push_back(place)
                    elif step.stage >= 0:
                        reached = self.early.number(pack(self.graph.arcs[at].target, step.stage))
                        sources.resize(self.early.keys.size())
                        sources[reached].push_back(place)
            place += 1
        self.leads_on.assign(self.early.keys.size(), False)
        while not waiting.empty():
            place = waiting.back()
            waiting.pop_back()
            if not self.leads_on[place]:
                self.leads_on[place] = True
                waiting.insert(waiting.end(), sources[place].begin(), sources[place].end())
        return 0

    cdef int push(self, const Path& path, double weight) except -1:
        self.queue.push_back(path)
        cdef Path* pushed = &self.queue.back()
        pushed.total += decimal_of(weight)
        pushed.magnitude += magnitude_of(weight)
        pushed.weight = decimal_weight(pushed.total, pushed.magnitude)
        push_heap(self.queue.begin(), self.queue.end(), comes_later)
        return 0

    cdef int push_successors(self, const Path& path, bint is_weighted) except -1:
        cdef Path longer = path
        cdef Arc arc
        cdef Step step
        cdef size_t at
        cdef int32_t place
        if path.has_lemma and self.graph.finals[path.state] != INFINITY:
            longer.state = FINISHED
            self.push(longer, self.graph.finals[path.state] if is_weighted else 0)
        longer.length += 1
        for at in range(self.graph.first[path.state], self.graph.first[path.state + 1]):
            arc = self.graph.arcs[at]
            step = self.step(path.stage, arc.upper)
            if step.stage < 0:
                continue
            place = -1 if step.has_lemma else self.early.find(pack(arc.target, step.stage))
            if place >= 0 and not self.leads_on[place]:
                continue
            longer.state, longer.stage, longer.has_lemma = arc.target, step.stage, step.has_lemma
            longer.detours = path.detours + step.is_detour
            longer.upper.assign(path.upper).append(self.spellings[arc.upper])
            longer.lower.assign(path.lower).append(self.spellings[arc.lower])
            self.push(longer, arc.weight if is_weighted else 0)
        return 0

    def first(self, size_t count, bint only_best):
        cdef unordered_map[string, vector[string]] met  # the lower strings of each upper string at each place
        cdef vector[string]* known
        cdef Path path
        cdef string key
        cdef size_t at
        found = []
        path.detours = path.length = path.state = path.stage = 0
        path.total, path.magnitude, path.has_lemma = 0, 0, self.has_empty_lemma
        self.queue.clear()
        self.push(path, 0)
        while not self.queue.empty():
            pop_heap(self.queue.begin(), self.queue.end(), comes_later)
            path = move(self.queue.back())
            self.queue.pop_back()
            if path.state == FINISHED:
                path.stage = 0
            key.assign(<const char*>&path.state, 4).append(<const char*>&path.stage, 4).append(path.upper)
            known = &met[key]
            at = 0
            while at < known.size() and known[0][at] != path.lower:
                at += 1
            if at < known.size() or (only_best and at):
                continue
            known.push_back(path.lower)
            if path.state == FINISHED:
                if <size_t>len(found) == count:
                    return found, True
                found.append((path.upper.decode(), path.lower.decode()))
                continue
            if known.size() > MOST_SPELLINGS:
                raise TooManySpellings
            if met.size() > MOST_PLACES + 2 * <size_t>len(found):
                return found, True
            self.push_successors(path, only_best)
        return found, False
