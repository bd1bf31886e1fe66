"""Commands that read and write files."""

from collections.abc import Sequence
from functools import partial
from pathlib import PurePath

from fstmorph.algebra.network import Network
from fstmorph.algebra.storage import to_stored
from fstmorph.formats import compression, writing
from fstmorph.formats.stored import StoredNetwork
from fstmorph.frontends.lexc.compiler import compile_lexc
from fstmorph.frontends.regex import files
from fstmorph.frontends.xfst.session import Session
from fstmorph.frontends.xfst.syntax import Statement, Takes
from fstmorph.frontends.xfst.vocabulary import command


@command("read lexc", "lexc", takes=Takes.ARGUMENT)
def read_lexc(session: Session, statement: Statement) -> None:
    context, script = session.context, statement.span.source
    name = session.file_name(statement)
    is_one_file = " " not in name or statement.argument.text.endswith(('"', "'")) or context.can_find(name, script)
    sources = [context.read_source(context.find(part, script)) for part in ([name] if is_one_file else name.split())]
    session.stack.append(compile_lexc(sources, context, session.scope))


@command("read twolc", "read twol", "twolc", takes=Takes.ARGUMENT)
def read_twolc(session: Session, statement: Statement) -> None:
    from fstmorph.frontends.twolc.compiler import compile_twolc

    context = session.context
    session.stack.append(compile_twolc(context.read_source(session.find_file(statement)), context))


@command("read text", "rt", takes=Takes.ARGUMENT)
def read_text(session: Session, statement: Statement) -> None:
    session.stack.append(files.read_text(session.find_file(statement), session.context, session.scope.for_foma))


@command("read spaced-text", "rs", takes=Takes.ARGUMENT)
def read_spaced_text(session: Session, statement: Statement) -> None:
    session.stack.append(files.read_spaced_text(session.find_file(statement), session.context, session.scope.for_foma))


@command("load stack", "load", "read att", "ratt", "read prolog", "rpl", takes=Takes.ARGUMENT)
def load_stack(session: Session, statement: Statement) -> None:
    for name, network in files.read_stack(session.find_file(statement), session.context):
        session.stack.append(network)
        if name:
            session.names[network] = name


@command("load defined", "loadd", takes=Takes.ARGUMENT)
def load_defined(session: Session, statement: Statement) -> None:
    for name, network in reversed(files.read_stack(session.find_file(statement), session.context)):
        if name:
            session.scope.definitions[name] = network
        else:
            session.context.warn("a network in this file has no name, and is left out", statement.argument, "unnamed")


def _stored(network: Network, name: str | None) -> StoredNetwork:
    return to_stored(network, {"name": name} if name else {})


def _save(session: Session, statement: Statement, named: Sequence[tuple[str, Network]], with_names: bool) -> None:
    name = session.file_name(statement)
    if session.encode_saved:
        session.context.save_networks(name, session.encode_saved(named))
        return
    networks = [_stored(network, its_name) for its_name, network in named]
    path = PurePath(name)
    # Elsewhere `.bin` names no one format, but it is what foma's scripts call their results.
    wanted = "foma" if compression.ending(path) == ".bin" else writing.format_named_by(path)
    warn = partial(session.context.warn, span=statement.argument, kind="format")
    kind = writing.fitting_format(path, wanted, networks, warn, with_names=with_names)
    if kind in ("hfst", "hfstol"):
        networks = networks[::-1]  # hfst-xfst takes the last for the top
    session.context.save_networks(name, writing.encoded(path, kind, networks))


@command("save stack", "save", "ss", takes=Takes.ARGUMENT)
def save_stack(session: Session, statement: Statement) -> None:
    session.need(1)
    named = [(session.names.get(network, ""), network) for network in reversed(session.stack)]
    _save(session, statement, named, with_names=False)


@command("save defined", "saved", takes=Takes.ARGUMENT)
def save_defined(session: Session, statement: Statement) -> None:
    _save(session, statement, list(session.scope.definitions.items()), with_names=True)


def _write(kind: str, session: Session, statement: Statement) -> None:
    networks = [_stored(session.top, session.names.get(session.top))]
    for loss in writing.losses(kind, networks):
        session.context.warn(loss, statement.span, "format")
    if statement.argument.text:
        name = session.file_name(statement)
        session.context.save_networks(name, writing.encoded(PurePath(name), kind, networks))
    else:
        for chunk in writing.encoded(PurePath(f"printed.{kind}"), kind, networks):
            session.context.print(chunk.decode())


command("write att", "watt", "wa", takes=Takes.ARGUMENT)(partial(_write, "att"))
command("write prolog", "wpl", takes=Takes.ARGUMENT)(partial(_write, "prolog"))
