from fstmorph.lookup._characters import Characters
from fstmorph.lookup._walk import Walker

def answer_lines(
    walker: Walker, characters: Characters, lines: bytes, best: int, beam: float, weights: bool
) -> tuple[bytes, list[tuple[int, int, bytes]]]:
    """Answers as flookup prints them, found without the GIL.

    Lines that need more (another spelling, a lattice, an error message) are handed back:
    for each, where its answer belongs, its index among the lines, and its bytes.
    """
