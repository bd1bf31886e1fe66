"""Makes the participles and verbal nouns that come with verbs."""

from collections.abc import Iterator
from dataclasses import replace

from fstmorph.dictionaries.arabic.entries import DERIVED, Nominal, Stem, Verb
from fstmorph.dictionaries.arabic.speller import Speller

#: A listed verb that is no more frequent than this is rare.
_RARE = 1e-7


def derived_nominals(own: list[Verb], listed: list[Verb], speller: Speller, keeps_former: bool) -> Iterator[Nominal]:
    """A rare verb has participles only in a derived form of a usual root, and in their likeliest part of speech."""
    usual = own + [verb for verb in listed if verb.frequency > _RARE]
    for verb in usual:
        yield from _nominals(verb, verb.form, speller).values()
        if verb.former_form and keeps_former:
            yield from (replace(each, is_former=True) for each in _nominals(verb, verb.former_form, speller).values())
    usual_roots = {verb.root for verb in usual}
    for verb in listed:
        if verb.frequency <= _RARE:
            has_participles = verb.root in usual_roots and verb.form not in speller.language.verbs.simple
            for name, nominal in _nominals(verb, verb.form, speller).items():
                if has_participles or name == "VerbalNoun":
                    yield replace(nominal, parts=nominal.parts[:1], is_supplement=True)


def _nominals(verb: Verb, form: str, speller: Speller) -> dict[str, Nominal]:
    """By the name of the stem."""
    kinds = speller.language.derived
    return {
        name: Nominal(
            Stem(verb.root, pattern),
            list(kinds[name].parts),
            set(kinds[name].inflections),
            frequency=verb.frequency,
            source=DERIVED,
            is_supplement=verb.is_supplement,
        )
        for name, pattern in speller.forms[form].items()
        if name in kinds
    }
