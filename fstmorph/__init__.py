"""A finite-state morphology compiler. The names in `__all__` are the public API; see docs/python.md."""

from fstmorph.errors import FstmorphError, FstmorphWarning
from fstmorph.version import VERSION as __version__

# The rest is imported on first use, since the command starts through this module too.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from fstmorph.api import compile, from_pynini, load, regex
    from fstmorph.explaining import explain
    from fstmorph.source import GrammarError
    from fstmorph.transducer import Transducer

__all__ = [
    "FstmorphError",
    "FstmorphWarning",
    "GrammarError",
    "Transducer",
    "__version__",
    "compile",
    "explain",
    "from_pynini",
    "load",
    "regex",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'fstmorph' has no attribute '{name}'")
        from importlib import import_module

        module = {"GrammarError": "source", "Transducer": "transducer", "explain": "explaining"}.get(name, "api")
        globals()[name] = getattr(import_module(f"fstmorph.{module}"), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
