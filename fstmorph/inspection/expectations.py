"""Reads test files: GiellaLT's YAML, its `!!€` lines in lexc, and pairs in TSV."""

import csv
import re
from collections.abc import Iterator, Sequence
from pathlib import PurePath
from typing import Any, NamedTuple

from fstmorph.source import Diagnostic, Source, Span

_NO_FORM = "+?"
#: GiellaLT says in its name that a file is for one direction only.
_ONE_WAY_MARKS = {".gen.": "generate", ".ana.": "analyze"}
_UPPER_COLUMNS, _LOWER_COLUMNS = ("analysis", "upper"), ("surface", "form", "lower")
_LEXC_HEADING = re.compile(r"!!€([^\s.:]+)[^\s:]*:([^#]*)")
_LEXC_TEST = re.compile(r"!!([€$])\s+(\S.*)")
_LEXC_REMARK = re.compile(r"\s+[#!].*")
#: A no-break space that stands where YAML wants a plain one. Within a form it is the form's own.
_LAYOUT_SPACE = re.compile(r"(?m)(?:^|(?<=[:,])|(?<=^-)|(?<=\s-))[ \xa0]+")


class Expectation(NamedTuple):
    """That `lower` is, or `is_wanted` not, a form of `upper`. With no `lower`, that `upper` has no form at all.

    `section` is the network that a test in lexc is meant for, such as gt-norm.
    """

    group: str
    upper: str
    lower: str | None
    span: Span
    is_wanted: bool = True
    ways: tuple[str, ...] = ("generate", "analyze")
    section: str = ""


class TestFile(NamedTuple):
    """`tapes` are the two that the pairs are on.

    If it `lists_all`, as GiellaLT's files do, a word that has only unwanted results listed must have no result.
    """

    expectations: list[Expectation]
    tapes: tuple[str, str]
    lists_all: bool = False
    warnings: Sequence[Diagnostic] = ()


def read_tests(source: Source, tapes: Sequence[str], sides: tuple[str, str] | None = None) -> TestFile:
    """Only a lexc file may have no tests.

    `sides` are the tapes of the analyses and of the forms. In a table each may be several, with commas between.
    """
    name, ends = PurePath(source.name).name.lower(), sides or (tapes[0], tapes[-1])
    is_lexc = name.endswith(".lexc") or (name == "-" and re.search(r"(?m)^!![€$]", source.text))
    is_yaml = name.endswith((".yaml", ".yml")) or (name == "-" and re.search(r"(?mi)^tests:", source.text))
    if (is_lexc or is_yaml) and any("," in side for side in ends):
        raise source.span(0).error("a test here has one string on each side; for more tapes use a table")
    if is_lexc:
        return TestFile(list(_from_lexc(source)), ends, lists_all=True)
    if is_yaml:
        warnings: list[Diagnostic] = []
        found = TestFile(list(_from_yaml(source, warnings)), ends, lists_all=True, warnings=warnings)
    elif sides:
        found = _from_columns(source, tapes, sides)
    else:
        found = _from_tsv(source, tapes)
    if not found.expectations:
        raise source.span(0).error("this file has no tests")
    only = next((way for mark, way in _ONE_WAY_MARKS.items() if mark in name), None)
    return found._replace(expectations=[each._replace(ways=(only,)) for each in found.expectations]) if only else found


def _expectation(group: str, upper: str, lower: str, span: Span) -> Expectation:
    ways = {"=>": ("generate",), "<=": ("analyze",)}.get(lower[:2])
    lower = lower[2:].strip() if ways else lower
    is_wanted = lower.startswith("~") == upper.startswith("~")
    made = Expectation(group, upper.lstrip("~"), lower.lstrip("~"), span, is_wanted)
    return made._replace(lower=None) if lower in (_NO_FORM, "", "~") else made._replace(ways=ways or made.ways)


def _from_lexc(source: Source) -> Iterator[Expectation]:
    """`!!€gt-norm: title` heads a group. `!!€ form: analysis` must hold, and `!!$ form: analysis` must not."""
    section = group = ""
    for line in source.lines():
        if heading := _LEXC_HEADING.match(line.text):
            section, title = heading.groups()
            group = f"{section}: {title.strip()}"
        elif test := _LEXC_TEST.match(line.text):
            sign, text = test.groups()
            text = _LEXC_REMARK.sub("", text).strip()
            # The colon came later, and older files have none.
            pair = re.fullmatch(r"(.*\S)\s*:\s+(\S.*)", text) or re.fullmatch(r"(\S+)\s+(\S+)", text)
            if not pair:
                raise line.error("expected a form, a colon and an analysis")
            form, analysis = pair.groups()
            yield Expectation(group, analysis, form, line, is_wanted=sign == "€", section=section)


def _from_yaml(source: Source, warnings: list[Diagnostic]) -> Iterator[Expectation]:
    import yaml

    def place(node: Any) -> Span:
        return source.line_span(node.start_mark.line + 1)

    def items(node: Any, wanted: str) -> list[tuple[Any, Any]]:
        if isinstance(node, yaml.ScalarNode) and not node.value:
            return []
        if not isinstance(node, yaml.MappingNode) or not all(isinstance(key, yaml.ScalarNode) for key, _ in node.value):
            raise (place(node) if node else source.span(0)).error(f"expected {wanted}")
        merged, own = {}, dict[str, tuple[Any, Any]]()
        for key, value in node.value:
            if key.value == "<<" and not key.style:
                for other in reversed(value.value) if isinstance(value, yaml.SequenceNode) else [value]:
                    if other.end_mark.index >= node.end_mark.index and other.start_mark.index <= node.start_mark.index:
                        raise place(key).error("this merges a mapping into itself")
                    merged.update({pair[0].value: pair for pair in items(other, wanted)})
                continue
            if key.value in own:
                earlier = place(own[key.value][0]).line
                message = f"the key '{key.value}' is repeated, so what line {earlier} says is not tested"
                warnings.append(Diagnostic("warning", message, place(key), "repeated-key"))
            own[key.value] = key, value
        return list((merged | own).values())

    try:
        # Only composed, so that `no` and `1.0` stay words and nothing is ever constructed.
        text = _LAYOUT_SPACE.sub(lambda found: " " * len(found[0]), source.text.replace("\t", " "))
        root = yaml.compose(text, yaml.BaseLoader)
    except yaml.MarkedYAMLError as error:
        raise source.line_span(error.problem_mark.line + 1 if error.problem_mark else 1).error(
            f"this is not YAML: {error.problem}"
        ) from None
    except (yaml.YAMLError, RecursionError) as error:
        raise source.span(0).error(f"this is not YAML: {str(error)[:80]}") from None
    for groups in (value for key, value in items(root, "a section called Tests") if key.value.lower() == "tests"):
        for group, tests in items(groups, "named groups of tests"):
            for upper, forms in items(tests, "lines of the shape analysis: form"):
                lowers = forms.value if isinstance(forms, yaml.SequenceNode) else [forms]
                if not all(isinstance(lower, yaml.ScalarNode) for lower in lowers):
                    raise place(forms).error("expected a form, or a list of forms")
                for text in [lower.value.strip() for lower in lowers] or [""]:
                    yield _expectation(group.value, upper.value.strip(), text, place(upper))


def _rows(source: Source) -> list[tuple[list[str], Span]]:
    lines = [
        line for line in source.lines() if line.text.strip("\t ,;") and not line.text.startswith(("# ", "! ", "sep="))
    ]
    delimiter = next((each for each in "\t;," if any(each in line.text for line in lines[:3])), "\t")
    return [(_cells(line, delimiter), line) for line in lines]


def _from_columns(source: Source, tapes: Sequence[str], sides: tuple[str, str]) -> TestFile:
    """A header says where each tape's column is. Without one they stand in the order of the sides."""
    uppers, lowers = (side.split(",") for side in sides)
    rows, columns = _rows(source), [*uppers, *lowers]
    if rows:
        cells, line = rows[0]
        if sum(cell in tapes for cell in cells) >= 2:
            for tape in columns:
                if tape not in cells:
                    raise line.error(f"this header has no column {tape}")
            rows, columns = rows[1:], cells
        elif _header(cells, tapes) and len(columns) == 2:
            return _from_tsv(source, tapes)._replace(tapes=sides)
    expectations = []
    for cells, line in rows:
        strings = dict(zip(columns, cells, strict=False))
        has_no_form = strings.get(lowers[0]) == _NO_FORM
        if any(tape not in strings for tape in (uppers if has_no_form else (*uppers, *lowers))):
            raise line.error(f"expected a column for each of {', '.join(columns)}")
        upper = "\t".join(strings[tape] for tape in uppers)
        lower = _NO_FORM if has_no_form else "\t".join(strings[tape] for tape in lowers)
        expectations.append(_expectation("", upper, lower, line))
    return TestFile(expectations, sides)


def _from_tsv(source: Source, tapes: Sequence[str]) -> TestFile:
    rows = _rows(source)
    chosen, upper, lower = (tapes[0], tapes[-1]), 0, 1
    # A title may stand above the header.
    for number, (cells, _) in enumerate(rows[:2]):
        header = _header(cells, tapes)
        if header and (not number or len(list(filter(None, rows[0][0]))) == 1):
            chosen, upper, lower = header
            del rows[: number + 1]
            break
    expectations: list[Expectation] = []
    for cells, line in rows:
        if not expectations and _header(cells, tapes):
            continue
        if len(cells) <= max(upper, lower) or not cells[lower]:
            raise line.error(f"expected an analysis, a tab, and a form or {_NO_FORM}")
        expectations.append(_expectation("", cells[upper], cells[lower], line))
    return TestFile(expectations, chosen)


def _cells(line: Span, delimiter: str) -> list[str]:
    try:
        return [cell.strip() for cell in next(csv.reader([line.text], delimiter=delimiter, skipinitialspace=True))]
    except csv.Error as error:
        raise line.error(f"this row cannot be read: {error}") from None


def _header(cells: Sequence[str], tapes: Sequence[str]) -> tuple[tuple[str, str], int, int] | None:
    """The two tapes and their columns, if this row names them. Other columns are notes."""
    named = [at for at, cell in enumerate(cells) if cell in tapes]
    if len(named) >= 2:
        upper, lower, *_ = named
        return (cells[upper], cells[lower]), upper, lower
    uppers = [at for at, cell in enumerate(cells) if cell.lower() in _UPPER_COLUMNS]
    lowers = [at for at, cell in enumerate(cells) if cell.lower() in _LOWER_COLUMNS]
    return ((tapes[0], tapes[-1]), uppers[0], lowers[0]) if uppers and lowers else None
