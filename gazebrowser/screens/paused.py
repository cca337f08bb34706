"""The Rest screen. The page stays in view, and nothing answers but Resume and the call for help."""

from gazebrowser.core.scene import Role
from gazebrowser.core.wording import tr
from gazebrowser.screens.screen import REST_ICON, Screen
from gazebrowser.screens.view import Button, Text, View


class PausedScreen(Screen):
    """Offers only Resume and the call for help."""

    name = "paused"
    shows_warning = True

    def back(self) -> None:
        self.shell.resume()

    def compose(self) -> View:
        shell = self.shell
        layout = shell.layout
        tab = shell.browser.current
        view = View(tr("Resting"), REST_ICON, shows_page=not (shell.stack or tab.at_start or tab.trouble))
        view.resting = True
        if not view.shows_page and not (shell.stack and shell.stack[-1].while_resting(view)):
            view.texts.append(Text(layout.content, tr("Resting"), 2.4, "soft_ink"))
        # Resume lies where Rest was, since the person can surely reach that. It is marked risky, which makes
        # it slow, so that a wandering eye does not end the rest.
        resume = Button(
            "resume",
            tr("Resume"),
            "white-balance-sunny",
            shell.resume,
            style="primary",
            risky=True,
            role=Role.RESUME,
        )
        view.place([resume], layout.left_slots[-1:])
        view.place(shell.buttons_for("paused"), reversed(layout.left_slots[:-1]))
        return view
