"""A model's weights, in hundredths of the network's unit.

A view is one thing that is true of a word, such as `NOUN Case=Gen`. A weight belongs to a view and a cue in the text,
such as the next token, or to the views of two words in a row. Cues are many and each has few weights, so their rows
are sparse; views are few, so pairs have dense rows.

Learning takes AdaGrad's steps (Duchi, Hazan and Singer 2011). The result is the average over all steps (Collins 2002),
kept by Daumé's (2006) running sum.
"""

cimport cython
from libc.math cimport lround, sqrt
from libc.stdint cimport uint64_t
from libc.string cimport memcmp, memcpy, memset

from fstmorph.lookup._index cimport scramble

from fstmorph.tagging.table import Table

# A stored weight beyond this is damage, and would make sums inexact.
cdef enum:
    HEAVIEST = 1_000_000


cdef inline uint64_t hash_of(const char* name, size_t size) noexcept:
    cdef uint64_t total = size, word = 0
    while size >= 8:
        memcpy(&word, name, 8)
        total = scramble(total ^ word)
        name, size = name + 8, size - 8
    word = 0
    while size:
        size -= 1
        word = word << 8 | <unsigned char>name[size]
    return scramble(total ^ word)


@cython.final
cdef class Names:
    """Numbers strings in the order first seen."""

    cdef int32_t find(self, const char* name, size_t size) noexcept:
        cdef int32_t found = self.slots.first(hash_of(name, size))
        while found >= 0 and (self.names[found].size() != size or memcmp(self.names[found].data(), name, size)):
            found = self.slots.next()
        return found

    cdef int32_t number(self, const char* name, size_t size) except -1:
        cdef int32_t found = self.find(name, size)
        if found < 0:
            found = self.names.size()
            self.slots.put(found)
            self.names.push_back(string(name, size))
        return found


cdef float change(History* history, float gradient, float rate, long step) noexcept:
    history.squares += gradient * gradient
    cdef float amount = -rate * gradient / sqrt(history.squares)
    history.changes += <double>amount * step
    return amount


cdef inline long average(float weight, const History& history, long step) noexcept:
    return lround(weight - history.changes / step)


cdef vector[Cell] cells_in(list row, long view_count) except *:
    """A stored row has a view's number and its weight in turn."""
    cdef vector[Cell] cells
    cdef Py_ssize_t at
    cdef long view, weight
    if row is None or len(row) % 2:
        raise ValueError("a view has no weight")
    cells.reserve(len(row) // 2)
    for at in range(0, len(row), 2):
        view, weight = row[at], row[at + 1]
        if not (0 <= view < view_count and -HEAVIEST <= weight <= HEAVIEST):
            raise ValueError("a view or a weight is out of range")
        cells.push_back(Cell(view, weight))
    return cells


@cython.final
cdef class Weights:
    def __cinit__(self, table=None):
        self.cues, self.views, self.step = Names(), Names(), 1
        self.is_learning = True
        if table is not None:
            self.fill(table.views, table.cues, table.pairs)
            self.is_learning = False

    cdef int fill(self, list views, dict cues, dict pairs) except -1:
        cdef int32_t number
        cdef Cell cell
        for name in views:
            self.view(name)
        if self.views.names.size() != <size_t>len(views):
            raise ValueError("a view is listed twice")
        self.cells.reserve(len(cues))
        for name, row in cues.items():
            number = self.cue((<str?>name).encode())
            self.cells[number] = cells_in(row, len(views))
        for name, row in pairs.items():
            number = self.view(name)
            self.pairs[number].resize(len(views))
            for cell in cells_in(row, len(views)):
                self.pairs[number][cell.view] = cell.weight
        return 0

    def view(self, str name):
        cdef bytes encoded = name.encode()
        if not self.is_learning:
            return self.views.find(encoded, len(encoded))
        number = self.views.number(encoded, len(encoded))
        self.pairs.resize(self.views.names.size())
        self.sums.resize(self.views.names.size())
        self.asked.resize(self.views.names.size())
        return number

    cdef int32_t cue(self, const string& name) except -2:
        """Its number, or -1 if it has no weights."""
        if not self.is_learning:
            return self.cues.find(name.data(), name.size())
        cdef int32_t number = self.cues.number(name.data(), name.size())
        self.cells.resize(self.cues.names.size())
        return number

    cdef void spread(self, int32_t cue) noexcept:
        """Adds its weights to `sums`."""
        cdef Cell cell
        for cell in self.cells[cue]:
            self.sums[cell.view] += cell.weight

    cdef void clear(self) noexcept:
        if not self.sums.empty():
            memset(self.sums.data(), 0, self.sums.size() * sizeof(float))

    cdef float gathered(self, const vector[int32_t]& views) noexcept:
        cdef float total = 0
        cdef size_t at
        for at in range(views.size()):
            total += self.sums[views[at]]
        return total

    cdef float of_cue(self, int32_t cue, const vector[int32_t]& views) noexcept:
        """The sum of its weights for these views."""
        cdef float total = 0
        cdef size_t at
        cdef Cell cell
        if cue < 0 or self.cells[cue].empty():
            return 0
        for at in range(views.size()):
            self.asked[views[at]] += 1
        for cell in self.cells[cue]:
            total += self.asked[cell.view] * cell.weight
        for at in range(views.size()):
            self.asked[views[at]] = 0
        return total

    cdef float of_pair(self, const vector[int32_t]& left, const vector[int32_t]& right) noexcept:
        cdef float total = 0
        cdef size_t at, other, size
        cdef const float* row
        for at in range(left.size()):
            row, size = self.pairs[left[at]].data(), self.pairs[left[at]].size()
            for other in range(right.size()):
                if <size_t>right[other] < size:
                    total += row[right[other]]
        return total

    cdef int learn_cue(self, int32_t cue, int32_t view, float gradient, float rate) except -1:
        cdef size_t at = 0
        self.cell_histories.resize(self.cells.size())
        while at < self.cells[cue].size() and self.cells[cue][at].view != view:
            at += 1
        if at == self.cells[cue].size():
            self.cells[cue].push_back(Cell(view, 0))
            self.cell_histories[cue].push_back(History(0, 0))
        self.cells[cue][at].weight += change(&self.cell_histories[cue][at], gradient, rate, self.step)
        return 0

    cdef int learn_pair(self, int32_t left, int32_t right, float gradient, float rate) except -1:
        self.pair_histories.resize(self.pairs.size())
        if self.pairs[left].size() <= <size_t>right:
            self.pairs[left].resize(right + 1)
            self.pair_histories[left].resize(right + 1)
        self.pairs[left][right] += change(&self.pair_histories[left][right], gradient, rate, self.step)
        return 0

    def averaged(self, long least):
        cdef size_t row, at
        cdef long weight
        table = Table([name.decode() for name in self.views.names], {}, {})
        for row in range(self.cell_histories.size()):
            kept = []
            for at in range(self.cell_histories[row].size()):
                weight = average(self.cells[row][at].weight, self.cell_histories[row][at], self.step)
                if abs(weight) >= least:
                    kept += [self.cells[row][at].view, weight]
            if kept:
                table.cues[self.cues.names[row].decode()] = kept
        for row in range(self.pair_histories.size()):
            kept = []
            for at in range(self.pair_histories[row].size()):
                weight = average(self.pairs[row][at], self.pair_histories[row][at], self.step)
                if abs(weight) >= least:
                    kept += [at, weight]
            if kept:
                table.pairs[table.views[row]] = kept
        return table
