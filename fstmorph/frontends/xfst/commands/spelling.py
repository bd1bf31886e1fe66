"""`apply med`, which finds the nearest upper strings, and the confusion matrix that gives its costs."""

import re
from collections.abc import Iterator

from fstmorph.algebra.nearest import EditCosts, Match, nearest
from fstmorph.algebra.relations import project
from fstmorph.algebra.symbols import name_of
from fstmorph.errors import FstmorphError
from fstmorph.frontends.xfst.commands.apply import NO_RESULT, answer_each
from fstmorph.frontends.xfst.session import Session
from fstmorph.frontends.xfst.syntax import Statement, Takes
from fstmorph.frontends.xfst.vocabulary import command
from fstmorph.graph.labels import Side
from fstmorph.passes.eliminate_flags import eliminate_flags
from fstmorph.source import Source

_SETTING = re.compile(r"\s*(Insert|Delete|Substitute|Cost)\s+(\d{1,9})\s*")


@command("apply med", "med", takes=Takes.LINES)
def apply_med(session: Session, statement: Statement) -> None:
    language = project(eliminate_flags(session.top), Side.UPPER)
    costs = session.edit_costs.get(session.top, EditCosts())

    def answer(word: str) -> list[str]:
        matches = nearest(language, word, costs, session.numbers["med-limit"], session.numbers["med-cutoff"])
        return [line for match in matches for line in _shown(match)] or [NO_RESULT]

    answer_each(session, statement, answer)


def _shown(match: Match) -> Iterator[str]:
    yield "".join(meant or "-" for meant, _ in match.edits)
    yield "".join(typed or "-" for _, typed in match.edits)
    yield f"Cost[f]: {match.cost}"
    yield ""


@command("read cmatrix", takes=Takes.ARGUMENT)
def read_cmatrix(session: Session, statement: Statement) -> None:
    session.edit_costs[session.top] = _costs_in(session.context.read_source(session.find_file(statement)))


def _costs_in(source: Source) -> EditCosts:
    costs, cost = EditCosts(), 1
    for line in source.lines():
        if line.text.lstrip().startswith("#"):
            continue
        if setting := _SETTING.fullmatch(line.text):
            name, value = setting.groups()
            if name == "Cost":
                cost = int(value)
            else:
                setattr(costs, name.lower(), int(value))
            continue
        for pair in line.text.split():
            meant, colon, typed = pair.partition(":")
            if not colon or pair == ":":
                raise line.error("expected Insert, Delete, Substitute or Cost and a number, or pairs like a:b a: :b")
            costs.special[meant, typed] = cost
    return costs


def _matrix(session: Session) -> tuple[list[str], EditCosts]:
    """Its symbols, of which the first is the empty one, and its costs."""
    if session.top not in session.edit_costs:
        raise FstmorphError("the top network has no confusion matrix; give it one with 'read cmatrix FILE'")
    costs = session.edit_costs[session.top]
    named = (symbol for edit in costs.special for symbol in edit)
    return sorted({"", *map(name_of, session.top.alphabet), *named}), costs


@command("print cmatrix")
def print_cmatrix(session: Session, _: Statement) -> None:
    symbols, costs = _matrix(session)
    session.print("\t".join(["", *(typed or "0" for typed in symbols)]))
    for meant in symbols:
        cells = ("*" if meant == typed else str(costs.of(meant, typed)) for typed in symbols)
        session.print("\t".join([meant or "0", *cells]))


@command("export cmatrix", takes=Takes.ARGUMENT)
def export_cmatrix(session: Session, statement: Statement) -> None:
    """As the AT&T text of a weighted transducer with one state."""
    symbols, costs = _matrix(session)
    edits = ((meant, typed) for meant in symbols for typed in symbols if meant or typed)
    lines = [*(f"0\t0\t{meant or '@0@'}\t{typed or '@0@'}\t{costs.of(meant, typed)}" for meant, typed in edits), "0"]
    session.print_to(session.file_name(statement) if statement.argument.text else "", lines)
