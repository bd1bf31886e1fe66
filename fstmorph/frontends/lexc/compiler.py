"""Compiles a lexc lexicon: a state for each continuation class, and a path for each entry."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.cycles import NegativeCycle, empty_links, negative_cycle
from fstmorph.algebra.network import Network, symbols_among
from fstmorph.algebra.symbols import label_of
from fstmorph.frontends.context import Context, Origin, Step
from fstmorph.frontends.lexc._forms import FormReader
from fstmorph.frontends.lexc.expressions import EntryCompiler
from fstmorph.frontends.lexc.parser import parse
from fstmorph.frontends.lexc.slips import warn_of_slips
from fstmorph.frontends.lexc.syntax import END_OF_WORD, ROOT, Lexicon, Row, Section, continuations
from fstmorph.frontends.regex import slips
from fstmorph.frontends.regex.scope import Scope
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.graph._builder import Builder
from fstmorph.graph.labels import EPSILON
from fstmorph.source import Faults, GrammarError, Source, Span

_WEIGHT = re.compile(r"\bweight:\s*(\S*)")
_LARGEST_WEIGHT = 1e30


class CompiledLexicon(NamedTuple):
    """What tracing a word needs: the tree, and the value of each `< >` expression by its text."""

    tree: Lexicon
    expressions: dict[str, Network]
    alphabet: frozenset[int]


def compile_lexc(
    sources: Sequence[Source], context: Context, outer: Scope | None = None, *, keeps_tree: bool = False
) -> Network:
    """The definitions of `outer` can be used between `<` and `>`. `keeps_tree` is for one who will ask for that."""
    scope = (outer or Scope()).inner()
    has_expressions = any("<" in source.text for source in sources)
    inputs = [
        str(scope.for_foma),
        repr((scope.aligns_entries, scope.entry_epsilons)),
        *(source.name for source in sources),
        *(scope.everything() if has_expressions else ()),
    ]
    spans = [source.span(0, len(source.text)) for source in sources]
    step = Step("lexicon", ", ".join(source.name for source in sources), spans, inputs)
    trees: list[Lexicon] = []

    def build() -> Network:
        tree = parse(sources, context, scope)
        if scope.for_foma:
            _end_words_at_undefined(tree, context)
        # A tree is larger than its network, and is wanted again only by two-level rules, which few scripts have.
        if outer is None or keeps_tree:
            trees.append(tree)
        return _Compiler(tree, scope, context).compile()

    # A lexicon that came from the cache has had its warnings repeated already.
    quiet = Context(context.options, lambda _: None)
    context.lexicons.append(lambda: trees[0] if trees else parse(sources, quiet, scope))
    return context.run(step, build)


def _end_words_at_undefined(lexicon: Lexicon, context: Context) -> None:
    """foma takes a continuation that is never defined for `#`, and its grammars have words that need that."""
    known = {END_OF_WORD, *(section.name for section in lexicon.sections)}
    missing = set().union(*continuations(lexicon).values()) - known
    for section in list(lexicon.sections) if missing else ():
        for name, use in section.continuations():
            if name in missing:
                missing.remove(name)
                ending: Row = use.start, None, END_OF_WORD, None
                lexicon.sections.append(Section(name, use, section.source, [ending]))
                message = f"there is no LEXICON {name}, so words end there, as in foma{did_you_mean(name, known)}"
                context.warn(message, use, "undefined-lexicon")


def weight_of(gloss: str | None) -> float:
    """Raises ValueError if the gloss names a weight that is no number."""
    found = _WEIGHT.search(gloss or "")
    if not found:
        return 0.0
    weight = float(found[1].rstrip(",;"))
    if not abs(weight) < _LARGEST_WEIGHT:  # which also refuses nan
        raise ValueError(found[1])
    return weight


class _Compiler:
    def __init__(self, lexicon: Lexicon, scope: Scope, context: Context) -> None:
        self._lexicon, self._scope, self._context = lexicon, scope, context
        self._builder, self._faults = Builder(), Faults()
        names = dict.fromkeys(section.name for section in lexicon.sections)
        self._states = {name: self._builder.add_state() for name in (*names, END_OF_WORD)}
        self._undefined: dict[str, list[Span]] = {}

    def compile(self) -> Network:
        lexicon, builder = self._lexicon, self._builder
        if lexicon.root != ROOT:
            message = f"there is no LEXICON {ROOT}, so words start at the first one, {lexicon.root}"
            self._context.warn(message, lexicon.sections[0].header, "no-root")
        builder.add_arc(0, EPSILON, EPSILON, self._states[lexicon.root])
        builder.set_final(self._states[END_OF_WORD])
        expressions = self._compile_expressions()
        reader = FormReader(lexicon.multichar_symbols, self._scope.aligns_entries, self._scope.entry_epsilons)
        for section in lexicon.sections:
            self._add_rows(section, reader)
        self._faults.raise_if_any()

        alphabet = symbols_among(map(label_of, lexicon.multichar_symbols)).union(
            *(network.alphabet for network in expressions.values())
        )
        if any(network.graph.is_open() for network in expressions.values()):
            alphabet |= _symbols_in(builder)
        for section in lexicon.sections:
            for entry in section.regex_entries:
                if entry.continuation not in self._states:
                    self._undefined.setdefault(entry.continuation, []).append(entry.span)
                    continue
                graph = expressions[entry.expression.span.text].widened(alphabet)
                weight = self._weight(entry.gloss, entry.span)
                builder.splice(self._states[section.name], graph, self._states[entry.continuation], weight)
        self._warn_of_undefined()
        try:
            graph = automata.optimize(builder.finish())
        except NegativeCycle:
            raise self._negative_cycle() from None
        network = Network(graph, alphabet | symbols_among(label for pair in graph.pairs() for label in pair))
        warn_of_slips(lexicon, network, self._context)
        origin = Origin(
            "lexicon", lexicon.sections[0].header, detail=CompiledLexicon(lexicon, expressions, network.alphabet)
        )
        return self._context.note(network, origin)

    def _negative_cycle(self) -> GrammarError:
        cycle = negative_cycle(empty_links(self._builder.finish()))
        headers = {self._states[section.name]: section.header for section in reversed(self._lexicon.sections)}
        passed = [headers[link.source] for link in cycle if link.source in headers]
        names = " -> ".join(header.text for header in (*passed, passed[0]))
        weight = sum(link.weight for link in cycle)
        return passed[0].error(
            f"the cycle {names} reads and writes nothing and weighs {weight:g}; "
            "with a negative weight there, no path is the lightest"
        )

    def _compile_expressions(self) -> dict[str, Network]:
        compiler = EntryCompiler(self._lexicon, self._scope, self._context)
        for name, node in self._lexicon.definitions:
            with self._faults.caught():
                slips.warn_of_slips(node, self._scope, self._context)
                self._scope.definitions[name] = compiler.evaluate(node)
        expressions: dict[str, Network] = {}
        for section in self._lexicon.sections:
            for entry in section.regex_entries:
                text = entry.expression.span.text
                if text not in expressions:
                    with self._faults.caught():
                        slips.warn_of_slips(entry.expression, self._scope, self._context)
                        expressions[text] = compiler.evaluate(entry.expression)
        return expressions

    def _add_rows(self, section: Section, reader: FormReader) -> None:
        weights: dict[str | None, float] = {}

        def weight(row: Row) -> float:
            _, _, _, gloss = row
            if gloss not in weights:
                weights[gloss] = self._weight(gloss, section.span_of(row))
            return weights[gloss]

        for row in reader.add_rows(self._builder, self._states[section.name], section.rows, self._states, weight):
            _, _, continuation, _ = row
            self._undefined.setdefault(continuation, []).append(section.span_of(row))

    def _weight(self, gloss: str | None, entry: Span) -> float:
        try:
            return weight_of(gloss)
        except ValueError:
            self._context.warn("no number follows 'weight:', so this is taken for a gloss", entry, "bad-weight")
            return 0.0

    def _warn_of_undefined(self) -> None:
        for name, uses in self._undefined.items():
            entries = "this entry is" if len(uses) == 1 else f"this entry and {len(uses) - 1} more are"
            message = f"there is no LEXICON {name}, so {entries} dropped, where foma would end the word"
            message += did_you_mean(name, self._states)
            self._context.warn(message, uses[0], "undefined-lexicon")


def _symbols_in(builder: Builder) -> frozenset[int]:
    return symbols_among(label for pair in builder.finish().pairs() for label in pair)
