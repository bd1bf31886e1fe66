"""Commands that steer the script and arrange the stack."""

from fstmorph.errors import FstmorphError
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.frontends.xfst.interpreter import interpret
from fstmorph.frontends.xfst.session import Quit, Session
from fstmorph.frontends.xfst.syntax import Statement, Takes
from fstmorph.frontends.xfst.vocabulary import COMMANDS, command

#: Variables of xfst, foma and HFST that tune those programs and leave the words alone.
_IDLE_VARIABLES = frozenset(
    """att-epsilon char-encoding completion compose-flag-as-special compose-tristate copyright-owner directory
    encode-weights fail-safe-composition harmonize-flags hopcroft-min lexc-align lexc-minimize-flags
    lexc-rename-flags lexc-with-flags lookup-cycle-cutoff maximum-weight med-cutoff med-limit minimal name-nets
    need-separators print-foma-sigma print-sigma quote-special random-seed recode-cp1252 recursive-apply
    recursive-define sort-arcs use-timer verbose xerox-composition""".split()  # noqa: SIM905
)
_SWITCH_VALUES = {"on": True, "1": True, "true": True, "off": False, "0": False, "false": False}


@command("source", takes=Takes.ARGUMENT)
def source(session: Session, statement: Statement) -> None:
    interpret(session.context.read_source(session.find_file(statement)), session)


@command("quit", "exit", "bye", "stop", "au revoir", "hyvästi")
def quit_script(_: Session, __: Statement) -> None:
    raise Quit


@command("echo", takes=Takes.TEXT)
def echo(session: Session, statement: Statement) -> None:
    session.print(statement.argument.text)


@command("system", takes=Takes.TEXT)
def system(session: Session, statement: Statement) -> None:
    if not session.context.options.allow_shell:
        raise FstmorphError("'system' runs a shell command; if you trust this script, allow it with --allow-shell")
    import subprocess

    session.context.note_effect()
    done = subprocess.run(statement.argument.text, shell=True, stdout=subprocess.PIPE, check=False)
    session.context.print(done.stdout.decode(errors="replace"))
    if done.returncode:
        session.context.warn(f"the command ended with status {done.returncode}", statement.argument, "shell")


@command("set", takes=Takes.ARGUMENT)
def set_variable(session: Session, statement: Statement) -> None:
    name, value = [*statement.argument.text.split(maxsplit=1), "", ""][:2]
    if name in session.switches:
        if value.lower() not in _SWITCH_VALUES:
            raise FstmorphError(f"expected ON or OFF for {name}, found '{value}'")
        session.switches[name] = _SWITCH_VALUES[value.lower()]
        session.scope.flags_are_epsilon = session.switches["flag-is-epsilon"]
    elif name in session.numbers:
        if not (value.isascii() and value.isdigit() and len(value) < 10):
            raise FstmorphError(f"expected a number for {name}, found '{value}'")
        session.numbers[name] = int(value)
    elif name not in _IDLE_VARIABLES:
        hint = did_you_mean(name, (*session.switches, *session.numbers, *_IDLE_VARIABLES))
        session.context.warn(
            f"there is no variable '{name}', so this does nothing{hint}", statement.argument, "variable"
        )


@command("show variables", "show variable", "show", takes=Takes.ARGUMENT)
def show(session: Session, statement: Statement) -> None:
    values = {name: "ON" if value else "OFF" for name, value in session.switches.items()} | session.numbers
    wanted = statement.argument.text
    session.print(*(f"{name} = {value}" for name, value in sorted(values.items()) if wanted in ("", "all", name)))


@command("help", "apropos", takes=Takes.ARGUMENT)
def show_help(session: Session, statement: Statement) -> None:
    for known in sorted(COMMANDS, key=lambda known: known.name):
        if statement.argument.text in known.name:
            session.print(f"{known.name:30}{', '.join(known.aliases)}".rstrip())


@command("clear stack", "clear")
def clear(session: Session, _: Statement) -> None:
    session.stack.clear()


@command("pop stack", "pop")
def pop(session: Session, _: Statement) -> None:
    session.need(1)
    session.stack.pop()


@command("turn stack", "turn")
def turn(session: Session, _: Statement) -> None:
    session.stack.reverse()


@command("rotate stack", "rotate")
def rotate(session: Session, _: Statement) -> None:
    session.need(1)
    session.stack.insert(0, session.stack.pop())


@command("name net", takes=Takes.ARGUMENT)
def name_net(session: Session, statement: Statement) -> None:
    session.names[session.top] = statement.argument.text
