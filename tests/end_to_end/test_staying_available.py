"""The window opens, speaks and stays lit, whatever the disk, the screen saver or a background job does."""

import ctypes
import os
import shutil
import sqlite3
import subprocess
import sys
import threading
import time

import numpy as np
import pylsl
import pytest

from gazebrowser.catalogue import open_profile
from gazebrowser.features.talk.install import talker_of
from gazebrowser.features.talk.stored.boards import Boards, Tile
from gazebrowser.launcher.child import has_closed
from gazebrowser.profile.places import Place
from gazebrowser.web.runaway import MOST
from tests.support.disks import DISKS, needs_mounts, on_disk
from tests.support.process import Running, copying_input_to, until
from tests.support.sandbox import start_xvfb
from tests.support.sound import pactl, sound_server


def lived_in():
    profile = open_profile("default")
    profile.bookmarks.add([Place("https://garden.example/", "Garden")])
    boards = Boards(profile.documents)
    boards.all[:] = [Tile("own", "Own board", tiles=[])]
    boards.save()
    profile.close()
    return profile


@needs_mounts
@pytest.mark.skipif(not shutil.which("pulseaudio"), reason="needs PulseAudio")
@pytest.mark.parametrize("state", DISKS)
def test_the_window_opens_and_speaks_on_a_bad_disk(state, home, tmp_path, monkeypatch, server):
    def look(x, y):
        eyes.push_sample([x, y])

    def heard_a_voice():
        return np.abs(np.frombuffer(listener.stdout.read(1600), "<i2")).max() > 3000

    lived_in()
    eyes = pylsl.StreamOutlet(pylsl.StreamInfo("Eyes", "Gaze", 2, 60, "float32", f"eyes-{state}"))
    flags = ["--gaze", "lsl:Eyes", "--set", "sounds=false", "dwell.button_s=0.3"]
    with sound_server(tmp_path, monkeypatch):
        assert pactl("load-module module-null-sink sink_name=box")
        listen = ["parec", "-d", "box.monitor", "--channels=1", "--rate=8000", "--latency-msec=50"]
        with (
            subprocess.Popen(listen, stdout=subprocess.PIPE) as listener,
            Running(
                server.page("<a href=/x>Onward</a>"), *flags, command=on_disk(state, home, tmp_path)
            ) as app,
        ):
            app.listen()
            until(lambda: app.find(label="Onward"))
            for name in ("menu", "bookmarks"):
                app.press(until(lambda name=name: app.find(id=name)), look)
            until(lambda: app.find(label="Garden"))
            app.press(app.find(id="talk"), look)
            until(lambda: app.find(label="Own board"))
            app.press(app.find(id="say_yes"), look)
            until(heard_a_voice, 30)
            listener.terminate()
    assert app.process.returncode == 0


@needs_mounts
@pytest.mark.parametrize("state", DISKS)
def test_no_command_reports_success_on_a_bad_disk(state, home, tmp_path):
    def run(*arguments):
        return subprocess.run([*on_disk(state, home, tmp_path), *arguments], capture_output=True, text=True)

    (tmp_path / "b.html").write_text('<a href="https://a.example/">A</a>')
    refusals = [run("bookmarks", "import", tmp_path / "b.html")]  # with no profile yet
    lived_in()
    assert run("support", "backup", tmp_path / "a.zip").returncode == 0, "what is there can be rescued"
    refusals += [
        run("bookmarks", "import", tmp_path / "b.html"),
        run("bookmarks", "export", tmp_path / "disk" / "b.html"),
        run("support", "import", tmp_path / "a.zip", "--profile", "new"),
    ]
    assert [(done.returncode, done.stderr.count("\n")) for done in refusals] == [(2, 1)] * 4


@pytest.mark.stores_undeclared_files
def test_changes_wait_in_memory_and_are_saved_when_there_is_room(launch, monkeypatch):
    def full(*_, **__):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("gazebrowser.features.recovery.install.RETRY_MS", 10)
    folder = lived_in().folder
    driver = launch()
    profile = driver.app.profile
    with monkeypatch.context() as disk:
        disk.setattr(os, "fsync", full)
        disk.setattr("gazebrowser.profile.person.write_fault", lambda _: OSError())
        profile.database.read("PRAGMA query_only = ON")
        assert not profile.bookmarks.add([Place("https://new.example/", "New")])
        profile.settings.set("look.theme", "dark")
        profile.documents.save("note.json", 1, {"text": "kept"})
        assert {place.title for place in profile.bookmarks.all()} == {"Garden", "New"}
        assert profile.documents.load("note.json", 1, dict) == {"text": "kept"}
        assert "Nothing can be saved" in driver.shell.notices.current.text
    driver.wait(lambda: driver.shell.notices.current is None)
    stored = sqlite3.connect(folder / "profile.sqlite")
    assert stored.execute("SELECT count(*) FROM bookmarks").fetchone() == (2,)
    stored.close()
    assert "dark" in (folder / "settings.json").read_text() and (folder / "note.json").exists()


def test_with_no_room_anywhere_the_window_opens_and_the_engine_speaks_by_itself(
    launch, tmp_path, monkeypatch
):
    (tmp_path / "file").write_text("")
    monkeypatch.setenv("GAZEBROWSER_HOME", str(tmp_path / "file" / "home"))
    for module in ("devices.system_voice", "web.storage"):
        monkeypatch.setattr(f"gazebrowser.{module}.scratch_folder", lambda _: None)
    driver = launch()
    assert "Nothing can be saved" in driver.shell.notices.current.text
    talker = driver.app.part(talker_of)
    talker.speech.system.command = copying_input_to(tmp_path / "job")
    driver.choose("talk", "say_yes")
    driver.wait(lambda: not talker.speech.speaking)
    assert not talker.voiceless and '"text": "Yes", "path": ""' in (tmp_path / "job").read_text()


class _SaverInfo(ctypes.Structure):
    _fields_ = (("window", ctypes.c_ulong), ("state", ctypes.c_int), ("rest", ctypes.c_ulong * 4))


@pytest.mark.skipif(not shutil.which("xset"), reason="needs xset")
def test_a_real_x_screen_saver_stays_off_unless_the_setting_says_so(monkeypatch):
    def saver_is_on():
        info = _SaverInfo()
        assert xss.XScreenSaverQueryInfo(
            display, ctypes.c_ulong(x11.XDefaultRootWindow(display)), ctypes.byref(info)
        )
        return info.state == 1

    x_server, name = start_xvfb("1280x800")
    monkeypatch.setenv("DISPLAY", name)
    x11 = ctypes.CDLL("libX11.so.6")
    xss = ctypes.CDLL("libXss.so.1")
    x11.XOpenDisplay.restype = ctypes.c_void_p
    display = ctypes.c_void_p(x11.XOpenDisplay(name.encode()))
    try:
        subprocess.run(["xset", "s", "2"], check=True)
        with Running("--set", "screen.stay_awake=false") as app:
            app.listen()
            until(saver_is_on)
            time.sleep(1.2)  # it would have been reset by now
            assert saver_is_on()
        with Running() as app:
            until(lambda: not saver_is_on())
            for _ in range(45):
                time.sleep(0.1)
                assert not saver_is_on()
    finally:
        x11.XCloseDisplay(display)
        x_server.terminate()
        x_server.wait()


def test_the_window_learns_of_its_dismissal_with_no_waiting_read():
    reading, writing = os.pipe()
    assert not has_closed(reading)
    os.close(writing)
    assert has_closed(reading)
    os.close(reading)


def test_a_background_job_that_hangs_or_dies_is_told_and_holds_up_no_other(driver):
    background = driver.app.background
    never = threading.Event()
    outcomes = []
    for job in (never.wait, sys.exit, lambda: 7):
        background.run(job, lambda *outcome: outcomes.append(outcome))
    for _ in range(1000):
        background.poll()
    assert "unusually long" in driver.shell.notices.current.text and not outcomes
    while not outcomes:
        background.poll()
    assert "stuck" in driver.shell.notices.current.text
    driver.wait(lambda: len(outcomes) == 3)
    never.set()
    assert [result for result, _ in outcomes] == [None, None, 7]
    assert "stuck" in outcomes[0][1] and "SystemExit" in outcomes[1][1]


def test_a_page_that_loops_downloads_asks_once_at_a_time_and_is_stopped(driver, server, monkeypatch):
    monkeypatch.setitem(MOST, "download", 10)
    depths = []
    driver.app.shown.add(lambda _: depths.append(len(driver.shell.stack)))
    driver.open(server.page("<a id=link href='data:,x' download=x.txt>Save</a>"))

    def answer():
        driver.wait(lambda: driver.shell.notices.current)
        driver.select("silence" if driver.find("silence") else "cancel")

    done = driver.meanwhile("download", answer)
    driver.tab.content.page.runJavaScript("setInterval(() => link.click(), 5)")
    driver.wait(lambda: done)
    assert max(depths) == 1 and "stopped" in driver.shell.notices.current.text
    driver.tab.content.page.silenced = True  # a last request may be on its way
    driver.shell.home()
    driver.open(server.page("<script>document.title = 'Runs'</script>"))
    driver.wait_title("Runs")


def test_a_page_that_loops_its_title_and_address_is_stored_only_now_and_then(driver, server, monkeypatch):
    writes = []
    history = driver.app.profile.history
    driver.open(server.page("<title>Calm</title>"))
    monkeypatch.setattr(history, "rename", lambda *place, real=history.rename: writes.append(real(*place)))
    driver.js(
        "for (let n = 1; n <= 1000; n++) { document.title = `T${n}`; if (n < 150) history.pushState(0, '', `?${n}`) }"
    )
    driver.wait(lambda: history.recent(1)[0].title == "T1000")
    assert len(writes) < 100 and len(history.recent(200)) < 100


@pytest.mark.parametrize("flood", ["document.title = Math.random()", "console.log('x')"])
def test_a_page_that_floods_the_window_is_stopped_and_its_links_still_work(
    driver, server, monkeypatch, flood
):
    monkeypatch.setattr("gazebrowser.web.runaway.MOST", dict.fromkeys(MOST, 300))
    onward = server.page("<script>document.title = 'Runs'</script>")
    driver.open(
        server.page(f"<p style='height: 900px'>Top</p><p style='height: 900px'><a href={onward}>Onward</a>")
    )
    driver.js(f"setInterval(() => {{ for (let n = 0; n < 20; n++) {flood} }})")
    assert "stopped" in driver.wait(lambda: driver.shell.notices.current).text
    driver.select("scroll_down")
    driver.wait(lambda: (link := driver.find("Onward")) and link.rect.y < 800)
    driver.select("Onward")
    driver.wait_title("Runs")


def test_a_page_that_floods_by_another_way_loses_its_scripts_until_the_next_page(driver, server, monkeypatch):
    monkeypatch.setitem(MOST, "title", 100)
    monkeypatch.setattr("gazebrowser.web.runaway._GRACE_S", 1e-6)
    driver.open(server.page("<title id=words>T</title>"))
    driver.js("setInterval(() => words.text = Math.random())")
    settings = driver.tab.content.page.settings()
    driver.wait(lambda: not settings.testAttribute(settings.WebAttribute.JavascriptEnabled))
    driver.open(server.page("<script>document.title = 'Runs'</script>"))
    driver.wait_title("Runs")
