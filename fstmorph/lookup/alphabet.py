"""A network's symbols, and the other ways in which people type them."""

_APOSTROPHES = "'’ʼ‘"
_INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
_PLAINER = {"\u2010": "-", "\u2011": "-", "\u00a0": " ", "\u202f": " "}
_HANGUL_JAMO = range(0x1100, 0x1200)


class Alphabet:
    """`read` has the characters of the symbols on the side that is read, and `is_open` says that `?` is read too.

    `upper_symbols` and `lower_symbols` are those on each side that have several characters.
    """

    def __init__(self, read: str, upper_symbols: list[str], lower_symbols: list[str], is_open: bool) -> None:
        self.read, self.is_open = read, is_open
        self.upper_symbols, self.lower_symbols = upper_symbols, lower_symbols
        self._read = frozenset(read)
        self._plainer = dict.fromkeys(_INVISIBLE, "") | {
            typed: plain for typed, plain in _PLAINER.items() if plain in self._read
        }
        self._apostrophes = [each for each in _APOSTROPHES if each in self._read]
        self._typographic = frozenset((*self._plainer, *(_APOSTROPHES if self._apostrophes else "")))

    def may_read(self, character: str) -> bool:
        """By name, and not as a `?`."""
        return character in self._read or bool(self.respellings(character))

    def respellings(self, word: str) -> list[str]:
        """With each apostrophe that is read; then also with plain hyphens and spaces, and nothing invisible."""
        if self._typographic.isdisjoint(word):
            return []
        forms = [word]
        forms += ["".join(own if char in _APOSTROPHES else char for char in word) for own in self._apostrophes]
        forms += ["".join(self._plainer.get(char, char) for char in form) for form in forms]
        return [form for form in dict.fromkeys(forms) if form != word]

    @staticmethod
    def is_mark(character: str) -> bool:
        if character.isascii():
            return False
        import unicodedata

        return unicodedata.category(character).startswith("M")

    def is_unstable(self, character: str) -> bool:
        """Whether a word that has this character may be known in another normal form."""
        if character.isascii():
            return False
        import unicodedata

        parts = unicodedata.normalize("NFD", character)
        joins_its_neighbour = self.is_mark(character) or ord(character) in _HANGUL_JAMO
        parts_are_readable = parts != character and (self.is_open or self._read.issuperset(parts))
        return joins_its_neighbour or parts_are_readable or not unicodedata.is_normalized("NFC", character)


def other_normal_forms(word: str) -> list[str]:
    """NFC and NFD, where they differ from the word."""
    if word.isascii():
        return []
    import unicodedata

    forms = dict.fromkeys((unicodedata.normalize("NFC", word), unicodedata.normalize("NFD", word)))
    return [form for form in forms if form != word]
