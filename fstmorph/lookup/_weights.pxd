from libcpp.string cimport string


cdef int append_weight(string& out, double weight) except -1 nogil
cdef double decimal_weight(double total, double magnitude) noexcept nogil
cdef bint is_same_weight(double total, double other, double magnitudes) noexcept nogil
cdef bint is_within_beam(double weight, double lightest, double beam) noexcept nogil
