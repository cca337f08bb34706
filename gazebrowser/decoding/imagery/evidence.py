"""Finds the electrodes without which an imagery model cannot give both of its commands.

An estimate from the other electrodes cannot bring back a rhythm that shows at one place alone. The task that
weakens this rhythm then looks like rest, and its command never comes.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping

from gazebrowser.core.deferred import np

_INDISPENSABLE_EXCESS = 0.2  # of all the evidence, beyond the share of an uninformative electrode
_MOST_LOST_SHARE = 0.5


def indispensable_among(lost: Collection[str], shares: Mapping[str, float]) -> list[str]:
    """Returns those of the `lost` electrodes that the model cannot do without.

    `shares` gives each electrode's share of the model's evidence, and sums to 1. Chance alone gives every
    electrode some share, and the lower quartile stands for that. An electrode is indispensable if its share
    is far above this level. All the lost ones are, if together they hold most of the evidence.
    """
    lost_shares = {name: share for name, share in shares.items() if name in lost}
    if not lost_shares:
        return []
    if sum(lost_shares.values()) > _MOST_LOST_SHARE:
        return list(lost_shares)
    chance_share = np.quantile(list(shares.values()), 0.25, method="lower")
    return [name for name, share in lost_shares.items() if share - chance_share >= _INDISPENSABLE_EXCESS]
