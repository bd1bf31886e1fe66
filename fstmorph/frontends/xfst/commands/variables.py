"""`set` and `show`. A variable takes effect, or else asking for what we do not do draws a warning."""

from fstmorph.errors import FstmorphError
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.frontends.xfst.session import Session
from fstmorph.frontends.xfst.syntax import Statement, Takes
from fstmorph.frontends.xfst.vocabulary import command

#: The other variables of xfst, foma and HFST, each with the one value that is true of us.
_FIXED = {
    "att-epsilon": "@0@",
    "char-encoding": "UTF-8",
    "completion": "ON",
    "compose-flag-as-special": "OFF",
    "compose-tristate": "OFF",
    "copyright-owner": "NONE",
    "directory": "OFF",
    "encode-weights": "ON",
    "fail-safe-composition": "OFF",
    "harmonize-flags": "OFF",
    "hopcroft-min": "ON",
    "lexc-align": "OFF",
    "lexc-minimize-flags": "OFF",
    "lexc-rename-flags": "OFF",
    "lexc-with-flags": "OFF",
    "lookup-cycle-cutoff": "NONE",
    "maximum-weight": "OFF",
    "minimal": "ON",
    "name-nets": "OFF",
    "need-separators": "ON",
    "print-foma-sigma": "OFF",
    "quote-special": "OFF",
    "random-seed": "ON",
    "recode-cp1252": "NEVER",
    "recursive-apply": "OFF",
    "recursive-define": "OFF",
    "sort-arcs": "ON",
    "use-timer": "OFF",
    "verbose": "OFF",
    "xerox-composition": "ON",
}
_CONSEQUENCES = {
    "att-epsilon": "AT&T text spells epsilon @0@",
    "char-encoding": "name another encoding with --encoding",
    "harmonize-flags": "to let flags pass a composition, set flag-is-epsilon ON",
    "lexc-align": "an entry's sides are paired from the left, which gives the same words",
    "lookup-cycle-cutoff": "an endless answer is cut to its shortest results",
    "minimal": "every network is kept minimal, which gives the same words",
    "xerox-composition": "to let flags pass a composition, set flag-is-epsilon ON",
}
_SWITCH_VALUES = {"on": True, "1": True, "true": True, "off": False, "0": False, "false": False}


@command("set", takes=Takes.ARGUMENT)
def set_variable(session: Session, statement: Statement) -> None:
    name, value = [*statement.argument.text.split(maxsplit=1), "", ""][:2]
    if name in session.setters:
        session.setters[name](value)
    elif name in session.switches:
        session.switches[name] = switch_value(name, value)
        session.scope.flags_are_epsilon = session.switches["flag-is-epsilon"]
    elif name in session.numbers:
        if not (value.isascii() and value.isdigit() and len(value) < 10):
            raise FstmorphError(f"expected a number for {name}, found '{value}'")
        session.numbers[name] = int(value)
    elif name not in _FIXED:
        _warn_of_unknown(name, session, statement)
    elif _meaning(value) != _meaning(_FIXED[name]):
        consequence = f"; {_CONSEQUENCES[name]}" if name in _CONSEQUENCES else ""
        message = f"{name} is always {_FIXED[name]} here, so this does nothing{consequence}"
        session.context.warn(message, statement.argument, "variable")


def switch_value(name: str, value: str) -> bool:
    if value.lower() not in _SWITCH_VALUES:
        raise FstmorphError(f"expected ON or OFF for {name}, found '{value}'")
    return _SWITCH_VALUES[value.lower()]


def _meaning(value: str) -> bool | str:
    return _SWITCH_VALUES.get(value.lower(), value.lower().replace("-", ""))


def _warn_of_unknown(name: str, session: Session, statement: Statement) -> None:
    hint = did_you_mean(name, (*session.switches, *session.numbers, *_FIXED))
    session.context.warn(f"there is no variable '{name}', so this does nothing{hint}", statement.argument, "variable")


@command("show variables", "show variable", "show var", "show", takes=Takes.ARGUMENT)
def show(session: Session, statement: Statement) -> None:
    values = {name: "ON" if value else "OFF" for name, value in session.switches.items()} | session.numbers
    wanted = statement.argument.text
    if wanted in ("", "all"):
        session.print(*(f"{name} = {value}" for name, value in sorted(values.items())))
    elif wanted in values or wanted in _FIXED:
        session.print(f"{wanted} = {(values | _FIXED)[wanted]}")
    else:
        _warn_of_unknown(wanted, session, statement)
