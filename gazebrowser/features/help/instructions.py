"""Says in a family's words how this person calls for help, with the settings that they have now."""

from __future__ import annotations

from gazebrowser.core.declarations import MethodSpec, kind_of
from gazebrowser.core.wording import tr
from gazebrowser.profile.settings import Settings


def how_to_call(method: MethodSpec, settings: Settings) -> str:
    hold_s = settings.number("switch.hold_s")
    can_be_held = hold_s > 0 and any(
        kind_of(settings.text(key)) in ("key", "mouse") for key in method.devices
    )
    if can_be_held:
        return tr("Hold the switch down for {seconds} s.", seconds=f"{hold_s:g}")
    return tr(method.calling)
