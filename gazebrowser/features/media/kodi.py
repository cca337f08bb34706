"""A remote control for Kodi. With Rest, these are the P300 browser paper's sixteen commands."""

from __future__ import annotations

from functools import partial

from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.media.kodi_client import Kodi
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button, ButtonStyle, Text, View

# Five columns: the arrows stand around OK.
_KEYS = (
    ("kodi_back", translatable("Back in Kodi"), "keyboard-return"),
    ("up", translatable("Up"), "arrow-up-bold"),
    ("play_pause", translatable("Play or pause"), "play-pause"),
    ("stop", translatable("Stop"), "stop"),
    ("volume_up", translatable("Louder"), "volume-plus"),
    ("left", translatable("Left"), "arrow-left-bold"),
    ("ok", translatable("OK"), "check-bold"),
    ("right", translatable("Right"), "arrow-right-bold"),
    ("mute", translatable("Mute"), "volume-off"),
    ("volume_down", translatable("Quieter"), "volume-minus"),
    ("rewind", translatable("Rewind"), "rewind"),
    ("down", translatable("Down"), "arrow-down-bold"),
    ("fast_forward", translatable("Fast forward"), "fast-forward"),
    ("last", translatable("Previous"), "skip-previous"),
    ("next", translatable("Next"), "skip-next"),
)
_ARROWS = ("up", "down", "left", "right")


def _style_of(name: str) -> ButtonStyle:
    if name == "ok":
        return "primary"
    return "word" if name in _ARROWS else "plain"


class KodiScreen(Screen):
    """Sends each chosen button to Kodi."""

    name = "kodi"

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._address = shell.settings.text("kodi.address")
        host, _, port = self._address.rpartition(":")
        self.kodi = Kodi(host.strip("[]"), int(port))
        self.kodi.changed.add(shell.refresh)

    def closed(self) -> None:
        self.kodi.close()

    def compose(self) -> View:
        kodi = self.kodi
        layout = self.shell.layout
        if kodi.volume is None or not kodi.answers:
            volume = ""
        elif kodi.muted:
            volume = tr("Mute")
        else:
            volume = f"{tr('Volume')} {kodi.volume}%"
        view = View("Kodi", "kodi", volume)
        missing = tr(
            "Kodi does not answer at {address}. Start it, and allow remote control in its settings.",
            address=self._address,
        )
        top, area = layout.content.split_top(3 * layout.look.line_height())
        view.texts.append(
            Text(
                top,
                (kodi.playing or tr("Nothing is playing.")) if kodi.answers else missing,
                1.2,
                bold=kodi.answers,
            )
        )
        buttons = [
            Button(
                name,
                tr(label),
                icon,
                partial(kodi.press, name) if kodi.answers else None,
                style=_style_of(name),
                prior=2 if name in (*_ARROWS, "ok") else 1,
            )
            for name, label, icon in _KEYS
        ]
        view.place(buttons, area.grid(5, 3))
        return self.add_panels(view)
