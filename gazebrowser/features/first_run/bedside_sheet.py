"""The sheet for the bedside: one page that says how this person calls, rests and is helped."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING, NamedTuple

from PyQt6.QtCore import QBuffer, QIODevice, QMarginsF, QSizeF, Qt
from PyQt6.QtGui import QPageLayout, QPageSize, QPainter, QPdfWriter, QTextDocument

from gazebrowser.core.declarations import MethodSpec
from gazebrowser.core.declared_options import DeviceSetting
from gazebrowser.core.files import unused_path, write_atomically
from gazebrowser.core.wording import tr
from gazebrowser.features.help.instructions import how_to_call, how_to_choose
from gazebrowser.features.help.phone import Phone
from gazebrowser.overlays.look import font_of
from gazebrowser.screens.clock import date_text
from gazebrowser.screens.tiles import QuestionScreen
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_DOTS_PER_INCH = 96
_MARGIN_MM = 18
_TEXT_SIZES_PX = range(21, 9, -1)
_BLUE = "#14598f"
_RED = "#a3281d"


class Part(NamedTuple):
    """A heading of the sheet, and the sentences under it."""

    heading: str
    sentences: list[str]
    colour: str = _BLUE


def parts_for(app: App, method: MethodSpec) -> list[Part]:
    """Returns what the sheet says, for the settings that the person has now."""
    settings = app.settings
    devices = [app.declared.options[key] for key in method.devices]
    placing = [
        tr(one.first_run.placing) for one in devices if isinstance(one, DeviceSetting) and one.first_run
    ]
    calling = [how_to_call(method, settings), tr("The screen turns red, and a loud alarm rings.")]
    if app.part(Phone).action:
        calling.append(tr("A message also goes to the carer's phone."))
    answering = tr("Come to me first. Then click “Help is here” to stop the alarm.")
    talking = tr(
        "I speak with “Talk”. Please give me time, and ask questions that I can answer with yes or no."
    )
    resting = tr(
        "I choose “Rest”, and later “Resume”. I can still call while I rest. You can start or end my rest with F8."
    )
    checking = tr(
        "Check that the computer is plugged in and its sound is on. “Menu”, “Signals” shows whether my device works."
    )
    return [
        Part(tr("How I call for help"), calling, _RED),
        Part(tr("When I call"), [answering], _RED),
        Part(tr("How I choose"), [how_to_choose(method, settings), talking]),
        Part(tr("How I rest"), [resting]),
        Part(tr("If I cannot choose"), [*placing, checking]),
    ]


def sheet_pdf(app: App, method: MethodSpec) -> bytes:
    """Returns the sheet as a PDF of one page, in the largest type that fits."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(tr("Bedside sheet"))
    writer.setResolution(_DOTS_PER_INCH)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(*[_MARGIN_MM] * 4), QPageLayout.Unit.Millimeter)
    text = QTextDocument()
    option = text.defaultTextOption()
    right_to_left = app.shell.layout.look.right_to_left
    option.setTextDirection(
        Qt.LayoutDirection.RightToLeft if right_to_left else Qt.LayoutDirection.LeftToRight
    )
    text.setDefaultTextOption(option)
    for size_px in _TEXT_SIZES_PX:
        text.setDefaultFont(font_of(size_px))
        text.setHtml(_html(app, method, size_px))
        text.setPageSize(QSizeF(writer.width(), writer.height()))
        if text.pageCount() == 1:
            break
    with QPainter(writer) as painter:
        text.drawContents(painter)
    return buffer.data().data()


def _html(app: App, method: MethodSpec, size_px: int) -> str:
    def paragraph(words: str, scale: float = 1.0, above: float = 0.2, style: str = "color: black") -> str:
        sizes = f"font-size: {round(scale * size_px)}px; margin: {round(above * size_px)}px 0 0 0"
        return f'<p style="{sizes}; {style}">{escape(words)}</p>'

    shell = app.shell
    bold = "font-weight: bold; color: "
    blocks = [paragraph(shell.person_name() or tr("Bedside sheet"), 2.2, 0, bold + _BLUE)]
    blocks.append(paragraph(tr("I use this computer to talk and to call for help. Please leave it on.")))
    for part in parts_for(app, method):
        blocks.append(paragraph(part.heading, 1.3, 1.1, bold + part.colour))
        blocks += map(paragraph, part.sentences)
    warning = tr("This is not a medical alarm. Keep another way to call, and test this one every day.")
    blocks.append(paragraph(warning, 1.0, 1.4, bold + "black"))
    blocks.append(
        paragraph(f"GazeBrowser · {date_text(shell.wall_time(), app.settings.text('language'))}", 0.7, 0.8)
    )
    return "".join(blocks)


class BedsideSheetScreen(QuestionScreen):
    """Saves the sheet among the downloads, and says where it is."""

    name = "bedside_sheet"
    icon = "printer-outline"

    def __init__(self, app: App, method: MethodSpec) -> None:
        super().__init__(app.shell)
        self._fault: str | None = None
        self._path = app.profile.downloads
        try:
            self._path.mkdir(parents=True, exist_ok=True)
            self._path = unused_path(self._path / "bedside-sheet.pdf")
            write_atomically(self._path, sheet_pdf(app, method))
        except OSError as error:
            self._fault = error.strerror or ""

    def heading(self) -> str:
        return tr("The sheet is ready to print") if self._fault is None else tr("Could not be saved")

    def body(self) -> str:
        if self._fault is not None:
            return tr("Cannot save {file}: {reason}.", file=self._path, reason=self._fault)
        advice = tr("Print this file with any PDF program, and hang it by the bed:")
        return f"{advice}\n{self._path}"

    def answers(self) -> list[Button]:
        return [Button("ok", tr("OK"), "check", self.close, style="primary")]
