"""Runs an xfst script."""

from contextlib import suppress

from fstmorph.algebra.network import Network
from fstmorph.frontends.context import Context
from fstmorph.frontends.xfst import commands  # noqa: F401 (importing it fills the vocabulary)
from fstmorph.frontends.xfst.interpreter import interpret
from fstmorph.frontends.xfst.session import Quit, Session
from fstmorph.source import Source


def run_script(source: Source, context: Context) -> Session:
    session = Session(context)
    with suppress(Quit):
        interpret(source, session)
    session.faults.raise_if_any()
    return session


def compile_script(source: Source, context: Context) -> Network:
    """The network that the script leaves on top of the stack."""
    session = run_script(source, context)
    if not session.stack:
        last = next(reversed(session.scope.definitions), None)
        advice = f"'regex {last} ;'" if last else "a 'regex' command"
        end = source.span(len(source.text.rstrip()))
        raise end.error(f"the script leaves no network on the stack; end it with {advice}")
    return session.top
