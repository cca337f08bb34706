"""Clicks at a point of a surface, as a person with a tracker that is 40 pixels off would."""

from gazebrowser.core.geometry import Point


def point_at(driver, point, surface=None):
    if surface:
        driver.choose(surface)
    for _ in range(2):
        shown = driver.app.screen.lens.placement.point(Point(*point))
        driver.glance_away()
        driver.dwell((shown.x + 30, shown.y - 26))
