cimport cython
from libc.stdint cimport int32_t, uint32_t
from libcpp.string cimport string
from libcpp.vector cimport vector

from fstmorph.lookup._characters cimport Characters
from fstmorph.tagging._contexts cimport Contexts
from fstmorph.tagging._weights cimport Names, Weights
from fstmorph.text._parts cimport Splitter

cdef enum:
    REACH = 2  # how many tokens on each side give cues


# One way to label a segment.
cdef struct Option:
    int32_t label
    int32_t cue
    float weight  # by the rules
    float learned  # of its cue, at this step of the Weights
    long step


cdef struct Lemma:
    int32_t cue
    bint is_named  # by some rule


cdef struct Segment:
    int32_t option
    int32_t lemma
    int32_t field_cue  # of its last open field, such as a pattern
    uint32_t start, end  # in the analysis


cdef struct Candidate:
    int32_t phrase
    uint32_t group  # the same for those of a spelling whose first words have one label
    float weight  # all that does not depend on other tokens; while learning, only what is not learned
    uint32_t first_segment, segment_count
    uint32_t analysis, analysis_size  # in `analyses`
    double reading_weight


cdef struct Spelling:
    uint32_t first_candidate, candidate_count
    int properties
    # The cues that it gives to the token at each distance from it, its own in the middle, are those of `cues` from
    # one of these to the next.
    uint32_t cue_starts[2 * REACH + 2]


cdef struct Guess:
    int required, forbidden  # properties
    string prefix, suffix  # of the token
    string before, after  # the stem, in the analysis
    double weight


@cython.final
cdef class Lexicon:
    cdef Contexts contexts
    cdef Weights weights
    cdef Characters characters
    cdef Splitter splitter, guess_splitter
    cdef object labeller
    cdef bint has_model
    cdef int telling_properties
    cdef Names open_fields, named_tags
    cdef frozenset named_lemmas
    cdef dict remembered
    cdef vector[Guess] guesses

    cdef Names tokens  # numbers the spellings
    cdef vector[Spelling] spellings
    cdef vector[Candidate] candidates
    cdef vector[Segment] segments
    cdef vector[int32_t] cues
    cdef string analyses
    cdef Names lemma_numbers
    cdef vector[Lemma] lemmas
    cdef list lemma_texts  # as NFC
    cdef Names kinds  # of segment
    cdef vector[vector[int32_t]] options_of_kind  # none if that depends on the lemma
    cdef vector[Option] options

    # Where in `candidates` each phrase, and each first label, was last seen first. An earlier spelling's place is stale.
    cdef vector[Py_ssize_t] phrase_places, label_places

    # For the reading in hand.
    cdef vector[Segment] drafts  # whose `option` is their kind
    cdef vector[int32_t] labels
    cdef vector[size_t] choices
    cdef string kind, lemma, name, small

    cdef int32_t spelling(self, const char* record, size_t size) except -1
    cdef int properties(self, const char* text, size_t size) except -1
    cdef int add_guesses(self, const char* text, size_t size, int properties) except -1
    cdef int add_reading(self, Splitter splitter, const char* analysis, size_t size, double weight, int properties) except -1
    cdef int add_labellings(self, size_t place, double weight) except -1
    cdef int add_draft(self, uint32_t start, uint32_t end, int32_t field_cue) except -1
    cdef int add_remembered(self, list readings, double weight, int properties) except -1
    cdef int add_candidate(self, size_t first_segment, size_t analysis, double weight) except -1
    cdef int32_t lemma_number(self) except -1
    cdef int32_t kind_number(self, lemma) except -1
    cdef int32_t option_number(self, int32_t number) except -1
    cdef int add_cue(self, const char* name, const char* value, size_t size) except -1
    cdef int add_cues(self, Spelling* spelling) except -1
    cdef void spread(self, const Spelling* spelling, int distance) noexcept
    cdef float learned(self, const Candidate* candidate) noexcept
    cdef int settle(self, Spelling* spelling) except -1
    cdef int keep_lightest(self, size_t first) except -1
    cdef int group_by_first_label(self, size_t first) except -1
