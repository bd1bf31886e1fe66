"""Splits the forms of lexc entries into symbols, and lays them as paths.

The multi-character symbols are held in a trie. A form loses its `%` escapes and is cut at its first bare colon. Each
side is then read from the left, taking the longest symbol at each place, or else one character; a bare `0` is
epsilon. `upper` and `lower` hold the labels of the form that was read last.
"""

from cpython.unicode cimport PyUnicode_4BYTE_KIND, PyUnicode_FromKindAndData
from libc.stdint cimport int32_t, uint8_t, uint32_t
from libcpp.algorithm cimport reverse
from libcpp.vector cimport vector

from fstmorph.graph._builder cimport Builder
from fstmorph.graph._graph cimport EPSILON, KeyTable, pack

from fstmorph.algebra.symbols import label_of


cdef class FormReader:
    cdef KeyTable branches  # (node, character); the branch's number + 1 is the next node
    cdef vector[int32_t] symbol_at  # by node; -1 where no symbol ends
    cdef vector[int32_t] character_labels  # by code point; 0 until it is met
    cdef vector[uint32_t] characters  # of the form, without its escapes and its colon
    cdef vector[uint8_t] escaped  # by character
    cdef vector[int32_t] upper, lower
    cdef bint aligns

    def __init__(self, multichar_symbols, bint aligns=False, epsilons=()):
        cdef Py_UCS4 character
        cdef int32_t node
        self.aligns = aligns
        for symbol in (*multichar_symbols, *epsilons):
            if len(symbol) < 2:
                continue
            node = 0
            for character in <str>symbol:
                node = self.branches.number(pack(node, character)) + 1
            self.symbol_at.resize(self.branches.keys.size() + 1, -1)
            self.symbol_at[node] = 0 if symbol in epsilons else label_of(symbol)

    cdef int read(self, str form) except -1:
        cdef Py_UCS4 character
        cdef bint escaping = False
        cdef Py_ssize_t colon = -1
        self.characters.clear()
        self.escaped.clear()
        for character in form:
            if not escaping and character == "%":
                escaping = True
            elif not escaping and character == ":" and colon < 0:
                colon = self.characters.size()
            else:
                self.characters.push_back(character)
                self.escaped.push_back(escaping)
                escaping = False
        if colon < 0:
            self.read_side(0, self.characters.size(), self.upper)
            self.lower = self.upper
        else:
            self.read_side(0, colon, self.upper)
            self.read_side(colon, self.characters.size(), self.lower)
        return 0

    cdef int read_side(self, size_t start, size_t end, vector[int32_t]& labels) except -1:
        cdef size_t at, after
        cdef int32_t node, label
        cdef uint32_t character
        labels.clear()
        while start < end:
            node, label, after = 0, -1, start + 1
            for at in range(start, end):
                node = self.branches.find(pack(node, self.characters[at])) + 1
                if not node:
                    break
                if self.symbol_at[node] >= 0:
                    label, after = self.symbol_at[node], at + 1
            character = self.characters[start]
            if label < 0 and character == ord("0") and not self.escaped[start]:
                label = EPSILON
            elif label < 0:
                if character >= self.character_labels.size():
                    self.character_labels.resize(character + 256, 0)
                if not self.character_labels[character]:
                    self.character_labels[character] = label_of(chr(character))
                label = self.character_labels[character]
            labels.push_back(label)
            start = after
        return 0

    cdef int align(self) except -1:
        """Pairs a longest common subsequence (Wagner and Fischer 1974), found from the end. Deletions come last."""
        cdef vector[int32_t] upper, lower
        cdef size_t above, below, width = self.lower.size() + 1
        cdef vector[uint32_t] common = vector[uint32_t]((self.upper.size() + 1) * width)
        for above in range(1, self.upper.size() + 1):
            for below in range(1, width):
                if self.upper[above - 1] == self.lower[below - 1]:
                    common[above * width + below] = common[(above - 1) * width + below - 1] + 1
                else:
                    common[above * width + below] = max(
                        common[(above - 1) * width + below], common[above * width + below - 1]
                    )
        above, below = self.upper.size(), self.lower.size()
        while above or below:
            if above and below and self.upper[above - 1] == self.lower[below - 1]:
                above -= 1
                below -= 1
                upper.push_back(self.upper[above])
                lower.push_back(self.lower[below])
            elif above and common[above * width + below] == common[(above - 1) * width + below]:
                above -= 1
                upper.push_back(self.upper[above])
                lower.push_back(EPSILON)
            else:
                below -= 1
                upper.push_back(EPSILON)
                lower.push_back(self.lower[below])
        reverse(upper.begin(), upper.end())
        reverse(lower.begin(), lower.end())
        self.upper.swap(upper)
        self.lower.swap(lower)
        return 0

    def split(self, form):
        self.read(form or "")
        return (
            PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, self.upper.data(), self.upper.size()),
            PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, self.lower.data(), self.lower.size()),
        )

    def add_rows(self, Builder builder not None, int32_t source, list rows, dict states, weight_of):
        cdef tuple row
        dropped = []
        for row in rows:
            _, form, continuation, gloss = row
            target = states.get(continuation)
            if target is None:
                dropped.append(row)
                continue
            self.read(form or "")
            if self.aligns and self.upper != self.lower:
                self.align()
            builder.add_labels(source, self.upper, self.lower, weight_of(row) if gloss else 0, target)
        return dropped
