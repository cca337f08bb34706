"""Choosing by gaze and by a switch. `attempt` is one try; it returns the Selection that came of it, if any."""

from gazebrowser.core.geometry import Point
from gazebrowser.core.samples import GazeSample
from tests.benchmarks._gaze_data import AT_43_PX_A_DEGREE, PX_PER_DEG
from tests.benchmarks._gaze_user import REACTION_S, GazeUser
from tests.benchmarks.live.chooser import TRIES
from tests.support.driver import spin
from tests.support.switch import SwitchUser, leads_to

GIVES_UP_S = 1.5
_BREATH_S = 0.1  # of simulated time between turns of the event loop


class _Window:
    """Stands where a GazeUser expects a selector, and passes its samples to the real window."""

    def __init__(self, driver):
        self.driver = driver
        self.real_time = False
        self._spun_at = driver.now

    def __getattr__(self, name):
        return getattr(self.driver.app.input.selector, name)

    def feed(self, sample):
        driver = self.driver
        count = len(self.driver.selections)
        driver.now = max(driver.now, sample.time)
        place = driver.app.display.to_screen.point(Point(sample.x, sample.y))
        driver.app.gaze.take([GazeSample(driver.now, *place)])
        if len(driver.selections) > count:
            return driver.selections[count]
        if driver.now - self._spun_at >= (0.02 if self.real_time else _BREATH_S):
            spin(round(1000 * min(driver.now - self._spun_at, _BREATH_S)) if self.real_time else 0)
            self._spun_at = driver.now
        return None


class Method:
    """What all ways of choosing share."""

    holds = False  # it can rest on an edge or a row
    tries = TRIES
    own_selections = 0  # those that the input method acts on itself

    def about(self):
        return {}

    def is_undo(self, _selection):
        return False

    def keep_real_time(self):
        pass

    def aim(self, point, _tries):
        """Chooses the area of a lens that is nearest to the point."""
        cells = (t for t in self.driver.app.scene.targets if t.id.startswith("area:"))
        return self.attempt(min(cells, key=lambda cell: cell.rect.centre.distance_to(point)))


class Gaze(Method):
    settings = AT_43_PX_A_DEGREE
    holds = True

    def __init__(self, driver, tracker, random):
        self.driver = driver
        self.window = _Window(driver)
        self.user = GazeUser(self.window, tracker, random)
        self.user.now = driver.now
        self._last = None

    def about(self):
        return {"tracker": self.user.tracker.name}

    def keep_real_time(self):
        self.window.real_time = True

    def attempt(self, target, tries=0):
        user = self.user
        if selection := user.rest(0.1) or self._leave(target.rect.centre, tries):
            return selection
        if not target.on_page:
            return user.press(target)

        def offered():
            return next((t for t in self.driver.app.chooser.own_targets() if t.stands_for == target.id), None)

        aside = user.random.uniform(-0.7, 0.7, 2) * PX_PER_DEG * bool(tries)
        selection = user.saccade(Point(*(aside + target.rect.centre).tolist())) or user.rest(
            GIVES_UP_S, offered
        )
        if selection is None and offered():
            selection = user.rest(REACTION_S) or ((button := offered()) and user.press(button))
        return selection

    def hold(self, edge, enough, longest_s):
        """Rests on an edge in real time, until `enough` or for `longest_s` after it began to act."""
        driver = self.driver
        user = self.user
        count = len(driver.selections)
        point = edge.rect.centre
        self._leave(point, 1)
        for _ in range(4):
            user.saccade(point)
            user.rest(2.0, lambda: len(driver.selections) > count)
            if len(driver.selections) > count:
                break
            point = Point(*(user.random.uniform(-0.8, 0.8, 2) * PX_PER_DEG + edge.rect.centre).tolist())
        usual = self.window.real_time
        self.window.real_time = True
        for _ in range(round(longest_s / 0.1)):
            if user.rest(0.1) or enough():
                break
        self.window.real_time = usual
        user.saccade(driver.shell.layout.page.centre)
        user.rest(0.1)

    def rest_on(self, point, seconds):
        """In real time."""
        usual = self.window.real_time
        self.window.real_time = True
        self.user.saccade(point)
        self.user.rest(seconds)
        self.window.real_time = usual

    def aim(self, point, tries):
        """At a point of the magnifier's picture. Where the tracker is too unsteady, nearer to the middle."""
        middle = self.driver.shell.layout.page.centre
        share = min(0.25 * tries, 0.75)
        aside = self.user.random.uniform(-1, 1, 2) * PX_PER_DEG * bool(tries)
        point = Point(*(aside + [p + share * (m - p) for p, m in zip(point, middle, strict=True)]).tolist())
        return self._leave(point, tries) or self.user.saccade(point) or self.user.rest(2.5)

    def _leave(self, goal, tries):
        """Nothing fires under a resting eye, so it moves off first."""
        user = self.user
        if not tries and user.eye.distance_to(goal) > 2 * PX_PER_DEG:
            return None
        middle = self.driver.app.scene.bounds.centre
        step = 4 * PX_PER_DEG * (1 if goal.y < middle.y else -1)
        return user.saccade(Point(goal.x, goal.y + step)) or user.rest(0.2)


class Switch(Method):
    settings = {**AT_43_PX_A_DEGREE, "input.method": "switch"}  # noqa: RUF012

    def __init__(self, driver):
        self.driver = driver
        self.user = SwitchUser(driver)
        self._step_ms = 0

    def keep_real_time(self):
        """Four times as fast as life, or a task would take minutes. The page still changes during a scan."""
        self._step_ms = 25

    def attempt(self, target, tries=0):
        driver = self.driver
        count = len(self.driver.selections)
        for step in range(1500):
            if driver.app.scene.find(target.id) is None:
                return None
            (self.user.press if leads_to(driver.app.input.selector, target.id) else self.user.step)()
            if len(driver.selections) > count:
                return driver.selections[count]
            if self._step_ms or step % 10 == 9:
                spin(self._step_ms)
        return None
