"""Spares a composition the guesses that cannot come true.

A rule whose right context is far away guesses at once, and learns at the end of the word. Each guess would walk the
rest of the lexicon in vain. But a state of the rule that must still read some label has no future with a state of the
lexicon after which that label never comes. This is the label reachability of Allauzen, Riley and Schalkwyk 2009,
"A Generalized Composition Algorithm for Weighted Finite-State Transducers", for at most 64 labels, a bit each.
"""

from libc.math cimport INFINITY

from fstmorph.graph._graph cimport IDENTITY

cdef enum:
    WIDTH = 64
    MOST_SWEEPS = 24  # a graph whose sets have not settled by then is composed without them


cdef class Lookahead:
    cdef bint watch(self, Graph upper, Graph lower, passing) except -1:
        """Whether there is any label worth watching. Only then do the sets hold."""
        cdef uint64_t anywhere, needed
        labels = sorted({read for read, _ in lower.pairs() if read > IDENTITY}.difference(passing))
        watched = []
        for start in range(0, len(labels), WIDTH):
            self.give_bits(labels[start : start + WIDTH])
            if not self.find_needed(lower):
                return False
            anywhere = 0
            for needed in self.needed:
                anywhere |= needed
            watched += [label for label in labels[start : start + WIDTH] if anywhere & self.bit_of[label]]
        if not watched:
            return False
        self.give_bits(watched[:WIDTH])
        return self.find_needed(lower) and self.find_offered(upper)

    cdef int give_bits(self, list labels) except -1:
        cdef size_t place
        self.bit_of.assign(max(labels) + 1, 0)
        for place, label in enumerate(labels):
            self.bit_of[label] = <uint64_t>1 << place
        return 0

    cdef bint find_needed(self, Graph lower) except -1:
        cdef uint64_t needed, own
        cdef int32_t state
        cdef size_t at, label
        cdef bint has_changed
        self.needed.assign(lower.finals.size(), <uint64_t>-1)
        for _ in range(MOST_SWEEPS):
            has_changed = False
            for state in range(lower.finals.size() - 1, -1, -1):
                needed = self.needed[state] if lower.finals[state] == INFINITY else 0
                at = lower.first[state]
                while needed and at < lower.first[state + 1]:
                    label = lower.arcs[at].upper
                    own = self.bit_of[label] if label < self.bit_of.size() else 0
                    needed &= own | self.needed[lower.arcs[at].target]
                    at += 1
                has_changed |= needed != self.needed[state]
                self.needed[state] = needed
            if not has_changed:
                return True
        return False

    cdef bint find_offered(self, Graph upper) except -1:
        cdef uint64_t offered
        cdef int32_t state
        cdef size_t at, label
        cdef bint has_changed
        self.offered.assign(upper.finals.size(), 0)
        for _ in range(MOST_SWEEPS):
            has_changed = False
            for state in range(upper.finals.size() - 1, -1, -1):
                offered = 0
                for at in range(upper.first[state], upper.first[state + 1]):
                    label = upper.arcs[at].lower
                    offered |= self.offered[upper.arcs[at].target]
                    offered |= self.bit_of[label] if label < self.bit_of.size() else 0
                has_changed |= offered != self.offered[state]
                self.offered[state] = offered
            if not has_changed:
                return True
        return False
