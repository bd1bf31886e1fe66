"""Commands that steer the script and arrange the stack."""

from fstmorph.errors import FstmorphError
from fstmorph.frontends.xfst.interpreter import interpret
from fstmorph.frontends.xfst.session import Quit, Session
from fstmorph.frontends.xfst.syntax import Statement, Takes
from fstmorph.frontends.xfst.vocabulary import command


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


@command("clear stack", "clear")
def clear(session: Session, _: Statement) -> None:
    session.stack.clear()


@command("assert-stack", takes=Takes.ARGUMENT)
def assert_stack(session: Session, statement: Statement) -> None:
    if statement.argument.text != str(len(session.stack)):
        raise FstmorphError(
            f"expected {statement.argument.text or 'a number of'} networks on the stack, found {len(session.stack)}"
        )


@command("pop stack", "pop")
def pop(session: Session, _: Statement) -> None:
    session.need(1)
    session.stack.pop()


@command("turn stack", "turn")
def turn(session: Session, _: Statement) -> None:
    session.stack.reverse()


@command("rotate stack", "rotate")
def rotate(session: Session, statement: Statement) -> None:
    session.need(1)
    if session.scope.for_foma and len(session.stack) > 2:
        message = "this moves the top network to the bottom; foma swaps those two"
        session.context.warn(message, statement.span, "unlike-foma")
    session.stack.insert(0, session.stack.pop())


@command("name net", "name", takes=Takes.ARGUMENT)
def name_net(session: Session, statement: Statement) -> None:
    if statement.argument.text:
        session.names[session.top] = statement.argument.text
    else:
        session.print(session.names.get(session.top, "No name."))
