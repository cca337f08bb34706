"""Puts Yes on the left of the screen and No on the right, so that the first command tells them apart."""

from __future__ import annotations

from dataclasses import replace

from gazebrowser.screens.layout import Layout
from gazebrowser.screens.view import View

_YES = "say_yes"
_NO = "say_no"
_WEIGHT = 2.0  # an answer is what this slow input method is needed for most


def part_yes_from_no(view: View, layout: Layout) -> None:
    """Moves the two answers to the top corners, or to the ends of their row. What stood there takes their places."""
    answers = [button for button in view.buttons if button.id in (_YES, _NO) and button.rect.area]
    if len(answers) != 2:
        return
    if all(button.rect in layout.right_slots for button in answers):
        places = [layout.left_slots[0], layout.right_slots[0]]
    else:
        places = [button.rect for button in view.buttons if button.rect.y == answers[0].rect.y]
    places.sort(key=lambda place: place.x)
    if len(places) < 2:
        return
    ends = {_YES: places[0], _NO: places[-1]}
    freed = [button.rect for button in answers if button.rect not in ends.values()]
    for index, button in enumerate(view.buttons):
        if button.id in ends:
            view.buttons[index] = replace(button, rect=ends[button.id], prior=_WEIGHT * button.prior)
        elif button.rect in ends.values() and freed:
            view.buttons[index] = button.at(freed.pop())
