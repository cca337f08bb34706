"""Opens the real window on a fresh profile, and saves small pictures of it."""

import os
import tempfile
from pathlib import Path

from PIL import Image, ImageDraw, ImageQt

from tests.support.driver import Driver, spin
from tests.support.sandbox import ROOT
from tests.support.server import Server

FOLDER = ROOT / "docs" / "images"
WIDTH = 1280
FILM_WIDTH = 960
COLOURS = 200


def scaled(picture, width):
    if picture.width <= width:
        return picture
    return picture.resize((width, round(picture.height * width / picture.width)), Image.Resampling.BOX)


def palette_of(picture):
    # By coverage: by frequency, the colour of a thin outline would be lost.
    return picture.quantize(COLOURS, Image.Quantize.MAXCOVERAGE, kmeans=2)


class Camera:
    def __init__(self, name):
        self._name = name
        self._drivers = []
        self._frames = []
        self._home = tempfile.TemporaryDirectory()
        self.folder = Path(self._home.name)
        os.environ["GAZEBROWSER_HOME"] = str(self.folder / "home")
        self.server = Server(Path(__file__).parent)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for driver in self._drivers:
            driver.close()
        self.server.close()
        self._home.cleanup()

    def launch(self, *arguments, **options):
        self._drivers.append(Driver(*arguments, **options))
        return self._drivers[-1]

    def browse(self, page, settings=None):
        driver = self.launch(settings=settings)
        driver.open(self.server.url(page))
        spin(300)
        return driver

    def _grab(self, widget, wait_ms=300):
        if wait_ms:
            spin(wait_ms)  # Chromium draws in its own time
        return ImageQt.fromqpixmap((widget or self._drivers[-1].app.window).grab()).convert("RGB")

    def take(self, widget=None, wait_ms=300):
        path = FOLDER / f"{self._name}.png"
        palette_of(scaled(self._grab(widget, wait_ms), WIDTH)).save(path, optimize=True)
        print(f"{path.name}: {path.stat().st_size // 1000} kB")

    def frame(self, gaze, seconds):
        """One picture of a film, with a ring where the eyes are."""
        picture = self._grab(None)
        (x, y) = gaze
        pen = ImageDraw.Draw(picture)
        pen.ellipse((x - 36, y - 36, x + 36, y + 36), outline="white", width=12)
        pen.ellipse((x - 33, y - 33, x + 33, y + 33), outline="#c2185b", width=6)
        self._frames.append((scaled(picture, FILM_WIDTH), round(seconds * 1000)))

    def end_film(self):
        pictures, durations_ms = zip(*self._frames, strict=True)
        # One palette for all, so that only what moves is stored.
        strip = Image.new("RGB", (FILM_WIDTH, pictures[0].height * len(pictures)))
        for index, picture in enumerate(pictures):
            strip.paste(picture, (0, index * picture.height))
        palette = palette_of(strip)
        first, *rest = (one.quantize(palette=palette, dither=Image.Dither.NONE) for one in pictures)
        path = FOLDER / f"{self._name}.gif"
        first.save(path, save_all=True, append_images=rest, duration=durations_ms, loop=0)
        print(f"{path.name}: {path.stat().st_size // 1000} kB")
