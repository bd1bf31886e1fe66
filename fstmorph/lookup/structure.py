"""The units on a path through a multi-tape machine: as a tree, and as a table."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypedDict

from fstmorph.formats.tapes import unmarked
from fstmorph.lookup.tapes import SYMBOL_END
from fstmorph.source import display_width


class Unit(TypedDict):
    """`tapes` has what stands in the unit itself, and not in those within it. The outermost has no name."""

    unit: str
    tapes: dict[str, str]
    units: list["Unit"]


class _Placed(NamedTuple):
    """A unit, how deep it stands, and its range of columns."""

    unit: Unit
    depth: int
    first: int
    end: int


class _Cell(NamedTuple):
    first: int
    end: int
    text: str


class _Row(NamedTuple):
    title: str
    cells: list[_Cell]


def structure(path: str) -> Unit:
    stack = [Unit(unit="", tapes={}, units=[])]
    for name in path.split(SYMBOL_END):
        current = stack[-1]
        if on_a_tape := unmarked(name):
            tape, symbol = on_a_tape
            current["tapes"][tape] = current["tapes"].get(tape, "") + symbol
        elif name.startswith("{"):
            inner = Unit(unit=name.removeprefix("{"), tapes={}, units=[])
            current["units"].append(inner)
            stack.append(inner)
        elif name.endswith("}") and len(stack) > 1:
            stack.pop()
    return stack[0]


def table(root: Unit, tapes: Sequence[str]) -> str:
    """A row for each depth of units and for each tape. A cell is as wide as its unit."""
    placed = list(_placed(root, first=0, depth=0))
    rows = [*_unit_rows(placed), *_tape_rows(placed, tapes)]
    widths = _widths(rows, column_count=placed[-1].end)
    margin = max((len(row.title) for row in rows), default=0) + 1
    return "".join(row.title.ljust(margin) + _drawn(row, widths) for row in rows)


def _placed(unit: Unit, first: int, depth: int) -> Iterator[_Placed]:
    """Each unit after those within it."""
    end = first
    for inner in unit["units"]:
        within = list(_placed(inner, end, depth + 1))
        yield from within
        end = within[-1].end
    yield _Placed(unit, depth, first, max(end, first + 1))


def _unit_rows(placed: Sequence[_Placed]) -> Iterator[_Row]:
    deepest = max(each.depth for each in placed)
    for depth in range(1, deepest + 1):
        yield _Row("", [_Cell(each.first, each.end, each.unit["unit"]) for each in placed if each.depth == depth])


def _tape_rows(placed: Sequence[_Placed], tapes: Sequence[str]) -> Iterator[_Row]:
    """What stands outside every unit would overlap the rest, and has a row of its own."""
    *inner, outermost = placed
    for tape in tapes:
        for group in (inner, [outermost]):
            on_tape = [each for each in group if tape in each.unit["tapes"]]
            if on_tape:
                yield _Row(tape, [_Cell(each.first, each.end, each.unit["tapes"][tape]) for each in on_tape])


def _widths(rows: Sequence[_Row], column_count: int) -> list[int]:
    """Narrow cells come first, and a cell shares what it lacks evenly among its columns."""
    widths = [0] * column_count
    cells = [cell for row in rows for cell in row.cells]
    for first, end, text in sorted(cells, key=lambda cell: cell.end - cell.first):
        lacking = display_width(f"| {text} ") - sum(widths[first:end])
        for at in range(first, end):
            widths[at] += max(0, (lacking + at - first) // (end - first))
    return widths


def _drawn(row: _Row, widths: Sequence[int]) -> str:
    line = ""
    column = 0
    for first, end, text in sorted(row.cells):
        line += _blanks(widths[column:first])
        cell = f"| {text}"
        line += cell + " " * (sum(widths[first:end]) - display_width(cell))
        column = end
    return line + _blanks(widths[column:]) + "|\n"


def _blanks(widths: Sequence[int]) -> str:
    return "".join("|".ljust(width) for width in widths)
