"""A password or a token reaches no stream, recording, stored file or backup, and no page reads a file."""

import json
import sqlite3
from contextlib import closing

import numpy as np
import pylsl
import pytest
from PyQt6.QtGui import QImage

from gazebrowser.catalogue import open_profile
from gazebrowser.cli import main
from gazebrowser.core import clock
from gazebrowser.core.samples import SignalChunk
from gazebrowser.decoding.imagery.model import LiveDecoding
from gazebrowser.decoding.imagery.tasks import Accumulator
from gazebrowser.decoding.offsets import OffsetCorrection
from gazebrowser.decoding.p300.epochs import epoch_offsets
from gazebrowser.features.imagery.commands import Commands
from gazebrowser.features.imagery.models import ImageryModels
from gazebrowser.features.imagery.simulation import simulated_model
from gazebrowser.features.p300.presenter import FlashPresenter
from gazebrowser.features.recorder.recorder import Recorder
from gazebrowser.profile.media_list import MediaList, Track
from gazebrowser.recording.gaze_file import read_gaze
from gazebrowser.recording.reader import read_recording
from gazebrowser.selection.dwell.selector import DwellSelector
from gazebrowser.selection.dwell.timing import DwellTimes
from tests.support.files import stored_bytes, unzipped
from tests.support.lab import load_strictly, outlet, repeating
from tests.support.p300 import SIMULATED, P300User, synthetic_model
from tests.support.switch import SwitchUser, chosen

NAME = "bo"
PASSWORD = "zqjxk"
TOKEN = "Zq7xK2mW9pL4vB8n"
FORM = "<form><input name=u aria-label=User><input type=password name=w aria-label=Word><button>Go</button></form>"


class Imaginer:
    """Steers the tree with the app's simulated EEG."""

    def __init__(self, driver):
        self.driver = driver
        self.commands = driver.app.part(Commands)
        models = driver.app.part(ImageryModels)
        driver.wait(lambda: self.step() or models.fitting()[0])

    def step(self):
        self.driver.now += 0.5
        self.driver.app.eeg.device.catch_up()
        self.driver.app.eeg.feed._drain()
        self.driver.app.input.tick()

    def choose(self, name):
        driver = self.driver
        wanted = self.driver.target(name).id
        before = len(self.driver.selections)
        for _ in range(600):
            side = driver.app.input.selector.fork.side_towards(wanted)
            self.commands.cued = None if side is None else self.commands.tasks[side]
            self.step()
            if len(driver.selections) > before:
                break
        assert driver.selections[-1].target.id == wanted


class Unseen:
    """The simulated users follow the events, of which a password has none. This gives them the selections."""

    def __init__(self, driver):
        def note(selection):
            if driver.app.events.withheld:
                driver.events.append(
                    {"event": "selection", "target": selection.target.id, "method": "unseen"}
                )

        driver.app.chosen.add(note)


def user_of(driver, method):
    if method in ("p300", "hybrid"):
        user = P300User(driver)
        user.skip_calibration()
        user.gaze = "cell" if method == "hybrid" else None
        return user
    return {"dwell": lambda one: one, "switch": SwitchUser, "imagery": Imaginer}[method](driver)


def holders(needle, folder, *archives):
    """The files that hold it, in either of Chromium's encodings."""
    contents = {str(path): data for path, data in stored_bytes(folder).items()}
    contents |= {name: data for path in archives for name, data in unzipped(path.read_bytes()).items()}
    return [
        name
        for name, data in contents.items()
        if needle.encode() in data or needle.encode("utf-16-le") in data
    ]


def replayed_gaze(path, driver, keyboard):
    # A likely key was chosen sooner than usual, so the replay must be quicker than any key.
    selector = DwellSelector(DwellTimes(key_s=0.25), driver.app.display.px_per_deg, OffsetCorrection())
    selector.learning = False
    selector.offer(keyboard, 0)
    selections = filter(None, map(selector.feed, read_gaze(path, driver.app.display.size_px)))
    return {selection.target.text for selection in selections}


def replayed_imagery(eeg, span):
    """The commands that the person's own model reads from that time."""
    decoding = LiveDecoding(simulated_model())
    accumulator = Accumulator()
    parts = (slice(at, at + 125) for at in range(0, len(eeg.times), 125))
    chunks = (SignalChunk(eeg.times[part], eeg.data[:, part], eeg.channels, eeg.rate_hz) for part in parts)
    readings = (reading for chunk in chunks for reading in decoding.feed(chunk))
    return [
        time
        for time, chances in readings
        if accumulator.add(chances) is not None and span[0] < time < span[1]
    ]


def replayed_p300(eeg, flashes, span):
    """The keys that stand out, for someone who knows every flash."""
    model = synthetic_model()
    totals = {}
    offsets = epoch_offsets(eeg.rate_hz)
    for flash, onset in flashes:
        at = np.searchsorted(eeg.times, onset)
        if span[0] < onset < span[1] and at + offsets[-1] < len(eeg.times) and eeg.times[at] - onset < 0.02:
            score = model.scores(eeg.data[None, :, at + offsets], eeg.channels)[0]
            for name in flash.ids:
                totals.setdefault((flash.trial, name), []).append(score)
    return {name for (_, name), scores in totals.items() if np.mean(scores) > 0.6 * model.separation}


@pytest.mark.parametrize("method", ["dwell", "switch", "p300", "hybrid", "imagery"])
def test_a_password_is_in_no_stream_file_or_backup_and_cannot_be_replayed(
    method, launch, server, tmp_path, home
):
    path = tmp_path / "all.xdf"
    flashes = []
    spans = {}
    driver = launch(server.page(FORM), {**SIMULATED, "input.method": method}, lsl=True, record=path)
    app = driver.app
    app.gaze.in_window.add(app.gaze.on_screen)  # the window fills the screen
    app.part(FlashPresenter).flashed.add(lambda *flash: flashes.append(flash))
    Unseen(driver)
    user = user_of(driver, method)
    driver.look((5, -400), 0.1)
    app.eeg.device.catch_up()
    names = ("GazeBrowserEvents", "BrowserOutputStream", "GazeBrowserGaze", "GazeBrowserEEG")
    inlets = {
        name: pylsl.StreamInlet(pylsl.resolve_byprop("name", name, timeout=20)[0], 3600) for name in names
    }
    for inlet in inlets.values():
        inlet.open_stream(20)

    for field, text, finish in (("User", NAME, "ok"), ("Word", PASSWORD, "submit")):
        driver.wait_screen("page")
        driver.select(field)
        driver.wait_screen("keyboard")
        keyboard = app.scene
        began_at = driver.now
        for letter in text:
            user.choose(f"key:{letter}")
        spans[text] = began_at, driver.now
        driver.select(finish)
    driver.wait(
        lambda: f"w={PASSWORD}" in driver.tab.url and driver.tab.progress is None and driver.screen == "page"
    )
    assert chosen(driver).count("key:z") == 1
    app.events.mark("end")

    streamed = {name: ([], []) for name in names}

    def pull():
        for name, inlet in inlets.items():
            for kept, more in zip(streamed[name], inlet.pull_chunk(0, 100_000), strict=True):
                kept += more
        return ["end"] in streamed["BrowserOutputStream"][0]

    driver.wait(pull)
    driver.close()
    recording = read_recording(path)
    start, end = spans[PASSWORD]
    stamps = [
        *(one.times for one in recording.streams if method not in ("dwell", "switch") or one.type != "EEG")
    ]
    stamps += [
        times
        for name, (_, times) in streamed.items()
        if method not in ("dwell", "switch") or "EEG" not in name
    ]
    assert not [
        time
        for times in (*stamps, [m.time for m in recording.markers])
        for time in times
        if start < time < end
    ]
    for texts in (json.dumps([streamed[name][0] for name in names[:2]]), json.dumps(recording.markers)):
        assert "KEY_b" in texts and "KEY_z" not in texts and PASSWORD not in texts
    assert main(["support", "backup", str(tmp_path / "backup.zip")]) == 0
    assert holders(f"u={NAME}", home) and not holders(PASSWORD, tmp_path, tmp_path / "backup.zip")

    # Each replay does give the name away, which is no secret.
    if method == "dwell":
        assert set(NAME) <= (keys := replayed_gaze(path, driver, keyboard)) and not keys & set(PASSWORD)
    elif method == "imagery":
        assert replayed_imagery(recording.eeg(), spans[NAME]) and not replayed_imagery(
            recording.eeg(), (start, end)
        )
    elif method != "switch":  # presses are recorded only as the selections that they make
        assert "key:b" in replayed_p300(recording.eeg(), flashes, spans[NAME])
        assert not replayed_p300(recording.eeg(), flashes, (start, end))


@pytest.mark.parametrize(("method", "kept"), [("p300", False), ("dwell", True)])
def test_another_programs_eeg_is_withheld_only_if_it_does_the_choosing(
    method, kept, launch, server, tmp_path
):
    sender = outlet("Lab", "EEG", ["Cz"], 50)
    value = [1]
    sent = []
    driver = launch(server.page(FORM), {"input.method": method}, clock=clock.now, record=tmp_path / "a.xdf")

    def send(number, samples):
        value[0] = number
        driver.wait(lambda: sent.count(number) > samples)

    with repeating(lambda: sender.push_sample(sample := list(value)) or sent.extend(sample)):
        driver.wait(
            lambda: any(
                t.count and not t.on_our_clock for t in driver.app.part(Recorder)._recording.writer._tracks
            )
        )
        driver.select("Word", "key:q")
        send(666, 5)
        send(2, 5)
    assert (666 in load_strictly(driver.app.part(Recorder).stop())[0]["Lab"]["time_series"]) == kept


def test_a_token_in_an_address_is_stored_nowhere_and_clear_history_leaves_no_trace(
    launch, server, tmp_path, home
):
    old = open_profile("default")
    MediaList([Track("Own", f"https://radio.example/a?token={TOKEN}")]).save(old.documents)
    old.close()
    with (
        closing(sqlite3.connect(old.folder / "profile.sqlite")) as stored,
        stored,
    ):  # as the first release kept them
        url = f"https://old.example/?token={TOKEN}"
        stored.execute("INSERT INTO history VALUES (?1, ?1, 'Old', 1, 1.0, ?1)", [url])
        stored.execute("PRAGMA user_version = 1")
    (old.folder / "web" / "cache").mkdir(parents=True)
    (old.folder / "web" / "cache" / "entry").write_text(url)
    server.routes["/kept.js"] = lambda handler: handler.reply(b"1", Cache_Control="max-age=999")
    page = server.page(
        f"<link rel=icon href=/kept.js><script src=/kept.js?token={TOKEN}></script>", "visited-page"
    )

    driver = launch(record=tmp_path / "a.xdf")
    driver.open(f"{page}?token={TOKEN}")
    driver.wait(lambda: len(driver.app.profile.history.recent(9)) == 2)
    driver.select("menu", "bookmarks", "bookmark", "menu", "history")
    assert main(["support", "backup", str(tmp_path / "backup.zip")]) == 0
    assert holders(TOKEN, tmp_path, tmp_path / "backup.zip") == [str(old.folder / "shelf.json")]

    driver.app.profile.bookmarks.remove(driver.tab.url)
    driver.browser.discard(driver.tab)
    driver.select("clear_history", "yes")
    assert not holders("visited-page", home)
    driver.open(server.page(f"<script src=/kept.js?token={TOKEN}></script>"))
    assert sum(path.startswith("/kept.js?") for path, _ in server.requests) == 2, "the cache was emptied"


def test_a_saved_page_shows_its_own_pictures_and_reads_no_file(driver, tmp_path):
    (folder := tmp_path / "saved").mkdir()
    secret = driver.app.profile.folder / "surroundings.json"
    files = {secret: "{}", folder / "near.txt": "near", tmp_path / "far.js": "seen.far = 1", folder / "own.js": "seen.own = 1", folder / "own.css": "p { order: 7 }"}  # fmt: skip
    for path, text in files.items():
        path.write_text(text)
    QImage(9, 9, QImage.Format.Format_RGB32).save(str(folder / "own.png"))
    (folder / "page.html").write_text(f"""<script>seen = {{}}</script><link rel=stylesheet href=own.css>
        <script src=own.js></script><script src=../far.js></script><p id=words><img id=picture src=own.png>
        <iframe src=near.txt></iframe><iframe src="{secret.as_uri()}"></iframe><script>onload = async () => {{
        const ways = {{
          fetch: async () => (await fetch("{secret.as_uri()}")).text(),
          request: () => {{ const one = new XMLHttpRequest(); one.open("GET", "near.txt", false); one.send(); return one.response }},
          frame: () => frames[0].document.body.innerText,
          module: () => import("{secret.as_uri()}", {{ with: {{ type: "json" }} }}),
          rules: () => document.styleSheets[0].cssRules,
          pixels: () => {{ const pen = new OffscreenCanvas(9, 9).getContext("2d"); pen.drawImage(picture, 0, 0); return pen.getImageData(0, 0, 1, 1) }},
        }};
        for (const [name, way] of Object.entries(ways)) try {{ await way(); seen[name] = 1 }} catch {{}}
        Object.assign(seen, {{ width: picture.naturalWidth, order: getComputedStyle(words).order }}) }}</script>""")
    driver.open((folder / "page.html").as_uri())
    assert driver.wait_js("seen.order && seen") == {"own": 1, "width": 9, "order": "7"}
