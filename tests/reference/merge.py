"""Merge by its definition (Beesley and Karttunen 2000, section 3.2.2), for finite weighted languages."""

from tests.reference.weighted import lightest

CLASSES = {"C": "ktb", "V": "aiu", "X": "kta"}
LISTS = "".join(f"list {name} {' '.join(members)} ;\n" for name, members in CLASSES.items())


def _fillings(template, fillers, used=""):
    """Each result, with the filler that it uses up. A slot stays open only if no filler can go on into it."""
    if not template:
        return [("", used)] if used in fillers else []
    slot = template[0]
    fitting = [letter for letter in CLASSES.get(slot, "") if any(word.startswith(used + letter) for word in fillers)]
    steps = [(letter, used + letter) for letter in fitting] or [(slot, used)]
    return [
        (head + rest, filler) for head, so_far in steps for rest, filler in _fillings(template[1:], fillers, so_far)
    ]


def _filled(template, result):
    return {place for place, slot in enumerate(template) if result[place] != slot}


def merge(templates, fillers):
    candidates = []
    for template, weight in templates.items():
        fillings = _fillings(template, fillers)
        fillable = {place for result, _ in fillings for place in _filled(template, result)}
        candidates += [
            (result, weight + fillers[filler]) for result, filler in fillings if _filled(template, result) == fillable
        ]
    return lightest(candidates)
