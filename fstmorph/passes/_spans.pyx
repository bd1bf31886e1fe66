"""Finds the paths between compile-replace's delimiters. compile_replace.py has the definition.

One walk visits the states outside the delimiters. From the target of each opening arc a second walk, depth first,
lists every path up to a closing arc, and the first goes on from there. The near side is the one with the delimiters:
`text` holds its labels along the path in hand, and `opposite` those of the far side. `on_path` marks just the states
of that path, so a cycle, which would spell endless expressions, is seen at once.
"""

from cpython.exc cimport PyErr_CheckSignals
from cpython.unicode cimport PyUnicode_4BYTE_KIND, PyUnicode_FromKindAndData
from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint8_t, uint32_t
from libcpp.vector cimport vector

from fstmorph.graph._decimals cimport sum_of
from fstmorph.graph._graph cimport EPSILON, Arc, Graph

from fstmorph.limits import check_size


class Unbalanced(Exception):
    pass


cdef struct Step:
    int32_t state
    uint32_t next_arc
    uint32_t text_length
    uint32_t opposite_length
    float weight


cdef inline str word_of(vector[int32_t]& labels):
    return PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, labels.data(), labels.size())


cdef class Finder:
    cdef Graph graph
    cdef bint lower
    cdef int32_t opener, closer
    cdef vector[uint8_t] on_path
    cdef vector[int32_t] text, opposite
    cdef size_t symbols  # in all the paths found, for the size limit

    cdef inline int32_t near(self, const Arc& arc) noexcept:
        return arc.lower if self.lower else arc.upper

    cdef inline int32_t far(self, const Arc& arc) noexcept:
        return arc.upper if self.lower else arc.lower

    cdef inline Step enter(self, int32_t state, float weight) noexcept:
        self.on_path[state] = True
        return Step(
            state=state,
            next_arc=self.graph.first[state],
            text_length=self.text.size(),
            opposite_length=self.opposite.size(),
            weight=weight,
        )

    cdef list paths_from(self, int32_t start):
        cdef vector[Step] stack
        cdef Step step
        cdef Arc arc
        cdef list found = []
        self.text.clear()
        self.opposite.clear()
        stack.push_back(self.enter(start, 0))
        while not stack.empty():
            step = stack.back()
            self.text.resize(step.text_length)
            self.opposite.resize(step.opposite_length)
            if self.graph.finals[step.state] != INFINITY:
                raise Unbalanced("is never closed", word_of(self.text))
            if step.next_arc == self.graph.first[step.state + 1]:
                self.on_path[step.state] = False
                stack.pop_back()
                continue
            arc = self.graph.arcs[step.next_arc]
            stack[stack.size() - 1].next_arc += 1
            if self.far(arc) != EPSILON:
                self.opposite.push_back(self.far(arc))
            if self.near(arc) == self.closer:
                found.append((word_of(self.text), word_of(self.opposite), sum_of(step.weight, arc.weight), arc.target))
                self.symbols += self.text.size() + 1
                if len(found) & 0xFFF == 0:
                    PyErr_CheckSignals()
                    check_size(len(found), self.symbols)
                continue
            if self.near(arc) != EPSILON:
                self.text.push_back(self.near(arc))
            if self.near(arc) == self.opener:
                raise Unbalanced("is opened again before it is closed", word_of(self.text))
            if self.on_path[arc.target]:
                raise Unbalanced("has a cycle inside it", word_of(self.text))
            stack.push_back(self.enter(arc.target, sum_of(step.weight, arc.weight)))
        return found


def find_spans(Graph graph not None, bint lower, int32_t opener, int32_t closer):
    cdef Finder finder = Finder()
    cdef vector[uint8_t] seen = vector[uint8_t](graph.finals.size(), False)
    cdef vector[int32_t] waiting
    cdef int32_t state, target
    cdef size_t at
    cdef Arc arc
    finder.graph, finder.lower, finder.opener, finder.closer = graph, lower, opener, closer
    finder.on_path.assign(graph.finals.size(), False)
    openings, spans = [], {}
    waiting.push_back(0)
    while not waiting.empty():
        state = waiting.back()
        waiting.pop_back()
        if seen[state]:
            continue
        seen[state] = True
        for at in range(graph.first[state], graph.first[state + 1]):
            arc = graph.arcs[at]
            if finder.near(arc) == closer:
                raise Unbalanced("was never opened", None, state)
            if finder.near(arc) != opener:
                waiting.push_back(arc.target)
                continue
            openings.append((state, finder.far(arc), arc.weight, arc.target))
            if arc.target not in spans:
                try:
                    spans[arc.target] = finder.paths_from(arc.target)
                except Unbalanced as fault:
                    raise Unbalanced(*fault.args, state) from None
                for _, _, _, target in spans[arc.target]:
                    if not seen[target]:
                        waiting.push_back(target)
    return openings, spans
