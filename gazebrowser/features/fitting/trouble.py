"""Notices that selections keep failing or being undone, and offers a check or the next way of choosing."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.core.declarations import EEG
from gazebrowser.core.scene import Selection, Target
from gazebrowser.core.wording import tr
from gazebrowser.screens.tiles import QuestionScreen
from gazebrowser.screens.trial import change_settings
from gazebrowser.screens.view import Action, Button
from gazebrowser.web.targets import Element

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_OUTCOMES_KEPT = 12
_FAILURES_FOR_OFFER = 5
_REGRET_S = 5.0  # Back so soon after a choice takes it back
_TRIED_SHARE = 0.5  # of a dwell: a look that long was meant to choose
_OFFERED_S = 300.0
_BETWEEN_OFFERS_S = 1800.0


class TroubleWatch:
    """Counts the failures among the latest selections. Its offer is a plain button, so it interrupts nothing."""

    def __init__(self, app: App) -> None:
        self._app = app
        self._failed: deque[bool] = deque(maxlen=_OUTCOMES_KEPT)
        self._last: Selection | None = None
        self._look: tuple[Target, float] | None = None
        self._noticed_at = -_BETWEEN_OFFERS_S
        self._offered = False
        app.chosen.add(self._chosen)
        app.undone.add(lambda: self._note(True))
        app.looked_at.add(self._looked)

    def offer(self, _field: Element | None) -> Button | None:
        """Returns the button "Trouble choosing?" for a while after too many failures."""
        if not self._offered or self._app.clock() - self._noticed_at > _OFFERED_S:
            return None
        return Button("trouble", tr("Trouble choosing?"), "lifebuoy", self._open, prior=1.2)

    def _open(self) -> None:
        self._offered = False
        self._app.shell.open(TroubleChoosingScreen(self._app.shell))

    def _chosen(self, selection: Selection) -> None:
        last = self._last
        self._last = selection
        self._look = None
        if selection.method not in self._app.declared.input_methods or selection.held_s is not None:
            return
        name = selection.target.id
        before = last.target if last else None
        soon = last is not None and selection.time - last.time < _REGRET_S
        took_back = name == "back" and soon and before is not None and before.id != "back"
        erased_key = name == "backspace" and before is not None and before.kind == "key"
        self._note(took_back or erased_key)

    def _looked(self, target: Target | None) -> None:
        """Counts a failure when a dwell on a confirm button gets far and then breaks off."""
        now = self._app.clock()
        look = self._look
        self._look = (target, now) if target and target.kind == "confirm" else None
        enough_s = _TRIED_SHARE * self._app.settings.number("dwell.button_s")
        if look and now - look[1] > enough_s:
            self._note(True)

    def _note(self, failed: bool) -> None:
        app = self._app
        now = app.clock()
        # Failures do not count during a calibration, practice, a study's task or the typing of a secret.
        if app.screen.sets_up or not app.browser.remembers or app.events.withheld:
            return
        self._failed.append(failed)
        if sum(self._failed) >= _FAILURES_FOR_OFFER and now - self._noticed_at >= _BETWEEN_OFFERS_S:
            self._noticed_at = now
            self._offered = True
            self._failed.clear()
            app.shell.refresh()


class TroubleChoosingScreen(QuestionScreen):
    """Offers the present method's calibration, and the next method that the person has a device for."""

    name = "trouble_choosing"
    icon = "lifebuoy"
    needs = "selections that keep failing"

    def heading(self) -> str:
        return tr("Trouble choosing?")

    def body(self) -> str:
        return tr(
            "Several choices went wrong. A short check can adjust the browser to you. You can also try another way of choosing: if it does not work, this one comes back."
        )

    def answers(self) -> Sequence[Button]:
        shell = self.shell
        declared = shell.settings.declared
        names = list(declared.input_methods)
        has_eeg = shell.settings.text(EEG) != "none"
        checks = shell.settings.input_method.calibrations
        later = names[names.index(shell.settings.text("input.method")) + 1 :]
        following = next(
            (name for name in later if has_eeg or not declared.input_methods[name].needs_eeg), None
        )
        check = shell.addresses[declared.calibrations[checks[-1]].address if checks else "settings"]
        buttons = [
            Button(
                "check", tr("Check and adjust"), "target", partial(self._leave_for, check), style="primary"
            )
        ]
        if following is not None:
            change = partial(self._leave_for, partial(change_settings, shell, {"input.method": following}))
            method = declared.input_methods[following]
            buttons.append(
                Button(
                    "next_method", tr("Try: {name}", name=tr(method.label)), method.icon, change, risky=True
                )
            )
        return [*buttons, Button("cancel", tr("Not now"), "close", self.close)]

    def _leave_for(self, action: Action) -> None:
        self.close()
        action()
