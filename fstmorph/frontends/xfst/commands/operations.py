"""Commands that replace networks on the stack by the result of an operation."""

import re
from collections.abc import Callable
from functools import partial, reduce

from fstmorph.algebra import ambiguity, boolean, derived, rational, relations, respelling, substitution, surgery
from fstmorph.algebra.automata import of_pairs
from fstmorph.algebra.flag_habits import with_flags_hidden
from fstmorph.algebra.network import ANY_STRING, Network, of_labels
from fstmorph.algebra.symbols import label_of
from fstmorph.errors import FstmorphError
from fstmorph.frontends.regex.embedded import EmbeddedCompiler
from fstmorph.frontends.regex.lexer import unescape
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.frontends.xfst.commands.definitions import symbols_in
from fstmorph.frontends.xfst.session import Session
from fstmorph.frontends.xfst.syntax import Statement, Takes
from fstmorph.frontends.xfst.vocabulary import command
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN, Pair, Side
from fstmorph.passes.compile_replace import compile_replace
from fstmorph.passes.eliminate_flags import eliminate_flags, flags_of
from fstmorph.source import Span

_WHOLE_STACK = 0
_SIDE = r'"[^"]+"|(?:%.|[^\s:])+'


def _substrings(network: Network) -> Network:
    return derived.right_quotient(derived.left_quotient(ANY_STRING, network), ANY_STRING)


def _symbols(network: Network) -> Network:
    return of_labels([*network.alphabet, IDENTITY] if network.graph.is_open() else network.alphabet)


#: Each with the number of networks that it takes.
_OPERATIONS: dict[tuple[str, ...], tuple[int, Callable[..., Network]]] = {
    ("union net", "disjunct"): (_WHOLE_STACK, rational.union),
    ("intersect net", "conjunct"): (_WHOLE_STACK, boolean.intersect),
    ("concatenate net",): (_WHOLE_STACK, rational.concatenate),
    ("shuffle net",): (_WHOLE_STACK, lambda *networks: reduce(derived.shuffle, networks)),
    ("minus net", "subtract"): (2, boolean.subtract),
    ("crossproduct net",): (2, relations.cross_product),
    ("ignore net",): (2, derived.ignore),
    ("negate net",): (1, boolean.complement),
    ("invert net",): (1, relations.invert),
    ("reverse net", "rev"): (1, rational.reverse),
    ("upper-side net",): (1, partial(relations.project, side=Side.UPPER)),
    ("lower-side net",): (1, partial(relations.project, side=Side.LOWER)),
    ("zero-plus net",): (1, rational.star),
    ("one-plus net",): (1, rational.plus),
    ("optional net",): (1, rational.optional),
    ("substring net",): (1, _substrings),
    ("sigma net",): (1, _symbols),
    ("label net",): (1, lambda network: network.with_graph(of_pairs(network.graph.pairs()))),
    ("close sigma", "close"): (1, surgery.close_alphabet),
    ("eliminate flags",): (1, eliminate_flags),
    ("compact sigma",): (1, surgery.compact_alphabet),
    ("twosided flag-diacritics", "tfd"): (1, respelling.with_twosided_flags),
    ("letter machine",): (1, respelling.letter_machine),
    ("ambiguous upper", "ambiguous"): (1, ambiguity.ambiguous_domain),
    ("extract ambiguous", "examb"): (1, ambiguity.ambiguous_part),
    ("extract unambiguous", "exunamb"): (1, ambiguity.unambiguous_part),
}
#: No network makes these fail, so they can wait until their result is used.
_FAULTLESS = {"union net", "intersect net", "concatenate net", "shuffle net", "minus net", "ignore net", "invert net"}
_FAULTLESS |= {"reverse net", "upper-side net", "lower-side net", "zero-plus net", "one-plus net", "optional net"}
#: Where HFST keeps one network's `?` from matching another's flags.
_MEETINGS = {"union net", "intersect net", "concatenate net", "minus net"}
#: Every network is kept minimal and sorted, and is ready for lookup, so these have nothing left to do.
_ALREADY_DONE = (
    ("minimize net", "minimise net", "min"),
    ("determinize net", "determinise net", "det"),
    ("epsilon-remove net",),
    ("prune net",),
    ("sort net", "sort in", "sort out"),
    ("cleanup net",),
    ("optimize net", "unoptimize net", "lookup-optimize", "remove-optimization"),
)


def _with_flags_hidden(operation: Callable[..., Network], *networks: Network) -> Network:
    return operation(*with_flags_hidden(networks))


def _operate(count: int, operation: Callable[..., Network], session: Session, statement: Statement) -> None:
    can_wait = statement.command.name in _FAULTLESS
    if statement.command.name in _MEETINGS and session.scope.flag_habits.hidden:
        operation = partial(_with_flags_hidden, operation)
    session.transform(statement, count or max(1, len(session.stack)), operation, can_wait=can_wait)


for _names, _operation in _OPERATIONS.items():
    command(*_names)(partial(_operate, *_operation))
for _names in _ALREADY_DONE:
    command(*_names)(lambda session, _: session.need(1))


@command("complete net")
def complete_net(session: Session, statement: Statement) -> None:
    session.need(1)
    message = "a network never keeps arcs that lead to no word, so this does nothing; the words are the same"
    session.context.warn(message, statement.span, "idle-command")


@command("compose net")
def compose_net(session: Session, statement: Statement) -> None:
    operation = partial(session.scope.flag_habits.compose, flags_are_epsilon=session.scope.flags_are_epsilon)
    session.transform(statement, max(1, len(session.stack)), operation, can_wait=True)


@command("eliminate flag", takes=Takes.ARGUMENT)
def eliminate_flag(session: Session, statement: Statement) -> None:
    wanted = symbols_in(statement.argument)
    if not wanted:
        raise FstmorphError("expected the name of a feature; 'eliminate flags' takes them all")
    features = {flag.feature for flag in flags_of(session.top).values()}
    for feature in wanted:
        if feature not in features:
            message = f"no flag has the feature {feature}{did_you_mean(feature, features)}"
            session.context.warn(message, statement.argument, "unknown-feature")
    session.transform(statement, 1, partial(eliminate_flags, features=wanted))


def _compile_replace(side: Side, session: Session, statement: Statement) -> None:
    retokenize = session.switches["retokenize"]

    def replaced(network: Network) -> Network:
        return compile_replace(
            network, side, EmbeddedCompiler(session.scope, session.context, network.alphabet, retokenize)
        )

    session.transform(statement, 1, replaced, [str(retokenize), *session.scope.everything()])


command("compile-replace lower")(partial(_compile_replace, Side.LOWER))
command("compile-replace upper")(partial(_compile_replace, Side.UPPER))


def _new_and_old(statement: Statement) -> tuple[Span, Span]:
    argument = statement.argument
    found = re.fullmatch(r"(.*\S)\s+for\s+(\S.*)", argument.text)
    if not found:
        raise FstmorphError(f"expected '{statement.command.name} NEW for OLD'")
    new, old = (argument.source.span(argument.start + found.start(i), argument.start + found.end(i)) for i in (1, 2))
    return new, old


def _labels(text: Span) -> list[int]:
    words = re.findall(r'"[^"]+"|(?:%.|\S)+', text.text)
    return [] if words == ["NOTHING"] else [_label(word) for word in words]


def _label(word: str) -> int:
    if word in ("0", "EPSILON"):
        return EPSILON
    return label_of(word[1:-1] if len(word) > 2 and word[0] == word[-1] == '"' else unescape(word))


def _pairs(text: Span) -> list[Pair]:
    pairs: list[Pair] = []
    for upper, lower in re.findall(rf"({_SIDE})(?::({_SIDE}))?", text.text):
        above, below = (UNKNOWN if side == "?" else _label(side) for side in (upper, lower or upper))
        pairs.append((IDENTITY, IDENTITY) if above == UNKNOWN and not lower else (above, below))
    return [] if text.text == "NOTHING" else pairs


def _warn_if_absent(session: Session, is_present: bool, old: Span) -> None:
    if not is_present:
        session.context.warn(f"{old.text} is not in the network, so nothing is substituted", old, "idle-substitution")


@command("substitute symbol", takes=Takes.ARGUMENT)
def substitute_symbol(session: Session, statement: Statement) -> None:
    new, old = _new_and_old(statement)
    label = _label(old.text)
    _warn_if_absent(session, label in session.top.alphabet or label == EPSILON, old)
    session.transform(statement, 1, lambda network: substitution.substitute_symbol(network, label, _labels(new)))


@command("substitute label", takes=Takes.ARGUMENT)
def substitute_label(session: Session, statement: Statement) -> None:
    new, old = _new_and_old(statement)
    pairs = _pairs(old)
    if len(pairs) != 1:
        raise old.error("expected one label, such as a or a:b")
    _warn_if_absent(session, pairs[0] in session.top.graph.pairs(), old)
    session.transform(statement, 1, lambda network: substitution.substitute_pair(network, pairs[0], _pairs(new)))


@command("substitute defined", takes=Takes.ARGUMENT)
def substitute_defined(session: Session, statement: Statement) -> None:
    new, old = _new_and_old(statement)
    label, defined = _label(old.text), session.defined(unescape(new.text.strip('"')))
    _warn_if_absent(session, label in session.top.alphabet, old)
    session.transform(statement, 1, lambda network: substitution.substitute_network(network, label, defined), [defined])
