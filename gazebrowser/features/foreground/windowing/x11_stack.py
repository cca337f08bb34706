"""Reads and changes the order of the windows on X11."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from Xlib import X, Xatom
from Xlib.error import XError
from Xlib.ext import shape
from Xlib.protocol.event import ClientMessage

from gazebrowser.core.geometry import Rect
from gazebrowser.features.foreground.windowing.base import WHOLE_WINDOW, CoveringWindow, Orders, part_covered

_AS_A_PAGER = 2  # window managers obey a pager, and doubt a program that asks for itself


def covering_windows(display: Any, orders: Orders) -> tuple[CoveringWindow, ...]:
    """Returns the windows over ours. A window that is minimised, or on another desktop, is wholly covered."""
    root = display.screen().root
    try:
        window = display.create_resource_object("window", orders.window_id)
        if window.get_attributes().map_state != X.IsViewable:
            return (CoveringWindow(WHOLE_WINDOW, can_be_passed=True),)
        size = window.get_geometry()
        origin = root.translate_coords(window, 0, 0)
        frame = _frame_of(window, root)
        stack = root.query_tree().children
        above = stack[stack.index(frame) + 1 :]
    except (XError, ValueError):  # Qt has just made the window anew
        return ()
    ours = Rect(origin.x, origin.y, size.width, size.height)
    found = []
    for other in above:
        with suppress(XError):  # it has just closed
            if other.id not in orders.own_window_ids:
                found += _covered_by(display, other, ours)
    return tuple(found)


def activate(display: Any, window_id: int) -> None:
    root = display.screen().root
    window = display.create_resource_object("window", window_id)
    if root.get_full_property(display.get_atom("_NET_SUPPORTING_WM_CHECK"), Xatom.WINDOW) is None:
        window.map()
        window.configure(stack_mode=X.Above)
        window.set_input_focus(X.RevertToParent, X.CurrentTime)
        return
    request = ClientMessage(
        window=window,
        client_type=display.get_atom("_NET_ACTIVE_WINDOW"),
        data=(32, [_AS_A_PAGER, X.CurrentTime, 0, 0, 0]),
    )
    root.send_event(request, event_mask=X.SubstructureRedirectMask | X.SubstructureNotifyMask)


def _frame_of(window: Any, root: Any) -> Any:
    """Returns the window manager's frame around a window, or the window itself if it has none."""
    while (parent := window.query_tree().parent) != root:
        window = parent
    return window


def _covered_by(display: Any, other: Any, ours: Rect) -> list[CoveringWindow]:
    attributes = other.get_attributes()
    if attributes.map_state != X.IsViewable or attributes.win_class == X.InputOnly:
        return []
    place = other.get_geometry()
    pieces = [Rect(place.x, place.y, place.width, place.height)]
    if part_covered(ours, pieces[0]) is None:
        return []
    if display.has_extension("SHAPE"):
        # A see-through overlay, such as a tracker's gaze trace, lets clicks pass and so has no input shape.
        if not other.shape_get_rectangles(shape.SK.Input).rectangles:
            return []
        outline = other.shape_get_rectangles(shape.SK.Bounding).rectangles
        pieces = [Rect(place.x + one.x, place.y + one.y, one.width, one.height) for one in outline]
    # Openbox's frames bypass the window manager too, but they hold a managed window.
    managed = not attributes.override_redirect or _holds_managed_window(display, other)
    parts = (part_covered(ours, piece) for piece in pieces)
    return [CoveringWindow(part, managed) for part in parts if part is not None]


def _holds_managed_window(display: Any, frame: Any, depth: int = 2) -> bool:
    state = display.get_atom("WM_STATE")
    return any(
        child.get_property(state, X.AnyPropertyType, 0, 0) is not None
        or (depth > 1 and _holds_managed_window(display, child, depth - 1))
        for child in frame.query_tree().children
    )
