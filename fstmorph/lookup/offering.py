"""The flags by which a grammar keeps some of its paths from being offered. See docs/lookup.md.

They are ordinary flag diacritics, and the grammar sets each on one side only, so plain lookup needs nothing from here.
"""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from fstmorph.formats.stored import StoredNetwork

#: On a path that analysis reads, and that generation takes only when asked to.
UNLISTED = "@R.Unlisted.on@"
#: On an analysis that the grammar no longer gives. It still generates its word, but is in no paradigm.
FORMER = "@R.FormerAnalysis.on@"

NOTHING_UNLISTED = f"--unlisted adds nothing, since no path of this network has the flag {UNLISTED}"

_ALWAYS_PASSES = "@P.Unlisted.on@"


def has_unlisted(network: StoredNetwork) -> bool:
    return UNLISTED in network.symbols


def with_unlisted(network: StoredNetwork) -> StoredNetwork:
    """The same graph, with its unlisted paths open on both sides."""
    return network._replace(symbols=tuple(_ALWAYS_PASSES if name == UNLISTED else name for name in network.symbols))
