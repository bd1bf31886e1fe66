"""Makes the tables of an Index.

A state's moves are parted into the silent and the reading ones. Each move knows which tokens can come after it, so
that a walk never takes one that leads nowhere, and a run of moves that only write is shortened to one.
"""

from cpython.buffer cimport PyBuffer_FillInfo
from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint8_t, uint32_t, uint64_t
from libc.string cimport memset
from libcpp.algorithm cimport sort
from libcpp.string cimport string
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from fstmorph.graph._graph cimport EPSILON, IDENTITY, Arc, Graph, reserve_large
from fstmorph.lookup._index cimport (
    COPY_WIDTH, END_BIT, END_OF_WORD, OUTSIDE_ALPHABET, FlagOperation, Move, Node, Text, TrieNode,
)

cdef enum:
    LONGEST_CHAIN = 64
    MOST_CHARACTERS = 1 << 30


cdef enum:
    UNSEEN, MAY_LOOP, ENDS


cdef bint read_before(const Move& a, const Move& b) noexcept nogil:
    return a.read < b.read


cdef class Table:
    """Lends part of a Layout's memory."""

    cdef object owner
    cdef const void* start
    cdef size_t size

    def __getbuffer__(self, Py_buffer* view, int flags):
        PyBuffer_FillInfo(view, self, <void*>self.start, self.size, True, flags)


cdef class Layout:
    cdef vector[Node] nodes
    cdef vector[Move] moves
    cdef vector[FlagOperation] flags
    cdef string characters
    cdef vector[Text] spellings
    cdef vector[TrieNode] trie
    cdef vector[uint64_t] token_bits

    def __init__(self, Graph graph not None, bint upward, list spellings, dict tokens, dict flags):
        cdef vector[int32_t] flag_of = vector[int32_t](len(spellings), -1)
        cdef FlagOperation flag
        cdef Text text
        if any(max(labels) >= len(spellings) for labels in graph.pairs()):
            raise ValueError("a label has no spelling")
        for spelling in spellings:
            text.start, text.length = self.characters.size(), len(spelling)
            self.spellings.push_back(text)
            self.characters.append(<string>spelling)
        self.moves.reserve(1)  # so that even no moves have an address
        self.flags.resize(1)
        flag_of[EPSILON] = 0
        for label, operation in flags.items():
            flag_of[label] = 0 if operation is None else self.flags.size()
            if operation is not None:
                flag.kind, flag.feature, flag.value = ord(operation[0]), operation[1], operation[2]
                self.flags.push_back(flag)
        self.add_token(b"", 0)
        for spelling, label in tokens.items():
            self.add_token(spelling, label)
        with nogil:
            self.lay_moves(graph, upward, flag_of)
            self.assign_bits()
            self.look_ahead()
            self.shorten_chains()

    cdef int add_token(self, bytes spelling, int32_t token) except -1:
        cdef TrieNode empty
        cdef size_t node = 0
        cdef unsigned char byte
        memset(&empty, 0, sizeof(TrieNode))
        if self.trie.empty():
            self.trie.push_back(empty)
        for byte in spelling:
            if not self.trie[node].next[byte]:
                self.trie[node].next[byte], self.trie[node].has_longer = self.trie.size(), True
                self.trie.push_back(empty)
            node = self.trie[node].next[byte]
        self.trie[node].token = token
        return 0

    cdef int lay_moves(self, Graph graph, bint upward, vector[int32_t]& flag_of) except -1 nogil:
        cdef size_t state, at, front, back
        cdef Move move
        cdef Arc arc
        reserve_large(self.nodes, graph.finals.size() + 1)
        reserve_large(self.moves, graph.arcs.size())
        self.nodes.resize(graph.finals.size() + 1)
        self.moves.resize(graph.arcs.size())
        move.ahead = 0
        for state in range(graph.finals.size()):
            front, back = graph.first[state], graph.first[state + 1]
            for at in range(graph.first[state], graph.first[state + 1]):
                arc = graph.arcs[at]
                move.read, move.write = (arc.lower, arc.upper) if upward else (arc.upper, arc.lower)
                move.target, move.weight = arc.target, arc.weight
                if flag_of[move.read] >= 0:
                    move.read = flag_of[move.read]
                    self.moves[front] = move
                    front += 1
                else:
                    move.read = OUTSIDE_ALPHABET if move.read <= IDENTITY else move.read
                    back -= 1
                    self.moves[back] = move
            if graph.first[state + 1] - front > 1:
                sort(self.moves.begin() + front, self.moves.begin() + graph.first[state + 1], read_before)
            self.nodes[state].silent, self.nodes[state].reading = graph.first[state], front
            self.nodes[state].final = graph.finals[state]
        self.nodes[graph.finals.size()].silent = graph.arcs.size()
        return 0

    cdef int assign_bits(self) except -1 nogil:
        """Each of the commonest tokens begins a new bit, which the rare ones after it share.

        Bits rise with the tokens, so counting a state's lower bits skips that many of its moves.
        """
        cdef vector[pair[int32_t, int32_t]] usage
        cdef size_t state, at, rank
        cdef uint64_t bit = 2
        for at in range(self.spellings.size()):
            usage.push_back(pair[int32_t, int32_t](0, at))
        for state in range(self.nodes.size() - 1):
            for at in range(self.nodes[state].reading, self.nodes[state + 1].silent):
                usage[self.moves[at].read].first -= 1
        sort(usage.begin(), usage.end())
        self.token_bits.assign(usage.size(), 0)
        for rank in range(min(usage.size(), <size_t>62)):
            self.token_bits[usage[rank].second] = usage[rank].first != 0
        for at in range(usage.size()):
            bit <<= self.token_bits[at]
            self.token_bits[at] = bit
        self.token_bits[END_OF_WORD] = END_BIT
        return 0

    cdef int look_ahead(self) except -1 nogil:
        """Finds what can be read next from each state, through any silent moves, and which states may loop."""
        cdef size_t count = self.nodes.size() - 1, root, at
        cdef vector[uint64_t] ahead
        cdef vector[uint8_t] status = vector[uint8_t](count, UNSEEN)
        cdef vector[pair[int32_t, uint32_t]] stack
        cdef vector[int32_t] looping
        cdef int32_t state, target
        cdef Node* node
        cdef bint changed = True
        reserve_large(ahead, count)
        ahead.resize(count)
        for root in range(count):
            if status[root] == UNSEEN:
                stack.push_back(pair[int32_t, uint32_t](root, self.nodes[root].silent))
            while not stack.empty():
                state, at = stack.back().first, stack.back().second
                node, status[state] = &self.nodes[state], MAY_LOOP  # so it is, for whoever comes back to it now
                while at < node.reading and status[self.moves[at].target] != UNSEEN:
                    ahead[state] |= ahead[self.moves[at].target]
                    node.may_loop |= status[self.moves[at].target] == MAY_LOOP
                    at += 1
                if at < node.reading:
                    stack[stack.size() - 1].second, target = at, self.moves[at].target
                    stack.push_back(pair[int32_t, uint32_t](target, self.nodes[target].silent))
                    continue
                for at in range(node.reading, node[1].silent):
                    node.reads |= self.token_bits[self.moves[at].read]
                ahead[state] |= node.reads | (node.final != INFINITY)
                stack.pop_back()
                if node.may_loop:
                    looping.push_back(state)
                else:
                    status[state] = ENDS
        while changed:
            changed = False
            for state in looping:
                for at in range(self.nodes[state].silent, self.nodes[state].reading):
                    changed |= (ahead[self.moves[at].target] & ~ahead[state]) != 0
                    ahead[state] |= ahead[self.moves[at].target]
        for at in range(self.moves.size()):
            self.moves[at].ahead = ahead[self.moves[at].target]
        return 0

    cdef bint is_link(self, int32_t state) noexcept nogil:
        """Whether all that the state can do is to write something and go on."""
        cdef const Node* node = &self.nodes[state]
        return (
            node[1].silent == node.reading == node.silent + 1 and node.final == INFINITY and not node.may_loop
            and not self.moves[node.silent].read and self.moves[node.silent].write != IDENTITY
        )

    cdef int shorten_chains(self) except -1 nogil:
        """The first link of each chain writes all of it, so that a lemma or a run of tags takes one step."""
        cdef size_t count = self.nodes.size() - 1, state, at, links
        cdef vector[uint8_t] is_link = vector[uint8_t](count), is_entered = vector[uint8_t](count)
        cdef Move* first
        cdef Move* move
        cdef Text text, part
        for state in range(count):
            is_link[state] = self.is_link(state)
            if not is_link[state]:
                for at in range(self.nodes[state].silent, self.nodes[state + 1].silent):
                    is_entered[self.moves[at].target] = True
        for state in range(count):
            first = move = &self.moves[self.nodes[state].silent]
            if not (is_link[state] and is_entered[state] and is_link[first.target]):
                continue
            if self.characters.size() > MOST_CHARACTERS:
                break
            text.start, links = self.characters.size(), 0
            while True:
                part = self.spellings[move.write]
                self.characters.append(self.characters, part.start, part.length)
                links += 1
                if links == LONGEST_CHAIN or not is_link[move.target]:
                    break
                if first.weight and self.moves[self.nodes[move.target].silent].weight:
                    break  # their sum would be rounded
                move = &self.moves[self.nodes[move.target].silent]
                first.weight += move.weight
            text.length = self.characters.size() - text.start
            first.write, first.target = self.spellings.size(), move.target
            self.spellings.push_back(text)
        self.characters.append(<size_t>COPY_WIDTH, <char>0)
        return 0

    cdef Table table(self, const void* start, size_t size):
        cdef Table table = Table.__new__(Table)
        table.owner, table.start, table.size = self, start, size
        return table


def lay_out(Graph graph not None, bint upward, list spellings, dict tokens, dict flags):
    cdef Layout layout = Layout(graph, upward, spellings, tokens, flags)
    return [
        layout.table(layout.nodes.data(), layout.nodes.size() * sizeof(Node)),
        layout.table(layout.moves.data(), layout.moves.size() * sizeof(Move)),
        layout.table(layout.flags.data(), layout.flags.size() * sizeof(FlagOperation)),
        layout.table(layout.characters.data(), layout.characters.size()),
        layout.table(layout.spellings.data(), layout.spellings.size() * sizeof(Text)),
        layout.table(layout.trie.data(), layout.trie.size() * sizeof(TrieNode)),
        layout.table(layout.token_bits.data(), layout.token_bits.size() * sizeof(uint64_t)),
    ]
