"""Commands that move the top network's weights, or keep only its lightest paths."""

from functools import partial

from fstmorph.frontends.xfst.session import Session
from fstmorph.frontends.xfst.syntax import Statement, Takes
from fstmorph.frontends.xfst.vocabulary import command
from fstmorph.passes import lightest


@command("weights push")
def push_weights(session: Session, statement: Statement) -> None:
    session.transform(statement, 1, lightest.push_weights)


@command("weights prune", takes=Takes.ARGUMENT)
def prune(session: Session, statement: Statement) -> None:
    try:
        beam = float(statement.argument.text)
    except ValueError:
        raise statement.argument.error("expected how much heavier than the lightest a path may be") from None
    session.transform(statement, 1, partial(lightest.prune, beam=beam))


@command("weights best", takes=Takes.ARGUMENT)
def best(session: Session, statement: Statement) -> None:
    try:
        count = int(statement.argument.text)
    except ValueError:
        raise statement.argument.error("expected the number of paths to keep") from None
    session.transform(statement, 1, partial(lightest.best, count=count))
