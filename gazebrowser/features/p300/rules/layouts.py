"""The two ways in which a matrix presents a page: the paper's, and one whose cells are quick to find."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, NamedTuple

import numpy as np

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Target
from gazebrowser.features.p300.rules.matrix import Cell, Matrix, regions, with_hints
from gazebrowser.features.p300.rules.page_cells import page_cells
from gazebrowser.features.p300.rules.trial import Pace, Trial

_UNMOVED_SHARE = 0.85  # of the cells, for the shorter pause
_REGION_WEIGHT = 30.0  # of all that a chosen region holds, against about 1 for each way out of it
_SURE_OF_REGION = 0.9
_SURE_IN_REGION = 0.99  # a wrong choice there costs the region too
_STILL_SEARCHING = 0.7  # the share of people who have not found their cell when the pause ends
_SEARCH_OVERRUN = 0.3  # of the pause: how much longer they need, on average

Hints = dict[str, str]  # by the target's id


@dataclass
class Pause:
    """What is known of the pause before the next flashes. Each layout works out its end from that."""

    usual_end: float = -math.inf
    early_end: tuple[float, Matrix] | None = None  # it holds if that matrix stays
    not_before: float = -math.inf
    searching_from: float = -math.inf  # when the matrix was replaced before the person's eyes
    finding_s: float = 0.0  # the time that it takes to find a cell in the present matrix


class Room(NamedTuple):
    """The cells that are left for a page's targets."""

    cells: int
    cells_in_a_region: int
    page: Rect
    is_in_region: bool


class MatrixLayout(ABC):
    """Arranges a page's targets in cells, and times the pause in which the person finds theirs."""

    page_weight: ClassVar[float]  # of all a page's elements, or its links would bury the commands
    odds_in_region: ClassVar[float]  # of attending, just after a region was chosen
    flashes_through_rest: ClassVar[bool]
    weighs_errands: ClassVar[bool]  # what the person is likely to want next makes its cell quicker
    has_bands: ClassVar[bool]  # regions are large bands across the page

    @abstractmethod
    def pause_ends_at(self, pause: Pause, matrix: Matrix) -> float: ...

    @abstractmethod
    def hints_for_scene(self, hinted: Sequence[Target], hints: Hints) -> Hints:
        """Returns the hints to keep for all of a Scene's page targets, before gaze or a region narrows them."""

    @abstractmethod
    def page_cells(self, hinted: Sequence[Target], room: Room, hints: Hints) -> tuple[list[Cell], Hints]:
        """Returns the cells of a page's targets, and the hints to keep for the next matrix."""

    @abstractmethod
    def weighted_in_region(self, hinted: Sequence[Target]) -> list[Target]: ...

    @abstractmethod
    def prepare(self, trial: Trial, pause: Pause, pace: Pace, is_in_region: bool) -> None:
        """Tells a trial that has just begun how sure it must be, and whether the person may still be searching."""


class PublishedLayout(MatrixLayout):
    """As in the paper: lettered hints in lines, large bands, one pause, and flashes all through a rest."""

    page_weight = 15.0
    odds_in_region = 1.0
    flashes_through_rest = True
    weighs_errands = False
    has_bands = True

    def pause_ends_at(self, pause: Pause, matrix: Matrix) -> float:
        """The pause is shorter if the cells have kept their places, as on a keyboard."""
        if pause.early_end is not None:
            early_end, earlier_matrix = pause.early_end
            if matrix.share_in_place(earlier_matrix) >= _UNMOVED_SHARE:
                return early_end
        return pause.usual_end

    def hints_for_scene(self, hinted: Sequence[Target], hints: Hints) -> Hints:
        return with_hints(hinted, hints)

    def page_cells(self, hinted: Sequence[Target], room: Room, hints: Hints) -> tuple[list[Cell], Hints]:
        if len(hinted) > room.cells:
            return regions(hinted, room.cells, room.cells_in_a_region), hints
        shown = with_hints(hinted, {}) if room.is_in_region else hints
        cells = [Cell(target, shown[target.id]) for target in hinted]
        return sorted(cells, key=lambda cell: (len(cell.hint), cell.hint)), hints

    def weighted_in_region(self, hinted: Sequence[Target]) -> list[Target]:
        return list(hinted)

    def prepare(self, trial: Trial, pause: Pause, pace: Pace, is_in_region: bool) -> None:
        """The paper treats all cells alike."""


class SearchableLayout(MatrixLayout):
    """Small regions and likely targets in the page's order, and a pause that grows with the new cells."""

    page_weight = 30.0
    odds_in_region = 10.0  # whoever chose a region wants something in it
    flashes_through_rest = False
    weighs_errands = True
    has_bands = False

    def pause_ends_at(self, pause: Pause, matrix: Matrix) -> float:
        return max(pause.not_before, pause.searching_from + pause.finding_s)

    def hints_for_scene(self, hinted: Sequence[Target], hints: Hints) -> Hints:
        return hints  # only a target with a cell of its own gets one

    def page_cells(self, hinted: Sequence[Target], room: Room, hints: Hints) -> tuple[list[Cell], Hints]:
        if room.is_in_region:
            return page_cells(hinted, room.cells, room.page, {}), hints
        cells = page_cells(hinted, room.cells, room.page, hints)
        return cells, {cell.target.id: cell.hint for cell in cells if not cell.members}

    def weighted_in_region(self, hinted: Sequence[Target]) -> list[Target]:
        weight = _REGION_WEIGHT / (sum(target.prior for target in hinted) or 1)
        return [replace(target, prior=weight * target.prior) for target in hinted]

    def prepare(self, trial: Trial, pause: Pause, pace: Pace, is_in_region: bool) -> None:
        if (posterior := trial.posterior) is None:
            return
        is_region = np.array([bool(cell and cell.members and cell.hint) for cell in trial.matrix.cells])
        posterior.require(is_region, _SURE_OF_REGION)
        if is_in_region:
            posterior.require(~is_region, _SURE_IN_REGION)
        if pause.finding_s > pace.short_between_s:
            posterior.allow_for_search(_STILL_SEARCHING, _SEARCH_OVERRUN * pause.finding_s / pace.period_s)
