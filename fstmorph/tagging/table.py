"""A model's weights as plain data."""


class Table:
    """A row is a view's place in `views` and its weight, in turn. `pairs` has one for each view of a left word."""

    def __init__(self, views: list[str], cues: dict[str, list[int]], pairs: dict[str, list[int]]) -> None:
        self.views, self.cues, self.pairs = views, cues, pairs
