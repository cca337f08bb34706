"""The Night screen."""

from gazebrowser.screens.clock import LargeClock
from gazebrowser.screens.paused import PausedScreen
from gazebrowser.screens.view import View


class NightScreen(PausedScreen):
    """A nearly black screen with a dim clock. Resume and the call for help lie where they do at Rest."""

    name = "night"
    theme = "night"

    def compose(self) -> View:
        view = View(gauges=[LargeClock.now(self.shell, "dim_ink")])
        return self.add_resting_panels(view, "plain")
