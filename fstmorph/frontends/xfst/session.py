"""The state that a script works on: the stack, the definitions and the variables."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from fstmorph.algebra.nearest import EditCosts
from fstmorph.algebra.network import Network
from fstmorph.errors import FstmorphError
from fstmorph.frontends.context import Context, Origin, Step
from fstmorph.frontends.regex.foresight import is_harmless
from fstmorph.frontends.regex.scope import Scope
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.frontends.xfst.syntax import Statement
from fstmorph.lookup.direction import DEFAULT_LIMIT
from fstmorph.source import Faults

SWITCHES = {
    "flag-is-epsilon": False,
    "obey-flags": True,
    "print-pairs": False,
    "print-sigma": False,
    "print-space": False,
    "print-weight": False,
    "quit-on-fail": True,
    "retokenize": True,
    "show-flags": False,
    "assert": False,
}
NUMBERS = {"med-cutoff": 15, "med-limit": 3, "precision": 5, "print-words-cycle-cutoff": DEFAULT_LIMIT}


class Quit(Exception):
    """The script asks to end."""


class Session:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.scope = Scope()
        #: The top is last.
        self.stack: list[Network] = []
        self.names: dict[Network, str] = {}
        self.edit_costs: dict[Network, EditCosts] = {}
        self.switches, self.numbers = dict(SWITCHES), dict(NUMBERS)
        #: For a stand-in: the variables that it looks after itself, and how it saves networks (named, top first).
        self.setters: dict[str, Callable[[str], None]] = {}
        self.encode_saved: Callable[[Sequence[tuple[str, Network]]], Iterable[bytes]] | None = None
        self.faults = Faults()
        #: After an error the rest is only parsed, since it would fail for want of the missing network.
        self.halted = False

    @property
    def top(self) -> Network:
        self.need(1)
        return self.stack[-1]

    def need(self, count: int) -> None:
        if len(self.stack) < count:
            wanted = "a network" if count == 1 else f"{count} networks"
            raise FstmorphError(f"expected {wanted} on the stack, found {len(self.stack) or 'none'}")

    def defined(self, name: str) -> Network:
        if name not in self.scope.definitions:
            raise FstmorphError(f"{name} is not defined{did_you_mean(name, self.scope.definitions)}")
        return self.scope.definitions[name]

    def transform(
        self,
        statement: Statement,
        count: int,
        operation: Callable[..., Network],
        inputs: Sequence[str | Network] = (),
        *,
        can_wait: bool = False,
    ) -> None:
        """Replaces the top networks by a result. They are passed top first, and stay if it fails.

        An operation `can_wait` until its result is used if it has no fault to report, and reads nothing but them.
        """
        self.need(count)
        operands = self.stack[: -count - 1 : -1]
        name = statement.command.name
        origin = Origin(
            name, statement.span, operands, self.scope.flags_are_epsilon if name == "compose net" else operation
        )
        step = Step("command", name, [statement.span], [self.scope.settings(), *operands, *inputs], origin)
        is_postponed = can_wait and all(map(is_harmless, operands))
        run = self.context.postpone if is_postponed else self.context.run
        self.stack[-count:] = [run(step, lambda: self.context.note(operation(*operands), origin))]

    def file_name(self, statement: Statement) -> str:
        name = statement.argument.text.lstrip("<> \t").strip("\"'")
        if not name:
            raise FstmorphError(f"expected a file name after '{statement.command.name}'")
        return name

    def find_file(self, statement: Statement) -> Path:
        return self.context.find(self.file_name(statement), statement.span.source)

    def print_to(self, file_name: str, lines: Iterable[str]) -> None:
        """With no name, the lines are printed as they come."""
        if file_name:
            self.context.write_file(file_name, "".join(f"{line}\n" for line in lines).encode())
        else:
            for line in lines:
                self.print(line)

    def print(self, *lines: str) -> None:
        self.context.print("".join(f"{line}\n" for line in lines))
