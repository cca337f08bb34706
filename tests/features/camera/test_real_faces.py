"""The real model in the camera's own process, on films that are made of the measuring data's photographs."""

import pytest
from PIL import Image

from gazebrowser.core import clock
from gazebrowser.features.camera.camera import camera_named
from gazebrowser.features.camera.rules.face_model import FaceModel
from gazebrowser.features.camera.rules.pointer import Reach
from gazebrowser.features.camera.rules.tracker import ELSEWHERE_PATIENCE_S, FaceTracker
from gazebrowser.features.help.alarm import Alarm
from gazebrowser.features.models.stored.download import add_model
from gazebrowser.profile.model_catalogue import FACE, OFFERS
from tests.benchmarks._faces import SIZE, placed
from tests.support.camera_files import RATE_HZ, film_of, film_of_a_mouth, photograph, serve_the_model
from tests.support.process import until


@pytest.fixture
def faces(shared_data):
    if not (shared_data / "face").is_dir():
        pytest.skip("the measuring data has no faces")
    return shared_data / "face"


@pytest.fixture
def installed(faces, server, monkeypatch):
    """Downloads the model from a mirror on loopback."""
    offer = OFFERS[FACE]
    monkeypatch.setenv("GAZEBROWSER_FACE_MIRROR", serve_the_model(server, faces))
    return add_model(offer).folder / offer.files[0].path


def test_a_film_of_a_head_chooses_talk_and_calls_for_help(launch, faces, installed, tmp_path):
    driver = launch(clock=clock.now)
    person = photograph(faces, "london*_neutral")
    tracker = FaceTracker(FaceModel(installed))
    tracker.see(placed(person), 0)
    talk = driver.target("talk").rect.centre
    # The picture is no mirror. A photograph slides without turning, and the pointer takes a tenth of that back.
    px = 1.1 * tracker.face.pose.px_per_cm
    x_px = px * Reach().left_cm * (1 - 2 * talk.x / driver.app.window.width())
    y_px = px * Reach().down_cm * (2 * talk.y / driver.app.window.height() - 1)
    way = [(1 / RATE_HZ, placed(person, x_px * step / 10, y_px * step / 10)) for step in range(1, 11)]
    film = film_of(tmp_path / "head.avi", [(2.5, placed(person)), *way, (25, way[-1][1])])
    driver.app.settings.override("devices.gaze", f"head:{film}")
    driver.wait(lambda: driver.app.part(Alarm).ringing, 60)
    assert [one.target.id for one in driver.selections] == ["talk", "help"]


def test_a_film_of_a_mouth_presses_and_calls_for_help(launch, faces, installed, tmp_path):
    film = film_of_a_mouth(tmp_path / "mouth.avi", faces)
    settings = {"input.method": "switch", "switch.first": "face:mouth", "switch.camera": str(film)}
    settings["switch.step_s"] = 10
    driver = launch(settings=settings, clock=clock.now)
    driver.shell.pause()
    driver.wait(lambda: driver.app.input.selector.confirming, 60)
    driver.wait(lambda: driver.app.part(Alarm).ringing)
    assert [one.target.id for one in driver.selections] == ["help"]


def test_a_visitor_does_not_take_over_unless_the_person_stays_away(faces):
    person, visitor = (photograph(faces, "london*_neutral", number) for number in (0, 1))
    tracker = FaceTracker(FaceModel(next(faces.glob("model/*.task"))))
    alone = placed(person, -150)
    visited = placed(visitor, 170, side_px=460)
    both = alone.copy()
    both.paste(visited.crop((320, 0, *SIZE)), (320, 0))
    tracker.see(alone, 0)
    assert tracker.see(both, 1).head and tracker.face.crop.x < 320
    assert [tracker.see(visited, now).absence for now in (2, 4)] == ["stranger"] * 2
    assert tracker.see(both, 5).head and tracker.face.crop.x < 320
    assert tracker.see(Image.new("RGB", SIZE), 6).absence == "dark"
    followed = [now for now in range(7, 60, 2) if tracker.see(visited, now).head]
    assert followed[0] == pytest.approx(7 + ELSEWHERE_PATIENCE_S, abs=2)


def test_a_missing_camera_is_named_and_its_process_comes_back_after_a_crash(installed):
    camera = camera_named("No such camera")
    with camera.watch(lambda _: None):
        until(lambda: "No camera was found" in camera.fault)
        camera.child._kill()
        until(lambda: camera.trouble == "crashed")
        until(lambda: camera.trouble == "missing")
