"""Tagging rules as a network's metadata has them."""

from __future__ import annotations

from fstmorph.errors import FstmorphError
from fstmorph.tagging import conventional
from fstmorph.tagging.parser import Parser, Slip, statements
from fstmorph.tagging.rules import VERSION, Rules


def stored_form(rules: Rules) -> dict[str, object]:
    return {"version": VERSION, "rules": rules.text}


def stored_rules(stored: object, name: str) -> Rules:
    """From a `stored_form` or None, and completed. `name` is the network's."""
    try:
        return completed(_parsed(conventional.RUNS if stored is None else _text_of(stored, name)))
    except Slip as slip:
        raise FstmorphError(f"{name}: its tagging rules are damaged: {slip.message}") from None


def completed(rules: Rules) -> Rules:
    """A copy, with the conventional rules of each kind that it lacks."""
    whole = Rules()
    vars(whole).update(vars(rules))
    whole.guesses = (rules.guesses or _parsed(conventional.GUESSES).guesses) + _parsed(conventional.SIGNS).guesses
    whole.remembering = rules.remembering or _parsed(conventional.REMEMBERING).remembering
    whole.contexts = rules.contexts or _parsed(conventional.CONTEXTS).contexts
    return whole


def _parsed(text: str) -> Rules:
    parser = Parser()
    for statement in statements([text]):
        parser.add(statement)
    return parser.rules


def _text_of(stored: object, name: str) -> str:
    version = stored.get("version") if isinstance(stored, dict) else None
    if isinstance(version, int) and version > VERSION:
        newer = f"its tagging rules have version {version} and this fstmorph reads up to {VERSION}"
        raise FstmorphError(f"{name}: {newer}: upgrade fstmorph")
    if not isinstance(stored, dict) or version != VERSION or not isinstance(stored.get("rules"), str):
        raise FstmorphError(f"{name}: its tagging rules are damaged")
    return str(stored["rules"])
