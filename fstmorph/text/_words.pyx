"""Finds the readings of a word or a run of pieces. Whatever is unusual is left to the Speller.

The analyses lie end to end in one string, and each Reading says where its own is. After any `find_`, the readings are
lightest first, no analysis is there twice, and they are narrowed to the best and the beam. The next call replaces them.
"""

cimport cython
from cython.operator cimport dereference
from libc.stdint cimport uint32_t
from libcpp.algorithm cimport stable_sort
from libcpp.unordered_map cimport unordered_map
from libcpp.utility cimport pair

from fstmorph.lookup._characters cimport (
    CAPITAL, ODD_CASE, SMALL, TYPOGRAPHIC, UNSTABLE,
    append_character, capital_letter, decode_character, first_character, kind_of, last_character, small_letter,
)
from fstmorph.lookup._index cimport END_BIT
from fstmorph.lookup._walk cimport Result
from fstmorph.lookup._weights cimport is_within_beam
from fstmorph.text._parts cimport LEMMA, Part
from fstmorph.text._reach cimport nothing_ahead

from fstmorph.errors import FstmorphError

# The forms in which a capitalized word is tried, in their order: NEW YORK, nEW YORK, new york, New York, New york.
cdef enum:
    AS_TYPED, FIRST_SMALL, ALL_SMALL, EACH_CAPITALIZED, FIRST_CAPITALIZED

# Its capital is two letters, and would not lead back to it.
cdef enum:
    SHARP_S = 0xDF

# The case that is copied to a lemma.
cdef enum:
    AS_LISTED, FIRST_CAPITAL, ALL_CAPITALS


cdef bint is_lighter(const Reading& a, const Reading& b) noexcept nogil:
    return a.weight < b.weight


cdef inline bint makes_small(int form, bint is_first, bint follows_letter) noexcept nogil:
    """Whether this form has the small letter at such a place."""
    if form == FIRST_SMALL:
        return is_first
    if form == EACH_CAPITALIZED:
        return follows_letter
    if form == FIRST_CAPITALIZED:
        return not is_first
    return form == ALL_SMALL


@cython.final
cdef class Finder:
    def __cinit__(self, direction, Splitter splitter not None, speller, size_t best, double beam, bint copies_case):
        self.walker, self.characters = Walker(direction.index), direction.characters
        self.reach, self.splitter, self.speller = Reach(direction.index, self.characters), splitter, speller
        self.best, self.beam, self.copies_case = best, beam, copies_case

    cdef int find_in_text(self, const char* text, size_t size, int kinds) except -1 nogil:
        """In any letter case, and with what can follow."""
        self.readings.clear()
        self.analyses.clear()
        self.ahead = nothing_ahead()
        self.reach.ahead_of(text, size, 0, &self.ahead)
        if kinds & (UNSTABLE | TYPOGRAPHIC | ODD_CASE):
            self.reach_by_respellings(text, size)
        if not self.ahead.direct & END_BIT:
            return 0
        if not self.find_forms(text, size, kinds):
            self.ask_speller(text, size, False)
        return 0

    cdef int find_whole(self, const char* word, size_t size) except -1 nogil:
        """In the letter case that it has."""
        cdef Result result
        self.readings.clear()
        self.analyses.clear()
        if not self.walker.look_up(word, size):
            return self.ask_speller(word, size, True)
        if self.walker.results.empty() and self.characters.may_be_mistyped(word, size):
            return self.ask_speller(word, size, True)
        self.walker.narrow(self.best, self.beam)
        for result in self.walker.results:
            self.add(result.text, result.length, result.weight, AS_LISTED)
        return 0

    cdef int find_forms(self, const char* text, size_t size, int kinds) except -1 nogil:
        """False if that takes the Speller."""
        cdef int form, last = AS_TYPED
        cdef Result result
        if self.leaves_capitals and kinds & CAPITAL:
            return False
        if kind_of(self.characters, first_character(text, size)) & CAPITAL:
            if kinds & ODD_CASE:
                return False
            last = ALL_SMALL if kinds & SMALL else FIRST_CAPITALIZED
        self.forms.clear()
        for form in range(last + 1):
            if not self.add_form(text, size, form):
                continue
            if not self.walker.look_up(self.forms.back().data(), self.forms.back().size()):
                return False
            if self.walker.results.empty() and kinds & UNSTABLE:
                return False
            self.walker.narrow(self.best, self.beam)
            for result in self.walker.results:
                self.add(result.text, result.length, result.weight, self.case_of(text, size) if form else AS_LISTED)
        if self.forms.size() > 1:
            self.merge()
        if self.readings.empty() and kinds & (CAPITAL | TYPOGRAPHIC):
            return False
        return True

    cdef int add_form(self, const char* text, size_t size, int form) except -1 nogil:
        """False if an earlier form is the same."""
        cdef string spelling
        cdef size_t at = 0
        cdef uint32_t character = 0
        cdef bint follows_letter = False, is_first, is_small
        while at < size and form != AS_TYPED:
            is_first = at == 0
            at += decode_character(text + at, size - at, &character)
            is_small = makes_small(form, is_first, follows_letter)
            append_character(spelling, small_letter(character) if is_small else character)
            follows_letter = kind_of(self.characters, character) & (CAPITAL | SMALL)
        spelling.append(text + at, size - at)
        for at in range(self.forms.size()):
            if self.forms[at] == spelling:
                return False
        self.forms.push_back(spelling)
        return True

    cdef int case_of(self, const char* text, size_t size) except -1 nogil:
        """As in lt-proc, a word counts as all capitals if it has a first and a last one."""
        cdef uint32_t first = 0
        cdef size_t length = decode_character(text, size, &first)
        if not self.copies_case or not kind_of(self.characters, first) & CAPITAL:
            return AS_LISTED
        if length == size:
            return FIRST_CAPITAL
        return ALL_CAPITALS if kind_of(self.characters, last_character(text, size)) & CAPITAL else FIRST_CAPITAL

    cdef int add(self, const char* analysis, size_t size, double weight, int case) except -1 nogil:
        cdef size_t start = self.analyses.size()
        cdef const char* at = analysis
        cdef uint32_t character = 0
        cdef Part part
        if case != AS_LISTED:
            self.splitter.split(analysis, size)
            for part in self.splitter.parts:
                if part.sort == LEMMA and (case == ALL_CAPITALS or part.start == analysis):
                    self.analyses.append(at, part.start - at)
                    at = part.start
                    while at < part.end and (case == ALL_CAPITALS or at == analysis):
                        at += decode_character(at, part.end - at, &character)
                        append_character(self.analyses, character if character == SHARP_S else capital_letter(character))
        self.analyses.append(at, analysis + size - at)
        self.readings.push_back(Reading(start, self.analyses.size() - start, weight))
        return 0

    cdef int merge(self) except -1 nogil:
        """Each analysis once, at its lightest. Ties stay in the order of the forms."""
        cdef unordered_map[string, size_t] places
        cdef unordered_map[string, size_t].iterator found
        cdef pair[string, size_t] key
        cdef size_t at, kept = 0, place
        cdef Reading reading
        if self.readings.size() < 2:
            return 0
        for at in range(self.readings.size()):
            reading = self.readings[at]
            key = pair[string, size_t](self.analyses.substr(reading.start, reading.length), kept)
            found = places.insert(key).first  # the earlier one, if there is one
            place = dereference(found).second
            if place == kept:
                self.readings[kept] = reading
                kept += 1
            self.readings[place].weight = min(self.readings[place].weight, reading.weight)
        self.readings.resize(kept)
        stable_sort(self.readings.begin(), self.readings.end(), is_lighter)
        if self.best and kept > self.best:
            self.readings.resize(self.best)
        cdef double lightest = self.readings.front().weight
        while self.readings.size() > 1 and not is_within_beam(self.readings.back().weight, lightest, self.beam):
            self.readings.pop_back()
        return 0

    cdef int reach_by_respellings(self, const char* text, size_t size) except -1 nogil:
        with gil:
            for spelling in self.speller.other_spellings(text[:size].decode()):
                encoded = spelling.encode()
                self.reach.ahead_of(encoded, len(encoded), 0, &self.ahead)
        return 0

    cdef int ask_speller(self, const char* text, size_t size, bint is_whole) except -1 nogil:
        self.readings.clear()
        self.analyses.clear()
        with gil:
            word = text[:size].decode()
            try:
                found = self.speller.of_whole(word) if is_whole else self.speller.in_text(word, self.reach)
            except FstmorphError as error:
                self.has_failed, self.fault, found = True, str(error), []
            for analysis, weight, is_folded in found:
                encoded = analysis.encode()
                self.add(encoded, len(encoded), weight, self.case_of(text, size) if is_folded else AS_LISTED)
        return self.merge()
