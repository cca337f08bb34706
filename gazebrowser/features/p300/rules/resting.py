"""During a rest the flashes come in short bursts, and go on only while the EEG suggests attention."""

from __future__ import annotations

_BURST_FLASHES = 8
_DARK_S = 4.0
_FAINT_SEPARATION = 1.2
_CLEAR_SEPARATION = 2.2
_STIRRING_ODDS = 0.01  # of attending


class Bursts:
    """Decides when the matrix of a rest is dark."""

    def __init__(self, separation: float) -> None:
        """`separation` is the model's. A faint response needs many flashes in a row, so it gets less darkness."""
        share = (separation - _FAINT_SEPARATION) / (_CLEAR_SEPARATION - _FAINT_SEPARATION)
        self._dark_s = _DARK_S * min(share, 1.0)
        self._flashes = 0  # of the present burst
        self._quiet_flashes = 0  # since the burst began, or since the EEG last suggested attention
        self._dark_until: float | None = None

    @property
    def is_beginning(self) -> bool:
        """Whether the flash that was just allowed is the first after a dark spell."""
        return self._flashes == 1

    def allows_flash(self, now: float, attending: float) -> bool:
        """Call it once for each flash that is due. The last flashes' EEG may still end a dark spell."""
        is_stirring = attending > _STIRRING_ODDS
        if is_stirring:
            self._quiet_flashes = 0
        if self._dark_until is None and self._quiet_flashes >= _BURST_FLASHES and self._dark_s > 0:
            self._dark_until = now + self._dark_s
        if self._dark_until is not None:
            if now < self._dark_until and not is_stirring:
                return False
            self._dark_until = None
            self._flashes = 0
            self._quiet_flashes = 0
        self._flashes += 1
        self._quiet_flashes += 1
        return True
