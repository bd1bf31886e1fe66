"""The loop that parses and runs statements, and goes on after an error to find more."""

from fstmorph.frontends.xfst.parser import ScriptParser
from fstmorph.frontends.xfst.session import Session
from fstmorph.frontends.xfst.syntax import Statement
from fstmorph.source import GrammarError, Source, located


def interpret(source: Source, session: Session) -> None:
    """Errors are gathered in `session.faults`."""
    parser = ScriptParser(source, session.scope.functions)
    with session.context.including(source.path):
        while True:
            try:
                if (statement := parser.next_statement()) is None:
                    return
                if not session.halted or _affects_parsing(statement):
                    with located(statement.span):
                        statement.command.run(session, statement)
            except GrammarError as error:
                if session.faults.is_full:
                    raise
                session.halted |= session.switches["quit-on-fail"]
                session.faults.add(error)


def _affects_parsing(statement: Statement) -> bool:
    return statement.parameters is not None or statement.command.name in ("source", "quit")
