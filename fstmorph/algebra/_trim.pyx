"""Which states lie on a successful path, and whether any lies on a cycle."""

from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint8_t, uint32_t
from libcpp.vector cimport vector

from fstmorph.graph._graph cimport Arc, Graph, blank


cdef size_t mark_live(Graph graph, vector[uint8_t]& live) except? 0 nogil:
    """Marks and counts the states from which a final state can be reached."""
    cdef size_t count = graph.finals.size(), state, at, done = 0
    cdef vector[uint32_t] ends, sources, found
    cdef int32_t target, previous
    ends.assign(count + 1, 0)
    for state in range(count):
        previous = state
        for at in range(graph.first[state], graph.first[state + 1]):
            target = graph.arcs[at].target
            if target != previous:
                ends[target + 1] += 1
                previous = target
    for state in range(count):
        ends[state + 1] += ends[state]
    sources.resize(ends[count])
    live.assign(count, False)
    for state in range(count):
        previous = state
        for at in range(graph.first[state], graph.first[state + 1]):
            target = graph.arcs[at].target
            if target != previous:
                sources[ends[target]] = state
                ends[target] += 1
                previous = target
        if graph.finals[state] != INFINITY:
            live[state] = True
            found.push_back(state)
    while done < found.size():
        state = found[done]
        done += 1
        for at in range(ends[state - 1] if state else 0, ends[state]):
            if not live[sources[at]]:
                live[sources[at]] = True
                found.push_back(sources[at])
    return found.size()


def trim(Graph graph not None):
    cdef vector[uint8_t] live
    cdef vector[int32_t] numbers
    cdef size_t state, at, count
    cdef Graph result = blank()
    cdef Arc arc
    with nogil:
        count = mark_live(graph, live)
    if count == graph.finals.size():
        return graph
    if not live[0]:
        return Graph()
    with nogil:
        count = 0
        numbers.resize(live.size())
        for state in range(live.size()):
            numbers[state] = count if live[state] else -1
            count += live[state]
        result.arcs.reserve(graph.arcs.size())
        for state in range(live.size()):
            if not live[state]:
                continue
            for at in range(graph.first[state], graph.first[state + 1]):
                arc = graph.arcs[at]
                arc.target = numbers[arc.target]
                if arc.target >= 0:
                    result.arcs.push_back(arc)
            result.end_state(graph.finals[state])
    return result


def is_cyclic(Graph graph not None):
    cdef vector[uint32_t] entering, freed
    cdef size_t state, at, done = 0
    entering.assign(graph.finals.size(), 0)
    for at in range(graph.arcs.size()):
        entering[graph.arcs[at].target] += 1
    for state in range(entering.size()):
        if not entering[state]:
            freed.push_back(state)
    while done < freed.size():
        for at in range(graph.first[freed[done]], graph.first[freed[done] + 1]):
            entering[graph.arcs[at].target] -= 1
            if not entering[graph.arcs[at].target]:
                freed.push_back(graph.arcs[at].target)
        done += 1
    return done < entering.size()
