"""Splits an analysis into its segments, and those into lemmas and tags.

    kitab+N+PL#hu+PRO         +Tags, and # between segments
    zib<n>+e<cop>             Apertium's <tags>, and + between segments
    tav<v># up                the invariable part of a multiword
    +ACTpukul+V  s<um>ulat    a declared symbol is a tag wherever it stands

An undeclared +Tag or <tag> counts only after the lemma. The parts point into the analysis, in its order, and leave out
only the signs around a tag's name. The declared tags are a trie of bytes, so that the longest is found in one pass.
"""

cimport cython
from libc.string cimport memchr

from fstmorph.lookup._characters cimport LETTER, first_character, kind_of
from fstmorph.text._pieces cimport byte_before


cdef inline bint has(const char* start, const char* end, char byte) noexcept nogil:
    return memchr(start, byte, end - start) != NULL


cdef inline bint is_digit(char byte) noexcept nogil:
    return ord("0") <= byte <= ord("9")


cdef const char* bracket_end(const char* at, const char* end) noexcept nogil:
    """Just after the <tag> that begins at `at`, or NULL."""
    cdef const char* close = at + 1
    if at == end or at[0] != ord("<"):
        return NULL
    while close < end and close[0] not in b"<>":
        close += 1
    return close + 1 if at + 1 < close < end and close[0] == ord(">") else NULL


cdef const char* after_brackets(const char* at, const char* end) noexcept nogil:
    cdef const char* after = bracket_end(at, end)
    while after:
        at, after = after, bracket_end(after, end)
    return at


cdef Part tag_part(const char* start, const char* end) noexcept nogil:
    cdef char first = start[0], last = byte_before(end)
    if (first == ord("<") and last == ord(">")) or (first == ord("[") and last == ord("]")):
        return Part(TAG, start + 1, end - 1)
    if first == ord("+"):
        return Part(TAG, start + 1, end)
    if last == ord("+"):
        return Part(TAG, start, end - 1)
    return Part(TAG, start, end)


@cython.final
cdef class Splitter:
    def __cinit__(self, tags, Characters characters not None):
        cdef uint64_t node
        cdef unsigned char byte
        cdef bytes spelling
        self.characters = characters
        for tag in tags:
            spelling, node = tag.encode(), 0
            self.begins_a_tag[<unsigned char>spelling[0]] = True
            for byte in spelling:
                node = self.branches.number(node << 8 | byte) + 1
            self.ends_a_tag.resize(max(self.ends_a_tag.size(), <size_t>node + 1))
            self.ends_a_tag[node] = True

    cdef int split(self, const char* analysis, size_t size) except -1 nogil:
        """Leaves its parts in `parts`."""
        cdef const char* segment = analysis
        cdef const char* at
        cdef const char* after
        cdef bint follows_tags = False
        self.start, self.end = analysis, analysis + size
        self.parts.clear()
        self.is_bracketed = False
        at = <const char*>memchr(analysis, ord("<"), size)
        while at and not self.is_bracketed:
            self.is_bracketed = self.are_last_tags(at, self.end)
            at = <const char*>memchr(at + 1, ord("<"), self.end - at - 1)
        at = analysis + 1
        while at < self.end:
            if at[0] in b"#+":
                if self.is_break(at, follows_tags or byte_before(at) == ord(">")):
                    self.split_segment(segment, at)
                    self.parts.push_back(Part(SEGMENT_BREAK, at, at + 1))
                    segment, follows_tags = at + 1, False
                elif at[0] == ord("#") and byte_before(at) == ord(">"):
                    follows_tags = True
            at += 1
        return self.split_segment(segment, self.end)

    cdef bint is_boundary(self, const char* at) noexcept nogil:
        """Whether this is a # that parts two things, and is no lemma or letter itself."""
        if at[0] != ord("#") or not self.start < at < self.end - 1:
            return False
        return byte_before(at) not in b"#+<" and at[1] not in b"#+<"

    cdef bint is_break(self, const char* at, bint follows_tags) noexcept nogil:
        """Whether this # or + parts two segments. In Apertium's notation, a lemma with <tags> must follow it."""
        cdef const char* lemma
        if at[0] == ord("+"):
            lemma = after_brackets(at + 1, self.end)
            return follows_tags and lemma < self.end and lemma[0] != ord("<") and has(lemma, self.end, ord("<"))
        if at + 1 < self.end and at[1] == ord("+") and byte_before(at) not in b"#+<":
            return self.has_prefixed_lemma(at + 1)
        if not self.is_boundary(at) or at[1] == ord(" "):
            return False
        if not self.is_bracketed:
            return True
        lemma = at
        while lemma < self.end and lemma[0] not in b"<+":
            lemma += 1
        return byte_before(at) == ord(">") and lemma < self.end and lemma[0] == ord("<")

    cdef bint has_prefixed_lemma(self, const char* at) noexcept nogil:
        """Whether declared tags begin here, and a lemma follows them."""
        cdef const char* after = self.declared_end(at, self.end, False)
        while after:
            at, after = after, self.declared_end(after, self.end, False)
        return at < self.end and at[0] not in b"#+" and byte_before(at) != ord("=")

    cdef bint are_last_tags(self, const char* at, const char* end) noexcept nogil:
        """Whether <tags> run from here to the end, or to an invariable part."""
        cdef const char* after = after_brackets(at, end)
        return after > at and (after == end or self.is_boundary(after))

    cdef const char* declared_end(self, const char* at, const char* end, bint has_lemma) noexcept nogil:
        """Just after the longest declared tag that begins at `at`, or NULL."""
        cdef const char* found = NULL
        cdef uint64_t node = 0
        cdef bint is_lemma
        if not self.begins_a_tag[<unsigned char>at[0]]:
            return NULL
        while at < end:
            node = self.branches.find(node << 8 | <unsigned char>at[0]) + 1
            if not node:
                break
            at += 1
            if has_lemma:
                # Prefix+ would otherwise be found in a lemma's end and the next +Tag.
                is_lemma = byte_before(at) == ord("+")
            else:
                # And +1 in the number +12.
                is_lemma = at < end and is_digit(byte_before(at)) and is_digit(at[0])
            if self.ends_a_tag[node] and not is_lemma:
                found = at
        return found

    cdef bint begins_plus_tag(self, const char* at, const char* end) noexcept nogil:
        return not self.is_bracketed and at[0] == ord("+") and at + 1 < end and at[1] != ord("+")

    cdef int runs_on(self, const char* tag, const char* tag_end, const char* end, bint has_lemma) except -1 nogil:
        """Whether what follows a declared +Tag is more of it, as in +Root=ktb or +Sg3, and not of the lemma."""
        if tag[0] != ord("+") or tag_end == end:
            return False
        if not has_lemma:
            return byte_before(tag_end) == ord("=")
        if has(tag, tag_end, ord("=")):
            return True
        return not kind_of(self.characters, first_character(tag_end, end - tag_end)) & LETTER

    cdef int split_segment(self, const char* start, const char* end) except -1 nogil:
        cdef const char* at = start
        cdef const char* after
        cdef const char* first_end = NULL  # of a tag that the segment begins with
        cdef const char* tags_end = start  # of its last <tags>, once they are reached
        cdef size_t first = self.parts.size()
        cdef bint has_lemma = False, is_open
        while at < end:
            if at >= tags_end and at > start and at[0] == ord("<") and self.are_last_tags(at, end):
                tags_end = after_brackets(at, end)
            after = bracket_end(at, end) if at < tags_end else self.declared_end(at, end, has_lemma)
            is_open = after and self.runs_on(at, after, end, has_lemma)
            if not after and at > start and self.begins_plus_tag(at, end):
                after, is_open = at + 2, True
            if is_open:
                after = self.open_tag_end(after, end)
            if after:
                self.parts.push_back(tag_part(at, after))
                if at == start:
                    first_end = after
                at = after
            else:
                self.add_to_lemma(at, first)
                has_lemma = True
                at += 1
        # Where all looks like tags, the first is the lemma.
        if first_end and not has_lemma and start[0] != ord("<"):
            self.parts[first] = Part(LEMMA, start, first_end)
        return 0

    cdef inline const char* open_tag_end(self, const char* at, const char* end) noexcept nogil:
        """A tag that is not declared whole goes on until the next begins."""
        while at < end:
            if self.begins_plus_tag(at, end) or self.is_boundary(at) or self.declared_end(at, end, True):
                break
            at += 1
        return at

    cdef inline int add_to_lemma(self, const char* byte, size_t first) except -1 nogil:
        """`first` is where the segment's parts begin."""
        if self.is_boundary(byte):
            self.parts.push_back(Part(INVARIABLE, byte, byte + 1))
        elif self.parts.size() > first and self.parts.back().sort == LEMMA:
            self.parts[self.parts.size() - 1].end = byte + 1
        else:
            self.parts.push_back(Part(LEMMA, byte, byte + 1))
        return 0

    def segments(self, str analysis):
        cdef bytes encoded = analysis.encode()
        cdef Part part
        self.split(encoded, len(encoded))
        found, lemma, tags = [], "", []
        for part in self.parts:
            text = part.start[: part.end - part.start].decode()
            if part.sort == SEGMENT_BREAK:
                found.append((lemma, tags))
                lemma, tags = "", []
            elif part.sort == TAG:
                tags.append(text)
            else:
                lemma += text
        return [*found, (lemma, tags)]
