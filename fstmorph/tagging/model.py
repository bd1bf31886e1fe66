"""A trained model, and its file: one JSON object, described in docs/tagging.md."""

from __future__ import annotations

import zlib
from collections.abc import Callable

from fstmorph.errors import FstmorphError
from fstmorph.tagging._weights import Weights
from fstmorph.tagging.conventions import LOWER, UPOS, WITHOUT, WITHOUT_LAST, Conventions
from fstmorph.tagging.parser import FEATURE, VALUES
from fstmorph.tagging.rules import CLASSES, DROP, JOIN, WORD
from fstmorph.tagging.table import Table

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from fstmorph.lookup.direction import Direction

FORMAT, VERSION = "fstmorph tagging model", 1


def fingerprint(direction: Direction) -> dict[str, int]:
    """Of a network: its symbols, without which a model means nothing, and the rest."""
    symbols = " ".join((direction.alphabet.read, *sorted(direction.alphabet.upper_symbols)))
    states, arcs = direction.size
    rules = zlib.crc32(repr(direction.tagging).encode())
    return {"symbols": zlib.crc32(symbols.encode()), "rules": rules, "states": states, "arcs": arcs}


class Model:
    """`network` has the name and the fingerprint of the one that it was trained for."""

    def __init__(self, network: dict[str, Any], conventions: Conventions, table: Table) -> None:
        self.network, self.conventions, self.table = network, conventions, table
        self.weights = Weights(table)
        self.name = "the model"

    def check(self, direction: Direction, name: str, warn: Callable[[str], None]) -> None:
        """That it is for this network."""
        own = fingerprint(direction)
        wanted = f"{self.name} was trained for another network ({self.network['name']})"
        if own["symbols"] != self.network["symbols"]:
            raise FstmorphError(f"{wanted}, with other tags or letters than {name} has; give that one, or train again")
        if any(own[key] != self.network[key] for key in own):
            warn(f"{wanted}; {name} has the same tags but other words or rules, so train again for the best results")

    def encode(self) -> bytes:
        import json

        parts = {"network": self.network, "conventions": vars(self.conventions), **vars(self.table)}
        lines = [f'{{"format": "{FORMAT}", "version": {VERSION}']
        for name, part in parts.items():
            lines.append(f'"{name}": {json.dumps(part, ensure_ascii=False, sort_keys=True, separators=(",", ":"))}')
        return (",\n".join(lines) + "}\n").encode()


def read_model(path: str) -> Model:
    import json

    try:
        with open(path, "rb") as file:
            stored = json.loads(_unpacked(file.read()))
    except OSError as error:
        raise FstmorphError(f"{path}: cannot read it: {error.strerror}") from None
    except (ValueError, RecursionError):
        stored = None
    version = stored.get("version") if isinstance(stored, dict) and stored.get("format") == FORMAT else None
    if type(version) is not int or version < 1:
        raise FstmorphError(f"{path}: it is not a whole model; 'fstmorph train' makes one")
    if version > VERSION:
        raise FstmorphError(
            f"{path}: it has version {version} and this fstmorph reads up to {VERSION}: upgrade fstmorph"
        )
    try:
        network = {key: stored["network"][key] for key in ("name", "symbols", "rules", "states", "arcs")}
        table = Table(stored["views"], stored["cues"], stored["pairs"])
        model = Model(network, _conventions(stored["conventions"]), table)
    except (AttributeError, KeyError, OverflowError, TypeError, ValueError):
        raise FstmorphError(f"{path}: the model is damaged; train it again") from None
    model.name = path
    return model


def _unpacked(data: bytes) -> bytes:
    if data.startswith(b"{"):
        return data
    from fstmorph.formats.compression import decompress

    return decompress(data)


def _conventions(stored: dict[str, Any]) -> Conventions:
    """All of it may reach the output, so all of it is checked."""
    conventions = Conventions()
    for name, empty in vars(conventions).items():
        _require(type(stored[name]) is type(empty))
        setattr(conventions, name, stored[name])
    labels = set()
    for tag, name, value in conventions.meanings:
        _require(_is_text(tag))
        labels.add((value, "") if name == UPOS else ("X", f"{name}={value or 'Yes'}"))
    for variants in conventions.variants.values():
        for upos, features, role in variants:
            _require(role in (WORD, JOIN, DROP))
            labels.add((upos, features))
    for edits in conventions.lemma_edits.values():
        _require(all(edit in (LOWER, WITHOUT, WITHOUT_LAST) and isinstance(letter, str) for edit, letter in edits))
    for lemmas in conventions.lemmas.values():
        _require(all(map(_is_text, lemmas.values())))
    for token, readings in conventions.tokens.items():
        for analysis, words in readings:
            _require(_is_text(token) and _is_text(analysis) and len(words) > 0)
            for form, lemma, upos, features in words:
                _require(_is_text(form) and _is_text(lemma))
                labels.add((upos, features))
    _require(all(upos in CLASSES and are_features(features) for upos, features in labels))
    return conventions


def are_features(listed: str) -> bool:
    pairs = [feature.partition("=") for feature in listed.split("|")] if listed != "" else []
    return all(FEATURE.fullmatch(name) and VALUES.fullmatch(values) for name, _, values in pairs)


def _is_text(text: str) -> bool:
    """Encoding raises an error for anything but a string that can be written."""
    return bool(text.encode())


def _require(is_so: bool) -> None:
    if not is_so:
        raise ValueError
