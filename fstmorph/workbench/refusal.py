"""A request that cannot be met."""

from fstmorph.errors import FstmorphError


class Refusal(FstmorphError):
    """Its text goes to the browser with an HTTP status. Any other FstmorphError is a 400."""

    def __init__(self, status: int, message: str) -> None:
        super().__init__(message)
        self.status = status
