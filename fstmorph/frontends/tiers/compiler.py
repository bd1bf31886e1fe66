"""Compiles a tier grammar: the pair strings that the rules allow, kept to the words of the lexicon and the grammar."""

from collections.abc import Iterator, Sequence
from itertools import islice

from fstmorph.algebra import automata
from fstmorph.algebra.network import Network, of_words
from fstmorph.algebra.paths import shortest_first
from fstmorph.errors import FstmorphError, LimitError
from fstmorph.formats.tapes import metadata_of
from fstmorph.frontends.context import Context, Step
from fstmorph.frontends.tiers.lexicon import FEATURES_TAPE, Lexicon
from fstmorph.frontends.tiers.parser import parse
from fstmorph.frontends.tiers.rules import SURFACE, RuleReader
from fstmorph.frontends.tiers.word_grammar import WordGrammar
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import Side
from fstmorph.passes.multi_tape import external_product, machine
from fstmorph.passes.partition_rules import PAIR, partitions
from fstmorph.source import Faults, Source, located

MACHINES = ("rules", "words")
_MOST_COMBINATIONS = 20_000


def compile_tiers(source: Source, context: Context) -> Network:
    grammar, faults = parse(source), Faults()
    if (chosen := context.options.machine or MACHINES[-1]) not in MACHINES:
        raise FstmorphError(f"a tier grammar has no machine {chosen}; it has {' and '.join(MACHINES)}")
    for clause, found in (("tiers", grammar.tiers), ("rule", grammar.rules)):
        if not found:
            raise source.span(len(source.text.rstrip())).error(f"expected a '{clause}' clause, but the text ends")
    for at, tier in enumerate(grammar.tiers):
        if tier.text in (SURFACE, FEATURES_TAPE, *(other.text for other in grammar.tiers[:at])):
            raise tier.error(f"there is already a tape called {tier.text}")
    lexicon = Lexicon(grammar, faults)
    reader, word_grammar = RuleReader(grammar, lexicon.alphabets), WordGrammar(grammar.productions, lexicon, faults)
    for rule in grammar.rules:
        with faults.caught():
            reader.check(rule)
    faults.raise_if_any()

    def build_rules() -> Network:
        return machine(partitions([each for rule in grammar.rules for each in reader.instances(rule)], reader.tapes))

    def build_words() -> Network:
        marks = {
            tier: [mark for each, mark in lexicon.marks.items() if each.tier == tier] for tier in lexicon.alphabets
        }
        if grammar.productions:
            combinations = list(_by_tier(word_grammar.words(), list(marks.values())))
        else:
            combinations = [[automata.any_string_of(own) for own in marks.values()]]
        return machine(automata.union(*(_words(rules.graph, lexicon, languages) for languages in combinations)))

    inputs = [
        repr(reader.tapes),
        repr(sorted(map(sorted, lexicon.alphabets.values()))),
        repr([[name.text, *(m.text for m in members)] for name, members in grammar.classes]),
    ]
    network = rules = context.run(Step("machine", "rules", [rule.span for rule in grammar.rules], inputs), build_rules)
    if chosen == "words":
        with located(source.span(0)):
            network = context.run(Step("machine", "words", [source.span(0, len(source.text))], [rules]), build_words)
    tapes = [*reader.tapes, *[FEATURES_TAPE] * (chosen == "words")]
    return machine(network.graph, metadata_of(tapes, {PAIR: {tape: [tape] for tape in reader.tapes}}))


def _by_tier(words: Graph, marks: Sequence[Sequence[int]]) -> Iterator[list[Graph]]:
    """The grammar as a union of products, each with a language of marks for each tier.

    The later tiers have finitely many sequences of marks, and each goes with a language of the first.
    """
    later = automata.erase(words, marks[0])
    if len(paths := list(islice(shortest_first(later), _MOST_COMBINATIONS + 1))) > _MOST_COMBINATIONS:
        raise LimitError(f"the grammar combines the morphemes of its tiers in more than {_MOST_COMBINATIONS:,} ways")
    others = [mark for own in marks[1:] for mark in own]
    for path in paths:
        sequence = of_words([path.side(Side.UPPER)]).graph
        first = automata.erase(
            automata.intersect(words, automata.ignoring(sequence, automata.one_of(marks[0]))), others
        )
        yield [first, *(automata.erase(sequence, set(others) - set(own)) for own in marks[1:])]


def _words(pairs: Graph, lexicon: Lexicon, languages: Sequence[Graph]) -> Graph:

    spelled = zip(lexicon.alphabets, map(lexicon.spelled, languages), strict=True)
    for tier, graph in spelled:
        pairs = external_product(pairs, tier, graph)
    return pairs
