"""`explain` in the Python API. What it gives holds plain values, and nothing of the build."""

import os
from typing import NamedTuple

from fstmorph.arguments import as_path, check_optional_strings


class Step(NamedTuple):
    """A line of an explanation. `file` and `line` are None if it is about no one place."""

    text: str
    file: str | None
    line: int | None
    is_culprit: bool

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}: " if self.file else ""
        return f"{'culprit: ' if self.is_culprit else ''}{place}{self.text}"


class Explanation(NamedTuple):
    """Of one pair of an analysis and a form. As a string it is what the command prints."""

    heading: str
    is_produced: bool
    steps: tuple[Step, ...]

    @property
    def culprits(self) -> tuple[Step, ...]:
        """The likeliest first."""
        return tuple(step for step in self.steps if step.is_culprit)

    def __str__(self) -> str:
        return "\n".join([self.heading, *(f"  {step}" for step in self.steps)])


def explain(
    *sources: str | os.PathLike[str],
    analysis: str | None = None,
    surface: str | None = None,
    source: str | None = None,
    target: str | None = None,
    encoding: str | None = None,
    resolve: bool = False,
    machine: str | None = None,
    allow_shell: bool = False,
    cache: bool = True,
    engine: str | None = None,
) -> list[Explanation]:
    """Says why a grammar does or does not produce a word, as `fstmorph explain` does.

    Give `analysis`, `surface` or both. In a multi-tape grammar they are on the tapes `source` and `target`. The other
    options are those of `compile`.
    """
    from fstmorph.algebra.engine import using
    from fstmorph.frontends.context import Options
    from fstmorph.inspection.origins import Traced
    from fstmorph.inspection.tapes.explain import explain_any
    from fstmorph.limits import enforcing
    from fstmorph.source import Source

    paths = [as_path("each source", each) for each in sources]
    check_optional_strings(analysis=analysis, surface=surface, source=source, target=target)
    check_optional_strings(encoding=encoding, machine=machine, engine=engine)
    if analysis is None and surface is None:
        raise TypeError("give analysis, surface or both")
    Source.of_argument(f"{analysis} {surface}", "the word")
    options = Options(encoding=encoding, allow_shell=allow_shell, resolve_conflicts=resolve, machine=machine)
    with using(engine), enforcing(options.limits):
        found = explain_any(Traced.of(paths, options, cached=cache), analysis, surface, source, target)
    explanations = []
    for heading, is_produced, lines in found:
        steps = (
            Step(text, span.source.name if span else None, span.line if span else None, is_culprit)
            for text, span, is_culprit in lines
        )
        explanations.append(Explanation(heading, is_produced, tuple(steps)))
    return explanations
