"""The files of one grammar in the order of their reading, and what each name in them means."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from fstmorph.editing.document import Document
from fstmorph.editing.files import Files, resolved
from fstmorph.editing.forms import SymbolFinder
from fstmorph.editing.tokens import Kind, Token, canonical

_DEEPEST_INCLUSION = 100
_BEFORE_CONTINUATION = re.compile(r"(?:%.|[^%:])*:")
#: Kinds whose names cannot be told apart where they are used.
_SPACES = {Kind.FUNCTION: Kind.DEFINITION, Kind.LIST: Kind.SYMBOL, Kind.PATTERN: Kind.LEXICON}
_NAMING_NOTHING = {Kind.KEYWORD, Kind.FILE, Kind.LETTERS}


class Mention(NamedTuple):
    document: Document
    token: Token


class Meaning(NamedTuple):
    """Equal for all the mentions of one thing."""

    space: Kind
    name: str
    #: For a local name, what it belongs to and the file that this is in.
    owner: str = ""
    path: Path | None = None


def _meaning_as_written(document: Document, token: Token) -> Meaning:
    return Meaning(_SPACES.get(token.kind, token.kind), token.name, token.owner, document.path if token.owner else None)


class Grammar:
    """`folder` is the working folder of its build. `imports` has the dictionaries that each made lexicon is from.

    The `tagging` files are no sources of the network, but they use its tags.
    """

    def __init__(
        self,
        files: Files,
        folder: Path,
        sources: list[Path],
        imports: Mapping[Path, list[str]],
        tagging: Sequence[Path] = (),
    ) -> None:
        self._files, self.folder, self.sources = files, folder, sources
        self.imports, self.tagging = imports, tagging
        self.documents: dict[Path, Document] = {}
        #: For each file, the number of its source and then the offset of each statement on the way to it.
        self._places: dict[Path, tuple[int, ...]] = {}
        for number, path in enumerate([*sources, *tagging]):
            self._add(files.document(path), (number,))

    def _add(self, document: Document | None, place: tuple[int, ...]) -> None:
        if document is None or document.path in self.documents or len(place) > _DEEPEST_INCLUSION:
            return
        self.documents[document.path], self._places[document.path] = document, place
        if not document.notation.includes:
            return
        for token in (each for each in document.files if each.reads_as):
            if path := self.file_named(Mention(document, token)):
                self._add(self._files.document(path, token.reads_as), (*place, token.start))

    def file_named(self, mention: Mention) -> Path | None:
        """It is sought beside the script, and then in the working folder."""
        name = mention.token.name
        written = Path.home() / name[2:] if name.startswith("~/") else Path(name)
        paths = (resolved(folder / written) for folder in (mention.document.path.parent, self.folder))
        return next(filter(self._files.exists, paths), None)

    def lacks(self, path: Path) -> bool:
        """Whether it would read that file, which is not there."""
        named = (resolved(self.folder / token.name) for document in self._scripts() for token in document.files)
        return not self._files.exists(path) and (path in self.sources or path in named)

    def _scripts(self) -> Iterator[Document]:
        return (document for document in self.documents.values() if document.notation.includes)

    def _moment(self, mention: Mention) -> tuple[int, ...]:
        """Orders mentions as a build meets them. A definition takes effect where it ends."""
        document, token = mention
        return (*self._places[document.path], token.start + token.extent)

    @cached_property
    def definitions(self) -> dict[Meaning, list[Mention]]:
        """Those of each name are in the order of their reading."""
        mentions = [Mention(document, token) for document in self.documents.values() for token in document.definitions]
        found: dict[Meaning, list[Mention]] = {}
        for mention in sorted(mentions, key=self._moment):
            found.setdefault(_meaning_as_written(*mention), []).append(mention)
        return found

    @cached_property
    def _symbols(self) -> SymbolFinder:
        declared = (mentions[0].token for mentions in self.definitions.values())
        return SymbolFinder(token.name for token in declared if token.kind in (Kind.SYMBOL, Kind.LIST))

    def _in_force(self, mention: Mention) -> Mention | None:
        """The definition that a bare name in an expression stands for."""
        candidates = self.definitions.get(Meaning(Kind.DEFINITION, mention.token.name), [])
        moment = self._moment(mention)
        if earlier := [each for each in candidates if self._moment(each) <= moment]:
            return earlier[-1]
        return candidates[0] if candidates and mention.token.kind is Kind.LATE_NAME else None

    def meaning(self, mention: Mention) -> Meaning | None:
        """None for what is no name, as an operator or a plain letter is not."""
        document, token = mention
        if not token.name or token.kind in _NAMING_NOTHING:
            return None
        if token.kind in (Kind.NAME, Kind.LATE_NAME):
            meaning = Meaning(Kind.DEFINITION if self._in_force(mention) else Kind.SYMBOL, token.name)
        else:
            meaning = _meaning_as_written(document, token)
        is_letter = meaning.space is Kind.SYMBOL and len(token.name) == 1 and meaning not in self.definitions
        return None if is_letter else meaning

    def definitions_of(self, mention: Mention) -> list[Mention]:
        """A lexicon may have several. Of a name that a script defines again, it is the one in force."""
        meaning = self.meaning(mention)
        if meaning is None:
            return []
        if meaning.space is Kind.DEFINITION and not meaning.owner:
            in_force = None if mention.token.defines else self._in_force(mention)
            return [in_force or mention]
        return self.definitions.get(meaning, [])

    def mentions(self, meaning: Meaning) -> Iterator[Mention]:
        for document in self.documents.values():
            if meaning.path in (None, document.path):
                for mention in self._parted(document, document.tokens_holding(meaning.name)):
                    if mention.token.name == meaning.name and self.meaning(mention) == meaning:
                        yield mention

    def mentions_between(self, document: Document, start: int, end: int) -> Iterator[Mention]:
        for mention in self._parted(document, document.tokens(start, end)):
            if mention.token.start <= end and start <= mention.token.end:
                yield mention

    def mention_at(self, document: Document, offset: int) -> Mention | None:
        """The name under the cursor, or else the one that ends there."""
        touching: Sequence[Mention] = list(self.mentions_between(document, offset, offset))
        names = [each for each in touching if each.token.kind is Kind.FILE or self.meaning(each)]
        return names[-1] if names else None

    def _parted(self, document: Document, tokens: Iterable[Token]) -> Iterator[Mention]:
        """With each lexc form replaced by the declared symbols in it."""
        for token in tokens:
            parts = self._glued_entry(document, token) if token.kind is Kind.GLUED_ENTRY else [token]
            for part in parts:
                if part.kind is Kind.FORM:
                    symbols = self._symbols.find(document.text[part.start : part.end], part.start)
                    yield from (Mention(document, symbol) for symbol in symbols)
                else:
                    yield Mention(document, part)

    def _glued_entry(self, document: Document, entry: Token) -> list[Token]:
        form = _BEFORE_CONTINUATION.match(document.text, entry.start, entry.end)
        if form is None or Meaning(Kind.LEXICON, entry.name) in self.definitions:
            return [entry._replace(kind=Kind.LEXICON)]
        name = canonical(document.text[form.end() : entry.end])
        if Meaning(Kind.LEXICON, name) not in self.definitions:
            return [Token(Kind.FORM, entry.start, entry.end)]
        return [Token(Kind.FORM, *form.span()), Token(Kind.LEXICON, form.end(), entry.end, name)]
