"""The events `flash` and `flash_score`."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.hook import Hook
from gazebrowser.features.p300.rules.spelling import CopySpelling
from gazebrowser.features.p300.rules.trial import WHOLE_EPOCH, Flash

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.features.p300.presenter import FlashSource

_SCORED_WITHIN_S = 2.0
_SWEEP_MS = 500


@dataclass
class _Scoring:
    """A flash that has been announced, with the scores that its growing epoch has had."""

    flash: Flash
    onset: float
    scores: list[float | None] = field(default_factory=list)


class FlashEvents:
    """Announces each flash, and later its score. Get it with `app.part(FlashEvents)`."""

    def __init__(self, app: App) -> None:
        self.announced: Hook[[int, Flash]] = Hook()  # with the flash's id
        self.wanted_id: Callable[[], str | None] = lambda: None  # a study's task knows what is to be chosen
        self._app = app
        self._last_id = 0
        self._scoring: dict[int, _Scoring] = {}
        self._sweeper = QTimer(app.window)
        self._sweeper.timeout.connect(self._sweep)

    def announce(self, flash: Flash, onset: float, source: FlashSource, after_pause: bool) -> None:
        events = self._app.events
        if events.withheld or not events.on_event:
            self._scoring.clear()  # their epochs would reach into the secret
            return
        self._last_id += 1
        wanted = self._wanted_cell(source)
        label = {} if wanted is None else {"is_target": bool(flash.lit[wanted])}
        period_ms = round(1000 * source.pace.period_s)
        events.emit(
            "flash",
            onset,
            targets=flash.ids,
            id=self._last_id,
            number=flash.number,
            period_ms=period_ms,
            after_pause=after_pause,
            **label,
        )
        self._scoring[self._last_id] = _Scoring(flash, onset)
        if not flash.trial.scored:
            flash.trial.scored.add(self._note_score)
        if not self._sweeper.isActive():
            self._sweeper.start(_SWEEP_MS)
        self.announced(self._last_id, flash)

    def flush(self) -> None:
        """Sends all scores so far, so that they lie in the same recording as their flashes."""
        for flash_id in list(self._scoring):
            self._send(flash_id, is_whole=False)

    def _wanted_cell(self, source: FlashSource) -> int | None:
        """The index of the cell that the person is to attend to, if that is known and they can tell which."""
        if isinstance(source, CopySpelling):
            return source.wanted
        if (wanted := self.wanted_id()) is None:
            return None
        for index, cell in enumerate(source.matrix.cells):
            if cell is not None and (wanted == cell.target.id or wanted in cell.members):
                return index if not cell.hint or getattr(source, "shows_hints", True) else None
        return None

    def _note_score(self, flash: Flash, stage: int, score: float) -> None:
        for flash_id, scoring in self._scoring.items():
            if scoring.flash is flash:
                scoring.scores.append(round(score, 4) if math.isfinite(score) else None)
                if stage == WHOLE_EPOCH:
                    self._send(flash_id, is_whole=True)
                return

    def _sweep(self) -> None:
        """Sends the last score of the flashes whose selection ended before their epochs were whole."""
        oldest = self._app.clock() - _SCORED_WITHIN_S
        for flash_id in [at for at, scoring in self._scoring.items() if scoring.onset < oldest]:
            self._send(flash_id, is_whole=False)
        if not self._scoring:
            self._sweeper.stop()

    def _send(self, flash_id: int, is_whole: bool) -> None:
        scores = self._scoring.pop(flash_id).scores
        if scores:
            self._app.events.emit(
                "flash_score", None, flash=flash_id, score=scores[-1], earlier=scores[:-1], whole=is_whole
            )
