"""Run by test_screens_and_sleep.py, on screens that are scaled as Windows scales them."""

import numpy as np
from PyQt6.QtGui import QGuiApplication, QImage

from gazebrowser.core.samples import GazeSample
from tests.support.driver import STEP_S, Driver
from tests.support.server import Server

PAGE = "<body style='margin:0'><button style='position:absolute;left:70%;top:70%;width:14px;height:14px;border:0;background:#f0f' aria-label=Dot onclick='document.title++'></button><title>0</title>"


def seen_at(driver):
    """The dot's middle in real pixels, from the picture and not from the app's own sums."""
    image = driver.app.window.grab().toImage().convertToFormat(QImage.Format.Format_RGB32)
    pixels = np.frombuffer(image.bits().asstring(image.sizeInBytes()), np.uint32).reshape(image.height(), -1)
    rows, columns = np.nonzero(pixels == 0xFFFF00FF)
    return (columns.mean(), rows.mean()) if len(rows) else None


def open_the_dot(driver, size_px, clicks):
    def offered():
        return next((one for one in driver.app.chooser.own_targets() if one.stands_for), None)

    def agrees():
        seen = seen_at(driver)
        dot = driver.find("Dot")
        return (
            seen
            and dot
            and np.allclose(driver.app.display.to_screen.point(dot.rect.centre), seen, atol=2)
            and seen
        )

    driver.wait(lambda: np.allclose(driver.app.display.size_px, size_px, atol=1))
    place = driver.wait(agrees)
    driver.glance_away()
    for _ in range(60):
        driver.now += STEP_S
        driver.app.gaze.take([GazeSample(driver.now, *place)])
    driver.dwell(offered().rect.centre)
    driver.wait_title(str(clicks))


server = Server()
driver = Driver(server.page(PAGE), {"screen.name": "tracked"})
window = driver.app.window
(other, tracked) = QGuiApplication.screens()
assert (other.devicePixelRatio(), tracked.devicePixelRatio()) == (1.25, 1.5)
open_the_dot(driver, (2560, 1440), 1)

window.showNormal()  # as the system does while the tracked screen sleeps
window.setScreen(other)
window.setGeometry(other.geometry())
window.showFullScreen()
open_the_dot(driver, (1920, 1080), 2)
QGuiApplication.instance().screenAdded.emit(tracked)
open_the_dot(driver, (2560, 1440), 3)
driver.close()
server.close()
