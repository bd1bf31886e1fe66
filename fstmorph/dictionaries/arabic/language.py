"""What the importer is told of the language. lexicons/arabic/language.toml says what each value means."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

from fstmorph.dictionaries.arabic.tables import Table
from fstmorph.dictionaries.manifest import Manifest
from fstmorph.errors import FstmorphError

_FORMAT = 1


class Kind(NamedTuple):
    parts: list[str]
    inflections: list[str]


class UsualVowel(NamedTuple):
    forms: set[str]
    root: re.Pattern[str]
    vowel: str


class Script:
    def __init__(self, table: Table) -> None:
        self._word = table.test("word")
        self._transcribe = table.rewrite("transcribe")
        self.unseat = table.rewrite("unseat")
        self.bare = table.rewrite("bare")
        self.lacks_a_vowel = table.test("lacks-a-vowel")
        self.letters = cache(self._letters)

    def _letters(self, script: str) -> str:
        """Empty if it is no word of the language."""
        script = unicodedata.normalize("NFC", script)
        return self._transcribe(script) if self._word.search(script) else ""

    def plain_letters(self, script: str) -> str:
        return self.unseat(self.letters(script))

    def key(self, script: str) -> str:
        """The same for the spellings of one word in different lists."""
        return self.unseat(self.letters(script) or script)


class Roots:
    def __init__(self, table: Table) -> None:
        self._transcribe = table.rewrite("transcribe")
        self._spell = table.rewrite("spell")
        self.valid = table.test("valid")
        self.mark_copy = table.rewrite("mark-copy")
        self.firm = table.rewrite("firm")
        self.sure = table.rewrite("sure")
        self.doubtful = table.test("doubtful")

    def from_script(self, script: str) -> str:
        return self.mark_copy(self._transcribe(script))

    def in_script(self, root: str) -> str:
        return self._spell(without_copies(root))


class Patterns:
    def __init__(self, table: Table) -> None:
        self.letters = frozenset(table.text("letters"))
        self.stable = table.rewrite("stable")
        self.ending = table.test("ending")
        self.own_letters = table.rewrite("own-letters")
        self.never_copied = table.text("never-copied")
        compensated = table.table("compensated")
        self.compensated_roots = compensated.test("roots")
        self.compensated = compensated.texts("patterns")


class Nouns:
    def __init__(self, table: Table) -> None:
        self.ending = table.text("ending")
        self.lemma = table.rewrite("lemma")
        self.article = table.text("article")
        self.has_article = table.test("has-article")
        self.after_article = table.rewrite("after-article")
        self.feminine = table.test("feminine")
        self.masculine = table.rewrite("masculine")
        inflections = table.table("inflections")
        self.as_adjective = inflections.mapping("adjective")
        self.with_article = inflections.mapping("with-article")
        self.as_feminine = inflections.mapping("feminine")


class Verbs:
    def __init__(self, table: Table) -> None:
        self.ending = table.text("ending")
        self.comparable = table.rewrite("comparable")
        self.consonants = table.rewrite("consonants")
        self.simple = table.mapping("simple")
        self.usual_vowels = [
            UsualVowel(set(row.texts("forms")), row.test("root"), row.text("vowel"))
            for row in table.tables("usual-vowels")
        ]
        twins = table.table("twins")
        self.first_twin, self.second_twin = twins.text("first"), twins.text("second")
        self.imperfect_of_first = twins.test("imperfect-of-first")


class Particles:
    def __init__(self, table: Table) -> None:
        self.endings = table.mapping("endings")
        self.letters = table.rewrite("letters")
        self.lemma = table.rewrite("lemma")
        self.adverb = table.rewrite("adverb")


class Language:
    def __init__(self, file: Manifest) -> None:
        if file.get("format", int) != _FORMAT:
            raise FstmorphError(f"{file.path}: this fstmorph reads format {_FORMAT} only")

        def section(name: str) -> Table:
            return Table(file.get(name, dict), file.path, f"{name}.")

        self.script = Script(section("script"))
        self.roots = Roots(section("roots"))
        self.patterns = Patterns(section("patterns"))
        self.nouns = Nouns(section("nouns"))
        self.verbs = Verbs(section("verbs"))
        self.particles = Particles(section("particles"))
        self.buckwalter_with_feminine = section("buckwalter").test("with-feminine")
        self.buckwalter_feminine = section("buckwalter").test("feminine")
        self.kinds = _kinds(section("kinds"))
        self.derived = _kinds(section("derived"))
        self.regular = _kinds(section("regular"))


def _kinds(table: Table) -> dict[str, Kind]:
    rows = {name: table.table(name) for name in table.names()}
    return {name: Kind(row.texts("parts"), row.texts("inflections")) for name, row in rows.items()}


@cache
def without_copies(root: str) -> str:
    """Each X spelt out as the radical before it."""
    return re.sub("(.)X", r"\1\1", root)
