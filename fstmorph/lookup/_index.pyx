"""A network laid out for reading one of its sides: flat tables without pointers, in memory or in a mapped file.

`_layout.pyx` makes the tables, and `_index.pxd` says what each holds. An Index only points into them and never
changes them, so any number of threads may walk one, and a cached index is ready as soon as it is mapped.
"""

cimport cython
from cpython.memoryview cimport PyMemoryView_GET_BUFFER
from libc.math cimport INFINITY


cdef const void* start_of(table) noexcept:
    return PyMemoryView_GET_BUFFER(table).buf


@cython.final
cdef class Index:
    def __init__(self, tables):
        self.tables = [memoryview(table) for table in tables]
        nodes, moves, flags, characters, spellings, trie, token_bits = self.tables
        self.nodes, self.state_count = <const Node*>start_of(nodes), nodes.nbytes // sizeof(Node) - 1
        self.moves, self.move_count = <const Move*>start_of(moves), moves.nbytes // sizeof(Move)
        self.flags = <const FlagOperation*>start_of(flags)
        self.characters = <const char*>start_of(characters)
        self.spellings = <const Text*>start_of(spellings)
        self.trie = <const TrieNode*>start_of(trie)
        self.token_bits = <const uint64_t*>start_of(token_bits)
        cdef size_t at
        for at in range(1, <size_t>flags.nbytes // sizeof(FlagOperation)):
            self.feature_count = max(self.feature_count, <size_t>self.flags[at].feature + 1)
            if self.flags[at].kind == ord("E"):
                self.feature_count = max(self.feature_count, <size_t>self.flags[at].value + 1)

    def final(self, size_t state):
        if state >= self.state_count:
            raise IndexError("there is no such state")
        return None if self.nodes[state].final == INFINITY else self.nodes[state].final

    def moves_from(self, size_t state, int32_t token):
        if state >= self.state_count:
            raise IndexError("there is no such state")
        cdef const Node* node = self.nodes + state
        cdef const Move* move
        cdef FlagOperation flag
        cdef Text text
        cdef size_t at
        found = []
        for at in range(node.silent, node[1].silent):
            move = self.moves + at
            if at >= node.reading and move.read != token:
                continue
            operation = None
            if at < node.reading and move.read:
                flag = self.flags[move.read]
                operation = chr(flag.kind), flag.feature, flag.value
            text = self.spellings[move.write]
            written = None if move.write == WHAT_WAS_READ else self.characters[text.start : text.start + text.length].decode()
            found.append((at >= node.reading, operation, written, move.weight, move.target))
        return found
