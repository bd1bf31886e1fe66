"""Compiles a tier grammar: the pair strings that the rules allow, kept to the words of the lexicon and the grammar."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.network import Network, of_words
from fstmorph.algebra.paths import shortest_first
from fstmorph.errors import FstmorphError, LimitError
from fstmorph.formats.tapes import metadata_of
from fstmorph.frontends.context import Context, Origin, Step
from fstmorph.frontends.tiers.lexicon import FEATURES_TAPE, Lexicon
from fstmorph.frontends.tiers.parser import parse
from fstmorph.frontends.tiers.rules import SURFACE, RuleReader, Warn
from fstmorph.frontends.tiers.syntax import Grammar
from fstmorph.frontends.tiers.word_grammar import WordGrammar
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import Side
from fstmorph.passes.multi_tape import external_product, machine
from fstmorph.passes.partition_rules import PAIR, partitions
from fstmorph.source import Faults, Source, located

MACHINES = ("rules", "words")
_MOST_COMBINATIONS = 20_000


class Parts(NamedTuple):
    """A checked grammar, of which nothing is built yet."""

    grammar: Grammar
    lexicon: Lexicon
    reader: RuleReader
    word_grammar: WordGrammar

    def pairs(self) -> Graph:
        """The strings of pairs that the rules allow."""
        instances = [instance for rule in self.grammar.rules for instance in self.reader.instances(rule)]
        return partitions(instances, self.reader.tapes)

    def words(self, pairs: Graph) -> Graph:
        """Those of the strings whose tiers spell morphemes that the word grammar allows together, with their marks."""
        marks = [
            [mark for morpheme, mark in self.lexicon.marks.items() if morpheme.tier == tier]
            for tier in self.lexicon.alphabets
        ]
        if self.grammar.productions:
            combinations = list(_by_tier(self.word_grammar.words(), marks))
        else:
            combinations = [[automata.any_string_of(own) for own in marks]]
        return automata.union(*(_spelling(pairs, self.lexicon, languages) for languages in combinations))


def compile_tiers(source: Source, context: Context) -> Network:
    grammar = parse(source)
    chosen = context.options.machine or "words"
    if chosen not in MACHINES:
        raise FstmorphError(f"a tier grammar has no machine {chosen}; it has {' and '.join(MACHINES)}")
    for clause, found in (("tiers", grammar.tiers), ("rule", grammar.rules)):
        if not found:
            raise source.span(len(source.text.rstrip())).error(f"expected a '{clause}' clause, but the text ends")
    parts = parts_of(grammar, context.warn)
    inputs = [
        repr([(tier, sorted(symbols)) for tier, symbols in parts.lexicon.alphabets.items()]),
        repr([[name.text, *(member.text for member in members)] for name, members in grammar.classes]),
    ]
    step = Step("machine", "rules", [rule.span for rule in grammar.rules], inputs)
    network = rules = context.run(step, lambda: machine(parts.pairs()))
    tapes = parts.reader.tapes
    if chosen == "words":
        step = Step("machine", "words", [source.span(0, len(source.text))], [rules])
        with located(source.span(0)):
            network = context.run(step, lambda: machine(parts.words(rules.graph)))
        tapes = [*tapes, FEATURES_TAPE]
    metadata = metadata_of(tapes, {PAIR: {tape: [tape] for tape in parts.reader.tapes}})
    return context.note(machine(network.graph, metadata), Origin("tiers", None, (), parts))


def parts_of(grammar: Grammar, warn: Warn) -> Parts:
    """Raises every fault of the grammar together."""
    for at, tier in enumerate(grammar.tiers):
        if tier.text in (SURFACE, FEATURES_TAPE, *(other.text for other in grammar.tiers[:at])):
            raise tier.error(f"there is already a tape called {tier.text}")
    faults = Faults()
    lexicon = Lexicon(grammar, faults)
    reader = RuleReader(grammar, lexicon.alphabets)
    word_grammar = WordGrammar(grammar.productions, lexicon, faults)
    for rule in grammar.rules:
        with faults.caught():
            reader.check(rule, warn)
    faults.raise_if_any()
    return Parts(grammar, lexicon, reader, word_grammar)


def _by_tier(words: Graph, marks: Sequence[Sequence[int]]) -> Iterator[list[Graph]]:
    """The grammar as a union of products, each with a language of marks for each tier.

    The later tiers have finitely many sequences of marks, and each goes with a language of the first.
    """
    later = automata.erase(words, marks[0])
    paths = list(islice(shortest_first(later), _MOST_COMBINATIONS + 1))
    if len(paths) > _MOST_COMBINATIONS:
        raise LimitError(f"the grammar combines the morphemes of its tiers in more than {_MOST_COMBINATIONS:,} ways")
    others = [mark for own in marks[1:] for mark in own]
    for path in paths:
        sequence = of_words([path.side(Side.UPPER)]).graph
        first = automata.erase(
            automata.intersect(words, automata.ignoring(sequence, automata.one_of(marks[0]))), others
        )
        yield [first, *(automata.erase(sequence, set(others) - set(own)) for own in marks[1:])]


def _spelling(pairs: Graph, lexicon: Lexicon, languages: Sequence[Graph]) -> Graph:
    """The strings of pairs in which each tier spells the morphemes of its language of marks."""
    spelled = zip(lexicon.alphabets, map(lexicon.spelled, languages), strict=True)
    for tier, graph in spelled:
        pairs = external_product(pairs, tier, graph)
    return pairs
