"""The structured perceptron (Collins 2002), with a margin.

Each candidate has a loss, which says how far it is from the treebank's words. The right path is the lightest of those
with the least loss. The rival is the lightest path once each candidate is made lighter by its loss, so that the right
one has to win by a margin (Taskar and others 2005). Where they differ, weight moves from the right one to the rival.
"""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint64_t
from libcpp.vector cimport vector

from fstmorph.graph._graph cimport KeyTable
from fstmorph.tagging._candidates cimport REACH, Candidate, Lexicon, Segment, Spelling
from fstmorph.tagging._contexts cimport MEMORIES, Contexts, Label, Phrase
from fstmorph.tagging._search cimport Search, Step
from fstmorph.tagging._weights cimport Weights


cdef struct Example:
    vector[int32_t] spellings
    vector[float] losses  # of each token's candidates in turn


@cython.final
cdef class Gradient:
    """How much more often the right path has each weight than the rival has."""

    cdef KeyTable places
    cdef vector[float] counts

    cdef int add(self, int32_t row, const vector[int32_t]& views, float count) except -1:
        cdef size_t at, place
        if row < 0:
            return 0
        for at in range(views.size()):
            place = self.places.number(<uint64_t>row << 32 | <uint64_t>views[at])
            if place == self.counts.size():
                self.counts.push_back(0)
            self.counts[place] += count
        return 0


@cython.final
cdef class Learner:
    cdef Search search
    cdef Lexicon lexicon
    cdef Contexts contexts
    cdef Weights weights
    cdef float cue_rate, pair_rate, margin
    cdef size_t rarest
    cdef vector[size_t] cue_counts  # how often the examples' tokens give each
    cdef vector[Example] examples
    cdef Gradient cues, pairs

    def __cinit__(self, Lexicon lexicon not None, float cue_rate, float pair_rate, float margin, size_t rarest):
        self.search, self.lexicon, self.contexts, self.weights = Search(lexicon), lexicon, lexicon.contexts, lexicon.weights
        self.cue_rate, self.pair_rate, self.margin, self.rarest = cue_rate, pair_rate, margin, rarest

    def add(self, spellings, losses):
        cdef Example example
        cdef const Spelling* spelling
        cdef size_t number, at
        example.spellings, example.losses = spellings, losses
        if len(losses) != sum([len(self.lexicon.candidates_of(each)) for each in spellings]):
            raise ValueError("each candidate needs a loss")
        self.examples.push_back(example)
        self.cue_counts.resize(self.weights.cells.size())
        for number in spellings:
            spelling = &self.lexicon.spellings[number]
            for at in range(spelling.cue_starts[0], spelling.cue_starts[2 * REACH + 1]):
                self.cue_counts[self.lexicon.cues[at]] += 1

    def learn(self, size_t number):
        cdef Example* example = &self.examples.at(number)
        cdef Search search = self.search
        cdef vector[float] own
        cdef vector[Step] right, rival
        cdef size_t at, mistakes = 0
        cdef float loss
        search.lay_out(example.spellings.data(), example.spellings.size())
        # The first node is the sentence's edge, and has no loss.
        for at in range(example.losses.size()):
            loss = example.losses[at]
            own.push_back(search.nodes[at + 1].weight)
            search.nodes[at + 1].weight = INFINITY if loss == INFINITY else own[at] - self.margin * loss
        search.find_path()
        rival = search.path
        for at in range(example.spellings.size()):
            if example.losses[rival[at].node - 1] > 0:
                mistakes += 1
        if mistakes:
            for at in range(example.losses.size()):
                search.nodes[at + 1].weight = INFINITY if example.losses[at] else own[at]
            search.find_path()
            right = search.path
            self.update(example.spellings, right, rival)
        self.weights.step += 1
        return mistakes

    cdef int update(self, const vector[int32_t]& spellings, const vector[Step]& right, const vector[Step]& rival) except -1:
        cdef size_t at
        cdef uint64_t place
        cdef bint differs, differed = False
        self.cues, self.pairs = Gradient(), Gradient()
        for at in range(right.size()):
            differs = right[at].node != rival[at].node
            if differs:
                self.count_cues(spellings, at, right[at].node, 1)
                self.count_cues(spellings, at, rival[at].node, -1)
            if differs or differed or right[at].memory != rival[at].memory:
                self.count_pairs(right[at - 1].node if at else 0, right[at], 1)
                self.count_pairs(rival[at - 1].node if at else 0, rival[at], -1)
            differed = differs
        for at in range(self.cues.counts.size()):
            place = self.cues.places.keys[at]
            if self.cues.counts[at]:
                self.weights.learn_cue(place >> 32, <int32_t>place, self.cues.counts[at], self.cue_rate)
        for at in range(self.pairs.counts.size()):
            place = self.pairs.places.keys[at]
            if self.pairs.counts[at]:
                self.weights.learn_pair(place >> 32, <int32_t>place, self.pairs.counts[at], self.pair_rate)
        return 0

    cdef int count_cues(self, const vector[int32_t]& spellings, Py_ssize_t token, int32_t node, float count) except -1:
        cdef const Candidate* candidate = &self.lexicon.candidates[self.search.nodes[node].candidate]
        cdef const Spelling* spelling
        cdef const Segment* segment
        cdef const Label* label
        cdef Py_ssize_t other
        cdef size_t at
        for other in range(max(token - REACH, 0), min(token + REACH + 1, <Py_ssize_t>spellings.size())):
            spelling = &self.lexicon.spellings[spellings[other]]
            for at in range(spelling.cue_starts[REACH + token - other], spelling.cue_starts[REACH + token - other + 1]):
                if other == token or self.cue_counts[self.lexicon.cues[at]] >= self.rarest:
                    self.cues.add(self.lexicon.cues[at], self.contexts.phrases[candidate.phrase].views, count)
        for at in range(candidate.first_segment, candidate.first_segment + candidate.segment_count):
            segment = &self.lexicon.segments[at]
            label = &self.contexts.labels[self.lexicon.options[segment.option].label]
            self.cues.add(self.lexicon.options[segment.option].cue, label.cued, count)
            self.cues.add(self.lexicon.lemmas[segment.lemma].cue, label.cued, count)
            self.cues.add(segment.field_cue, label.cued, count)
        return 0

    cdef int count_pairs(self, int32_t previous, Step step, float count) except -1:
        cdef Label* left = &self.contexts.labels[self.search.nodes[previous].last]
        cdef Phrase* phrase = &self.contexts.phrases[self.search.nodes[step.node].phrase]
        cdef Label* right
        cdef int32_t label, view, memory = step.memory
        for label in phrase.labels:
            right = &self.contexts.labels[label]
            for view in left.left.views:
                self.pairs.add(view, right.right.views, count)
            for view in self.contexts.bridges[left.bridge * MEMORIES + memory].views:
                self.pairs.add(view, right.right.views, count)
            if right.memory >= 0:
                memory = right.memory
            left = right
        return 0
