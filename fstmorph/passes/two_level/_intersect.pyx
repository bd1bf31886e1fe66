"""Intersecting composition (Karttunen 1994, "Constructing Lexical Transducers").

A lexicon is composed with the intersection of many rules, without that intersection being built. Each rule is a
deterministic automaton over the numbers of the feasible pairs, kept as a Table. A Product runs several side by side,
and makes a state only when a move first leads there. The Composition goes through the lexicon: for each arc it tries
every pair that has the arc's lower symbol, and keeps those on which the rules can move.

States are numbered as they are met, and worked through in that order, so the result's arcs come out state by state.
The result has dead ends, where a rule refuses a word further on; the caller trims them.
"""

from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint8_t, uint32_t, uint64_t
from libcpp.vector cimport vector

from fstmorph.graph._graph cimport EPSILON, Arc, Graph, KeyTable, SequenceTable, blank, make_arc, pack

cdef enum:
    REFUSED = -1
    UNTRIED = -3
    BLOCK = 16  # moves on neighbouring pairs share a cache line


cdef class Machine:
    """A deterministic automaton over the numbers of the feasible pairs. It starts in state 0."""

    cdef vector[uint8_t] accepts  # by state

    cdef int32_t step(self, int32_t state, int32_t pair) except -2 nogil:
        return REFUSED


cdef class Table(Machine):
    cdef vector[int32_t] columns  # by pair: pairs that the rule does not tell apart share one
    cdef vector[int32_t] targets  # a row of `width` columns for each state
    cdef size_t width

    def __init__(self, Graph graph not None, letters):
        cdef size_t state, at
        self.columns = letters
        self.width = max(max(letters), max([label for label, _ in graph.pairs()], default=0)) + 1
        self.targets.assign(self.width * graph.finals.size(), REFUSED)
        for state in range(graph.finals.size()):
            self.accepts.push_back(graph.finals[state] != INFINITY)
            for at in range(graph.first[state], graph.first[state + 1]):
                self.targets[state * self.width + graph.arcs[at].upper] = graph.arcs[at].target

    cdef int32_t step(self, int32_t state, int32_t pair) except -2 nogil:
        return self.targets[state * self.width + self.columns[pair]]


cdef class Product(Machine):
    """Remembers its moves. In a tree of products the lower ones are small, so a new move is a few lookups."""

    cdef object owned  # keeps the parts alive
    cdef vector[void*] parts
    cdef SequenceTable states  # each is a state of every part
    cdef size_t blocks_per_state
    cdef vector[uint32_t] blocks  # where each block of a state's moves begins; 0 until one is tried
    cdef vector[int32_t] targets  # the blocks, of which the first stays UNTRIED
    cdef vector[int32_t] reached  # by each part, in the move that is being tried

    def __init__(self, parts, size_t pair_count):
        self.blocks_per_state = pair_count // BLOCK + 1
        self.targets.assign(BLOCK, UNTRIED)
        self.owned = list(parts)
        for part in self.owned:
            self.parts.push_back(<void*><Machine?>part)
        self.reached.assign(self.parts.size(), 0)
        self.number_reached()

    cdef int32_t number_reached(self) except -2 nogil:
        cdef int32_t state = self.states.number(self.reached.data(), self.reached.size())
        cdef size_t at
        cdef bint accepts = True
        if <size_t>state == self.accepts.size():
            for at in range(self.parts.size()):
                accepts &= (<Machine>self.parts[at]).accepts[self.reached[at]]
            self.accepts.push_back(accepts)
            self.blocks.resize(self.blocks.size() + self.blocks_per_state, 0)
        return state

    cdef int32_t step(self, int32_t state, int32_t pair) except -2 nogil:
        cdef int32_t target = self.targets[self.blocks[state * self.blocks_per_state + pair // BLOCK] + pair % BLOCK]
        return self.try_step(state, pair) if target == UNTRIED else target

    cdef int32_t try_step(self, int32_t state, int32_t pair) except -2 nogil:
        cdef size_t block = state * self.blocks_per_state + pair // BLOCK, at
        cdef const int32_t* held = self.states.items(state)
        cdef int32_t target = REFUSED
        for at in range(self.parts.size()):
            self.reached[at] = (<Machine>self.parts[at]).step(held[at], pair)
            if self.reached[at] == REFUSED:
                break
        else:
            target = self.number_reached()
        if not self.blocks[block]:
            self.blocks[block] = self.targets.size()
            self.targets.resize(self.targets.size() + BLOCK, UNTRIED)
        self.targets[self.blocks[block] + pair % BLOCK] = target
        return target


cdef struct Choice:
    int32_t pair
    int32_t written


cdef inline uint64_t key_of(int32_t state, int32_t held, bint has_inserted) noexcept nogil:
    return pack(state, held << 1 | has_inserted)


cdef class Composition:
    """A state is the graph's, the rules', and a bit for "has just inserted".

    That bit keeps insertions after the arcs that the rules do not see, so that no path is found twice.
    It is set only where the graph's state has such an arc, since elsewhere it would split a state for nothing.
    """

    cdef Graph graph, result
    cdef Machine rules
    cdef vector[vector[Choice]] choices  # by lexical symbol; those of epsilon are the insertions
    cdef vector[uint8_t] is_seen  # by lexical symbol: any other passes the rules by
    cdef KeyTable states

    cdef inline int choose(self, Arc arc, int32_t held, bint inserts) except -1 nogil:
        """Adds an arc for each pair of this arc's lower symbol that the rules allow in the state `held`."""
        cdef Choice choice
        cdef int32_t reached, target
        for choice in self.choices[arc.lower]:
            reached = self.rules.step(held, choice.pair)
            if reached != REFUSED:
                target = self.states.number(key_of(arc.target, reached, inserts))
                self.result.arcs.push_back(make_arc(arc.upper, choice.written, arc.weight, target))
        return 0

    cdef int run(self, size_t most_arcs) except -1 nogil:
        cdef size_t done = 0, at
        cdef int32_t state, held
        cdef uint64_t key
        cdef bint has_inserted, has_unseen
        cdef Arc arc
        self.states.number(0)
        while done < self.states.keys.size() and self.result.arcs.size() <= most_arcs:
            key = self.states.keys[done]
            state, held, has_inserted = key >> 32, (key & 0xFFFFFFFFU) >> 1, key & 1
            has_unseen = False
            for at in range(self.graph.first[state], self.graph.first[state + 1]):
                arc = self.graph.arcs[at]
                if <size_t>arc.lower < self.is_seen.size() and self.is_seen[arc.lower]:
                    self.choose(arc, held, False)
                    continue
                has_unseen = True
                if not has_inserted:
                    arc.target = self.states.number(key_of(arc.target, held, False))
                    self.result.arcs.push_back(arc)
            self.choose(make_arc(EPSILON, EPSILON, 0, state), held, has_unseen)
            self.result.end_state(self.graph.finals[state] if self.rules.accepts[held] else INFINITY)
            done += 1
        if done < self.states.keys.size():
            return False
        self.result.sort_arcs()
        return True


def compose(Graph graph not None, Machine rules not None, choices, size_t most_arcs):
    cdef Composition composition = Composition()
    cdef Choice choice
    cdef bint finished
    composition.graph, composition.rules, composition.result = graph, rules, blank()
    composition.choices.resize(max(choices, default=0) + 1)
    composition.is_seen.assign(composition.choices.size(), False)
    for label, options in choices.items():
        composition.is_seen[label] = label != EPSILON
        for choice.pair, choice.written in options:
            composition.choices[label].push_back(choice)
    with nogil:
        finished = composition.run(most_arcs)
    return composition.result if finished else None
