"""Shows a build on the terminal: the step in hand while it runs, and afterwards where the time went."""

import sys
import threading
from collections.abc import Sequence
from types import TracebackType
from typing import TYPE_CHECKING

from fstmorph.algebra.engine import Tally
from fstmorph.building.tracking import Collector, StepRecord
from fstmorph.cli.messages import complain

if TYPE_CHECKING:
    from rich.live import Live

_QUIET_SECONDS = 0.7


class Progress(Collector):
    """A spinner that appears only on a terminal, and only once the build has taken a while."""

    def __init__(self) -> None:
        super().__init__()
        self._text = "compiling"
        self._status: Live | None = None
        self._timer = threading.Timer(_QUIET_SECONDS, self._appear)

    def __enter__(self) -> "Progress":
        if sys.stderr.isatty():
            self._timer.start()
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self._timer.cancel()
        if self._timer.is_alive():
            self._timer.join()
        if self._status:
            self._status.stop()

    def _appear(self) -> None:
        from rich.console import Console
        from rich.live import Live
        from rich.spinner import Spinner
        from rich.text import Text

        spinner = Spinner("dots")

        def render() -> Spinner:
            spinner.update(text=Text(self._text))
            return spinner

        self._status = Live(
            console=Console(stderr=True), get_renderable=render, transient=True, redirect_stdout=sys.stdout.isatty()
        )
        self._status.start()

    def started(self, step: StepRecord) -> None:
        self._text = f"step {len(self.steps) + 1}: {step.title}"


def show_profile(steps: Sequence[StepRecord], tally: Tally, seconds: float) -> None:
    """The slowest step first. A dash is a network that was applied in parts and never built whole."""

    def count(number: int | None) -> str:
        return f"{'-' if number is None else format(number, ','):>11}"

    complain(f"{'seconds':>8} {'states':>11} {'arcs':>11}  step")
    for step in sorted(steps, key=lambda step: -step.seconds):
        place = f"  {step.span.source.name}:{step.span.line}" if step.span else ""
        status = "" if step.status == "built" else f"  ({step.status})"
        complain(f"{step.seconds:8.3f} {count(step.states)} {count(step.arcs)}  {step.title}{place}{status}")
    complain(f"{seconds:8.3f} {'':>23}  in all")
    _show_engines(tally, seconds)


def _show_engines(tally: Tally, seconds: float) -> None:
    complain(f"\n{'seconds':>8} {'calls':>11}  done by")
    for doer in ("OpenFst", "kernels"):
        own = {operation: work for (who, operation), work in tally.items() if who == doer}
        spent = sum(work.seconds for work in own.values())
        complain(f"{spent:8.3f} {sum(work.calls for work in own.values()):11,}  {doer}")
        for operation in sorted(own, key=lambda operation: -own[operation].seconds):
            work = own[operation]
            complain(f"{work.seconds:8.3f} {work.calls:11,}    {operation.replace('_', ' ')}")
        seconds -= spent
    complain(f"{seconds:8.3f} {'':11}  parsing, our own passes and files")
