"""The values that a rule's `where` clause gives its variables."""

from collections.abc import Mapping, Sequence
from itertools import product
from math import prod

from fstmorph.frontends.twolc.syntax import Binding, Rule

Values = Mapping[str | None, str]
_MOST_CASES = 200_000


def cases_of(rule: Rule, sets: Mapping[str, Sequence[str]]) -> list[Values]:
    """One for each rule that this one stands for."""
    groups = [_cases(binding, sets) for binding in rule.bindings]
    _check_count(prod(map(len, groups)), rule.bindings)
    return [{name: value for group in choice for name, value in group.items()} for choice in product(*groups)]


def _cases(binding: Binding, sets: Mapping[str, Sequence[str]]) -> list[Values]:
    variables = binding.variables
    columns: list[Sequence[str]] = [
        [member for value in variable.values for member in sets.get(value, [value])] for variable in variables
    ]
    rows: list[tuple[str, ...]]
    if binding.manner == "matched":
        # Sets stand for their members, unless only the sets themselves line up.
        if len({len(column) for column in columns}) > 1:
            counts = ", ".join(
                f"{each.name} has {len(column)}" for each, column in zip(variables, columns, strict=True)
            )
            columns = [variable.values for variable in variables]
            if {len(column) for column in columns} != {max(len(columns[0]), 2)}:
                raise variables[0].span.error(f"matched variables need equally many values, but {counts}")
        rows = list(zip(*columns, strict=True))
    else:
        _check_count(prod(map(len, columns)), [binding])
        rows = [
            tuple(column[index] for column, index in zip(columns, indices, strict=True))
            for indices in product(*(range(len(column)) for column in columns))
            if binding.manner == "freely" or len(set(indices)) == len(indices)
        ]
    return [{variable.name: value for variable, value in zip(variables, row, strict=True)} for row in rows]


def _check_count(count: int, bindings: Sequence[Binding]) -> None:
    if count > _MOST_CASES:
        message = f"these variables make {count:,} rules, and the limit is {_MOST_CASES:,}; is 'matched' missing?"
        raise bindings[0].variables[0].span.error(message)
