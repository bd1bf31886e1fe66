"""One call of a stand-in: its arguments, read by the rules of GNU getopt_long, and its input and output."""

from __future__ import annotations

import sys

from fstmorph.errors import FstmorphError
from fstmorph.shims.table import Tool

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator, Mapping
    from typing import TypeVar

    Choice = TypeVar("Choice")

STANDARD = "-"
SWITCH_VALUES = {"true": True, "ON": True, "yes": True, "false": False, "OFF": False, "no": False}


class Lacking(FstmorphError):
    """The real tool does what was asked, and its stand-in does not."""


class _Flag:
    def __init__(self, description: str, is_lacking: bool) -> None:
        self.needs_value = description.endswith("=")
        self.takes_value = "=" in description
        self.spellings = description.rstrip("[=]").split(",")
        self.name = self.spellings[-1]
        self.is_lacking = is_lacking


class Call:
    def __init__(self, name: str, tool: Tool, arguments: Iterable[str]) -> None:
        self.name = name
        flags = [_Flag(each, each in tool.lacking) for each in (*tool.idle, *tool.flags, *tool.lacking)]
        self._flags = {spelling: flag for flag in flags for spelling in flag.spellings}
        #: The name and value of each flag, in the order given.
        self.given: list[tuple[str, str]] = []
        self.operands: list[str] = []
        rest = iter(arguments)
        for argument in rest:
            if argument == "--":
                self.operands += rest
            elif argument.startswith("--"):
                self._read_long(argument, rest)
            elif argument.startswith("-") and argument != STANDARD:
                self._read_letters(argument[1:], rest)
            else:
                self.operands.append(argument)

    def _read_long(self, argument: str, rest: Iterator[str]) -> None:
        spelling, equals, value = argument.partition("=")
        meant = {flag.name for known, flag in self._flags.items() if known.startswith(spelling)}
        if spelling not in self._flags and len(meant) > 1:
            raise FstmorphError(f"{spelling} could be {' or '.join(sorted(meant))}")
        flag = self._flag(meant.pop() if len(meant) == 1 else spelling)
        if equals and not flag.takes_value:
            raise FstmorphError(f"{flag.name} takes no value")
        self._add(flag, value if equals else None, rest)

    def _read_letters(self, letters: str, rest: Iterator[str]) -> None:
        for at, letter in enumerate(letters):
            flag = self._flag(f"-{letter}")
            if flag.takes_value:
                self._add(flag, letters[at + 1 :] or None, rest)
                return
            self._add(flag, None, rest)

    def _flag(self, spelling: str) -> _Flag:
        if spelling not in self._flags:
            raise FstmorphError(f"there is no flag {spelling}; --help lists the flags")
        if self._flags[spelling].is_lacking:
            raise Lacking(spelling)
        return self._flags[spelling]

    def _add(self, flag: _Flag, value: str | None, rest: Iterator[str]) -> None:
        if value is None and flag.needs_value:
            value = next(rest, None)
            if value is None:
                raise FstmorphError(f"expected a value after {flag.name}")
        self.given.append((flag.name, value or ""))

    def values(self, flag: str) -> list[str]:
        return [value for name, value in self.given if name == flag]

    def has(self, flag: str) -> bool:
        return bool(self.values(flag))

    def value(self, flag: str, default: str = "") -> str:
        return self.values(flag)[-1] if self.has(flag) else default

    def choice(self, flag: str, choices: Mapping[str, Choice], default: Choice) -> Choice:
        if not self.has(flag):
            return default
        if self.value(flag) not in choices:
            raise FstmorphError(f"expected one of {', '.join(choices)} after {flag}, found '{self.value(flag)}'")
        return choices[self.value(flag)]

    def number(self, flag: str, default: float) -> float:
        return number_in(self.value(flag), f"after {flag}") if self.has(flag) else default

    def count(self, flag: str) -> int | None:
        """None if it is not given, or is infinite."""
        number = self.number(flag, float("inf"))
        if number < 0:
            raise FstmorphError(f"expected a count after {flag}, found '{self.value(flag)}'")
        return None if number == float("inf") else int(number)

    def input_name(self) -> str:
        """Of a tool that reads one file."""
        names = [*self.values("--input")[-1:], *self.operands]
        if len(names) > 1:
            raise FstmorphError(f"expected one input file, found {len(names)}: {' '.join(names)}")
        return names[0] if names else STANDARD

    def input_names(self) -> tuple[str, str]:
        """Of a tool that reads two. A single operand is the second, unless that has been named."""
        first, second = self.value("--input1"), self.value("--input2")
        operands = list(self.operands)
        if not first and operands and (second or len(operands) > 1):
            first = operands.pop(0)
        if not second:
            second = operands.pop(0) if operands else STANDARD
        if operands:
            raise FstmorphError(f"expected two input files, and found {operands[0]} besides")
        first = first or STANDARD
        if first == second == STANDARD:
            raise FstmorphError("expected two input files, of which only one can be standard input")
        return first, second

    def write(self, chunks: Iterable[bytes]) -> None:
        write_file(self.value("--output", STANDARD), chunks)

    def warn(self, message: str) -> None:
        if not self.has("--quiet"):
            print(f"{self.name}: warning: {message}", file=sys.stderr)


def number_in(text: str, place: str) -> float:
    try:
        number = float(text)
    except ValueError:
        number = float("nan")
    if number != number:
        raise FstmorphError(f"expected a number {place}, found '{text}'")
    return number


def shown(name: str) -> str:
    return "<stdin>" if name == STANDARD else name


def read_file(name: str) -> bytes:
    if name == STANDARD:
        return sys.stdin.buffer.read()
    try:
        with open(name, "rb") as file:
            return file.read()
    except OSError as error:
        raise FstmorphError(f"{name}: cannot read it: {error.strerror}") from None


def read_text(name: str) -> str:
    from fstmorph.decoding import decode

    return decode(read_file(name), shown(name))


def write_file(name: str, chunks: Iterable[bytes]) -> None:
    """A file is replaced only by a whole one, so that make never takes a failed step for done."""
    if name in (STANDARD, "/dev/stdout"):
        for chunk in chunks:
            left = memoryview(chunk)
            while left:  # under `python -u`, a write may take only part
                left = left[sys.stdout.buffer.write(left) :]
            sys.stdout.buffer.flush()
        return
    from fstmorph.formats.atomic import stream_atomically

    stream_atomically(name, chunks)
