import random
import subprocess

import pytest

import fstmorph
from tests.reference import calculus, replace
from tests.support import needs, peer, strings

WORDS = strings("abcz", 4)


@pytest.mark.parametrize("seed", range(150))
def test_languages_are_as_defined(seed):
    text, language = calculus.random_language(random.Random(seed))
    results = fstmorph.regex(text).generate_all(WORDS)
    assert {word for word, found in zip(WORDS, results, strict=True) if found == [word]} == language, text


@pytest.mark.parametrize("seed", range(150))
def test_relations_are_as_defined(seed):
    text, relation = calculus.random_relation(random.Random(seed))
    transducer = fstmorph.regex(text)
    uppers = {*strings("abc", 3), *dict(relation)}
    assert {(upper, lower) for upper in uppers for lower in transducer.generate(upper)} == relation, text
    assert {(upper, lower) for _, lower in relation for upper in transducer.analyze(lower)} == relation, text


@pytest.mark.parametrize("seed", range(200))
def test_replace_rules_are_as_defined(seed):
    chance = random.Random(seed)
    rules = [replace.random_rule(chance)]
    if seed % 3 == 0 and rules[0].arrow not in replace.DIRECTED:
        rules.append(replace.random_rule(chance, chance.choice(("->", "(->)"))))
    transducer = fstmorph.regex(text := " ,, ".join(map(str, rules)))
    for word in chance.sample(WORDS, 80):
        assert set(transducer.generate(word)) == replace.apply(rules, word), (text, word)


@needs("foma", "hfst-regexp2fst")
def test_agrees_with_foma_and_hfst_where_they_agree(tmp_path):
    chance = random.Random(1)
    texts = [str(replace.random_rule(chance)) for _ in range(80)]
    texts += [calculus.random_relation(chance)[0] for _ in range(40)]
    texts += [
        text for _ in range(80) if "=>" not in (text := calculus.random_language(chance, 2)[0]) and "<>" not in text
    ]
    compared = 0
    for text in texts:
        try:
            peer("foma", "-q", "-e", f"regex {text} ;", "-e", "save stack peer.foma", "-s", cwd=tmp_path)
            peer("hfst-regexp2fst", "-o", "peer.hfst", stdin=text + "\n", cwd=tmp_path)
        except subprocess.CalledProcessError:
            continue  # foma crashes on some empty operands
        foma, hfst = (fstmorph.load(tmp_path / name).generate_all(WORDS) for name in ("peer.foma", "peer.hfst"))
        if foma == hfst:
            compared += 1
            assert fstmorph.regex(text).generate_all(WORDS) == foma, text
    assert compared > len(texts) * 0.7
