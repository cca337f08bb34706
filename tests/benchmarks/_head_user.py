"""A modelled person who points with their head, and one who points with their eyes and presses a switch."""

import math

import numpy as np

from gazebrowser.core.geometry import Point
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.scene import Gesture
from gazebrowser.decoding.offsets import OffsetCorrection
from gazebrowser.features.camera.rules.pointer import CM_PER_DEG, HeadPointer, Reach
from gazebrowser.features.camera.rules.sighting import Head
from gazebrowser.features.press.rules.selector import PressSelector
from gazebrowser.selection.dwell.selector import DwellSelector
from gazebrowser.selection.dwell.timing import DwellTimes
from gazebrowser.selection.dwell.travel import Travel
from tests.benchmarks._gaze_data import PX_PER_DEG, SCREEN
from tests.benchmarks._gaze_user import REACTION_S, GazeUser
from tests.benchmarks._tries import GIVES_UP_S, Try, begin

RATE_HZ = 30
CM_PER_PX = 2 * Reach().right_cm / SCREEN[0]
SWAY_PX = 5  # the head's own, on each axis; it changes within SWAY_S
SWAY_S = 0.5
CAMERA_NOISE_PX = 4
# Each part of a movement takes a share of its time, falls short by a share of its way, and scatters by another.
PARTS = ((0.55, 0.08, 0.06), (0.27, 0.1, 0.2), (0.18, 0, 0))
PAUSE_SHARE = 0.25  # of a part's time, in which the person looks where the pointer has got to
PRESS_S = 0.16  # a key counts when it is let go
CARELESS_SHARE = (
    0.1  # of tries, in which the person does not look at what is framed, or at which button fills
)
LEAVING_SHARE = 0.1  # of presses, for which the eyes have already left


class Jumping(Travel):
    """For the baseline, which takes every pointer for an eye."""

    is_slow = False


class HeadUser:
    """Moves by Fitts's law, through the production filter."""

    def __init__(self, bits_per_s, seed, source="head"):
        """`source` is `head`, `pointer` for a head mouse that the browser must notice itself, or `baseline`."""
        self.selector = DwellSelector(DwellTimes(), PX_PER_DEG, OffsetCorrection(()))
        self.selector.learning = source != "head"
        self.selector.eye.is_mouse = source == "head"
        self.selector.eye.travel.is_steered = source == "head"
        if source == "baseline":
            self.selector.eye.travel = Jumping(PX_PER_DEG)
        self.random = np.random.default_rng(seed)
        self.now = 0.0
        self.scrolls = 0
        self._bits_per_s = bits_per_s
        self._place = SCREEN / 2
        self._sway = np.zeros(2)
        self._pointer = HeadPointer(Reach(up_cm=CM_PER_PX * SCREEN[1] / 2, down_cm=CM_PER_PX * SCREEN[1] / 2))
        self._pointer.recentre(Head(0, 0, 0, 0, 0.02))

    def rest(self, seconds, until=lambda: False):
        for _ in range(round(seconds * RATE_HZ)):
            if (selection := self._step()) or until():
                return selection
        return None

    def move_to(self, rect):
        width = max(min(rect.width, rect.height), 24)
        goal = np.array(rect.centre) + self.random.normal(0, width / 4.133, 2)
        seconds = math.log2(np.linalg.norm(goal - self._place) / width + 1) / self._bits_per_s
        for time_share, short, scatter in PARTS:
            start = self._place
            way = goal - start
            end = start + (1 - short) * way + self.random.normal(0, scatter * np.linalg.norm(way), 2)
            steps = max(2, round(time_share * (1 - PAUSE_SHARE) * seconds * RATE_HZ))
            for share in np.arange(1, steps + 1) / steps:
                self._place = start + (end - start) * (10 * share**3 - 15 * share**4 + 6 * share**5)
                if selection := self._step():
                    return selection
            if selection := self.rest(time_share * PAUSE_SHARE * seconds):
                return selection
        return None

    def _step(self):
        self.now += 1 / RATE_HZ
        kept = math.exp(-1 / RATE_HZ / SWAY_S)
        self._sway = kept * self._sway + self.random.normal(0, SWAY_PX * math.sqrt(1 - kept**2), 2)
        seen = self._place + self._sway + self.random.normal(0, CAMERA_NOISE_PX, 2)
        cm = CM_PER_PX * (seen - SCREEN / 2)
        point = self._pointer.point(Head(*cm, *cm / CM_PER_DEG, 0.02), self.now) or (math.nan, math.nan)
        selection = self.selector.feed(GazeSample(self.now, *(SCREEN * point).tolist()))
        if selection and selection.target.gesture is Gesture.HOLD:
            self.scrolls += not selection.continued
            return None
        return selection


def is_same(target, other):
    """Links to one address share a button."""
    return other.id == target.id or bool(target.address and other.address == target.address)


def button_for(selector, target):
    return next((offer.button for offer in selector.rail.offers if is_same(target, offer.target)), None)


def outcome_of(selection, target, has_scrolled):
    if selection is not None and not is_same(target, selection.target):
        return "wrong"
    return "scrolled" if has_scrolled else "right" if selection else "missed"


def by_head(user, scene, target):
    """From wherever the last try ended. The person reads the rail once, and trusts it on the way."""
    selector = user.selector
    selector.offer(scene, user.now)
    selector.rail.clear()
    middle = scene.page.inset(0.3 * scene.page.width, 0.3 * scene.page.height)
    user.move_to(middle._replace(width=200, height=200))
    user.now += 3  # the page loads
    scrolls = user.scrolls
    started = user.now
    selection = user.move_to(target.rect)
    for _ in range(2):  # a person who has missed the link tries once more
        selection = selection or user.rest(GIVES_UP_S / 2, lambda: button_for(selector, target))
        if selection or button_for(selector, target):
            break
        selection = user.move_to(target.rect)
    if selection is None and (button := button_for(selector, target)):
        selection = user.rest(REACTION_S) or user.move_to(button.rect)
        corrects = user.random.random() >= CARELESS_SHARE
        for _ in range(20):
            selection = selection or user.rest(REACTION_S)
            if selection is None and corrects and not (selector.focus and selector.focus.id == button.id):
                selection = user.move_to(button.rect)
    return Try(outcome_of(selection, target, user.scrolls > scrolls), user.now - started)


def new_presser(tracker, seed, learns):
    selector = PressSelector(DwellTimes(), PX_PER_DEG, OffsetCorrection(()))
    selector.learning = learns
    return GazeUser(selector, tracker, np.random.default_rng(seed))


def press(user, after_s=REACTION_S):
    """The person has decided, and presses after their reaction time."""
    leaves = user.random.random() < LEAVING_SHARE
    user.rest(after_s - 0.1 * leaves)
    place = user.eye
    if leaves:
        user.saccade(Point(*(np.array(place) + user.random.normal(0, 3 * PX_PER_DEG, 2))))
        user.rest(0.05)
    began_at = user.now
    user.selector.is_pressing = True
    user.rest(PRESS_S)
    user.selector.is_pressing = False
    user.eye = place
    return user.selector.press(began_at, user.now)


def by_press(user, scene, target):
    """Presses if the link is framed, and else goes to its button on the rail, and presses when that is framed."""
    selector = user.selector
    started = begin(user, scene, target)

    def is_framed(wanted):
        aim = selector.aim
        return bool(aim and aim.target and is_same(wanted, aim.target))

    def confirmed(selection):
        return press(user) if selection is None and selector.asking and user.rest(0.2) is None else selection

    selection = None if user.corrects else press(user, user.random.uniform(0.15, 0.6))
    if selection is None:
        user.rest(GIVES_UP_S, lambda: is_framed(target) or button_for(selector, target))
        if is_framed(target):
            selection = confirmed(press(user))
    if selection is None:
        user.rest(GIVES_UP_S, lambda: button_for(selector, target))
    if selection is None and (button := button_for(selector, target)):
        user.rest(REACTION_S)
        user.saccade(button.rect.centre)
        deadline = user.now + 5
        while selection is None and user.now < deadline:
            if user.corrects:
                user.rest(0.3, lambda: is_framed(button))
            if is_framed(button) or not user.corrects:
                selection = confirmed(
                    press(user, REACTION_S if user.corrects else user.random.uniform(0.15, 0.6))
                )
            else:
                user.rest(REACTION_S)
                user._correct(button)
    return Try(outcome_of(selection, target, False), user.now - started)
