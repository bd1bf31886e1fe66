from fstmorph.lookup._walk import Walker

def answer_lines(walker: Walker, lines: bytes, best: int, beam: float) -> tuple[bytes, list[tuple[int, int, bytes]]]:
    """Answers as flookup prints them, found without the GIL.

    Lines that need more (another normal form, a lattice, an error message) are handed back:
    for each, where its answer belongs, its index among the lines, and its bytes.
    """
