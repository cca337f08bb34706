"""Lets a carer name the EEG's channels, and leave some out."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr
from gazebrowser.decoding.channel_names import SETTING, names_text, parse_names, renamed
from gazebrowser.decoding.electrodes import standard_name
from gazebrowser.screens.asking import ask_text
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.trial import change_settings
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_LONGEST_NAME = 16


def _detail(sent: str, name: str) -> str:
    """Returns the line below a channel's name: that it is left out, or the name that the device sends."""
    if not name:
        return tr("Left out")
    return sent if name != sent else ""


class ChannelsScreen(TileScreen):
    """Shows a tile for each channel. Choosing one names it or leaves it out, by the mode set in the panel."""

    name = "eeg_channels"
    icon = "brain"

    def __init__(self, app: App) -> None:
        super().__init__(app.shell)
        self._eeg = app.eeg
        self._naming = True

    def title(self) -> str:
        return tr("EEG channels")

    def message(self) -> str:
        if not self._channels:
            return tr("The EEG headset is not responding.")
        if self._naming:
            return tr("Choose a channel to name its electrode. Calibrate again after a change.")
        return tr("Choose a channel to leave it out, or to use it again.")

    def actions(self) -> Sequence[Button]:
        modes = (
            ("naming", tr("Name"), "rename-box", True),
            ("leaving", tr("Leave out"), "eye-off-outline", False),
        )
        return [
            Button(
                key, label, icon, partial(setattr, self, "_naming", naming), checked=self._naming == naming
            )
            for key, label, icon, naming in modes
        ]

    def tiles(self) -> Sequence[Button]:
        given = self._given
        act = self._ask if self._naming else self._toggle
        return [
            Button(
                f"channel:{sent}",
                name or sent,
                "pulse" if name else "eye-off-outline",
                partial(act, sent),
                detail=_detail(sent, name),
            )
            for sent, name in ((sent, given.get(sent, sent)) for sent in self._channels)
        ]

    @property
    def _source(self) -> str:
        return self._eeg.device.source if self._eeg.device else ""

    @property
    def _channels(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self._eeg.sent_channels))

    @property
    def _given(self) -> dict[str, str]:
        return parse_names(self.shell.settings.text(SETTING)).get(self._source, {})

    def _ask(self, sent: str) -> None:
        label = tr("Electrode of {channel}, such as Cz", channel=sent)
        ask_text(
            self.shell, label, lambda text: self._store(sent, standard_name(text[:_LONGEST_NAME]) or sent)
        )

    def _toggle(self, sent: str) -> None:
        try:
            self._store(sent, "" if self._given.get(sent, sent) else sent)
        except InputError as error:
            self.shell.notices.show_briefly(str(error), "alert-outline")

    def _store(self, sent: str, name: str) -> None:
        given = {key: one for key, one in {**self._given, sent: name}.items() if one != key}
        names = [one.casefold() for one in renamed(self._channels, given)[1]]
        if not names:
            raise InputError(tr("At least one channel must stay in use."))
        if name and names.count(name.casefold()) > 1:
            raise InputError(tr("Another channel is called {name}.", name=name))
        settings = self.shell.settings
        text = names_text({**parse_names(settings.text(SETTING)), self._source: given})
        change_settings(self.shell, {SETTING: text}, under=self)
