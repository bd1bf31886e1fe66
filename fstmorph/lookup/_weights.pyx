"""Recovers the weight that a grammar means from the sum along a path.

Arcs hold float32. A weight of up to six places, or from 16 on of six digits, is read back exactly as its decimal.
Any other was rounded, which moved the path's sum by at most ROUNDING times its magnitude: the sum of such weights
without their signs. Differences of that size mean nothing, and are taken out here.
"""

from libc.math cimport fabs, frexp, isfinite, ldexp, rint
from libc.stdint cimport int64_t
from libc.stdio cimport snprintf

cdef double ROUNDING = 2.0 ** -24
cdef double MOST_ROUNDINGS = 3
# A short decimal is allowed more than one rounding only if chance puts few sums that near to one.
cdef double CHANCE = 1.0 / 32
cdef double FINEST_SCALE = 1e22  # the last power of ten that a double holds exactly


cdef double decimal_weight(double total, double magnitude) noexcept nogil:
    """The decimal with the fewest places that rounding can have turned into this sum."""
    cdef double scale = 1, decimal, allowed
    cdef int exponent
    if total == rint(total):
        return total if total else 0  # never -0
    frexp(magnitude, &exponent)
    cdef double half_step = ldexp(ROUNDING, exponent - 1)  # between two float32 of this size
    while scale <= FINEST_SCALE and isfinite(total):
        decimal = rint(total * scale) / scale
        allowed = min(max(CHANCE / scale, half_step), MOST_ROUNDINGS * ROUNDING * magnitude)
        if fabs(decimal - total) <= allowed:
            return decimal if decimal else 0
        scale *= 10
    return total


cdef bint is_same_weight(double total, double other, double magnitudes) noexcept nogil:
    return total == other or fabs(total - other) <= ROUNDING * magnitudes


cdef bint is_within_beam(double weight, double lightest, double beam) noexcept nogil:
    """All three are decimals, which a double holds only nearly."""
    return weight <= lightest + beam + 1e-12 * (fabs(lightest) + beam)


cdef int append_weight(string& out, double weight) except -1 nogil:
    """To six places, as "%f" does, which is slow and so is left what lies between two millionths."""
    cdef char digits[400]
    cdef char* end = digits + sizeof(digits)
    cdef char* start = end
    cdef double scaled = fabs(weight) * 1e6
    if not (scaled < 1e14 and fabs(scaled - rint(scaled)) < 0.25):
        out.append(digits, snprintf(digits, sizeof(digits), "%f", weight))
        return 0
    cdef int64_t millionths = <int64_t>rint(scaled)
    while millionths or end - start < 8:
        start -= 1
        if end - start == 7:
            start[0] = ord(".")
        else:
            start[0] = ord("0") + millionths % 10
            millionths //= 10
    if weight < 0:
        out.push_back(ord("-"))
    out.append(start, end - start)
    return 0


def magnitude(float weight):
    return magnitude_of(weight)


def decimal(double total, double magnitude):
    return decimal_weight(total, magnitude)


def is_same(double total, double other, double magnitudes):
    return is_same_weight(total, other, magnitudes)


def is_within(double weight, double lightest, double beam):
    return is_within_beam(weight, lightest, beam)


def is_lighter(double total, double other, double magnitude):
    return total < other - MOST_ROUNDINGS * ROUNDING * magnitude
