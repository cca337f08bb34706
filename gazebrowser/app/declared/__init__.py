"""Declares the browser's own settings, files, sources and input method, just as each feature does."""

from gazebrowser.app.declared import choosing, devices, general
from gazebrowser.core.declarations import Feature, StoredFile, Travel
from gazebrowser.core.wording import translatable

_FILES = (
    StoredFile(r"settings(\.good)?\.json"),
    StoredFile(r"profile\.sqlite(-wal|-shm|-journal)?"),
    StoredFile(
        r"sentences\.json",
        Travel.BACKUP,
        check="profile.writing:check_stored",
        label=translatable("Learned words"),
    ),
    StoredFile(
        r"tobii-[\w.-]+\.calibration", Travel.BACKUP, label=translatable("The tracker's own calibration")
    ),
    StoredFile(r"web/.+"),
    StoredFile(r"(errors|diagnostics)\.log(\.1)?"),
    StoredFile(r"running\.(json|lock)|knock-.*\.json|gazebrowser-heartbeat-.+"),
    StoredFile(r".+\.damaged.*\.(json|sqlite.*)"),
    StoredFile(r"(computer|graphics)\.json", for_all_profiles=True),
    StoredFile(r"studies/.+", for_all_profiles=True),
)

BROWSER = Feature(
    sections=(
        general.GENERAL,
        general.SCREEN,
        general.BROWSING,
        general.WRITING,
        choosing.INPUT,
        choosing.DWELL,
        devices.DEVICES,
    ),
    files=_FILES,
    input_methods=(choosing.BY_DWELL,),
    sources=devices.SOURCES,
    libraries=(
        "PyQt6.QtWidgets",
        "PyQt6.QtWebEngineWidgets",
        "PyQt6.QtMultimedia",
        "scipy",
        "mne",
        "pypdfium2",
        "openpyxl",
        "qtawesome",
        "symspellpy",
        "wordfreq",
    ),
)
