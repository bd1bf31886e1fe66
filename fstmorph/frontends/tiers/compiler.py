"""Compiles a tier grammar (Kiraz 1998, "Arabic Computational Morphology in the West", section 4).

A word is a string of pairs, and a pair is a unit with a piece of each tier and a piece of the surface:

    pattern   c  v  c  v  c
    root      k     t     b
    vocalism     a
    surface   k  a  t  a  b

There are two machines. `rules` has every string of pairs that the rules allow, whatever its tiers spell. `words` has
those whose tiers spell morphemes that the word grammar allows together.

    parser.py                   text to syntax.py's tree
    names.py, patterns.py       a rule to a pattern for each tape, which rule_checks.py looks over
    rules.py                    those patterns to automata, once for each value of the variables
    passes/partition_rules.py   the automata of all the rules to the machine `rules`
    lexicon.py                  entries to morphemes, each kind with a mark on the tape `features`
    word_grammar.py             productions to a language of marks, if recursion.py finds them finite-state
    words.py                    `rules` and that language to the machine `words`
"""

from typing import NamedTuple

from fstmorph.algebra.network import Network
from fstmorph.errors import FstmorphError
from fstmorph.formats.tapes import metadata_of
from fstmorph.frontends.context import Context, Origin, Step
from fstmorph.frontends.tiers.lexicon import FEATURES_TAPE, Lexicon
from fstmorph.frontends.tiers.parser import parse
from fstmorph.frontends.tiers.patterns import SURFACE
from fstmorph.frontends.tiers.rule_checks import Warn, check_rule
from fstmorph.frontends.tiers.rules import RuleReader
from fstmorph.frontends.tiers.syntax import Grammar
from fstmorph.frontends.tiers.word_grammar import WordGrammar
from fstmorph.frontends.tiers.words import words_among
from fstmorph.graph._graph import Graph
from fstmorph.passes.multi_tape import machine
from fstmorph.passes.partition_rules import PAIR, partitions
from fstmorph.source import Faults, Source, located

MACHINES = ("rules", "words")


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
        marks = self.word_grammar.words() if self.grammar.productions else None
        return words_among(pairs, self.lexicon, marks)


def compile_tiers(source: Source, context: Context) -> Network:
    grammar = parse(source)
    chosen = context.options.machine or "words"
    if chosen not in MACHINES:
        raise FstmorphError(f"a tier grammar has no machine {chosen}; it has {' and '.join(MACHINES)}")
    for clause, found in (("tiers", grammar.tiers), ("rule", grammar.rules)):
        if not found:
            raise source.span(len(source.text.rstrip())).error(f"expected a '{clause}' clause, but the text ends")
    parts = parts_of(grammar, context.warn)

    network = _rules_machine(parts, context)
    tapes = parts.reader.tapes
    if chosen == "words":
        network = _words_machine(parts, network, source, context)
        tapes = [*tapes, FEATURES_TAPE]
    components = {tape: [tape] for tape in parts.reader.tapes}
    metadata = metadata_of(tapes, {PAIR: components})
    return context.note(machine(network.graph, metadata), Origin("tiers", None, (), parts))


def _rules_machine(parts: Parts, context: Context) -> Network:
    """It depends on the lexicon only by its letters, so a new entry seldom rebuilds it."""
    alphabets = [(tier, sorted(symbols)) for tier, symbols in parts.lexicon.alphabets.items()]
    classes = [[name.text, *(member.text for member in members)] for name, members in parts.grammar.classes]
    step = Step("machine", "rules", [rule.span for rule in parts.grammar.rules], [repr(alphabets), repr(classes)])
    return context.run(step, lambda: machine(parts.pairs()))


def _words_machine(parts: Parts, rules: Network, source: Source, context: Context) -> Network:
    step = Step("machine", "words", [source.span(0, len(source.text))], [rules])
    with located(source.span(0)):
        return context.run(step, lambda: machine(parts.words(rules.graph)))


def parts_of(grammar: Grammar, warn: Warn) -> Parts:
    """Raises every fault of the grammar together."""
    _check_declarations(grammar, warn)
    faults = Faults()
    lexicon = Lexicon(grammar, faults)
    reader = RuleReader(grammar, lexicon.alphabets)
    word_grammar = WordGrammar(grammar.productions, lexicon, faults)
    for rule in grammar.rules:
        with faults.caught():
            check_rule(rule, reader.symbols, warn)
    faults.raise_if_any()
    return Parts(grammar, lexicon, reader, word_grammar)


def _check_declarations(grammar: Grammar, warn: Warn) -> None:
    tapes = {SURFACE, FEATURES_TAPE}
    for tier in grammar.tiers:
        if tier.text in tapes:
            raise tier.error(f"there is already a tape called {tier.text}")
        tapes.add(tier.text)

    features: set[str] = set()
    for name, _ in grammar.features:
        if name.text in features:
            warn(f"the feature {name.text} is declared again, and has only these values", name, "declared-twice")
        features.add(name.text)

    all_classes = {name.text for name, _ in grammar.classes}
    earlier: set[str] = set()
    for name, members in grammar.classes:
        extends_itself = any(member.text == name.text for member in members)
        if name.text in earlier and not extends_itself:
            warn(f"the class {name.text} is declared again, and has only these members", name, "declared-twice")
        for member in members:
            if len(member.text) > 1 and member.text in all_classes - earlier:
                warn(f"{member.text} is one symbol here, since its class comes later", member, "class-comes-later")
        earlier.add(name.text)
