"""Keeps the measured reliability of each source of commands. Get it with `app.part(Reliabilities)`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr
from gazebrowser.features.imagery.models import ImageryModels
from gazebrowser.features.imagery.rules.costs import LEAST_ACCURACY, commands_for_link, commands_for_yes
from gazebrowser.features.imagery.rules.reliability import Reliability
from gazebrowser.features.imagery.stored.reliability import Measured, load_measured, save_measured

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_CHOICES_BETWEEN_SAVES = 10
_LONGEST_IN_SECONDS = 100


class Reliabilities:
    """Knows how often the two switches' commands are right, and how often those of imagery are."""

    def __init__(self, app: App) -> None:
        self._app = app
        self._measured = load_measured(app.profile.documents)
        self._unsaved_choices = 0
        self._fixed: dict[str, Reliability] = {}
        app.closing.add(self._save_if_changed)

    def of_switches(self) -> Reliability:
        if "switches" not in self._measured:
            self._measured["switches"] = Measured("", Reliability.of_switches())
        return self._as_set() or self._measured["switches"].reliability

    def of_imagery(self) -> Reliability:
        """Returns imagery's reliability. A new calibration starts it anew, from that calibration's score."""
        model = self._app.part(ImageryModels).stored()[0]
        if model is None:
            return self._as_set() or self._fixed.setdefault("", Reliability(learns=False))
        source = "imagery-simulated" if self._app.eeg.simulated else "imagery"
        calibration = (
            f"{model.method} {' '.join(model.tasks)} {model.score.trials} {model.usual_levels.sum():.5g}"
        )
        if source not in self._measured or self._measured[source].calibration != calibration:
            self._measured[source] = Measured(calibration, Reliability.of_calibration(*model.score))
        return self._as_set() or self._measured[source].reliability

    def note_choice(self) -> None:
        """Saves now and then, since a choice has taught something."""
        self._unsaved_choices += 1
        if self._unsaved_choices >= _CHOICES_BETWEEN_SAVES:
            self.save()

    def save(self) -> None:
        self._unsaved_choices = 0
        save_measured(self._app.profile.documents, self._measured)

    def _save_if_changed(self) -> None:
        if self._unsaved_choices:
            self.save()

    def _as_set(self) -> Reliability | None:
        percent = self._app.settings.text("imagery.accuracy")
        if percent == "auto":
            return None
        if percent not in self._fixed:
            self._fixed[percent] = Reliability.fixed_at(int(percent) / 100)
        return self._fixed[percent]


def forecast(accuracy: float, command_s: float) -> str:
    """Returns a sentence on what a link and a Yes cost at this accuracy."""
    percent = round(100 * accuracy)
    if accuracy < LEAST_ACCURACY:
        return tr("With {percent}% of commands right, you cannot choose reliably yet.", percent=percent)
    return tr(
        "With {percent}% of commands right, a link takes about {link}, and a Yes about {yes}.",
        percent=percent,
        link=_cost(commands_for_link(accuracy), command_s),
        yes=_cost(commands_for_yes(accuracy), command_s),
    )


def _cost(commands: float, command_s: float) -> str:
    seconds = commands * command_s
    if seconds < _LONGEST_IN_SECONDS:
        return tr(
            "{count} commands ({seconds} s)", count=round(commands), seconds=max(5, 5 * round(seconds / 5))
        )
    return tr("{count} commands ({minutes} min)", count=round(commands), minutes=round(seconds / 60))
