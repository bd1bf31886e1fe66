"""What an importer is given, and what it gives back."""

import tomllib
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from fstmorph.errors import FstmorphError
from fstmorph.source import Source
from fstmorph.transducer import Transducer


@dataclass
class Imported:
    """`left_out` has each entry that could not be converted, with the reason."""

    lexc: str
    summary: str
    left_out: list[tuple[str, str]] = field(default_factory=list)


class Manifest:
    """A TOML file that names an importer and its inputs. Its paths start from its own folder."""

    def __init__(self, path: Path, encoding: str | None, compile_grammar: Callable[[Path], Transducer]) -> None:
        self.path, self.encoding, self._compile = path, encoding, compile_grammar
        try:
            self._fields = tomllib.loads(Source.read(path).text)
        except (tomllib.TOMLDecodeError, RecursionError) as error:
            raise FstmorphError(f"{path}: {error}") from None

    def get(self, key: str, kind: type, default: object = None) -> Any:
        if not isinstance(value := self._fields.get(key, default), kind):
            raise FstmorphError(f"{self.path}: expected '{key}' to be a {kind.__name__}")
        return value

    def paths(self, key: str) -> list[Path]:
        return [self.path.parent / str(name) for name in self.get(key, list, [])]

    def grammar(self, key: str) -> Transducer:
        return self._compile(self.path.parent / self.get(key, str))
