"""Draws a Button. Its type and its icon grow with it, so equal buttons look alike whatever their words."""

from __future__ import annotations

import zlib
from typing import NamedTuple

from PyQt6.QtGui import QColor, QPainter

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import HELP, TALK, Role
from gazebrowser.overlays.colours import mixed, readable
from gazebrowser.overlays.look import HUES, Colour, ColourRole, Hue, Look
from gazebrowser.screens.view import Button, ButtonStyle

_TINT_SHARE = 0.2
_TEXT_SIZES: dict[ButtonStyle, float] = {"key": 2.2, "word": 1.5, "large": 1.6}
_FILLS: dict[ButtonStyle, ColourRole] = {"quiet": "panel", "word": "tint"}
_NARROW_DEG = 4.5  # a narrower button, such as a panel's, has small type and a bare icon
_LARGEST_LABEL = 1.75
_LONGEST_LARGE_LABEL = 50  # characters
_LARGEST_DISC_DEG = 3.6
_MOST_DETAIL_LINES = 8
# A thing has one colour wherever its icon shows. Any other icon gets a colour from its name.
_ICON_HUES: dict[str, Hue] = {
    "music": "plum",
    "movie-outline": "orange",
    "image-outline": "green",
    "radio": "amber",
    "playlist-music": "rose",
    "book-open-variant": "teal",
    "kodi": "blue",
    "play-box-multiple-outline": "plum",
    "folder-outline": "amber",
    "star-outline": "amber",
    "home-outline": "green",
    "magnify": "teal",
    "history": "blue",
    "keyboard-outline": "teal",
    "cog-outline": "blue",
}
# These mean an action and not a thing, so a colour would suggest a meaning that they lack.
_PLAIN_ICONS = ("close", "check", "plus", "minus", "undo", "delete", "skip-", "chevron-", "arrow-")
_CHANCE_HUES = tuple(hue for hue in HUES if hue != "rose")  # too near to red to be given by chance


class Paints(NamedTuple):
    """The colours of one button."""

    face: QColor
    edge: QColor
    ink: ColourRole
    detail_ink: ColourRole
    icon: QColor
    disc: QColor  # behind the icon of a large tile


def tinged(look: Look, colour: str | QColor, share: float = _TINT_SHARE) -> QColor:
    """Returns the card's colour with a little of `colour`, so little that the theme's ink stays readable."""
    return mixed(look.colour("card"), QColor(colour), share)


def paints_of(button: Button, look: Look) -> Paints:
    colour = look.colour
    if not button.enabled:
        clear = QColor(0, 0, 0, 0)
        return Paints(clear, colour("line"), "faint", "faint", colour("faint"), clear)
    if button.style == "primary":
        face = colour("main")
        disc = mixed(face, colour("on_main"), 0.14)
        return Paints(face, face.darker(125), "on_main", "on_main", colour("on_main"), disc)
    if button.checked and not button.is_switch:
        return Paints(colour("tint"), colour("accent"), "ink", "soft_ink", colour("accent"), colour("card"))
    if any(button.tint):
        own_face, own_edge = button.tint
        face = tinged(look, own_face) if own_face else colour("card")
        edge = QColor(own_edge) if own_edge else tinged(look, own_face, 0.7)
        icon = readable(QColor(own_face or own_edge), colour("card"), colour("ink"))
        return Paints(face, edge, "ink", "ink", icon, colour("card"))
    if button.id == HELP:
        danger = colour("danger")
        return Paints(tinged(look, danger, 0.08), danger, "ink", "soft_ink", danger, colour("card"))
    sign = colour(_sign_colour(button, look))
    face = colour(_FILLS.get(button.style, "card"))
    return Paints(face, colour("line"), "ink", "soft_ink", sign, pastel(look, sign))


def pastel(look: Look, colour: QColor) -> QColor:
    """Returns a soft shade of the colour. Mixing a dark colour into a white card would give a muddy one."""
    if look.colour("card").lightnessF() < 0.5:
        return tinged(look, colour, 0.14)
    is_warm = colour.redF() > colour.blueF() and colour.redF() > colour.greenF()
    return QColor.fromHslF(max(0.0, colour.hslHueF()), 0.75 if is_warm else 0.45, 0.89)


def _sign_colour(button: Button, look: Look) -> ColourRole:
    """Red is kept for the call for help. The panels stay in one colour, since they lie beside what is read."""
    if button.hue:
        return button.hue
    if button.risky:
        return "caution"
    is_fixture = button.id == TALK or button.role is not Role.ORDINARY
    if is_fixture or button.icon.startswith(_PLAIN_ICONS) or not _has_disc(button.rect, look):
        return "accent"
    return _ICON_HUES.get(button.icon) or hue_of(button.icon)


def hue_of(name: str) -> Hue:
    """Returns a colour that is always the same for that name."""
    return _CHANCE_HUES[zlib.crc32(name.encode(errors="replace")) % len(_CHANCE_HUES)]


def _has_disc(rect: Rect, look: Look) -> bool:
    return rect.width >= max(5.2 * look.degree, 7 * look.em) and rect.height >= 3.4 * look.degree


def draw_button(painter: QPainter, button: Button, look: Look) -> None:
    paints = paints_of(button, look)
    card = button.rect.inset(look.gap)
    if button.enabled:
        is_marked = (button.checked and not button.is_switch) or button.tint[1]
        width = 3 if is_marked else 2 if button.id == HELP or button.tint[0] else 0
        look.raised_card(painter, card, paints.face, paints.edge, width)
    else:
        look.card(painter, card, None, "faint" if look.theme == "contrast" else "line", 1)
    inner = card.inset(min(0.3 * look.degree, 0.04 * card.width), 0.15 * look.degree)
    if button.style == "row":
        _draw_row(painter, button, card.inset(0.45 * look.degree, 0.15 * look.degree), look, paints)
        return
    if button.is_switch:
        height = min(0.9 * look.degree, 0.22 * inner.height)
        inner, below = inner.split_top(inner.height - height - min(0.1 * inner.height, 0.5 * look.degree))
        _draw_switch(
            painter, Rect(below.centre.x - 0.95 * height, below.y, 1.9 * height, height), button, look
        )
    if button.picture is not None and button.style != "emblem":
        _draw_pictured(painter, button, card, look, paints)
    elif button.style in _TEXT_SIZES and not button.icon and not button.detail:
        look.text(painter, inner, button.label, _TEXT_SIZES[button.style], paints.ink)
    else:
        _draw_stacked(painter, button, inner, look, paints)
    if button.checked is not None and not button.is_switch:
        size = (0.9 if _has_disc(button.rect, look) else 0.7) * look.degree
        corner = Rect(card.right - 1.25 * size, card.y + 0.25 * size, size, size)
        _draw_tick(painter, look.mirrored(corner, card), button, look)


def _draw_tick(painter: QPainter, rect: Rect, button: Button, look: Look) -> None:
    if button.checked:
        look.disc(painter, rect.inset(0.12 * rect.width), "card")  # it may lie on a picture
        look.icon(painter, rect, "check-circle", "accent")
    else:
        look.icon(painter, rect, "circle-outline", "soft_ink")


def _draw_switch(painter: QPainter, track: Rect, button: Button, look: Look) -> None:
    """Draws a sliding switch. Its knob's side and its sign tell the state as well as its colour does."""
    on = bool(button.checked)
    strong: ColourRole = "faint" if not button.enabled else "accent" if on else "soft_ink"
    look.card(painter, track, strong if on else "panel", strong, 2, radius=track.height / 2)
    side = track.height
    knob = Rect(track.right - side if on else track.x, track.y, side, side).inset(0.14 * side)
    knob = look.mirrored(knob, track)
    look.disc(painter, knob, "on_accent" if on else strong)
    look.icon(painter, knob.inset(0.1 * side), "check-bold" if on else "minus", strong if on else "panel")


def _draw_pictured(painter: QPainter, button: Button, card: Rect, look: Look, paints: Paints) -> None:
    assert button.picture is not None
    is_symbol = button.style in ("symbol", "primary")  # the practice flat marks a board's tile as primary
    inner = card.inset(0.16 * look.degree)
    size = _label_size(inner, look) if is_symbol else 1.0
    lines = 2 if look.text_width(button.label, size, True) > inner.width and is_symbol else 1
    caption_px = min((lines + 0.3) * look.line_height(size), 0.45 * inner.height)
    place, caption = inner.split_top(inner.height - caption_px)
    if is_symbol:
        look.whole_picture(painter, place.inset(2), button.picture)
    else:
        look.picture(painter, place, button.picture, from_top=button.style != "photo")
    look.text(painter, caption, button.label, size, paints.ink if button.enabled else "soft_ink", bold=True)


def _label_size(inner: Rect, look: Look) -> float:
    if inner.width < _NARROW_DEG * look.degree:
        return 0.92
    return max(1.1, min(_LARGEST_LABEL, inner.width / (9.5 * look.em), inner.height / (6.6 * look.em)))


def _detail_size(label_size: float) -> float:
    return max(0.92, 0.68 * label_size)


def _draw_sign(painter: QPainter, box: Rect, button: Button, look: Look, paints: Paints, disc: bool) -> None:
    """Draws the swatch, the site's own icon or our icon into a square."""
    if button.swatch:
        look.card(painter, box.inset(-0.4 * box.width, 0), QColor(button.swatch), "soft_ink")
    elif button.picture is not None:
        # Sites draw their icons for a light ground.
        look.card(painter, box, QColor("#f4f1ea"), None, radius=0.26 * box.width)
        look.whole_picture(painter, box.inset(0.18 * box.width), button.picture)
    elif disc:
        look.disc(painter, box, paints.disc)
        look.icon(painter, box.inset(0.18 * box.width), button.icon, paints.icon)
    else:
        look.icon(painter, box, button.icon, paints.icon)


def _draw_stacked(painter: QPainter, button: Button, inner: Rect, look: Look, paints: Paints) -> None:
    """Draws the icon, the label, the value and the detail, one above the other."""
    size = _TEXT_SIZES.get(button.style) or _label_size(inner, look)
    if len(button.label) > _LONGEST_LARGE_LABEL:
        size = min(size, 1.2)
    elif button.style == "primary" and inner.width > 20 * look.em:
        size = max(size, min(_LARGEST_LABEL, inner.height / (4.6 * look.em)))
    small = _detail_size(size)
    heights = [
        look.text_height(button.label, inner.width, size, True, 6),
        look.text_height(button.value, inner.width, size, most_lines=2),
        look.text_height(button.detail, inner.width, small, most_lines=_MOST_DETAIL_LINES),
    ]
    words_px = sum(heights)
    disc = _has_disc(button.rect, look)
    sign_px = 0.0
    spacing = 0.0
    if button.icon or button.swatch:
        sign_px = min(0.44 * inner.height, (_LARGEST_DISC_DEG if disc else 1.4) * look.degree)
        spacing = 0.11 * sign_px
    # The words come first: the icon gives way, down to half a degree, and then they shrink.
    sign_px = max(min(sign_px, inner.height - spacing - words_px), min(sign_px, 0.5 * look.degree))
    room = inner.height - sign_px - spacing
    squeeze = min(1.0, room / max(words_px, 1))
    # Neighbours' icons stay level as long as a second line of words fits below the first.
    usual_px = 1.3 * look.line_height(size) + (look.line_height(small) if button.detail else 0)
    above = (room - min(usual_px if sign_px else words_px, room)) / 2
    top = inner.y + max(0.0, min(above, 0.62 * (room - squeeze * words_px)))
    if sign_px:
        box = Rect(inner.centre.x - sign_px / 2, top, sign_px, sign_px)
        _draw_sign(painter, box, button, look, paints, disc and sign_px >= look.degree)
    top += sign_px + spacing
    value_ink: Colour = "accent" if paints.ink == "ink" else paints.ink
    lines = (
        (button.label, size, paints.ink, True),
        (button.value, size, value_ink, False),
        (button.detail, small, paints.detail_ink, False),
    )
    for (words, words_size, ink, bold), height in zip(lines, heights, strict=True):
        if words:
            look.text(
                painter, Rect(inner.x, top, inner.width, squeeze * height), words, words_size, ink, bold
            )
            top += squeeze * height


def _draw_row(painter: QPainter, button: Button, inner: Rect, look: Look, paints: Paints) -> None:
    """Draws the icon, then the label above its sentence, and at the end the value, the switch or the tick."""
    size = max(1.1, min(1.5, inner.height / (4 * look.em), inner.width / (17 * look.em)))
    space = 0.35 * look.degree
    words = inner
    if button.icon and inner.width > 11 * look.em:
        side = min(0.72 * inner.height, 2.4 * look.degree, 0.2 * inner.width)
        column, words = words.split_left(side + space)
        box = Rect(column.x, inner.centre.y - side / 2, side, side)
        _draw_sign(painter, look.mirrored(box, inner), button, look, paints, disc=True)
    if button.is_switch or button.checked is not None:
        height = min(0.95 * look.degree, 0.6 * inner.height)
        width = 1.9 * height if button.is_switch else height
        words = words._replace(width=words.width - width - space)
        mark = Rect(inner.right - width, inner.centre.y - height / 2, width, height)
        (_draw_switch if button.is_switch else _draw_tick)(painter, look.mirrored(mark, inner), button, look)
    elif button.value:
        width = min(look.text_width(button.value, size, True) + 2, 0.32 * inner.width)
        words = words._replace(width=words.width - width - space)
        place = look.mirrored(Rect(inner.right - width, inner.y, width, inner.height), inner)
        ink: Colour = "accent" if paints.ink == "ink" else paints.ink
        look.text(painter, place, button.value, size, ink, bold=True, align="end")
    words = look.mirrored(words, inner)
    small = _detail_size(size)
    label_px = look.text_height(button.label, words.width, size, True, 3)
    detail_px = look.text_height(button.detail, words.width, small, most_lines=_MOST_DETAIL_LINES)
    squeeze = min(1.0, words.height / max(label_px + detail_px, 1))
    block = Rect.around(words.centre, words.width, squeeze * (label_px + detail_px))
    label, detail = block.split_top(squeeze * label_px)
    look.text(painter, label, button.label, size, paints.ink, bold=True, align="start")
    if button.detail:
        look.text(painter, detail, button.detail, small, paints.detail_ink, align="start")
