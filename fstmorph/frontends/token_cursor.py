"""The base of the parsers that read a list of tokens."""

from abc import ABC, abstractmethod
from typing import Generic, Protocol, TypeVar

from fstmorph.limits import check_nesting
from fstmorph.source import GrammarError, Span, located


class AnyToken(Protocol):
    @property
    def kind(self) -> str: ...
    @property
    def span(self) -> Span: ...


Token = TypeVar("Token", bound=AnyToken)


class TokenCursor(ABC, Generic[Token]):
    """The last token ends the text, so there is always a next one until that is taken."""

    def __init__(self, tokens: list[Token]) -> None:
        self._tokens = tokens
        self._at = 0
        #: Of the tree that is being built. Limiting it here keeps later passes from overflowing the stack.
        self._depth = 0

    @property
    def _next(self) -> Token:
        return self._tokens[self._at]

    @property
    def _kind(self) -> str:
        return self._tokens[self._at].kind

    def _take(self) -> Token:
        self._at += 1
        return self._tokens[self._at - 1]

    def _skip(self, kind: str) -> bool:
        if self._kind != kind:
            return False
        self._at += 1
        return True

    def _need(self, kind: str, wanted: str) -> Token:
        if self._kind != kind:
            raise self._unexpected(wanted)
        return self._take()

    @abstractmethod
    def _unexpected(self, wanted: str) -> GrammarError:
        """The error for a next token that is not what is `wanted`."""

    def _since(self, start: int) -> Span:
        """From the token at `start` through the last one taken."""
        return self._tokens[start].span.through(self._tokens[max(start, self._at - 1)].span)

    def _deeper(self) -> None:
        self._depth += 1
        with located(self._tokens[self._at - 1].span):
            check_nesting(self._depth)
