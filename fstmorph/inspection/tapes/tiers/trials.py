"""Builds edited copies of a tier grammar, but only as far as some given strings need."""

from collections.abc import Sequence

from fstmorph.algebra import automata
from fstmorph.frontends.tiers import syntax
from fstmorph.frontends.tiers.compiler import Parts
from fstmorph.frontends.tiers.lexicon import FEATURES_TAPE
from fstmorph.frontends.tiers.rules import RuleReader
from fstmorph.graph._graph import Graph
from fstmorph.inspection.tapes.question import Tapes
from fstmorph.passes.multi_tape import letters_of, symbol_of
from fstmorph.passes.partition_rules import Rule, partitions


class Trials:
    """A rule whose pair has a letter that the strings lack can neither license nor forbid anything, and is left out."""

    def __init__(self, parts: Parts, tapes: Tapes, strings: Sequence[tuple[str, str]], has_lexicon: bool) -> None:
        self.parts, self._has_lexicon = parts, has_lexicon
        self._spelled = tapes.having([(tape, text) for tape, text in strings if tape != FEATURES_TAPE])
        self._featured = tapes.having([(tape, text) for tape, text in strings if tape == FEATURES_TAPE])
        self._has_features = FEATURES_TAPE in dict(strings)
        #: For each tape but that of the features, the letters that the strings leave it.
        self.letters = [letters_of(self._spelled) & tapes.letters_on(tape) for tape in parts.reader.tapes]
        self._strings_of = [automata.any_string_of(own) for own in self.letters]
        self.instances = {rule: self.possible(list(parts.reader.instances(rule))) for rule in parts.grammar.rules}
        self.pairs = self.pairs_with(None, [])

    def possible(self, instances: Sequence[Rule]) -> list[Rule]:
        """An obligatory rule forbids other surfaces than its own, and so counts whatever that is."""
        kept = []
        for rule in instances:
            centre = [automata.intersect(*both) for both in zip(rule.centre, self._strings_of, strict=True)]
            if not any(map(automata.is_empty, centre[:-1] if rule.is_obligatory else centre)):
                kept.append(rule if rule.is_obligatory else rule._replace(centre=centre))
        return kept

    def pairs_with(self, old: syntax.Rule | None, new: Sequence[Rule]) -> Graph:
        """The strings of pairs that have the strings, with other instances in the place of a rule."""
        others = [instance for rule, own in self.instances.items() if rule is not old for instance in own]
        return automata.intersect(partitions([*others, *self.possible(new)], self.parts.reader.tapes), self._spelled)

    def pairs_of_new_entries(self) -> Graph:
        """The same with every symbol in every sublexicon, since a rule's `X ∉ {...}` goes by those that it has."""
        alphabets = self.parts.lexicon.alphabets
        symbols = {symbol_of(letter) for letters in self.letters for letter in letters}
        reader = RuleReader(self.parts.grammar, {tier: own | symbols for tier, own in alphabets.items()})
        instances = [instance for rule in self.parts.grammar.rules for instance in reader.instances(rule)]
        return automata.intersect(partitions(self.possible(instances), reader.tapes), self._spelled)

    def words(self, parts: Parts | None, pairs: Graph) -> Graph:
        """A mark that an edit has made is in no question, and is let pass."""
        if parts is None or automata.is_empty(pairs):
            return automata.NOTHING
        if not self._has_lexicon:
            return pairs
        words = parts.words(pairs)
        if not self._has_features:
            return words
        known = self.parts.lexicon.marks
        new = {mark: morpheme for morpheme, mark in parts.lexicon.marks.items() if morpheme not in known}
        images = {
            (old, old): [
                (old, old),
                *((mark, mark) for mark, each in new.items() if each.category == morpheme.category),
            ]
            for morpheme, old in known.items()
        }
        return automata.intersect(words, self._featured.relabel(images))
