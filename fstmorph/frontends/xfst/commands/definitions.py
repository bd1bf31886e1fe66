"""Commands that compile expressions and name things."""

import re
from collections.abc import Collection

from fstmorph.algebra.symbols import label_of, name_of
from fstmorph.errors import FstmorphError
from fstmorph.frontends.context import Origin
from fstmorph.frontends.regex import slips, syntax
from fstmorph.frontends.regex.compiler import compile_step
from fstmorph.frontends.regex.lexer import escape, unescape
from fstmorph.frontends.regex.scope import Function
from fstmorph.frontends.xfst.session import Session
from fstmorph.frontends.xfst.syntax import Statement, Takes
from fstmorph.frontends.xfst.vocabulary import command
from fstmorph.source import Span

_SYMBOL = re.compile(r'[!#].*|"([^"\n]+)"|((?:%.|[^\s!#])+)')
_RANGE = re.compile(r"([^%])-([^%])")


@command("read regex", "regex", "re", "reg", takes=Takes.EXPRESSION)
def read_regex(session: Session, statement: Statement) -> None:
    assert statement.expression
    _warn_of_slips(session, statement.expression)
    session.stack.append(compile_step("regex", "regex", statement.expression, session.scope, session.context))


@command("define", "defin", "defi", "def", "de", takes=Takes.DEFINITION)
def define(session: Session, statement: Statement) -> None:
    name, scope = unescape(statement.argument.text), session.scope
    if statement.expression is None:
        network = session.top
        session.stack.pop()
    elif statement.parameters is not None:
        _warn_of_slips(session, statement.expression, statement.parameters)
        function = Function(statement.parameters, statement.expression)
        scope.functions.setdefault(name, {})[len(statement.parameters)] = function
        return
    else:
        _warn_of_slips(session, statement.expression)
        network = compile_step("definition", name, statement.expression, scope, session.context)
    scope.definitions[name] = session.context.note(network, Origin("define", statement.argument, [network], name))


def _warn_of_slips(session: Session, expression: syntax.Node, parameters: Collection[str] | None = None) -> None:
    _warn_of_swallowed_command(session, expression)
    # After an error, a name may be undefined only because its definition was not run.
    if not session.faults:
        slips.warn_of_slips(expression, session.scope, session.context, parameters)


def _warn_of_swallowed_command(session: Session, expression: syntax.Node) -> None:
    """Without its semicolon a statement runs on into the next, and is often still an expression."""
    if not re.search(r"\n[ \t]*(?:define|regex|read)\b", expression.span.text):
        return
    for node in syntax.walk(expression):
        is_keyword = isinstance(node, syntax.Symbol) and node.span.text in ("define", "regex", "read")
        if is_keyword and node.span.line > expression.span.line:
            message = f"'{node.span.text}' is read as a symbol here; is a ';' missing before it?"
            session.context.warn(message, node.span, "missing-semicolon")


@command("undefine", "undef", takes=Takes.ARGUMENT)
def undefine(session: Session, statement: Statement) -> None:
    for name in symbols_in(statement.argument):
        session.scope.definitions.pop(name, None)
        session.scope.functions.pop(name, None)


@command("push defined", "push", takes=Takes.ARGUMENT)
def push(session: Session, statement: Statement) -> None:
    session.stack.append(session.defined(unescape(statement.argument.text)))


@command("list", takes=Takes.SYMBOLS)
def define_list(session: Session, statement: Statement) -> None:
    symbols = symbols_in(statement.argument, ranges=True)
    if len(symbols) < 2:
        raise FstmorphError("expected a name and its members, as in: list V a i u ;")
    lists = session.scope.lists
    name, *members = map(label_of, symbols)
    lists[name] = frozenset().union(*(lists.get(member, {member}) for member in members))


@command("unlist", takes=Takes.ARGUMENT)
def unlist(session: Session, statement: Statement) -> None:
    for name in symbols_in(statement.argument):
        session.scope.lists.pop(label_of(name), None)


@command("print lists", "print list", takes=Takes.ARGUMENT)
def print_lists(session: Session, statement: Statement) -> None:
    wanted = symbols_in(statement.argument)
    for name, members in session.scope.lists.items():
        if not wanted or name_of(name) in wanted:
            session.print(f"{name_of(name):>10} {' '.join(sorted(escape(name_of(member)) for member in members))}")


def symbols_in(argument: Span, ranges: bool = False) -> list[str]:
    """Symbols set off by spaces, quoted or escaped as in an expression. With `ranges`, `a-z` is all of those."""
    symbols: list[str] = []
    for quoted, bare in _SYMBOL.findall(argument.text):
        found = _RANGE.fullmatch(bare) if ranges else None
        first, last = found.groups() if found else ("", "")
        if first < last < "\ud800":
            symbols += map(chr, range(ord(first), ord(last) + 1))
        elif quoted or bare:
            symbols.append(quoted or unescape(bare))
    return symbols
