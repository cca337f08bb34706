"""The keys that change what the other keys type: Shift, and those that show another layer."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from gazebrowser.core.scene import Role
from gazebrowser.core.wording import tr
from gazebrowser.screens.keyboard.capitals import Capitals
from gazebrowser.screens.keyboard.keys import Layer
from gazebrowser.screens.view import Action, Button

ShowLayer = Callable[[Layer], object]


def layer_key(layer: Layer, label: str, icon: str, shown: Layer, show: ShowLayer) -> Button:
    """Returns the key that shows `layer`. While that layer shows, the key leads back to the letters."""
    if shown == layer or (layer == "symbols" and shown in ("more_symbols", "numbers")):
        return _mode_key("letters", tr("Letters"), "alphabetical-variant", partial(show, "letters"))
    return replace(_mode_key(layer, label, icon, partial(show, layer)), undone_by="letters")


def more_symbols_key(shown: Layer, show: ShowLayer) -> Button:
    other: Layer = "more_symbols" if shown == "symbols" else "symbols"
    return _mode_key("more_symbols", tr("More"), "dots-horizontal", partial(show, other))


def shift_key(capitals: Capitals) -> Button:
    icon = "apple-keyboard-caps" if capitals.locked else "apple-keyboard-shift"
    key = _mode_key("shift", tr("Shift"), icon, capitals.press_shift)
    return replace(key, checked=capitals.shift_is_on or capitals.due or None)


def _mode_key(key_id: str, label: str, icon: str, action: Action) -> Button:
    return Button(key_id, label, icon, action, style="quiet", role=Role.KEYBOARD_MODE)
