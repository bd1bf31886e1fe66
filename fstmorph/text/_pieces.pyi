def last_cut(stream: bytes, is_forced: bool) -> int:
    """How much of an Apertium stream can be answered without the rest: up to a line break that no entry spans.

    `is_forced` takes the end of any superblank too.
    """
