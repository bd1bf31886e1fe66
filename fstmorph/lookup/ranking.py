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
