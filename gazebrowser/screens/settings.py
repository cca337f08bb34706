"""The screens of the settings, made from what the features declare."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from gazebrowser.core.declared_options import MethodSetting
from gazebrowser.core.errors import InputError
from gazebrowser.core.geometry import Rect
from gazebrowser.core.options import Choice, Flag, Number, Option, Section, Words
from gazebrowser.core.wording import tr
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from gazebrowser.screens.setting_stepper import SettingStepper, number_text
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.trial import change_settings
from gazebrowser.screens.view import Button, Text, View

# Other programs may expect these ids on the settings' first sheet.
_IN_PANELS = ("learned_words", "people", "problems", "support")
_SLOTS_FOR_ENTRIES = 5


class _RowsScreen(TileScreen):
    """The base of the lists of settings. What matters most comes first, and the rest begins a sheet of its own."""

    icon = "cog-outline"
    tile_size = (3.0, 1.0)

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._first_count = 0
        self._first_sheets = 0

    def groups(self) -> tuple[list[Button], list[Button]]:
        """Returns the rows that come first, and those that go under More."""
        raise NotImplementedError

    def tiles(self) -> Sequence[Button]:
        first, more = self.groups()
        self._first_count = len(first)
        return [replace(button, style="row") for button in (*first, *more)]

    def tile_area(self, view: View) -> Rect:
        """Keeps the help small, since with large text it would cost every sheet a row."""
        layout = self.shell.layout
        look = layout.look
        area = layout.content
        height = min(look.text_height(self.message(), area.width) + 0.4 * look.degree, area.height / 7)
        top, area = area.split_top(height)
        view.texts.append(Text(top, self.message(), role="soft_ink"))
        return area

    def sheets(self, tiles: Sequence[Button], area: Rect) -> list[list[tuple[Button, Rect]]]:
        first = tiles[: self._first_count]
        more = tiles[self._first_count :]
        if not (first and more):
            self._first_sheets = 0
            return self._sheets_of(tiles, area)
        first_sheets = self._sheets_of(first, area)
        self._first_sheets = len(first_sheets)
        return [*first_sheets, *self._sheets_of(more, area)]

    def _sheets_of(self, rows: Sequence[Button], area: Rect) -> list[list[tuple[Button, Rect]]]:
        """Gives each row the whole width if they then fit on one sheet, since sentences read better so."""
        cells = self.shell.layout.grid(area, area.width, self.tile_size[1])
        if len(rows) > len(cells):
            return super().sheets(rows, area)
        return [list(zip(rows, area.grid(1, max(len(rows), min(len(cells), 3))), strict=False))]

    def compose(self) -> View:
        view = super().compose()
        if self.sheet + 1 == self._first_sheets:
            view.buttons = [
                replace(button, label=tr("More settings"), icon="dots-horizontal")
                if button.id == "next"
                else button
                for button in view.buttons
            ]
        return view


class SettingsScreen(_RowsScreen):
    """Lists the sections of the settings."""

    name = "settings"

    def title(self) -> str:
        return tr("Settings")

    def message(self) -> str:
        return tr("Changes are saved at once. The person must confirm any that could lock them out.")

    def groups(self) -> tuple[list[Button], list[Button]]:
        shell = self.shell
        method = shell.settings.input_method.name
        sections = [
            section
            for section in shell.settings.declared.sections
            if any(option.label for option in section.options) or shell.entries[f"settings.{section.id}"]
        ]
        own_first = sorted(sections, key=lambda section: method not in section.methods)
        first = [self._button(section) for section in own_first if section.comes_first(method)]
        more = [self._button(section) for section in sections if not section.comes_first(method)]
        in_panels = {button.id for button in self._panel_buttons()}
        others = [button for button in shell.buttons_for("more_settings") if button.id not in in_panels]
        return [*first, *shell.buttons_for("settings")], [*others, *more]

    def add_panels(
        self, view: View, left: Sequence[Button | None] = (), right: Sequence[Button | None] = ()
    ) -> View:
        buttons = self._panel_buttons()
        return super().add_panels(view, [None, *buttons[:1]], buttons[1:])

    def _panel_buttons(self) -> list[Button]:
        """Returns the entries that stand in the panels, if those have room for them."""
        if len(self.shell.layout.right_slots) < _SLOTS_FOR_ENTRIES:
            return []
        entries = self.shell.buttons_for("more_settings")
        return [replace(button, detail="") for button in entries if button.id in _IN_PANELS]

    def _button(self, section: Section) -> Button:
        show = partial(self.shell.open, SectionScreen(self.shell, section))
        return Button(
            f"section:{section.id}", tr(section.label), section.icon, show, detail=tr(section.explanation)
        )


class SectionScreen(_RowsScreen):
    """Lists the settings of one section."""

    name = "settings_page"

    def __init__(self, shell: Shell, section: Section) -> None:
        super().__init__(shell)
        self.section = section

    def title(self) -> str:
        return tr(self.section.label)

    def message(self) -> str:
        return tr(self.section.explanation)

    def groups(self) -> tuple[list[Button], list[Button]]:
        shell = self.shell
        method = shell.settings.input_method.name
        shown = [option for option in self.section.options if option.label]
        first = [option_button(shell, option) for option in shown if option.comes_first(method)]
        more = [option_button(shell, option) for option in shown if not option.comes_first(method)]
        return [*first, *shell.buttons_for(f"settings.{self.section.id}")], more


def option_button(shell: Shell, option: Option) -> Button:
    """Returns the row that explains a setting and shows its value. It toggles the setting or opens its screen."""
    settings = shell.settings
    key = option.key
    button = partial(
        Button, f"setting:{key}", tr(option.label), "", detail=tr(option.explanation), style="row"
    )
    if isinstance(option, Flag):
        on = settings.flag(key)
        return button(partial(change_settings, shell, {key: not on}), checked=on, is_switch=True)
    if isinstance(option, Number):
        shown = number_text(shell, option, settings.number(key))
        return button(lambda: shell.open(SettingStepper(shell, option)), value=shown)
    screen = (MethodScreen if isinstance(option, MethodSetting) else ChoiceScreen)(shell, option)
    value = settings.text(key)
    action = partial(shell.open, screen) if screen.choices else screen.write
    return button(action, value=tr(screen.choices[value]) if value in screen.choices else (value or "—"))


def option_tile(shell: Shell, option: Option) -> Button:
    """Returns the same as a small tile, with the value but without the explanation."""
    button = option_button(shell, option)
    return replace(button, style="plain", detail=button.value, value="")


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

    def message(self) -> str:
        return tr(self._option.explanation)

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


class MethodScreen(ChoiceScreen):
    """Lists the input methods, each with whom it suits and what it needs."""

    tile_size = (3.0, 1.0)

    def tiles(self) -> Sequence[Button]:
        methods = self.shell.settings.declared.input_methods.values()
        return [
            replace(tile, label=tr(method.ability), icon=method.icon, detail=tr(method.detail), style="row")
            for tile, method in zip(super().tiles(), methods, strict=True)
        ]
