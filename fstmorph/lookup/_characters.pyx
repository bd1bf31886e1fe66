"""Says what kind a character is, without the GIL.

A table has the kinds of each code point as bits. An entry is zero until its character is first met; then Python is
asked, once, and the bit SEEN is set with the answer.
"""

cimport cython
from libc.stdlib cimport calloc, free

cdef enum:
    CODE_POINTS = 0x110000

WORD_FORMATTING = "\u200c\u200d\u00ad"
JOINERS = "-'’ʼ"


cdef int classify(str character, alphabet) except -1:
    cdef int kind = SEEN
    small = character.lower()
    if character.isspace():
        kind |= SPACE
    if character.isalnum():
        kind |= ALPHANUMERIC
    elif character in WORD_FORMATTING or alphabet.is_mark(character):
        kind |= MARK
    if character.isdecimal():
        kind |= DIGIT
    if character.isalpha():
        kind |= LETTER
    if character.isupper():
        kind |= CAPITAL
    elif character.islower():
        kind |= SMALL
    if small != character and (len(small) > 1 or character == "Σ" or character.title() != character or not kind & CAPITAL):
        kind |= ODD_CASE
    if any([alphabet.is_unstable(each) for each in character + small]):
        kind |= UNSTABLE
    if alphabet.respellings(character):
        kind |= TYPOGRAPHIC
    if alphabet.may_read(character):
        kind |= READABLE
    if character in JOINERS:
        kind |= JOINER
    return kind


@cython.final
cdef class Characters:
    def __cinit__(self, alphabet):
        self.alphabet = alphabet
        self.kinds = <uint16_t*>calloc(CODE_POINTS, sizeof(uint16_t))
        if not self.kinds:
            raise MemoryError

    def __dealloc__(self):
        free(self.kinds)

    cdef int learn(self, uint32_t character) except -1 nogil:
        with gil:
            self.kinds[character] = classify(chr(character), self.alphabet)
        return 0

    cdef int kinds_in(self, const char* text, size_t size) except -1 nogil:
        """All that any of its characters is."""
        cdef size_t at = 0
        cdef uint32_t character = 0
        cdef int kinds = 0, length
        while at < size:
            length = decode_character(text + at, size - at, &character)
            if not length:
                return NOT_UTF8
            kinds |= kind_of(self, character)
            at += length
        return kinds

    cdef int may_be_mistyped(self, const char* word, size_t size) except -1 nogil:
        """Whether another spelling of an unknown word is worth a try."""
        cdef int kinds = self.kinds_in(word, size)
        if kinds & (UNSTABLE | TYPOGRAPHIC):
            return True
        if not kinds & SPACE:
            return False
        return (self.kinds[first_character(word, size)] | self.kinds[last_character(word, size)]) & SPACE
