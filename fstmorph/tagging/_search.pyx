"""The lightest path through a sentence's lattice, by Viterbi's (1967) algorithm. Nothing is pruned.

A state is a candidate of some token and what is remembered after it. The memories of one candidate lie side by side,
so that one vector instruction serves several. No back pointers are kept: the way back is worked out again, for the
one path that needs it. A stored model's weights are whole numbers, and each column is counted from its lightest
state, so the sums are exact in a float however long the sentence is. Of equal paths, the one with the earlier
candidates is taken, from the last token back.
"""

cimport cython
from libc.math cimport INFINITY, isnan

from fstmorph.tagging._candidates cimport REACH, Candidate, Spelling
from fstmorph.tagging._contexts cimport EDGE, MEMORIES, Label, Phrase


cdef inline float least(const Lanes& lanes) noexcept:
    cdef float found = lanes.of[0]
    cdef int memory
    for memory in range(1, MEMORIES):
        found = min(found, lanes.of[memory])
    return found


cdef inline void fill(Lanes* lanes, float weight) noexcept:
    cdef int memory
    for memory in range(MEMORIES):
        lanes.of[memory] = weight


@cython.final
cdef class Search:
    def __cinit__(self, Lexicon lexicon not None):
        self.lexicon, self.contexts, self.weights = lexicon, lexicon.contexts, lexicon.weights

    cdef int lay_out(self, const int32_t* spellings, size_t count) except -1:
        """Makes the nodes, each with its own weight."""
        cdef const Spelling* spelling
        cdef const Candidate* candidate
        cdef Py_ssize_t at, other
        cdef size_t number
        cdef float weight
        cdef bint has_cues
        self.nodes.clear()
        self.columns.assign(1, 0)
        self.add_node(-1, EDGE, 0)
        for at in range(<Py_ssize_t>count):
            spelling = &self.lexicon.spellings[spellings[at]]
            has_cues = self.lexicon.has_model and spelling.candidate_count > 1
            if has_cues:
                self.weights.clear()
                for other in range(max(at - REACH, 0), min(at + REACH + 1, <Py_ssize_t>count)):
                    # Once the weights are fixed, a token's own cues are in its candidates' weights already.
                    if other != at or self.weights.is_learning:
                        self.lexicon.spread(&self.lexicon.spellings[spellings[other]], at - other)
            self.columns.push_back(self.nodes.size())
            for number in range(spelling.first_candidate, spelling.first_candidate + spelling.candidate_count):
                candidate = &self.lexicon.candidates[number]
                weight = candidate.weight
                if has_cues and self.weights.is_learning:
                    weight += self.lexicon.learned(candidate)
                elif has_cues:
                    weight += self.weights.gathered(self.contexts.phrases[candidate.phrase].views)
                self.add_node(number, candidate.phrase, weight)
        self.columns.push_back(self.nodes.size())
        self.add_node(-1, EDGE, 0)
        self.columns.push_back(self.nodes.size())
        return 0

    cdef inline int add_node(self, int32_t candidate, int32_t phrase, float weight) except -1:
        cdef Node node
        node.candidate, node.phrase, node.weight = candidate, phrase, weight
        node.last, node.bridge = self.contexts.phrases[phrase].last, self.contexts.phrases[phrase].bridge
        self.nodes.push_back(node)
        return 0

    cdef inline int arrive(self, size_t column, int32_t label, Lanes* lightest) except -1:
        """The lightest paths up to a word with this label, as the first of that column's token."""
        cdef Label* right = self.contexts.ready(label)
        cdef const Node* left
        cdef const Lanes* across
        cdef Lanes found
        cdef size_t at
        cdef int memory
        cdef float after, weight
        fill(&found, INFINITY)
        for at in range(self.columns[column - 1], self.columns[column]):
            left = &self.nodes[at]
            if left.weight == INFINITY:
                continue
            if isnan(right.after[left.last]):
                self.contexts.work_out(left.last, right)
            after, across = right.after[left.last], &right.across[left.bridge]
            for memory in range(MEMORIES):
                weight = left.lightest.of[memory] + across.of[memory] + after
                found.of[memory] = weight if weight < found.of[memory] else found.of[memory]
        lightest[0] = found
        return 0

    cdef int find_path(self) except -1:
        """A node that weighs infinitely much is left out. Each column needs one that does not."""
        cdef size_t column, at
        cdef int memory
        cdef int32_t arrived
        cdef float base = 0, lightest, own, weight
        cdef Lanes arrival, lanes
        cdef Lanes* within
        cdef Phrase* phrase
        fill(&self.nodes[0].lightest, INFINITY)
        self.nodes[0].lightest.of[0] = 0
        for column in range(1, self.columns.size() - 1):
            arrived, lightest = -1, INFINITY
            for at in range(self.columns[column], self.columns[column + 1]):
                if self.nodes[at].weight == INFINITY:
                    continue
                phrase = &self.contexts.phrases[self.nodes[at].phrase]
                if phrase.first != arrived:
                    arrived = phrase.first
                    self.arrive(column, arrived, &arrival)
                within = &phrase.within if phrase.step == self.weights.step else self.contexts.within(phrase)
                own = self.nodes[at].weight - base
                for memory in range(MEMORIES):
                    lanes.of[memory] = arrival.of[memory] + within.of[memory] + own
                weight = least(lanes)
                lightest = min(lightest, weight)
                if phrase.memory >= 0:
                    fill(&lanes, INFINITY)
                    lanes.of[phrase.memory] = weight
                self.nodes[at].lightest = lanes
            base = lightest
        return self.trace_back()

    cdef int trace_back(self) except -1:
        """From the last edge, finds each time the state before that gave this one its weight."""
        cdef size_t column = self.columns.size() - 2, at
        cdef int32_t node = self.nodes.size() - 1, best_node = 0
        cdef int remembered = -1, memory, best_memory = 0, first, last
        cdef float lightest, weight
        cdef const Phrase* phrase
        cdef const Label* right
        cdef const Node* left
        self.path.resize(column)
        while column:
            phrase = &self.contexts.phrases[self.nodes[node].phrase]
            right, lightest = &self.contexts.labels[phrase.first], INFINITY
            # A word that sets no memory has the one that was before it.
            first, last = remembered, remembered + 1
            if remembered < 0 or phrase.memory >= 0:
                first, last = 0, MEMORIES
            for at in range(self.columns[column - 1], self.columns[column]):
                left = &self.nodes[at]
                if left.weight == INFINITY:
                    continue
                for memory in range(first, last):
                    weight = left.lightest.of[memory] + right.across[left.bridge].of[memory] + right.after[left.last]
                    weight += phrase.within.of[memory]
                    if weight < lightest:
                        lightest, best_node, best_memory = weight, at, memory
            column -= 1
            self.path[column] = Step(node, best_memory)
            node, remembered = best_node, best_memory
        return 0
