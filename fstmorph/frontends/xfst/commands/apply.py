"""Commands that look words up in the top network."""

import re
from collections.abc import Callable
from functools import lru_cache, partial

from fstmorph.algebra.network import Network
from fstmorph.algebra.storage import to_stored
from fstmorph.frontends.xfst.session import Session
from fstmorph.frontends.xfst.syntax import Statement, Takes
from fstmorph.frontends.xfst.vocabulary import command
from fstmorph.lookup.direction import Direction

NO_RESULT = "???"
_REDIRECTIONS = re.compile(r"""<\s*["']?(?P<input>.+?)["']?(?:\s+>\s*(?P<output>.+))?""")


@lru_cache(maxsize=2)
def _direction(network: Network, upward: bool, obey_flags: bool, show_flags: bool, spaced: bool) -> Direction:
    return Direction(to_stored(network), upward, obey_flags=obey_flags, show_flags=show_flags, separator=" " * spaced)


def with_weight(session: Session, text: str, weight: float) -> str:
    digits = min(session.numbers["precision"], 20)
    return f"{text}\t{weight:.{digits}f}" if session.switches["print-weight"] else text


def answer_each(session: Session, statement: Statement, answer: Callable[[str], list[str]]) -> None:
    """The words are the statement's argument, or its lines, or those of a file in `< FILE` or `< FILE > FILE`."""
    context, script = session.context, statement.span.source
    argument = statement.argument.text.strip()
    words, output = [argument] if argument else list(statement.lines), ""
    files = _REDIRECTIONS.fullmatch(argument)
    # A word may begin with a tag such as <n>.
    if files and (argument.startswith("< ") or context.can_find(files["input"], script)):
        words = context.read_source(context.find(files["input"], script)).text.splitlines()
        output = files["output"] or ""
    session.print_to(output, (line for word in words for line in answer(word)))


def _apply(upward: bool, session: Session, statement: Statement) -> None:
    switches = session.switches
    direction = _direction(session.top, upward, switches["obey-flags"], switches["show-flags"], switches["print-space"])

    def results(word: str) -> list[str]:
        answer = direction.lookup(word)
        if not answer.results and word.endswith(";"):
            answer = direction.lookup(word[:-1].rstrip())
        if answer.truncated:
            message = f"'{word}' has more results; these are the {len(answer.results)} shortest"
            session.context.warn(message, statement.span, "endless")
        ending = " " if switches["print-space"] else ""
        return [with_weight(session, text.removesuffix(ending), weight) for text, weight in answer.results] or [
            NO_RESULT
        ]

    answer_each(session, statement, results)


command("apply up", "up", takes=Takes.LINES)(partial(_apply, True))
command("apply down", "down", takes=Takes.LINES)(partial(_apply, False))
