cimport cython
from libc.stdint cimport int32_t, uint32_t, uint64_t
from libcpp.string cimport string
from libcpp.vector cimport vector

from fstmorph.lookup._index cimport FlagOperation, Index, Move


cdef struct Token:
    uint64_t bit  # as in `Node.reads` and `Move.ahead`
    int32_t label
    uint32_t start  # its first byte in the word


cdef struct Frame:
    const Move* next  # the move to try next
    const Move* silent_end  # where the state's silent moves end
    int32_t state
    uint32_t position  # how many tokens have been read
    uint32_t written  # the length of `output` on arrival
    uint32_t trail  # the length of `trail` on arrival
    double weight
    float magnitude  # the sum of the weights' magnitudes: see _weights.pyx


cdef struct Undo:
    int32_t feature
    int32_t value  # what it held before a flag changed it


cdef struct Result:
    const char* text  # set when the search is over, since `found` may move until then
    size_t start  # in `found`
    size_t length
    double weight
    double magnitude


@cython.final
cdef class Walker:
    cdef Index index
    cdef vector[Token] tokens  # of the word, then END_OF_WORD, then spare room
    cdef size_t token_count
    cdef vector[Frame] frames  # the states on the path in hand that have moves left to try
    cdef vector[int32_t] features  # by feature: its value now
    cdef vector[Undo] trail  # the changes to `features` along the path
    cdef vector[char] output  # what the path has written
    cdef string found  # the texts of the results, end to end
    cdef string answers  # kept between blocks, for its room
    cdef vector[Result] results

    cdef int split(self, const unsigned char* word, size_t size) except -1 nogil
    cdef int obey(self, const FlagOperation& flag) except -1 nogil
    cdef void undo_to(self, size_t length) noexcept nogil
    cdef bint flags_as_at(self, size_t length) noexcept nogil
    cdef const Frame* earlier_visit(self, size_t depth, int32_t state, uint32_t position) noexcept nogil
    cdef int keep(self, size_t length, double weight, double magnitude) except -1 nogil
    cdef int search(self, const char* word) except -1 nogil
    cdef int look_up(self, const char* word, size_t size) except -1 nogil
    cdef void settle_weights(self) noexcept nogil
    cdef void narrow(self, size_t best, double beam) noexcept nogil
    cdef list result_list(self)
