"""What the worker is asked to do, and what it answers."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple


class Task(NamedTuple):
    """A build that writes nothing. `texts` take the place of their files."""

    folder: Path
    sources: list[Path]
    #: Stands for the notation of the first source.
    ending: str
    texts: dict[Path, str]
    imports: dict[Path, list[str]]
    confined_to: Path | None
    #: The file that is being edited.
    about: Path
    #: The files of tagging rules, which are checked as one.
    tagging: Sequence[Path] = ()
    #: Whether to stop as soon as the lexicon that has that file is compiled.
    ends_at_lexicon: bool = False
    #: The name and the line of a definition in that file, at which to stop and measure it.
    definition: tuple[str, int] | None = None
    #: Whether to measure the lexicon at which it stops.
    measures_lexicon: bool = False


class Finding(NamedTuple):
    """Its place is told by text and not by column, since the compiler may have recomposed the letters."""

    severity: str
    message: str
    kind: str = ""
    path: Path | None = None
    line: int = 1
    #: The text of the line up to the place, and the place's own.
    before: str = ""
    marked: str = ""


class Measure(NamedTuple):
    states: int
    arcs: int
    #: None if they are endless.
    paths: int | None
    samples: list[str]


class Restarted(NamedTuple):
    """What was found until now no longer holds."""


class Ended(NamedTuple):
    """A task that is not whole was stopped, or ran out of time or memory."""

    is_whole: bool


Event = Finding | Measure | Restarted | Ended
