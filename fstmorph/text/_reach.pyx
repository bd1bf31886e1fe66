"""Walks the network along some text, to see what can follow it.

Nothing is written, flags are passed, a capital is also read as its small letter, and the text is split into symbols
in every way. So the answer may allow too much but never too little, and spares every lookup that it rules out.

A step is a state and a position in the text. The tokens that begin at a position are found once, when the walk first
comes there. `visits` is a table of fixed size that only spares work, so a walk may repeat a step; one that takes too
many is lost, and allows anything.
"""

cimport cython

from fstmorph.lookup._characters cimport CAPITAL, decode_character, encode_character, kind_of, small_letter
from fstmorph.lookup._index cimport END_BIT, OUTSIDE_ALPHABET, Move, Node, scramble, seek

cdef uint64_t ANYTHING = ~(<uint64_t>0)

cdef enum:
    VISITS = 1 << 12
    MOST_STEPS = 200000


cdef void note_after_space(Ahead* ahead, const Move* move) noexcept nogil:
    cdef uint32_t at
    ahead.after_space |= move.ahead
    for at in range(min(ahead.state_count, <uint32_t>MOST_RESUMED)):
        if ahead.states[at] == move.target:
            return
    if ahead.state_count < MOST_RESUMED:
        ahead.states[ahead.state_count] = move.target
    ahead.state_count += 1


cdef void allow_anything_after_space(Ahead* ahead) noexcept nogil:
    ahead.after_space, ahead.state_count = ANYTHING, MOST_RESUMED + 1


@cython.final
cdef class Reach:
    def __cinit__(self, Index index not None, Characters characters not None):
        self.index, self.characters = index, characters
        self.visits.resize(VISITS)

    cdef inline int32_t follow(self, int32_t node, uint32_t character) noexcept nogil:
        """In the trie of symbols. 0 if none goes on with this character."""
        cdef char encoded[4]
        cdef int at
        for at in range(encode_character(character, encoded)):
            node = self.index.trie[node].next[<unsigned char>encoded[at]]
            if not node:
                break
        return node

    cdef uint64_t bits_of(self, uint32_t character) noexcept nogil:
        """Of the tokens that can begin with it."""
        cdef int32_t node = self.follow(0, character)
        if not node:
            return self.index.token_bits[OUTSIDE_ALPHABET]
        return ANYTHING if self.index.trie[node].has_longer else self.index.token_bits[self.index.trie[node].token]

    cdef int find_tokens(self, uint32_t start) except -1 nogil:
        """Fills in that position. A space is taken to follow the text."""
        cdef Position* position = &self.positions[start]
        cdef Step step = Step(0, start)
        cdef uint32_t character, end
        cdef int32_t node, token
        cdef int case, cases
        position.first = self.tokens.size()
        self.spelling.clear()
        while True:
            character, end, cases = ord(" "), step.position + 1, 1
            if step.position < self.size:
                end = step.position + decode_character(self.text + step.position, self.size - step.position, &character)
                if step.position >= self.fold_from and kind_of(self.characters, character) & CAPITAL:
                    cases = 2
            for case in range(cases):
                node = self.follow(step.at, small_letter(character) if case else character)
                token = self.index.trie[node].token
                if not token and step.position == start:
                    token = OUTSIDE_ALPHABET
                if token:
                    self.tokens.push_back(Step(token, end))
                    position.bits |= self.index.token_bits[token]
                if node and self.index.trie[node].has_longer:
                    if end < self.size:
                        self.spelling.push_back(Step(node, end))
                    elif end == self.size:
                        self.is_lost = True
            if self.spelling.empty():
                break
            step = self.spelling.back()
            self.spelling.pop_back()
        position.last = self.tokens.size()
        return 0

    cdef inline int visit(self, int32_t state, uint32_t position, uint64_t ahead) except -1 nogil:
        """If one of the tokens `ahead` begins at the position."""
        if not self.positions[position].bits:
            self.find_tokens(position)
        if not ahead & self.positions[position].bits:
            return 0
        cdef uint64_t step = <uint64_t>position << 32 | <uint32_t>state
        cdef Visit* visit = &self.visits[scramble(step) % VISITS]
        if visit.step != step or visit.search != self.search:
            visit.step, visit.search = step, self.search
            self.waiting.push_back(Step(state, position))
        return 0

    cdef int walk(self, const char* text, size_t size, size_t fold_from, Ahead* ahead) except -1 nogil:
        """From the states in `waiting`. Adds to `ahead`."""
        cdef const Move* moves = self.index.moves
        cdef const Move* move
        cdef const Node* node
        cdef Position position
        cdef Step step, token
        cdef size_t at, steps = 0
        cdef uint64_t bit
        cdef int32_t space = self.follow(0, ord(" "))
        self.text, self.size, self.fold_from = text, size, fold_from
        self.is_lost = size == 0
        self.positions.assign(size + 1, Position(0, 0, 0))
        self.tokens.clear()
        self.search += 1
        self.find_tokens(0)
        while not self.waiting.empty() and not self.is_lost:
            steps += 1
            self.is_lost = steps > MOST_STEPS
            step = self.waiting.back()
            self.waiting.pop_back()
            node, position = self.index.nodes + step.at, self.positions[step.position]
            for at in range(node.silent, node.reading):
                if moves[at].ahead & position.bits:
                    self.visit(moves[at].target, step.position, moves[at].ahead)
            for at in range(position.first, position.last):
                token = self.tokens[at]
                bit = self.index.token_bits[token.at]
                if not node.reads & bit:
                    continue
                move = seek(moves, node, token.at, bit)
                while move < moves + node[1].silent and move.read == token.at:
                    if token.position > size:
                        note_after_space(ahead, move)
                    else:
                        if token.position == size:
                            ahead.direct |= move.ahead
                        self.visit(move.target, token.position, move.ahead)
                    move += 1
        if self.is_lost:
            ahead.direct = ANYTHING
        # A symbol of several characters may begin with a space, and the walk reads nothing after that space.
        if self.is_lost or (ahead.direct and space and self.index.trie[space].has_longer):
            allow_anything_after_space(ahead)
        return 0

    cdef int ahead_of(self, const char* text, size_t size, size_t fold_from, Ahead* ahead) except -1 nogil:
        """From the start of a word. Adds to `ahead`."""
        self.waiting.assign(1, Step(0, 0))
        return self.walk(text, size, fold_from, ahead)

    cdef int goes_on_after_space(self, const Ahead& before, const char* text, size_t size) except -1 nogil:
        """Whether a space and this text can come next. That is quick to rule out, as the walk is taken up there."""
        cdef Ahead ahead = nothing_ahead()
        cdef uint32_t at
        if before.state_count > MOST_RESUMED:
            return True
        self.waiting.clear()
        for at in range(before.state_count):
            self.waiting.push_back(Step(before.states[at], 0))
        self.walk(text, size, 0, &ahead)
        return ahead.direct != 0

    def may_be_word(self, str start, str rest):
        cdef Ahead ahead = nothing_ahead()
        cdef bytes exact = start.encode(), text = exact + rest.encode()
        self.ahead_of(text, len(text), len(exact), &ahead)
        return bool(ahead.direct & END_BIT)
