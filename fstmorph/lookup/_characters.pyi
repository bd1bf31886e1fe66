from fstmorph.lookup.alphabet import Alphabet

class Characters:
    """What the kernels know of each character. Threads may share one."""

    def __init__(self, alphabet: Alphabet) -> None: ...
