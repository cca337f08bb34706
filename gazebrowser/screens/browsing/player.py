"""Controls for a page's video or sound, which stays in view."""

from __future__ import annotations

from functools import partial

from PyQt6.QtCore import QTimer

from gazebrowser.core.wording import tr
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Action, Button, View
from gazebrowser.web.page import Page
from gazebrowser.web.replies import MediaAction, MediaState
from gazebrowser.web.tab import Tab
from gazebrowser.web.targets import Element

_VOLUME_STEP = 0.2
_POLL_MS = 500
_SEEK_S = 15


def clock_text(seconds: float) -> str:
    """Formats a time as M:SS or H:MM:SS."""
    minutes, second = divmod(int(seconds), 60)
    hours, minute = divmod(minutes, 60)
    return f"{hours}:{minute:02}:{second:02}" if hours > 0 else f"{minutes}:{second:02}"


def play_button(playing: bool, toggle: Action) -> Button:
    """Returns the Play or the Pause button. Pause has the id `stop`, since `pause` belongs to Rest."""
    if playing:
        return Button("stop", tr("Pause"), "pause", toggle, style="primary")
    return Button("play", tr("Play"), "play", toggle, style="primary")


def open_player(shell: Shell, element: Element, toggle: bool) -> None:
    """Opens the controls for a media element. With `toggle` it also plays or pauses, as a click on it would."""
    tab = shell.browser.current

    def show(state: MediaState | None) -> None:
        if state is None:
            shell.notices.show_briefly(tr("Nothing was found."))
        elif state["cannotPlay"]:
            _play_instead(tab, element._replace(number=state["id"]))
        elif not shell.stack and tab is shell.browser.current:
            screen = PlayerScreen(shell, element._replace(number=state["id"]), state)
            shell.open(screen)
            if toggle:
                screen.act("play" if state["paused"] else "pause")

    tab.content.bridge.call(element.frame, "media", element.number, None, 0, reply=show)


def _play_instead(tab: Tab, player: Element) -> None:
    """Hands a player that the engine cannot play over to the browser's own."""
    tab.content.bridge.heard({"type": "undecodable", "frame": player.frame, "id": player.number})


class PlayerScreen(Screen):
    """Plays, seeks and sets the volume of a page's media element."""

    name = "player"

    def __init__(self, shell: Shell, element: Element, state: MediaState) -> None:
        super().__init__(shell)
        self._tab = shell.browser.current
        self._element = element
        self._state = state
        self._timer = QTimer()
        self._timer.timeout.connect(lambda: self.act(None))
        self._timer.start(_POLL_MS)

    def closed(self) -> None:
        self._timer.stop()
        if self._tab.live and self._tab.full_screen:
            self._tab.live.page.triggerAction(Page.WebAction.ExitFullScreen)

    def act(self, action: MediaAction | None, amount: float = 0) -> None:
        """Sends an action to the media element and takes in its new state.

        With None it only reads the state.
        """

        def heard(state: MediaState | None) -> None:
            if state is None:
                self.close()
            elif state["cannotPlay"] and self in self.shell.stack[-1:]:
                self.close()
                _play_instead(self._tab, self._element)
            elif state != self._state:
                self._state = state
                self.shell.refresh()
            if action == "fullScreen" and self._tab.live:
                self._tab.live.view.key("F13")

        if self._tab.live is None:
            self.close()
        else:
            self._tab.live.bridge.call(
                self._element.frame, "media", self._element.number, action, amount, reply=heard
            )

    def compose(self) -> View:
        state = self._state
        tab = self._tab
        times = clock_text(state["at"]) + (f" / {clock_text(state['length'])}" if state["length"] else "")
        view = View(
            state["label"] or tab.title,
            "play-circle-outline",
            f"{times} · {tr('Volume')} {state['volume']:.0%}",
            shows_page=True,
        )
        if tab.full_screen:
            leave = partial(tab.content.page.triggerAction, Page.WebAction.ExitFullScreen)
            size = Button("exit_full_screen", tr("Leave full screen"), "fullscreen-exit", leave)
        else:
            size = Button(
                "full_screen",
                tr("Full screen"),
                "fullscreen",
                partial(self.act, "fullScreen") if state["isVideo"] else None,
            )
        right = [
            play_button(not state["paused"], partial(self.act, "play" if state["paused"] else "pause")),
            Button("rewind", tr("Rewind"), "rewind-15", partial(self.act, "seek", -_SEEK_S)),
            Button("skip", tr("Skip"), "fast-forward-15", partial(self.act, "seek", _SEEK_S)),
            Button("volume_up", tr("Louder"), "volume-plus", partial(self.act, "volume", _VOLUME_STEP)),
            Button("volume_down", tr("Quieter"), "volume-minus", partial(self.act, "volume", -_VOLUME_STEP)),
        ]
        captions = Button(
            "captions",
            state["captions"] or tr("Captions"),
            "closed-caption-outline",
            partial(self.act, "captions") if state["hasCaptions"] else None,
            checked=bool(state["captions"]) or None,
        )
        return self.add_panels(view, [size, captions], right)
