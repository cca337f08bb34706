"""The Rest screen. The page stays in view, and only a few slow buttons answer."""

from gazebrowser.core.scene import Role
from gazebrowser.core.wording import tr
from gazebrowser.screens.clock import LargeClock
from gazebrowser.screens.screen import REST_ICON, Screen
from gazebrowser.screens.view import Button, ButtonStyle, View


class PausedScreen(Screen):
    """Offers only Resume, the call for help, and what features offer during a rest."""

    name = "paused"
    shows_warning = True

    def back(self) -> None:
        self.shell.resume()

    def compose(self) -> View:
        shell = self.shell
        tab = shell.browser.current
        view = View(tr("Resting"), REST_ICON, shows_page=not (shell.stack or tab.at_start or tab.trouble))
        if not view.shows_page and not (shell.stack and shell.stack[-1].while_resting(view)):
            view.gauges.append(LargeClock.now(shell, "soft_ink"))
        return self.add_resting_panels(view, "primary")

    def add_resting_panels(self, view: View, resume_style: ButtonStyle) -> View:
        shell = self.shell
        layout = shell.layout
        view.resting = True
        # Resume lies where Rest was, since the person can surely reach that. It is marked risky, which makes
        # it slow, so that a wandering eye does not end the rest.
        resume = Button(
            "resume",
            tr("Resume"),
            "white-balance-sunny",
            shell.resume,
            style=resume_style,
            risky=True,
            role=Role.RESUME,
        )
        view.place([resume], layout.left_slots[-1:])
        view.place(shell.buttons_for("paused"), reversed(layout.left_slots[:-1]))
        # The others keep to the far panel, where a look that misses the call for help cannot land.
        view.place([offer() for offer in shell.rest_offers], reversed(layout.right_slots))
        return view
