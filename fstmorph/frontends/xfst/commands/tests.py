"""Commands that answer a question about the top networks with 1 or 0."""

from collections.abc import Callable
from functools import partial

from fstmorph.algebra import ambiguity, properties
from fstmorph.algebra.weighing import MOST_TRIED, WeightComparison
from fstmorph.errors import FstmorphError
from fstmorph.frontends.xfst.session import Session
from fstmorph.frontends.xfst.syntax import Statement
from fstmorph.frontends.xfst.vocabulary import command
from fstmorph.graph.labels import Side

#: Each with the number of networks that it takes.
_TESTS: dict[tuple[str, ...], tuple[int, Callable[..., bool]]] = {
    ("test overlap", "to"): (2, properties.overlap),
    ("test sublanguage", "ts"): (2, properties.is_sublanguage),
    ("test null", "tnu"): (1, properties.is_empty),
    ("test non-null", "tnn"): (1, lambda network: not properties.is_empty(network)),
    ("test identity", "tid"): (1, properties.is_identity),
    ("test functional", "tfu"): (1, properties.is_functional),
    ("test unambiguous", "tunam"): (1, ambiguity.is_unambiguous),
    ("test sequential", "tseq"): (1, ambiguity.is_sequential),
    ("test upper-universal", "tuu"): (1, partial(properties.is_universal, side=Side.UPPER)),
    ("test lower-universal", "tlu"): (1, partial(properties.is_universal, side=Side.LOWER)),
    ("test upper-bounded", "tub"): (1, partial(properties.is_bounded, side=Side.UPPER)),
    ("test lower-bounded", "tlb"): (1, partial(properties.is_bounded, side=Side.LOWER)),
}


def _test(count: int, holds: Callable[..., bool], session: Session, statement: Statement) -> None:
    session.need(count)
    _answer(session, statement, holds(*session.stack[: -count - 1 : -1]))


def _answer(session: Session, statement: Statement, result: bool) -> None:
    session.print(f"{result:d} (1 = TRUE, 0 = FALSE)")
    if not result and (statement.asserted or session.switches["assert"]):
        raise FstmorphError(f"'{statement.command.name}' was asserted, and is false")


@command("test equivalent", "equ", "te")
def test_equivalent(session: Session, statement: Statement) -> None:
    session.need(2)
    first, second = session.stack[-2:]
    if not properties.are_equivalent(first, second):
        _answer(session, statement, False)
        return
    comparison = WeightComparison(first, second)
    is_same = not any(comparison.paths())
    if is_same and not comparison.is_exact:
        message = f"their weights cannot be compared in full, and agree on the {MOST_TRIED:,} shortest paths"
        session.context.warn(message, statement.span, "undecided")
    _answer(session, statement, is_same)


for _names, _entry in _TESTS.items():
    command(*_names)(partial(_test, *_entry))
