"""Reads a dictionary saved from a spreadsheet: a row for each root or derivation, under a row of column names."""

import csv
import io
from collections.abc import Iterator
from pathlib import Path

from fstmorph.dictionaries.roots import FIELDS, Derived, Entry
from fstmorph.frontends.suggestions import closest
from fstmorph.source import Faults, Source, Span

COLUMNS = (*FIELDS, "process", "word")
_DELIMITERS = "\t;,|"


def _rows(source: Source, delimiter: str) -> Iterator[tuple[list[str], Span]]:
    reader = csv.reader(io.StringIO(source.text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            yield [cell.strip() for cell in row], source.line_span(line)
            line = reader.line_num + 1
    except csv.Error as error:
        raise source.line_span(line).error(f"this row cannot be read: {error}") from None


def _from_header(source: Source) -> tuple[list[str], Span, Iterator[tuple[list[str], Span]]]:
    """Whatever comes before the header, such as a title, is skipped."""
    for delimiter in _DELIMITERS:
        rows = _rows(source, delimiter)
        for cells, span in rows:
            names = [cell.lower() for cell in cells]
            if "root" in names and {"category", "process"}.intersection(names):
                return names, span, rows
    raise source.span(0).error(f"expected a row of column names, such as: {', '.join(COLUMNS)}")


def _check_header(names: list[str], header: Span) -> None:
    """A column of another name is a note, unless it looks like a slip for one that is missing."""
    missing = set(COLUMNS) - set(names)
    for name in filter(None, names):
        if name not in COLUMNS:
            if meant := closest(name, missing):
                raise header.error(f"there is no column '{name}'; did you mean {meant}?")
        elif names.count(name) > 1:
            raise header.error(f"the column {name} comes twice")


def _continues(row: dict[str, str], above: Entry) -> bool:
    """A derivation may leave its root, category and exception to the row above, or repeat them."""
    return (
        bool(row["process"])
        and row["root"] in ("", above.root)
        and row["category"] in ("", above.category)
        and row["exception"] in ("", above.exception)
    )


def read_spreadsheet(path: Path, encoding: str | None, faults: Faults) -> list[Entry]:
    names, header, rows = _from_header(Source.read(path, encoding))
    _check_header(names, header)
    entries: list[Entry] = []
    for cells, span in rows:
        repeats_header = [cell.lower() for cell in cells] == names
        if repeats_header or not any(cells):
            continue
        row = dict.fromkeys(COLUMNS, "") | dict(zip(names, cells, strict=False))
        if any(cells[len(names) :]):
            faults.add(span.error(f"this row has more cells than the {len(names)} columns"))
        elif row["word"] and not row["process"]:
            faults.add(span.error(f"expected the process that makes {row['word']}"))
        else:
            if not entries or not _continues(row, entries[-1]):
                entries.append(Entry(row["root"], span, row["category"], row["exception"]))
            if row["process"]:
                entries[-1].derived.append(Derived(row["process"], row["word"], span))
    return entries
