"""The screen of support files and backups, and the preview of an import."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import PurePosixPath

from gazebrowser.core.catalogue import Catalogue
from gazebrowser.core.options import Choice, Flag, Number
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.support.stored.file_checks import declaration_of
from gazebrowser.features.support.stored.transfer import Change
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.stepper import with_unit
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Action, Button, Text, View

_TABLES = {
    "history": translatable("History"),
    "bookmarks": translatable("Bookmarks"),
    "words": translatable("Learned words"),
    "gaze_lessons": translatable("Gaze calibrations"),
}


class SupportScreen(TileScreen):
    """The menu of support files and backups."""

    name = "support"
    icon = "lifebuoy"
    tile_size = (2.4, 1.4)

    def __init__(
        self, shell: Shell, message: Callable[[], str], tiles: Callable[[], Sequence[Button]]
    ) -> None:
        super().__init__(shell)
        self._message = message
        self._tiles = tiles

    def title(self) -> str:
        return tr("Support and backup")

    def message(self) -> str:
        return self._message()

    def tiles(self) -> Sequence[Button]:
        return self._tiles()


class PreviewScreen(Screen):
    """Lists what an import would change, before it does."""

    name = "import_preview"
    needs = "a support file"

    def __init__(self, shell: Shell, note: str, changes: Sequence[Change], agree: Action) -> None:
        super().__init__(shell)
        self.lines = [_line(shell.settings.declared, change) for change in changes]
        self._note = note
        self._agree = agree
        self._first = 0

    def compose(self) -> View:
        layout = self.shell.layout
        look = self.shell.layout.look
        view = View(tr("What this file would change"), "import")
        area = layout.content.inset(look.degree, 0)
        words = tr("The sender writes: {note}", note=self._note) if self._note else ""
        top, area = area.split_top(look.text_height(words, area.width, 1.1, most_lines=6) + look.degree)
        view.texts.append(Text(top, words, 1.1, "soft_ink", align="start"))
        rows = area.grid(1, max(1, int(area.height / (2.2 * look.line_height()))))
        for (name, change), row in zip(self.lines[self._first :], rows, strict=False):
            left, right = layout.in_reading_order(list(row.split_left(0.42 * row.width)), row)
            view.texts += [Text(left, name, bold=True, align="start"), Text(right, change, align="start")]
        if len(self.lines) > len(rows):
            view.subtitle = tr(
                "Page {number} of {count}",
                number=self._first // len(rows) + 1,
                count=-(-len(self.lines) // len(rows)),
            )
            earlier = (lambda: self._turn(-len(rows))) if self._first else None
            further = (lambda: self._turn(len(rows))) if self._first + len(rows) < len(self.lines) else None
            turns = [
                Button("previous", tr("Previous"), "chevron-up", earlier, undone_by="next"),
                Button("next", tr("Next"), "chevron-down", further, undone_by="previous"),
            ]
            view.place(turns, layout.right_slots[-2:])
        return self.add_panels(view, right=[Button("yes", tr("Import"), "check", self._import, risky=True)])

    def _turn(self, by: int) -> None:
        self._first = max(0, self._first + by)

    def _import(self) -> None:
        self.close()
        self._agree()


def _line(declared: Catalogue, change: Change) -> tuple[str, str]:
    kind, name, before, after = change
    if kind == "file":
        return _file_in_words(declared, name), tr("Replaces the present one") if before else tr("New")
    if kind == "table":
        return tr(_TABLES[name]), tr("Entries: {before} → {after}", before=before, after=after)
    label = tr(declared.options[name].label or name)
    return label, f"{_value(declared, name, before)} → {_value(declared, name, after)}"


def _file_in_words(declared: Catalogue, name: str) -> str:
    label = declaration_of(declared, name).label
    words = tr(label) if label else name
    return f"{words}: {PurePosixPath(name).stem}" if "/" in name else words


def _value(declared: Catalogue, key: str, value: object) -> str:
    option = declared.options[key]
    if isinstance(option, Flag):
        return tr("On") if value else tr("Off")
    if isinstance(option, Number):
        return with_unit(float(str(value)), option.unit)
    return tr(option.choices[str(value)]) if isinstance(option, Choice) else str(value)
