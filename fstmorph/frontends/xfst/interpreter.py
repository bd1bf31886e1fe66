"""The loop that parses and runs statements, and goes on after an error to find more."""

from collections.abc import Iterator
from contextlib import contextmanager

from fstmorph.frontends.regex.scope import Scope
from fstmorph.frontends.xfst.parser import ScriptParser
from fstmorph.frontends.xfst.session import Session
from fstmorph.frontends.xfst.syntax import Statement
from fstmorph.frontends.xfst.vocabulary import COMMANDS
from fstmorph.source import GrammarError, Source, located


def interpret(source: Source, session: Session) -> None:
    """Errors are gathered in `session.faults`."""
    parser = ScriptParser(source, session.scope)
    with session.context.including(source.path), _dialect_of(source, session.scope):
        while True:
            try:
                if (statement := parser.next_statement()) is None:
                    return
                for span in statement.skipped:
                    message = f"'{span.text}' means nothing here, and is skipped as in foma; the symbol is %{span.text}"
                    session.context.warn(message, span, "stray-text")
                if not session.halted or _affects_parsing(statement):
                    with located(statement.span):
                        COMMANDS[statement.command](session, statement)
            except GrammarError as error:
                if session.faults.is_full:
                    raise
                session.halted |= session.switches["quit-on-fail"]
                session.faults.add(error)


@contextmanager
def _dialect_of(source: Source, scope: Scope) -> Iterator[None]:
    outer = scope.for_foma
    scope.for_foma |= source.path is not None and source.path.suffix.lower() == ".foma"
    try:
        yield
    finally:
        scope.for_foma = outer


def _affects_parsing(statement: Statement) -> bool:
    return statement.parameters is not None or statement.command.name in ("source", "quit")
