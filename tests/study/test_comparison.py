"""The report's statistics and its measures of the body, on values and recordings with known contents."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from gazebrowser.cli import main
from gazebrowser.report.physiology import heart_variability, skin_responses
from gazebrowser.report.signals import Series
from gazebrowser.report.statistics import contrast, holm
from tests.support.comparing import pulse_wave, skin_wave
from tests.support.null_studies import finds_an_effect
from tests.support.sessions import XdfFile, header
from tests.support.study import read_table

# Student's (1908) hours of sleep gained, whose results are in every textbook.
FIRST = [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0]
SECOND = [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4]
HOSTILE = '=1</script><script>alert("x")</script>'


def people(values, prefix="P"):
    return {f"{prefix}{number}": value for number, value in enumerate(values)}


def write_task(folder, who, seconds, unix_s=1.0, **study):
    study = {"step": "Mail", "kind": "task", "protocol": "own", **study}
    with XdfFile(folder / f"{len(list(folder.glob('*.xdf')))}.xdf") as file:
        file.event(0, "study", participant=who, unix_s=unix_s, **study)
        file.event(9, "task", completed=True, seconds=seconds, title="")


def report(folder, *options):
    assert main(["report", str(folder), "--out", str(folder / "out"), *options]) == 0
    return (folder / "out" / "report.html").read_text("utf-8"), lambda name: read_table(folder / "out", name)


def test_the_same_people_are_compared_in_pairs_and_others_are_not():
    paired = contrast(people(FIRST), people([*SECOND, 99]))
    assert (paired.test, paired.counts) == ("paired t-test", (10, 10))
    assert (paired.t, paired.p, *paired.interval) == pytest.approx(
        (4.0621, 0.002833, 0.7001, 2.4599), rel=1e-3
    )
    assert paired.effect_size == pytest.approx(1.174, abs=0.002)
    apart = contrast(people(FIRST), people(SECOND, "Q"))
    assert (apart.test, apart.p) == (
        "Welch's t-test",
        pytest.approx(stats.ttest_ind(FIRST, SECOND, equal_var=False).pvalue),
    )
    assert (apart.degrees_of_freedom, *apart.interval) == pytest.approx((17.776, -0.2055, 3.3655), rel=1e-3)
    assert apart.effect_size == pytest.approx(0.797, abs=0.002)


def test_few_people_get_no_test_and_a_yes_or_no_gets_an_exact_one():
    assert contrast(people(FIRST[:5]), people(SECOND[:5])).p is None
    assert contrast(people([3.0] * 8), people([3.0] * 8)).p is None
    assert contrast(people(FIRST), people([value + 0.1 for value in FIRST])).p == 2 / 2**10
    assert contrast(people([100] * 6), people([0] * 6, "Q")).p == pytest.approx(2 / 924)


@given(st.lists(st.floats(0, 1), min_size=1, max_size=9))
def test_holm_lies_between_no_correction_and_bonferronis(p_values):
    corrected = holm(p_values)
    assert all(p <= c <= min(1, len(p_values) * p) for p, c in zip(p_values, corrected, strict=True))
    assert min(corrected) == min(1, len(p_values) * min(p_values))
    assert [c for _, c in sorted(zip(p_values, corrected, strict=True))] == sorted(corrected)


def test_studies_with_no_effect_would_often_find_one_without_the_correction():
    corrected, uncorrected = np.sum([finds_an_effect(seed, 8) for seed in range(40)], 0)
    assert corrected <= 2 < 8 < uncorrected


def test_the_report_leads_with_the_answer_from_last_attempts_and_all_sessions(tmp_path):
    names = ["Slow", HOSTILE]
    for number, gains in enumerate(zip(FIRST, SECOND, strict=True)):
        own = {"conditions": names, "covariates": {"age": str(30 + number), "site": HOSTILE}}
        for name, gain in zip(names, gains, strict=True):
            write_task(tmp_path, f"P{number}", 99, 0.5, condition=name, step=f"Mail{len(name)}", **own)
            for session in (1, 2):
                write_task(
                    tmp_path,
                    f"P{number}",
                    7 + gain + 2 * session,
                    session=session,
                    condition=name,
                    step=f"Mail{len(name)}",
                    **own,
                )
    page, table = report(tmp_path)
    assert list(table("conditions")[0].items()) == [
        ("participant", "P0"), ("condition", "Slow"), ("measure", "task_time_s"), ("value", "10.7"),
    ]  # fmt: skip
    assert [row["value"] for row in table("sessions")[:2]] == ["9.7", "11.7"]
    assert [table("tests")[0][key] for key in ("difference", "p_holm", "significant")] == [
        "1.58",
        "0.002833",
        "1",
    ]
    assert page.index("1.58 s longer in") < page.index("Each measure") and "<script" not in page
    assert [(row["session"], row["age"], row["covariate_site"][0]) for row in table("participants")[:2]] == [
        ("1", "30", "'"), ("2", "30", "'"),
    ]  # fmt: skip
    assert "34.5 ± 3.03" in page
    assert not report(tmp_path, "--test", "tasks_completed_percent")[1]("tests")[0]["p"]
    assert main(["report", str(tmp_path), "--out", str(tmp_path / "out"), "--test", "time"]) == 2


def test_with_no_conditions_the_groups_are_compared_step_by_step(tmp_path):
    for number in range(4):
        write_task(tmp_path, f"P{number}", 10 + number, group="AB"[number % 2])
    page, table = report(tmp_path)
    assert [table("tests")[0][key] for key in ("measure", "paired", "difference", "p")] == [
        "Mail_task_time_s",
        "0",
        "1.0",
        "",
    ]
    assert "A test needs 6 participants in each group" in page


def test_a_form_is_one_measure_whatever_its_steps_are_called_unless_a_condition_asks_it_twice(tmp_path):
    steps = {"P1": ("Effort", "Liking"), "P2": ("Effort_late",), "P3": ("Liking",)}
    for who, own in steps.items():
        for number, step in enumerate(own):
            with XdfFile(tmp_path / f"{who}{number}.xdf") as file:
                file.event(0, "study", participant=who, step=step, condition="A", unix_s=1.0 + number)
                file.event(1, "questionnaire", form="vas", questions=["?"], answers=[5], scores={"total": 5})
    assert [(row["participant"], row["measure"]) for row in report(tmp_path)[1]("conditions")] == [
        ("P1", "vas_total"), ("P2", "vas_total"), ("P1", "vas_total_2"), ("P3", "vas_total_2"),
    ]  # fmt: skip


def test_imagery_gets_a_confusion_matrix(tmp_path):
    with XdfFile(tmp_path / "a.xdf") as file:
        for time, (label, decided) in enumerate(
            [("left", "left")] * 3 + [("left", "right"), ("right", None)]
        ):
            file.event(time, "decision", task="imagery", label=label, decided=decided)
    page, table = report(tmp_path)
    counted = [(row["cued"], row["decided"], row["trials"]) for row in table("imagery_confusion")]
    assert (
        counted == [("left", "left", "3"), ("left", "right", "1"), ("right", "", "1")] and "3 (75%)" in page
    )


def test_skin_responses_are_counted_on_a_drifting_level_and_not_across_lost_contact():
    times = np.arange(120 * 32) / 32
    values = (
        5
        - times / 200
        + skin_wave(times, [10, 30, 50, 100], 0.3)
        + np.random.default_rng(0).normal(0, 0.01, len(times))
    )
    values[times > 80] += 2
    values[(times > 70) & (times < 90)] = np.nan
    found = skin_responses(Series(times, values))
    assert found.sizes_us == pytest.approx([0.3] * 4, abs=0.04) and found.seconds == pytest.approx(
        100, abs=0.1
    )


def test_variability_is_recovered_from_a_slow_sensor_despite_a_missed_beat():
    lengths = np.random.default_rng(0).normal(0.85, 0.02, 140)
    times = np.arange(115 * 32) / 32
    found = heart_variability(Series(times, pulse_wave(times, np.delete(np.cumsum(lengths), 60))), "PPG")
    true_ms = 1000 * np.sqrt(np.mean(np.diff(lengths) ** 2)), 1000 * lengths.std()
    assert (found.rmssd_ms, found.sdnn_ms) == pytest.approx(true_ms, rel=0.12)
    assert heart_variability(Series(times, np.random.default_rng(0).normal(size=len(times))), "PPG") is None


def test_fixations_are_placed_on_the_scrolled_page_with_dwell_first_look_and_pupils(tmp_path):
    times = np.arange(180) / 60
    x = np.select([times < 0.5, times < 1], [900.0, 320.0], 700.0)
    described = header("Tracker", "Gaze", ("x", "y", "left_pupil_diameter", "right_pupil_diameter"), 60)
    with XdfFile(tmp_path / "a.xdf") as file:
        file.signal(described, times, [x, 0 * x + 220, 0 * x + 4, 0 * x - 1])
        file.event(
            0,
            "scene",
            screen="page",
            targets=[{"id": "a", "kind": "link", "label": HOSTILE, "rect": [300, 200, 80, 40]}],
        )
        for time, down in ((0, 0), (1, 3000)):
            file.event(
                time,
                "page",
                url="https://a.test/#top",
                title=HOSTILE,
                rect=[100, 50, 1000, 900],
                scroll=[0, down],
            )
        file.event(2, "selection", target="a", method="dwell")
    page, table = report(tmp_path)
    places = [[float(row[key]) for key in ("page_x", "page_y", "length_ms")] for row in table("fixations")]
    assert np.array(places) == pytest.approx(
        np.array([[800, 170, 500], [220, 170, 500], [600, 3170, 2000]]), abs=1
    )
    (link,) = table("gaze_on_targets")
    assert [float(link[key]) for key in ("gaze_s", "fixations", "first_look_s")] == pytest.approx(
        [0.5, 1, 0.5], abs=0.02
    )
    assert table("body")[0]["pupil_mm"] == "4.0"
    assert 'class="replay"' in page and "<script>alert" not in page and page.count("</script>") == 2


@pytest.mark.parametrize(("period_s", "warns"), [(0.185, False), (0.409, True)])
def test_late_flashes_of_an_earlier_release_get_a_warning(period_s, warns, tmp_path, capsys):
    with XdfFile(tmp_path / "a.xdf", settings={"p300.on_ms": 60, "p300.off_ms": 125}) as file:
        for number in range(30):
            file.event(number * period_s + 2 * (number // 6), "flash", targets=[])
    page, table = report(tmp_path)
    assert float(table("flash_timing")[0]["median_ms"]) == pytest.approx(1000 * period_s)
    assert ("every 409 ms" in page) == ("ran late" in capsys.readouterr().err) == warns
