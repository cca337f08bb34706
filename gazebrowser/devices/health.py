"""Says in plain words how well each device works, and what to do. For the signals screen and `doctor`."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, ClassVar, Generic, NamedTuple

from gazebrowser.core.deferred import np
from gazebrowser.core.samples import GazeSample, SignalChunk
from gazebrowser.core.wording import tr, tr_plural, translatable
from gazebrowser.decoding.electrodes import Verdict, judge_electrodes
from gazebrowser.devices.device import S

if TYPE_CHECKING:
    from numpy.typing import NDArray


WINDOW_S = 4.0
_SILENT_S = 2.0
_JUDGED_S = 2.0
_BURST_S = 0.3
_LEAST_SEEN = 0.8
_MOST_JITTER_DEG = 0.7
_MOST_TRACES = 8
_MOST_NAMED = 6
VERDICT_WORDS = {
    Verdict.GOOD: translatable("Good"),
    Verdict.FLAT: translatable("No signal"),
    Verdict.RAILED: translatable("No contact"),
    Verdict.NOISY: translatable("Noisy"),
    Verdict.MAINS: translatable("Mains hum"),
}
_ADVICE = {
    Verdict.FLAT: translatable("There is no signal at {names}. Check the cable and the plug."),
    Verdict.RAILED: translatable(
        "There is no contact at {names}. Press the electrode onto the skin, and check the ear clips."
    ),
    Verdict.NOISY: translatable(
        "The signal is noisy at {names}. Part the hair, add gel, and ask the person to relax their jaw."
    ),
    Verdict.MAINS: translatable(
        "Mains power disturbs {names}. Wet the electrode again, and move power cables away."
    ),
}


class Finding(NamedTuple):
    """One sentence on a device: good, a problem, or (None) a remark."""

    good: bool | None  # None is neither good nor bad
    text: str


class Trace(NamedTuple):
    """The last seconds of one channel, for drawing."""

    label: str
    times: NDArray[np.float64]
    values: NDArray[np.floating]
    least_span: float = 0.0  # so that a quiet signal is not blown up to look noisy


class Health(Generic[S]):
    """Judges a device by its last seconds of samples."""

    title: ClassVar[str]
    icon: ClassVar[str]

    def __init__(self) -> None:
        self.recent: deque[S] = deque()

    def take(self, samples: Sequence[S]) -> None:
        self.recent.extend(samples)
        while self.recent and self.recent[0].time < self.recent[-1].time - WINDOW_S:
            self.recent.popleft()

    def findings(self, spec: str, fault: str, now: float) -> list[Finding]:
        """Returns what to say of the device that the setting's value `spec` names."""
        if spec == "none":
            return [Finding(None, tr("No device is chosen."))]
        if not self.recent or now - self.recent[-1].time > _SILENT_S:
            self.recent.clear()
            return [
                Finding(False, fault or tr("The device is sending nothing. Check its power and its cable."))
            ]
        return self.judge(spec)

    def judge(self, spec: str) -> list[Finding]:
        """Returns the findings on the recent samples, of which there is at least one."""
        raise NotImplementedError

    def traces(self) -> list[Trace]:
        raise NotImplementedError


class GazeHealth(Health[GazeSample]):
    """Judges a tracker's rate, losses and steadiness."""

    title = translatable("Eyes")
    icon = "eye-outline"

    def __init__(self, px_per_deg: float) -> None:
        super().__init__()
        self._px_per_deg = px_per_deg

    def findings(self, spec: str, fault: str, now: float) -> list[Finding]:
        if spec == "pointer":
            return [
                Finding(None, tr("GazeBrowser follows the mouse pointer. Calibrate to see how exact it is."))
            ]
        return super().findings(spec, fault, now)

    def judge(self, spec: str) -> list[Finding]:
        if spec.startswith("head"):
            return [
                Finding(
                    True,
                    tr("The camera follows the head. Choose Calibrate to fit the pointer to the person."),
                )
            ]
        times, x, y = np.array(self.recent).T
        seen = float(np.isfinite(x + y).mean())
        steps = np.hypot(np.diff(x), np.diff(y))
        steps = steps[np.isfinite(steps)]
        rate_hz = round((len(times) - 1) / max(float(np.ptp(times)), 1e-3))
        facts = tr(
            "The tracker sees the eyes {percent}% of the time ({rate} Hz).",
            percent=round(100 * seen),
            rate=rate_hz,
        )
        if seen < _LEAST_SEEN:
            return [Finding(False, f"{facts} {tr('Aim the tracker at the eyes, from about 60 cm.')}")]
        if len(steps) and np.median(steps) / self._px_per_deg > _MOST_JITTER_DEG:
            return [
                Finding(True, facts),
                Finding(
                    False,
                    tr("The tracker's signal is shaky. Keep sunlight out, and clean the person's glasses."),
                ),
            ]
        return [Finding(True, facts)]

    def traces(self) -> list[Trace]:
        times, x, y = np.array(self.recent).reshape(-1, 3).T
        return [Trace(axis, times, values, 10 * self._px_per_deg) for axis, values in (("x", x), ("y", y))]


def electrode_verdicts(
    channels: Sequence[str], data: NDArray[np.float32], rate_hz: float, left_out: Mapping[str, Verdict]
) -> dict[str, Verdict]:
    """Returns each electrode's verdict on data of [channels, samples]. One that the decoders leave out is
    never called good.
    """
    judged = zip(channels, judge_electrodes(data, rate_hz), strict=True)
    return {name: left_out.get(name, seen) if seen is Verdict.GOOD else seen for name, seen in judged}


class EegHealth(Health[SignalChunk]):
    """Judges each electrode. `left_out` gives those that the decoders' stricter test has found bad."""

    title = "EEG"
    icon = "brain"

    def __init__(self, left_out: Callable[[], Mapping[str, Verdict]] = dict) -> None:
        super().__init__()
        self._left_out = left_out
        self.verdicts: dict[str, Verdict] = {}
        self._judged_at = -np.inf

    def findings(self, spec: str, fault: str, now: float) -> list[Finding]:
        found = super().findings(spec, fault, now)
        if not self.recent or spec == "none":
            self.verdicts = {}
        return found

    def judge(self, spec: str) -> list[Finding]:
        last = self.recent[-1]
        if last.time - self._judged_at >= 1 or not self.verdicts:
            data = _joined(self.recent, last)[1][:, -round(_JUDGED_S * last.rate_hz) :]
            if data.shape[1] < last.rate_hz:
                return [Finding(None, tr("Listening…"))]
            self.verdicts = electrode_verdicts(last.channels, data, last.rate_hz, self._left_out())
            self._judged_at = last.time
        good = sum(verdict is Verdict.GOOD for verdict in self.verdicts.values())
        facts = tr_plural(
            "{good} of {count} electrodes is good, at {rate} Hz.",
            "{good} of {count} electrodes are good, at {rate} Hz.",
            good,
            good=good,
            count=len(self.verdicts),
            rate=round(last.rate_hz),
        )
        found = [Finding(good == len(self.verdicts) or None, facts)]
        if spec == "simulated":
            found.append(Finding(None, tr("This EEG is simulated.")))
        for verdict, advice in _ADVICE.items():
            if names := [name for name, given in self.verdicts.items() if given is verdict]:
                listed = ", ".join(names[:_MOST_NAMED]) + (" …" if len(names) > _MOST_NAMED else "")
                found.append(Finding(False, tr(advice, names=listed)))
        if sum(len(chunk.times) > _BURST_S * chunk.rate_hz for chunk in self.recent) >= 3:
            found.append(
                Finding(
                    False,
                    tr(
                        "The signal arrives unevenly. In the computer's settings, set the USB port's latency timer to 1 ms."
                    ),
                )
            )
        return found

    def traces(self) -> list[Trace]:
        """Returns the electrodes' traces, with those that need attention first."""
        if not self.recent:
            return []
        names = self.recent[-1].channels
        times, data = _joined(self.recent, self.recent[-1])
        rows = sorted(range(len(names)), key=lambda row: self.verdicts.get(names[row]) is Verdict.GOOD)
        return [Trace(names[row], times, data[row], 100.0) for row in rows[:_MOST_TRACES]]


class BioHealth(Health[SignalChunk]):
    """Judges the contact of the skin and pulse sensors."""

    title = translatable("Skin and pulse")
    icon = "heart-pulse"

    def judge(self, spec: str) -> list[Finding]:
        latest = {
            name: row[-1]
            for chunk in self.recent
            for name, row in zip(chunk.channels, chunk.data, strict=True)
        }
        found = []
        if latest.get("GSR_contact"):
            found.append(Finding(True, tr("The skin electrodes have contact.")))
        elif "GSR_contact" in latest:
            found.append(Finding(False, tr("The skin electrodes have lost contact. Tighten their straps.")))
        if latest.get("HR_contact"):
            found.append(Finding(True, tr("Pulse: {rate} a minute.", rate=round(float(latest["HR"])))))
        elif "HR_contact" in latest:
            found.append(Finding(False, tr("No pulse yet. Refit the sensor, and keep still for 10 seconds.")))
        return found

    def traces(self) -> list[Trace]:
        found = []
        for like in {chunk.channels: chunk for chunk in self.recent}.values():
            times, data = _joined(self.recent, like)
            rows = zip(like.channels, data, strict=True)
            found += [Trace(name, times, row) for name, row in rows if name in ("GSR", "PPG", "ECG")]
        return sorted(found, key=lambda trace: trace.label)


def _joined(
    chunks: Sequence[SignalChunk], like: SignalChunk
) -> tuple[NDArray[np.float64], NDArray[np.float32]]:
    """Joins the chunks that have the channels of `like`. Returns times and [channels, samples]."""
    alike = [chunk for chunk in chunks if chunk.channels == like.channels]
    return np.concatenate([chunk.times for chunk in alike]), np.hstack([chunk.data for chunk in alike])
