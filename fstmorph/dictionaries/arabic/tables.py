"""Reads the values of a TOML table: tests, rewrites and plain ones. A fault names its file and key."""

import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from fstmorph.errors import FstmorphError

Rewrite = Callable[[str], str]
_Value = TypeVar("_Value")
_NAMES: dict[type, str] = {str: "a string", list: "a list", dict: "a table"}


class Table:
    def __init__(self, values: dict[str, Any], path: Path, prefix: str = "") -> None:
        self._values, self._path, self._prefix = values, path, prefix

    def names(self) -> list[str]:
        return list(self._values)

    def text(self, key: str) -> str:
        return self._get(key, str)

    def texts(self, key: str) -> list[str]:
        values = self._get(key, list)
        if not all(isinstance(value, str) for value in values):
            raise self._fault(key, "must be a list of strings")
        return values

    def mapping(self, key: str) -> dict[str, str]:
        table = self.table(key)
        return {name: table.text(name) for name in table.names()}

    def table(self, key: str) -> "Table":
        return Table(self._get(key, dict), self._path, f"{self._prefix}{key}.")

    def tables(self, key: str) -> list["Table"]:
        rows = self._get(key, list)
        if not all(isinstance(row, dict) for row in rows):
            raise self._fault(key, "must be a list of tables")
        return [Table(row, self._path, f"{self._prefix}{key}.") for row in rows]

    def test(self, key: str) -> re.Pattern[str]:
        return self._expression(key, self.text(key))

    def rewrite(self, key: str) -> Rewrite:
        """It remembers its results, since an import asks about each word several times."""
        steps = [self._step(key, step) for step in self._get(key, list)]

        @cache
        def rewritten(text: str) -> str:
            for step in steps:
                text = step(text)
            return text

        return rewritten

    def _step(self, key: str, step: object) -> Rewrite:
        match step:
            case {"from": str(letters), "to": str(others)} if len(letters) == len(others):
                replacements = str.maketrans(letters, others)
                return lambda text: text.translate(replacements)
            case [str(source), str(replacement)]:
                expression = self._expression(key, source)
                try:
                    expression.sub(replacement, "")
                except (re.error, IndexError) as error:
                    raise self._fault(key, f"has the faulty replacement {replacement!r}: {error}") from None
                # Most steps match few words, and searching is much cheaper than preparing a replacement.
                return lambda text: expression.sub(replacement, text) if expression.search(text) else text
        raise self._fault(key, f"has the step {step}; expected [EXPRESSION, REPLACEMENT], or from and to of one length")

    def _expression(self, key: str, source: str) -> re.Pattern[str]:
        try:
            return re.compile(source)
        except re.error as error:
            raise self._fault(key, f"has the faulty expression {source!r}: {error.msg}") from None

    def _get(self, key: str, kind: type[_Value]) -> _Value:
        value = self._values.get(key)
        if not isinstance(value, kind):
            raise self._fault(key, f"must be {_NAMES[kind]}")
        return value

    def _fault(self, key: str, problem: str) -> FstmorphError:
        return FstmorphError(f"{self._path}: '{self._prefix}{key}' {problem}")
