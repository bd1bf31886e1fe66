cimport cython
from libc.stdint cimport uint16_t, uint32_t
from libcpp.string cimport string


cdef extern from "Python.h" nogil:
    # These only read constant tables, so they need no GIL.
    uint32_t small_letter "Py_UNICODE_TOLOWER"(uint32_t)
    uint32_t capital_letter "Py_UNICODE_TOUPPER"(uint32_t)


# What a character can be: bits of its kind.
cdef enum:
    SEEN = 1
    SPACE = 1 << 1
    ALPHANUMERIC = 1 << 2
    MARK = 1 << 3  # belongs to a word too: a combining mark, a zero-width joiner or a soft hyphen
    DIGIT = 1 << 4
    LETTER = 1 << 5
    CAPITAL = 1 << 6
    SMALL = 1 << 7
    ODD_CASE = 1 << 8  # its other case is not one fixed character: İ, Σ, ǅ
    UNSTABLE = 1 << 9  # another normal form of a word that has it may be known
    TYPOGRAPHIC = 1 << 10  # it may stand for another character, or for none
    READABLE = 1 << 11  # the network may read it
    JOINER = 1 << 12  # a hyphen or an apostrophe
    NOT_UTF8 = 1 << 13  # only of a text


@cython.final
cdef class Characters:
    cdef uint16_t* kinds  # by code point; 0 until the character is first met
    cdef object alphabet

    cdef int learn(self, uint32_t character) except -1 nogil
    cdef int kinds_in(self, const char* text, size_t size) except -1 nogil
    cdef int may_be_mistyped(self, const char* word, size_t size) except -1 nogil


cdef inline int kind_of(Characters characters, uint32_t character) except -1 nogil:
    if not characters.kinds[character]:
        characters.learn(character)
    return characters.kinds[character]


cdef inline int decode_character(const char* start, size_t size, uint32_t* character) noexcept nogil:
    """The length of the UTF-8 character at `start`, or 0 if there is none."""
    cdef const unsigned char* text = <const unsigned char*>start
    cdef int length, at
    if text[0] < 0x80:
        character[0] = text[0]
        return 1
    if 0xC2 <= text[0] < 0xE0 and size > 1 and text[1] & 0xC0 == 0x80:
        character[0] = (text[0] & 0x1F) << 6 | (text[1] & 0x3F)
        return 2
    length = 3 if text[0] < 0xF0 else 4
    if not 0xE0 <= text[0] <= 0xF4 or <size_t>length > size:
        return 0
    character[0] = text[0] & (0x7F >> length)
    for at in range(1, length):
        if text[at] & 0xC0 != 0x80:
            return 0
        character[0] = character[0] << 6 | (text[at] & 0x3F)
    if length == 3:
        return 0 if character[0] < 0x800 or 0xD800 <= character[0] <= 0xDFFF else 3
    return 4 if 0x10000 <= character[0] <= 0x10FFFF else 0


cdef inline int encode_character(uint32_t character, char* out) noexcept nogil:
    """Writes at most four bytes, and says how many."""
    cdef int length = 1 if character < 0x80 else 2 if character < 0x800 else 3 if character < 0x10000 else 4
    cdef int at
    for at in range(length - 1, 0, -1):
        out[at] = 0x80 | (character & 0x3F)
        character >>= 6
    out[0] = character if length == 1 else (0xFF00 >> length) | character
    return length


cdef inline int append_character(string& out, uint32_t character) except -1 nogil:
    cdef char encoded[4]
    out.append(encoded, encode_character(character, encoded))
    return 0


cdef inline uint32_t first_character(const char* text, size_t size) noexcept nogil:
    """Of valid UTF-8 that is not empty."""
    cdef uint32_t character = 0
    decode_character(text, size, &character)
    return character


cdef inline uint32_t last_character(const char* text, size_t size) noexcept nogil:
    cdef size_t at = size - 1
    while text[at] & 0xC0 == 0x80:
        at -= 1
    return first_character(text + at, size - at)
