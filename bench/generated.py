"""Seeded grammars of any size, shaped like real ones: stems of syllables, shared endings, local rules."""

import random
from collections.abc import Sequence
from itertools import product
from pathlib import Path

CONSONANTS, VOWELS = "bdfghjklmnprstvz", "aeiou"
ENDINGS = {"+Sg": "", "+Pl": "it", "+Gen": "an", "+Dat": "ulo", "+Loc": "essa", "+Abl": "ota"}
_TEMPLATES = (
    ("CVCVC", "a+"), ("CVCVC", "u*i"), ("CVVCVC", "a+"), ("CVVCVC", "u*i"), ("tVCVVCVC", "a+"), ("tVCVVCVC", "u*i"),
    ("nCVCVC", "a+"), ("nCVCVC", "u*i"), ("CtVCVC", "a+"), ("CtVCVC", "u*i"), ("stVCCVC", "a+"), ("stVCCVC", "u*i"),
    ("mVCCVC", "a+"), ("mVCCVVC", "a u+"), ("CVCVVC", "i a+"), ("CVCVVC", "a i+"), ("CVCC", "a+"), ("CVCC", "i+"),
    ("CVCVVC", "u+"),
)  # fmt: skip
_ESCAPES = str.maketrans({char: f"%{char}" for char in " <>"})
_RADICALS = "bdfghjklmnpqrstvwxyz"


def stems(count: int) -> list[str]:
    chance = random.Random(1)
    found: dict[str, None] = {}
    while len(found) < count:
        syllables = (chance.choice(CONSONANTS) + chance.choice(VOWELS) for _ in range(chance.randint(2, 4)))
        found["".join(syllables) + chance.choice(CONSONANTS)] = None
    return list(found)


def lexicon(path: Path, count: int, seam: str = "") -> Path:
    rows = "".join(f"{stem} Noun ;\n" for stem in stems(count))
    endings = "".join(f"+N{tag}:{seam}{ending or 0} # ;\n" for tag, ending in ENDINGS.items())
    path.write_text(f"Multichar_Symbols +N {' '.join(ENDINGS)}\nLEXICON Root\n{rows}LEXICON Noun\n{endings}")
    return path


def words(path: Path, stem_count: int, count: int) -> Path:
    """Distinct words of that lexicon, in random order."""
    every = [stem + ending for stem in stems(stem_count) for ending in ENDINGS.values()]
    path.write_text("".join(f"{word}\n" for word in random.Random(2).sample(sorted(set(every)), count)))
    return path


def _some(chance: random.Random, letters: str, most: int) -> str:
    return "[" + " | ".join(chance.sample(letters, chance.randint(1, most))) + "]"


def replace_rules(count: int) -> list[str]:
    chance, rules = random.Random(3), []
    for _ in range(count):
        kind, other = chance.choice(((CONSONANTS, VOWELS), (VOWELS, CONSONANTS)))
        old, new = chance.sample(kind, 2)
        right = chance.choice((_some(chance, other, 3), ".#.", f"{_some(chance, other, 3)} {_some(chance, kind, 3)}"))
        rules.append(
            f"{old} -> {chance.choice((new, new, new, '0', f'{old} {new}'))} || {_some(chance, other, 3)} _ {right}"
        )
    return rules


def rule_script(path: Path, lexc: Path, rules: Sequence[str]) -> Path:
    definitions = "".join(f"define Rule{number} {rule} ;\n" for number, rule in enumerate(rules))
    cascade = " .o. ".join(f"Rule{number}" for number in range(len(rules)))
    path.write_text(f"read lexc {lexc.name}\ndefine Lexicon ;\n{definitions}regex Lexicon .o. {cascade} ;\n")
    return path


def two_level_rules(path: Path, count: int) -> Path:
    """Each changes one consonant, with the seam and deleted letters ignored in its contexts."""
    chance = random.Random(4)
    changes = chance.sample([(old, new) for old, new in product(CONSONANTS, repeat=2) if old != new], count)
    rules = (
        f'"{old} to {new}"\n'
        f"{old}:{new} <=> [ {_some(chance, VOWELS, 2)} :Cns* {new}: {_some(chance, VOWELS, 3)} ]/:0 _ "
        f"[ Vow {_some(chance, CONSONANTS, 5)} ]/:0 ;\n"
        for old, new in changes
    )
    sets = f"Sets\nCns = {' '.join(CONSONANTS)} ;\nVow = {' '.join(VOWELS)} ;\n"
    path.write_text(f"Alphabet {' '.join(CONSONANTS + VOWELS)} %>:0 ;\n{sets}Rules\n{''.join(rules)}")
    return path


def merge_script(folder: Path, count: int) -> Path:
    """`count` stems of one root and one pattern each, 18.25 to a root as in Beesley and Karttunen's Arabic."""
    chance = random.Random(5)
    every_root = ["".join(root) for root in product(_RADICALS, repeat=3)]
    root_count = max(count * 4930 // 90_000, count // len(_TEMPLATES) + 1)
    if root_count > len(every_root):
        raise ValueError(f"there are too few roots for {count} stems")
    pairs = chance.sample(list(product(chance.sample(every_root, root_count), _TEMPLATES)), count)
    rows = "".join(
        f"{root}+{template}+{vowels}:^[[{{{root}}}.m>.{{{template}}}.<m.[{vowels}]]^]".translate(_ESCAPES) + " # ;\n"
        for root, (template, vowels) in sorted(pairs)
    )
    (folder / f"stems{count}.lexc").write_text(f"Multichar_Symbols ^[ ^]\nLEXICON Root\n{rows}")
    script = folder / f"stems{count}.xfst"
    script.write_text(
        f"list C {' '.join(_RADICALS)} ;\nlist V a i u ;\nread lexc stems{count}.lexc\ncompile-replace lower\n"
    )
    return script
