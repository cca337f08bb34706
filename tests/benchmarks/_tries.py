"""One simulated person's tries at a page target: by the rail, by the magnifier, and by a mode button."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from gazebrowser.core.geometry import Point
from gazebrowser.decoding.offsets import OffsetCorrection
from gazebrowser.selection.dwell.selector import DwellSelector
from gazebrowser.selection.lens import Lens
from tests.benchmarks._gaze_data import PX_PER_DEG
from tests.benchmarks._gaze_user import REACTION_S, GazeUser

AT_ONCE_S = 1.5
GIVES_UP_S = 5.0  # time for both turns of the rail


class Try(NamedTuple):
    outcome: str  # right, wrong, scrolled or missed
    seconds: float  # from the first look
    went_back: bool = False  # after a wrong one
    at_once: bool = False  # it was on the rail within AT_ONCE_S


def new_user(tracker, seed, times, corrects=True, lessons=None):
    """Given `lessons`, the profile knows those and learns no more."""
    selector = DwellSelector(times, PX_PER_DEG, OffsetCorrection(lessons or ()))
    selector.learning = lessons is None
    return GazeUser(selector, tracker, np.random.default_rng(seed), corrects)


def begin(user, scene, target):
    """From somewhere else on the page, a first look at the target. Returns its time."""
    user.selector.offer(scene, user.now)
    user.now += 3  # the page loads
    user.eye = Point(*user.random.uniform(scene.page[:2], (scene.page.right, scene.page.bottom)))
    user.rest(0.2)
    user.saccade(target.rect.centre)
    return user.now


def by_rail(user, scene, target):
    started = begin(user, scene, target)
    scrolls = user.scrolls

    def is_wanted(other):
        """Links to one address share a button."""
        return other.id == target.id or bool(target.address and other.address == target.address)

    def offered():
        return next((offer.button for offer in user.selector.rail.offers if is_wanted(offer.target)), None)

    selection = user.rest(user.patience * GIVES_UP_S, offered)
    at_once = user.now - started < user.patience * AT_ONCE_S
    if selection is None and (button := offered()):
        selection = user.rest(REACTION_S) or user.press(button)
    seconds = user.now - started
    if selection is not None and not is_wanted(selection.target):
        return Try("wrong", seconds, go_back(user, scene))
    # The Scene here stands still, but a real page would have carried the target away.
    outcome = "scrolled" if user.scrolls > scrolls else "right" if selection else "missed"
    return Try(outcome, seconds, at_once=at_once)


def go_back(user, scene):
    """Whether Back was reached."""
    user.now += 1
    selection = user.press(scene.find("back"))
    return selection is not None and selection.target.id == "back"


def aim(user, lens, target, steers=False):
    """If the user `steers`, they move the ring that is drawn at their gaze onto the target."""
    wanted = lens.area.inset(20).nearest_to(lens.placement.point(target.rect.centre))
    selection = user.rest(REACTION_S) or user.saccade(wanted)
    for _ in range(3 * steers):
        selection = selection or user.rest(0.25 + REACTION_S)
        ring = user.selector.eye.gaze
        if selection is None and ring and ring.distance_to(wanted) > PX_PER_DEG:
            selection = user.saccade(Point(user.eye.x + wanted.x - ring.x, user.eye.y + wanted.y - ring.y))
    selection = selection or user.rest(2.5)
    if selection is None:  # the eye has to move before it can aim again
        selection = user.saccade(Point(user.eye.x + 150, user.eye.y + 90)) or user.rest(0.3)
    return lens.aimed_at(selection.point) if selection and selection.point else lens


def by_magnifier(user, scene, target, others):
    user.sees_dot = True
    reached = _through_magnifier(user, scene, target, others)
    user.sees_dot = False
    return reached


def _through_magnifier(user, scene, target, others):
    """Whether the cross gets onto the target and Click is pressed, within three tries of each step."""

    def press(on, button_id):
        user.selector.offer(on, user.now)
        for _ in range(3):
            user.saccade(scene.page.centre)
            user.rest(0.25)
            if (selection := user.press(on.find(button_id))) and selection.target.id == button_id:
                return True
            if selection:
                go_back(user, on)
        return False

    if not (press(scene, "page_tools") and press(others["page_tools"], "magnifier")):
        return False
    lens = Lens.over(scene.page)
    for _ in range(12):
        user.selector.offer(others["area:C2" if lens.step else "magnifier"], user.now)
        if (
            lens.step
            and not lens.area.contains(lens.placement.point(target.rect.centre))
            and user.random.random() < 0.5
        ):
            lens = lens.widened()
        lens = aim(user, lens, target, steers=True)
        if lens.step and target.rect.contains(lens.point):
            magnified = others["area:C2"]
            targets = tuple(replace(t, means=lens.point) if t.means else t for t in magnified.targets)
            return press(replace(magnified, targets=targets), "click")
    return False


def by_mode_button(user, scene, target, others):
    """As in GazeTheWeb: a mode button, then two fixations, the second magnified. Returns the seconds."""
    started = begin(user, scene, target)
    user.rest(0.25)
    user.press(scene.find("page_tools"))
    user.selector.offer(others["magnifier"], user.now)
    aim(user, aim(user, Lens.over(scene.page), target), target)
    return user.now - started
