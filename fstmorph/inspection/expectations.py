"""Reads test files: GiellaLT's YAML, and pairs in TSV."""

import csv
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from fstmorph.lookup.stream import NO_RESULT
from fstmorph.source import Source, Span

_YAML_ENDINGS = (".yaml", ".yml")
_HEADERS = (["analysis", "surface"], ["analysis", "form"], ["upper", "lower"])


class Expectation(NamedTuple):
    """That `lower` is, or `is_wanted` not, a form of `upper`. With no `lower`, that `upper` has no form at all."""

    group: str
    upper: str
    lower: str | None
    span: Span
    is_wanted: bool = True
    ways: tuple[str, ...] = ("generate", "analyze")


class TestFile(NamedTuple):
    """`tapes` are the two that the pairs are on."""

    expectations: list[Expectation]
    tapes: tuple[str, str]


def read_tests(source: Source, tapes: Sequence[str]) -> TestFile:
    name = source.name.lower()
    found = (
        TestFile(list(_from_yaml(source)), (tapes[0], tapes[-1]))
        if name.endswith(_YAML_ENDINGS)
        else _from_tsv(source, tapes)
    )
    if not found.expectations:
        raise source.span(0).error("this file has no tests")
    # GiellaLT names a file that is for one direction only.
    only = "generate" if ".gen." in name else "analyze" if ".ana." in name else None
    return found._replace(expectations=[each._replace(ways=(only,)) for each in found.expectations]) if only else found


def _expectation(group: str, upper: str, lower: str, span: Span) -> Expectation:
    ways = {"=>": ("generate",), "<=": ("analyze",)}.get(lower[:2])
    lower = lower[2:].strip() if ways else lower
    is_wanted = not lower.startswith("~") and not upper.startswith("~")
    made = Expectation(group, upper.removeprefix("~"), lower.removeprefix("~"), span, is_wanted)
    return made._replace(lower=None) if lower in (NO_RESULT, "", "~") else made._replace(ways=ways or made.ways)


def _from_yaml(source: Source) -> Iterator[Expectation]:
    import yaml

    def place(node: Any) -> Span:
        return source.line_span(node.start_mark.line + 1)

    def items(node: Any, wanted: str) -> list[tuple[Any, Any]]:
        if isinstance(node, yaml.ScalarNode) and not node.value:
            return []
        if not isinstance(node, yaml.MappingNode) or not all(isinstance(key, yaml.ScalarNode) for key, _ in node.value):
            raise (place(node) if node else source.span(0)).error(f"expected {wanted}")
        return list(node.value)

    try:
        # Only composed, so that `no` and `1.0` stay words and nothing is ever constructed.
        root = yaml.compose(source.text.replace("\t", " "), yaml.BaseLoader)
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


def _from_tsv(source: Source, tapes: Sequence[str]) -> TestFile:
    lines = [
        line for line in source.lines() if line.text.strip("\t ,;") and not line.text.startswith(("# ", "! ", "sep="))
    ]
    delimiter = next((each for each in "\t;," if any(each in line.text for line in lines[:3])), "\t")
    expectations: list[Expectation] = []
    chosen = tapes[0], tapes[-1]
    for number, line in enumerate(lines):
        try:
            cells = [cell.strip() for cell in next(csv.reader([line.text], delimiter=delimiter, skipinitialspace=True))]
        except csv.Error as error:
            raise line.error(f"this row cannot be read: {error}") from None
        while len(cells) > 2 and not cells[-1]:
            cells.pop()
        if not expectations and len(cells) == 2 and set(cells) <= set(tapes):
            chosen = cells[0], cells[1]
        elif not expectations and [cell.lower() for cell in cells] in _HEADERS:
            continue
        elif len(cells) == 2 and cells[1]:
            expectations.append(_expectation("", cells[0], cells[1], line))
        elif (
            number
            or len(lines) == 1
            or [cell.strip().lower() for cell in lines[1].text.split(delimiter)] not in _HEADERS
        ):
            raise line.error(f"expected an analysis, a tab, and a form or {NO_RESULT}")
    return TestFile(expectations, chosen)
