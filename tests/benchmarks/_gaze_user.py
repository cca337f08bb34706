"""A simulated person who looks at things, seen through a real tracker's error."""

from gazebrowser.core.geometry import Point
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.scene import Gesture
from tests.benchmarks._gaze_data import PX_PER_DEG

REACTION_S = 0.35  # from a change on screen to the start of the eye's movement
# a saccade over 10 degrees lands short, and is corrected
UNDERSHOOT = 0.1
UNDERSHOOT_STOP_S = 0.15


class GazeUser:
    def __init__(self, selector, tracker, random, corrects=True):
        """If it `corrects`, it shifts its gaze on seeing that the wrong button, or none, is filling."""
        self.selector = selector
        self.tracker = tracker
        self.random = random
        self.corrects = corrects
        self.now = 0.0
        self.eye = Point(960, 540)
        self.sees_dot = False  # the gaze dot is turned on
        self.scrolls = self.unfinished = 0
        self.trouble = None  # of _unsteady
        self.patience = 1.0

    def rest(self, seconds, until=lambda: False):
        """Returns a Selection that is more than a scroll, if one came."""
        errors = self.tracker.error_near(*self.eye)
        start = self.random.integers(len(errors))
        for index in range(max(1, round(seconds * self.tracker.rate_hz))):
            self.now += 1 / self.tracker.rate_hz
            dx, dy = errors[(start + index) % len(errors)].tolist()
            if self.trouble:
                more_x, more_y = self.trouble(self.now)
                dx, dy = dx + more_x, dy + more_y
            selection = self.selector.feed(GazeSample(self.now, self.eye.x + dx, self.eye.y + dy))
            if selection and selection.target.gesture is not Gesture.HOLD:
                return selection
            self.scrolls += bool(selection and not selection.continued)
            if until():
                break
        return None

    def saccade(self, goal):
        if self.eye.distance_to(goal) > 10 * PX_PER_DEG:
            short = Point(
                *(end + UNDERSHOOT * (start - end) for start, end in zip(self.eye, goal, strict=True))
            )
            return self._fly(short) or self.rest(UNDERSHOOT_STOP_S) or self._fly(goal)
        return self._fly(goal)

    def _fly(self, goal):
        start = self.eye
        duration_s = 0.021 + 0.0022 * self.eye.distance_to(goal) / PX_PER_DEG
        steps = max(1, round(duration_s * self.tracker.rate_hz))
        for step in range(1, steps + 1):
            self.eye = Point(*(a + (b - a) * step / steps for a, b in zip(start, goal, strict=True)))
            if selection := self.rest(0):
                return selection
        return None

    def press(self, button, patience_s=5.0):
        """Look at a button until something fires."""
        deadline = self.now + self.patience * patience_s
        selection = self.saccade(button.rect.centre)
        while selection is None and self.now < deadline:
            selection = self.rest(0.1)
            focus = self.selector.focus
            if selection is None and self.corrects and (focus is None or focus.id != button.id):
                selection = self.rest(REACTION_S) or self._correct(button)
        return selection

    def _correct(self, button):
        focus = self.selector.focus
        rect = button.rect
        if focus is not None and focus.id == button.id:
            return None
        if self.sees_dot and (dot := self.selector.eye.gaze):
            return self._fly(Point(self.eye.x + rect.centre.x - dot.x, self.eye.y + rect.centre.y - dot.y))
        if focus is not None:  # away from the button that lit up
            away = [(mine - other) / 2 for mine, other in zip(rect.centre, focus.rect.centre, strict=True)]
            return self._fly(Point(self.eye.x + away[0], self.eye.y + away[1]))
        # Nothing lit up, so it tries around the button.
        dx, dy = self.random.uniform(-0.6, 0.6, 2)
        return self._fly(Point(rect.centre.x + dx * rect.width, rect.centre.y + dy * rect.height))
