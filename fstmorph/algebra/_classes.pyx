"""Finds the letters that some acceptors cannot tell apart.

A letter's behaviour is the list of its arcs in all the graphs, each as a source, a target and a weight. Arcs are met
in a fixed order, so two letters behave alike just when their lists are equal, and a table of lists groups them.
"""

from libc.stdint cimport int32_t
from libcpp.vector cimport vector

from fstmorph.graph._graph cimport EPSILON, Graph, KeyTable, SequenceTable, bits_of


def letter_classes(graphs):
    cdef KeyTable letters
    cdef SequenceTable behaviours
    cdef vector[vector[int32_t]] moves
    cdef Graph graph
    cdef size_t state, at, letter, base = 0
    for graph in graphs:
        for state in range(graph.finals.size()):
            for at in range(graph.first[state], graph.first[state + 1]):
                if graph.arcs[at].upper == EPSILON:
                    continue
                letter = letters.number(graph.arcs[at].upper)
                if letter == moves.size():
                    moves.emplace_back()
                moves[letter].push_back(base + state)
                moves[letter].push_back(graph.arcs[at].target)
                moves[letter].push_back(bits_of(graph.arcs[at].weight))
        base += graph.finals.size()
    classes = {}
    for letter in range(moves.size()):
        classes.setdefault(behaviours.number(moves[letter].data(), moves[letter].size()), []).append(letters.keys[letter])
    return list(classes.values())
