"""A context that caches each step, and records what it took and what it depends on."""

import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from weakref import WeakKeyDictionary

from fstmorph.algebra import engine
from fstmorph.algebra.network import Network
from fstmorph.algebra.postponed import Postponed
from fstmorph.algebra.storage import as_built
from fstmorph.algebra.symbols import name_of
from fstmorph.building import snapshots
from fstmorph.building.cache import Cache, Entry, digest
from fstmorph.building.watch import Stamp, stamp
from fstmorph.formats import openfst
from fstmorph.frontends.context import Context, Options, Origin, Step
from fstmorph.source import Diagnostic, Source, Span

# A step is stored if reading it back is clearly cheaper than doing it again.
_LEAST_SECONDS = 0.005
_LEAST_SECONDS_PER_ARC = 2e-7


@dataclass(eq=False)
class StepRecord:
    """A node of the build graph. Its size is None if the network was never needed whole."""

    kind: str
    name: str
    spans: Sequence[Span]
    depends_on: list["StepRecord"] = field(default_factory=list)
    status: str = "running"  # then "built", "cached" or "failed"
    seconds: float = 0.0  # less those of the steps within it
    states: int | None = None
    arcs: int | None = None

    @property
    def span(self) -> Span | None:
        return self.spans[0] if self.spans else None

    @property
    def title(self) -> str:
        return self.kind if self.name == self.kind else f"{self.kind} {self.name}"


class Observer:
    """Hears of a build as it goes."""

    #: Whether the definitions that nothing needs are to be built for it.
    wants_every_step = False

    def warned(self, warning: Diagnostic) -> None:
        pass

    def printed(self, text: str) -> None:
        pass

    def started(self, step: StepRecord) -> None:
        pass

    def made(self, step: StepRecord, network: Network) -> None:
        """Comes before `finished`, unless the step failed."""

    def finished(self, step: StepRecord) -> None:
        pass

    def defined(self, name: str, span: Span, network: Network) -> None:
        """A script has given a network a name."""

    def touched(self, path: Path) -> None:
        """A file was read or looked for."""

    def restarted(self) -> None:
        """The build begins again, so what was heard until now no longer holds."""


class Collector(Observer):
    """Keeps what it hears, and passes a script's output on to standard output."""

    def __init__(self) -> None:
        self.warnings: list[Diagnostic] = []
        self.steps: list[StepRecord] = []
        #: Each file as it was when first touched, so that an edit during the build is noticed too.
        self.stamps: dict[Path, Stamp] = {}

    def warned(self, warning: Diagnostic) -> None:
        self.warnings.append(warning)

    def printed(self, text: str) -> None:
        sys.stdout.write(text)

    def finished(self, step: StepRecord) -> None:
        self.steps.append(step)

    def touched(self, path: Path) -> None:
        self.stamps.setdefault(path, stamp(path))

    def restarted(self) -> None:
        self.warnings.clear()
        self.steps.clear()


class TrackingContext(Context):
    def __init__(self, options: Options, observer: Observer, cache: Cache | None) -> None:
        super().__init__(options, self._warned, self._printed)
        self._observer, self._cache = observer, cache
        self.evaluates_all = observer.wants_every_step
        self._keys: WeakKeyDictionary[Network, str] = WeakKeyDictionary()
        self._records: WeakKeyDictionary[Network, StepRecord] = WeakKeyDictionary()
        self._running: list[StepRecord] = []
        self._reads = 0
        #: The warnings of the postponed step in hand, or of the build outside any. Each must repeat its own.
        self._own_warnings: list[Diagnostic] = []
        #: The keys of the steps that warned, or needed a postponed one that did.
        self._noisy: set[str] = set()
        self.warnings: list[Diagnostic] = []
        self.output: list[str] = []
        #: The digest of each file that was read, and whether each path that was tried exists.
        self.files: dict[str, str] = {}
        self.probes: dict[str, bool] = {}
        self.has_effects = False
        self.sources: list[Source] = []

    def _warned(self, warning: Diagnostic) -> None:
        self.warnings.append(warning)
        self._own_warnings.append(warning)
        self._observer.warned(warning)

    def _printed(self, text: str) -> None:
        if not self.has_effects:  # a build that has any is never replayed
            self.output.append(text)
        self._observer.printed(text)

    def note(self, network: Network, origin: Origin) -> Network:
        if origin.kind == "define" and origin.span:
            self._observer.defined(str(origin.detail), origin.span, network)
        return network

    def note_effect(self) -> None:
        self.has_effects = True

    def exists(self, path: Path) -> bool:
        self._observer.touched(path)
        self.probes[str(path)] = found = super().exists(path)
        return found

    def read_bytes(self, path: Path) -> bytes:
        self._observer.touched(path)
        data = super().read_bytes(path)
        self._reads += 1
        self.files[str(path)] = digest(data)
        self.has_effects |= not path.is_file()
        return data

    def read_source(self, path: Path) -> Source:
        source = super().read_source(path)
        self.sources.append(source)
        return source

    def postpone(self, step: Step, build: Callable[[], Network], is_language: bool = False) -> Network:
        network = super().postpone(step, build, is_language)
        if self._cache and isinstance(network, Postponed) and network.depth:
            self._keys[network] = self._key(step)
        return network

    def _work_of(self, step: Step, build: Callable[[], Network]) -> Callable[[bool], Network]:
        def build_once_if_it_reads() -> Network:
            """Were it finished later, that would look like a step whose key covers all that it depends on."""
            reads = self._reads
            network = build()
            return network if reads == self._reads else network.whole()

        work = super()._work_of(step, build_once_if_it_reads)

        def work_apart(whole: bool) -> Network:
            outer, self._own_warnings = self._own_warnings, []
            try:
                return work(whole)
            finally:
                self._own_warnings = outer

        return work_apart

    def run(self, step: Step, build: Callable[[], Network]) -> Network:
        networks = [item for item in step.inputs if isinstance(item, Network)]
        made = (each.evaluated() for each in networks if not (isinstance(each, Postponed) and each.depth))
        depends_on = list(dict.fromkeys(self._records[network] for network in made if network in self._records))
        record = StepRecord(step.kind, step.name, step.spans, depends_on)
        self._running.append(record)
        self._observer.started(record)
        start = time.perf_counter()
        try:
            network = self._reuse_or_build(step, build, record)
            self._observer.made(record, network)
        except BaseException:
            record.status = "failed"
            raise
        finally:
            self._running.pop()
            elapsed = time.perf_counter() - start
            record.seconds += elapsed
            if self._running:
                self._running[-1].seconds -= elapsed
                self._running[-1].depends_on.append(record)
            self._observer.finished(record)
        self._records[network] = record
        return network

    def _reuse_or_build(self, step: Step, build: Callable[[], Network], record: StepRecord) -> Network:
        key = self._key(step) if self._cache else ""
        entry = self._cache.get(key) if self._cache else None
        if entry:
            self._repeat_warnings(step, key, entry)
            network = snapshots.thaw(entry)
            record.status, record.states, record.arcs = "cached", entry.header["states"], entry.header["arcs"]
            self._keys[network] = key
            return network

        start, reads, warned = time.perf_counter(), self._reads, len(self._own_warnings)
        network = super().run(step, build)
        record.status = "built"
        if network.is_built:
            record.states, record.arcs = network.graph.state_count, network.graph.arc_count
        # A file that the step read is not in its key.
        if self._cache and reads == self._reads:
            self._keys.setdefault(network, key)
            warnings = [snapshots.anchor(warning, step.spans) for warning in self._own_warnings[warned:]]
            noisy = [at for at, item in enumerate(step.inputs) if self._is_noisy(item)]
            # A composition that was evaluated earlier, and is only now carried out, has had its warnings then.
            has_all_warnings = None not in warnings and (key not in self._noisy or bool(warnings))
            if warnings or noisy:
                self._noisy.add(key)
            pays = time.perf_counter() - start > _LEAST_SECONDS + _LEAST_SECONDS_PER_ARC * (record.arcs or 0)
            if (pays or step.is_always_stored) and network.is_built and has_all_warnings:
                header, payload = snapshots.freeze(network)
                self._cache.put(key, Entry(header | {"warnings": warnings, "noisy": noisy}, payload))
        return network

    def _is_noisy(self, item: str | Network) -> bool:
        return isinstance(item, Postponed) and self._keys.get(item) in self._noisy

    def _repeat_warnings(self, step: Step, key: str, entry: Entry) -> None:
        """A step from the cache needs none of its inputs, but those that warned must be heard again."""
        for at in entry.header["noisy"]:
            item = step.inputs[at]
            if isinstance(item, Network):
                item.evaluated()
        for fields in entry.header["warnings"]:
            self._warned(snapshots.unanchor(fields, step.spans))
        if entry.header["noisy"] or entry.header["warnings"]:
            self._noisy.add(key)

    def _key(self, step: Step) -> str:
        inputs = (item if isinstance(item, str) else self._key_of(item) for item in step.inputs)
        texts = [span.text for span in step.spans]
        # Which machine is wanted changes none of them.
        options = replace(self.options, machine=None)
        return digest(step.kind, repr(options), engine.in_force(), str(len(texts)), *texts, *inputs)

    def _key_of(self, network: Network) -> str:
        """The key of the step that made it, or for want of one its content."""
        if network not in self._keys:
            self._keys[network] = digest(
                openfst.encode(as_built(network, network.metadata)), *sorted(map(name_of, network.alphabet))
            )
        return self._keys[network]
