"""The states of an OpenFst vector file, and the two tables of an hfstol file. See hfstol.py for their layout.

Headers and symbol tables are Python's work; only the part that grows with the network is here. In hfstol's index
table states are interleaved, so the writer gives each the first place at which all its slots are free. The reader
starts from the first state and follows arcs, since nothing in the file says where a state begins.
"""

from cpython.exc cimport PyErr_CheckSignals
from libc.math cimport INFINITY, isfinite
from libc.stdint cimport int32_t, int64_t, uint8_t, uint16_t, uint32_t, uint64_t
from libc.string cimport memcpy
from libcpp.algorithm cimport stable_sort
from libcpp.string cimport string
from libcpp.vector cimport vector

from fstmorph.graph._graph cimport EPSILON, Arc, Graph, KeyTable, blank, count_bits, make_arc

from fstmorph.formats.stored import DamagedFile

cdef enum:
    CHUNK = 1 << 18
    NO_SYMBOL = 0xFFFF
    FINAL = 1
    PLACES_TRIED = 1 << 12
    UNWEIGHTED_ROW = 8

cdef uint32_t NO_TARGET = 0xFFFFFFFFU
cdef uint32_t IN_TRANSITIONS = 1U << 31


def write_states(Graph graph not None):
    cdef string data
    cdef size_t state
    cdef int64_t count
    for state in range(graph.finals.size()):
        count = graph.first[state + 1] - graph.first[state]
        data.append(<char*>&graph.finals[state], sizeof(float))
        data.append(<char*>&count, sizeof(count))
        if count:
            data.append(<char*>&graph.arcs[graph.first[state]], count * sizeof(Arc))
        if data.size() >= CHUNK:
            yield <bytes>data
            data.clear()
    yield <bytes>data


cdef packed struct Index:
    uint16_t symbol
    uint32_t target


cdef struct Row:
    uint16_t upper
    uint16_t lower
    uint32_t target
    float weight


cdef struct Slotted:
    uint16_t slot
    Row row


cdef bint slot_before(const Slotted& a, const Slotted& b) noexcept nogil:
    return a.slot < b.slot


cdef class TableWriter:
    """Each state has a row for its finality and then one for each arc, so where its rows begin is known at once.

    Only the index table is held. A state goes into the first gaps of it that fit, among the latest places.
    """

    cdef Graph graph
    cdef bint weighted
    cdef vector[uint16_t] numbers, slots
    cdef vector[Slotted] arcs  # of the state in hand
    cdef vector[uint32_t] places
    cdef vector[Index] index
    cdef vector[uint64_t] taken  # a bit for each place of the index
    cdef size_t earliest

    def __init__(self, Graph graph not None, numbers, slots, size_t input_count, bint weighted):
        cdef size_t state
        self.graph, self.weighted, self.numbers, self.slots = graph, weighted, numbers, slots
        for state in range(graph.finals.size()):
            self.gather(state)
            if state == 0 or (self.arcs.size() and self.arcs.front().slot != self.arcs.back().slot):
                self.places.push_back(self.place(state))
            else:
                self.places.push_back(self.first_row(state))
            PyErr_CheckSignals()
        # A reader looks at the slot of any input symbol after any state.
        self.index.resize(self.index.size() + input_count + 1, Index(NO_SYMBOL, NO_TARGET))

    @property
    def sizes(self):
        return self.index.size(), self.graph.arcs.size() + self.graph.finals.size() + 1

    cdef inline uint32_t first_row(self, size_t state) noexcept:
        return IN_TRANSITIONS + self.graph.first[state] + state

    cdef int gather(self, size_t state) except -1:
        cdef size_t at
        cdef Arc arc
        cdef Slotted slotted
        cdef bint is_sorted = True
        self.arcs.clear()
        for at in range(self.graph.first[state], self.graph.first[state + 1]):
            arc = self.graph.arcs[at]
            slotted.slot = self.slots.at(arc.upper)
            slotted.row = Row(self.numbers.at(arc.upper), self.numbers.at(arc.lower), arc.target, arc.weight)
            is_sorted &= self.arcs.empty() or self.arcs.back().slot <= slotted.slot
            self.arcs.push_back(slotted)
        if not is_sorted:
            stable_sort(self.arcs.begin(), self.arcs.end(), slot_before)
        return 0

    cdef inline bint begins_slot(self, size_t at) noexcept:
        return at == 0 or self.arcs[at].slot != self.arcs[at - 1].slot

    cdef inline uint64_t taken_from(self, size_t place) noexcept:
        cdef size_t word = place // 64, shift = place % 64
        if word + 1 >= self.taken.size():
            return 0
        return self.taken[word] >> shift | (self.taken[word + 1] << 1) << (63 - shift)

    cdef size_t free_place(self) noexcept:
        """Tries 64 places at a time."""
        cdef size_t place = self.earliest, at
        cdef uint64_t clashes
        while True:
            clashes = self.taken_from(place)
            at = 0
            while ~clashes and at < self.arcs.size():
                if self.begins_slot(at):
                    clashes |= self.taken_from(place + 1 + self.arcs[at].slot)
                at += 1
            if ~clashes:
                return place + count_bits(clashes & ~(clashes + 1))
            place += 64

    cdef int64_t place(self, size_t state) except -1:
        cdef size_t place = self.free_place(), at
        cdef float final = self.graph.finals[state]
        cdef uint32_t mark = NO_TARGET if final == INFINITY else <uint32_t>FINAL
        if self.weighted and final != INFINITY:
            memcpy(&mark, &final, sizeof(mark))
        self.put(place, Index(NO_SYMBOL, mark))
        for at in range(self.arcs.size()):
            if self.begins_slot(at):
                self.put(place + 1 + self.arcs[at].slot, Index(self.arcs[at].slot, self.first_row(state) + 1 + at))
        if place > self.earliest + PLACES_TRIED:
            self.earliest = place - PLACES_TRIED
        return place

    cdef int put(self, size_t place, Index entry) except -1:
        if place >= self.index.size():
            self.index.resize(place + 1, Index(NO_SYMBOL, NO_TARGET))
            self.taken.resize(place // 64 + 2, 0)
        self.index[place] = entry
        self.taken[place // 64] |= <uint64_t>1 << place % 64
        return 0

    def chunks(self):
        cdef size_t width = sizeof(Row) if self.weighted else <size_t>UNWEIGHTED_ROW
        cdef size_t state, at = 0, count
        cdef string data
        cdef Row row
        while at < self.index.size():
            count = min(self.index.size() - at, <size_t>CHUNK)
            yield (<char*>&self.index[at])[:count * sizeof(Index)]
            at += count
        for state in range(self.graph.finals.size()):
            row = Row(NO_SYMBOL, NO_SYMBOL, NO_TARGET, 0)
            if self.graph.finals[state] != INFINITY:
                row.target, row.weight = FINAL, self.graph.finals[state]
            data.append(<char*>&row, width)
            self.gather(state)
            for at in range(self.arcs.size()):
                row = self.arcs[at].row
                row.target = self.places[row.target]
                data.append(<char*>&row, width)
            if data.size() >= CHUNK:
                yield <bytes>data
                data.clear()
        row = Row(NO_SYMBOL, NO_SYMBOL, NO_TARGET, 0)
        data.append(<char*>&row, width)
        yield <bytes>data


cdef class TableReader:
    """Numbers the states as it reaches them. A file may be damaged, so every place is checked before it is read."""

    cdef bytes data
    cdef const Index* index
    cdef const char* rows
    cdef size_t index_size, row_count, width
    cdef vector[uint8_t] is_silent
    cdef vector[int64_t] first_slot, next_slot  # chains the places of each state's slots; -1 ends a chain
    cdef KeyTable states
    cdef Graph graph

    def __init__(self, bytes data not None, size_t offset, size_t index_size, size_t row_count, weighted, is_silent):
        cdef size_t place, symbol
        self.data, self.index_size, self.row_count, self.is_silent = data, index_size, row_count, is_silent
        self.width = sizeof(Row) if weighted else <size_t>UNWEIGHTED_ROW
        if offset + index_size * sizeof(Index) + row_count * self.width > <size_t>len(data):
            raise IndexError("the tables are cut short")
        self.index = <const Index*>(<const char*>data + offset)
        self.rows = <const char*>(self.index + index_size)
        self.first_slot.assign(index_size, -1)
        self.next_slot.assign(index_size, -1)
        for place in reversed(range(index_size)):
            symbol = self.index[place].symbol
            if symbol != NO_SYMBOL and symbol < place:
                self.next_slot[place] = self.first_slot[place - 1 - symbol]
                self.first_slot[place - 1 - symbol] = place

    @property
    def end(self):
        return self.rows + self.row_count * self.width - <const char*>self.data

    cdef Row row(self, size_t at) except *:
        cdef Row row = Row(NO_SYMBOL, NO_SYMBOL, NO_TARGET, 0)
        if at > self.row_count:
            raise IndexError(at)
        if at < self.row_count:
            memcpy(&row, self.rows + at * self.width, self.width)
        return row

    def read(self):
        cdef size_t done = 0
        cdef uint32_t state
        self.graph = blank()
        self.states.number(0)
        while done < self.states.keys.size():
            state = self.states.keys[done]
            if state >= IN_TRANSITIONS:
                self.read_from_rows(state - IN_TRANSITIONS)
            else:
                self.read_from_index(state)
            done += 1
        self.graph.sort_arcs()
        return self.graph

    cdef int read_from_rows(self, size_t at) except -1:
        cdef Row finality = self.row(at), row = self.row(at + 1)
        while row.upper != NO_SYMBOL:
            self.add_arc(row)
            at += 1
            row = self.row(at + 1)
        return self.graph.end_state(checked(finality.weight) if finality.target == FINAL else INFINITY)

    cdef int read_from_index(self, size_t state) except -1:
        if state >= self.index_size:
            raise IndexError(state)
        cdef int64_t place = self.first_slot[state]
        while place >= 0:
            self.read_slot(self.index[place].symbol, self.index[place].target % IN_TRANSITIONS)
            place = self.next_slot[place]
        cdef uint32_t mark = self.index[state].target
        cdef float final = 0
        if self.index[state].symbol != NO_SYMBOL or mark == NO_TARGET:
            return self.graph.end_state(INFINITY)
        if self.width == sizeof(Row):
            memcpy(&final, &mark, sizeof(final))
        return self.graph.end_state(checked(final))

    cdef int read_slot(self, uint16_t symbol, size_t at) except -1:
        cdef Row row = self.row(at)
        while row.upper == symbol or (symbol == EPSILON and row.upper != NO_SYMBOL and self.is_silent.at(row.upper)):
            self.add_arc(row)
            at += 1
            row = self.row(at)
        return 0

    cdef int add_arc(self, Row row) except -1:
        cdef int32_t target = self.states.number(row.target)
        self.graph.arcs.push_back(make_arc(row.upper, row.lower, checked(row.weight), target))
        return 0


cdef float checked(float weight) except? -1:
    if not isfinite(weight):
        raise DamagedFile("a weight in it is not a number")
    return weight
