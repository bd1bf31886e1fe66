"""Checks what callers pass to the Python API, so that a wrong argument is named where it is given."""

import os
from collections.abc import Iterable
from numbers import Real
from operator import index
from pathlib import Path


def _wrong(name: str, wanted: str, value: object) -> TypeError:
    return TypeError(f"{name} must be {wanted}, not {type(value).__name__}")


def check_string(name: str, value: object) -> None:
    if not isinstance(value, str):
        raise _wrong(name, "a str", value)


def check_optional_strings(**values: object) -> None:
    for name, value in values.items():
        if value is not None:
            check_string(name, value)


def as_path(name: str, value: object) -> Path:
    if not isinstance(value, str | os.PathLike):
        raise _wrong(name, "a str or a Path", value)
    return Path(value)


def as_strings(name: str, values: Iterable[str]) -> list[str]:
    """Several, and not just one."""
    if isinstance(values, str):
        raise TypeError(f"{name} must be several words, not one string")
    if isinstance(values, bytes) or not (isinstance(values, Iterable) or hasattr(values, "__getitem__")):
        raise _wrong(name, "an iterable of str", values)
    strings = list(values)
    for value in strings:
        if not isinstance(value, str):
            raise _wrong(f"each of {name}", "a str", value)
    return strings


def as_tuple(name: str, values: str | Iterable[str]) -> tuple[str, ...]:
    """One or several."""
    if isinstance(values, str):
        return (values,)
    if isinstance(values, bytes) or not isinstance(values, Iterable):
        raise _wrong(name, "a str, or several", values)
    return tuple(as_strings(name, values))


def check_count(name: str, value: object, least: int) -> None:
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise _wrong(name, "an int", value)
    if index(value) < least:
        raise ValueError(f"{name} must be {least} or more, not {value}")


def check_choice(limit: object, best: object = None, beam: object = None) -> None:
    """Of the arguments that choose among a word's results."""
    if not (type(limit) is int and limit >= 0):
        check_count("limit", limit, 0)
    if best is not None:
        check_count("best", best, 1)
    if beam is not None:
        check_beam(beam)


def check_beam(beam: object) -> None:
    if isinstance(beam, bool) or not isinstance(beam, Real):
        raise _wrong("beam", "a number", beam)
    if not float(beam) >= 0:
        raise ValueError(f"beam must be 0 or more, not {beam}")
