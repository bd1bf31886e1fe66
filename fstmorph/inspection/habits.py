"""Habits from other notations, which compile here and mean something else."""

import re
from collections.abc import Collection, Iterator

from fstmorph.algebra.symbols import label_of, name_of
from fstmorph.frontends.lexc.compiler import CompiledLexicon
from fstmorph.frontends.regex import syntax
from fstmorph.frontends.twolc.parser import parse as parse_two_level
from fstmorph.frontends.twolc.syntax import pairs_in
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.parts import Part, Written
from fstmorph.source import Diagnostic, Source, Span

HABIT = "other-notation"
_RANGES = re.compile(r"\[(?:\w-\w)+\w*\]")
_IN_CURLY_QUOTES = re.compile(r"[“„”](?P<double>[^\s“”„|]+)[”“]|‘(?P<single>[^\s‘’|]+)’")
_IN_SINGLE_QUOTES = re.compile(r"'([^\s']+)'")
_EQUALS = re.compile(r"=\s*[^\s|;]")
_EMPTY_SET = "∅"
_EMPTY_SIDE = re.compile(rf"(?<!%):({_EMPTY_SET})$|^({_EMPTY_SET}):")
_ONLY_ZERO = f"{_EMPTY_SET} is a letter here, and stays in the words; the empty string is written 0"


def habits(traced: Traced) -> list[Diagnostic]:
    expressions = [(part, _roots_of(part)) for part in traced.all_parts if isinstance(part, Written)]
    nodes = {root.span: (part, root) for part, roots in expressions for root in roots}
    lexicons = [part.network for part in traced.all_parts if part.kind == "lexicon"]
    listed = {name_of(label) for lexicon in lexicons for label in lexicon.alphabet}
    meant = listed | _outside_brackets([root for _, root in nodes.values()])
    pairs = traced.network.graph.pairs() if traced.is_built else {(label, label) for label in traced.network.alphabet}
    keeps_empty_set = any(label_of(_EMPTY_SET) in pair for pair in pairs)
    found: list[Diagnostic] = []
    for part, root in nodes.values():
        defined = {*part.names.scope.definitions, *_parameters(part)}
        found += _in_expression(root, defined, meant, keeps_empty_set)
        if lexicons:
            found += _of_other_signs(root, listed | defined)
    for other in traced.all_parts:
        if other.kind == "two-level" and other.span:
            found += _in_two_level(other.span.source, meant, keeps_empty_set)
        elif other.kind == "lexicon" and keeps_empty_set:
            found += _in_lexicon(other)
    return found


def _warning(message: str, span: Span) -> Diagnostic:
    return Diagnostic("warning", message, span, HABIT)


def _roots_of(part: Written) -> list[syntax.Node]:
    """Its own, and the body of each function so far."""
    functions = part.names.scope.functions.values()
    return [part.node, *(function.body for overloads in functions for function in overloads.values())]


def _parameters(part: Written) -> set[str]:
    functions = part.names.scope.functions.values()
    return {name for overloads in functions for function in overloads.values() for name in function.parameters}


def _outside_brackets(roots: list[syntax.Node]) -> set[str]:
    """The symbols that some expression has without brackets of their own, and so surely means."""
    symbols = (node for root in roots for node in syntax.walk(root) if isinstance(node, syntax.Symbol))
    return {symbol.name for symbol in symbols if not _is_bracketed(symbol.span)}


def _is_bracketed(span: Span) -> bool:
    return span.source.text[span.start - 1 : span.end + 1] == f"[{span.text}]"


def _as_class(span: Span, meant: Collection[str]) -> Iterator[Diagnostic]:
    letters = span.text
    is_one_case = letters in (letters.lower(), letters.upper())
    looks_like_class = letters.isalpha() and is_one_case and len(set(letters)) == len(letters) > 1
    if looks_like_class and _is_bracketed(span) and letters not in meant:
        message = f"[{letters}] is one symbol with a long name; any one of its letters is [{' | '.join(letters)}]"
        yield _warning(message, span)


def _as_range(span: Span) -> Diagnostic:
    return _warning(f"{span.text} is no range, since - takes away; write out its members, with | between them", span)


def _in_expression(
    root: syntax.Node, defined: Collection[str], meant: Collection[str], keeps_empty_set: bool
) -> Iterator[Diagnostic]:
    source = root.span.source
    statement = source.text[source.line_span(root.span.line).start : root.span.start]
    if _EQUALS.match(root.span.text) and re.search(r"\bde\w*\s+\S+\s*$", statement):
        yield _warning("a definition takes no =, so this is a symbol of it", source.span(root.span.start))
    for node in syntax.walk(root):
        if isinstance(node, syntax.Symbol) and not node.quoted and node.name not in defined:
            yield from _as_class(node.span, meant)
            if node.span.text == _EMPTY_SET and keeps_empty_set:
                yield _warning(_ONLY_ZERO, node.span)
            if quotation := _IN_CURLY_QUOTES.match(source.text, node.span.start):
                inside = quotation["double"] or quotation["single"]
                message = f'curly quotes are letters, and quote nothing; write "{inside}"'
                yield _warning(message, source.span(*quotation.span()))
        elif isinstance(node, syntax.Operation) and node.operator == "-" and _RANGES.fullmatch(node.span.text):
            if not any(operand.span.text in defined for operand in node.operands):
                yield _as_range(node.span)
        elif isinstance(node, syntax.Replacement):
            sides = (side for group in node.groups for each in group.mappings for side in (each.left, each.right))
            for side in sides:
                if isinstance(side, syntax.Operation) and side.operator == _EMPTY_SET:
                    message = f"{_EMPTY_SET} is the language that has no string; the empty string is written 0"
                    yield _warning(message, side.span)


def _of_other_signs(root: syntax.Node, known: Collection[str]) -> Iterator[Diagnostic]:
    """Signs that are letters in some languages, and so are doubted only where no lexicon has them."""
    for node in syntax.walk(root):
        if not isinstance(node, syntax.Symbol) or node.name in known:
            continue
        if quotation := _IN_SINGLE_QUOTES.fullmatch(node.span.text):
            yield _warning(f'single quotes are letters, and quote nothing; write "{quotation[1]}"', node.span)
        elif node.span.text == "Ø" and "ø" not in known and "ø" not in node.span.source.text:
            yield _warning("Ø is a letter here; the empty string is written 0", node.span)


def _in_two_level(source: Source, meant: Collection[str], keeps_empty_set: bool) -> Iterator[Diagnostic]:
    grammar = parse_two_level(source)
    known = {*meant, *grammar.sets, *dict(grammar.definitions), *(str(pair.lexical) for pair in grammar.alphabet)}
    known |= {variable.name for rule in grammar.rules for each in rule.bindings for variable in each.variables}
    sides = [side for rule in grammar.rules for context in (*rule.contexts, *rule.exceptions) for side in context]
    centres = [rule.centre for rule in grammar.rules]
    for pair in pairs_in(*grammar.alphabet, *centres, *sides, *dict(grammar.definitions).values()):
        yield from _as_class(pair.span, known)
        if keeps_empty_set and _EMPTY_SIDE.search(pair.span.text):
            yield _warning(_ONLY_ZERO, pair.span)
        ranges = _RANGES.match(source.text, pair.span.start - 1)
        if ranges and grammar.sets.keys().isdisjoint(ranges[0]):
            yield _as_range(source.span(*ranges.span()))


def _in_lexicon(part: Part) -> Iterator[Diagnostic]:
    if isinstance(part.detail, CompiledLexicon):
        for section in part.detail.tree.sections:
            for row in section.rows:
                _, form, _, _ = row
                if form and _EMPTY_SIDE.search(form):
                    yield _warning(_ONLY_ZERO, section.span_of(row))
