"""The command that lists the others, and explains one."""

import textwrap
from collections.abc import Iterator

from fstmorph.frontends.context import Context
from fstmorph.frontends.xfst.interpreter import interpret
from fstmorph.frontends.xfst.session import Session
from fstmorph.frontends.xfst.syntax import Statement, Takes
from fstmorph.frontends.xfst.vocabulary import COMMANDS, command, find_command
from fstmorph.source import Source

_WIDTH = 80


@command("help", "apropos", takes=Takes.ARGUMENT)
def show_help(session: Session, statement: Statement) -> None:
    wanted = statement.argument.text
    found = {known for known in COMMANDS if wanted in known.name or wanted in known.aliases}
    meant, length = find_command(wanted.split()) or (None, 0)
    if meant is None or length < len(wanted.split()):
        meant = next(iter(found)) if len(found) == 1 else None
    for known in sorted(found | {meant} if meant else found, key=lambda known: known.name):
        session.print(f"{known.name:30}{', '.join(known.aliases)}".rstrip())
    if meant:
        session.print(*_explanation(meant.name))
    elif not found:
        session.print(f"No command has '{wanted}' in its name.")


def _explanation(name: str) -> Iterator[str]:
    """The example runs in a session of its own, so what is shown is what it prints."""
    from fstmorph.frontends.xfst.help_topics import TOPICS

    topic = TOPICS[name]
    printed: list[str] = []
    apart = Session(Context(on_warning=lambda _: None, on_output=printed.append))
    yield from ("", *textwrap.wrap(f"{name}: {topic.text}", _WIDTH), "")
    for line in topic.example:
        yield f"    > {line}"
        if not topic.reaches_out:
            interpret(Source(line), apart)
            apart.faults.raise_if_any()
            yield from (f"    {output}" for output in "".join(printed).splitlines())
            printed.clear()
