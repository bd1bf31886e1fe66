"""Recovers the weight that a grammar means from the sum along a path.

Arcs hold float32, so each weight was rounded when it was read, and again whenever it was added to or
pushed. One such rounding of a whole path moves its sum by at most ROUNDING times its magnitude: the sum
of its weights without their signs. Differences of that size mean nothing, and are taken out here.
"""

from libc.math cimport fabs, frexp, isfinite, ldexp, rint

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


def decimal(double total, double magnitude):
    return decimal_weight(total, magnitude)


def is_same(double total, double other, double magnitudes):
    return is_same_weight(total, other, magnitudes)


def is_within(double weight, double lightest, double beam):
    return is_within_beam(weight, lightest, beam)


def is_lighter(double total, double other, double magnitude):
    return total < other - MOST_ROUNDINGS * ROUNDING * magnitude
