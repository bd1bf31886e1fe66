"""Depth-first lookup over an Index.

The word is split into tokens, and every path that reads them is followed, one after another, with a stack of frames.
A frame is a state on the path, with the next of its moves to try: first the silent ones, which read nothing, and then
those that read the token at hand. Each move knows which tokens can come after it, so most dead ends are never entered.

What stays true:
- `output` up to a frame's `written` is what the path has written on reaching that frame.
- `trail` lists the changes to the flags' `features` along the path. Undoing it to a frame's `trail` gives that frame's.
- A frame with no move left to try gives its place on the stack to the next. One that can reach a silent cycle stays
  until a token is read, so that the cycle is seen.

The walk gives up where results are endless, paths very many or a silent cycle negative, and lattice.py takes over.
"""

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
    # In place of a word's count of results.
    GAVE_UP = -1

# What to do about a silent move that may close a cycle.
cdef enum Verdict:
    TAKE_IT
    SKIP_IT
    GIVE_UP


cdef inline int compare_text(const Result& a, const Result& b) noexcept nogil:
    cdef int order = memcmp(a.text, b.text, min(a.length, b.length))
    if order or a.length == b.length:
        return order
    return -1 if a.length < b.length else 1


cdef bint text_before(const Result& a, const Result& b) noexcept nogil:
    cdef int order = compare_text(a, b)
    return order < 0 if order else a.weight < b.weight


cdef bint weight_before(const Result& a, const Result& b) noexcept nogil:
    return a.weight < b.weight if a.weight != b.weight else compare_text(a, b) < 0


cdef inline int find_silent_move(Walker walker, Frame* frame, const Token* token, const Move** found) except -1 nogil:
    """The frame's next one after which the token can be read, and whose flag allows it. That flag is then set."""
    cdef const Move* move = frame.next
    while move < frame.silent_end:
        if move.ahead & token.bit and (not move.read or walker.obey(walker.index.flags[move.read])):
            found[0], frame.next = move, move + 1
            return True
        move += 1
    return False


cdef inline const Move* next_reading_move(
    Frame* frame, const Token* token, const Move* moves, const Node* node
) noexcept nogil:
    """The frame's next one that reads the token, and after which the following token can be read; or NULL."""
    if not node.reads & token.bit:
        return NULL
    cdef const Move* end = moves + node[1].silent
    cdef const Move* move = frame.next
    if move <= frame.silent_end:
        move = seek(moves, node, token.label, token.bit)
    while move < end and move.read == token.label:
        if move.ahead & token[1].bit:
            frame.next = move + 1
            return move
        move += 1
    return NULL


cdef Verdict judge_cycle(Walker walker, size_t depth, const Move* move) noexcept nogil:
    """Of a silent move from the top frame. A cycle that writes or lightens gives endless results, or no lightest."""
    cdef const Frame* frame = &walker.frames[depth - 1]
    if depth > MOST_LOOPING and walker.frames[depth - MOST_LOOPING].position == frame.position:
        return GIVE_UP
    cdef const Frame* earlier = walker.earlier_visit(depth, move.target, frame.position)
    if earlier == NULL:
        return TAKE_IT
    cdef bint writes = earlier.written != frame.written or walker.index.spellings[move.write].length
    cdef bint lightens = frame.weight + decimal_of(move.weight) < earlier.weight
    return GIVE_UP if writes or lightens else SKIP_IT


cdef inline int write_output(Walker walker, size_t at, const char* text, size_t length, bint is_padded) except -1 nogil:
    """A short text that `is_padded` is copied with whatever follows it, since a copy of fixed size is faster."""
    if at + length + COPY_WIDTH > walker.output.size():
        walker.output.resize((at + length + COPY_WIDTH) * 2)
    if is_padded and length <= COPY_WIDTH:
        memcpy(&walker.output[at], text, COPY_WIDTH)
    else:
        memcpy(&walker.output[at], text, length)
    return 0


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
        if flag.kind == ord("N"):
            value = -value
        elif flag.kind == ord("C"):
            value = 0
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
        """Whether each feature has the value that it had when the trail was so long."""
        cdef size_t at, earlier
        for at in range(length, self.trail.size()):
            earlier = length
            while self.trail[earlier].feature != self.trail[at].feature:
                earlier += 1
            if self.trail[earlier].value != self.features[self.trail[at].feature]:
                return False
        return True

    cdef const Frame* earlier_visit(self, size_t depth, int32_t state, uint32_t position) noexcept nogil:
        """The frame that was in this state with these flags, and has read nothing since; or NULL."""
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
        cdef const Move* move = NULL
        cdef const Node* node
        cdef const Token* token
        cdef Frame* frame
        cdef Text spelling
        cdef Verdict verdict
        cdef bint is_spent
        cdef size_t depth = 0, steps = 0
        cdef uint32_t position = 0, written = 0
        cdef int32_t state = 0
        cdef double weight = 0
        cdef float magnitude = 0
        while True:
            # Enter a state.
            if depth == self.frames.size():
                self.frames.resize(depth * 2)
            frame, node = &self.frames[depth], nodes + state
            depth += 1
            frame.next, frame.silent_end = moves + node.silent, moves + node.reading
            frame.state, frame.position, frame.written, frame.weight = state, position, written, weight
            frame.trail, frame.magnitude = self.trail.size(), magnitude
            if tokens[position].label == END_OF_WORD and node.final != INFINITY:
                self.keep(written, weight + decimal_of(node.final), magnitude + magnitude_of(node.final))
            steps += 1
            if steps > MOST_STEPS or self.results.size() > MOST_RESULTS:
                return False

            # Find the next move, backing up as far as it takes.
            while True:
                position = frame.position
                node, token = nodes + frame.state, tokens + position
                if find_silent_move(self, frame, token, &move):
                    if not node.may_loop:
                        is_spent = frame.next == frame.silent_end and not node.reads & token.bit
                        break
                    verdict = judge_cycle(self, depth, move) if nodes[move.target].may_loop else TAKE_IT
                    if verdict == GIVE_UP:
                        return False
                    if verdict == TAKE_IT:
                        is_spent = False
                        break
                else:
                    move = next_reading_move(frame, token, moves, node)
                    if move:
                        position += 1
                        is_spent = frame.next == moves + node[1].silent or frame.next.read != token.label
                        break
                    depth -= 1
                    if not depth:
                        return True
                    frame -= 1
                self.undo_to(frame.trail)
            if is_spent:  # `frame` stays readable until the next state is entered in its place
                depth -= 1

            # Take it.
            if move.write == WHAT_WAS_READ:
                spelling = Text(token.start, tokens[position].start - token.start)
                write_output(self, frame.written, word + spelling.start, spelling.length, False)
            else:
                spelling = spellings[move.write]
                write_output(self, frame.written, characters + spelling.start, spelling.length, True)
            state, written = move.target, frame.written + spelling.length
            weight = frame.weight + decimal_of(move.weight)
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
                    counts.push_back(GAVE_UP)
                    continue
                counts.push_back(self.results.size())
                for result in self.results:
                    result.start += texts.size()
                    results.push_back(result)
                texts.append(self.found)
        cdef int32_t count
        answers = []
        for count in counts:
            if count == GAVE_UP:
                answers.append(None)
                continue
            found = []
            for at in range(start, start + count):
                result = results[at]
                found.append((texts.data()[result.start : result.start + result.length].decode(), result.weight))
            answers.append(found)
            start += count
        return answers

    def tokenize(self, bytes word):
        if not self.split(word, len(word)):
            raise ValueError("the word is not UTF-8")
        return [
            (self.tokens[at].label, word[self.tokens[at].start : self.tokens[at + 1].start].decode())
            for at in range(self.token_count)
        ]
