"""Protocols, forms, participant lists and the judging of selections."""

import json

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gazebrowser.catalogue import open_settings
from gazebrowser.cli import main, study
from gazebrowser.core.errors import InputError
from gazebrowser.profile.folders import profile_folder
from gazebrowser.report.route import Route
from gazebrowser.study.forms import read_form
from gazebrowser.study.participants import look_up
from gazebrowser.study.protocol import read_protocol
from gazebrowser.study.shipped import find_file, protocol_names

FIRST = '[[step]]\nkind = "rest"\nseconds = 5\n\n[[step]]\n'


def form(name, folder):
    return read_form(find_file(folder, f"forms/{name}.toml"))


def plan(*arguments):
    given = study.parse(list(map(str, arguments)))
    return study.plan(read_protocol(given.protocol), given)


@pytest.mark.parametrize(
    ("text", "place", "cause"),
    [
        ('kind = "rset"', "line 6, step 2", "Did you mean rest?"),
        ('kind = "rest"\nsecnds = 3', "line 7, step 2 (rest)", "Did you mean seconds?"),
        ('kind = "rest"', "line 5, step 2 (rest)", "seconds is missing"),
        ('kind = "rest"\nseconds = nan', "line 7", "from 0.1 to 3600"),
        ('kind = "rest"\nseconds = 3\nname = "Rest 1"', "line 8", "named Rest_1 too"),
        ('kind = "rest"\nseconds = 3\nname = "../x"', "line 8", "letters, digits"),
        ('kind = "rest"\nseconds = 3\nsettings = { dwell.key_s = 99 }', "line 8", "dwell.key_s cannot be"),
        ("kind = “rest”", "line 6", "straight quotes"),
        ('kind = "game"\nlevels = ["basic_3"]', "line 7", "Did you mean basic_"),
        ('kind = "game"\nlevel = "basic_1"', "line 7", "Did you mean levels?"),
        ('kind = "copy_spelling"\nwords = ["Grüße"]', "line 7", "cannot be spelled"),
        ('kind = "task"\ntext = "Go"\nurl = "nowhere.html"', "line 8", "no file"),
        ('kind = "questionnaire"\nform = "tlx"', "line 7", "no form"),
    ],
)
def test_a_fault_is_named_with_its_place_before_anything_starts(text, place, cause, tmp_path, home, capsys):
    (path := tmp_path / "own.toml").write_text(FIRST + text, "utf-8")
    assert main(["study", str(path), "--participant", "P01"]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert f"own.toml, {place}" in line and cause in line
    assert not home.exists()


def test_copies_of_the_shipped_protocols_can_be_edited(tmp_path, capsys):
    assert main(["study", "--copy", str(tmp_path / "lab")]) == 0
    quest = tmp_path / "lab" / "forms" / "quest.toml"
    quest.write_text(quest.read_text("utf-8").replace("template = true", ""), "utf-16")
    assert main(["study", "--copy", str(tmp_path / "lab")]) == 2
    for name in protocol_names():
        assert main(["study", str(tmp_path / "lab" / f"{name}.toml"), "--check"]) == 0
    listed = capsys.readouterr().out
    assert "acceptance_1.toml is a template" in listed and " quest.toml is a template" not in listed


def test_a_participant_gets_the_labs_devices_their_edition_and_their_groups_steps(tmp_path):
    lab = open_settings(profile_folder("default") / "settings.json")
    lab.set("screen.width_cm", 52)
    lab.set("dwell.key_s", 2)
    (tmp_path / "own.toml").write_text(FIRST + 'kind = "game"\ngroups = ["SCI"]')
    (tmp_path / "list.csv").write_text("Name,ID,Group,Edition\nAda Byron,P01,PD,Non-persuasive\n")
    launch, session, folder = plan(
        tmp_path / "own.toml", "--participant", "P01", "--list", tmp_path / "list.csv"
    )
    own = open_settings(profile_folder(launch.profile) / "settings.json")
    assert (launch.profile, own["screen.width_cm"], own["dwell.key_s"]) == ("P01", 52, 0.6)
    assert launch.overrides == {"game.edition": "plain"}
    assert "Ada" not in (folder / "session.json").read_text()
    assert len(read_protocol(str(tmp_path / "own.toml")).steps_for(session.group)) == 1
    assert plan(tmp_path / "own.toml", "--participant", "p01")[1:] == (session, folder)


def test_a_finished_or_changed_session_needs_a_step_to_start_from():
    _, session, folder = plan("quick", "--participant", "P01")
    for step, finished, cause in (("Gone", False, "now lacks"), ("", True, "has finished")):
        session.step = step
        session.finished = finished
        session.save(folder)
        with pytest.raises(InputError, match=cause):
            plan("quick", "--participant", "P01")
    plan("quick", "--participant", "P01", "--from", 2)
    assert json.loads((folder / "session.json").read_text())["step"] == "Rest_1"
    for name in ("Ada Byron", "../P01"):
        with pytest.raises(InputError, match="cannot be a participant's id"):
            plan("quick", "--participant", name)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("id,group,edition\n007,Ältere,plain\n", "utf-8-sig"),
        (
            'sep=;\r\nTrial 2;;\r\n;;\r\n Participant ID ;Edition;Group\r\n7;PLAIN ;"Ältere"\r\n;;\r\n',
            "cp1252",
        ),
        ("\tGroup\tSubject\tVersion\n\tÄltere\t7.0\tstripped\n\tÄltere\t7\tplain", "utf-16"),
    ],
)
def test_a_list_as_people_save_it(text, encoding, tmp_path):
    (tmp_path / "list.csv").write_bytes(text.encode(encoding))
    assert look_up(tmp_path / "list.csv", "007") == ("007", "Ältere", "plain")


def test_a_workbook_with_a_cover_sheet_and_merged_cells(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.create_sheet()
    for row in (["Trial"], ["Group", "Code"], ["PD", 1], [None, 2]):
        sheet.append(row)
    sheet.merge_cells("A3:A4")
    book.save(tmp_path / "list.xlsx")
    assert look_up(tmp_path / "list.xlsx", "02").group == "PD"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id,group\nP1,a\np1,b", "rows 2 and 3"),
        ("id,edition\nP1,blue", "row 2: the edition"),
        ("id,group\nP10,a", "does not list P1"),
        ("id,group\nP1,Ältere Prüflinge\nP2,\udcff", "line 3: this is not UTF-8"),
        ("P1,a", "Head its columns"),
    ],
)
def test_an_unclear_list_is_refused(text, cause, tmp_path):
    (tmp_path / "list.csv").write_text(text, "utf-8", "surrogateescape")
    with pytest.raises(InputError, match=cause):
        look_up(tmp_path / "list.csv", "P1")


def test_the_shipped_forms_scores(tmp_path):
    sus = form("sus", tmp_path)
    assert [sus.scores(answers)["total"] for answers in ([5, 1] * 5, [1, 5] * 5, [4, 2] * 5)] == [100, 0, 75]
    assert sus.scores([5, 1] * 4 + [None] * 2) == {"total": 90}
    assert sus.scores([5] * 4 + [None] * 6) == {}
    assert form("quest", tmp_path).scores([5, 4, None, 3, 5, 4, 3, 4]) == {"device": 4, "total": 4}
    assert form("acceptance_2", tmp_path).scores([1, 2, 3, 7, 7, 1, 7, 7]) == {"acceptance": 7, "benefit": 2}
    assert len(form("acceptance_1", tmp_path).items[4].labels) == 10


@given(st.lists(st.booleans(), min_size=4, max_size=4))
def test_each_mended_slip_costs_one_selection(slips):
    route = Route(["a", "back", "B", "resume"])
    verdicts = []
    for wanted, slip in zip(("a", "back", "b", "resume"), slips, strict=True):
        verdicts += map(route.judge, ["x", "undo", wanted] if slip else [wanted])
    assert route.done and verdicts.count(False) == sum(slips)


def test_a_group_that_no_step_names_is_remarked_on(tmp_path, capsys):
    from gazebrowser.cli import main

    (tmp_path / "a.toml").write_text('[[step]]\nkind = "rest"\nseconds = 5\ngroups = ["control"]\n')
    for group in ("control.", "Control"):
        assert main(["study", str(tmp_path / "a.toml"), "--check", "--group", group]) == 0
        assert ("No step names the group" in capsys.readouterr().out) == (group == "control.")
