"""The lines of AT&T and foma text, written and read.

Writers give chunks of whole lines, so that a large network's text is never held at once. A weight is written as the
shortest decimal that reads back the same, unless six places are asked for, and no number depends on the locale.
"""

from cpython.conversion cimport PyOS_double_to_string, PyOS_string_to_double
from cpython.mem cimport PyMem_Free
from libc.math cimport INFINITY
from libc.stdint cimport int32_t, int64_t, uint64_t
from libc.string cimport memchr
from libcpp.string cimport string
from libcpp.unordered_map cimport unordered_map
from libcpp.vector cimport vector

from fstmorph.graph._builder cimport Builder
from fstmorph.graph._graph cimport IDENTITY, UNKNOWN, Arc, Graph, KeyTable, make_arc

from fstmorph.formats.stored import DamagedFile

cdef enum:
    CHUNK = 1 << 18
    MOST_FIELDS = 5
    MOST_DIGITS = 19
    NONE = -1  # in foma's text: no label, no target, or no more states


cdef inline int put_number(string& text, uint64_t number, char after) except -1:
    cdef char digits[MOST_DIGITS + 2]
    cdef size_t at = MOST_DIGITS + 1
    digits[at] = after
    while True:
        at -= 1
        digits[at] = c'0' + number % 10
        number //= 10
        if not number:
            break
    text.append(&digits[at], MOST_DIGITS + 2 - at)
    return 0


cdef int put_weight(string& text, float weight) except -1:
    """The shortest decimal that reads back as the same 32-bit weight, whatever the locale."""
    cdef char* spelt
    cdef int digits = 6
    cdef bint is_exact = weight == 0
    if is_exact:
        text.push_back(c'0')
    while not is_exact:
        spelt = PyOS_double_to_string(weight, c'g', digits, 0, NULL)
        is_exact = <float>PyOS_string_to_double(spelt, NULL, NULL) == weight or digits == 17
        if is_exact:
            text.append(spelt)
        PyMem_Free(spelt)
        digits += 1
    return 0


cdef int put_six_places(string& text, float weight) except -1:
    if weight == 0:
        text.append(b"0.000000")
        return 0
    cdef char* spelt = PyOS_double_to_string(weight, c'f', 6, 0, NULL)
    text.append(spelt)
    PyMem_Free(spelt)
    return 0


cdef inline int end_att_line(string& text, bint weighted, bint six_places, float weight) except -1:
    """The line so far ends in a tab."""
    if six_places:
        put_six_places(text, weight)
    elif weighted:
        put_weight(text, weight)
    else:
        text.pop_back()
    text.push_back(c'\n')
    return 0


def write_att(Graph graph not None, names, bint six_places=False):
    cdef vector[string] fields = [name + b"\t" for name in names]
    cdef bint weighted = graph.is_weighted()
    cdef string text
    cdef size_t state, at
    cdef Arc arc
    for state in range(graph.finals.size()):
        for at in range(graph.first[state], graph.first[state + 1]):
            arc = graph.arcs[at]
            put_number(text, state, c'\t')
            put_number(text, arc.target, c'\t')
            text.append(fields.at(arc.upper))
            text.append(fields.at(arc.lower))
            end_att_line(text, weighted, six_places, arc.weight)
        if graph.finals[state] != INFINITY:
            put_number(text, state, c'\t')
            end_att_line(text, weighted, six_places, graph.finals[state])
        if text.size() >= CHUNK:
            yield <bytes>text
            text.clear()
    yield <bytes>text


def count_foma_lines(Graph graph not None):
    cdef size_t state, lines = 0, finals = 0
    for state in range(graph.finals.size()):
        lines += max(graph.first[state + 1] - graph.first[state], 1U)
        finals += graph.finals[state] != INFINITY
    return lines, finals


def write_foma(Graph graph not None):
    cdef string text
    cdef size_t state, at
    cdef bint is_final
    cdef Arc arc
    for state in range(graph.finals.size()):
        is_final = graph.finals[state] != INFINITY
        put_number(text, state, c' ')
        if graph.first[state] == graph.first[state + 1]:
            text.append(b"-1 -1 ")
            put_number(text, is_final, c'\n')
        for at in range(graph.first[state], graph.first[state + 1]):
            arc = graph.arcs[at]
            put_number(text, arc.upper, c' ')
            put_number(text, arc.lower, c' ')
            if at == graph.first[state]:
                put_number(text, arc.target, c' ')
                put_number(text, is_final, c'\n')
            else:
                put_number(text, arc.target, c'\n')
        if text.size() >= CHUNK:
            yield <bytes>text
            text.clear()
    yield <bytes>text


cdef struct Field:
    const char* start
    const char* end


cdef inline bint is_blank(char byte) noexcept:
    return byte == c' ' or c'\t' <= byte <= c'\r'


cdef inline Field stripped(Field field) noexcept:
    while field.start < field.end and is_blank(field.start[0]):
        field.start += 1
    while field.start < field.end and is_blank((field.end - 1)[0]):
        field.end -= 1
    return field


cdef inline Field take_until(Field* rest, char separator) noexcept:
    """Takes the separator off the rest too."""
    cdef const char* found = <const char*>memchr(rest.start, separator, rest.end - rest.start)
    cdef Field field = rest[0]
    if found == NULL:
        rest.start = rest.end
    else:
        field.end, rest.start = found, found + 1
    return field


cdef inline bint read_number(Field field, uint64_t* number) noexcept:
    if not 0 < field.end - field.start <= MOST_DIGITS:
        return False
    number[0] = 0
    while field.start < field.end:
        if not c'0' <= field.start[0] <= c'9':
            return False
        number[0] = number[0] * 10 + (field.start[0] - c'0')
        field.start += 1
    return True


cdef str text_of(Field field):
    return field.start[:field.end - field.start].decode()


cdef class AttReader:
    cdef bytes data
    cdef Field rest
    cdef object label_of, weight_of
    cdef Builder builder
    cdef KeyTable states
    cdef unordered_map[string, int32_t] labels
    cdef unordered_map[string, double] weights
    cdef uint64_t latest
    cdef readonly size_t lines
    cdef readonly bint is_ordered

    def __init__(self, bytes data not None, size_t offset, label_of, weight_of):
        cdef const char* start = data
        self.data = data
        self.rest.start, self.rest.end = start + min(offset, <size_t>len(data)), start + len(data)
        self.label_of, self.weight_of = label_of, weight_of
        self.builder, self.is_ordered = Builder(), True

    @property
    def offset(self):
        return self.rest.start - <const char*>self.data

    @property
    def first_state(self):
        return self.states.keys[0] if self.states.keys.size() else None

    def find_state(self, uint64_t number):
        cdef int32_t state = self.states.find(number)
        return None if state < 0 else state

    def read(self):
        cdef Field line, bare
        while self.rest.start < self.rest.end:
            line = take_until(&self.rest, c'\n')
            bare = stripped(line)
            self.lines += 1
            if bare.end - bare.start == 2 and bare.start[0] == c'-' and bare.start[1] == c'-':
                break
            if bare.start < bare.end:
                self.read_line(line)
        return self.builder.finish()

    cdef int read_line(self, Field line) except -1:
        cdef Field fields[MOST_FIELDS]
        cdef Field field
        cdef size_t count = 0
        # foma writes a space as itself, so tabs alone separate the fields of a line that has any.
        cdef bint has_tabs = memchr(line.start, c'\t', line.end - line.start) != NULL
        while (line.end - 1)[0] == c'\t':
            line.end -= 1
        while line.start < line.end:
            field = take_until(&line, c'\t' if has_tabs else c' ')
            if has_tabs or field.start < field.end:
                fields[min(count, <size_t>MOST_FIELDS - 1)] = field
                count += 1
        if count > MOST_FIELDS:
            raise DamagedFile(f"expected at most {MOST_FIELDS} fields, found {count}")
        cdef int32_t source = self.state(stripped(fields[0]) if count < 3 else fields[0])
        self.note_source(source)
        if count < 3:
            self.builder.finals[source] = min(self.builder.finals[source], self.weight(fields[1]) if count == 2 else 0)
            return 0
        cdef int32_t target = self.state(fields[1])
        cdef double weight = self.weight(fields[4]) if count == 5 else 0
        if weight == INFINITY:
            return 0
        cdef int32_t upper = self.label(fields[2])
        cdef int32_t lower = upper if count == 3 else self.label(fields[3])
        # Identity means nothing on one side alone.
        if upper != lower:
            upper = UNKNOWN if upper == IDENTITY else upper
            lower = UNKNOWN if lower == IDENTITY else lower
        self.builder.sources.push_back(source)
        self.builder.arcs.push_back(make_arc(upper, lower, weight, target))
        return 0

    cdef void note_source(self, int32_t source) noexcept:
        """`latest` is 0 during the first state's lines, and then one more than the number of the state."""
        cdef uint64_t place = self.states.keys[source] + 1 if source else 0
        self.is_ordered &= place >= self.latest
        self.latest = place

    cdef int32_t state(self, Field field) except -1:
        cdef uint64_t number
        if not read_number(field, &number):
            raise DamagedFile(f"expected a state number, found {text_of(field)[:40]!r}")
        cdef int32_t state = self.states.number(number)
        if <size_t>state == self.builder.finals.size():
            self.builder.finals.push_back(INFINITY)
        return state

    cdef int32_t label(self, Field field) except -1:
        cdef string name = string(field.start, field.end - field.start)
        if not self.labels.count(name):
            self.labels[name] = self.label_of(text_of(field))
        return self.labels[name]

    cdef double weight(self, Field field) except? -1:
        cdef string spelt = string(field.start, field.end - field.start)
        if not self.weights.count(spelt):
            if self.weights.size() > CHUNK:
                self.weights.clear()
            self.weights[spelt] = self.weight_of(text_of(field))
        return self.weights[spelt]


cdef size_t read_foma_numbers(Field line, int32_t* numbers) except? 0:
    cdef Field field
    cdef uint64_t number
    cdef size_t count = 0
    cdef bint is_negative
    while line.start < line.end:
        field = take_until(&line, c' ')
        if field.start == field.end:
            continue
        is_negative = field.start[0] == c'-'
        field.start += is_negative
        if count == MOST_FIELDS or not read_number(field, &number) or number > (1 if is_negative else 0x7FFFFFFFU):
            raise ValueError("a line is not of numbers")
        numbers[count] = -<int64_t>number if is_negative else <int64_t>number
        count += 1
    return count


def read_foma(bytes data not None, size_t start, size_t end, size_t state_count):
    if not start <= end <= <size_t>len(data) or state_count > end - start:
        raise ValueError("it has fewer states than it says")
    cdef Field rest
    rest.start, rest.end = <const char*>data + start, <const char*>data + end
    cdef Builder builder = Builder()
    cdef int32_t numbers[MOST_FIELDS]
    cdef int32_t* arc
    cdef int32_t state = 0
    cdef size_t count
    builder.add_state(max(state_count, <size_t>1) - 1)
    while rest.start < rest.end:
        count = read_foma_numbers(stripped(take_until(&rest, c'\n')), numbers)
        arc = numbers
        # A state's first line has its number before the arc, and after it whether it is final.
        if count > 3:
            state = numbers[0]
            if state == NONE:
                break
            builder.check_state(state)
            if numbers[count - 1] == 1:
                builder.finals[state] = 0
            arc, count = &numbers[1], count - 2
        if count < 2:
            raise ValueError("a line is cut short")
        # Equal labels are written once.
        if arc[count - 1] != NONE:
            builder.check_state(arc[count - 1])
            builder.sources.push_back(state)
            builder.arcs.push_back(make_arc(arc[0], arc[count - 2], 0, arc[count - 1]))
    return builder.finish()
