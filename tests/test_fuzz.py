import os
import random

import pytest

from tests.fuzz import KINDS, is_accepted, seeds

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "250"))


def damaged(data, others, chance):
    for _ in range(chance.randint(1, 3)):
        at, donor = chance.randrange(len(data) + 1), chance.choice(others)
        start = chance.randrange(len(donor))
        piece = chance.choice([b"", chance.randbytes(1), donor[start : start + 1], donor[start : start + 9]])
        data = data[:at] + piece + data[at + chance.choice([0, 1, len(piece), len(piece)]) :]
    return data


@pytest.mark.parametrize("kind", KINDS)
def test_damage_gives_a_result_or_a_message(tmp_path, kind):
    chance, sound = random.Random(kind), seeds()[kind]
    assert all(is_accepted(kind, seed, tmp_path) for seed in sound)
    verdicts = {is_accepted(kind, damaged(chance.choice(sound), sound, chance), tmp_path) for _ in range(ROUNDS)}
    assert verdicts == {True, False}
