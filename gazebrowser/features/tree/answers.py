"""Puts Yes on the left of the screen and No on the right, so that the first command tells them apart."""

from __future__ import annotations

from dataclasses import replace

from gazebrowser.screens.layout import Layout
from gazebrowser.screens.view import View

_YES = "say_yes"
_NO = "say_no"
_WEIGHT = 2.0  # an answer is what this slow input method is needed for most


def part_yes_from_no(view: View, layout: Layout) -> None:
    """Moves the two answers to the top corners if they share a panel. What stood there takes their places."""
    answers = [button for button in view.buttons if button.id in (_YES, _NO)]
    if len(answers) != 2 or any(button.rect not in layout.right_slots for button in answers):
        return
    corners = sorted((layout.left_slots[0], layout.right_slots[0]), key=lambda corner: corner.x)
    places = dict(zip((_YES, _NO), corners, strict=True))
    freed = [button.rect for button in answers if button.rect not in corners]
    for index, button in enumerate(view.buttons):
        if button.id in places:
            view.buttons[index] = replace(button, rect=places[button.id], prior=_WEIGHT * button.prior)
        elif button.rect in corners:
            view.buttons[index] = button.at(freed.pop())
