"""Splits running text into tokens the plain way: by looking up every run of pieces in every spelling."""

import re
import unicodedata
from itertools import product

APOSTROPHES = "'’ʼ‘"
JOINERS = "-'’ʼ"
INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
MOST_MATCHES = 8

MARKS = "".join(char for char in map(chr, range(0x300, 0x700)) if unicodedata.category(char)[0] == "M")
PIECE = re.compile(rf"(\s*)(\d+(?:[.,]\d+)+|(?:[^\W_]|[{MARKS}\u200c\u200d\u00ad])+|\S)")


class Tokenizer:
    """`look_up` gives a spelling's analyses with their weights, and `readable` has the network's characters."""

    def __init__(self, look_up, readable):
        self.look_up, self.readable = look_up, readable
        self.apostrophes = [char for char in APOSTROPHES if char in readable]

    def spellings(self, text):
        swapped = [re.sub(f"[{APOSTROPHES}]", own, text) for own in self.apostrophes]
        plain = [re.sub(f"[{INVISIBLE}]", "", each) for each in (text, *swapped)]
        return [each for each in (text, *swapped, *plain) if each]

    @staticmethod
    def usual_forms(text):
        forms = [text]
        if text[0].isupper():
            forms += [text[0].lower() + text[1:], text.lower()]
        if text[0].isupper() and text.isupper():
            forms += [text.title(), text.capitalize()]
        return forms

    @staticmethod
    def mixed_forms(text):
        starts = [word.start() for word in re.finditer(rf"(?:[^\W_]|[{MARKS}])+", text) if word[0][0].isupper()]
        if not starts:
            return []
        choices = [(char, char.lower()[0]) if char.isupper() else (char,) for char in text[starts[0] :]]
        return [text[: starts[0]] + "".join(chosen) for chosen in product(*choices)]

    def results(self, text):
        for forms_of in (self.usual_forms, self.mixed_forms):
            for spelling in self.spellings(text):
                found = {}
                for form in forms_of(spelling):
                    for analysis, weight in self.look_up(form):
                        found[analysis] = min(weight, found.get(analysis, weight))
                if found:
                    return sorted(found.items(), key=lambda result: result[1])
        return []

    def can_join(self, gap, text):
        is_readable = text[0] in self.readable + INVISIBLE or (text[0] in APOSTROPHES and self.apostrophes)
        return (not gap or " " in self.readable) and (text[0].isalnum() or is_readable)

    def longest(self, pieces):
        """How many pieces the longest known run has, or 1."""
        known = [1] if self.results(pieces[0][1]) else []
        for count in range(2, len(pieces) + 1):
            if len(known) == MOST_MATCHES or not self.can_join(*pieces[count - 1]):
                break
            if self.results(joined(pieces[:count])):
                known.append(count)
        return max(known, default=1)

    @staticmethod
    def compound(pieces):
        """How many pieces the word has that hyphens and apostrophes hold together."""
        count = 1
        while count + 1 < len(pieces):
            (_, before), (gap, joiner), (next_gap, after) = pieces[count - 1 : count + 2]
            if gap or next_gap or joiner not in JOINERS or not (before[0].isalnum() and after[0].isalnum()):
                break
            count += 2
        return count

    def tokens(self, line):
        pieces = PIECE.findall(line)
        while pieces:
            count, whole = self.longest(pieces), self.compound(pieces)
            later_parts = [pieces[at][1] for at in range(count, whole) if at % 2 == 0]
            if not all(map(self.results, [joined(pieces[:count]), *later_parts])):
                count = max(count, whole)
            text = joined(pieces[:count])
            is_number = count == 1 and re.fullmatch(r"\d+([.,]\d+)+", text)
            if is_number and not self.results(text) and all(map(self.results, re.split("[.,]", text))):
                pieces[:1] = [("", part) for part in re.split("([.,])", text)]
                continue
            yield text, self.results(text)
            del pieces[:count]


def joined(pieces):
    return "".join((" " if gap else "") + text for gap, text in pieces).lstrip(" ")
