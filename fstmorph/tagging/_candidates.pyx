"""The candidates of each spelling: its readings and guesses, with each of their segments labelled in every way.

Segments with the same tags are of one kind, and Python is asked once for each kind's options. The lemma is part of
the kind only if a rule names it or its class is closed. Of a spelling's candidates with the same labels, only the
lightest can be on a lightest path, so the others are dropped, except while the weights are still being learned.

Spellings, candidates, segments and analyses each lie end to end in one array, and refer to each other by number. The
order of a spelling's candidates breaks ties in the search. It follows the order of the readings and never the numbers
of labels, which depend on what was met before, so a sentence is tagged alike wherever it stands.
"""

cimport cython
from libc.math cimport INFINITY, round
from libc.string cimport memchr, memcmp, memcpy
from libcpp.algorithm cimport stable_sort

from fstmorph.lookup._characters cimport (
    ALPHANUMERIC, CAPITAL, DIGIT, LETTER, READABLE, SMALL,
    append_character, decode_character, first_character, kind_of, small_letter,
)
from fstmorph.tagging._contexts cimport Label
from fstmorph.text._parts cimport SEGMENT_BREAK, TAG, Part
from fstmorph.text._styles cimport read_size

from unicodedata import category, normalize

# The bits of rules.PROPERTIES.
cdef enum:
    IS_UNKNOWN = 1
    IS_WORD = 1 << 1
    IS_NUMBER = 1 << 2
    IS_PUNCTUATION = 1 << 3
    IS_SYMBOL = 1 << 4
    HAS_CAPITAL = 1 << 5
    IS_CAPITALS = 1 << 6
    HAS_DIGIT = 1 << 7
    IS_FOREIGN = 1 << 8
    OF_THE_WHOLE_TOKEN = IS_UNKNOWN | HAS_CAPITAL | IS_CAPITALS

cdef enum:
    # Sums of weights must stay where a float holds every whole number.
    HEAVIEST = 1_000_000
    # A word of many segments, each with several options, would otherwise have endless candidates.
    MOST_LABELLINGS = 256
    SHORTEST_STEM = 2
    FULL = 1 << 26  # bytes
    SPELLING_BYTES = 512  # roughly, with its cues and what is written for it

cdef bytes LAST_RESORT = b"+Guess+X"


cdef inline bint begins_a_character(char byte) noexcept:
    return byte & 0xC0 != 0x80


cdef size_t start_size(const string& text, int count) noexcept:
    """Of its first characters, in bytes."""
    cdef size_t at
    for at in range(text.size()):
        if begins_a_character(text[at]):
            if not count:
                return at
            count -= 1
    return text.size()


cdef size_t end_size(const string& text, int count) noexcept:
    """Of its last characters, in bytes."""
    cdef size_t at = text.size()
    while at and count:
        at -= 1
        if begins_a_character(text[at]):
            count -= 1
    return text.size() - at


cdef bint is_punctuation(uint32_t character) except -1:
    """As Universal Dependencies has it, which differs from Unicode in a few signs."""
    sign = chr(character)
    return sign == "`" or (category(sign).startswith("P") and sign not in "%‰#§&@٪")


cdef bint is_in_earlier_group(const Candidate& a, const Candidate& b) noexcept:
    return a.group < b.group


cdef bint has_affixes(const string& text, const Guess* guess) noexcept:
    """With something between them."""
    if guess.prefix.size() + guess.suffix.size() >= text.size():
        return False
    cdef const char* ending = text.data() + text.size() - guess.suffix.size()
    return (
        memcmp(text.data(), guess.prefix.data(), guess.prefix.size()) == 0
        and memcmp(ending, guess.suffix.data(), guess.suffix.size()) == 0
    )


cdef Names names_of(texts):
    cdef Names names = Names()
    cdef bytes encoded
    for text in texts:
        encoded = text.encode()
        names.number(encoded, len(encoded))
    return names


@cython.final
cdef class Lexicon:
    def __cinit__(self, labeller, Splitter splitter not None, Splitter guess_splitter not None):
        cdef Guess guess
        self.labeller, self.contexts = labeller, labeller.contexts
        self.splitter, self.guess_splitter = splitter, guess_splitter
        self.characters, self.weights = splitter.characters, self.contexts.weights
        self.has_model, self.telling_properties = labeller.has_model, labeller.telling_properties
        self.open_fields, self.named_tags = names_of(labeller.open_fields), names_of(labeller.named_tags)
        self.named_lemmas, self.remembered = labeller.named_lemmas, labeller.remembered
        for each in labeller.guesses:
            guess.required, guess.forbidden, guess.weight = each.required, each.forbidden, each.weight
            guess.prefix, guess.suffix = each.prefix.encode(), each.suffix.encode()
            guess.before, guess.after = each.before.encode(), each.after.encode()
            self.guesses.push_back(guess)
        self.tokens, self.lemma_numbers, self.kinds, self.lemma_texts = Names(), Names(), Names(), []

    @property
    def is_full(self):
        cdef size_t size = self.analyses.size() + self.candidates.size() * sizeof(Candidate)
        return size + self.segments.size() * sizeof(Segment) + self.spellings.size() * SPELLING_BYTES > FULL

    def token(self, size_t spelling):
        return self.tokens.names.at(spelling).decode()

    def candidates_of(self, size_t number):
        cdef Spelling spelling = self.spellings.at(number)
        return range(spelling.first_candidate, spelling.first_candidate + spelling.candidate_count)

    def reading(self, size_t number):
        cdef Candidate candidate = self.candidates.at(number)
        cdef const char* analysis = self.analyses.data() + candidate.analysis
        cdef Segment segment
        cdef size_t at
        texts = []
        for at in range(candidate.first_segment, candidate.first_segment + candidate.segment_count):
            segment = self.segments[at]
            texts.append(analysis[segment.start : segment.end].decode())
        return analysis[: candidate.analysis_size].decode(), candidate.reading_weight, texts

    def labelling(self, size_t number):
        cdef Candidate candidate = self.candidates.at(number)
        cdef size_t at
        return [
            (self.segments[at].option, self.lemma_texts[self.segments[at].lemma])
            for at in range(candidate.first_segment, candidate.first_segment + candidate.segment_count)
        ]

    def weight(self, size_t number):
        return self.candidates.at(number).weight

    cdef int32_t spelling(self, const char* record, size_t size) except -1:
        """The number of the token in one of the tokenizer's records."""
        cdef const char* end = record + size
        cdef size_t text_size = read_size(&record), at = 0
        cdef const char* text = record
        cdef int32_t number = self.tokens.find(text, text_size)
        if number >= 0:
            return number
        cdef Spelling spelling
        cdef double weight = 0, lightest = INFINITY
        cdef uint32_t character = 0
        record += text_size
        spelling.properties = self.properties(text, text_size)
        if record == end:
            spelling.properties |= IS_UNKNOWN
        spelling.first_candidate = self.candidates.size()
        self.small.clear()
        while at < text_size:
            at += decode_character(text + at, text_size - at, &character)
            append_character(self.small, small_letter(character))
        while record < end:
            size = read_size(&record)
            memcpy(&weight, record + size, sizeof(weight))
            self.add_reading(self.splitter, record, size, weight, spelling.properties)
            record += size + sizeof(weight)
        self.add_guesses(text, text_size, spelling.properties)
        if self.candidates.size() == spelling.first_candidate:
            analysis = text[:text_size] + LAST_RESORT
            self.add_reading(self.guess_splitter, analysis, len(analysis), 0, spelling.properties)
        spelling.candidate_count = self.candidates.size() - spelling.first_candidate
        if self.has_model:
            self.add_cues(&spelling)
            readings = self.remembered.get(text[:text_size])
            if readings:
                for at in range(spelling.first_candidate, self.candidates.size()):
                    lightest = min(lightest, self.candidates[at].reading_weight)
                self.add_remembered(readings, lightest, spelling.properties)
                spelling.candidate_count = self.candidates.size() - spelling.first_candidate
        if not self.weights.is_learning:
            self.settle(&spelling)
        self.spellings.push_back(spelling)
        return self.tokens.number(text, text_size)

    cdef int properties(self, const char* text, size_t size) except -1:
        cdef int kind, kinds = 0, properties = 0, capitals = 0
        cdef size_t at = 0
        cdef uint32_t character = 0
        while at < size:
            at += decode_character(text + at, size - at, &character)
            kind = kind_of(self.characters, character)
            kinds |= kind
            if kind & CAPITAL:
                capitals += 1
            if kind & LETTER and not (kind | kind_of(self.characters, small_letter(character))) & READABLE:
                properties |= IS_FOREIGN
        character = first_character(text, size)
        if kinds & LETTER:
            properties |= IS_WORD
        elif kinds & ALPHANUMERIC:
            properties |= IS_NUMBER
        elif is_punctuation(character):
            properties |= IS_PUNCTUATION
        else:
            properties |= IS_SYMBOL
        if kind_of(self.characters, character) & CAPITAL:
            properties |= HAS_CAPITAL
        if capitals > 1 and not kinds & SMALL:
            properties |= IS_CAPITALS
        if kinds & DIGIT:
            properties |= HAS_DIGIT
        return properties

    cdef int add_guesses(self, const char* text, size_t size, int properties) except -1:
        """An affix is sought in `small`. A guess's condition is on the stem, though it is the token that is unknown."""
        cdef const Guess* guess
        cdef size_t at, affixes
        cdef int own
        cdef string stem, analysis
        for at in range(self.guesses.size()):
            guess, own = &self.guesses[at], properties
            if guess.required & IS_UNKNOWN and not properties & IS_UNKNOWN:
                continue
            affixes = guess.prefix.size() + guess.suffix.size()
            if not affixes:
                stem.assign(text, size)
            elif has_affixes(self.small, guess):
                stem = self.small.substr(guess.prefix.size(), self.small.size() - affixes)
                own = self.properties(stem.data(), stem.size()) | (properties & OF_THE_WHOLE_TOKEN)
                if own & IS_WORD and start_size(stem, SHORTEST_STEM - 1) == stem.size():
                    continue
            else:
                continue
            if own & guess.required == guess.required and not own & guess.forbidden:
                analysis = guess.before + stem + guess.after
                self.add_reading(self.guess_splitter, analysis.data(), analysis.size(), guess.weight, properties)
        return 0

    cdef int add_reading(self, Splitter splitter, const char* analysis, size_t size, double weight, int properties) except -1:
        cdef Part part
        cdef const char* equals
        cdef uint32_t start = 0
        cdef int32_t field_cue = -1
        cdef size_t place = self.analyses.size()
        properties &= self.telling_properties
        splitter.split(analysis, size)
        splitter.parts.push_back(Part(SEGMENT_BREAK, analysis + size, analysis + size))
        self.drafts.clear()
        self.lemma.clear()
        self.kind.assign(<const char*>&properties, sizeof(properties))
        for part in splitter.parts:
            if part.sort == SEGMENT_BREAK:
                self.add_draft(start, part.start - analysis, field_cue)
                start, field_cue = part.end - analysis, -1
                self.lemma.clear()
                self.kind.resize(sizeof(properties))
            elif part.sort != TAG:
                self.lemma.append(part.start, part.end - part.start)
            else:
                equals = <const char*>memchr(part.start, ord("="), part.end - part.start)
                if equals and self.open_fields.find(part.start, equals - part.start) >= 0:
                    if self.has_model:
                        field_cue = self.weights.cue(self.name.assign(b"field ").append(part.start, part.end - part.start))
                    if self.named_tags.find(part.start, part.end - part.start) < 0:
                        continue
                self.kind.append(part.start, part.end - part.start).push_back(0)
        self.analyses.append(analysis, size)
        return self.add_labellings(place, weight)

    cdef int add_labellings(self, size_t place, double weight) except -1:
        """Of the `drafts`, whose analysis is at `place`. `choices` counts through their options, as an odometer does."""
        cdef Segment segment
        cdef size_t at, first_segment
        self.choices.assign(self.drafts.size(), 0)
        for _ in range(MOST_LABELLINGS):
            first_segment = self.segments.size()
            for at in range(self.drafts.size()):
                segment = self.drafts[at]
                segment.option = self.options_of_kind[segment.option][self.choices[at]]
                self.segments.push_back(segment)
            self.add_candidate(first_segment, place, weight)
            for at in range(self.drafts.size()):
                self.choices[at] += 1
                if self.choices[at] < self.options_of_kind[self.drafts[at].option].size():
                    break
                self.choices[at] = 0
            else:
                break
        return 0

    cdef int add_draft(self, uint32_t start, uint32_t end, int32_t field_cue) except -1:
        """Of the segment in `lemma` and `kind`."""
        cdef int32_t lemma = self.lemma_number(), kind = -1
        if not self.lemmas[lemma].is_named:
            kind = self.kind_number(None)
        if kind < 0 or self.options_of_kind[kind].empty():
            self.kind.push_back(0)
            self.kind.append(<const char*>&lemma, sizeof(lemma))
            kind = self.kind_number(self.lemma_texts[lemma])
        self.drafts.push_back(Segment(kind, lemma, field_cue, start, end))
        return 0

    cdef int32_t lemma_number(self) except -1:
        cdef int32_t number = self.lemma_numbers.find(self.lemma.data(), self.lemma.size()), cue = -1
        if number >= 0:
            return number
        text = normalize("NFC", self.lemma.decode())
        if self.has_model:
            cue = self.weights.cue(self.name.assign(b"lemma ").append(self.lemma))
        self.lemmas.push_back(Lemma(cue, text in self.named_lemmas))
        self.lemma_texts.append(text)
        return self.lemma_numbers.number(self.lemma.data(), self.lemma.size())

    cdef int32_t kind_number(self, lemma) except -1:
        """`kind` has the properties, each tag with a NUL after it, and for a `lemma` a NUL and its number."""
        cdef int32_t number = self.kinds.find(self.kind.data(), self.kind.size())
        if number >= 0:
            return number
        cdef int properties = 0
        cdef vector[int32_t] options
        cdef size_t end = self.kind.size()
        if lemma is not None:
            end -= 1 + sizeof(int32_t)
        memcpy(&properties, self.kind.data(), sizeof(properties))
        tags = self.kind.data()[sizeof(properties) : end].decode().split("\0")
        tags.pop()
        for number in self.labeller.options_of(lemma, tags, properties):
            options.push_back(self.option_number(number))
        self.options_of_kind.push_back(options)
        return self.kinds.number(self.kind.data(), self.kind.size())

    cdef int32_t option_number(self, int32_t number) except -1:
        """The same, once the labeller's options up to it are here too."""
        while self.options.size() <= <size_t>number:
            label, cue, weight = self.labeller.weighings[self.options.size()]
            self.options.push_back(Option(label, self.weights.cue(cue.encode()), weight, 0, 0))
        return number

    cdef int add_remembered(self, list readings, double weight, int properties) except -1:
        cdef size_t first_segment, place
        cdef bytes analysis
        for reading in readings:
            first_segment, place, analysis = self.segments.size(), self.analyses.size(), reading.analysis.encode()
            self.analyses.append(<const char*>analysis, len(analysis))
            for option, lemma in self.labeller.remembered_options(reading, properties & self.telling_properties):
                self.lemma = lemma.encode()
                self.segments.push_back(Segment(self.option_number(option), self.lemma_number(), -1, 0, len(analysis)))
            self.add_candidate(first_segment, place, weight)
        return 0

    cdef int add_candidate(self, size_t first_segment, size_t analysis, double weight) except -1:
        """Of the last segments and the last analysis, unless they make no word."""
        cdef Candidate candidate
        cdef const Option* option
        cdef size_t at
        candidate.weight = round(max(-HEAVIEST, min(weight * 100, HEAVIEST)))
        self.labels.clear()
        for at in range(first_segment, self.segments.size()):
            option = &self.options[self.segments[at].option]
            candidate.weight += option.weight
            if self.contexts.labels[option.label].is_word:
                self.labels.push_back(option.label)
        if self.labels.empty():
            return 0
        candidate.phrase, candidate.group = self.contexts.phrase(self.labels), 0
        candidate.first_segment, candidate.segment_count = first_segment, self.segments.size() - first_segment
        candidate.analysis, candidate.analysis_size = analysis, self.analyses.size() - analysis
        candidate.reading_weight = weight
        self.candidates.push_back(candidate)
        return 0

    cdef int add_cue(self, const char* name, const char* value, size_t size) except -1:
        cdef int32_t cue = self.weights.cue(self.name.assign(name).append(value, size))
        if cue >= 0:
            self.cues.push_back(cue)
        return 0

    cdef int add_cues(self, Spelling* spelling) except -1:
        """Its letters, its properties, and the classes of its lightest candidate."""
        cdef const char* small = self.small.data()
        cdef size_t size = self.small.size(), at, lightest = spelling.first_candidate
        cdef int count
        for at in range(spelling.first_candidate, self.candidates.size()):
            if self.candidates[at].weight < self.candidates[lightest].weight:
                lightest = at
        cdef Candidate candidate = self.candidates[lightest]
        cdef string classes = self.labeller.shapes[spelling.properties]
        cdef size_t shape_size = classes.size()
        for at in range(candidate.first_segment, candidate.first_segment + candidate.segment_count):
            classes.append(<bytes>self.labeller.classes[self.segments[at].option])
        spelling.cue_starts[0] = self.cues.size()
        self.add_cue(b"+2 token ", small, size)
        self.add_cue(b"+2 class ", classes.data(), classes.size())
        spelling.cue_starts[1] = self.cues.size()
        self.add_cue(b"+1 token ", small, size)
        self.add_cue(b"+1 class ", classes.data(), classes.size())
        self.add_cue(b"+1 start ", small, start_size(self.small, 2))
        self.add_cue(b"+1 end ", small + size - end_size(self.small, 1), end_size(self.small, 1))
        spelling.cue_starts[2] = self.cues.size()
        self.add_cue(b"token ", small, size)
        self.add_cue(b"shape ", classes.data(), shape_size)
        self.add_cue(b"class ", classes.data(), classes.size())
        for count in range(1, 4):
            if start_size(self.small, count) < size:
                self.add_cue(b"start ", small, start_size(self.small, count))
                self.add_cue(b"end ", small + size - end_size(self.small, count), end_size(self.small, count))
        spelling.cue_starts[3] = self.cues.size()
        self.add_cue(b"-1 token ", small, size)
        self.add_cue(b"-1 class ", classes.data(), classes.size())
        spelling.cue_starts[4] = self.cues.size()
        self.add_cue(b"-2 token ", small, size)
        self.add_cue(b"-2 class ", classes.data(), classes.size())
        spelling.cue_starts[5] = self.cues.size()
        return 0

    cdef void spread(self, const Spelling* spelling, int distance) noexcept:
        """The cues that it gives to the token so far after it."""
        cdef size_t at
        for at in range(spelling.cue_starts[REACH + distance], spelling.cue_starts[REACH + distance + 1]):
            self.weights.spread(self.cues[at])

    cdef float learned(self, const Candidate* candidate) noexcept:
        """The weight of its segments' cues, and of those that are spread."""
        cdef float total = self.weights.gathered(self.contexts.phrases[candidate.phrase].views)
        cdef const Segment* segment
        cdef const Label* label
        cdef Option* option
        cdef size_t at
        for at in range(candidate.first_segment, candidate.first_segment + candidate.segment_count):
            segment = &self.segments[at]
            option = &self.options[segment.option]
            label = &self.contexts.labels[option.label]
            if option.step != self.weights.step:
                option.learned, option.step = self.weights.of_cue(option.cue, label.cued), self.weights.step
            total += option.learned + self.weights.of_cue(self.lemmas[segment.lemma].cue, label.cued)
            total += self.weights.of_cue(segment.field_cue, label.cued)
        return total

    cdef int settle(self, Spelling* spelling) except -1:
        """Gives the last spelling's candidates their whole weights, and keeps the lightest of each phrase."""
        cdef size_t at
        if self.has_model and spelling.candidate_count > 1:
            self.weights.clear()
            self.spread(spelling, 0)
            for at in range(spelling.first_candidate, self.candidates.size()):
                self.candidates[at].weight += self.learned(&self.candidates[at])
        self.keep_lightest(spelling.first_candidate)
        self.group_by_first_label(spelling.first_candidate)
        spelling.candidate_count = self.candidates.size() - spelling.first_candidate
        return 0

    cdef int keep_lightest(self, size_t first) except -1:
        """Of each phrase among the candidates from `first` on. Of equals, the earliest."""
        cdef size_t at, kept = first
        cdef int32_t phrase
        cdef Py_ssize_t place
        self.phrase_places.resize(self.contexts.phrases.size(), -1)
        for at in range(first, self.candidates.size()):
            phrase = self.candidates[at].phrase
            place = self.phrase_places[phrase]
            if place < <Py_ssize_t>first:
                self.phrase_places[phrase] = kept
                self.candidates[kept] = self.candidates[at]
                kept += 1
            elif self.candidates[at].weight < self.candidates[place].weight:
                self.candidates[place] = self.candidates[at]
        self.candidates.resize(kept)
        return 0

    cdef int group_by_first_label(self, size_t first) except -1:
        """The search arrives once at each group. The groups keep the order of their first members."""
        cdef size_t at
        cdef int32_t label
        self.label_places.resize(self.contexts.labels.size(), -1)
        for at in range(first, self.candidates.size()):
            label = self.contexts.phrases[self.candidates[at].phrase].first
            if self.label_places[label] < <Py_ssize_t>first:
                self.label_places[label] = at
            self.candidates[at].group = self.label_places[label]
        stable_sort(self.candidates.begin() + first, self.candidates.end(), is_in_earlier_group)
        return 0
