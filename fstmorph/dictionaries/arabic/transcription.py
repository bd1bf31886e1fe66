"""From the vowelled script of a dictionary to the alphabet of rules/arabic/alphabet.xfst."""

import re
import unicodedata
from functools import cache, lru_cache

_ARABIC, _LATIN = "ءبتثجحخدذرزسشصضطظعغفقكلمنهويپڤگچ", "ʔbtṯjḥxdḏrzsšṣḍṭẓʕġfqklmnhwypvgč"
CONSONANTS = dict(zip(_ARABIC, _LATIN, strict=True))
SEATS = "أإؤئء"
VOWELS = "aiu"
#: An import asks about each word several times, and the full word lists have fewer words than this.
REMEMBERED = 1 << 19
_VOWEL_MARKS = {"َ": "a", "ِ": "i", "ُ": "u"}
_NUNATION = {"ً": "a", "ٍ": "i", "ٌ": "u"}
_SHADDA, _SUKUN, _DAGGER = "ّ", "ْ", "ٰ"
_LETTER = re.compile("(.)([\u064b-\u0652\u0670]*)")
#: Inside a word, a firm consonant with one mark or none is read the same whatever is around it.
_PLAIN_SYLLABLES = {
    (letter, mark): consonant + vowel
    for letter, consonant in CONSONANTS.items()
    if letter not in "ويء"
    for mark, vowel in (*_VOWEL_MARKS.items(), (_SUKUN, ""), ("", ""))
}
_NO_MARKS = dict.fromkeys([*range(0x64B, 0x653), 0x670, 0x640])
_PLAIN_HAMZA = str.maketrans(dict.fromkeys(SEATS, "ʔ"))
_TO_RADICALS = str.maketrans(CONSONANTS | dict.fromkeys("أإآؤئ", "ʔ") | {"و": "W", "ي": "Y", "ى": "Y"})
_FROM_RADICALS = str.maketrans({latin: arabic for arabic, latin in CONSONANTS.items()} | {"W": "و", "Y": "ي"})
_IN_UNICODE_ORDER = "".join(map(chr, (*range(0x621, 0x63B), *range(0x641, 0x653), 0x670)))
_FROM_BUCKWALTER = str.maketrans("'|>&<}AbptvjHxd*rzs$SDTZEgfqklmnhwYyFNKaui~o`{PJVG", _IN_UNICODE_ORDER + "اپچڤگ")


def from_buckwalter(text: str) -> str:
    return text.translate(_FROM_BUCKWALTER)


def skeleton(script: str) -> str:
    return script.translate(_NO_MARKS)


def without_seats(letters: str) -> str:
    return letters.translate(_PLAIN_HAMZA)


def radicals(script: str) -> str:
    """W and Y are the weak ones, and X a last one that repeats the second."""
    return marking_copy(skeleton(script).translate(_TO_RADICALS))


def marking_copy(root: str) -> str:
    return root[:2] + "X" if len(root) == 3 and root[1] == root[2] != "Y" else root


@lru_cache(maxsize=REMEMBERED)
def spelling_copy(root: str) -> str:
    return re.sub("(.)X", r"\1\1", root)


def root_in_script(root: str) -> str:
    return spelling_copy(root).translate(_FROM_RADICALS)


@lru_cache(maxsize=REMEMBERED)
def transcribe(script: str) -> str | None:
    """Without a last short vowel or nunation, and with each hamza on its seat. None if it is no Arabic word.

    Dictionaries often leave out the vowel before a letter of length, so that is not required.
    """
    letters = _LETTER.findall(unicodedata.normalize("NFC", script).replace("ـ", "").replace("ٱ", "ا"))
    word, last = "", len(letters) - 1
    for at, (letter, marks) in enumerate(letters):
        if at < last and (letter, marks) in _PLAIN_SYLLABLES:
            word += _PLAIN_SYLLABLES[letter, marks]
            continue
        vowel = _vowel_of(marks)
        is_last = at == last
        before_length = not is_last and letters[at + 1][0] in "اىة"
        if letter == "ا" and not at:
            word = "i" if vowel in ("", "i") else "أ" + vowel
        elif letter == "ا":
            word += "A" if word[-1] in "iu" else "a" if word[-1] == "a" else "aa"
        elif letter in "ىة":
            word += "a" * (not word.endswith("a")) + ("Y" if letter == "ى" else "T")
        elif letter == "آ":
            word += "أaa"
        elif (
            letter in "وي"
            and at
            and _SHADDA not in marks
            and not (vowel or before_length)
            and _is_long(word, letter, marks, letters[at - 1][1])
        ):
            long = "u" if letter == "و" else "i"
            word += long if word.endswith(long) else long * 2
        elif letter in SEATS or letter in CONSONANTS:
            consonant = letter if letter in SEATS else CONSONANTS[letter]
            if letter == "ي" and _SHADDA in marks and word[-1:] not in VOWELS:
                word += "i"
            vowel = vowel or ("i" if letter == "إ" else "a" if _DAGGER in marks or (letter == "أ" and not at) else "")
            word += consonant * (1 + (_SHADDA in marks)) + ("" if is_last else vowel) + "â" * (_DAGGER in marks)
        else:
            return None
    return word or None


@cache
def _vowel_of(marks: str) -> str:
    return next((_VOWEL_MARKS[mark] for mark in marks if mark in _VOWEL_MARKS), "")


def _is_long(word: str, letter: str, marks: str, marks_before: str) -> bool:
    if _SUKUN in marks_before or any(mark in _NUNATION for mark in marks):
        return False
    return word[-1] not in VOWELS or (word[-1] == ("u" if letter == "و" else "i") and word[-2:-1] != word[-1])
