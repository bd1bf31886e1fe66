def decimal(total: float, magnitude: float) -> float:
    """The weight that a path's sum stands for. `magnitude` is the sum of its weights' magnitudes."""

def magnitude(weight: float) -> float:
    """Its size if it may have been rounded, and next to nothing if it is exact."""

def is_same(total: float, other: float, magnitudes: float) -> bool:
    """Whether two paths tie, given the sum of both their magnitudes."""

def is_within(weight: float, lightest: float, beam: float) -> bool: ...
def is_lighter(total: float, other: float, magnitude: float) -> bool:
    """Whether a sum of this magnitude is below the other by more than rounding can explain."""
