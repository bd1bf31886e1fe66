"""Depth-first lookup over an Index."""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint32_t
from libc.string cimport memcmp, memcpy
from libcpp.algorithm cimport sort
from libcpp.string cimport string
from libcpp.vector cimport vector

from fstmorph.graph._decimals cimport decimal_of
from fstmorph.lookup._characters cimport decode_character
from fstmorph.lookup._index cimport (
    COPY_WIDTH, END_BIT, END_OF_WORD, OUTSIDE_ALPHABET, WHAT_WAS_READ, FlagOperation, Index, Move, Node, Text, TrieNode,
    seek,
)
from fstmorph.lookup._weights cimport decimal_weight, is_same_weight, is_within_beam, magnitude_of

cdef enum:
    # Past these, paths are so many that sharing them (lattice.py) is the faster way.
    MOST_STEPS = 4000000
    MOST_RESULTS = 100000
    # A silent cycle that changes flags is followed this deep before the search gives up.
    MOST_LOOPING = 2000


cdef inline int compare_text(const Result& a, const Result& b) noexcept nogil:
    cdef int order = memcmp(a.text, b.text, min(a.length, b.length))
    return order if order else (a.length > b.length) - (a.length < b.length)


cdef bint text_before(const Result& a, const Result& b) noexcept nogil:
    cdef int order = compare_text(a, b)
    return order < 0 if order else a.weight < b.weight


cdef bint weight_before(const Result& a, const Result& b) noexcept nogil:
    return a.weight < b.weight if a.weight != b.weight else compare_text(a, b) < 0


@cython.final
cdef class Walker:
    def __cinit__(self, Index index not None):
        self.index = index
        self.features.assign(index.feature_count, 0)
        self.output.resize(256)
        self.frames.resize(64)

    cdef int split(self, const unsigned char* word, size_t size) except -1 nogil:
        """Splits a word into its longest symbols, from the left. False if it is not UTF-8."""
        cdef const TrieNode* trie = self.index.trie
        cdef size_t start = 0, at, end
        cdef int32_t node
        cdef uint32_t character
        cdef int32_t label
        if self.tokens.size() <= size:
            self.tokens.resize(2 * size + 1)
        cdef Token* token = self.tokens.data()
        while start < size:
            label, node, end = OUTSIDE_ALPHABET, 0, start
            for at in range(start, size):
                node = trie[node].next[word[at]]
                if not node:
                    break
                if trie[node].token:
                    label, end = trie[node].token, at + 1
                if not trie[node].has_longer:
                    break
            if end == start:
                end += decode_character(<const char*>word + start, size - start, &character)
                if end == start:
                    return False
            token.label, token.start, token.bit = label, start, self.index.token_bits[label]
            token += 1
            start = end
        token.label, token.start, token.bit = END_OF_WORD, size, END_BIT
        self.token_count = token - self.tokens.data()
        return True

    cdef int obey(self, const FlagOperation& flag) except -1 nogil:
        """A feature holds 0, a value, or for a value ruled out by N its negative."""
        cdef int32_t held = self.features[flag.feature], value = flag.value
        cdef bint compatible = held == value or (held < 0 and held != -value)
        cdef Undo undo
        if flag.kind == ord("R"):
            return held == value if value else held != 0
        if flag.kind == ord("D"):
            return not compatible if value else held == 0
        if flag.kind == ord("E"):
            return held == self.features[value]
        if flag.kind == ord("U") and held and not compatible:
            return False
        value = -value if flag.kind == ord("N") else 0 if flag.kind == ord("C") else value
        if value != held:
            undo.feature, undo.value = flag.feature, held
            self.trail.push_back(undo)
            self.features[flag.feature] = value
        return True

    cdef void undo_to(self, size_t length) noexcept nogil:
        while self.trail.size() > length:
            self.features[self.trail.back().feature] = self.trail.back().value
            self.trail.pop_back()

    cdef bint flags_as_at(self, size_t length) noexcept nogil:
        cdef size_t at, earlier
        for at in range(length, self.trail.size()):
            earlier = length
            while self.trail[earlier].feature != self.trail[at].feature:
                earlier += 1
            if self.trail[earlier].value != self.features[self.trail[at].feature]:
                return False
        return True

    cdef const Frame* earlier_visit(self, size_t depth, int32_t state, uint32_t position) noexcept nogil:
        while depth and self.frames[depth - 1].position == position:
            depth -= 1
            if self.frames[depth].state == state and self.flags_as_at(self.frames[depth].trail):
                return &self.frames[depth]
        return NULL

    cdef int keep(self, size_t length, double weight, double magnitude) except -1 nogil:
        cdef Result result
        result.start, result.length = self.found.size(), length
        result.weight, result.magnitude = weight, magnitude
        self.found.append(self.output.data(), length)
        self.results.push_back(result)
        return 0

    cdef int search(self, const char* word) except -1 nogil:
        """Gathers the results. False if they are endless or too many to find path by path, or a cycle is negative."""
        cdef const Node* nodes = self.index.nodes
        cdef const Move* moves = self.index.moves
        cdef const Token* tokens = self.tokens.data()
        cdef const Text* spellings = self.index.spellings
        cdef const char* characters = self.index.characters
        cdef const Move* move
        cdef const Move* end
        cdef const Frame* earlier
        cdef const char* text
        cdef Frame* frame
        cdef size_t depth = 0, steps = 0, length
        cdef uint32_t position = 0, written = 0
        cdef int32_t state = 0, label
        cdef double weight = 0
        cdef float magnitude = 0
        while True:
            # Enter a state.
            if depth == self.frames.size():
                self.frames.resize(depth * 2)
            frame = &self.frames[depth]
            depth += 1
            frame.next, frame.silent_end = moves + nodes[state].silent, moves + nodes[state].reading
            frame.state, frame.position, frame.written, frame.weight = state, position, written, weight
            frame.trail, frame.magnitude = self.trail.size(), magnitude
            if tokens[position].label == END_OF_WORD and nodes[state].final != INFINITY:
                self.keep(written, weight + decimal_of(nodes[state].final), magnitude + magnitude_of(nodes[state].final))
            steps += 1
            if steps > MOST_STEPS or self.results.size() > MOST_RESULTS:
                return False
            # Find the next move, backing up as far as it takes.
            while True:
                position, move = frame.position, frame.next
                while move < frame.silent_end and not (
                    move.ahead & tokens[position].bit and (not move.read or self.obey(self.index.flags[move.read]))
                ):
                    move += 1
                if move < frame.silent_end:
                    frame.next = move + 1
                    if not nodes[frame.state].may_loop:
                        depth -= frame.next == frame.silent_end and not nodes[frame.state].reads & tokens[position].bit
                        break
                    if not nodes[move.target].may_loop:
                        break
                    if depth > MOST_LOOPING and self.frames[depth - MOST_LOOPING].position == position:
                        return False
                    earlier = self.earlier_visit(depth, move.target, position)
                    if earlier == NULL:
                        break
                    if earlier.written != frame.written or spellings[move.write].length:
                        return False
                    if frame.weight + decimal_of(move.weight) < earlier.weight:
                        return False
                    self.undo_to(frame.trail)
                    continue
                label = tokens[position].label
                if nodes[frame.state].reads & tokens[position].bit:
                    end = moves + nodes[frame.state + 1].silent
                    if move == frame.silent_end:
                        move = seek(moves, nodes + frame.state, label, tokens[position].bit)
                    while move < end and move.read == label and not move.ahead & tokens[position + 1].bit:
                        move += 1
                    if move < end and move.read == label:
                        frame.next = move + 1
                        position += 1
                        # With no choice left here, there is nothing to come back for.
                        depth -= frame.next == end or frame.next.read != label
                        break
                depth -= 1
                if not depth:
                    return True
                frame -= 1
                self.undo_to(frame.trail)
            # Take it.
            if move.write == WHAT_WAS_READ:
                text = word + tokens[frame.position].start
                length = tokens[position].start - tokens[frame.position].start
            else:
                text, length = characters + spellings[move.write].start, spellings[move.write].length
            written = frame.written
            if written + length + COPY_WIDTH > self.output.size():
                self.output.resize((written + length + COPY_WIDTH) * 2)
            if length <= COPY_WIDTH and move.write != WHAT_WAS_READ:
                memcpy(&self.output[written], text, COPY_WIDTH)
            else:
                memcpy(&self.output[written], text, length)
            written += length
            state, weight = move.target, frame.weight + decimal_of(move.weight)
            magnitude = frame.magnitude + magnitude_of(move.weight)

    cdef int look_up(self, const char* word, size_t size) except -1 nogil:
        """Leaves the distinct results in order. False if this walk cannot answer."""
        cdef size_t at, kept = 0
        cdef bint weighted = False
        self.results.clear()
        self.found.clear()
        self.undo_to(0)
        if not self.split(<const unsigned char*>word, size) or not self.search(word):
            return False
        for at in range(self.results.size()):
            self.results[at].text = self.found.data() + self.results[at].start
            weighted |= self.results[at].magnitude != 0
        if self.results.size() > 1:
            sort(self.results.begin(), self.results.end(), text_before)
            for at in range(self.results.size()):
                if not kept or compare_text(self.results[at], self.results[kept - 1]):
                    self.results[kept] = self.results[at]
                    kept += 1
            self.results.resize(kept)
        if weighted:
            self.settle_weights()
        return True

    cdef void settle_weights(self) noexcept nogil:
        """Puts the lightest first. Sums that differ only by rounding get one weight, and so tie."""
        cdef Result first
        cdef Result* result
        cdef double weight = 0
        cdef size_t at
        cdef bint has_moved = False
        sort(self.results.begin(), self.results.end(), weight_before)
        for at in range(self.results.size()):
            result = &self.results[at]
            if not at or not is_same_weight(first.weight, result.weight, first.magnitude + result.magnitude):
                first = result[0]
                weight = decimal_weight(first.weight, first.magnitude)
            has_moved |= result.weight != weight
            result.weight = weight
        if has_moved:
            sort(self.results.begin(), self.results.end(), weight_before)

    cdef void narrow(self, size_t best, double beam) noexcept nogil:
        """Keeps the `best` lightest (0: all) of the results that are within `beam` of the first."""
        if best and self.results.size() > best:
            self.results.resize(best)
        if beam != INFINITY:
            while self.results.size() > 1 and not is_within_beam(self.results.back().weight, self.results[0].weight, beam):
                self.results.pop_back()

    cdef list result_list(self):
        return [(result.text[: result.length].decode(), result.weight) for result in self.results]

    def lookup(self, bytes word):
        return self.result_list() if self.look_up(word, len(word)) else None

    def lookup_all(self, list words):
        cdef vector[string] batch = words
        cdef vector[Result] results
        cdef vector[int32_t] counts
        cdef string texts
        cdef Result result
        cdef size_t at, start = 0
        with nogil:
            for at in range(batch.size()):
                if not self.look_up(batch[at].data(), batch[at].size()):
                    counts.push_back(-1)
                    continue
                counts.push_back(self.results.size())
                for result in self.results:
                    result.start += texts.size()
                    results.push_back(result)
                texts.append(self.found)
        cdef int32_t count
        answers = []
        for count in counts:
            answers.append(None if count < 0 else [
                (texts.data()[results[at].start : results[at].start + results[at].length].decode(), results[at].weight)
                for at in range(start, start + count)
            ])
            start += max(count, 0)
        return answers

    def tokenize(self, bytes word):
        if not self.split(word, len(word)):
            raise ValueError("the word is not UTF-8")
        return [
            (self.tokens[at].label, word[self.tokens[at].start : self.tokens[at + 1].start].decode())
            for at in range(self.token_count)
        ]
