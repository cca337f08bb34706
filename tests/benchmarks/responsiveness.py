"""How soon gaze feedback is drawn, and how soon targets follow a scroll, in the real window."""

import threading
import time
from collections import Counter

import numpy as np
import pylsl

from gazebrowser.core import clock
from tests.benchmarks._command import milliseconds, missing, run
from tests.benchmarks._pages import real_pages, url_of
from tests.support.driver import Driver, spin, wait_for
from tests.support.looks import quick_and_full_look
from tests.support.server import Server


def scroll_delays(driver, count, agreement):
    """From the scroll command to the Scene with the new targets. `agreement` counts the targets that it had."""
    delays = []
    shown = []
    content = driver.tab.content

    def note(_):
        shown.append(time.perf_counter())

    driver.app.shown.add(note)
    for _ in range(count):
        way = 1 if "down" in content.page_scrollable().ways else -1
        if not {"up", "down"} & set(content.page_scrollable().ways):
            break
        spin(200)
        shown.clear()
        before = content.reports.top
        started = time.perf_counter()
        content.bridge.call_top("scroll", 0, 0, way * 300)
        wait_for(lambda before=before: content.reports.top is not before)
        spin(50)
        if shown_at_once := bool(shown):  # or the scroll moved no target
            delays.append(shown[0] - started)
        quick, full = quick_and_full_look(driver)
        agreement.update(
            scrolls_with_no_new_scene=int(not shown_at_once),
            both=len(quick.keys() & full.keys()),
            only_at_once=len(quick.keys() - full.keys()),
            only_later=len(full.keys() - quick.keys()),
        )
    driver.app.shown.remove(note)
    return delays


def feedback_delays(driver, seconds):
    """From a sample's time stamp in another thread's LSL outlet to the end of the paint that shows it."""
    outlet = pylsl.StreamOutlet(pylsl.StreamInfo("Bench", "Gaze", 2, 120, "float32", "bench"))
    driver.app.settings.set("devices.gaze", "lsl:Bench")
    wait_for(outlet.have_consumers)
    places = [t.rect.centre for t in driver.app.scene.targets if t.on_page]
    pick = np.random.default_rng(0)
    stop = threading.Event()
    waiting = []
    delays = []

    def send():
        while not stop.is_set():
            # A rest that raises the rail, then a dwell on the rail that stops short of the click.
            for place, rest_s in (
                (places[pick.integers(len(places))], 1.0),
                (driver.app.scene.rail[2].centre, 0.4),
            ):
                for _ in range(round(rest_s * 120)):
                    outlet.push_sample(np.add(place, pick.normal(0, 6, 2)).tolist())
                    time.sleep(1 / 120)

    drawn = [driver.app.input._shapes]

    def fed(samples):
        if driver.app.input._shapes != drawn[0]:
            drawn[0] = driver.app.input._shapes
            waiting.extend(sample.time for sample in samples)

    def painted():
        delays.extend(clock.now() - stamp for stamp in waiting)
        waiting.clear()

    driver.app.gaze.in_window.add(fed)
    driver.app.window.overlay.painted.add(painted)
    threading.Thread(target=send, daemon=True).start()
    spin(1000 * seconds)
    stop.set()
    return delays


def measure(options):
    data = options.data
    agreement = Counter()
    delays = []
    links_on = {}
    for name, driver in real_pages(data):
        links_on[name] = sum(target.on_page for target in driver.app.scene.targets)
        delays += scroll_delays(driver, 10, agreement)
    if not any(links_on.values()):
        raise missing(data, "page with a link or a control")
    figures = {"scroll_saved_pages": milliseconds(delays), "targets_after_a_scroll": agreement}
    server = Server(data / "pages")
    driver = Driver(settings={"look.gaze_dot": True}, clock=clock.now)
    links = [f"<a href=/{number}>link {number}</a> " for number in range(20000)]
    for shape, html in (("paragraph", "".join(links)), ("list", "<ul><li>" + "<li>".join(links))):
        driver.open(server.page(html))
        spin(1500)
        figures[f"scroll_20000_links_{shape}"] = milliseconds(scroll_delays(driver, 40, Counter()))
    driver.open(url_of(server, data / f"{max(links_on, key=links_on.get)}.html"))
    figures["gaze_to_feedback"] = milliseconds(feedback_delays(driver, 20))
    driver.close()
    server.close()
    return figures


def main():
    run(measure)
