"""A finite-state morphology compiler. The names in `__all__` are the public API; see docs/python.md."""

from fstmorph.api import compile, from_pynini, load, regex
from fstmorph.errors import FstmorphError, FstmorphWarning
from fstmorph.source import GrammarError
from fstmorph.transducer import Transducer
from fstmorph.version import VERSION as __version__

__all__ = [
    "FstmorphError",
    "FstmorphWarning",
    "GrammarError",
    "Transducer",
    "__version__",
    "compile",
    "from_pynini",
    "load",
    "regex",
]
