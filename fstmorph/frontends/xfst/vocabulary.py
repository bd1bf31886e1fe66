"""The table of commands, and how a script may shorten their names."""

from collections.abc import Callable, Sequence
from functools import cache

from fstmorph.frontends.xfst.session import Session
from fstmorph.frontends.xfst.syntax import Command, Statement, Takes

Handler = Callable[[Session, Statement], None]

#: What each command does.
COMMANDS: dict[Command, Handler] = {}
LONGEST_NAME = 3


def command(name: str, *aliases: str, takes: Takes = Takes.NOTHING) -> Callable[[Handler], Handler]:
    """Registers a handler. A leading `print`, `test` or `read` and a trailing `net` may always be left out."""

    def register(handler: Handler) -> Handler:
        COMMANDS[Command(name, aliases, takes)] = handler
        return handler

    return register


@cache
def spellings() -> dict[tuple[str, ...], Command]:
    table = {tuple(name.split()): command for command in COMMANDS for name in (command.name, *command.aliases)}
    names = [words for words in table if len(words) > 1]
    # In this order, so that `sigma` prints, and `upper` does not change the network.
    for verb in ("print", "test", "read"):
        for words in names:
            if words[0] == verb:
                table.setdefault(words[1:], table[words])
    for side in ("upper", "lower"):
        table[side,] = table["print", f"{side}-words"]
    for words in names:
        if words[-1] == "net" and words[0] not in ("print", "pr"):
            table.setdefault(words[:-1], table[words])
    return table


def find_command(words: Sequence[str]) -> tuple[Command, int] | None:
    """The command that these words begin, and how many of them name it. Any word may be cut short."""
    table = spellings()
    for count in range(len(words), 0, -1):
        typed = tuple(words[:count])
        if typed in table:
            return table[typed], count
        # After a complete name, a short word is an argument, as in `define u` or `up n`.
        if typed[:-1] in table and table[typed[:-1]].takes is not Takes.NOTHING:
            continue
        matches = [
            spelling for spelling in table if len(spelling) == count and all(map(str.startswith, spelling, typed))
        ]
        # `pr shortest-string` is not `print shortest-string-size`.
        whole = [spelling for spelling in matches if count > 1 and spelling[-1] == typed[-1]]
        commands = {table[spelling] for spelling in whole or matches}
        if len(commands) == 1 and len(typed[0]) > 1:
            return commands.pop(), count
    return None
