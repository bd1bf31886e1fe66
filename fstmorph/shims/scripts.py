"""hfst-xfst and foma, which run commands from their arguments, from files and from standard input."""

import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import partial

from fstmorph.algebra.network import Network
from fstmorph.errors import FstmorphError
from fstmorph.formats import foma as foma_format
from fstmorph.formats.hfst import FOMA
from fstmorph.frontends.xfst import commands  # noqa: F401 (importing it fills the vocabulary)
from fstmorph.frontends.xfst.commands.variables import switch_value
from fstmorph.frontends.xfst.interpreter import interpret
from fstmorph.frontends.xfst.session import Quit, Session
from fstmorph.shims.building import ToolContext, building
from fstmorph.shims.call import STANDARD, Call, Lacking
from fstmorph.shims.networks import HFST_EPSILONS, flag_habits, stored_for
from fstmorph.shims.streams import chosen_back_end, encoded
from fstmorph.source import Source

Named = Sequence[tuple[str, Network]]

#: Variables that would change a result, each with the one value that works here. Outside the stand-ins they warn.
_UNCHANGEABLE = {"att-epsilon": "@0@", "maximum-weight": "OFF", "recursive-define": "OFF"}


def xfst(call: Call) -> None:
    if call.operands:
        raise FstmorphError(f"{call.operands[0]} is not read; name a script with -F")
    back_end = chosen_back_end(call)
    with building(call, is_confined=call.has("--restricted-mode")) as context, suppress(Quit):
        session = _session(context)
        session.encode_saved = partial(_as_hfst, back_end)
        session.scope.entry_epsilons = HFST_EPSILONS
        session.switches["print-weight"] = call.has("--print-weight")
        _follow_flag_variables(session, back_end)
        for name in call.values("--startupfile"):
            _run(context.source(name), session)
        for text in (*call.values("--execute"), *call.values("--execute-and-quit")):
            _run(Source.of_argument(text, "<argument>"), session)
        if call.has("--scriptfile"):
            _run(context.source(call.value("--scriptfile")), session)
        elif not call.has("--execute-and-quit"):
            _run_standard_input(context, session)


def foma(call: Call) -> None:
    with building(call) as context, suppress(Quit):
        session = _session(context)
        session.scope.for_foma = True
        session.encode_saved = _as_foma
        for flag, value in call.given:
            if flag == "-e":
                _run(Source.of_argument(value, "<argument>"), session)
            if flag in ("-l", "-f"):
                _run(context.source(value), session)
            if flag in ("-s", "-f"):
                return
        if call.operands:
            raise FstmorphError(f"{call.operands[0]} is not read; name a script with -f or -l")
        _run_standard_input(context, session)


def _session(context: ToolContext) -> Session:
    session = Session(context)
    session.scope.takes_first_network = True

    def align(value: str) -> None:
        session.scope.aligns_entries = switch_value("lexc-align", value)

    session.setters["lexc-align"] = align
    session.setters |= {name: partial(_require_usual, name) for name in _UNCHANGEABLE}
    return session


def _require_usual(name: str, value: str) -> None:
    if value.upper() != _UNCHANGEABLE[name]:
        raise FstmorphError(f"in fstmorph's stand-in, {name} can only be {_UNCHANGEABLE[name]}")


def _follow_flag_variables(session: Session, back_end: str) -> None:
    values = {"xerox-composition": True, "harmonize-flags": False}

    def change(name: str, value: str) -> None:
        values[name] = switch_value(name, value)
        session.scope.flag_habits = flag_habits(back_end, values["xerox-composition"], values["harmonize-flags"])

    session.setters |= {name: partial(change, name) for name in values}
    change("xerox-composition", "ON")


def _as_hfst(back_end: str, networks: Named) -> Iterable[bytes]:
    return encoded(back_end, [stored_for(back_end, network, name) for name, network in reversed(networks)])


def _as_foma(networks: Named) -> Iterable[bytes]:
    stored = [stored_for(FOMA, network, name) for name, network in networks]
    for reason in filter(None, map(foma_format.obstacle, stored)):
        raise FstmorphError(reason)
    return foma_format.encode_all(stored)


def _run(source: Source, session: Session) -> None:
    try:
        interpret(source, session)
    finally:
        session.faults.raise_if_any()


def _run_standard_input(context: ToolContext, session: Session) -> None:
    if sys.stdin.isatty():
        raise Lacking("a prompt, which 'fstmorph shell' has")
    _run(context.source(STANDARD), session)
