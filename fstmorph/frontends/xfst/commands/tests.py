"""Commands that answer a question about the top networks with 1 or 0."""

from collections.abc import Callable
from functools import partial

from fstmorph.algebra import ambiguity, properties
from fstmorph.errors import FstmorphError
from fstmorph.frontends.xfst.session import Session
from fstmorph.frontends.xfst.syntax import Statement
from fstmorph.frontends.xfst.vocabulary import command
from fstmorph.graph.labels import Side

#: Each with the number of networks that it takes.
_TESTS: dict[tuple[str, ...], tuple[int, Callable[..., bool]]] = {
    ("test equivalent", "equ", "te"): (2, properties.are_equivalent),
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
    result = holds(*session.stack[: -count - 1 : -1])
    session.print(f"{result:d} (1 = TRUE, 0 = FALSE)")
    if not result and (statement.asserted or session.switches["assert"]):
        raise FstmorphError(f"'{statement.command.name}' was asserted, and is false")


for _names, _entry in _TESTS.items():
    command(*_names)(partial(_test, *_entry))
