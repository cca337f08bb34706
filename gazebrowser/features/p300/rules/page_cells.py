"""The cells of a page's targets, laid out to be searched: clear codes, the page's order, and small regions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Target
from gazebrowser.features.p300.rules.likely import MOST_DIRECT, backdrops, standing_out
from gazebrowser.features.p300.rules.matrix import Cell
from gazebrowser.features.p300.rules.regions import in_page_order, region_cell, small_regions

# One of each group of letters that look alike, such as B, P and R, or C, G, O and Q. Then the same doubled,
# so that two codes of one length never share a letter.
_LETTERS = "ABCEHJKLMSTUWXYZ"
CODES = (*_LETTERS, *(2 * letter for letter in _LETTERS))
_CELLS_FOR_EACH_DIRECT = 5
_DIRECT_SHARE = 0.8  # of a target's prior, for its own cell. The rest stays with its region.


def page_cells(targets: Sequence[Target], room: int, page: Rect, earlier: dict[str, str]) -> list[Cell]:
    """Returns at most `room` cells through which every target can be reached.

    A target keeps its `earlier` code, so that a restless page does not rename its links.
    """
    ordered = in_page_order(targets)
    if len(ordered) <= min(room, len(CODES)):
        return _coded(ordered, earlier)
    most_direct = min(MOST_DIRECT, room // _CELLS_FOR_EACH_DIRECT)
    apart = {target.id for target in backdrops(ordered, page)[:most_direct]}
    others = [target for target in ordered if target.id not in apart]
    likely = {target.id for target in standing_out(others, most_direct)}

    def with_share(target: Target, share: float) -> Target:
        return replace(target, prior=share * target.prior) if target.id in likely else target

    direct = {t.id: with_share(t, _DIRECT_SHARE) for t in ordered if t.id in apart | likely}
    regions: list[Cell] = []
    for part in small_regions([with_share(t, 1 - _DIRECT_SHARE) for t in others], room - len(direct)):
        if len(part) == 1 and len(direct) < len(_LETTERS):
            direct.setdefault(part[0].id, part[0])
        else:
            regions.append(region_cell(len(regions) + 1, part))
    return [*_coded([direct[target.id] for target in ordered if target.id in direct], earlier), *regions]


def _coded(targets: Sequence[Target], earlier: dict[str, str]) -> list[Cell]:
    kept = {target.id: earlier[target.id] for target in targets if target.id in earlier}
    free = (code for code in CODES if code not in kept.values())
    cells = [Cell(target, kept.get(target.id) or next(free)) for target in targets]
    return sorted(cells, key=lambda cell: CODES.index(cell.hint))
