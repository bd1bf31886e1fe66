cimport cython
from libc.stdint cimport int32_t, uint32_t, uint64_t


# Not taken from graph/_graph.pxd, which would import that module, and an index is used without a graph.
cdef extern from "tables.h" nogil:
    uint64_t scramble(uint64_t)
    uint32_t count_bits(uint64_t)


cdef enum:
    COPY_WIDTH = 16  # a spelling up to this long is copied in one go, with whatever follows it
    END_OF_WORD = 0  # the token after the last
    END_BIT = 1  # and its bit
    OUTSIDE_ALPHABET = 1  # the token of a character that is no symbol
    WHAT_WAS_READ = 2  # what a move writes that copies such a character


cdef struct Move:
    uint64_t ahead  # a bit for each token that can be read next after this move
    int32_t read  # a token, or for a silent move its flag's number (0: none)
    int32_t write
    int32_t target
    float weight


cdef struct Node:
    uint64_t reads  # the bits of the tokens on its reading moves
    uint32_t silent  # where its silent moves begin
    uint32_t reading  # where those end and the reading moves, sorted by token, begin
    float final
    uint32_t may_loop  # a cycle of silent moves can be reached


cdef struct Text:
    uint32_t start
    uint32_t length


cdef struct FlagOperation:
    int32_t kind  # the operator's letter
    int32_t feature
    int32_t value  # 0 for none; for E, the other feature


cdef struct TrieNode:
    int32_t token
    int32_t has_longer  # some token goes on from here
    int32_t next[256]


@cython.final
cdef class Index:
    cdef readonly list tables  # they own the memory that the pointers are to
    cdef const Node* nodes  # one more than the states, so that each knows where its moves end
    cdef const Move* moves
    cdef const FlagOperation* flags
    cdef const char* characters
    cdef const Text* spellings  # by label, and then those of whole chains
    cdef const TrieNode* trie
    cdef const uint64_t* token_bits
    cdef size_t state_count, move_count, feature_count


cdef inline const Move* seek(const Move* moves, const Node* node, int32_t token, uint64_t bit) noexcept nogil:
    """The node's first reading move whose token is not below this one, or the end of its moves.

    The node must read a token of this bit.
    """
    cdef const Move* move = moves + node.reading + count_bits(node.reads & (bit - 1))
    cdef size_t count = moves + node[1].silent - move, half
    if move.read >= token:
        return move
    while count > 1:
        half = count >> 1
        move += half if move[half - 1].read < token else 0
        count -= half
    return move + 1 if move.read < token else move
