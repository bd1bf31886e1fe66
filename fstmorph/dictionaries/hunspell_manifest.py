"""What a manifest says about the entries and flags of a Hunspell dictionary. docs/dictionaries.md has its keys."""

import re
import warnings
from collections.abc import Collection
from typing import Any, NamedTuple

from fstmorph.dictionaries.hunspell_files import AffixFile, Flag
from fstmorph.dictionaries.manifest import Manifest
from fstmorph.errors import FstmorphError, FstmorphWarning
from fstmorph.frontends.suggestions import did_you_mean

_KINDS: dict[type, str] = {str: "text in quotes", list: "a list", dict: "a table"}


class Sign(NamedTuple):
    """A sign of a root's category. The root fits `pattern`, and has one of `having` and none of `lacking`."""

    category: str
    pattern: re.Pattern[str]
    having: frozenset[str]
    lacking: frozenset[str]

    def fits(self, root: str, processes: Collection[str]) -> bool:
        if self.having and self.having.isdisjoint(processes):
            return False
        return self.lacking.isdisjoint(processes) and self.pattern.fullmatch(root) is not None


class Shape(NamedTuple):
    """`process` is what an entry of this shape is by itself, and `processes` what each of its flags makes of it.

    `signs` can overrule `category`. `also` is a further category, which our own roots get as well.
    """

    pattern: re.Pattern[str]
    category: str
    signs: list[Sign]
    also: str
    process: str
    processes: dict[Flag, str]

    def category_of(self, root: str, processes: Collection[str]) -> str:
        return next((sign.category for sign in self.signs if sign.fits(root, processes)), self.category)


class Exchange(NamedTuple):
    """`process` is read as `becomes` for a root to which our own dictionaries give that, or one of `categories`."""

    process: str
    becomes: str
    categories: frozenset[str]


class Meanings(NamedTuple):
    shapes: list[Shape]
    exceptions: dict[Flag, str]
    exchanges: list[Exchange]


def read_meanings(manifest: Manifest, affixes: AffixFile) -> Meanings:
    return _Reader(manifest, affixes).meanings()


class _Table:
    """A table of the manifest. `place` begins each message about it."""

    def __init__(self, place: str, fields: object, keys: Collection[str] | None = None) -> None:
        if not isinstance(fields, dict):
            raise FstmorphError(f"{place}: expected a table")
        self.place = place
        self.fields: dict[str, Any] = fields
        for key in fields:
            if keys is not None and key not in keys:
                message = f"{place}: the key {key} has no effect{did_you_mean(key, keys)}"
                warnings.warn(message, FstmorphWarning, stacklevel=2)

    def get(self, key: str, kind: type, default: object = None) -> Any:
        value = self.fields.get(key, default)
        if not isinstance(value, kind):
            raise FstmorphError(f"{self.place}: expected '{key}' to be {_KINDS[kind]}")
        return value

    def names(self, key: str) -> list[str]:
        """A flag may be written as a number."""
        return [str(name) for name in self.get(key, list, [])]

    def pattern(self, default: str | None = None) -> re.Pattern[str]:
        try:
            return re.compile(self.get("pattern", str, default))
        except (re.error, RecursionError, OverflowError) as error:
            raise FstmorphError(f"{self.place}: its pattern is faulty: {error}") from None


class _Reader:
    def __init__(self, manifest: Manifest, affixes: AffixFile) -> None:
        self._manifest, self._affixes = manifest, affixes
        self._flag_tables = {
            name: _Table(f"{manifest.path}: flags.{name}", fields)
            for name, fields in manifest.get("flags", dict, {}).items()
        }
        self._classes = _Table(f"{manifest.path}: classes", manifest.get("classes", dict, {}))

    def meanings(self) -> Meanings:
        manifest = self._manifest
        shape_keys = ("pattern", "category", "classes", "also", "process", "flags")
        shapes = self._tables("shape", manifest.get("shapes", list), shape_keys)
        exchanges = self._tables("exchange", manifest.get("exchanges", list, []), Exchange._fields)
        exceptions = _Table(f"{manifest.path}: exceptions", manifest.get("exceptions", dict, {}))
        return Meanings(list(map(self._shape, shapes)), self._by_flag(exceptions), list(map(self._exchange, exchanges)))

    def _tables(self, name: str, listed: list[object], keys: Collection[str]) -> list[_Table]:
        path = self._manifest.path
        return [_Table(f"{path}: {name} {number}", fields, keys) for number, fields in enumerate(listed, 1)]

    def _by_flag(self, table: _Table) -> dict[Flag, str]:
        meanings = {}
        for meaning in table.fields:
            for name in table.names(meaning):
                flag = self._affixes.flag(name)
                if flag is not None:
                    meanings[flag] = meaning
        return meanings

    def _shape(self, table: _Table) -> Shape:
        return Shape(
            pattern=table.pattern(),
            category=table.get("category", str, ""),
            signs=self._signs(table),
            also=table.get("also", str, ""),
            process=table.get("process", str, ""),
            processes=self._processes(table),
        )

    def _processes(self, shape: _Table) -> dict[Flag, str]:
        """A later table of flags overrides an earlier one."""
        processes: dict[Flag, str] = {}
        for name in shape.names("flags"):
            _check_name(shape, "table of flags", name, self._flag_tables)
            processes |= self._by_flag(self._flag_tables[name])
        return processes

    def _signs(self, shape: _Table) -> list[Sign]:
        name = shape.get("classes", str, "")
        if not name:
            return []
        _check_name(shape, "table of classes", name, self._classes.fields)
        return list(map(self._sign, self._tables(f"classes.{name}", self._classes.get(name, list), Sign._fields)))

    def _sign(self, table: _Table) -> Sign:
        having, lacking = table.names("having"), table.names("lacking")
        for process in having + lacking:
            self._check_process(table, process)
        return Sign(table.get("category", str), table.pattern(".*"), frozenset(having), frozenset(lacking))

    def _exchange(self, table: _Table) -> Exchange:
        process = table.get("process", str)
        self._check_process(table, process)
        return Exchange(process, table.get("becomes", str), frozenset(table.names("categories")))

    def _check_process(self, table: _Table, process: str) -> None:
        known = {name for flags in self._flag_tables.values() for name in flags.fields}
        _check_name(table, "flag for the process", process, known)


def _check_name(table: _Table, kind: str, name: str, known: Collection[str]) -> None:
    if name not in known:
        raise FstmorphError(f"{table.place}: there is no {kind} {name}{did_you_mean(name, known)}")
