"""Cuts the tokenizer's records into sentences, tags each, and writes it.

What is written for a candidate is worked out when it is first chosen, so a frequent word then costs one copy. The
answers lie end to end in one string, without what depends on the place: the words' numbers and `SpaceAfter`.
"""

cimport cython
from cpython.bytes cimport PyBytes_FromStringAndSize
from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint8_t, uint32_t
from libc.string cimport memchr, memcmp
from libcpp.string cimport string
from libcpp.vector cimport vector

from fstmorph.lookup._characters cimport LETTER, SMALL, decode_character, kind_of
from fstmorph.tagging._candidates cimport Candidate, Lexicon
from fstmorph.tagging._search cimport Search
from fstmorph.text._pieces cimport NEWLINE
from fstmorph.text._styles cimport APERTIUM, Writer, append_sized, read_size
from fstmorph.text._words cimport Finder

from unicodedata import normalize

from fstmorph.text._tokens import STYLES

SENTENCE_ENDS = frozenset("!?؟۔।։።")
CLOSERS = frozenset("\"'”’»)]}")

# What a token does to the end of a sentence.
cdef enum:
    PLAIN, ENDS, FULL_STOP, ELLIPSIS, CLOSES, ABBREVIATION, BEGINS_SMALL


cdef struct Gap:
    const char* start
    size_t size


# What is written for a candidate, in `answers`.
cdef struct Answer:
    size_t start
    uint32_t size  # 0 until it is first chosen
    uint32_t row_count


cdef inline int append_number(string& out, size_t number) except -1:
    if number >= 10:
        append_number(out, number // 10)
    out.push_back(ord("0") + number % 10)
    return 0


@cython.final
cdef class Sentences:
    cdef Lexicon lexicon
    cdef Search search
    cdef frozenset abbreviations, runs
    cdef vector[uint8_t] roles, makes_runs  # by spelling
    cdef vector[string] normal_forms  # by spelling
    cdef vector[Answer] answer_places  # by candidate
    cdef string answers
    cdef object rows_of
    cdef Writer writer  # for any format but CoNLL-U
    cdef string out
    cdef public size_t count

    # The line in hand.
    cdef vector[int32_t] spellings
    cdef vector[Gap] gaps  # before each token, and after the last

    def __cinit__(self, Lexicon lexicon not None, frozenset abbreviations not None, frozenset runs not None):
        self.lexicon, self.search, self.abbreviations, self.runs = lexicon, Search(lexicon), abbreviations, runs

    def lines(self, bytes records not None):
        cdef const char* at = records
        cdef const char* end = at + len(records)
        found = []
        while at < end:
            at = self.read_line(at)
            found.append(self.spellings)
        return found

    def tagged(self, bytes records not None):
        cdef const char* at = records
        cdef const char* end = at + len(records)
        cdef size_t first, last, token
        found = []
        while at < end:
            at, last = self.read_line(at), 0
            while last < self.spellings.size():
                first, last = last, self.tag_sentence(last)
                sentence = []
                for token in range(first, last):
                    sentence.append((self.spellings[token], self.chosen(token - first), self.is_spaced(token)))
                found.append(sentence)
        return found

    def use_conllu(self, rows_of):
        self.rows_of = rows_of

    def use_style(self, direction, style, bint weights):
        finder = Finder(direction, self.lexicon.splitter, None, 0, INFINITY, False)
        self.writer = Writer(STYLES[style], weights, True, finder)

    def written(self, bytes records not None):
        cdef const char* at = records
        cdef const char* end = at + len(records)
        cdef size_t first, last
        self.out.clear()
        while at < end:
            at, last = self.read_line(at), 0
            self.answer_places.resize(self.lexicon.candidates.size())
            while last < self.spellings.size():
                first, last = last, self.tag_sentence(last)
                if self.writer is None:
                    self.write_conllu(first, last)
                else:
                    self.write_tokens(first, last)
            # The last record is the end of the block, and not of a line.
            if self.writer is not None and self.writer.style == APERTIUM and at < end:
                self.out.append(self.gaps.back().start, self.gaps.back().size).push_back(NEWLINE)
        return PyBytes_FromStringAndSize(self.out.data(), self.out.size())

    cdef const char* read_line(self, const char* at) except NULL:
        """Says where the next begins."""
        cdef size_t size
        cdef int32_t spelling
        self.spellings.clear()
        self.gaps.clear()
        while True:
            size = read_size(&at)
            self.gaps.push_back(Gap(at, size))
            at += size
            size = read_size(&at)
            if not size:
                return at
            spelling = self.lexicon.spelling(at, size)
            at += size
            if <size_t>spelling == self.roles.size():
                self.meet(self.lexicon.tokens.names[spelling])
            if self.makes_runs[spelling]:
                spelling = self.with_repeats(spelling, &at, size)
            self.spellings.push_back(spelling)

    cdef int32_t with_repeats(self, int32_t spelling, const char** at, size_t size) except -1:
        """A run of one sign, such as ... or --, is one token. `at` is after its first record, and moves past the rest."""
        cdef const char* record = at[0] - size
        cdef const char* following = at[0]
        cdef string sign = self.lexicon.tokens.names[spelling], run = sign, made
        while read_size(&following) == 0 and read_size(&following) == size and not memcmp(following, record, size):
            following += size
            at[0] = following
            run.append(sign)
        if run.size() > sign.size():
            append_sized(made, run.data(), run.size())
            spelling = self.lexicon.spelling(made.data(), made.size())
        if <size_t>spelling == self.roles.size():
            self.meet(run)
        return spelling

    cdef int meet(self, const string& token) except -1:
        cdef uint32_t first = 0
        cdef bint is_one_character = <size_t>decode_character(token.data(), token.size(), &first) == token.size()
        cdef int kind = kind_of(self.lexicon.characters, first)
        text = token.decode()
        if text == ".":
            self.roles.push_back(FULL_STOP)
        elif text == "…" or text.startswith(".."):
            self.roles.push_back(ELLIPSIS)
        elif SENTENCE_ENDS.issuperset(text):
            self.roles.push_back(ENDS)
        elif CLOSERS.issuperset(text):
            self.roles.push_back(CLOSES)
        elif text in self.abbreviations or (is_one_character and kind & LETTER and not kind & SMALL):
            self.roles.push_back(ABBREVIATION)
        else:
            self.roles.push_back(BEGINS_SMALL if kind & SMALL else PLAIN)
        self.makes_runs.push_back(text in self.runs)
        self.normal_forms.push_back(normalize("NFC", text).encode())
        return 0

    cdef inline int role(self, size_t token) noexcept:
        return self.roles[self.spellings[token]]

    cdef inline bint is_spaced(self, size_t token) noexcept:
        """Whether a blank follows it."""
        return token + 1 == self.spellings.size() or self.gaps[token + 1].size

    cdef size_t sentence_end(self, size_t first) noexcept:
        """Just after the first mark, with the marks and closing signs that cling to it, that a blank follows."""
        cdef size_t at = first, mark, count = self.spellings.size()
        while at < count:
            mark, at = at, at + 1
            if self.role(mark) not in (ENDS, FULL_STOP, ELLIPSIS):
                continue
            while not self.is_spaced(at - 1) and self.role(at) in (ENDS, FULL_STOP, ELLIPSIS, CLOSES):
                at += 1
            if at == count or not self.is_spaced(at - 1):
                continue
            # The sentence may go on after a quotation or an ellipsis.
            if (at > mark + 1 or self.role(mark) == ELLIPSIS) and self.role(at) == BEGINS_SMALL:
                continue
            if at == mark + 1 and mark > first and self.role(mark) == FULL_STOP and self.role(mark - 1) == ABBREVIATION:
                continue
            break
        return at

    cdef size_t tag_sentence(self, size_t first) except 0:
        """Says where it ends."""
        cdef size_t last = self.sentence_end(first)
        self.search.lay_out(self.spellings.data() + first, last - first)
        self.search.find_path()
        return last

    cdef inline int32_t chosen(self, size_t token) noexcept:
        """For a token of the sentence that was tagged last."""
        return self.search.nodes[self.search.path[token].node].candidate

    cdef inline const Answer* answer(self, int32_t spelling, int32_t candidate) except NULL:
        cdef Answer* answer = &self.answer_places[candidate]
        if not answer.size:
            answer.start = self.answers.size()
            if self.writer is None:
                rows = self.rows_of(spelling, candidate)
                answer.row_count = len(rows)
                self.answers.append(<string>"".join(rows).encode())
            else:
                self.add_styled(self.lexicon.tokens.names[spelling], &self.lexicon.candidates[candidate])
            answer.size = self.answers.size() - answer.start
        return answer

    cdef int add_styled(self, const string& token, const Candidate* candidate) except -1:
        cdef Finder finder = self.writer.finder
        finder.readings.clear()
        finder.analyses.clear()
        finder.add(self.lexicon.analyses.data() + candidate.analysis, candidate.analysis_size, candidate.reading_weight, 0)
        self.writer.out.clear()
        self.writer.write(token.data(), token.size(), self.lexicon.characters.kinds_in(token.data(), token.size()))
        self.answers.append(self.writer.out)
        return 0

    cdef int write_tokens(self, size_t first, size_t last) except -1:
        cdef const Answer* answer
        cdef size_t token
        for token in range(first, last):
            if self.writer.style == APERTIUM:
                self.out.append(self.gaps[token].start, self.gaps[token].size)
            answer = self.answer(self.spellings[token], self.chosen(token - first))
            self.out.append(self.answers.data() + answer.start, answer.size)
        return 0

    cdef int write_conllu(self, size_t first, size_t last) except -1:
        """A token's first row is its own, and any others are its words'."""
        cdef const Answer* answer
        cdef const char* row
        cdef const char* end
        cdef size_t token, at, number = 1
        self.count += 1
        append_number(self.out.append(b"# sent_id = "), self.count)
        self.out.append(b"\n# text = ")
        for token in range(first, last):
            if token > first and self.gaps[token].size:
                self.out.push_back(ord(" "))
            self.out.append(self.normal_forms[self.spellings[token]])
        self.out.push_back(NEWLINE)
        for token in range(first, last):
            answer = self.answer(self.spellings[token], self.chosen(token - first))
            row = self.answers.data() + answer.start
            end = row + answer.size - 1
            append_number(self.out, number)
            if answer.row_count == 1:
                number += 1
            else:
                self.out.push_back(ord("-"))
                append_number(self.out, number + answer.row_count - 2)
                end = <const char*>memchr(row, NEWLINE, answer.size)
            self.out.append(row, end - row)
            if not self.is_spaced(token):
                self.out.append(b"|SpaceAfter=No", 14)
            self.out.push_back(NEWLINE)
            for at in range(1, answer.row_count):
                row = end + 1
                end = <const char*>memchr(row, NEWLINE, answer.size)
                append_number(self.out, number)
                self.out.append(row, end + 1 - row)
                number += 1
        self.out.push_back(NEWLINE)
        return 0
