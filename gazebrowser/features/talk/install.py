"""Installs the Talk button on every screen, the Read aloud buttons, and Talk's pages in the settings."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.scene import HELP, TALK
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.talk.talker import Talker
from gazebrowser.screens.menu import on_the_page
from gazebrowser.screens.view import Action, Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.screens.screen import Screen
    from gazebrowser.screens.shell import Shell

_PREPARE_MS = 3000
_TALK_SCREENS = ("talk", "talk_keyboard", "said", "said_one")


def talker_of(app: App) -> Talker:
    """Creates the app's Talker. Get the shared one with `app.part(talker_of)`."""
    talker = Talker(app.shell, app.background)
    app.closing.add(talker.close)
    return talker


def install(app: App) -> None:
    shell = app.shell
    talker = app.part(talker_of)

    def show() -> None:
        from gazebrowser.features.talk.boards import TalkScreen

        shell.open(TalkScreen(talker))
        talker.speech.prepare()

    def write(text: str) -> None:
        from gazebrowser.features.talk.keyboard import TalkKeyboardScreen

        top = shell.stack[-1] if shell.stack else None
        if isinstance(top, TalkKeyboardScreen):
            top.change_to(text)
        else:
            shell.open(TalkKeyboardScreen(talker, text))

    def talk_or_help() -> Button:
        top = shell.stack[-1] if shell.stack else None
        is_calling = top is not None and top.name == HELP
        is_talking = top is not None and top.name in _TALK_SCREENS
        if (is_calling or is_talking) and shell.call_for_help:
            return shell.call_for_help()
        return Button(TALK, tr("Talk"), "account-voice", show, prior=0.7)

    def read_aloud(text: str) -> None:
        from gazebrowser.features.talk.reading_aloud import read_text

        read_text(talker, text)

    def read_page() -> None:
        from gazebrowser.features.talk.reading_aloud import read_article

        shell.browser.current.content.article(partial(read_article, talker))

    def reading_button(action: Action) -> Button:
        return (
            talker.stop_button()
            if talker.speech.speaking
            else Button("read_aloud", tr("Read aloud"), "volume-high", action)
        )

    # A natural voice takes seconds to load, so it does once the window is up.
    preparing = QTimer(app.window)
    preparing.setSingleShot(True)
    preparing.timeout.connect(talker.speech.prepare)
    app.started.add(lambda: preparing.start(_PREPARE_MS))
    app.closing.add(preparing.stop)
    talker.write = write
    shell.writing.expansion_of = lambda short: talker.shortcuts.expansion_of(short)
    shell.addresses["talk"] = show
    shell.everywhere.append(talk_or_help)
    shell.entries["page_tools"].append(lambda: reading_button(on_the_page(shell, read_page)))
    shell.text_actions.append(lambda text: reading_button(partial(read_aloud, text)))
    _add_settings(talker)


def _add_settings(talker: Talker) -> None:
    """Adds Talk's entries to the settings. Their screens are imported only when they are needed."""

    def voices(_: Shell) -> Screen:
        from gazebrowser.features.talk.voices import VoicesScreen

        return VoicesScreen(talker)

    def speaker(_: Shell) -> Screen:
        from gazebrowser.features.talk.voices import SpeakerScreen

        return SpeakerScreen(talker)

    def pronunciation(_: Shell) -> Screen:
        from gazebrowser.features.talk.voices import PronunciationScreen

        return PronunciationScreen(talker)

    def boards(_: Shell) -> Screen:
        from gazebrowser.features.talk.editing import EditBoardsScreen

        return EditBoardsScreen(talker)

    def remarks(_: Shell) -> Screen:
        from gazebrowser.features.talk.shortcuts import RemarksScreen

        return RemarksScreen(talker)

    def abbreviations(_: Shell) -> Screen:
        from gazebrowser.features.talk.shortcuts import AbbreviationsScreen

        return AbbreviationsScreen(talker)

    def home_assistant() -> Button:
        from gazebrowser.features.talk.editing import home_assistant_button

        return home_assistant_button(talker)

    shell = talker.shell
    add = partial(shell.add_screen, "settings.talk")
    add(
        "voice",
        translatable("Voice"),
        "account-voice",
        voices,
        translatable("Choose the voice that speaks for the person, by hearing it."),
    )
    add(
        "edit_boards",
        translatable("Edit the boards"),
        "pencil-outline",
        boards,
        translatable("Add, change or remove the phrases of Talk, or load boards from a file."),
    )
    add(
        "remarks",
        translatable("Quick remarks"),
        "pin-outline",
        remarks,
        translatable("Choose the three remarks that stand above Talk's keyboard."),
    )
    add(
        "abbreviations",
        translatable("Abbreviations"),
        "text-short",
        abbreviations,
        translatable("Let a few letters stand for a text that is often written."),
    )
    add(
        "speech_output",
        translatable("Speaker for speech"),
        "speaker",
        speaker,
        translatable("Keep the voice on its own speaker, apart from music and videos."),
    )
    add(
        "pronunciation",
        translatable("Pronunciation"),
        "spellcheck",
        pronunciation,
        translatable("Teach the voice a name that it says wrongly."),
    )
    shell.entries["settings.talk"].append(home_assistant)
