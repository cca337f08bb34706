"""Draws a View."""

from __future__ import annotations

from PyQt6.QtGui import QColor, QPainter

from gazebrowser.core.geometry import Rect
from gazebrowser.core.notices import Notice, Notices
from gazebrowser.overlays.look import Colour, ColourRole, HexColour, Look
from gazebrowser.screens.layout import Layout
from gazebrowser.screens.view import Button, ButtonStyle, Text, View

ALARM_COLOUR = HexColour("#c4140a")
ON_ALARM = HexColour("#ffffff")
_TINT_SHARE = 0.22
_TEXT_SIZES: dict[ButtonStyle, float] = {"key": 2.1, "word": 1.45, "large": 1.6}
_FILLS: dict[ButtonStyle, ColourRole] = {"primary": "accent", "quiet": "panel", "word": "tint"}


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
    for paint in view.painters:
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
    icon, words = rect.inset(look.em, look.gap).split_left(0.8 * rect.height)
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
    look.fill(painter, Rect(bar.x, bar.bottom - 1, bar.width, 1), "line")
    if view.progress is not None:
        look.fill(painter, Rect(bar.x, bar.bottom - 4, bar.width * max(view.progress, 5) / 100, 4), "accent")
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
    for _, sign in sorted(notices.badges.items()):
        phrase(sign.icon, "" if crowded else sign.text, "danger", True, from_start=False)
    if view.badge and not crowded:
        phrase(view.badge.icon, view.badge.text, view.badge.role)
    if notice:
        phrase(notice.icon, notice.text, "on_notice", from_start=False, share=1.0 if crowded else 0.8)
    phrase(view.icon, view.title, "ink", True, share=0.6 if view.subtitle and view.badge is None else 1.0)
    phrase("", view.subtitle, "soft_ink")


def draw_button(painter: QPainter, button: Button, look: Look) -> None:
    card = button.rect.inset(look.gap)
    primary = button.style == "primary" and button.enabled
    ink: ColourRole
    icon_ink: ColourRole
    if primary:
        ink = "on_accent"
        icon_ink = "on_accent"
    elif button.enabled:
        ink = "ink"
        icon_ink = "danger" if button.risky else "accent"
    else:
        ink = "faint"
        icon_ink = "faint"
    if not button.enabled:
        look.card(painter, card, None, "faint", 1)
    elif button.checked:
        look.card(painter, card, "tint", "accent", 3)
    elif any(button.tint) and not primary:
        face, edge = button.tint
        look.card(painter, card, tinged(look, face) if face else "card", QColor(edge or face), 3)
    else:
        fill = _FILLS.get(button.style, "card")
        look.card(painter, card, fill, None if primary else "line")
    inner = card.inset(min(0.2 * look.degree, 0.05 * card.width), 0.15 * look.degree)
    if button.picture is not None:
        _draw_pictured(painter, button, inner, look)
    elif button.style in _TEXT_SIZES and not button.icon and not button.detail:
        look.text(painter, inner, button.label, _TEXT_SIZES[button.style], ink)
    else:
        _draw_stacked(painter, button, inner, look, ink, icon_ink)
    if button.checked is not None:
        size = 0.7 * look.degree
        mark = "check-circle" if button.checked else "circle-outline"
        corner = Rect(card.right - 1.25 * size, card.y + 0.25 * size, size, size)
        look.icon(painter, corner, mark, "accent" if button.checked else "soft_ink")


def tinged(look: Look, colour: str) -> QColor:
    """Returns the card's colour with a little of `colour`, so little that the theme's ink stays readable."""
    parts = zip(look.colour("card").getRgbF(), QColor(colour).getRgbF(), strict=True)
    return QColor.fromRgbF(
        *((1 - _TINT_SHARE) * (card or 0) + _TINT_SHARE * (own or 0) for card, own in parts)
    )


def _draw_pictured(painter: QPainter, button: Button, inner: Rect, look: Look) -> None:
    assert button.picture is not None
    picture, caption = inner.split_top(inner.height - 1.3 * look.line_height())
    if button.style == "symbol":  # shown whole
        width = button.picture.width()
        height = button.picture.height()
        scale = min(picture.width / width, (picture.height - 4) / height)
        picture = Rect.around(picture.centre, scale * width, scale * height + 4)
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
    look.picture(painter, picture.inset(0, 2), button.picture)
    look.text(painter, caption, button.label, role="ink" if button.enabled else "soft_ink", bold=True)


def _draw_stacked(
    painter: QPainter, button: Button, inner: Rect, look: Look, ink: ColourRole, icon_ink: ColourRole
) -> None:
    """Draws the icon, the label and the detail, one above the other."""
    narrow = inner.width < 4.5 * look.degree
    size = _TEXT_SIZES.get(button.style, 0.9 if narrow else 1.1)
    label_px = look.text_height(button.label, inner.width, size, True, 6)
    detail_px = look.text_height(button.detail, inner.width, 0.85, most_lines=4)
    icon_px = 0.0
    if button.icon or button.swatch:
        icon_px = min(inner.height * 0.42, (1.3 if narrow else 1.7) * look.degree)
    spacing = 0.1 * look.degree if icon_px else 0.0
    # The words come first: the icon gives way, down to half a degree, and then they shrink.
    icon_px = max(
        min(icon_px, inner.height - spacing - label_px - detail_px), min(icon_px, 0.5 * look.degree)
    )
    squeeze = min(1.0, (inner.height - icon_px - spacing) / max(label_px + detail_px, 1))
    label_px = squeeze * label_px
    detail_px = squeeze * detail_px
    top = inner.centre.y - (icon_px + spacing + label_px + detail_px) / 2
    icon_box = Rect(inner.x, top, inner.width, icon_px)
    if button.swatch:
        look.card(painter, icon_box.inset(inner.width * 0.15, 0), QColor(button.swatch), "soft_ink")
    elif button.icon:
        look.icon(painter, icon_box, button.icon, icon_ink)
    top += icon_px + spacing
    look.text(painter, Rect(inner.x, top, inner.width, label_px), button.label, size, ink, bold=True)
    if button.detail:
        detail_ink: ColourRole = "soft_ink" if ink == "ink" else ink
        look.text(
            painter, Rect(inner.x, top + label_px, inner.width, detail_px), button.detail, 0.85, detail_ink
        )
