"""The rows of the Machines page: each definition once, whether its build took one step, two or none."""

from collections.abc import Iterator, Sequence
from pathlib import PurePosixPath

from fstmorph.editing.grammar import Grammar
from fstmorph.editing.tokens import Kind
from fstmorph.workbench.routing import Json

_SHOWN = ("number", "kind", "status", "states", "arcs", "place", "drawing")


def machines(steps: Sequence[Json], grammar: Grammar | None, is_built: bool) -> list[Json]:
    """A composition is a step when it is wanted in parts and another when it is wanted whole. The later one counts."""
    names = {step["number"]: _short_name(step) for step in steps}
    rows: dict[str, Json] = {}
    for step in steps:
        needs = dict.fromkeys(names[number] for number in step["needs"])
        row = {key: step[key] for key in _SHOWN} | {"name": names[step["number"]], "needs": list(needs)}
        rows[f"{step['kind']} {step['name']} {step['place']}"] = row
    listed = {_name_and_file(row) for row in rows.values() if row["place"]}
    others = _definitions(grammar, is_built) if grammar else ()
    return [*rows.values(), *(row for row in others if _name_and_file(row) not in listed)]


def _name_and_file(row: Json) -> tuple[str, str]:
    return row["name"], row["place"]["file"]


def _short_name(step: Json) -> str:
    """A step that is named after files goes without their folders."""
    if step["kind"] in ("lexicon", "two-level rules", "compiled rules", "regex"):
        return ", ".join(PurePosixPath(name).name for name in step["name"].split(", "))
    return str(step["name"])


def _definitions(grammar: Grammar, is_built: bool) -> Iterator[Json]:
    """Functions are no steps, and neither is what a failed build never came to."""
    unbuilt_status = "defined" if is_built else "not built"
    for document in grammar.documents.values():
        file = document.path.relative_to(grammar.folder).as_posix()
        for token in document.definitions:
            if token.kind in (Kind.DEFINITION, Kind.FUNCTION):
                status = "function" if token.kind is Kind.FUNCTION else unbuilt_status
                place = {"file": file, "line": document.source.line_at(token.start)}
                yield dict.fromkeys(_SHOWN) | {"name": token.name, "status": status, "place": place, "needs": []}
