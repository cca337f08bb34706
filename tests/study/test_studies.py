"""Simulated participants go through the protocols in the real window, and the report must say what they did."""

import json
import math
from datetime import date

import psutil
import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtTest import QTest
from threadpoolctl import threadpool_limits

from gazebrowser.app.background import Background
from gazebrowser.cli import main
from gazebrowser.devices.eeg.simulated import SyntheticBrain
from gazebrowser.features.imagery.models import ImageryModels
from gazebrowser.features.imagery.stored.progress import ImageryProgress, Tally
from gazebrowser.recording.reader import read_recording
from tests.support.process import Running, until
from tests.support.study import PULSE_BPM, SKIN_KILOHMS, Participant, read_table

OWN = """
[[step]]
kind = "rest"
seconds = 4
[[step]]
kind = "questionnaire"
form = "sus"
[[step]]
kind = "task"
text = "Read."
limit_minutes = 0.1
settings = { look.theme = "dark" }
"""


@pytest.fixture
def quick_training(monkeypatch):
    """On one thread of this process. A child would load scikit-learn anew for every run; other tests use one."""
    monkeypatch.setattr(Background, "train", Background.run)
    with threadpool_limits(1):
        yield


def reported(participant, *options):
    participant.driver.close()
    out = participant.folder.parent / "report"
    assert main(["report", str(participant.folder), "--out", str(out), *options]) == 0
    (case,) = read_table(out, "participants")
    return case, lambda name: read_table(out, name)


def check_answers(participant, table):
    for step, did in participant.did.items():
        assert [float(row["answer"]) for row in table("answers") if row["step"] == step] == did.get(
            "answers", []
        )


def test_mamems_protocol(launch, quick_training):
    participant = Participant(
        launch, "mamem", "--participant", "PP1", "--group", "PD", "--rehearse", "--eeg", "simulated"
    )
    participant.console.hide()  # its traces would be drawn for every second of simulated time
    participant.take_part(until="DICTATED_Photo")
    participant.skin_is_loose = True
    participant.take_part(until="DICTATED_Social")
    participant.skin_is_loose = False
    participant.take_part()
    (case, table) = reported(participant, "--mat")
    did = participant.did
    assert (case["group"], case["steps_not_done"]) == ("PD", "0")
    for level, result in (did["GTW_Basic"] | did["GTW_Intermediate"] | did["GTW_Advanced"]).items():
        figures = [float(case[f"{level}_{key}"]) for key in ("score", "accuracy", "time_s")]
        assert figures == [result.score, result.accuracy, result.time_ms / 1000]
    for step in ("DICTATED_Mail", "DICTATED_Photo", "DICTATED_Social", "DICTATED_Video"):
        assert float(case[f"{step}_time_s"]) == pytest.approx(did[step]["seconds"], abs=0.001)
        assert int(case[f"{step}_selections"]) <= did[step]["selections"]  # a password's keys are withheld
    speeds = [float(speed) for speed in case["DICTATED_Mail_progression"].split(";")]
    assert speeds == pytest.approx(did["DICTATED_Mail"]["speeds"], abs=0.001)
    assert float(case["DICTATED_Social_accuracy"]) == pytest.approx(
        1 - 1 / did["DICTATED_Social"]["selections"], abs=1e-4
    )
    assert [1 / speed for speed in speeds] == pytest.approx(
        [1.3] * len(speeds), abs=0.06
    )  # a glance, and 1 s
    check_answers(participant, table)
    sus = did["SUS"]["answers"]
    assert float(case["SUS_total"]) == 2.5 * (sum(sus[::2]) - 5 + 25 - sum(sus[1::2]))
    assert (float(case["gsr_us"]), float(case["heart_rate_bpm"])) == (1000 / SKIN_KILOHMS, PULSE_BPM)
    assert next(row for row in table("spans") if row["task"] == "DICTATED_Photo")["gsr_us"] == ""
    for phase in ("Heavy", "Light"):
        hits = [hit for number in range(1, 5) for hit in did[f"{phase}_SMR_Feedback_{number}"]["hits"]]
        lengths = {round(t.stop - t.start) for t in did[f"{phase}_SMR_Feedback_1"]["trials"]}
        assert (len(hits), lengths) == (8, {5})  # the cue, and 4 s of the bar
        figures = [float(case[f"{phase}_SMR_{key}"]) for key in ("accuracy", "youden")]
        assert figures == pytest.approx([sum(hits) / 8, sum(hits) / 4 - 1])
        typed = did[f"{phase}_ERRP_Sentences"]
        assert [int(case[f"{phase}_ERRP_{key}"]) for key in ("keys", "wrong", "suggested_grade")] == [
            typed["keys"],
            typed["wrong"],
            4,
        ]
    assert {row["judged_by"] for row in table("imagery")} == {"feedback", "cross-validation"}
    (rest,) = participant.folder.glob("*Heavy_SMR_Rest_1.xdf")
    markers = [
        marker.text for marker in read_recording(rest).markers if marker.stream == "BrowserOutputStream"
    ]
    assert markers == ["Begin_Rest_1", "32775", "32776", "End_Rest_1"]
    assert (participant.folder.parent / "report" / "mamem_PP1-trial_Heavy_ERRP.mat").exists()


def test_the_p300_papers_protocol(launch):
    arguments = ("--rehearse", "--eeg", "simulated", "--set", "p300.method=adaptive")
    participant = Participant(launch, "p300", "--participant", "H1", *arguments)
    participant.take_part()
    (case, table) = reported(participant)
    did = participant.did
    assert (did["Spelling_1"]["read"], case["Spelling_1_accuracy"]) == ("S_", "0.5")
    bits = math.log2(36) + 0.5 * math.log2(0.5) + 0.5 * math.log2(0.5 / 35)
    assert float(case["Spelling_1_bits_per_minute"]) == pytest.approx(
        2 * bits * 60 / did["Spelling_1"]["seconds"], rel=0.03
    )
    assert [case[key] for key in ("Media_selections", "Media_accuracy", "Web_selections")] == [
        "10",
        "1.0",
        "14",
    ]
    assert float(case["Web_accuracy"]) == pytest.approx(13 / 14, abs=1e-4)
    assert float(case["Web_time_s"]) == pytest.approx(did["Web"]["seconds"], abs=1)
    assert float(case["P300_latency_ms"]) == pytest.approx(360, abs=60)  # as the synthetic brain responds
    # It responds with 14 µV, but 30 overlapping responses in a random order give only a rough mean.
    assert 8 < float(case["P300_amplitude_uv"]) < 22
    assert case["Satisfaction_total"] == "7.1"
    check_answers(participant, table)


def test_sleps_alpha_frequency_and_runs(launch, quick_training):
    participant = Participant(
        launch, "slep", "--participant", "S1", "--from", 2, "--rehearse", "--eeg", "simulated"
    )
    participant.console.hide()
    participant.app.eeg.device.brain = SyntheticBrain(participant.driver.now, seed=0)
    participant.run.steps[1]._length_s = 20
    participant.take_part(until="Commands")
    model = participant.app.part(ImageryModels).stored()[0]
    assert (model.method, model.score.trials) == ("slep", 10)
    assert model.decoder.survey_["alpha_hz"] == participant.app.settings["imagery.alpha_hz"]
    assert {round(t.stop - t.start, 1) for t in participant.did["Calibration"]["trials"]} == {3.5}
    assert float(reported(participant)[0]["alpha_hz"]) == pytest.approx(10.3, abs=0.25)


def test_an_exercise_and_a_calibration_that_is_repeated_while_poor(
    launch, tmp_path, quick_training, monkeypatch
):
    (tmp_path / "own.toml").write_text(
        '[[step]]\nkind = "task_aid"\ntask = "sums"\ntrials = 1\n[[step]]\nkind = "imagery"\ntrials = 5\n'
        'tasks = ["left", "right", "rest"]\nrest_trials = 6\nmost_runs = 3\nsettings = { imagery.method = "csp-lda" }'
    )
    participant = Participant(launch, tmp_path / "own.toml", "--participant", "B1", "--eeg", "simulated")
    participant.console.hide()
    run = participant.run
    did = {}
    participant.begin()
    participant.wait(lambda: participant.idle(1) or run.index == 1)
    assert [event["phase"] for event in participant.driver.events if event.get("task") == "aid"] == [
        "imagine",
        "watch",
    ]
    for enough, state in ((1.0, "held"), (0.7, "over")):
        monkeypatch.setattr("gazebrowser.study.steps.imagery.GOOD_ACCURACY", enough)
        participant.driver.select("continue") if run.state == "held" else participant.begin()
        participant.do_imagery(run.step, did)
        assert (run.state, [trial.task for trial in did["trials"]].count("rest")) == (state, 6)


def test_leebs_gate_and_spelling_by_the_tree(launch):
    """Two switches stand for the two imagined tasks."""
    arguments = ("--participant", "L1", "--from", 11, "--set", "imagery.source=switches")
    participant = Participant(launch, "leeb", *arguments)
    driver = participant.driver
    run = participant.run
    app = participant.app

    def after_the_gate(*youdens):
        progress = ImageryProgress(app.profile.documents)
        for youden in youdens:
            progress.add(date(2025, 1, 1 + len(progress.days)), Tally(10, 10, round(10 * youden), 10))
        run.go_to(10)
        driver.wait(lambda: run.index == 10 and run._ending is None)
        driver.select("continue")
        driver.wait(lambda: run.index != 10)
        return run.step and run.step.label

    assert after_the_gate(0.5, 0.3, 0.5) == "Online_Device_check_1"
    assert after_the_gate(0.4) == "Applications_Device_check_1"
    assert after_the_gate(*[0.1] * 6) is None
    run.steps[14]._words = ["hi", "e"]
    run.go_to(14)
    driver.wait(lambda: run.index == 14)
    driver.select("continue")
    participant.idle(2.5)
    for wanted in ("key:h", "key:x", "backspace", "key:z", "take_back", "key:i", "key:e"):
        before = len(driver.selections)
        while len(driver.selections) == before:
            app.input.command(app.input.selector.fork.side_towards(wanted))
        assert driver.selections[before].target.id == wanted.replace("take_back", "backspace")
    driver.wait(lambda: run.step is None)
    case, table = reported(participant)
    assert [(row["word"], row["characters"]) for row in table("tree_spelling")] == [("hi", "6"), ("e", "1")]
    assert float(case["tree_performance"]) == pytest.approx(3 / 7, abs=1e-4)


def test_the_experimenters_window_and_a_participant_who_leaves_a_step(launch, tmp_path):
    (tmp_path / "own.toml").write_text(OWN)
    participant = Participant(launch, tmp_path / "own.toml", "--participant", "P1")
    driver = participant.driver
    run = participant.run
    console = participant.console

    def press(name, state):
        QTest.mouseClick(console.buttons[name], Qt.MouseButton.LeftButton)
        driver.wait(lambda: (run.index, run.state) == state)

    assert [console.steps.item(row).text() for row in range(3)] == [
        "1. Looking at a cross", "2. Questionnaire: Usability", "3. A task in the browser",
    ]  # fmt: skip
    participant.begin()
    driver.choose("pause")
    participant.idle(10)
    driver.choose("resume", "back")
    assert (run.index, run.state) == (0, "held")
    driver.choose("continue")
    console.dwell["dwell.key_s"].setValue(1.0)
    assert "Key-Selection-Duration to 1.0 seconds" in driver.markers
    press("repeat", (0, "ready"))
    press("skip", (1, "running"))
    driver.choose("answer:5", "answer:4", "back", "no_answer")
    press("done", (2, "ready"))
    participant.begin()
    assert (driver.app.settings["look.theme"], driver.app.settings["dwell.key_s"]) == ("dark", 1.0)
    driver.choose("talk")
    participant.idle(7)
    participant.idle(1)
    assert driver.screen == "talk"  # the time is up, but the person is speaking
    driver.choose("back")
    driver.wait(lambda: run.step is None)
    assert driver.app.settings["look.theme"] == "light"
    QTest.keyClicks(console.note, "Tired")
    QTest.keyClick(console.note, Qt.Key.Key_Return)
    case, table = reported(participant)
    assert [row["outcome"] for row in table("recordings")] == ["repeated", "skipped", "done", "done", ""]
    assert [row["answer"] for row in table("answers")][:3] == ["5", "", ""]
    assert (case["Task_1_completed"], case["notes"]) == ("0", "dwell.key_s was set to 1.0 | Tired")


def test_a_questionnaire_goes_on_where_it_stopped(launch, tmp_path):
    (tmp_path / "own.toml").write_text(OWN)
    first = Participant(launch, tmp_path / "own.toml", "--participant", "P1", "--from", 2)
    first.choose("answer:5", "answer:1")
    first.driver.close()
    second = Participant(launch, tmp_path / "own.toml", "--participant", "P1")
    second.choose(*["answer:5", "answer:1"] * 4, "continue")
    second.wait(lambda: second.run.index == 2)
    assert reported(second)[0]["Questionnaire_1_total"] == "100.0"


def test_the_command_resumes_after_a_crash(tmp_path):
    (tmp_path / "own.toml").write_text(OWN.replace("seconds = 4", "seconds = 0.1"))
    folder = tmp_path / "P1"
    with Running(
        "study", str(tmp_path / "own.toml"), "--participant", "P1", "--out", str(tmp_path), "--from", "1"
    ) as running:
        running.listen()
        until(lambda: running.find(id="answer:1"))
        until(lambda: b"Begin_" in (folder / "P1_02_Questionnaire_1.xdf").read_bytes())
        psutil.Process(running.process.pid).children()[0].kill()
        until((folder / "P1_02_Questionnaire_1 (2).xdf").exists)
        running.listen()
        until(lambda: running.find(id="answer:1"))
    assert json.loads((folder / "session.json").read_text())["outcomes"] == {"Rest_1": "done"}
    assert main(["report", str(folder), "--out", str(tmp_path / "out")]) == 0
    assert [(row["participant"], row["step"]) for row in read_table(tmp_path / "out", "recordings")] == [
        ("P1", "Rest_1"), ("P1", "Questionnaire_1"), ("P1", "Questionnaire_1"),
    ]  # fmt: skip
