"""The protocol `compare` in the real window, and pictures of pages that hold secrets."""

import base64
import io
import json

import numpy as np
import pytest
from PIL import Image
from PyQt6 import sip
from PyQt6.QtCore import QUrl
from PyQt6.QtWebEngineWidgets import QWebEngineView

from gazebrowser.app.background import Background
from gazebrowser.cli import main
from gazebrowser.features.p300.models import P300Models
from gazebrowser.recording.reader import read_recording
from gazebrowser.report.session import RecordedSession
from tests.support.bids import gap_to_mne_uv, validator_errors
from tests.support.comparing import Comparer
from tests.support.driver import run_script, spin, wait_for
from tests.support.p300 import synthetic_memory, synthetic_model
from tests.support.study import Participant, read_table


def test_a_participant_does_both_conditions_and_all_of_it_reaches_the_report(launch, tmp_path, monkeypatch):
    monkeypatch.setattr(Background, "train", Background.run)
    (tmp_path / "list.csv").write_text("id,age,sex\nP02,41,weiblich")
    listed = ("--list", tmp_path / "list.csv", "--covariates", "age,sex")
    participant = Comparer(
        launch, 2, "--from", 5, "--set", "p300.notice_accepted=true", *listed, pause_ms=150
    )
    driver = participant.driver
    participant.brain.eeg.device.brain.calm = True
    participant.app.part(P300Models).adopt_all([synthetic_model()], True, synthetic_memory().cued)
    participant.take_part(until="P300_Effort")
    participant.wait(lambda: any(event["event"] == "relearned" for event in driver.events))
    participant.take_part()
    driver.close()
    out = tmp_path / "report"
    assert main(["report", str(participant.folder), "--out", str(out), "--bids"]) == 0
    values = {
        (row["condition"], row["measure"]): float(row["value"]) for row in read_table(out, "conditions")
    }
    for name in ("Gaze", "P300"):
        assert values[name, "effort_total"] == participant.did[f"{name}_Effort"]["effort"]
        assert values[name, "task_time_s"] == pytest.approx(
            participant.did[f"{name}_Search"]["seconds"], abs=1.5
        )
    assert [row["step"] for row in read_table(out, "decisions") if row["flashes_scored"] != "0"] == [
        "P300_Search"
    ]
    assert [row["step"] for row in read_table(out, "tasks")] == ["P300_Search", "Gaze_Search"]

    session = RecordedSession(read_recording(next(participant.folder.glob("*P300_Search.xdf"))))
    flashes = {event["id"]: event for _, event in session.events("flash")}
    scores = {True: [], False: [], None: []}
    for _, event in session.events("flash_score"):
        if event["whole"] and event["score"] is not None:
            scores[flashes[event["flash"]].get("is_target")].append(event["score"])
    assert np.mean(scores[True]) > np.mean(scores[False]) + 2 and sum(map(len, scores.values())) > 0.6 * len(
        flashes
    )
    assert max(view.scroll.y for view in session.page_views) > 100

    assert gap_to_mne_uv(out) < 0.3 and not validator_errors(out / "bids")
    assert (out / "bids" / "participants.tsv").read_text().split()[4:6] == ["age", "sex_as_listed"]

    view = QWebEngineView()
    loaded = []
    view.loadFinished.connect(loaded.append)
    view.load(QUrl.fromLocalFile(str(out / "report.html")))
    wait_for(lambda: loaded)
    page = view.page()
    assert (
        run_script(page, "document.querySelectorAll('image[data-picture][href^=\"data:image/jpeg\"]').length")
        >= 3
    )
    run_script(page, "window.task = document.querySelectorAll('.replay')[1]; task.open = true")
    wait_for(lambda: run_script(page, "Boolean(task.replay)"))
    assert run_script(page, "task.replay.show(3); task.querySelector('output').textContent").startswith(
        "3.0 of"
    )
    chosen = json.loads(run_script(page, "JSON.stringify(task.replay.data.selections)"))
    assert [label for _, label, _ in chosen][-1] == "electrodes on the scalp"
    sip.delete(view)


def test_no_picture_is_taken_while_a_secret_shows(launch, server, tmp_path):
    """The page is red whenever it shows the password."""
    url = server.page(
        """<body style="background:#00f"><input id=p type=password aria-label=Password
        oninput="document.body.style.background = '#f00'"><p id=e></p>"""
    )
    (tmp_path / "own.toml").write_text(
        f'pictures = true\n[[step]]\nkind = "task"\ntext = "Go"\nurl = "{url}"'
    )
    participant = Participant(launch, tmp_path / "own.toml", "--participant", "P1")
    driver = participant.driver
    participant.begin()

    def linger(script):
        driver.js(script)
        for _ in range(3):
            participant.idle(2.1)
            spin(130)

    driver.target("Password")
    linger("0")
    driver.choose("Password")
    driver.type("tulip")
    driver.choose("ok")
    driver.wait_js("p.value == 'tulip'")
    linger("p.type = 'text'")
    linger("e.innerHTML = [...p.value].map(letter => `<div>${letter}</div>`).join(''); p.value = ''")
    linger("e.remove(); document.body.style.background = '#0f0'")
    driver.close()
    pictures = read_recording(next(participant.folder.glob("*.xdf"))).pictures
    images = [Image.open(io.BytesIO(base64.b64decode(one.jpeg_base64))) for one in pictures]
    colours = {tuple(round(part / 255) for part in image.getpixel((400, 400))) for image in images}
    assert colours - {(1, 1, 1)} == {(0, 0, 1), (0, 1, 0)}


def test_the_experimenter_is_warned_of_late_flashes(launch):
    participant = Participant(launch, "quick", "--participant", "P1")
    console = participant.console
    for period_s, warning in ((0.185, ""), (0.458, "every 458 ms, and 185 ms is set")):
        for number in range(60):
            participant.app.events.emit("flash", number * period_s, targets=[], number=number, period_ms=185)
        console.refresh()
        assert warning in console.warning.text() and console.warning.isVisible() == bool(warning)


def test_a_wrong_region_counts_as_an_error(launch, server, tmp_path):
    url = server.page("<a href=#a>First</a> <a href=#b>Second</a>")
    (tmp_path / "own.toml").write_text(
        f'[[step]]\nkind = "task"\ntext = "Go"\nurl = "{url}"\nselections = ["Second"]'
    )
    participant = Participant(launch, tmp_path / "own.toml", "--participant", "P1")
    participant.begin()
    first, second = (participant.driver.target(label).id for label in ("First", "Second"))
    for state, reason, ids in (
        ("entered", "", [first]), ("left", "page_changed", [first]),  # it lacks the wanted link
        ("entered", "", [second]), ("left", "chosen", [second]),  # it is left by mistake
        ("entered", "", [first, second]), ("left", "chosen", [first, second]), ("entered", "", [second]),
    ):  # fmt: skip
        participant.idle(0.2)
        participant.app.events.emit(
            "region", None, state=state, reason=reason, id="region:1", index=1, ids=ids
        )
    participant.choose("Second")
    participant.wait(lambda: participant.run.step is None)
    participant.driver.close()
    assert main(["report", str(participant.folder), "--out", str(tmp_path / "out")]) == 0
    assert [read_table(tmp_path / "out", "selections")[0][key] for key in ("selections", "right")] == [
        "3",
        "1",
    ]
    assert [read_table(tmp_path / "out", "decisions")[0][key] for key in ("regions", "wrong_regions")] == [
        "4",
        "2",
    ]
