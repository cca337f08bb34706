"""Draws a View."""

from __future__ import annotations

from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Rect
from gazebrowser.core.notices import Notice, Notices
from gazebrowser.overlays.look import Colour, HexColour, Look
from gazebrowser.screens.button_drawing import draw_button
from gazebrowser.screens.layout import Layout
from gazebrowser.screens.view import Painter, Text, View

ALARM_COLOUR = HexColour("#c4140a")
ON_ALARM = HexColour("#ffffff")


def draw_view(painter: QPainter, view: View, layout: Layout, notices: Notices, dirty: Rect) -> None:
    """Draws the parts of the view that touch `dirty`, with the panels, the bar and the notices."""
    look = layout.look
    look.fill(painter, dirty, "ground")
    if view.panels:
        for panel in (layout.left, layout.right):
            look.fill(painter, panel, ALARM_COLOUR if notices.alarming else "panel")
    if notices.alarming and not layout.panels:
        for x in (layout.page.x, layout.page.right - 3 * look.gap):
            look.fill(painter, layout.page._replace(x=x, width=3 * look.gap), ALARM_COLOUR)
    bar = layout.bar if view.panels else layout.bounds._replace(height=layout.bar.height)
    if bar.intersection(dirty):
        _draw_bar(painter, view, bar, look, notices)
    gauges: list[Painter] = [gauge for gauge in view.gauges if gauge.rect.intersection(dirty)]
    for paint in view.painters + gauges:
        painter.save()
        paint(painter)
        painter.restore()
    if layout.warns and notices.warning:
        _draw_banner(painter, layout.banner.inset(look.gap), notices.warning, look)
    for text in view.texts:
        if text.rect.intersection(dirty):
            _draw_text(painter, text, look)
    for button in view.buttons:
        if button.style != "hidden" and button.rect.intersection(dirty):
            draw_button(painter, button, look)


def _draw_banner(painter: QPainter, rect: Rect, warning: Notice, look: Look) -> None:
    look.card(painter, rect, "notice", "on_notice", 2)
    parts = rect.inset(look.em, look.gap).split_left(0.8 * rect.height)
    icon, words = (look.mirrored(part, rect) for part in parts)
    sizes = (2.0, 1.6, 1.3, 1.1, 0.9)
    fitting = (
        size for size in sizes if look.text_height(warning.text, words.width, size, True) <= words.height
    )
    look.icon(painter, icon, warning.icon, "on_notice")
    look.text(painter, words, warning.text, next(fitting, sizes[-1]), "on_notice", bold=True)


def _draw_text(painter: QPainter, text: Text, look: Look) -> None:
    if text.icon:
        look.icon(painter, text.rect, text.icon, text.role)
    else:
        look.text(painter, text.rect, text.text, text.size, text.role, text.bold, text.align, text.top)


def _draw_bar(painter: QPainter, view: View, bar: Rect, look: Look, notices: Notices) -> None:
    notice = notices.current
    if view.shows_page:
        look.fill(painter, Rect(bar.x, bar.bottom - 1, bar.width, 1), "line")
    if view.progress is not None:
        loaded = Rect(bar.x, bar.bottom - 4, bar.width * max(view.progress, 5) / 100, 4)
        look.fill(painter, look.mirrored(loaded, bar), "accent")
    free = bar.inset(0.6 * look.em, 0)

    def take(width: float, from_start: bool = True) -> Rect:
        """Takes a box of that width from the start or the end of the bar's free room."""
        nonlocal free
        width = max(0.0, min(width, free.width))
        if from_start != look.right_to_left:
            taken, free = free.split_left(width)
        else:
            free, taken = free.split_left(free.width - width)
        return taken

    def phrase(
        icon: str,
        words: str,
        role: Colour,
        bold: bool = False,
        from_start: bool = True,
        share: float = 1.0,
    ) -> None:
        """Draws an icon and its words in at most `share` of the free room."""
        icon_px = 1.6 * look.em if icon else 0
        width = min(
            look.text_width(words, 0.92, bold) + icon_px + (0.9 * look.em if words else 0), share * free.width
        )
        box = take(width, from_start)
        if role == "on_notice":
            look.card(painter, box.inset(0, 3), "notice", None)
        first, second = box.split_left(box.width - icon_px if look.right_to_left else icon_px)
        icon_box, words_box = (second, first) if look.right_to_left else (first, second)
        if icon:
            look.icon(painter, icon_box.inset(0.2 * look.em), icon, role)
        if words and words_box.width > look.em:
            # A long notice goes on two small lines rather than being cut.
            size = 0.92 if role != "on_notice" or look.text_width(words, 0.92) < words_box.width else 0.72
            look.text(painter, words_box, words, size, role, bold, "start", shrinks=role == "on_notice")

    signs = [notice.text if notice else "", *(sign.text for sign in notices.badges.values())]
    crowded = notice is not None and sum(look.text_width(words) for words in signs) > free.width
    # sorted, so that a badge that comes back has its old place
    sign_ink: Colour = "danger" if notices.alarming else "caution"
    for _, sign in sorted(notices.badges.items()):
        phrase(sign.icon, "" if crowded else sign.text, sign_ink, True, from_start=False)
    if view.badge and not crowded:
        phrase(view.badge.icon, view.badge.text, view.badge.role)
    if notice:
        phrase(notice.icon, notice.text, "on_notice", from_start=False, share=1.0 if crowded else 0.8)
    phrase(view.icon, view.title, "ink", True, share=0.6 if view.subtitle and view.badge is None else 1.0)
    phrase("", view.subtitle, "soft_ink")
