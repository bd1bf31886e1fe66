"""The subset construction (Rabin and Scott 1959), with an arc's two labels and its weight taken as one letter.

A subset is closed under epsilon arcs, and lists only its states that speak: those with another arc, or final. In a
lexicon nearly every subset is one state, whose arcs are simply copied; letters are numbered only for the others.
"""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint8_t, uint32_t, uint64_t
from libc.string cimport memcmp
from libcpp.vector cimport vector

from fstmorph.graph._graph cimport (
    FORKED, WEIGHTED, Arc, Array, Graph, Slots, is_epsilon, label_hash, same_label, scramble,
)
from fstmorph.graph._machine cimport Machine

from fstmorph.limits import check_size

cdef enum:
    SILENT = 1  # has epsilon arcs
    SPEAKS = 2  # has other arcs, or is final
    FORKS = 4  # has two arcs with one letter
    UNIVERSAL = 8  # accepts every string, and so stands for any subset that holds it
    LETTERED = 16  # its arcs are in `letter_of`
    MEMBERS_PER_ARC = 4  # a subset's member takes a quarter of the room of an arc
    CHECK_EVERY = 1 << 20


@cython.final
cdef class Subsets(Machine):
    cdef Graph graph
    cdef Array[uint8_t] traits  # by state
    cdef Array[Arc] letters  # an arc for each, as it was first met
    cdef Slots letter_slots
    cdef Array[int32_t] letter_of  # by arc; -1 for epsilon
    cdef vector[vector[int32_t]] targets  # by letter, for the subset in hand
    cdef Array[int32_t] touched  # the letters that have targets
    cdef Array[int32_t] members  # subset after subset, each in no order
    cdef Array[uint32_t] starts  # by subset, and one more: where its members begin
    cdef Slots subset_slots
    cdef Array[int32_t] closure_of  # by state: the subset that it leads to alone, or -1
    cdef Array[uint32_t] stamps  # by state: equal to `stamp` if it is in the closure in hand
    cdef uint32_t stamp
    cdef Array[int32_t] stack
    cdef size_t next_check

    def __cinit__(self, Graph graph not None):
        self.graph = graph
        self.find_traits()
        self.letter_of.resize_unset(graph.arcs.size())
        self.closure_of.assign(graph.finals.size(), -1)
        self.stamps.assign(graph.finals.size(), 0)
        self.starts.push_back(0)
        self.subset_from(0)

    cdef int find_traits(self) except -1:
        cdef const Arc* arcs = self.graph.arcs.data()
        cdef Array[int32_t] most_looping  # the final states with a loop on the most letters
        cdef size_t state, at, loops, most_loops = 1, letters, most_letters = 0
        cdef bint has_looped = False
        self.traits.assign(self.graph.finals.size(), 0)
        for state in range(self.traits.size()):
            loops = letters = 0
            for at in range(self.graph.first[state], self.graph.first[state + 1]):
                if is_epsilon(arcs[at]):
                    self.traits[state] |= SILENT
                    continue
                if at > self.graph.first[state] and same_label(arcs[at], arcs[at - 1]):
                    self.traits[state] |= FORKS
                else:
                    letters += 1
                    has_looped = False
                if <size_t>arcs[at].target == state and not has_looped:
                    loops += 1
                    has_looped = True
            most_letters = max(most_letters, letters)
            if letters or self.graph.finals[state] != INFINITY:
                self.traits[state] |= SPEAKS
            if self.graph.finals[state] != INFINITY and loops >= most_loops:
                if loops > most_loops:
                    most_looping.clear()
                most_loops = loops
                most_looping.push_back(state)
        if most_looping.empty() or most_loops < most_letters or self.graph.traits() & WEIGHTED:
            return 0
        if most_loops == <size_t>len(self.graph.pairs() - {(0, 0)}):
            for state in most_looping:
                self.traits[state] |= UNIVERSAL
        return 0

    cdef size_t state_count(self) noexcept nogil:
        return self.starts.size() - 1

    cdef int expand(self, int32_t subset, float* final) except -1 nogil:
        cdef size_t start = self.starts[subset]
        if self.starts[subset + 1] - start == 1 and not self.traits[self.members[start]] & FORKS:
            return self.copy_state(self.members[start], final)
        return self.merge_states(subset, final)

    cdef inline int copy_state(self, int32_t state, float* final) except -1 nogil:
        cdef size_t at
        cdef Arc arc
        for at in range(self.graph.first[state], self.graph.first[state + 1]):
            arc = self.graph.arcs[at]
            if not is_epsilon(arc):
                arc.target = self.subset_from(arc.target)
                self.moves.push_back(arc)
        final[0] = self.graph.finals[state]
        return 0

    cdef int merge_states(self, size_t subset, float* final) except -1 nogil:
        cdef size_t member, at
        cdef int32_t state, letter, target = 0
        cdef vector[int32_t]* seeds
        cdef vector[int32_t]* previous = NULL
        cdef Arc arc
        final[0] = INFINITY
        self.touched.clear()
        for member in range(self.starts[subset], self.starts[subset + 1]):
            state = self.members[member]
            final[0] = min(final[0], self.graph.finals[state])
            if not self.traits[state] & LETTERED:
                self.number_letters(state)
            for at in range(self.graph.first[state], self.graph.first[state + 1]):
                letter = self.letter_of[at]
                if letter >= 0:
                    if self.targets[letter].empty():
                        self.touched.push_back(letter)
                    self.targets[letter].push_back(self.graph.arcs[at].target)
        for letter in self.touched:
            seeds = &self.targets[letter]
            if seeds.size() == 1:
                target = self.subset_from(seeds.front())
            elif not are_same(previous, seeds):  # neighbouring letters mostly go the same way
                target = self.subset_of(seeds.data(), seeds.size())
            previous = seeds
            arc = self.letters[letter]
            arc.target = target
            self.moves.push_back(arc)
        for letter in self.touched:
            self.targets[letter].clear()
        return 0

    cdef int number_letters(self, int32_t state) except -1 nogil:
        cdef size_t at
        cdef int32_t found
        cdef Arc arc
        for at in range(self.graph.first[state], self.graph.first[state + 1]):
            arc = self.graph.arcs[at]
            if is_epsilon(arc):
                self.letter_of[at] = -1
                continue
            found = self.letter_slots.first(label_hash(arc))
            while found >= 0 and not same_label(self.letters[found], arc):
                found = self.letter_slots.next()
            if found < 0:
                found = self.letters.size()
                self.letter_slots.put(found)
                self.letters.push_back(arc)
                self.targets.emplace_back()
            self.letter_of[at] = found
        self.traits[state] |= LETTERED
        return 0

    cdef inline int32_t subset_from(self, int32_t seed) except -1 nogil:
        if self.closure_of[seed] < 0:
            if self.traits[seed] & SILENT:
                self.closure_of[seed] = self.subset_of(&seed, 1)
            else:
                self.members.push_back(seed)
                self.starts.push_back(self.members.size())
                self.closure_of[seed] = self.starts.size() - 2
        return self.closure_of[seed]

    cdef int32_t subset_of(self, const int32_t* seeds, size_t count) except -1 nogil:
        """Numbers the closure of some states. Subsets are compared by stamps, and never sorted."""
        cdef size_t start = self.members.size()
        cdef uint64_t hash = self.add_closure(seeds, count)
        cdef int32_t state, found
        count = self.members.size() - start
        if count == 1 and not self.traits[self.members[start]] & SILENT:
            state = self.members[start]
            self.members.pop_back()
            return self.subset_from(state)
        found = self.subset_slots.first(hash)
        while found >= 0:
            if self.starts[found + 1] - self.starts[found] == count and self.all_stamped(found):
                self.members.resize_unset(start)
                return found
            found = self.subset_slots.next()
        self.subset_slots.put(self.starts.size() - 1)
        self.starts.push_back(self.members.size())
        if self.members.size() > self.next_check:
            self.next_check = self.members.size() + CHECK_EVERY
            with gil:
                check_size(self.starts.size(), self.members.size() // MEMBERS_PER_ARC)
        return self.starts.size() - 2

    cdef inline uint64_t add_closure(self, const int32_t* seeds, size_t count) except? 0 nogil:
        """Stamps it, adds it to the members, and gives a hash of it that does not depend on its order."""
        cdef size_t at, start = self.members.size()
        cdef uint64_t hash = 0
        cdef int32_t state
        self.stamp += 1
        self.stack.clear()
        self.stack.append(seeds, count)
        while not self.stack.empty():
            state = self.stack.back()
            self.stack.pop_back()
            if self.stamps[state] == self.stamp:
                continue
            if self.traits[state] & UNIVERSAL:
                self.members.resize_unset(start)
                self.members.push_back(state)
                self.stamp += 1
                self.stamps[state] = self.stamp
                return scramble(state + 1)
            self.stamps[state] = self.stamp
            if self.traits[state] & SPEAKS:
                self.members.push_back(state)
                hash += scramble(state + 1)
            if self.traits[state] & SILENT:
                at = self.graph.first[state]
                while at < self.graph.first[state + 1] and is_epsilon(self.graph.arcs[at]):
                    self.stack.push_back(self.graph.arcs[at].target)
                    at += 1
        return hash

    cdef inline bint all_stamped(self, int32_t subset) noexcept nogil:
        cdef size_t at
        for at in range(self.starts[subset], self.starts[subset + 1]):
            if self.stamps[self.members[at]] != self.stamp:
                return False
        return True


cdef inline bint are_same(vector[int32_t]* first, vector[int32_t]* second) noexcept nogil:
    if first == NULL or first.size() != second.size():
        return False
    return memcmp(first.data(), second.data(), first.size() * sizeof(int32_t)) == 0


def determinize(Graph graph not None):
    if not graph.traits() & FORKED:
        return graph
    return Subsets(graph).build()
