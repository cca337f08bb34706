"""The flat as the talk boards change it."""

from __future__ import annotations

from functools import cache

from gazebrowser.core.geometry import Point
from gazebrowser.core.hook import Hook
from gazebrowser.features.practice.rules.floor import Floor, ahead, bearing
from gazebrowser.features.practice.rules.plan import Plan

_BERTH_M = 0.4
_SPEED_M_S = 1.6
_DOING_S = 2.5
_DOOR_OPEN_S = 6.0
# By the tile's id: what it switches, to which state, and its sound.
_SWITCHES = {
    "light_on": ("light", True, "switch"),
    "light_off": ("light", False, "switch"),
    "blinds_open": ("blinds", True, "blinds"),
    "blinds_close": ("blinds", False, "blinds"),
    "window_open": ("window", True, "birds"),
    "window_close": ("window", False, "door"),
    "tv_on": ("tv", True, "jingle"),
    "tv_off": ("tv", False, "switch"),
}
# By the tile's id: the room that it needs, and its sound.
_ACTIVITIES = {
    "dress": ("bedroom", "rustle"),
    "lie_down": ("bedroom", "rustle"),
    "sleep": ("bedroom", "snore"),
    "toilet": ("bathroom", "flush"),
    "wash_hands": ("bathroom", "water"),
    "wash_face": ("bathroom", "water"),
    "comb": ("bathroom", "brush"),
    "teeth": ("bathroom", "brush"),
    "eat": ("kitchen", "cutlery"),
    "fruit": ("kitchen", "crunch"),
    "cereal": ("kitchen", "crunch"),
    "milk": ("kitchen", "pour"),
    "drink": ("", "pour"),
    "turn": ("", "rustle"),
    "sit_up": ("", "rustle"),
    "door_open": ("", "door"),
}


@cache
def floor_for_the_chair(plan: Plan) -> Floor:
    return Floor(plan.obstacles(clutter=False), _BERTH_M)


class Flat:
    """The state of the flat's lights, doors and furniture, and where the person is in it."""

    def __init__(self, plan: Plan, room: str, night: bool = False) -> None:
        self.plan = plan
        self.night = night
        self.room = room  # where the wheelchair is, or is going
        self.place = plan.rooms[room].stop
        self.heading = 0.0
        self.on: set[tuple[str, str]] = set()  # (light, blinds, window or tv; room). Blinds are on when open.
        self.doing = ""  # an icon
        self.visitor = False
        self.sounded: Hook[[str]] = Hook()
        self._way: list[Point] = []
        self._on_arrival = ("", "")
        self._doing_s = 0.0
        self._door_s = 0.0
        if night:
            self.on |= {("light", name) for name in (room, "hall", "kitchen")}

    @property
    def busy(self) -> bool:
        return bool(self._way or self.doing)

    @property
    def door_open(self) -> bool:
        return self._door_s > 0

    def use(self, tile_id: str, icon: str) -> None:
        """Carries out a tile: it switches something, or travels to a room and starts an activity there."""
        room, sound = _ACTIVITIES.get(tile_id, ("", ""))
        if tile_id in self.plan.rooms:
            room = tile_id
            icon = ""
        elif tile_id in _SWITCHES:
            thing, state, sound = _SWITCHES[tile_id]
            switched = (thing, "" if thing == "tv" else self.room)
            if state:
                self.on.add(switched)
            else:
                self.on.discard(switched)
        elif tile_id == "door_open":
            self._door_s = _DOOR_OPEN_S
        if room not in ("", self.room):
            self._travel(room)
        if room and self._way:
            self._on_arrival = (icon, sound)
        else:
            self._begin(icon, sound)

    def advance(self, step_s: float) -> bool:
        """Moves time on by `step_s`, and returns whether the flat looks different now."""
        before = (self.place, self.doing, self.door_open)
        self._doing_s = self._doing_s - step_s
        self._door_s = self._door_s - step_s
        left_m = _SPEED_M_S * step_s
        if self._doing_s <= 0:
            self.doing = ""
        while self._way and left_m > 0:
            to_go_m = self.place.distance_to(self._way[0])
            self.heading = bearing(self.place, self._way[0])
            self.place = ahead(self.place, self.heading, left_m) if left_m < to_go_m else self._way.pop(0)
            left_m -= to_go_m
            if not self._way:
                self._begin(*self._on_arrival)
        return before != (self.place, self.doing, self.door_open)

    def _travel(self, room: str) -> None:
        self.room = room
        self.doing = ""
        self._way = floor_for_the_chair(self.plan).way(self.place, self.plan.rooms[room].stop)[1:]
        self.sounded("wheels")
        if self.night:
            self.on.add(("light", room))

    def _begin(self, icon: str, sound: str) -> None:
        self.doing = icon
        self._doing_s = _DOING_S
        if sound:
            self.sounded(sound)
