"""The interactive xfst prompt."""

import glob
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from fstmorph.cli.messages import complain, show_error
from fstmorph.frontends.context import Context, Options
from fstmorph.frontends.regex.lexer import Unfinished
from fstmorph.frontends.xfst.commands.reports import size_of
from fstmorph.frontends.xfst.interpreter import interpret
from fstmorph.frontends.xfst.parser import ScriptParser
from fstmorph.frontends.xfst.session import Quit, Session
from fstmorph.frontends.xfst.syntax import Statement, Takes
from fstmorph.frontends.xfst.vocabulary import spellings
from fstmorph.source import Faults, GrammarError, Source

_HISTORY_LINES = 2000


class Prompt:
    """On a terminal it prompts and reports sizes. Over a pipe it is silent, and exits 1 after any error."""

    def __init__(self, options: Options) -> None:
        self._session = Session(Context(options, lambda warning: complain(str(warning))))
        self._is_interactive = sys.stdin.isatty()
        self._has_failed = False

    def run(self) -> None:
        with self._line_editing(), suppress(EOFError, Quit):
            while True:
                try:
                    self._read_and_run()
                except KeyboardInterrupt:
                    if not self._is_interactive:
                        raise
                    complain("\ninterrupted")
        if self._has_failed and not self._is_interactive:
            sys.exit(1)

    def _read(self, prompt: str) -> str:
        sys.stdout.flush()
        return input(prompt if self._is_interactive else "").encode(errors="replace").decode()

    def _read_and_run(self) -> None:
        text = self._read(f"fstmorph[{len(self._session.stack)}]: ")
        while True:
            try:
                last = self._last_statement(text)
                break
            except Unfinished:
                try:
                    text += "\n" + self._read("...> ")
                except EOFError:
                    self._run(text)
                    raise
        if last and last.command.takes is Takes.LINES and not last.argument.text.strip():
            with suppress(EOFError):
                while True:
                    word = self._read(f"{last.command.name}> ").strip()
                    if word in ("END;", "<ctrl-d>"):
                        break
                    self._run(f"{last.command.name} {word}")
        else:
            self._run(text)

    def _last_statement(self, text: str) -> Statement | None:
        parser, last = ScriptParser(Source(text), self._session.scope), None
        try:
            while statement := parser.next_statement():
                last = statement
        except Unfinished:
            raise
        except GrammarError:
            return None
        return last

    def _run(self, text: str) -> None:
        session = self._session
        session.faults, session.halted = Faults(), False
        before = list(session.stack)
        try:
            interpret(Source(text, "<input>"), session)
            session.faults.raise_if_any()
        except GrammarError as error:
            self._has_failed = True
            show_error(error)
        if self._is_interactive and session.stack and session.top not in before:
            session.print(size_of(session.top))

    def completions(self, line: str, word: str) -> list[str]:
        """For the `word` being typed after `line`: the rest of a command, a defined name, a variable or a file."""
        session, typed = self._session, tuple(line.split())
        names = {words[len(typed)] for words in spellings() if len(words) > len(typed) and words[: len(typed)] == typed}
        if typed == ("set",):
            names = {*session.switches, *session.numbers}
        elif typed and not any(name.startswith(word) for name in names):
            files = glob.glob(glob.escape(word) + "*")  # noqa: PTH207 (keeps the folder as it was typed)
            names = {*session.scope.definitions, *session.scope.functions, *files}
        return sorted(name for name in names if name.startswith(word))

    @contextmanager
    def _line_editing(self) -> Iterator[None]:
        if not self._is_interactive:
            yield
            return
        import readline

        def complete(word: str, index: int) -> str | None:
            found = self.completions(readline.get_line_buffer()[: readline.get_begidx()], word)
            return found[index] + ("/" if Path(found[index]).is_dir() else " ") if index < len(found) else None

        history = Path(os.environ.get("XDG_STATE_HOME") or Path.home() / ".local/state", "fstmorph", "history")
        readline.set_completer(complete)
        readline.set_completer_delims(" \t[]()|&;")
        readline.parse_and_bind("bind ^I rl_complete" if "libedit" in (readline.__doc__ or "") else "tab: complete")
        readline.set_history_length(_HISTORY_LINES)
        with suppress(OSError):
            readline.read_history_file(history)
        try:
            yield
        finally:
            with suppress(OSError):
                history.parent.mkdir(parents=True, exist_ok=True)
                readline.write_history_file(history)
