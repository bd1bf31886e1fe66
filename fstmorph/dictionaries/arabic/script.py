"""The encodings of Arabic script that the word lists use."""

_NO_MARKS = dict.fromkeys([*range(0x64B, 0x653), 0x670, 0x640])
_IN_UNICODE_ORDER = "".join(map(chr, (*range(0x621, 0x63B), *range(0x641, 0x653), 0x670)))
_FROM_BUCKWALTER = str.maketrans("'|>&<}AbptvjHxd*rzs$SDTZEgfqklmnhwYyFNKaui~o`{PJVG", _IN_UNICODE_ORDER + "اپچڤگ")


def from_buckwalter(text: str) -> str:
    return text.translate(_FROM_BUCKWALTER)


def skeleton(script: str) -> str:
    """Without marks and tatweel."""
    return script.translate(_NO_MARKS)
