"""The units on a path through a multi-tape machine: as a tree, and as a table."""

from collections.abc import Iterator, Sequence
from typing import TypedDict

from fstmorph.formats.tapes import unmarked
from fstmorph.lookup.tapes import SYMBOL_END
from fstmorph.source import display_width


class Unit(TypedDict):
    """`tapes` has what stands in the unit itself, and not in those within it. The outermost has no name."""

    unit: str
    tapes: dict[str, str]
    units: list["Unit"]


def structure(path: str) -> Unit:
    stack = [Unit(unit="", tapes={}, units=[])]
    for name in path.split(SYMBOL_END):
        if symbol := unmarked(name):
            stack[-1]["tapes"][symbol[0]] = stack[-1]["tapes"].get(symbol[0], "") + symbol[1]
        elif name.startswith("{"):
            stack[-1]["units"].append(unit := Unit(unit=name[1:], tapes={}, units=[]))
            stack.append(unit)
        elif name.endswith("}") and len(stack) > 1:
            stack.pop()
    return stack[0]


def _placed(unit: Unit, first: int, depth: int) -> Iterator[tuple[Unit, int, int, int]]:
    """Each unit after those within it, with its depth and its range of columns."""
    end = first
    for inner in unit["units"]:
        for placed in _placed(inner, end, depth + 1):
            yield placed
        end = placed[3]
    yield unit, depth, first, max(end, first + 1)


def table(root: Unit, tapes: Sequence[str]) -> str:
    """A row for each depth of units and for each tape. A cell is as wide as its unit."""
    placed = list(_placed(root, 0, 0))
    rows: list[tuple[str, list[tuple[int, int, str]]]] = [
        ("", [(first, end, unit["unit"]) for unit, depth, first, end in placed if depth == level])
        for level in range(1, max(depth for _, depth, _, _ in placed) + 1)
    ]
    for tape in tapes:
        cells = [
            (first, end, unit["tapes"][tape], depth) for unit, depth, first, end in placed if tape in unit["tapes"]
        ]
        # What stands outside every unit would overlap the rest, and has a row of its own.
        rows += [
            (tape, part) for outer in (False, True) if (part := [cell[:3] for cell in cells if (not cell[3]) == outer])
        ]
    widths = [0] * placed[-1][3]
    for first, end, text in sorted((cell for _, cells in rows for cell in cells), key=lambda cell: cell[1] - cell[0]):
        lacking = display_width(text) + 3 - sum(widths[first:end])
        for at in range(first, end):
            widths[at] += max(0, (lacking + at - first) // (end - first))
    margin, lines = max((len(title) for title, _ in rows), default=0) + 1, []
    for title, row in rows:
        line, column = title.ljust(margin), 0
        for first, end, text in sorted(row):
            line += "".join("|".ljust(width) for width in widths[column:first])
            line += f"| {text}" + " " * (sum(widths[first:end]) - 2 - display_width(text))
            column = end
        lines.append(line + "".join("|".ljust(width) for width in widths[column:]) + "|\n")
    return "".join(lines)
