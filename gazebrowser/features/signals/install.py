"""Installs the screens Signals, Find devices and EEG channels."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.core.wording import translatable

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.screens.screen import Screen
    from gazebrowser.screens.shell import Shell


def install(app: App) -> None:
    def signals(_: Shell) -> Screen:
        from gazebrowser.features.signals.watching import signals_screen

        return signals_screen(app)

    def found(shell: Shell) -> Screen:
        from gazebrowser.features.signals.found import DeviceSearch, FoundScreen

        return FoundScreen(shell, app.part(DeviceSearch).found)

    def channels(_: Shell) -> Screen:
        from gazebrowser.features.signals.channels import ChannelsScreen

        return ChannelsScreen(app)

    shell = app.shell
    for place in ("menu", "settings.devices"):
        shell.add_screen(
            place,
            "signals",
            translatable("Signals"),
            "pulse",
            signals,
            translatable("See whether each device is working."),
        )
    for place in ("signals", "settings.devices"):
        shell.add_screen(
            place,
            "find_devices",
            translatable("Find devices"),
            "usb",
            found,
            translatable("Look for devices that are connected now."),
        )
    shell.add_screen(
        "settings.devices",
        "eeg_channels",
        translatable("EEG channels"),
        "brain",
        channels,
        translatable("Name the headset's electrodes, or leave a broken one out."),
    )
    shell.addresses["signals"] = lambda: shell.open(signals(shell))
