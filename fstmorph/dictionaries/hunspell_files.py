"""Reads a `.dic` file and its `.aff`, as hunspell(5) describes them."""

import codecs
import re
from collections.abc import Iterator, Set
from pathlib import Path
from typing import NamedTuple

from fstmorph.decoding import check_encoding, decode, evident_encoding, read_bytes
from fstmorph.errors import FstmorphError
from fstmorph.source import Source, Span

#: A flag as the `.aff` file's bytes spell it. By default it is one byte, even in a file that is UTF-8.
Flag = bytes

_ENCODINGS = {"microsoft-cp1251": "cp1251", "tis620-2533": "tis-620"}
_FLAG_PATTERNS = {b"": rb"(?s).", b"long": rb"(?s)..", b"num": rb"\d+", b"UTF-8": rb"(?s).[\x80-\xbf]*"}
_DATA_FIELDS = re.compile(r"\t| +\S\S:")
_FLAGS_MARK = re.compile(r"(?<=[^\\])/")


class Word(NamedTuple):
    text: str
    flags: list[Flag]
    span: Span

    def has_any(self, flags: Set[Flag]) -> bool:
        return not flags.isdisjoint(self.flags)


class _Affix(NamedTuple):
    is_prefix: bool
    stripped: str
    added: str
    condition: str

    def on(self, word: str) -> str | None:
        """The affixed word, if this affix fits."""
        pattern = "".join(map(_as_pattern, re.findall(r"\[[^\]]+\]|.", self.condition)))
        if self.is_prefix and word.startswith(self.stripped) and re.match(pattern, word):
            return self.added + word.removeprefix(self.stripped)
        if not self.is_prefix and word.endswith(self.stripped) and re.search(f"{pattern}$", word):
            return word.removesuffix(self.stripped) + self.added
        return None


def _as_pattern(condition: str) -> str:
    """Of one letter. A class has no ranges."""
    if condition == ".":
        return condition
    if len(condition) == 1:
        return re.escape(condition)
    opening = "[^" if condition.startswith("[^") and len(condition) > 3 else "["
    return f"{opening}{re.escape(condition[len(opening) : -1])}]"


def _unless_zero(letters: str) -> str:
    """An affix's line has 0 for no letters."""
    return "" if letters == "0" else letters


class AffixFile:
    """`encoding` is for a file that names none."""

    def __init__(self, path: Path, encoding: str | None) -> None:
        data = read_bytes(path)
        evident = evident_encoding(data)
        if evident == "utf-8-sig":
            data = data.removeprefix(codecs.BOM_UTF8)
        elif evident:
            data = decode(data, str(path)).encode()
        #: By its keyword, the further fields of each line.
        self._rows: dict[bytes, list[list[bytes]]] = {}
        for keyword, *fields in filter(None, map(bytes.split, data.splitlines())):
            self._rows.setdefault(keyword, []).append(fields)
        self.encoding = self._declared_encoding(path, "utf-8" if evident else encoding)
        self._kind = self._value(b"FLAG")
        if self._kind not in _FLAG_PATTERNS:
            raise FstmorphError(f"{path}: expected long, num or UTF-8 after FLAG")
        # The first line of a table gives its length.
        self._aliases = [self._split(fields[0]) if fields else [] for fields in self._rows.get(b"AF", [])[1:]]
        self._affixes: dict[Flag, list[_Affix]] = {}
        for keyword in (b"PFX", b"SFX"):
            self._read_affixes(keyword)

    def _declared_encoding(self, path: Path, otherwise: str | None) -> str:
        declared = self._value(b"SET").decode("latin-1").lower()
        encoding = _ENCODINGS.get(declared, declared) or otherwise or "latin-1"
        try:
            check_encoding(encoding)
        except FstmorphError:
            raise FstmorphError(f"{path}: its encoding {encoding} is not known; convert it to UTF-8") from None
        return encoding

    def _value(self, keyword: bytes) -> bytes:
        return next((fields[0] for fields in self._rows.get(keyword, []) if fields), b"")

    def _split(self, flags: bytes) -> list[Flag]:
        found: list[bytes] = re.findall(_FLAG_PATTERNS[self._kind], flags)
        return [number.lstrip(b"0") for number in found] if self._kind == b"num" else found

    def _read_affixes(self, keyword: bytes) -> None:
        """The first line with each flag heads its table."""
        headed = set()
        for name, *fields in filter(None, self._rows.get(keyword, [])):
            flags = self._split(name)
            if name in headed and flags and len(fields) >= 2:
                self._affixes.setdefault(flags[0], []).append(self._affix(keyword == b"PFX", fields))
            headed.add(name)

    def _affix(self, is_prefix: bool, fields: list[bytes]) -> _Affix:
        stripped, added, *rest = (field.decode(self.encoding, "replace") for field in fields)
        added, _, _further_flags = added.partition("/")
        condition = rest[0] if rest else "."
        return _Affix(is_prefix, _unless_zero(stripped), _unless_zero(added), condition)

    def _encoded(self, flags: str) -> bytes:
        return flags.encode("utf-8" if self._kind == b"UTF-8" else self.encoding, "replace")

    def flag(self, name: str) -> Flag | None:
        """The flag that is so spelt, if this dictionary could have one."""
        flags = self._split(self._encoded(name))
        is_one_letter = self._kind == b"" and len(name) == 1
        return flags[0] if len(flags) == 1 or is_one_letter else None

    def flags_for(self, *keywords: str) -> set[Flag]:
        """Those that settings such as NEEDAFFIX name."""
        return {flag for keyword in keywords for flag in self._split(self._value(keyword.encode()))[:1]}

    def is_set(self, keyword: str) -> bool:
        return keyword.encode() in self._rows

    def flags_of(self, field: str, line: Span) -> list[Flag]:
        """Of an entry, from what follows its slash."""
        if not self._aliases or not field:
            return self._split(self._encoded(field))
        number = re.match(r"[0-9]{1,9}", field)
        if not number or not 1 <= int(number[0]) <= len(self._aliases):
            raise line.error(f"expected the number of one of the {len(self._aliases):,} AF lines, found '{field}'")
        return self._aliases[int(number[0]) - 1]

    def forms(self, word: str, flag: Flag) -> set[str]:
        """What one flag's affixes make of a word."""
        affixed = (affix.on(word) for affix in self._affixes.get(flag, []))
        return set(filter(None, affixed))


def read_words(path: Path, affixes: AffixFile) -> Iterator[Word]:
    """Without the count on the first line, data fields such as `po:noun`, and lines that begin with a tab."""
    for line in Source.read(path, affixes.encoding).lines():
        if line.start == 0 and re.match(r"\s*\d+(\s|$)", line.text):
            continue
        entry, *_data = _DATA_FIELDS.split(line.text, maxsplit=1)
        entry = entry.strip()
        word, *flags = _FLAGS_MARK.split(entry, maxsplit=1)
        if word.startswith("#"):
            yield Word(entry, [], line)
        elif word:
            yield Word(word.replace("\\/", "/").strip(), affixes.flags_of("".join(flags), line), line)
