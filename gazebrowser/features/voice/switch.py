"""A held voice, as a switch."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from gazebrowser.core.wording import translatable
from gazebrowser.features.switch.measured import MeasuredSwitch
from gazebrowser.features.voice.ear import Ear
from gazebrowser.features.voice.rules.echo import VOICE
from gazebrowser.features.voice.rules.pitch import STEADY_S
from gazebrowser.selection.slow_switch import Reading

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_MOST_WAITING = 100
_TRAITS = {"voice": VOICE}
_INSTRUCTIONS = {"voice": translatable("Hum, or say “aah”, on one note")}


class VoiceSwitch(MeasuredSwitch):
    """Presses after a hum or a long vowel."""

    traits = _TRAITS
    instructions = _INSTRUCTIONS
    advice_if_faint = translatable(
        "Nothing was changed. Bring the microphone nearer, turn off its noise suppression, and hold one note for a whole second."
    )
    ordinary_behaviour = translatable("Now talk as usual, and leave the room's machines running")
    icon = "microphone-outline"
    unseen_start_s = STEADY_S

    def __init__(self, app: App, switches: Sequence[str], press: Callable[[str], object]) -> None:
        super().__init__(app, switches, press)
        self._waiting: deque[Reading] = deque(maxlen=_MOST_WAITING)
        self._ear = app.part(Ear)
        self._listening = self._ear.listen(self._waiting.append)

    @property
    def fault(self) -> str:
        return self._ear.fault

    def may_last_unmeant(self, name: str) -> bool:
        return self._ear.is_mechanical  # a suction pump, for one

    def poll(self) -> None:
        while self._waiting:
            self.take("voice", self._waiting.popleft())
        super().poll()

    def close(self) -> None:
        self._listening.close()
        self._waiting.clear()
