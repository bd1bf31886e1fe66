"""The subset construction, with an arc's two labels and its weight taken as one letter."""

from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint8_t, uint32_t, uint64_t
from libc.string cimport memcmp
from libcpp.algorithm cimport sort
from libcpp.vector cimport vector

from fstmorph.graph._graph cimport (
    EPSILON, Arc, Graph, Slots, arc_before, blank, label_hash, same_label, scramble,
)

from fstmorph.limits import check_size

cdef enum:
    SILENT = 1  # has epsilon arcs
    SPEAKS = 2  # has other arcs, or is final
    FORKS = 4  # has two arcs with one letter
    UNIVERSAL = 8  # accepts every string, and so stands for any subset that holds it
    MEMBERS_PER_ARC = 4  # a subset's member takes a quarter of the room of an arc


cdef inline bint is_epsilon(const Arc& arc) noexcept nogil:
    return arc.upper == EPSILON and arc.lower == EPSILON


cdef bint is_deterministic(Graph graph) noexcept nogil:
    cdef size_t state, at
    for state in range(graph.finals.size()):
        for at in range(graph.first[state], graph.first[state + 1]):
            if is_epsilon(graph.arcs[at]) or (at > graph.first[state] and same_label(graph.arcs[at], graph.arcs[at - 1])):
                return False
    return True


cdef class Subsets:
    cdef Graph graph, result
    cdef vector[uint8_t] traits
    cdef vector[int32_t] letter_of  # by arc; letters are numbered in the order of sorted arcs
    cdef vector[Arc] letters
    cdef vector[vector[int32_t]] targets  # by letter, for the subset in hand
    cdef vector[int32_t] touched
    cdef Slots slots
    cdef vector[int32_t] members
    cdef vector[size_t] starts
    cdef vector[int32_t] closure_of  # by state: the subset that it leads to alone
    cdef vector[uint32_t] stamps
    cdef uint32_t stamp
    cdef vector[int32_t] stack
    cdef size_t next_check

    cdef int number_letters(self) except -1 nogil:
        cdef Slots slots
        cdef vector[int32_t] ranks
        cdef size_t at
        cdef int32_t found
        cdef Arc arc
        self.letter_of.resize(self.graph.arcs.size())
        for at in range(self.graph.arcs.size()):
            arc = self.graph.arcs[at]
            if is_epsilon(arc):
                self.letter_of[at] = -1
                continue
            found = slots.first(label_hash(arc))
            while found >= 0 and not same_label(self.letters[found], arc):
                found = slots.next()
            if found < 0:
                found = arc.target = self.letters.size()
                slots.put(found)
                self.letters.push_back(arc)
            self.letter_of[at] = found
        sort(self.letters.begin(), self.letters.end(), arc_before)
        ranks.resize(self.letters.size())
        for at in range(self.letters.size()):
            ranks[self.letters[at].target] = at
        for at in range(self.letter_of.size()):
            if self.letter_of[at] >= 0:
                self.letter_of[at] = ranks[self.letter_of[at]]
        self.targets.resize(self.letters.size())
        return 0

    cdef int find_traits(self, bint weighted) except -1 nogil:
        cdef size_t state, at, loops
        cdef int32_t previous, looped
        self.traits.assign(self.graph.finals.size(), 0)
        for state in range(self.traits.size()):
            loops, previous, looped = 0, -1, -1
            for at in range(self.graph.first[state], self.graph.first[state + 1]):
                if self.letter_of[at] < 0:
                    self.traits[state] |= SILENT
                    continue
                self.traits[state] |= SPEAKS | (FORKS if self.letter_of[at] == previous else 0)
                previous = self.letter_of[at]
                if <size_t>self.graph.arcs[at].target == state and looped != previous:
                    loops, looped = loops + 1, previous
            if self.graph.finals[state] != INFINITY:
                self.traits[state] |= SPEAKS | (UNIVERSAL if loops == self.letters.size() and not weighted else 0)
        return 0

    cdef int32_t subset_from(self, int32_t seed) except -1 nogil:
        if self.closure_of[seed] < 0:
            if self.traits[seed] & SILENT:
                self.closure_of[seed] = self.subset_of(&seed, 1)
            else:
                self.members.push_back(seed)
                self.starts.push_back(self.members.size())
                self.closure_of[seed] = self.starts.size() - 2
        return self.closure_of[seed]

    cdef int32_t subset_of(self, const int32_t* seeds, size_t count) except -1 nogil:
        """Numbers the epsilon closure of some states. Subsets are compared by stamps, and never sorted."""
        cdef size_t at, start = self.members.size()
        cdef uint64_t hash = 0
        cdef int32_t state, found
        self.stamp += 1
        self.stack.assign(seeds, seeds + count)
        while not self.stack.empty():
            state = self.stack.back()
            self.stack.pop_back()
            if self.stamps[state] == self.stamp:
                continue
            self.stamps[state] = self.stamp
            if self.traits[state] & UNIVERSAL:
                self.members.resize(start)
                self.members.push_back(state)
                self.stamp += 1
                self.stamps[state] = self.stamp
                hash = scramble(state + 1)
                break
            if self.traits[state] & SPEAKS:
                self.members.push_back(state)
                hash += scramble(state + 1)
            if self.traits[state] & SILENT:
                at = self.graph.first[state]
                while at < self.graph.first[state + 1] and self.letter_of[at] < 0:
                    self.stack.push_back(self.graph.arcs[at].target)
                    at += 1
        count = self.members.size() - start
        if count == 1 and not self.traits[self.members[start]] & SILENT:
            state = self.members[start]
            self.members.pop_back()
            return self.subset_from(state)
        found = self.slots.first(hash)
        while found >= 0:
            if self.starts[found + 1] - self.starts[found] == count and self.all_stamped(found):
                self.members.resize(start)
                return found
            found = self.slots.next()
        self.slots.put(self.starts.size() - 1)
        self.starts.push_back(self.members.size())
        if self.members.size() > self.next_check:
            self.next_check = self.members.size() + (1 << 20)
            with gil:
                check_size(self.starts.size(), self.members.size() // MEMBERS_PER_ARC)
        return self.starts.size() - 2

    cdef bint all_stamped(self, int32_t subset) noexcept nogil:
        cdef size_t at
        for at in range(self.starts[subset], self.starts[subset + 1]):
            if self.stamps[self.members[at]] != self.stamp:
                return False
        return True

    cdef int copy_state(self, int32_t state) except -1 nogil:
        cdef size_t at
        cdef Arc arc
        for at in range(self.graph.first[state], self.graph.first[state + 1]):
            if self.letter_of[at] >= 0:
                arc = self.graph.arcs[at]
                arc.target = self.subset_from(arc.target)
                self.result.arcs.push_back(arc)
        return self.result.end_state(self.graph.finals[state])

    cdef int merge_states(self, size_t subset) except -1 nogil:
        cdef float final = INFINITY
        cdef size_t member, at
        cdef int32_t state, letter, target = 0
        cdef vector[int32_t]* seeds
        cdef vector[int32_t]* previous = NULL
        self.touched.clear()
        for member in range(self.starts[subset], self.starts[subset + 1]):
            state = self.members[member]
            final = min(final, self.graph.finals[state])
            for at in range(self.graph.first[state], self.graph.first[state + 1]):
                letter = self.letter_of[at]
                if letter >= 0:
                    if self.targets[letter].empty():
                        self.touched.push_back(letter)
                    self.targets[letter].push_back(self.graph.arcs[at].target)
        if self.touched.size() == self.letters.size():
            for at in range(self.touched.size()):
                self.touched[at] = at
        else:
            sort(self.touched.begin(), self.touched.end())
        for letter in self.touched:
            seeds = &self.targets[letter]
            if seeds.size() == 1:
                target = self.subset_from(seeds.front())
            elif previous == NULL or previous.size() != seeds.size() or memcmp(
                previous.data(), seeds.data(), seeds.size() * 4
            ):
                target = self.subset_of(seeds.data(), seeds.size())
            previous = seeds
            self.result.arcs.push_back(self.letters[letter])
            self.result.arcs[self.result.arcs.size() - 1].target = target
        for letter in self.touched:
            self.targets[letter].clear()
        return self.result.end_state(final)

    cdef int run(self, bint weighted) except -1 nogil:
        cdef size_t subset = 0
        self.number_letters()
        self.find_traits(weighted)
        self.closure_of.assign(self.traits.size(), -1)
        self.stamps.assign(self.traits.size(), 0)
        self.starts.push_back(0)
        self.result.arcs.reserve(self.graph.arcs.size())
        self.subset_from(0)
        while subset + 1 < self.starts.size():
            if self.starts[subset + 1] - self.starts[subset] == 1 and not (
                self.traits[self.members[self.starts[subset]]] & FORKS
            ):
                self.copy_state(self.members[self.starts[subset]])
            else:
                self.merge_states(subset)
            subset += 1
        return 0


def determinize(Graph graph not None):
    if is_deterministic(graph):
        return graph
    cdef Subsets subsets = Subsets()
    cdef bint weighted = graph.is_weighted()
    subsets.graph, subsets.result = graph, blank()
    with nogil:
        subsets.run(weighted)
    return subsets.result
