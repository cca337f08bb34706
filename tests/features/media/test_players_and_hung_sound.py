"""Music and video play in a process of their own, so a hung sound server cannot freeze the window."""

import os
import shutil
import signal
import subprocess

import psutil
import pytest

from gazebrowser.features.media.install import library_of
from gazebrowser.profile.media_list import Track
from tests.support import calling
from tests.support.driver import wait_for

pytestmark = pytest.mark.skipif(not shutil.which("ffmpeg"), reason="needs ffmpeg")


def tone(path, seconds):
    command = ["ffmpeg", "-v", "error", "-f", "lavfi", "-i", "sine", "-t", str(seconds), path]
    subprocess.run(command, check=True)
    return Track(path.stem, str(path))


def play(driver, *tracks):
    library = driver.app.part(library_of)
    library.play(tracks)
    return library.jukebox.player


def test_a_call_pauses_music_and_the_window_closes_while_the_server_hangs(room, driver, tmp_path):
    player = play(driver, tone(tmp_path / "song.flac", 60))
    driver.wait(lambda: room.heard)
    child = player.child.pid
    room.hang()
    driver.choose("volume_down", "skip")
    calling.by_staring(driver)
    assert driver.screen == "help" and not player.playing
    driver.close()
    wait_for(lambda: not psutil.pid_exists(child), 2)


def test_music_that_cannot_begin_says_why_and_plays_once_the_server_is_back(room, driver, tmp_path):
    room.hang()
    play(driver, tone(tmp_path / "song.flac", 60))
    driver.wait(lambda: any("not responding" in text.text for text in driver.app.view.texts))
    room.recover()
    driver.choose("play")
    driver.wait(lambda: room.heard)


def test_a_frozen_player_goes_on_from_its_place(room, driver, tmp_path):
    player = play(driver, tone(tmp_path / "song.flac", 60))
    driver.choose("skip")
    driver.wait(lambda: player.state.position_ms > 30_100)
    os.kill(player.child.pid, signal.SIGSTOP)
    driver.wait(lambda: player.hung)
    place_ms = player.state.position_ms
    driver.choose("play")
    assert driver.wait(lambda: player.state.position_ms != place_ms and player.state.position_ms) > 30_000


def test_the_next_track_follows_and_the_last_can_be_played_again(room, driver, tmp_path):
    player = play(driver, tone(tmp_path / "a.flac", 0.3), tone(tmp_path / "b #2 100%.flac", 0.6))
    driver.wait(lambda: driver.app.view.title == "b #2 100%" and player.state.ended and room.quiet_for(0.3))
    room.heard.clear()
    driver.choose("play")
    driver.wait(lambda: room.heard)
