"""hfst-pair-test."""

from collections.abc import Sequence

from fstmorph.algebra.storage import from_stored
from fstmorph.algebra.symbols import BOUNDARY, name_of
from fstmorph.errors import FstmorphError
from fstmorph.frontends.twolc.pair_tests import read_pair_tests
from fstmorph.graph.labels import EPSILON, Pair
from fstmorph.passes.two_level.rule_networks import EDGE, place_of_refusal
from fstmorph.shims.call import STANDARD, Call, read_text, shown
from fstmorph.shims.streams import read_operand
from fstmorph.source import Source


def pair_test(call: Call) -> int:
    strings = call.value("--input-strings", STANDARD)
    if call.input_name() == strings == STANDARD:
        raise FstmorphError("the rules and the strings cannot both come from standard input")
    rules = [(each.metadata.get("name", ""), from_stored(each)) for each in read_operand(call.input_name()).networks]
    alphabet = frozenset().union(*(rule.alphabet for _, rule in rules))
    source = Source(read_text(strings), shown(strings))
    report = []
    for test in read_pair_tests(source, alphabet, marked_only=call.has("--xerox-mode")):
        pairs = [EDGE, *test.pairs, EDGE]
        places = [(name, place_of_refusal(rule, pairs)) for name, rule in rules]
        refusals = [(name, place) for name, place in places if place is not None]
        if not test.must_pass or call.has("--negative-test"):
            if not refusals:
                report.append(f"FAIL: {_spelled(test.pairs)}PASSED\n\n")
        elif refusals:
            for name, at in refusals:
                report.append(f"Rule {name} fails:\n{_spelled(pairs[:at])}HERE ---> {_spelled(pairs[at:])}\n\n")
            report.append(f"FAIL: {_spelled(test.pairs)}REJECTED\n\n")
    if not call.has("--quiet"):
        call.write(["".join(report).encode(), b"Test failed.\n" if report else b"Test passed.\n"])
    return 1 if report else 0


def _spelled(pairs: Sequence[Pair]) -> str:
    """With a space after each."""
    special = {EPSILON: "0", BOUNDARY: "#"}
    sides = ([special.get(label) or name_of(label) for label in dict.fromkeys(pair)] for pair in pairs)
    return "".join(f"{':'.join(names)} " for names in sides)
