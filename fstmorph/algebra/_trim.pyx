"""Which states lie on a successful path, and whether any lies on a cycle.

Most arcs lead to later states, so one sweep from the last state to the first finds nearly all the live ones. Only
the arcs of the states that it leaves in doubt are then turned round and followed.
"""

from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint8_t, uint32_t

from fstmorph.graph._graph cimport Array, Graph


cdef int sweep(Graph graph, Array[uint8_t]& live, Array[int32_t]& doubtful) except -1 nogil:
    cdef int32_t state
    cdef size_t at, end
    live.assign(graph.finals.size(), False)
    for state in range(graph.finals.size() - 1, -1, -1):
        at = graph.first[state]
        end = graph.first[state + 1]
        while at < end and not live[graph.arcs[at].target]:
            at += 1
        if at < end or graph.finals[state] != INFINITY:
            live[state] = True
        else:
            doubtful.push_back(state)
    return 0


cdef int settle(Graph graph, Array[uint8_t]& live, Array[int32_t]& doubtful) except -1 nogil:
    """Marks the doubtful states from which a live one can be reached."""
    cdef Array[uint32_t] ends  # by state: where the sources of the arcs into it end
    cdef Array[int32_t] sources, found
    cdef int32_t state, target
    cdef size_t at, done = 0
    ends.assign(live.size() + 1, 0)
    for state in doubtful:
        for at in range(graph.first[state], graph.first[state + 1]):
            target = graph.arcs[at].target
            if live[target]:
                live[state] = True
                found.push_back(state)
                break
    for state in doubtful:
        if not live[state]:
            for at in range(graph.first[state], graph.first[state + 1]):
                ends[graph.arcs[at].target + 1] += 1
    for at in range(live.size()):
        ends[at + 1] += ends[at]
    sources.resize_unset(ends[live.size()])
    for state in doubtful:
        if not live[state]:
            for at in range(graph.first[state], graph.first[state + 1]):
                target = graph.arcs[at].target
                sources[ends[target]] = state
                ends[target] += 1
    while done < found.size():
        state = found[done]
        done += 1
        for at in range(ends[state - 1] if state else 0, ends[state]):
            if not live[sources[at]]:
                live[sources[at]] = True
                found.push_back(sources[at])
    return 0


def trim(Graph graph not None):
    cdef Array[uint8_t] live
    cdef Array[int32_t] doubtful, numbers
    cdef size_t state, count = 0
    if graph.is_draft and not graph.has_cycles:
        return graph
    with nogil:
        sweep(graph, live, doubtful)
        if not doubtful.empty():
            settle(graph, live, doubtful)
            numbers.resize_unset(live.size())
            for state in range(live.size()):
                numbers[state] = count if live[state] else -1
                count += live[state]
    if doubtful.empty() or count == live.size():
        return graph
    if not live[0]:
        return Graph()
    if not graph.is_draft:
        graph = graph.copy()
    graph.keep_states(numbers.data())
    return graph


def is_cyclic(Graph graph not None):
    """Takes away states that no arc enters, for as long as there are any. What is left lies on a cycle or after one."""
    cdef Array[uint32_t] entering, freed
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
