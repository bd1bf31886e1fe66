"""The intersection of a large set of words with a small condition on them, as a multi-tape grammar has it.

Such words are long, and their features come last. A plain product would so follow every word to its end before it
learnt that the condition refuses it, and would look each pair of states up in a table on the way. Two things spare that:

- A state of the condition has a *future*: the labels that can still come after it. It gets nowhere with a state of the
  words from which every path has some other label. The 64 commonest futures have a bit each: `needed` gives a state
  of the condition the bit of its own, and `offered` gives a state of the words those within which it can end.
- Most states of the words are links of a chain, with one arc in and one out. A pair with a link is numbered without
  being looked up, unless the condition forks there. Every cycle has a state that is no link, so the walk ends, and
  it merges whatever it has met twice.

Neither operand has epsilon arcs. The result is a draft.
"""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint8_t, uint64_t

from fstmorph.graph._decimals cimport sum_of
from fstmorph.graph._graph cimport Arc, Array, Graph, KeyTable, SequenceTable, pack
from fstmorph.graph._machine cimport Machine

cdef enum:
    WIDTH = 64
    LABELS_PER_WORD = 32
    MOST_SWEEPS = 24  # sets that have not settled by then are done without


@cython.final
cdef class Futures:
    cdef Array[uint64_t] needed  # by state of the condition
    cdef Array[uint64_t] offered  # by state of the words
    cdef Array[uint64_t] holding  # by label: the watched futures that have it
    cdef Array[int32_t] labels  # by state of the condition, `width` numbers whose bits are its future
    cdef size_t width

    def __cinit__(self, Graph words not None, Graph condition not None):
        cdef size_t label_count = max([upper for upper, _ in condition.pairs()], default=0) + 1
        self.width = label_count // LABELS_PER_WORD + 1
        self.needed.assign(condition.finals.size(), 0)
        self.offered.assign(words.finals.size(), 0)
        self.holding.assign(label_count, 0)
        if condition.arcs.size() * self.width > WIDTH * words.arcs.size():
            return  # finding them would take longer than the product
        if self.find_futures(condition):
            self.watch_commonest(condition.finals.size())
            if not self.find_offered(words):
                self.needed.assign(condition.finals.size(), 0)

    cdef bint find_futures(self, Graph condition) except -1:
        cdef int32_t state, previous, gained, bit
        cdef int32_t* own
        cdef const int32_t* later
        cdef size_t at, word
        cdef Arc arc
        self.labels.assign(condition.finals.size() * self.width, 0)
        for _ in range(MOST_SWEEPS):
            gained = 0
            for state in range(condition.finals.size() - 1, -1, -1):
                own = &self.labels[state * self.width]
                previous = state
                for at in range(condition.first[state], condition.first[state + 1]):
                    arc = condition.arcs[at]
                    bit = <int32_t>(1U << (arc.upper % LABELS_PER_WORD))
                    gained |= bit & ~own[arc.upper // LABELS_PER_WORD]
                    own[arc.upper // LABELS_PER_WORD] |= bit
                    if arc.target != previous:
                        previous = arc.target
                        later = &self.labels[arc.target * self.width]
                        for word in range(self.width):
                            gained |= later[word] & ~own[word]
                            own[word] |= later[word]
            if not gained:
                return True
        return False

    cdef int watch_commonest(self, size_t state_count) except -1:
        cdef SequenceTable futures
        cdef const int32_t* future
        cdef size_t state, label
        cdef uint64_t bit
        states_by_future = {}
        for state in range(state_count):
            number = futures.number(&self.labels[state * self.width], self.width)
            states_by_future.setdefault(number, []).append(state)
        commonest = sorted(states_by_future.values(), key=len, reverse=True)[:WIDTH]
        for place, states in enumerate(commonest):
            bit = <uint64_t>1 << <int>place
            for state in states:
                self.needed[state] = bit
            future = &self.labels[<size_t>states[0] * self.width]
            for label in range(self.holding.size()):
                if future[label // LABELS_PER_WORD] >> (label % LABELS_PER_WORD) & 1:
                    self.holding[label] |= bit
        return 0

    cdef bint find_offered(self, Graph words) noexcept nogil:
        cdef uint64_t offered
        cdef int32_t state
        cdef size_t at, label
        cdef int _sweep
        cdef bint has_changed
        for _sweep in range(MOST_SWEEPS):
            has_changed = False
            for state in range(words.finals.size() - 1, -1, -1):
                offered = 0 if words.finals[state] == INFINITY else <uint64_t>-1
                for at in range(words.first[state], words.first[state + 1]):
                    label = words.arcs[at].upper
                    if label < self.holding.size():
                        offered |= self.holding[label] & self.offered[words.arcs[at].target]
                has_changed |= offered != self.offered[state]
                self.offered[state] = offered
            if not has_changed:
                return True
        return False

    cdef inline bint is_hopeless(self, int32_t word_state, int32_t condition_state) noexcept nogil:
        return self.needed[condition_state] & ~self.offered[word_state] != 0


cdef struct Pair:
    int32_t word_state
    int32_t condition_state


@cython.final
cdef class Narrowing(Machine):
    cdef Graph words, condition
    cdef Futures futures
    cdef Array[uint8_t] is_link  # by state of the words
    cdef Array[Pair] pairs  # by number
    cdef KeyTable listed  # the pairs that are looked up
    cdef Array[int32_t] listed_numbers

    def __cinit__(self, Graph words not None, Graph condition not None):
        self.words = words
        self.condition = condition
        self.futures = Futures(words, condition)
        self.find_links()
        self.number(0, 0, False)

    cdef int find_links(self) except -1:
        cdef Array[uint8_t] is_entered
        cdef size_t state, at, target
        self.is_link.resize_unset(self.words.finals.size())
        for state in range(self.is_link.size()):
            self.is_link[state] = self.words.first[state + 1] - self.words.first[state] == 1
        is_entered.assign(self.is_link.size(), False)
        is_entered[0] = True
        for at in range(self.words.arcs.size()):
            target = self.words.arcs[at].target
            if is_entered[target]:
                self.is_link[target] = False
            is_entered[target] = True
        return 0

    cdef size_t state_count(self) noexcept nogil:
        return self.pairs.size()

    cdef inline int32_t number(self, int32_t word_state, int32_t condition_state, bint is_fork) except -1 nogil:
        cdef size_t place
        if is_fork or not self.is_link[word_state]:
            place = self.listed.number(pack(word_state, condition_state))
            if place < self.listed_numbers.size():
                return self.listed_numbers[place]
            self.listed_numbers.push_back(self.pairs.size())
        self.pairs.push_back(Pair(word_state, condition_state))
        return self.pairs.size() - 1

    cdef int expand(self, int32_t state, float* final) except -1 nogil:
        cdef Pair pair = self.pairs[state]
        cdef const Arc* allowed = self.condition.arcs.data() + self.condition.first[pair.condition_state]
        cdef const Arc* end = self.condition.arcs.data() + self.condition.first[pair.condition_state + 1]
        cdef const Arc* match
        cdef Pair latest = Pair(-1, -1)  # neighbouring arcs mostly lead to the same pair
        cdef int32_t latest_number = 0
        cdef size_t at
        cdef Arc own, arc
        cdef bint is_fork
        for at in range(self.words.first[pair.word_state], self.words.first[pair.word_state + 1]):
            own = self.words.arcs[at]
            while allowed < end and letter_of(allowed) < letter_of(&own):
                allowed += 1
            match = allowed
            is_fork = match + 1 < end and letter_of(match + 1) == letter_of(&own)
            while match < end and letter_of(match) == letter_of(&own):
                if not self.futures.is_hopeless(own.target, match.target):
                    if own.target != latest.word_state or match.target != latest.condition_state:
                        latest = Pair(own.target, match.target)
                        latest_number = self.number(own.target, match.target, is_fork)
                    arc = own
                    arc.weight = sum_of(own.weight, match.weight)
                    arc.target = latest_number
                    self.moves.push_back(arc)
                match += 1
        final[0] = sum_of(self.words.finals[pair.word_state], self.condition.finals[pair.condition_state])
        return 0


cdef inline uint64_t letter_of(const Arc* arc) noexcept nogil:
    return pack(arc.upper, arc.lower)


def narrow(words, condition, most_arcs=None):
    return Narrowing(words, condition).build(<size_t>-1 if most_arcs is None else <size_t>most_arcs)
