import pytest

from gazebrowser.catalogue import CATALOGUE, open_settings
from gazebrowser.core.errors import InputError
from gazebrowser.core.options import Choice, Flag, Number


@pytest.fixture
def path(tmp_path):
    return tmp_path / "settings.json"


def another_value(option):
    if isinstance(option, Flag):
        return not option.default
    if isinstance(option, Number):
        return option.high
    return list(option.choices if isinstance(option, Choice) else option.presets or [option.default])[-1]


def test_every_setting_comes_back(path):
    settings = open_settings(path)
    wanted = {key: another_value(option) for key, option in CATALOGUE.options.items()}
    for key, value in wanted.items():
        settings.set(key, value)
    again = open_settings(path)
    assert (again.all(), again.fault) == (wanted, None)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_a_hand_edited_file_reads_as_meant(path, encoding):
    text = (
        '{\r\n "Look": {"THEME": "Dark "}, // at night\r\n "dwell.key_s": "0,8",\r\n "sounds": "No",\r\n}\r\n'
    )
    path.write_bytes(text.encode(encoding))
    settings = open_settings(path)
    assert (settings["look.theme"], settings["dwell.key_s"], settings["sounds"], settings.fault) == (
        "dark",
        0.8,
        False,
        None,
    )


@pytest.mark.parametrize(
    ("damage", "named"),
    [(b'{"look.theme": "da', "line 1"), (b"", "line 1"), (b"[1]", "names and values"), (b"\xff\xfa\x01", "UTF-8"),
     (b'{"look.theme": "pink"}', "light, dark"), (b'{"look.them": "dark"}', "Did you mean look.theme")],
)  # fmt: skip
def test_damage_falls_back_to_the_last_good_file_and_is_named(path, damage, named):
    open_settings(path).set("look.theme", "contrast")
    path.write_bytes(damage)
    settings = open_settings(path)
    assert settings["look.theme"] == "contrast"
    assert named in settings.fault
    assert path.with_suffix(".damaged.json").read_bytes() == damage


def test_a_bad_value_is_refused_and_overrides_are_not_saved(path):
    settings = open_settings(path, {"look.theme": "dark"})
    with pytest.raises(InputError, match=r"from 0\.3 to 4"):
        settings.set("dwell.button_s", "nan")
    settings.set("sounds", False)
    assert (settings["look.theme"], open_settings(path)["look.theme"]) == ("dark", "light")
