"""Says in a family's words how this person chooses and calls for help, with the settings that they have now."""

from __future__ import annotations

from gazebrowser.core.declarations import MethodSpec, kind_of
from gazebrowser.core.wording import tr
from gazebrowser.profile.settings import Settings


def how_to_choose(method: MethodSpec, settings: Settings) -> str:
    return tr((settings.dwell_words(method) or method).choosing)


def how_to_call(method: MethodSpec, settings: Settings) -> str:
    hold_s = settings.number("switch.hold_s")
    switches = [settings.text(key) for key in method.devices]
    kinds = settings.declared.switches
    if hold_s > 0 and "face:eyes" in switches:
        return tr("Shut the eyes for {seconds} s, and open them at the second sound.", seconds=f"{hold_s:g}")
    if hold_s > 0 and any(kinds[kind].can_be_held for kind in map(kind_of, switches) if kind in kinds):
        return tr("Hold the switch down for {seconds} s.", seconds=f"{hold_s:g}")
    return tr((settings.dwell_words(method) or method).calling)
