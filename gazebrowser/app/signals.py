"""The evenly sampled signals of the chosen sources: EEG, and skin and pulse."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, ClassVar

from gazebrowser.app.electrodes import MOST_ARE_BAD, cannot_do_without, log_changes, show_notice
from gazebrowser.app.feed import Feed
from gazebrowser.core.hook import Hook
from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.wording import tr, translatable
from gazebrowser.decoding.channel_names import SETTING, parse_names, with_names
from gazebrowser.decoding.electrodes import Verdict
from gazebrowser.decoding.imagery.evidence import indispensable_among
from gazebrowser.devices.device import Device

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.decoding.electrode_guard import ElectrodeGuard

_STALE_S = 1.0  # some radios deliver in bursts of half a second


class SignalSource:
    """Opens the device that a setting names, and opens it anew when the setting changes."""

    setting: ClassVar[str]
    silence: ClassVar[str]

    def __init__(self, app: App) -> None:
        self.fresh: Hook[[SignalChunk]] = Hook()  # on the interface thread, and never stale
        self.delivered: Hook[[Sequence[SignalChunk]]] = Hook()  # all of it, on the device's thread
        self.feed: Feed[SignalChunk] | None = None
        self._app = app
        self._reopen(self.setting)
        app.settings.changed.add(self._reopen)
        app.closing.add(self._close)

    def open(self) -> Device[SignalChunk] | None:
        raise NotImplementedError

    def adapted(self, device: Device[SignalChunk], chunks: Sequence[SignalChunk]) -> Sequence[SignalChunk]:
        """Returns the chunks as listeners should get them. It runs on the device's thread."""
        return chunks

    @property
    def spec(self) -> str:
        return self._app.settings.text(self.setting)

    @property
    def device(self) -> Device[SignalChunk] | None:
        return self.feed.device if self.feed else None

    @property
    def live(self) -> bool:
        return self.feed is not None and self.feed.live

    def _open_source(self, *arguments: object) -> Device[SignalChunk] | None:
        device: Device[SignalChunk] | None = self._app.declared.open_source(
            self.setting, self.spec, *arguments
        )
        return device

    def _close(self) -> None:
        if self.feed is not None:
            self.feed.close(wait=True)

    def _reopen(self, key: str) -> None:
        if key != self.setting:
            return
        if self.feed is not None:
            self.feed.close()
        app = self._app
        self.feed = None
        if (device := self.open()) is not None:
            adapt = partial(self.adapted, device)
            self.feed = Feed(
                device,
                tr(self.silence),
                app.shell.notices,
                app.clock,
                stale_s=_STALE_S,
                tap=self.delivered,
                adapt=adapt,
            )
            self.feed.fresh.add(self._take)

    def _take(self, chunks: Sequence[SignalChunk]) -> None:
        oldest = self._app.clock() - _STALE_S
        for chunk in chunks:
            if chunk.times[0] < oldest:
                young = chunk.times >= oldest
                chunk = replace(chunk, times=chunk.times[young], data=chunk.data[:, young])
            if len(chunk.times):
                self.fresh(chunk)


class Eeg(SignalSource):
    """The EEG and the state of its electrodes. `channels` and `rate_hz` are known once a chunk has come.

    `fresh` and `delivered` carry the raw signal. Decoders read `waves` or `rhythms`, in which estimates take
    the place of faulty electrodes.
    """

    setting = "devices.eeg"
    silence = translatable("The EEG headset is not responding.")

    def __init__(self, app: App) -> None:
        self.channels: tuple[str, ...] = ()
        self.sent_channels: tuple[str, ...] = ()  # before the carer's names
        self.rate_hz = 0.0
        self.waves: Hook[[SignalChunk]] = Hook()  # for P300 and error potentials
        self.rhythms: Hook[[SignalChunk]] = Hook()  # for imagery
        self._guard: ElectrodeGuard | None = None
        self._bad: dict[str, Verdict] = {}
        self._relied_on: dict[str, Sequence[str]] = {}  # by decoder
        self._without_rhythms: frozenset[str] = frozenset()
        self._evidence_shares: Mapping[str, float] = {}
        self._names = parse_names(app.settings.text(SETTING))
        super().__init__(app)
        app.settings.changed.add(self._note_names)
        self.fresh.add(self._repair)

    @property
    def simulated(self) -> bool:
        return self.spec == "simulated"

    @property
    def bad_electrodes(self) -> Mapping[str, Verdict]:
        """The electrodes whose fault has lasted, by name. There are none while no EEG arrives."""
        return self._bad if self.live else {}

    @property
    def usable(self) -> bool:
        """Whether EEG arrives, and its good electrodes are enough for the decoders."""
        return self.live and not self.electrode_fault

    @property
    def electrode_fault(self) -> str:
        """Why the good electrodes are not enough for the decoders; empty if they are."""
        if self._guard is None:  # no EEG has come yet
            return ""
        from gazebrowser.decoding.electrode_guard import enough_are_good

        if not enough_are_good(self._needed() or self.channels, self._bad):
            return tr(MOST_ARE_BAD)
        if names := indispensable_among(self._without_rhythms, self._evidence_shares):
            return cannot_do_without(names)
        return ""

    def rely_on(self, decoder: str, channels: Sequence[str]) -> None:
        """Notes which electrodes a decoder reads now.

        Faults of the others, such as a board's unused inputs, are ignored.
        """
        if self._relied_on.get(decoder, ()) != channels:
            self._relied_on[decoder] = channels
            self._show_notice()

    def rely_on_rhythms(self, evidence_shares: Mapping[str, float]) -> None:
        """Says what share of imagery's evidence each electrode carries. It is empty while imagery needs none."""
        if self._evidence_shares != evidence_shares:
            self._evidence_shares = evidence_shares
            self._show_notice()

    def open(self) -> Device[SignalChunk] | None:
        self.channels = ()
        self.sent_channels = ()
        self.rate_hz = 0.0
        self._bad = {}
        self._without_rhythms = frozenset()
        self._show_notice()
        return self._open_source(self._app.clock)

    def adapted(self, device: Device[SignalChunk], chunks: Sequence[SignalChunk]) -> Sequence[SignalChunk]:
        self.sent_channels = chunks[-1].channels
        return with_names(chunks, self._names.get(device.source, {}))

    def _note_names(self, key: str) -> None:
        if key == SETTING:
            self._names = parse_names(self._app.settings.text(SETTING))

    def _needed(self) -> set[str]:
        return {name for channels in self._relied_on.values() for name in channels}

    def _repair(self, chunk: SignalChunk) -> None:
        """Replaces faulty electrodes with estimates, and passes the chunk on to the decoders."""
        if self._guard is None or (self.channels, self.rate_hz) != (chunk.channels, chunk.rate_hz):
            from gazebrowser.decoding.electrode_guard import ElectrodeGuard

            self.channels = chunk.channels
            self.rate_hz = chunk.rate_hz
            self._guard = ElectrodeGuard(chunk.channels, chunk.rate_hz)
        repaired = self._guard.feed(chunk)
        without_rhythms = self._guard.without_rhythms
        if self._guard.bad != self._bad or without_rhythms != self._without_rhythms:
            log_changes(self._bad, self._guard.bad)
            self._bad = self._guard.bad
            self._without_rhythms = without_rhythms
            self._show_notice()
        self.waves(repaired.waves)
        self.rhythms(repaired.rhythms)

    def _show_notice(self) -> None:
        needed = self._needed()
        missed = {name: verdict for name, verdict in self._bad.items() if name in needed}
        show_notice(self._app.shell.notices, missed, self.electrode_fault)


class Bio(SignalSource):
    """The source of skin conductance and pulse."""

    setting = "devices.bio"
    silence = translatable("The skin and pulse sensor is not responding.")

    def __init__(self, app: App) -> None:
        super().__init__(app)
        self._contact: dict[str, bool] = {}
        self.fresh.add(self._announce_contact)

    def open(self) -> Device[SignalChunk] | None:
        return self._open_source()

    def _announce_contact(self, chunk: SignalChunk) -> None:
        for name, row in zip(chunk.channels, chunk.data, strict=True):
            sensor = name.removesuffix("_contact")
            good = bool(row.all())
            if sensor != name and self._contact.get(sensor) != good:
                self._contact[sensor] = good
                self._app.events.emit("contact", float(chunk.times[row.argmin()]), sensor=sensor, good=good)
