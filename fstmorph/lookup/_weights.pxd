from libc.math cimport fabs, rint

from fstmorph.graph._decimals cimport decimal_of

from libcpp.string cimport string


cdef int append_weight(string& out, double weight) except -1 nogil
cdef double decimal_weight(double total, double magnitude) noexcept nogil
cdef bint is_same_weight(double total, double other, double magnitudes) noexcept nogil
cdef bint is_within_beam(double weight, double lightest, double beam) noexcept nogil


cdef inline double magnitude_of(float weight) noexcept nogil:
    """What a weight adds to its path's magnitude. An exact one adds just enough to cover a double's own rounding."""
    if weight == 0:
        return 0
    cdef double size = fabs(decimal_of(weight)), scale = 1e6
    while size >= 16 and size * scale >= 1e6 and scale > 1:
        scale /= 10
    return size * 1e-6 if rint(size * scale) / scale == size else size
