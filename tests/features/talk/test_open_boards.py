import json
import re
from dataclasses import replace

import pytest

from gazebrowser.cli import main
from gazebrowser.core.errors import InputError
from gazebrowser.features.talk.install import talker_of
from gazebrowser.features.talk.stored.board_media import as_picture
from gazebrowser.features.talk.stored.boards import Boards, parse_boards
from gazebrowser.features.talk.stored.obf_import import read_boards
from gazebrowser.overlays.look import Look
from gazebrowser.profile.documents import Documents
from gazebrowser.profile.folders import profile_folder
from gazebrowser.screens.button_drawing import tinged
from tests.support.boards import PARTS, SVG, sound
from tests.support.files import unzipped, zipped
from tests.support.transfer import transfer


def saved(folder, parts=PARTS, name="set.obz"):
    (folder / name).write_bytes(zipped(parts) if isinstance(parts, dict) else parts)
    return folder / name


def essence(boards):
    """Without the ids, which are new at each import."""
    names = {"": "", **{board.id: board.text for board in boards}}
    return [
        (board.text, board.licences, [[tile and replace(tile, id="", link=names[tile.link]) for tile in row] for row in board.grid()])
        for board in boards
    ]  # fmt: skip


def test_a_set_comes_with_all_it_can_and_names_the_rest(tmp_path):
    imported = read_boards(saved(tmp_path), "en")
    home, fun = imported.boards
    (tea, gap, link), (*gone, away) = home.grid()
    assert (tea.text, tea.says, tea.colour, tea.border) == (
        "Tea",
        "I would like some tea",
        "#8080ff",
        "#010203",
    )
    assert (gap, gone, link.link, away.link, fun.home) == (None, [None, None], fun.id, "", home.id)
    laugh, start, photo = fun.tiles
    assert imported.media[laugh.picture].content == SVG and imported.media[laugh.sound].content == sound()
    assert start.link == home.id and imported.media[photo.picture].content.startswith(b"\x89PNG")
    assert [remark.partition(": ")[2] for remark in imported.remarks] == [
        "1 (Fun)",
        "1 (F)",
        "1 (Later)",
        "1 (Away)",
    ]
    assert read_boards(tmp_path / "set.obz", "de").boards[0].tiles[0].text == "Tee"


def test_a_set_that_was_zipped_again_reads_the_same(tmp_path):
    again = {f"My boards\\{name}".replace("/", "\\"): content for name, content in PARTS.items()}
    again["__MACOSX/My boards/._home.obf"] = b"\0\5"
    clean, other = (read_boards(saved(tmp_path, parts), "en") for parts in (PARTS, again))
    assert essence(other.boards) == essence(clean.boards)


def check_against_the_specification(board, parts):
    assert board["format"] == "open-board-0.1" and board["locale"] and isinstance(board["id"], str)
    known = {"format", "id", "locale", "name", "buttons", "grid", "images", "sounds", "license"}
    assert all(key in known or key.startswith("ext_") for key in board)
    grid = board["grid"]
    ids = [button["id"] for button in board["buttons"]]
    assert [len(row) for row in grid["order"]] == [grid["columns"]] * grid["rows"]
    assert (
        sorted(filter(None, (one for row in grid["order"] for one in row))) == sorted(set(ids)) == sorted(ids)
    )
    for button in board["buttons"]:
        assert button["label"] and re.fullmatch(
            r"rgb\(\d+, \d+, \d+\)", button.get("background_color", "rgb(0, 0, 0)")
        )
        assert (
            "load_board" not in button
            or json.loads(parts[button["load_board"]["path"]])["id"] == button["load_board"]["id"]
        )
        for kind in ("image", "sound"):
            assert button.get(f"{kind}_id") in (None, *(one["id"] for one in board[f"{kind}s"]))
    for one in (*board["images"], *board["sounds"]):
        assert one.get("path") in parts or one["data"].startswith(f"data:{one['content_type']};base64,")
        assert one.get("duration") or (one["width"] and one["height"])


def test_an_export_follows_the_specification_and_comes_back_whole(tmp_path, capsys):
    assert main(["boards", "import", str(saved(tmp_path))]) == 0
    assert "Hidden buttons: 1 (Later)" in capsys.readouterr().out
    for name, only in (("all.obz", []), ("home.obz", ["--board", "home"]), ("home.obf", ["--board", "Home"])):
        assert main(["boards", "export", str(tmp_path / name), *only]) == 0
    assert "Links to boards that are not in the file" in capsys.readouterr().out
    parts = unzipped((tmp_path / "all.obz").read_bytes())
    manifest = json.loads(parts["manifest.json"])
    assert {"manifest.json", *(path for kind in manifest["paths"].values() for path in kind.values())} == set(
        parts
    )
    assert len(manifest["paths"]["boards"]) == 8 and manifest["root"] in parts
    for path in manifest["paths"]["boards"].values():
        check_against_the_specification(json.loads(parts[path]), parts)
    check_against_the_specification(json.loads((tmp_path / "home.obf").read_bytes()), {})
    folder = profile_folder("default")
    assert essence(read_boards(tmp_path / "home.obz", "en").boards) == essence(
        Boards(Documents(folder)).all[-2:]
    )
    assert {name.rpartition(".")[2] for name in transfer.backup(folder).files} >= {
        "json",
        "png",
        "svg",
        "wav",
    }
    assert main(["boards", "export", str(tmp_path / "all.obz")]) == 2


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b'{"buttons": [', "line 1"), (b"[]", "no board"), ({"a.txt": b""}, "no board"), (b"PK\3\4 torn", "damaged"),
     (json.dumps({"buttons": [], "grid": {"order": [[None] * 101]}}).encode(), "100 rows"),
     (json.dumps({"buttons": [{}] * 50_001}).encode(), "50000 buttons")],
    ids=range(6),
)  # fmt: skip
def test_a_bad_file_is_refused_by_its_cause(tmp_path, content, cause):
    with pytest.raises(InputError, match=cause):
        read_boards(saved(tmp_path, content), "en")


def test_a_drawing_that_names_another_file_is_no_picture():
    assert as_picture(SVG) and not as_picture(SVG.replace(b"<circle", b'<image href="photo.png"/><circle'))


def test_boards_of_the_first_version_gain_colours_and_urgent_tiles():
    (board,) = parse_boards(
        {"boards": [{"id": "health", "text": "H", "tiles": [{"id": "suction", "text": "S"}]}]}
    )
    assert board.colour and board.tiles[0].urgent and board.tiles[0].colour != board.colour


@pytest.mark.parametrize("theme", ["light", "dark", "contrast"])
def test_words_can_be_read_on_a_tile_of_any_colour(qt, theme):
    def light(colour):
        linear = [
            ((part + 0.055) / 1.055) ** 2.4 if part > 0.04 else part / 12.92 for part in colour.getRgbF()
        ]
        return 0.05 + 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]

    look = Look(theme, 43)
    for colour in ("#000000", "#ffffff"):
        lights = light(tinged(look, colour)), light(look.colour("ink"))
        assert max(lights) / min(lights) >= 4.5


def test_imported_boards_keep_their_grid_links_and_sounds_in_talk(launch, tmp_path):
    ids = [[f"{row}.{column}" for column in range(14)] for row in range(7)]
    large = {
        "name": "Core",
        "buttons": [{"id": one, "label": one} for row in ids for one in row],
        "grid": {"order": ids},
    }
    saved(tmp_path, {**PARTS, "core.obf": json.dumps(large).encode()})
    (tmp_path / "bell.wav").write_bytes(sound()[:-2])
    driver = launch(settings={"folders.downloads": str(tmp_path)})
    said = []
    driver.app.part(talker_of).speech.say = lambda text, _, recording: said.append(
        (text, recording and recording.read_bytes())
    )
    driver.select(
        "menu", "settings", "section:talk", "edit_boards", "load_list", "Downloads", "set.obz", "ok"
    )
    driver.wait_screen("boards_moved")
    assert "Hidden buttons" in driver.app.view.texts[-1].text
    driver.select(
        "ok", "board:needs", "tiles", "tile:drink", "urgent", "sound", "Downloads", "bell.wav", "ok"
    )
    driver.shell.visit("gazebrowser://talk")
    driver.choose("tile:breath", "tile:drink", "Home", "Tea")
    tea, fun, away = (driver.target(name).rect for name in ("Tea", "Fun", "Away"))
    assert (fun.x, fun.y, away.x, away.y) == pytest.approx((tea.x + 2 * tea.width, tea.y, fun.x, fun.bottom))
    driver.choose("Fun", "Laugh")
    assert sum(button.picture is not None for button in driver.app.view.buttons) == 2
    driver.choose("Start", "back")
    assert said[1:] == [
        ("I cannot breathe well", None),
        ("I am thirsty", sound()[:-2]),
        ("I would like some tea", None),
        ("Laugh", sound()),
    ]
    assert not driver.find("Fun")
    driver.select("Core")
    seen = []
    while True:
        seen += [target for target in driver.app.scene.targets if target.id.startswith("tile:")]
        if not driver.find("next"):
            break
        driver.select("next")
    assert len(seen) == 98 and min(min(one.rect[2:]) for one in seen) > 0.95 * driver.shell.layout.button_px
