from fstmorph.lookup._characters import Characters
from fstmorph.lookup._index import Index

class Reach:
    """One thread at a time may use it."""

    def __init__(self, index: Index, characters: Characters) -> None: ...
    def may_be_word(self, start: str, rest: str) -> bool:
        """False only if the network knows no word that is `start` as it stands, and then `rest` in any letter case."""
