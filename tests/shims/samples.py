"""Seeded inputs."""

import random

FLAGS = ['"@P.F.x@"', '"@R.F.x@"', '"@D.G@"', '"@U.G.y@"', '"@U.G.z@"']
PAIRS = ["a", "a", "b", "b", "c", "a:b", "b:0", "0:c", "c:a", '"+N":0', "ä"]


def expression(chance, atoms=PAIRS, weighted=False):
    """Of a finite relation."""

    def path():
        text = " ".join(chance.choices(atoms, k=chance.randint(1, 3)))
        return f"[{text}]::{chance.randint(1, 9) / 4}" if weighted else text

    def alternatives():
        return f"[{' | '.join(path() for _ in range(chance.randint(2, 4)))}]"

    return f"{alternatives()} ({alternatives()})"


def expressions(seed, count=8, **options):
    """A file of so many, which one call of a tool goes through."""
    chance = random.Random(seed)
    return "".join(f"{expression(chance, **options)} ;\n" for _ in range(count))


def lexicon(seed):
    chance = random.Random(seed)

    def form():
        upper, lower = ("".join(chance.choices("aabbcd", k=chance.randint(1, 5))) for _ in range(2))
        return chance.choice([upper, f"{upper}:{lower}", f"{upper}+N:{lower}", f"{upper}0b:{lower}", f"{upper}:0"])

    stems = "".join(f'{form()} {chance.choice(["End", "#"])} "weight: {chance.randint(0, 3)}" ;\n' for _ in range(25))
    return f"Multichar_Symbols +N +Pl\nLEXICON Root\n{stems}LEXICON End\n+Pl:ca # ;\n< d (a:b) > # ;\n"


def rules(seed):
    chance = random.Random(seed)

    def context():
        left, right = chance.choices(["", "a", "c", ":b", "d:", "[a | c]", "c d*"], k=2)
        return chance.choice([f"{left} _ {right}", f"{left} _ {right}", f".#. _ {right}", f"{left} _ .#."])

    centres = chance.sample(["a:b", "b:0", "d:c", "c:e"], 3)
    body = "".join(
        f'"rule {centre}"\n{centre} {chance.choice(["<=>", "=>", "<="])} {context()} ;\n' for centre in centres
    )
    return f"Alphabet a b c d a:b b:0 d:c c:e ;\nRules\n{body}"
