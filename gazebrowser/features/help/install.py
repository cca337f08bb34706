"""Installs the button that calls for help, its setup screen and the watch on the speaker."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING

from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.files import exists, write_atomically
from gazebrowser.core.json_data import json_object
from gazebrowser.core.scene import HELP
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.help.alarm import Alarm
from gazebrowser.features.help.alarm_screen import AlarmScreen
from gazebrowser.features.help.speaker_watch import SpeakerWatch
from gazebrowser.features.talk.install import talker_of
from gazebrowser.screens.browsing.page import PageScreen
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.features.talk.stored.boards import Tile
    from gazebrowser.screens.screen import Screen


def install(app: App) -> None:
    shell = app.shell
    alarm = app.part(Alarm)

    def button() -> Button:
        if not shell.paused and any(isinstance(screen, AlarmScreen) for screen in shell.stack[-1:]):
            # The eye that called is still on this place, so the button does nothing here.
            return Button(HELP, "", "bell-ring", style="hidden")
        return Button(HELP, tr("Call for help"), "bell-ring-outline", alarm.call, risky=True)

    def setup_screen(_: object) -> Screen:
        from gazebrowser.features.help.screens import HelpSetupScreen

        return HelpSetupScreen(app)

    def warn_in_full(worked_before: bool) -> None:
        # A page has no room for the warning, so the setup screen opens, unless the page was asked for at the start.
        if (worked_before or app.launch.greets) and isinstance(app.screen, PageScreen):
            shell.open(setup_screen(shell))

    def call_if_urgent(tile: Tile) -> None:
        if tile.is_emergency and app.settings.flag("help.urgent_phrases"):
            alarm.call(tile.says or tile.words)

    app.part(talker_of).used.add(call_if_urgent)
    shell.call_for_help = button
    shell.entries["paused"].append(button)
    shell.add_screen(
        "settings.talk",
        "help_setup",
        translatable("Set up the call for help"),
        "bell-cog-outline",
        setup_screen,
        translatable("Test the alarm, and connect the carer's phone."),
    )
    speaker = app.part(SpeakerWatch)
    speaker.failed.add(warn_in_full)
    app.started.add(speaker.start)
    _mute_pages_while_ringing(app, alarm)
    _resume_after_a_crash(app, alarm)


def _mute_pages_while_ringing(app: App, alarm: Alarm) -> None:
    def follow() -> None:
        for tab in app.browser.tabs:
            if tab.live:
                tab.live.page.setAudioMuted(alarm.ringing)

    alarm.rang.add(follow)
    alarm.changed.add(follow)


def _resume_after_a_crash(app: App, alarm: Alarm) -> None:
    """Keeps a file while the alarm rings, and calls again if a restart finds it."""
    state = app.profile.folder / "help.ringing.json"

    def remember() -> None:
        with tolerate(OSError):
            if alarm.ringing:
                write_atomically(state, json.dumps({"version": 1, "words": alarm.words}))
            else:
                state.unlink()

    def call_again() -> None:
        words = ""
        with tolerate(OSError):
            words = str(json_object(state.read_text(encoding="utf-8", errors="replace")).get("words", ""))
        alarm.call(words)

    def at_start() -> None:
        if app.launch.restarted and exists(state):
            call_again()
        else:
            remember()

    alarm.changed.add(remember)
    app.started.add(at_start)
