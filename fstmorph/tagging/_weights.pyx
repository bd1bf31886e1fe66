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

from fstmorph.graph._graph cimport scramble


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


@cython.final
cdef class Weights:
    def __cinit__(self, dict cues not None, dict pairs not None, bint is_learning=False):
        cdef int32_t number, view
        cdef dict row, numbers = {}
        self.cues, self.views, self.step = Names(), Names(), 1
        self.is_learning = True
        for table in (cues, pairs):
            for row in table.values():
                for name in row:
                    if name not in numbers:
                        numbers[name] = self.view(name)
        for name, row in cues.items():
            number = self.cue(name.encode())
            self.cells[number].reserve(len(row))
            for name, weight in row.items():
                self.cells[number].push_back(Cell(numbers[name], <int>weight))
        for name, row in pairs.items():
            number = self.view(name)
            self.pairs[number].resize(len(numbers))
            for name, weight in row.items():
                view = numbers[name]
                self.pairs[number][view] = <int>weight
        self.is_learning = is_learning

    def view(self, str name):
        cdef bytes encoded = name.encode()
        if not self.is_learning:
            return self.views.find(encoded, len(encoded))
        number = self.views.number(encoded, len(encoded))
        self.pairs.resize(self.views.names.size())
        self.sums.resize(self.views.names.size())
        return number

    cdef int32_t cue(self, const string& name) except -2:
        """Its number, or -1 if it has no weights."""
        if not self.is_learning:
            return self.cues.find(name.data(), name.size())
        cdef int32_t number = self.cues.number(name.data(), name.size())
        self.cells.resize(self.cues.names.size())
        return number

    cdef void spread(self, int32_t cue, float sign) noexcept:
        """Adds its weights to `sums`."""
        cdef Cell cell
        for cell in self.cells[cue]:
            self.sums[cell.view] += sign * cell.weight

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
        """It leaves `sums` as they are."""
        if cue < 0:
            return 0
        cdef float before = self.gathered(views)
        self.spread(cue, 1)
        cdef float after = self.gathered(views)
        self.spread(cue, -1)
        return after - before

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
        cues, pairs = {}, {}
        views = [name.decode() for name in self.views.names]
        for row in range(self.cell_histories.size()):
            for at in range(self.cell_histories[row].size()):
                weight = lround(self.cells[row][at].weight - self.cell_histories[row][at].changes / self.step)
                if abs(weight) >= least:
                    cues.setdefault(self.cues.names[row].decode(), {})[views[self.cells[row][at].view]] = weight
        for row in range(self.pair_histories.size()):
            for at in range(self.pair_histories[row].size()):
                weight = lround(self.pairs[row][at] - self.pair_histories[row][at].changes / self.step)
                if abs(weight) >= least:
                    pairs.setdefault(views[row], {})[views[at]] = weight
        return cues, pairs
