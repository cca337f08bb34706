"""Sends any key to the page, with Control, Shift or Alt if need be."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from PyQt6.QtCore import QRectF, QTimer
from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Role
from gazebrowser.core.wording import tr, translatable
from gazebrowser.overlays.look import qrect
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Action, Button, View
from gazebrowser.web.keys import Modifier

_COLUMNS = 12
_ROWS = 4
_PICTURE_PERIOD_MS = 250
_NAMED_KEYS = {
    "Escape": (translatable("Escape"), "keyboard-esc"),
    "Tab": (translatable("Tab key"), "keyboard-tab"),
    "Enter": (translatable("Enter"), "keyboard-return"),
    "Space": (translatable("Space"), "keyboard-space"),
    "Backspace": (translatable("Backspace"), "backspace-outline"),
    "Delete": (translatable("Delete"), "backspace-reverse-outline"),
    "Home": (translatable("To the start"), "arrow-collapse-left"),
    "End": (translatable("To the end"), "arrow-collapse-right"),
    "PageUp": (translatable("Page up"), "chevron-double-up"),
    "PageDown": (translatable("Page down"), "chevron-double-down"),
    "ArrowLeft": (translatable("Left"), "arrow-left"),
    "ArrowRight": (translatable("Right"), "arrow-right"),
    "ArrowUp": (translatable("Up"), "arrow-up"),
    "ArrowDown": (translatable("Down"), "arrow-down"),
}
_MODIFIER_KEYS: dict[Modifier, tuple[str, str]] = {
    "Control": (translatable("Control"), "apple-keyboard-control"),
    "Shift": (translatable("Shift", "the key that is held with another"), "apple-keyboard-shift"),
    "Alt": (translatable("Alt"), "apple-keyboard-option"),
}
_OPPOSITE_KEYS = {
    "ArrowLeft": "ArrowRight",
    "ArrowRight": "ArrowLeft",
    "ArrowUp": "ArrowDown",
    "ArrowDown": "ArrowUp",
    "PageUp": "PageDown",
    "PageDown": "PageUp",
}
_LAYERS = (
    (
        "Escape q w e r t y u i o p Backspace",
        "Tab a s d f g h j k l Enter PageUp",
        "Home z x c v b n m Delete ArrowUp End PageDown",
    ),
    (
        "Escape 1 2 3 4 5 6 7 8 9 0 Backspace",
        "F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12",
        "- + = / ? . , [ ] ArrowUp # ;",
    ),
)


def key_button(name: str, action: Action) -> Button:
    """Returns the button for a key of the page, given by the DOM's name or as one character."""
    if name in _NAMED_KEYS:
        label, icon = _NAMED_KEYS[name]
        opposite = f"send:{_OPPOSITE_KEYS[name]}" if name in _OPPOSITE_KEYS else ""
        return Button(f"send:{name}", tr(label), icon, action, prior=3, undone_by=opposite)
    return Button(
        f"send:{name}", name, "", action, kind="key", text=name, style="key" if len(name) == 1 else "plain"
    )


class PageKeysScreen(Screen):
    """Offers the keys that a page may want, and the modifiers to hold with them."""

    name = "keys"

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._tab = shell.browser.current
        self._typist = self._tab.content.typist
        self._held: list[Modifier] = []
        self._layer = 0  # an index into `_LAYERS`
        self._picture = self._tab.content.view.grab()
        self._timer = QTimer()
        self._timer.timeout.connect(self._take_picture)
        self._timer.start(_PICTURE_PERIOD_MS)
        self._typist.changed.add(shell.refresh)
        self._typist.follow()

    @property
    def private(self) -> bool:
        return self._typist.field is not None and self._typist.field.secret

    def closed(self) -> None:
        self._timer.stop()
        self._typist.changed.remove(self.shell.refresh)
        if self._tab.live:
            self._typist.queue.run(self._typist.unfollow())

    def compose(self) -> View:
        layout = self.shell.layout
        room = layout.bounds.split_top(layout.bar.height)[1]
        width = room.width / _COLUMNS
        height = min(max(room.width / _COLUMNS, room.height / 10), room.height / 6)
        top, keys = room.split_top(room.height - _ROWS * height)
        held = " + ".join(tr(_MODIFIER_KEYS[name][0]) for name in self._held)
        view = View(tr("Keys"), "keyboard-variant", held and f"{held} + …", panels=False)
        view.painters.append(partial(self._draw, top.inset(1.2 * width + layout.look.gap, layout.look.gap)))
        left = [self.back_button(), *(make() for make in self.shell.everywhere)]
        view.place(left, top._replace(width=1.2 * width).grid(1, max(2, len(left))))
        ok = Button("ok", tr("OK"), "check", self.close, style="primary")
        view.place([ok], top.split_left(top.width - 1.2 * width)[1].grid(1, 2))
        cells = keys.grid(_COLUMNS, _ROWS)
        view.place(map(self._key, " ".join(_LAYERS[self._layer]).split()), cells)
        if self._layer:
            turn = Button("letters", tr("Letters"), "alphabetical-variant", self._switch_layer)
        else:
            turn = Button("symbols", tr("Numbers"), "numeric", self._switch_layer, undone_by="letters")
        turn = replace(turn, style="quiet", role=Role.KEYBOARD_MODE)
        last = cells[-_COLUMNS:]
        view.place([self.pause_button(), *map(self._modifier_button, _MODIFIER_KEYS), turn], last)
        view.place([self._key("Space")], [last[5].union(last[7])])  # three cells wide
        view.place(map(self._key, ("ArrowLeft", "ArrowDown", "ArrowRight")), last[8:])
        return view

    def _key(self, name: str) -> Button:
        return key_button(name, partial(self._send, name))

    def _modifier_button(self, name: Modifier) -> Button:
        label, icon = _MODIFIER_KEYS[name]
        toggle = partial(self._toggle, name)
        return Button(
            f"hold:{name}",
            tr(label),
            icon,
            toggle,
            style="quiet",
            checked=name in self._held or None,
            undone_by=f"hold:{name}",
        )

    def _toggle(self, name: Modifier) -> None:
        held = set(self._held) ^ {name}
        self._held = [one for one in _MODIFIER_KEYS if one in held]

    def _switch_layer(self) -> None:
        self._layer = 1 - self._layer

    def _send(self, name: str) -> None:
        held = self._held
        self._held = []
        self._typist.queue.run(self._typist.press(name, *held))

    def _take_picture(self) -> None:
        if self._tab is not self.shell.browser.current or self._tab.trouble:
            self.close()
        elif self.shell.stack[-1] is self and not self.shell.paused:
            self._picture = self._tab.content.view.grab()
            self.shell.refresh()

    def _draw(self, room: Rect, painter: QPainter) -> None:
        picture = self._picture
        scale = min(room.width / max(1, picture.width()), room.height / max(1, picture.height()))
        place = Rect.around(room.centre, scale * picture.width(), scale * picture.height())
        self.shell.layout.look.fill(painter, place.inset(-1), "line")
        painter.drawPixmap(qrect(place), picture, QRectF(picture.rect()))
