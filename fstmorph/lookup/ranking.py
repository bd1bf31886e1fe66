"""Which of a word's results are given."""

from fstmorph.lookup._weights import is_within

#: How many of an endless set of results are given.
DEFAULT_LIMIT = 100
#: How many of a finite set.
MOST_RESULTS = 100_000

#: Distinct strings with their weights, lightest first.
Results = list[tuple[str, float]]


def narrowed(results: Results, best: int | None, beam: float | None) -> Results:
    """The `best` lightest of the results that are within `beam` of the lightest."""
    if best is not None:
        results = results[:best]
    if beam is not None and results:
        _, lightest = results[0]
        results = [(text, weight) for text, weight in results if is_within(weight, lightest, beam)]
    return results


def check_narrowing(best: object, beam: object) -> None:
    if best is not None:
        if isinstance(best, bool) or not isinstance(best, int):
            raise TypeError(f"best must be an int or None, not {type(best).__name__}")
        if best < 1:
            raise ValueError(f"best must be 1 or more, not {best}")
    if beam is not None:
        if isinstance(beam, bool) or not isinstance(beam, int | float):
            raise TypeError(f"beam must be a number or None, not {type(beam).__name__}")
        if not beam >= 0:
            raise ValueError(f"beam must be 0 or more, not {beam}")
