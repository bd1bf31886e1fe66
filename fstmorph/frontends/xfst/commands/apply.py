"""Commands that look words up in the top network."""

from functools import lru_cache, partial

from fstmorph.algebra.network import Network
from fstmorph.algebra.storage import to_stored
from fstmorph.frontends.xfst.session import Session
from fstmorph.frontends.xfst.syntax import Statement, Takes
from fstmorph.frontends.xfst.vocabulary import command
from fstmorph.lookup.direction import Direction

NO_RESULT = "???"


@lru_cache(maxsize=2)
def _direction(network: Network, upward: bool, obey_flags: bool, show_flags: bool, spaced: bool) -> Direction:
    return Direction(to_stored(network), upward, obey_flags=obey_flags, show_flags=show_flags, separator=" " * spaced)


def with_weight(session: Session, text: str, weight: float) -> str:
    digits = min(session.numbers["precision"], 20)
    return f"{text}\t{weight:.{digits}f}" if session.switches["print-weight"] else text


def _apply(upward: bool, session: Session, statement: Statement) -> None:
    switches, context = session.switches, session.context
    direction = _direction(session.top, upward, switches["obey-flags"], switches["show-flags"], switches["print-space"])
    argument = statement.argument.text.strip()
    words = [argument] if argument else list(statement.lines)
    if argument.startswith("< ") or (
        argument.startswith("<") and context.can_find(argument[1:], statement.span.source)
    ):
        words = context.read_source(session.find_file(statement)).text.splitlines()
    for word in words:
        answer = direction.lookup(word)
        if not answer.results and word.endswith(";"):
            answer = direction.lookup(word[:-1].rstrip())
        lines = [
            with_weight(session, text.removesuffix(" " * switches["print-space"]), weight)
            for text, weight in answer.results
        ]
        session.print(*lines or [NO_RESULT])
        if answer.truncated:
            context.warn(f"'{word}' has more results; these are the {len(lines)} shortest", statement.span, "endless")


command("apply up", "up", takes=Takes.LINES)(partial(_apply, True))
command("apply down", "down", takes=Takes.LINES)(partial(_apply, False))
