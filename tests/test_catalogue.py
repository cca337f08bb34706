"""Each feature declares itself, and the rest of the program follows from that."""

import shutil
import subprocess
import sys

import pytest

from gazebrowser.app.declared import BROWSER
from gazebrowser.catalogue import CATALOGUE, FEATURES
from gazebrowser.core.catalogue import Catalogue
from gazebrowser.core.declarations import Feature, Source, StoredFile, SwitchKind, Travel, load
from gazebrowser.core.errors import InputError
from gazebrowser.core.options import Flag, Number
from gazebrowser.core.resources import module_names
from gazebrowser.features.support.stored.transfer import Transfer
from gazebrowser.profile.folders import profile_folder
from tests.support.released import SECOND_RELEASE
from tests.support.stored_files import undeclared_files


def with_feature(feature):
    return Catalogue([BROWSER, *(load(f"features.{name}:FEATURE") for name in FEATURES), feature])


def test_every_folder_is_listed_and_no_declaration_loads_qt_or_numpy():
    assert sorted(FEATURES) == module_names("gazebrowser.features")
    script = "import sys, gazebrowser.catalogue; print({'PyQt6', 'numpy'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"


def test_all_that_the_declarations_name_exists():
    sources = [source for key in CATALOGUE.options for source in CATALOGUE.sources_for(key)]
    methods = CATALOGUE.input_methods.values()
    named = [one.code for one in (*sources, *methods, *CATALOGUE.switches.values())]
    named += [one.check for one in (*sources, *CATALOGUE.files)]
    named += [one.button for one in CATALOGUE.calibrations.values()]
    assert all(callable(load(code)) for code in filter(None, named))
    known = {*CATALOGUE.options, *(section.id for section in CATALOGUE.sections)}
    for method in methods:
        assert {*method.relies_on, *method.tuning} <= known
        assert set(method.calibrations) <= CATALOGUE.calibrations.keys()
        assert all(CATALOGUE.options[key].first_run for key in method.devices)


def test_a_file_that_nobody_declared_is_found(tmp_path):
    """Every test ends with this check of its own folder."""
    shutil.unpack_archive(SECOND_RELEASE / "home.zip", tmp_path / "other")
    assert undeclared_files(tmp_path / "other") == []
    (tmp_path / "other" / "profiles" / "Ada" / "puffs.json").write_text("{}")
    assert undeclared_files(tmp_path / "other") == ["profiles/Ada/puffs.json"]


def test_settings_follow_from_a_new_features_declaration():
    puff = SwitchKind(name="puff", order=60, pattern="puff", form="puff", presets={"puff": "Puff"})
    head = Source(setting="devices.gaze", name="head", pattern=r"head(:\d)?", form="head[:CAMERA]", code="")
    strength = Number("puff.strength", "Strength", 2, 1, 5, 1, before="switch.speak")
    catalogue = with_feature(Feature(switches=(puff,), sources=(head,), settings={"switch": (strength,)}))
    assert catalogue.parse_setting("switch.second", "PUFF") == ("switch.second", "puff")
    assert catalogue.parse_setting("devices.gaze", "Head:1") == ("devices.gaze", "head:1")
    with pytest.raises(InputError, match=r"or head\[:CAMERA\]"):
        catalogue.parse_setting("devices.gaze", "nose")
    assert "puff" in catalogue.options["switch.first"].presets
    keys = list(catalogue.options)
    assert keys[keys.index("puff.strength") + 1] == "switch.speak"
    assert catalogue.can_lock_out("puff.strength", "switch") and not catalogue.can_lock_out(
        "puff.strength", "dwell"
    )


@pytest.mark.parametrize(
    ("settings", "fault"),
    [
        ({"nowhere": (Flag("a", "A", True),)}, "does not exist"),
        ({"talk": (Flag("sounds", "", True),)}, "twice"),
    ],
)
def test_a_setting_that_would_be_lost_is_refused(settings, fault):
    with pytest.raises(ValueError, match=fault):
        with_feature(Feature(settings=settings))


@pytest.mark.stores_undeclared_files
def test_a_backup_follows_from_a_new_features_declaration():
    files = (StoredFile(r"breath\.txt", Travel.BACKUP), StoredFile(r"token\.json"))
    folder = profile_folder("default")
    for name in ("breath.txt", "token.json"):
        (folder / name).write_text('{"version": 1}')
    assert list(Transfer(with_feature(Feature(files=files))).backup(folder).files) == ["breath.txt"]
