"""Lays a paradigm out as a grammar book does, knowing only its feature structures.

The features of a word's ending make the rows. Of the others, the one with the most values makes the columns, and the
rest head the sections. A feature that is the same everywhere is said once, at the top.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from fstmorph.lookup.features import Features, structures_in
from fstmorph.lookup.tape_paradigm import Cell, TapeParadigm
from fstmorph.source import display_width

_NO_FORM = "-"
#: The value of a structure that has no features, as a conjunction may be.
_PRESENT = "yes"

#: The values of some features, in their order. A feature that an analysis lacks has the empty one.
Values = tuple[str, ...]


class _Structure(NamedTuple):
    """Its type, and the names that its features have in the entry's `values`."""

    kind: str
    names: list[str]


class _Entry(NamedTuple):
    """An analysis, and its forms as the table shows them."""

    values: dict[str, str]
    structures: list[_Structure]
    text: str


def aligned(rows: Sequence[Sequence[str]]) -> str:
    widths = [max(map(display_width, column)) for column in zip(*rows, strict=True)]
    lines = []
    for row in rows:
        padded = (text + " " * (width - display_width(text)) for text, width in zip(row, widths, strict=True))
        lines.append("  ".join(padded).rstrip() + "\n")
    return "".join(lines)


def as_lines(paradigm: TapeParadigm) -> str:
    """A line for each form of each tape, with tabs between: the analysis, the tape if there are several, the form."""
    lines = []
    for cell in sorted(paradigm.cells):
        for tape, forms in zip(paradigm.form_tapes, cell.forms, strict=True):
            start = [*cell.analysis, tape] if len(cell.forms) > 1 else cell.analysis
            lines += ["\t".join((*start, form)) + "\n" for form in forms]
    return "".join(lines)


def as_table(paradigm: TapeParadigm, lemma: str, declared: Any) -> str:
    """`declared` is the machine's `values`: for each type and feature, its values in the grammar's order."""
    title = " / ".join(paradigm.form_tapes)
    entries = _entries(paradigm.cells)
    # Where the features do not tell all the analyses apart, a grid would hide some.
    if len({frozenset(entry.values.items()) for entry in entries}) < len(entries) or not entries[0].structures:
        rows = [[*cell.analysis, _text(cell)] for cell in sorted(paradigm.cells)]
        return aligned([[*paradigm.analysis_tapes, title], *rows])
    layout = _Layout(entries, declared if isinstance(declared, Mapping) else {}, title)
    heading = f"{lemma}: {layout.constants}" if layout.constants else lemma
    return "\n".join([heading + "\n", *layout.sections()])


def _text(cell: Cell) -> str:
    return " / ".join(", ".join(forms) for forms in cell.forms)


def _entries(cells: Sequence[Cell]) -> list[_Entry]:
    """Structures that agree share their features. A type that can disagree, as an object's does, keeps its own."""
    analyses = [structures_in("".join(cell.analysis)) for cell in cells]
    apart = {kind for structures in analyses for kind in _disagreeing(structures)}
    entries = []
    for cell, structures in zip(cells, analyses, strict=True):
        merged: Features = {}
        named = []
        for kind, features in structures:
            own = {f"{kind}.{name}" if kind in apart else name: values for name, values in features.items()}
            own = own or {kind: frozenset([_PRESENT])}
            merged |= {name: values & merged.get(name, values) for name, values in own.items()}
            named.append(_Structure(kind, list(own)))
        entries.append(_Entry({name: "|".join(sorted(values)) for name, values in merged.items()}, named, _text(cell)))
    return entries


def _disagreeing(structures: Iterable[tuple[str, Features]]) -> Iterable[str]:
    earlier: Features = {}
    for kind, features in structures:
        if any(values.isdisjoint(earlier.get(name, values)) for name, values in features.items()):
            yield kind
        else:
            earlier |= features


class _Layout:
    def __init__(self, entries: Sequence[_Entry], declared: Mapping[str, Any], title: str) -> None:
        self._entries, self._title = entries, title
        self._orders = _orders(entries, declared)
        first = entries[0].values
        same = [name for name in first if all(entry.values.get(name) == first[name] for entry in entries)]
        self.constants = ", ".join(f"{name}={first[name]}" for name in same if first[name] != _PRESENT)
        self._varying = [name for name in self._orders if name not in same]

        # What the ending only repeats from a structure that every word has belongs to that one, as a tense may.
        always = set.intersection(*({kind for kind, _ in entry.structures} for entry in entries))
        endings = dict(map(self._ending, entries))
        fixed = {name for kind, names in entries[0].structures if kind in always - set(endings) for name in names}
        in_rows = {name for entry in entries for name in self._ending(entry).names} - fixed
        outer = [name for name in self._varying if name not in in_rows]
        self._column = max(reversed(outer), key=lambda name: len(self._orders[name]), default="")
        self._headings = [name for name in outer if name != self._column]
        self._rows = [name for name in self._varying if name in in_rows]
        if self._headings and not self._rows:
            self._rows = [self._headings.pop()]

    def _ending(self, entry: _Entry) -> _Structure:
        """The last structure that varies."""
        varying = (each for each in reversed(entry.structures) if not set(each.names).isdisjoint(self._varying))
        return next(varying, _Structure("", []))

    def _rank(self, names: Sequence[str], values: Values) -> list[int]:
        return [self._orders[name].index(value) if value else -1 for name, value in zip(names, values, strict=True)]

    def _grouped(self, entries: Iterable[_Entry], names: Sequence[str]) -> dict[Values, list[_Entry]]:
        groups = defaultdict(list)
        for entry in entries:
            groups[tuple(entry.values.get(name, "") for name in names)].append(entry)
        return {values: groups[values] for values in sorted(groups, key=lambda values: self._rank(names, values))}

    def sections(self) -> list[str]:
        """A section has a grid for each type of ending, so that nouns do not stand in the rows of verbs."""
        sections = []
        for values, entries in self._grouped(self._entries, self._headings).items():
            heading = ", ".join(f"{name}={value}" for name, value in zip(self._headings, values, strict=True) if value)
            by_ending = defaultdict(list)
            for column in self._grouped(entries, [self._column]).values():
                for entry in column:
                    by_ending[self._ending(entry).kind].append(entry)
            grids = "\n".join(map(self._grid, by_ending.values()))
            sections.append(f"{heading}\n{grids}" if heading else grids)
        return sections

    def _grid(self, entries: Sequence[_Entry]) -> str:
        names = [name for name in self._rows if any(name in entry.values for entry in entries)]
        columns = [value for (value,) in self._grouped(entries, [self._column])]
        rows = {}
        for values, row in self._grouped(entries, names).items():
            texts = {entry.values.get(self._column, ""): entry.text for entry in row}
            rows[values] = [texts.get(column, _NO_FORM) for column in columns]
        rows = _without_repeats(rows)
        shown = [at for at in range(len(names)) if any(values[at] for values in rows)]
        head = [names[at] for at in shown] + self._column_titles(columns)
        body = [[values[at] for at in shown] + texts for values, texts in rows.items()]
        return aligned([head, *body])

    def _column_titles(self, values: Sequence[str]) -> list[str]:
        """A value such as 2 says nothing without its feature, nor does one beside the forms that lack the feature."""
        needs_name = any(value.isdigit() or value in ("", _PRESENT) for value in values)
        start = f"{self._column}=" if needs_name else ""
        return [start + value if value else self._title for value in values]


def _orders(entries: Sequence[_Entry], declared: Mapping[str, Any]) -> dict[str, list[str]]:
    """Each feature with the values that it has, in the declared order or else sorted."""
    found: dict[str, set[str]] = defaultdict(set)
    written: dict[str, list[str]] = {}
    for entry in entries:
        for kind, names in entry.structures:
            for name in names:
                found[name].add(entry.values[name])
                written.setdefault(name, declared.get(kind, {}).get(name.removeprefix(f"{kind}."), []))
    orders = {}
    for name, values in found.items():
        orders[name] = [value for value in written[name] if value in values] + sorted(values - set(written[name]))
    return orders


def _without_repeats(rows: Mapping[Values, list[str]]) -> dict[Values, list[str]]:
    """Where the last feature makes no difference, as gender in the first person, its rows become one without it."""
    groups: dict[Values, dict[Values, list[str]]] = defaultdict(dict)
    for values, texts in rows.items():
        groups[values[:-1]][values] = texts
    every = {values[-1:] for values in rows} - {("",)}
    merged = {}
    for start, group in groups.items():
        first, *others = group.values()
        if others and {values[-1:] for values in group} >= every and all(texts == first for texts in others):
            merged[(*start, "")] = first
        else:
            merged |= group
    return merged
