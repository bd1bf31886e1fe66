# Apart from Graph, so that lookup from a cached index need not import that.

from libc.math cimport isfinite, rint


cdef inline double decimal_of(float weight) noexcept nogil:
    """What a weight stands for: the decimal with the fewest places that reads as this float."""
    cdef double scale = 1, decimal
    if weight == 0 or not isfinite(weight):
        return weight
    while scale <= 1e9:
        decimal = rint(weight * scale) / scale
        if <float>decimal == weight:
            return decimal
        scale *= 10
    return weight


cdef inline float sum_of(float first, float second) noexcept nogil:
    """As decimals, so that the errors of two floats do not add up into the places that are printed."""
    if first == 0 or second == 0:
        return first + second
    return decimal_of(first) + decimal_of(second)
