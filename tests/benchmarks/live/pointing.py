"""What a hand would do with a mouse. Each intention adds the fewest selections that it needs."""

import math

from gazebrowser.core.geometry import Point, Rect
from tests.benchmarks.live.checks import TaskFailed
from tests.benchmarks.live.chooser import NOT_CLICKED, TRIES, Chooser
from tests.benchmarks.live.sight import until
from tests.support.driver import spin

_SCREENFUL = 0.8  # of a box: what one selection of a switch scrolls
_BY_TOOLS = 3
_MOST_AIMS = 30
_TALLEST_OPTION = 3  # of a target, in heights of the option that it stands for


class Pointing(Chooser):
    def click(self, what, named=None, kind=None):
        """1. If the target's name must hold `named` and does not, choosing it was a guess."""
        self.fewest += 1
        rect = self.bring_into_view(what)
        target = self._choose_on(what, kind=kind)
        if target is None:
            self.magnify(rect, "click", f"no target on {what}")
        elif named and named not in target.label:
            self.trick(f"the name {target.label!r} does not say {named!r}")
        self._see_what_follows()

    def choose_option(self, what):
        """1: an item of a list or a day of a calendar that the page draws itself. The whole list's target will not do."""

        def own_target(rect):
            target = self.sight.target_on(rect)
            return target and target.rect.height < _TALLEST_OPTION * rect.height and target

        self.subject = "value"
        self.fewest += 1
        rect = self.bring_into_view(what)
        if not self._choose_at(what, own_target, 2.0):
            self.magnify(rect, "click", f"no target on {what}")
        self._see_what_follows()

    def double_click(self, what, page_shows_it=False):
        self._point("double_click", what, page_shows_it)

    def right_click(self, what, page_shows_it=False):
        self._point("right_click", what, page_shows_it)

    def hover(self, what, page_shows_it=False):
        self._point("hover", what, page_shows_it)

    def drag(self, what, onto, page_shows_it=False):
        """As the others, and 1 for the place to let go."""
        self.fewest += 1
        self.to_page()
        end = self.look_at(onto).shown
        if self._point("drag", what, page_shows_it):
            if not (self.on_screen("page_action") and self._choose_on(onto, (None,))):
                raise TaskFailed(f"nowhere to let go on {onto}")
        else:
            self._steer(_middle(end))
            self.press("drop")
        spin(900)

    def dismiss(self, popup):
        """1."""
        self.fewest += 1
        self.to_page()
        self.look_at(popup)
        if not self.choose(lambda: self.offered("dismiss")):
            page = self.driver.shell.layout.page
            outside = Rect(page.x + 20, page.bottom - 300, 200, 250)
            self.magnify(outside, "click", f"nothing dismisses {popup}")
        self.check(lambda: not ((seen := self.sight.see(popup)) and seen.shown), f"{popup} is still open")

    def slide(self, what, value, goal, scale, instead=None):
        """1 to open the stepper, 1 a small or large step, and 1 for OK. `scale` is (low, high, step).

        Without a stepper the person clicks `instead`, such as one star, or else that place of the track.
        """
        low, high, step = scale
        track = self.bring_into_view(what)
        self.subject = "value"
        self._reopen["stepper"] = lambda: self._choose_on(what, kind="select") and self.on_screen("stepper")
        start = self.sight.read(value)
        has_stepper = until(lambda: self.sight.target_on(track, kind="select"), self.patience(1.5))
        if instead and not has_stepper:
            star = self.look_at(instead).shown
            if (target := self.sight.target_on(star)) and star.contains(target.rect.centre):
                return self.click(instead)
            self.fewest += 1
            return self.magnify(star, "click", f"no stepper for {what}")
        steps = round(abs(goal - start) / step)
        leap = max(2, round((high - low) / step / 10))
        self.fewest += 2 + min(leaps + abs(steps - leaps * leap) for leaps in range(steps + 1))
        if not has_stepper:
            place = Point(track.x + track.width * (goal - low) / (high - low), track.centre.y)
            exact = Rect.around(place, 0.8 * track.width * step / (high - low), track.height)
            return self.magnify(exact, "click", f"no stepper for {what}")
        if not (self._choose_on(what, kind="select") and self.on_screen("stepper")):
            raise TaskFailed(f"{what} opens no stepper")
        spin(200)
        self.check(lambda: self.sight.read(value) == start, "choosing it changed its value")
        for _ in range(steps + TRIES):
            now = self.sight.read(value)
            if now == goal:
                break
            left = round(abs(goal - now) / step)
            self.press(("much_" if 1 + abs(left - leap) < left else "") + ("more" if goal > now else "less"))
            self.check(lambda now=now: self.sight.read(value) != now, f"a step left the value at {now}")
            self.wait(0.15 + 2 * self.lag_s)
        return self.press("ok")

    def scroll(self, box, way, arrived, screenfuls=1):
        """1 by gaze, which holds an edge; 1 a screenful by switch."""
        self.to_page()
        self.fewest += 1 if self.method.holds else screenfuls
        self._scroll(self.look_at(box).shown, way, arrived, screenfuls)

    def nudge(self, box, way):
        """1: the shortest scroll that the input method can ask for."""
        self.fewest += 1
        self._scroll_once(self.look_at(box).shown, way, lambda: False, 0.3)
        spin(1200)

    def wake(self, player, control, linger_s):
        """0 by gaze, which only rests on the player; 1 by switch. The controls must outlast `linger_s`."""

        if self.method.holds:
            self.method.rest_on(self.look_at(player).shown.centre, 1 + linger_s)
        else:
            self.click(player)
            spin(400)
            self.to_page()
            spin(round(1000 * linger_s))
        if not until(lambda: self.shows(control), 1):
            self.magnify(self.look_at(player).shown, "hover", "the player's controls stay hidden")

    def to_page(self):
        """Leaves whatever covers the page. That is a detour unless the task asked for it."""
        for _ in range(TRIES):
            if self.screen != "page":
                self.press("ok" if self.screen == "keyboard" and self.offered("ok") else "back")
                spin(150)

    def bring_into_view(self, what):
        self.to_page()
        for tries in range(TRIES):
            seen = self.look_at(what)
            if self.screen == "keyboard":  # it opened late, by itself
                self.to_page()
                seen = self.look_at(what)
            if seen.shown and seen.shown.height >= min(0.6 * seen.box.height, 100):
                return seen.shown
            x, y = seen.box.centre
            box = next((clip for clip in seen.clips if not clip.contains(seen.box.centre)), seen.clips[-1])
            beyond = {
                "down": (y - box.bottom) / box.height, "up": (box.y - y) / box.height,
                "right": (x - box.right) / box.width, "left": (box.x - x) / box.width,
            }  # fmt: skip
            way = max(beyond, key=beyond.get)
            screenfuls = math.ceil(beyond[way] / _SCREENFUL)
            if not tries:
                self.fewest += 1 if self.method.holds else screenfuls
            self._scroll(box, way, lambda: self.in_view(what), screenfuls)
        raise TaskFailed(f"{what} cannot be brought into view")

    def magnify(self, rect, action, reason):
        self.trick(reason)
        if self.screen != "page_tools":
            self.to_page()
        self.tool("magnifier")
        self._steer(_middle(rect))
        if not self.offered(action):
            raise TaskFailed(f"{reason}, and the magnifier has no {action}")
        self.press(action)
        spin(400)

    def _see_what_follows(self):
        """A click that leaves the focus in a text field brings the keyboard, so the person waits for it."""
        spin(120)
        if self.screen == "page" and self.sight.takes_text():
            self.on_screen("keyboard", 0.8 + 2 * self.lag_s)

    def _point(self, action, what, page_shows_it, by_magnifier=None):
        """1 where the page shows that it wants this or the product offers it at once, else 3.

        False if it took the magnifier.
        """
        rect = self.bring_into_view(what)
        at_once = self._choose_on(what, (action,), timeout_s=0.8)
        self.fewest += 1 if at_once or page_shows_it else _BY_TOOLS
        direct = at_once or (
            self.tool(action) and self.on_screen("page_action") and self._choose_on(what, (None,))
        )
        if not direct:
            self.magnify(rect, by_magnifier or action, f"no {action} on {what}")
        spin(300)
        return bool(direct)

    def _choose_on(self, what, actions=("click", "hover"), kind=None, timeout_s=2.0):
        return self._choose_at(what, lambda rect: self.sight.target_on(rect, actions, kind), timeout_s, kind)

    def _choose_at(self, what, target_at, timeout_s, kind=None):
        def find():
            seen = self.sight.see(what)
            return seen and seen.shown and target_at(seen.shown)

        for _ in range(TRIES):
            told = len(self.notices)
            on_page = self.screen == "page"
            target = self.choose(lambda: find() or None, timeout_s)
            if target is None and on_page and self.screen == "keyboard" and kind != "text":
                self.to_page()  # it opened late, by itself
                continue
            refused = target and until(lambda told=told: self.notices[told:], 0.15)
            if not (refused and NOT_CLICKED in refused[-1]):
                return target
        return None

    def _steer(self, rect):
        misses = 0
        for _ in range(_MOST_AIMS):
            lens = getattr(self.driver.app.screen, "lens", None)
            if lens is None:
                break
            if lens.step and rect.contains(lens.point):
                return
            shown = lens.placement.point(rect.centre)
            if lens.step and not lens.area.inset(-lens.area.height).contains(shown):
                self.press("wider")
            else:
                aimed = self.method.aim(lens.area.inset(60).nearest_to(shown), misses)
                misses = 0 if aimed else misses + 1
                self.retries += not aimed
                spin(10)
        raise TaskFailed(f"{self.tricks[-1]}, and the magnifier's cross does not get there")

    def _scroll(self, box, way, arrived, screenfuls):
        for _ in range(TRIES if self.method.holds else screenfuls + TRIES):
            self._scroll_once(box, way, arrived, 2 + 1.5 * screenfuls)
            if until(arrived, 0.6):
                return
        raise TaskFailed(f"scrolling {way} does not get there")

    def _scroll_once(self, box, way, arrived, longest_s):
        self.to_page()
        if edge := until(lambda: self.sight.edge(way, box), 1.5):
            before = self.spent
            self.method.hold(edge, arrived, longest_s) if self.method.holds else self.press(edge.id)
            self.retries += self.spent == before
        elif way in ("left", "right"):
            start, end = (0.85, 0.15) if way == "right" else (0.15, 0.85)
            places = [
                Rect.around(Point(box.x + s * box.width, box.bottom - 90), 90, 90) for s in (start, end)
            ]
            self.magnify(places[0], "drag", f"nothing scrolls {way}")
            self._steer(places[1])
            self.press("drop")
            spin(900)
        else:
            raise TaskFailed(f"nothing scrolls {way}")


def _middle(rect):
    return rect.inset(rect.width / 8, rect.height / 8)
