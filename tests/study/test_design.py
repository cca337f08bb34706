"""Conditions, their order, sessions and covariates."""

from collections import Counter
from itertools import pairwise

import pytest

from gazebrowser.cli import main, study
from gazebrowser.core.errors import InputError
from gazebrowser.study.design import latin_square
from gazebrowser.study.participants import look_up_covariates
from gazebrowser.study.protocol import read_protocol


def rest(name, more=""):
    return f'[[step]]\nkind = "rest"\nseconds = 1\nname = "{name}"\n{more}\n'


def conditions(names, top=""):
    return f"{top}\n" + "".join(rest("Look", f'condition = "{name}"') for name in names)


@pytest.fixture
def enrol(tmp_path):
    """Returns the session and the labels of its steps. With `finish`, the session is then marked as done."""

    def enrol(text, participant, *arguments, finish=False, out="out"):
        (tmp_path / "own.toml").write_text(text, "utf-8")
        words = [tmp_path / "own.toml", "--participant", participant, "--out", tmp_path / out, *arguments]
        given = study.parse(list(map(str, words)))
        protocol = read_protocol(given.protocol)
        _, session, folder = study.plan(protocol, given)
        if finish:
            session.finished = True
            session.save(folder)
        return session, [step.label for step in protocol.steps_of(session)]

    return enrol


@pytest.mark.parametrize("count", range(2, 8))
def test_each_condition_takes_each_place_and_follows_each_other_equally_often(count):
    rows = latin_square(count)
    places = Counter(pair for row in rows for pair in enumerate(row))
    follows = Counter(pair for row in rows for pair in pairwise(row))
    assert (len(places), len(follows)) == (count * count, count * (count - 1))
    assert len(set(places.values())) == len(set(follows.values())) == 1


def test_blocks_change_places_and_the_other_steps_stay(enrol):
    text = "".join(
        rest(name, f'condition = "{condition}"' if condition else "")
        for name, condition in (
            ("Hello", ""),
            ("A1", "A"),
            ("Inside", ""),
            ("A2", "a"),
            ("Break", ""),
            ("B1", "B"),
            ("Bye", ""),
        )
    )
    assert enrol(text, "P01")[1] == ["Hello", "A1", "Inside", "A2", "Break", "B1", "Bye"]
    assert enrol(text, "P02")[1] == ["Hello", "B1", "Break", "A1", "Inside", "A2", "Bye"]


def test_the_square_is_filled_evenly_in_each_group_whatever_the_ids(enrol):
    text = conditions("AB")
    enrol(text, "P1", "--rehearse")
    firsts = [
        enrol(text, who, "--group", group)[0].order[0]
        for who, group in (("P1", "x"), ("P3", "y"), ("P5", "x"), ("Q", "y"))
    ]
    assert firsts == ["A", "A", "B", "B"]
    assert enrol(text, "P5")[0].order == ["B", "A"]
    assert enrol(text, "P2", out="elsewhere")[0].order == ["B", "A"]


def test_a_shuffle_follows_from_its_recorded_seed(enrol, tmp_path):
    seeded = conditions("ABCDEF", 'order = "shuffled"\nseed = 7')
    orders = [enrol(seeded, who, out=out)[0].order for who, out in (("P1", "a"), ("P1", "b"), ("P2", "a"))]
    assert orders[0] == orders[1] != orders[2]
    drawn, _ = enrol(conditions("ABCDEF", 'order = "shuffled"'), "P3")
    assert (
        read_protocol(str(tmp_path / "own.toml")).design.order_for("ABCDEF", 0, drawn.seed, 1) == drawn.order
    )


def test_sessions_follow_each_other_with_their_own_steps_and_order(enrol, tmp_path):
    text = conditions("AB", "sessions = 2") + rest("Last", "sessions = [2]")
    assert enrol(text, "P1", "--group", "ALS", finish=True)[1] == ["A_Look", "B_Look"]
    second, labels = enrol(text, "P1", finish=True)
    assert (second.number, second.group, labels) == (2, "ALS", ["B_Look", "A_Look", "Last"])
    assert (tmp_path / "out" / "P1" / "session-2" / "session.json").exists()
    with pytest.raises(InputError, match="add --session 3"):
        enrol(text, "P1")
    assert enrol(text, "P1", "--session", 3)[0].number == enrol(text, "P1")[0].number == 3


def test_a_crossover_has_one_condition_in_each_session(enrol):
    text = conditions("AB", "one_condition_a_session = true") + rest("Bye")
    visits = [enrol(text, who, finish=True)[1] for who in ("P1", "P2", "P1", "P2")]
    assert visits == [[label, "Bye"] for label in ("A_Look", "B_Look", "B_Look", "A_Look")]


def test_a_protocol_that_is_counterbalanced_by_hand_has_one_measure_a_condition(enrol, tmp_path):
    def block(name, groups=""):
        task = f'[[step]]\nkind = "task"\ntext = "Go"\nname = "{name}"\n{groups}\n'
        return f'{task}[[step]]\nkind = "questionnaire"\nform = "vas"\nname = "Effort_{name}"\n{groups}\n'

    text = block("Gaze", 'groups = ["AB"]') + block("P300") + block("Gaze", 'groups = ["BA"]')
    assert enrol(text, "P1", "--group", "BA")[1] == ["P300", "Effort_P300", "Gaze", "Effort_Gaze"]
    assert enrol(text, "P2", "--group", "AB")[1] == ["Gaze", "Effort_Gaze", "P300", "Effort_P300"]
    steps = read_protocol(str(tmp_path / "own.toml")).steps
    assert [step.condition for step in steps] == ["Gaze", "Gaze", "P300", "P300", "Gaze", "Gaze"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (conditions("AB") + rest("Again", 'condition = "A"'), "more blocks of steps"),
        (conditions("AA"), "named Look too"),
        (conditions("AB", "seed = 1"), "needs order"),
        ('order = "shuffled"\n' + rest("Look"), "name their condition"),
        (rest("Look", 'sessions = ["first"]'), "as numbers"),
        (conditions("ABCDEFGHIJKLM"), "up to 12 conditions"),
    ],
)
def test_a_design_that_cannot_be_run_is_refused_with_its_line(enrol, text, cause):
    with pytest.raises(InputError, match=f"line .*{cause}"):
        enrol(text, "P1")


def test_only_the_named_columns_are_kept(enrol, tmp_path, capsys):
    (tmp_path / "list.csv").write_bytes(
        "Name;ID;Age (years);Größe;Diagnosis\nAda Byron;P1;36,5;170;ALS\n".encode("cp1252")
    )
    text = 'covariates = ["age"]\n' + rest("Look")
    session, _ = enrol(text, "P1", "--list", tmp_path / "list.csv", "--covariates", "größe")
    assert session.covariates == {"age": "36.5", "größe": "170"}
    stored = (tmp_path / "out" / "P1" / "session.json").read_text()
    assert "Ada" not in stored and "ALS" not in stored
    assert enrol(text, "P1")[0].covariates == session.covariates
    enrol(text, "P2")
    assert "age cannot be kept" in capsys.readouterr().err
    with pytest.raises(InputError, match="has no column 'diagnose'"):
        look_up_covariates(tmp_path / "list.csv", "P1", ["age", "diagnose"])


def test_a_check_shows_the_order_and_enrols_nobody(home, capsys):
    assert main(["study", "compare", "--check", "--participant", "P02"]) == 0
    printed = capsys.readouterr().out
    assert printed.index("P300_Search") < printed.index("Gaze_Search") and not (home / "studies").exists()
