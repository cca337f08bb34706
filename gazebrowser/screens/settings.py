"""The screens of the settings, made from what the features declare."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial

from gazebrowser.core.errors import InputError
from gazebrowser.core.options import Choice, Flag, Number, Option, Section, Words
from gazebrowser.core.wording import tr
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.stepper import Range, StepperScreen, with_unit
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.trial import change_settings
from gazebrowser.screens.view import Button


class SettingsScreen(TileScreen):
    """Lists the sections of the settings."""

    name = "settings"
    icon = "cog-outline"
    tile_size = (1.6, 1.1)

    def title(self) -> str:
        return tr("Settings")

    def tiles(self) -> Sequence[Button]:
        shell = self.shell
        pages = [
            Button(
                f"section:{section.id}",
                tr(section.label),
                section.icon,
                partial(shell.open, SectionScreen(shell, section)),
            )
            for section in shell.settings.declared.sections
            if any(option.label for option in section.options) or shell.entries[f"settings.{section.id}"]
        ]
        return [*pages, *shell.buttons_for("settings")]


class SectionScreen(TileScreen):
    """Lists the settings of one section."""

    name = "settings_page"
    icon = "cog-outline"
    tile_size = (2.2, 1.1)

    def __init__(self, shell: Shell, section: Section) -> None:
        super().__init__(shell)
        self.section = section

    def title(self) -> str:
        return tr(self.section.label)

    def tiles(self) -> Sequence[Button]:
        shown = [option_button(self.shell, option) for option in self.section.options if option.label]
        return [*shown, *self.shell.buttons_for(f"settings.{self.section.id}")]


def option_button(shell: Shell, option: Option) -> Button:
    """Returns the tile that shows a setting's value, and toggles it or opens its screen."""
    settings = shell.settings
    key = option.key
    button = partial(Button, f"setting:{key}", tr(option.label), "")
    if isinstance(option, Flag):
        on = settings.flag(key)
        toggle = partial(change_settings, shell, {key: not on})
        return button(toggle, detail=tr("On") if on else tr("Off"), checked=on)
    if isinstance(option, Number):
        scale = Range(
            tr(option.label), option.low, option.high, option.step, option.unit, float(option.default)
        )
        stepper: StepperScreen = StepperScreen(
            shell,
            scale,
            settings.number(key),
            lambda value: change_settings(shell, {key: value}, under=stepper),
        )
        return button(partial(shell.open, stepper), detail=with_unit(settings.number(key), option.unit))
    screen = ChoiceScreen(shell, option)
    value = settings.text(key)
    action = partial(shell.open, screen) if screen.choices else screen.write
    detail = tr(screen.choices[value]) if value in screen.choices else (value or "—")
    return button(action, detail=detail)


class ChoiceScreen(TileScreen):
    """Lists the values of one setting."""

    name = "setting_choice"
    icon = "cog-outline"

    def __init__(self, shell: Shell, option: Option) -> None:
        super().__init__(shell)
        self._option = option
        self.choices: Mapping[str, str] = {}
        if isinstance(option, Choice | Words):
            self.choices = option.choices if isinstance(option, Choice) else option.presets

    def title(self) -> str:
        return tr(self._option.label)

    def tiles(self) -> Sequence[Button]:
        present = self.shell.settings.text(self._option.key)
        tiles = [
            Button(
                f"choice:{value}", tr(label), "", partial(self._set, value), checked=value == present or None
            )
            for value, label in self.choices.items()
        ]
        if isinstance(self._option, Words):
            tiles.append(
                Button(
                    "other",
                    tr("Other"),
                    "keyboard-outline",
                    self.write,
                    checked=present not in self.choices or None,
                )
            )
        return tiles

    def write(self, text: str | None = None) -> None:
        """Opens the keyboard on `text`, or on the setting's present value."""
        start = self.shell.settings.text(self._option.key) if text is None else text
        request = TextRequest(self.title(), lambda typed, _: self._set(typed), start, purpose="code")
        self.shell.open(KeyboardScreen(self.shell, request))

    def _set(self, value: str) -> None:
        key = self._option.key
        try:
            self.shell.settings.declared.parse_setting(key, value)
        except InputError as error:
            self.shell.notices.show_briefly(str(error), "alert-outline")
            self.write(value)
            return
        self.close()
        change_settings(self.shell, {key: value})
