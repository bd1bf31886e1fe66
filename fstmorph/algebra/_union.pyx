"""Union for large graphs, on which crossing into OpenFst and back costs more than the work."""

from libc.math cimport INFINITY
from libc.stdint cimport int32_t

from fstmorph.graph._graph cimport EPSILON, Arc, Graph, blank, make_arc


def side_by_side(graphs):
    cdef Graph graph, result = blank()
    cdef int32_t base = 1
    cdef size_t state, at
    cdef Arc arc
    result.arcs.reserve(sum([each.arc_count + 1 for each in graphs]))
    for graph in graphs:
        result.arcs.push_back(make_arc(EPSILON, EPSILON, 0, base))
        base += graph.finals.size()
    result.end_state(INFINITY)
    for graph in graphs:
        base = result.finals.size()
        with nogil:
            for state in range(graph.finals.size()):
                for at in range(graph.first[state], graph.first[state + 1]):
                    arc = graph.arcs[at]
                    arc.target += base
                    result.arcs.push_back(arc)
                result.end_state(graph.finals[state])
    return result
