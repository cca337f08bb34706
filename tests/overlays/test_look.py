import ast
from dataclasses import replace
from unittest.mock import Mock

import pytest
from PyQt6.QtGui import QColor, QTextLayout

from gazebrowser.core.geometry import Rect
from gazebrowser.features.talk.stored.default_boards import BOARDS, URGENT_COLOUR
from gazebrowser.overlays.colours import SIGN_CONTRAST, TEXT_CONTRAST, contrast
from gazebrowser.overlays.look import HUES, Look, font_of, has_icon
from gazebrowser.screens.button_drawing import paints_of
from gazebrowser.screens.view import Button
from tests.support.sandbox import ROOT

THEMES = ["light", "dark", "contrast", "night"]
TEXT_ON = [
    (ink, ground)
    for ink in ("ink", "soft_ink", "accent", "danger", "caution", "good", *HUES)
    for ground in ("ground", "panel", "card", "tint")
]


def test_contrast_is_measured_as_wcag_does():
    assert contrast(QColor("black"), QColor("white")) == pytest.approx(21)
    assert contrast(QColor("white"), QColor("#767676")) == pytest.approx(4.54, abs=0.005)


@pytest.mark.parametrize("theme", THEMES)
def test_text_meets_wcag_aa(theme):
    look = Look(theme, 40)
    for pair in [*TEXT_ON, ("on_accent", "accent"), ("on_main", "main"), ("on_notice", "notice")]:
        assert contrast(*map(look.colour, pair)) >= TEXT_CONTRAST, pair
    assert contrast(look.colour("dim_ink"), look.colour("ground")) >= SIGN_CONTRAST  # as for large type


@pytest.mark.parametrize("theme", THEMES)
def test_every_kind_of_button_meets_wcag_aa(theme):
    look = Look(theme, 40)
    plain = Button("one", "One", "music", print, Rect(0, 0, 400, 300))
    kinds = [{"id": "help"}, {"risky": True}, {"checked": True}, *({"hue": hue} for hue in HUES)]
    kinds += [{"style": style} for style in ("primary", "quiet", "word")]
    if theme != "night":  # it shows no tile
        kinds += [
            {"tint": (one, "")}
            for one in (URGENT_COLOUR, *(board.colour for board in BOARDS), "#000", "#fff", "#ff0")
        ]
    for kind in kinds:
        paints = paints_of(replace(plain, **kind), look)
        for ink in (paints.ink, paints.detail_ink):
            assert contrast(look.colour(ink), paints.face) >= TEXT_CONTRAST, kind
        assert min(contrast(paints.icon, paints.disc), contrast(paints.icon, paints.face)) >= SIGN_CONTRAST, (
            kind
        )


@pytest.mark.parametrize("bold", [False, True])
def test_each_script_is_set_in_one_of_our_typefaces(qt, bold):
    for word, family in (
        ("Größe", "Atkinson Hyperlegible Next"),
        ("Διάλειμμα", "Noto Sans Greek"),
        ("מנוחה", "Noto Sans Hebrew"),
    ):
        layout = QTextLayout(word, font_of(30, bold))
        layout.beginLayout()
        layout.createLine()
        layout.endLayout()
        assert {run.rawFont().familyName() for run in layout.glyphRuns()} == {family}


def test_each_paragraph_takes_its_direction_from_its_own_first_letter(qt):
    painter = Mock()
    paragraphs = ["ann", "נשמר עבור example.org.", "Take (מחוק) 10 mg."]
    Look("light", 40, right_to_left=True).text(painter, Rect(0, 0, 900, 300), "\n".join(paragraphs))
    assert [call.args[1] for call in painter.drawText.call_args_list] == paragraphs  # no mark turns one round


def test_buttons_name_icons_that_exist(qt):
    sources = [path.read_bytes() for path in (ROOT / "gazebrowser").rglob("*.py")]
    calls = (node for source in sources if b"Button(" in source for node in ast.walk(ast.parse(source)))
    icons = {
        node.args[2].value
        for node in calls
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") == "Button"
        and isinstance(node.args[2:] and node.args[2], ast.Constant)
    }
    assert len(icons) > 30
    assert [name for name in icons if name and not has_icon(name)] == []
