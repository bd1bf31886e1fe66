"""hfst-info, by which a configure script asks whether HFST is new enough."""

from fstmorph.errors import FstmorphError
from fstmorph.shims.call import Call, Lacking
from fstmorph.shims.table import HFST
from fstmorph.version import VERSION

_RELEASE = HFST.split()[1]
_FEATURES = ("openfst", "foma", "have_openfst", "have_foma")


def info(call: Call) -> None:
    ours = _numbers(_RELEASE)
    for flag, value in call.given:
        if flag == "--require-feature" and value.lower() not in _FEATURES:
            raise Lacking(f"the feature {value}")
        if flag.endswith("-version") and not _is_met(flag, ours, _numbers(value)):
            raise FstmorphError(f"{flag}={value} is not met: fstmorph stands in for {HFST}")
    if not call.given or call.has("--verbose"):
        print(f"HFST packaging: fstmorph {VERSION}, standing in for {HFST}")
        print(f"HFST version: {_RELEASE}\nOpenFst supported\nfoma supported")


def _is_met(flag: str, ours: list[int], asked: list[int]) -> bool:
    return {"--atleast-version": ours >= asked, "--exact-version": ours == asked, "--max-version": ours <= asked}[flag]


def _numbers(version: str) -> list[int]:
    parts = version.split(".")
    if len(parts) > 3 or not all(part.isascii() and part.isdigit() for part in parts):
        raise FstmorphError(f"expected a version such as 3.16.0, found '{version}'")
    return [*map(int, parts), 0, 0][:3]
