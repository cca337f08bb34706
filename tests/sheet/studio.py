"""Opens the real window at one size and in one look, and takes its pictures."""

import os
import tempfile
from pathlib import Path

from gazebrowser.features.help.alarm import Alarm
from gazebrowser.overlays.look import text_cut
from tests.end_to_end.test_screen_graph import Walker
from tests.support.driver import Driver, spin
from tests.support.server import Server


class Studio:
    def __init__(self, folder, size, settings):
        self.folder = folder
        self.size = size
        self.settings = settings
        self.taken = []  # the pictures' names
        self.shown = set()  # the screens' names
        self.cut = set()
        self.driver = None
        self._temporary = tempfile.TemporaryDirectory()
        self.files = Path(self._temporary.name)
        self.server = Server()

    def close(self):
        if self.driver:
            self.driver.close()
        self.server.close()
        self._temporary.cleanup()

    def launch(self, url=None, settings=None, **options):
        """Opens the window on a new profile, in place of the last one."""
        if self.driver:
            self.driver.close()
        os.environ["GAZEBROWSER_HOME"] = tempfile.mkdtemp(dir=self.files)
        settings = {**(settings or {}), **self.settings, "folders.downloads": str(self.files / "Downloads")}
        driver = Driver(url, settings, **options)
        self.driver = driver
        driver.app.window.showNormal()
        driver.app.window.resize(*self.size)
        driver.wait(lambda: driver.app.window.height() == self.size[1])
        spin(50)
        driver.app.refresh()
        return driver

    def take(self, name=None, wait_ms=0):
        app = self.driver.app
        name = name or app.scene.screen
        if wait_ms:
            spin(wait_ms)

        def note(text):
            self.cut.add(f"{name}: {text[:80]}")

        text_cut.add(note)
        picture = app.window.grab()
        text_cut.remove(note)
        self.taken.append(name)
        self.shown.add(app.scene.screen)
        picture.save(str(self.folder / f"{len(self.taken):03} {name}.png"), quality=80)


class Photographer(Walker):
    """Walks through all that can be reached by choosing, and takes each screen once."""

    def __init__(self, studio):
        super().__init__(studio.driver)
        self._studio = studio
        self._seen = set()

    def ends_the_walk(self, target):
        return target.id == "full_screen" or super().ends_the_walk(target)

    def check(self):
        super().check()
        app = self.app
        name = app.scene.screen
        place = (name, app.view.title if name == "settings_page" else "")
        if place not in self._seen and (place[1] or name not in self._studio.shown):
            self._seen.add(place)
            app.shell.notices.expire()
            if name != "help" and app.part(Alarm).ringing:  # it would colour every later screen
                app.part(Alarm).stop()
                app.refresh()
            self._studio.take(wait_ms=200 if app.view.shows_page else 0)


def walk(studio):
    driver = studio.launch()
    settings = driver.app.settings
    keys = ("language", "look.theme", "look.text_percent", "look.target_deg", "screen.usable", "screen.rail")
    kept = {key: settings[key] for key in (*keys, "screen.brightness_percent", "screen.distance_cm")}

    def keep_settings(key):
        if key in kept and settings[key] != kept[key]:
            settings.set(key, kept[key])

    def to_page():
        driver.shell.home()
        driver.app.refresh()
        return True

    settings.changed.add(keep_settings)
    photographer = Photographer(studio)
    photographer.explore(to_page)
    driver.open(studio.server.url("everything.html"))
    photographer.explore(to_page)
