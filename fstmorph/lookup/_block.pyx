"""Answers a block of lines.

In a large network the time goes to waiting for memory, so the lines are taken in alphabetical order, in which they
share their paths, and scouts fetch those paths ahead. That also brings a word's repeats together, and they share its
answer. Answers are gathered in that order and copied out in the order of the lines. A line that the walk cannot
answer, or that may be mistyped, is handed back for Python to answer.
"""

from cpython.bytes cimport PyBytes_AS_STRING, PyBytes_FromStringAndSize
from libc.stdint cimport int32_t, uint32_t, uint64_t
from libc.string cimport memchr, memcmp, memcpy
from libcpp.algorithm cimport sort
from libcpp.string cimport string
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from fstmorph.lookup._characters cimport Characters
from fstmorph.lookup._index cimport Index, Move, Node, TrieNode, count_bits
from fstmorph.lookup._walk cimport Walker
from fstmorph.lookup._weights cimport append_weight


cdef extern from * nogil:
    """
    // GCC deletes a function that only reads and prefetches, unless it has an effect such as this empty one.
    static inline void prefetch(const void* address) { __builtin_prefetch(address); __asm__ volatile(""); }
    """
    void prefetch(const void*)


cdef enum:
    FEW_MOVES = 100000  # these fit in a core's own cache
    SCOUTS = 16
    LOOK_BACK = 16  # how many turns back a line's twin is sought

ctypedef pair[uint64_t, uint32_t] Turn  # a line's sort key and its index


cdef struct Line:
    const unsigned char* text
    size_t length
    size_t answer_start
    size_t answer_length  # 0 if it is handed back


cdef struct Wanted:
    size_t best
    double beam
    bint weights


cdef struct Scout:
    const unsigned char* text
    const unsigned char* end
    const Node* node
    const Move* move


cdef inline uint64_t sort_key(const Line& line) noexcept nogil:
    """Its first eight bytes, less those that only begin a character and are the same all through a script."""
    cdef uint64_t key = 0
    cdef size_t at = 0, taken = 0
    while at < line.length and taken < 8:
        if line.text[at] < 0xC0:
            taken += 1
            key |= <uint64_t>line.text[at] << (64 - 8 * taken)
        at += 1
    return key


cdef void scout(Index index, const Line* lines, const Turn* turns, int count) noexcept nogil:
    """Follows the lines' likeliest paths side by side, so that they wait for memory together."""
    cdef const Node* nodes = index.nodes
    cdef const TrieNode* trie = index.trie
    cdef Scout scouts[SCOUTS]
    cdef Scout* one
    cdef int at
    cdef int32_t branch
    cdef uint64_t bit
    for at in range(count):
        scouts[at].text, scouts[at].node = lines[turns[at].second].text, nodes
        scouts[at].end = scouts[at].text + lines[turns[at].second].length
    while count:
        for at in range(count - 1, -1, -1):
            one, branch = &scouts[at], 0
            while one.text < one.end:
                branch = trie[branch].next[one.text[0]]
                one.text += 1
                if not branch or trie[branch].token:
                    break
            bit = index.token_bits[trie[branch].token]
            if one.node.reads & bit:
                one.move = index.moves + one.node.reading + count_bits(one.node.reads & (bit - 1))
                prefetch(one.move)
            else:
                count -= 1
                scouts[at] = scouts[count]
        for at in range(count):
            scouts[at].node = nodes + scouts[at].move.target
            prefetch(scouts[at].node)


cdef bint take_twins_answer(Line* lines, const Turn* turns, size_t turn) noexcept nogil:
    """Whether one of the last turns had the same line, whose answer this one then has."""
    cdef Line* line = &lines[turns[turn].second]
    cdef const Line* other
    cdef size_t back
    for back in range(1, min(turn, <size_t>LOOK_BACK) + 1):
        if turns[turn - back].first != turns[turn].first:
            break
        other = &lines[turns[turn - back].second]
        if other.length == line.length and not memcmp(other.text, line.text, line.length):
            line.answer_start, line.answer_length = other.answer_start, other.answer_length
            return True
    return False


cdef int answer(Walker walker, Characters characters, Line* line, const Wanted& wanted, string& answers) except -1 nogil:
    cdef const char* text = <const char*>line.text
    cdef size_t at
    line.answer_start, line.answer_length = answers.size(), 0
    if not walker.look_up(text, line.length):
        return 0
    if walker.results.empty():
        if characters.may_be_mistyped(text, line.length):
            return 0
        answers.append(text, line.length).append(b"\t+?\tinf\n" if wanted.weights else b"\t+?\n")
    walker.narrow(wanted.best, wanted.beam)
    for at in range(walker.results.size()):
        answers.append(text, line.length).push_back(c"\t")
        answers.append(walker.results[at].text, walker.results[at].length)
        if wanted.weights:
            answers.push_back(c"\t")
            append_weight(answers, walker.results[at].weight)
        answers.push_back(c"\n")
    answers.push_back(c"\n")
    line.answer_length = answers.size() - line.answer_start
    return 0


def answer_lines(Walker walker not None, Characters characters not None, bytes block, size_t best, double beam, bint weights):
    cdef Wanted wanted = Wanted(best, beam, weights)
    cdef const unsigned char* text = block
    cdef const unsigned char* end = text + len(block)
    cdef const unsigned char* newline
    cdef bint is_large = walker.index.move_count > FEW_MOVES
    cdef vector[Line] lines
    cdef vector[Turn] turns
    cdef vector[pair[size_t, size_t]] left_over
    cdef Line line
    cdef size_t at, size = 0, written = 0
    with nogil:
        while text < end:
            newline = <const unsigned char*>memchr(text, c"\n", end - text)
            newline = newline if newline else end
            line.text, line.length = text, newline - text
            if line.length and text[line.length - 1] == c"\r":
                line.length -= 1
            turns.push_back(Turn(sort_key(line) if is_large else 0, lines.size()))
            lines.push_back(line)
            text = newline + 1
        if is_large:
            sort(turns.begin(), turns.end())
        walker.answers.clear()
        for at in range(turns.size()):
            if is_large and at + 2 * SCOUTS < turns.size():
                prefetch(&lines[turns[at + 2 * SCOUTS].second])
                prefetch(lines[turns[at + SCOUTS].second].text)
            if is_large and at % SCOUTS == 0:
                scout(walker.index, lines.data(), &turns[at], min(turns.size() - at, <size_t>SCOUTS))
            if not is_large or not take_twins_answer(lines.data(), turns.data(), at):
                answer(walker, characters, &lines[turns[at].second], wanted, walker.answers)
            size += lines[turns[at].second].answer_length
    in_order = PyBytes_FromStringAndSize(NULL, size)
    cdef char* out = PyBytes_AS_STRING(in_order)
    with nogil:
        for at in range(lines.size()):
            if is_large and at + SCOUTS < lines.size():
                prefetch(walker.answers.data() + lines[at + SCOUTS].answer_start)
            if not lines[at].answer_length:
                left_over.push_back(pair[size_t, size_t](written, at))
            memcpy(out + written, walker.answers.data() + lines[at].answer_start, lines[at].answer_length)
            written += lines[at].answer_length
    return in_order, [
        (place.first, place.second, (<const char*>lines[place.second].text)[: lines[place.second].length])
        for place in left_over
    ]
