"""What an importer is given, and what it gives back."""

import tomllib
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from fstmorph.errors import FstmorphError
from fstmorph.source import Source
from fstmorph.transducer import Transducer


@dataclass
class Imported:
    """`left_out` has each entry that could not be converted, with the reason."""

    lexc: str
    summary: str
    left_out: list[tuple[str, str]] = field(default_factory=list)


class Access(NamedTuple):
    """How an importer reaches files. `admit` hears of each before it is read, and may refuse it."""

    compile_grammar: Callable[[Path], Transducer]
    encoding: str | None = None
    admit: Callable[[Path], Path] = Path


#: As TOML names them.
_KIND_NAMES = {int: "whole number", str: "string", dict: "table"}


class Manifest:
    """A TOML file that names an importer and its inputs. Its paths start from its own folder."""

    def __init__(self, path: Path, access: Access) -> None:
        self.path, self.access = path, access
        try:
            self._fields = tomllib.loads(Source.read(path).text)
        except (tomllib.TOMLDecodeError, RecursionError) as error:
            raise FstmorphError(f"{path}: {error}") from None

    def get(self, key: str, kind: type, default: object = None) -> Any:
        value = self._fields.get(key, default)
        if not isinstance(value, kind):
            raise FstmorphError(f"{self.path}: expected '{key}' to be a {_KIND_NAMES.get(kind, kind.__name__)}")
        return value

    def paths(self, key: str) -> list[Path]:
        return [self.access.admit(self.path.parent / str(name)) for name in self.get(key, list, [])]

    def grammar(self, key: str) -> Transducer:
        return self.access.compile_grammar(self.path.parent / self.get(key, str))
