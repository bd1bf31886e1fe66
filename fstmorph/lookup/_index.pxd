from libc.stdint cimport int32_t, uint8_t, uint32_t, uint64_t
from libcpp.string cimport string
from libcpp.vector cimport vector

from fstmorph.graph._graph cimport Graph

cdef enum:
    COPY_WIDTH = 16  # a spelling up to this long is copied in one go, with whatever follows it
    END_OF_WORD = 0  # the token after the last
    OUTSIDE_ALPHABET = 1  # the token of a character that is no symbol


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
    char kind
    int32_t feature
    int32_t value  # 0 for none; for E, the other feature


cdef struct TrieNode:
    int32_t token
    int32_t next[256]


cdef class Index:
    cdef vector[Node] nodes
    cdef vector[Move] moves
    cdef vector[FlagOperation] flags
    cdef size_t feature_count
    cdef string characters
    cdef vector[Text] spellings  # by label, and then those of whole chains
    cdef vector[TrieNode] trie
    cdef vector[uint64_t] token_bits
    cdef vector[uint8_t] inert  # by code point: normalizing it cannot change an answer

    cdef int lay_moves(self, Graph graph, bint upward, vector[int32_t]& flag_of) except -1 nogil
    cdef int assign_bits(self) except -1 nogil
    cdef int look_ahead(self) except -1 nogil
    cdef bint is_link(self, int32_t state) noexcept nogil
    cdef int shorten_chains(self) except -1 nogil
    cdef int add_token(self, bytes spelling, int32_t token) except -1
