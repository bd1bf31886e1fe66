"""Holds the candidates, the contexts, the weights, the search and the learner to tests/reference/tagging.py."""

import random
from collections import Counter
from functools import cache

import pynini
import pytest

from fstmorph.lookup.opening import open_direction
from fstmorph.lookup.stream import Answerer
from fstmorph.tagging._learning import Learner
from fstmorph.tagging._weights import Weights
from fstmorph.tagging.rules import WORD
from fstmorph.tagging.storage import stored_rules
from fstmorph.tagging.table import Table
from fstmorph.tagging.tagger import Tagger
from tests.reference.tagging import Lattice, perceptron

TOKENS = [
    *("the", "her", "she", "we", "in", "and", "can", "can't", "old", "saw", "dog", "dogs", "duck", "ducks", "walk"),
    *("walks", "rewalk", "reducks", "she's", "duck's", "Duck", "Rome", "cats", "danced", "zebra", "42", ","),
]


@pytest.fixture(scope="module")
def direction(toy, tmp_path_factory):
    path = tmp_path_factory.mktemp("toy") / "toy.fst"
    toy.save(path)
    return open_direction(str(path), True, pytest.fail, False)


@pytest.fixture(scope="module")
def lattice(toy, direction):
    @cache
    def readings(token):
        return list(toy.analyze(token.lower(), weights=True))

    lattice = Lattice(stored_rules(direction.tagging, "toy"), readings, set(direction.alphabet.read), {"Kind"})
    lattice.candidates, lattice.cues = cache(lattice.candidates), cache(lattice.cues)
    return lattice


def tagger_for(direction, weights=None):
    return Tagger(Answerer(direction, pytest.fail), stored_rules(direction.tagging, "toy"), weights=weights)


def shown(tagger, candidate):
    analysis, _, _ = tagger.lexicon.reading(candidate)
    options = [option for option, _ in tagger.segments(candidate) if option.role == WORD]
    return analysis, tuple((option.upos, *option.listed) for option in options)


def chosen(tagger, tokens):
    (sentence,) = tagger.sentences.tagged(tagger.reader.records(" ".join(tokens)))
    return [shown(tagger, candidate) for _, candidate, _ in sentence]


def table_of(weights):
    views = sorted({view for _, _, view in weights} | {left for kind, left, _ in weights if kind == "pair"})
    rows = {"cue": {}, "pair": {}}
    for (kind, name, view), weight in weights.items():
        rows[kind].setdefault(name, []).extend((views.index(view), weight))
    return Table(views, rows["cue"], rows["pair"])


def weights_in(table):
    return {
        (kind, name, table.views[view]): weight
        for kind, rows in (("cue", table.cues), ("pair", table.pairs))
        for name, row in rows.items()
        for view, weight in zip(row[::2], row[1::2], strict=True)
    }


class RandomWeights(dict):
    """Gives a third of the features that it is asked about a weight."""

    def __init__(self, chance):
        self.chance = chance

    def get(self, feature, default):
        return self.setdefault(feature, self.chance.randint(-90, 90) if self.chance.random() < 1 / 3 else default)


def as_fst(arcs, labels):
    fst, states = pynini.Fst(), {}
    for source, target, candidate, weight in arcs:
        for state in (source, target):
            if state not in states:
                states[state] = fst.add_state()
        label = labels.setdefault(candidate.shown, len(labels) + 1) if candidate else 0
        fst.add_arc(states[source], pynini.Arc(label, label, weight, states[target]))
    fst.set_start(0)
    return fst.set_final(states["end"])


def chain(labels):
    fst = pynini.Fst()
    fst.add_states(len(labels) + 1)
    for state, label in enumerate(labels):
        fst.add_arc(state, pynini.Arc(label, label, 0, state + 1))
    return fst.set_start(0).set_final(len(labels))


def shortest(fst):
    (weight,) = pynini.shortestpath(fst).paths().weights()
    return float(weight)


@pytest.mark.parametrize("has_model", [False, True])
def test_the_chosen_path_is_as_light_as_the_shortest_path_of_openfst(direction, lattice, has_model):
    chance = random.Random(1)
    sentences = [chance.choices(TOKENS, k=chance.randint(1, 9)) for _ in range(60)]
    weights, labels = RandomWeights(chance) if has_model else {}, {}
    fsts = [as_fst(lattice.arcs(tokens, weights), labels) for tokens in sentences]
    kept = {feature: weight for feature, weight in weights.items() if weight}
    tagger = tagger_for(direction, Weights(table_of(kept)) if has_model else None)
    for tokens, fst in zip(sentences, fsts, strict=True):
        ours = chain([labels[each] for each in chosen(tagger, tokens)])
        assert shortest(pynini.compose(fst, ours)) == shortest(fst), tokens


def test_a_long_sentence_loses_no_precision(with_rules):
    """Its whole weight is far beyond what a float holds exactly, and the choices differ by a hundredth."""
    network = with_rules("[+N] -> NOUN Case=Nom ::999.01 | NOUN Case=Acc ::999\n")
    (sentence,) = network.tag("dog " * 3000)
    assert {word.features["Case"] for token in sentence for word in token.words} == {"Acc"}


def test_a_token_has_the_candidates_of_the_reference(direction, lattice):
    tagger = tagger_for(direction, Weights())
    (spellings,) = tagger.sentences.lines(tagger.reader.records(" ".join(TOKENS)))
    for token, spelling in zip(TOKENS, spellings, strict=True):
        ours = [(shown(tagger, each), tagger.lexicon.weight(each)) for each in tagger.lexicon.candidates_of(spelling)]
        assert sorted(ours) == sorted((each.shown, each.weight) for each in lattice.candidates(token))


def test_the_learner_ends_with_the_weights_of_a_plain_perceptron(direction, lattice):
    chance = random.Random(2)
    sentences = [chance.sample(TOKENS, 3) for _ in range(24)]
    weights = Weights()
    tagger = tagger_for(direction, weights)
    rates, margin, rarest = {"cue": 20.3, "pair": 9.7}, 301.9, 3
    learner = Learner(tagger.lexicon, rates["cue"], rates["pair"], margin, rarest)
    examples = []
    for tokens in sentences:
        losses = []
        for token in tokens:
            distinct = sorted({each.shown for each in lattice.candidates(token)})
            losses.append({each: 0.5 + chance.random() for each in distinct} | {chance.choice(distinct): 0})
        (spellings,) = tagger.sentences.lines(tagger.reader.records(" ".join(tokens)))
        columns = zip(map(tagger.lexicon.candidates_of, spellings), losses, strict=True)
        learner.add(spellings, [own[shown(tagger, each)] for candidates, own in columns for each in candidates])
        paths = []
        for path, weight, features in lattice.paths(tokens):
            loss = sum(own[each.shown] for each, own in zip(path, losses, strict=True))
            paths.append({"loss": loss, "weight": weight, "features": features})
        examples.append(paths)
    for number in [*range(len(sentences))] * 2:
        learner.learn(number)

    seen = Counter(
        cue for tokens in sentences for token in tokens for cues in lattice.cues(token).values() for cue in cues
    )

    def may_learn(feature):
        kind, name, _ = feature
        return kind == "pair" or not name.startswith(("+", "-")) or seen[name] >= rarest

    expected, learned = perceptron(examples * 2, rates, margin, may_learn), weights_in(weights.averaged(0))
    assert len(expected) > 1000
    for feature in expected.keys() | learned.keys():
        assert learned.get(feature, 0) == pytest.approx(expected.get(feature, 0), abs=0.51), feature
