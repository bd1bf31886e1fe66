"""The weight of one word after another, which also depends on what is remembered from earlier in the sentence.

Words that no rule or weight tells apart have one label. The weight of a pair is the sum of two parts: one that goes by
the left word's label alone, and one that goes by the memory and by the left word's bridge, which is a coarser label.
Both are worked out when first needed, and kept with the right word's label, so the search reads them in a row.
"""

cimport cython
from libc.math cimport NAN, isnan


cdef extern from *:
    int lowest_bit "__builtin_ctzll"(uint64_t)


cdef Side side_of(rules, views) except *:
    cdef Side side
    while rules:
        side.rules.push_back(rules & 0xFFFFFFFFFFFFFFFF)
        rules >>= 64
    side.views = views
    return side


@cython.final
cdef class Contexts:
    def __cinit__(self, Weights weights not None, rule_weights):
        self.weights, self.rule_weights = weights, rule_weights

    def add_bridge(self, sides):
        cdef size_t number = self.bridges.size() // MEMORIES
        for rules, views in sides:
            self.bridges.push_back(side_of(rules, views))
        self.bridges.resize((number + 1) * MEMORIES)
        return number

    def add_label(self, left_rules, right_rules, views, cued, bridge, memory, is_word, is_closed):
        cdef Label label
        cdef vector[int32_t] alone
        label.left, label.right = side_of(left_rules, views), side_of(right_rules, views)
        label.cued = cued
        label.bridge, label.memory, label.is_word, label.is_closed, label.step = bridge, memory, is_word, is_closed, 0
        self.labels.push_back(label)
        if self.phrases.empty():
            alone.push_back(EDGE)
            self.phrase(alone)
        return self.labels.size() - 1

    cdef int32_t phrase(self, const vector[int32_t]& labels) except -1:
        """The number of these words in a row. There must be one at least."""
        cdef int32_t number = self.phrase_numbers.number(labels.data(), labels.size())
        if <size_t>number < self.phrases.size():
            return number
        self.phrases.resize(number + 1)
        cdef Phrase* phrase = &self.phrases.back()
        cdef Label* label
        cdef size_t at, main = 0
        phrase.labels, phrase.first, phrase.last = labels, labels.front(), labels.back()
        phrase.bridge, phrase.memory, phrase.step = self.labels[phrase.last].bridge, -1, 0
        while main + 1 < labels.size() and self.labels[labels[main]].is_closed:
            main += 1
        for at in range(labels.size()):
            label = &self.labels[labels[at]]
            if label.memory >= 0:
                phrase.memory = label.memory
            if at == main:
                phrase.views.insert(phrase.views.end(), label.cued.begin(), label.cued.end())
            elif not label.cued.empty():
                phrase.views.push_back(label.cued.front())
        return number

    cdef Label* ready(self, int32_t right) except NULL:
        """With room for its weights after any label, and none that is out of date."""
        cdef Label* label = &self.labels[right]
        cdef Lanes unknown
        if label.step != self.weights.step:
            label.step = self.weights.step
            label.after.clear()
            label.across.clear()
        if label.after.size() < self.labels.size():
            unknown.of[0] = NAN
            label.after.resize(self.labels.size(), NAN)
            label.across.resize(self.bridges.size() // MEMORIES, unknown)
        return label

    cdef float of_sides(self, const Side& left, const Side& right) noexcept:
        cdef float total = self.weights.of_pair(left.views, right.views)
        cdef uint64_t both
        cdef size_t at
        for at in range(min(left.rules.size(), right.rules.size())):
            both = left.rules[at] & right.rules[at]
            while both:
                total += self.rule_weights[at * 64 + lowest_bit(both)]
                both &= both - 1
        return total

    cdef void work_out(self, int32_t left, Label* right) noexcept:
        """Both parts of the weight of a label that is `ready`."""
        cdef int32_t bridge = self.labels[left].bridge
        cdef int memory
        right.after[left] = self.of_sides(self.labels[left].left, right.right)
        if isnan(right.across[bridge].of[0]):
            for memory in range(MEMORIES):
                right.across[bridge].of[memory] = self.of_sides(self.bridges[bridge * MEMORIES + memory], right.right)

    cdef Lanes* within(self, Phrase* phrase) except NULL:
        if phrase.step == self.weights.step:
            return &phrase.within
        cdef int32_t left, remembered = -1
        cdef size_t at
        cdef int memory
        cdef Label* right
        cdef Lanes* across
        phrase.step = self.weights.step
        for memory in range(MEMORIES):
            phrase.within.of[memory] = 0
        for at in range(1, phrase.labels.size()):
            left, right = phrase.labels[at - 1], self.ready(phrase.labels[at])
            if self.labels[left].memory >= 0:
                remembered = self.labels[left].memory
            if isnan(right.after[left]):
                self.work_out(left, right)
            across = &right.across[self.labels[left].bridge]
            for memory in range(MEMORIES):
                phrase.within.of[memory] += right.after[left] + across.of[memory if remembered < 0 else remembered]
        return &phrase.within
