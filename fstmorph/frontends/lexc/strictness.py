"""What `hfst-lexc --Werror` refuses. It is less than we warn of, and a lexicon that passes there must pass here."""

from collections.abc import Iterator

from fstmorph.algebra.symbols import flags_among, label_of
from fstmorph.frontends.lexc._forms import FormReader
from fstmorph.frontends.lexc.syntax import END_OF_WORD, Lexicon, continuations
from fstmorph.source import MAX_ERRORS, Diagnostic, Span


def faults_under_werror(lexicon: Lexicon) -> list[Diagnostic]:
    found = [*_of_sections(lexicon), *_of_flags(lexicon)]
    return [Diagnostic("error", f"{message} (--Werror)", span) for message, span in found[:MAX_ERRORS]]


def _of_sections(lexicon: Lexicon) -> Iterator[tuple[str, Span]]:
    following = continuations(lexicon)
    used = set().union(*following.values())
    undefined = used - following.keys() - {END_OF_WORD}
    seen = set()
    for section in lexicon.sections:
        if section.name not in used and section.name != lexicon.root:
            yield f"no entry continues to LEXICON {section.name}", section.header
        if section.name in seen and section.header.source is section.source:
            yield f"LEXICON {section.name} is defined more than once", section.header
        seen.add(section.name)
        line = section.header.source.line_span(section.header.line)
        if line.text.split()[:1] == ["Lexicon"]:
            yield "expected LEXICON in capitals", line
        for name, use in section.continuations() if undefined else ():
            if name in undefined:
                undefined.remove(name)
                yield f"there is no LEXICON {name}", use


def _of_flags(lexicon: Lexicon) -> Iterator[tuple[str, Span]]:
    flags = {chr(label) for label in flags_among(map(label_of, lexicon.multichar_symbols))}
    reader = FormReader(lexicon.multichar_symbols)
    for section in lexicon.sections if flags else ():
        for row in section.rows:
            _, form, _, _ = row
            if not form or "@" not in form:
                continue
            upper, lower = ([symbol for symbol in side if symbol in flags] for side in reader.split(form))
            if upper != lower:
                yield "a flag of this entry is on one side only", section.span_of(row)
