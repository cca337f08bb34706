# PyInstaller's description of the program, for Linux, Windows and macOS. build.py runs it.
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_dynamic_libs, collect_submodules, copy_metadata

HERE = Path(SPECPATH)
ROOT, WORK = HERE.parent, HERE.parent / "build" / sys.platform
sys.path[:0] = [str(ROOT), str(HERE)]

import contents
import notices

from gazebrowser import __version__


def own_modules(package):
    """Screens, commands and devices are found by name at run time."""
    files = (ROOT / package).rglob("*.py")
    return [".".join(file.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__") for file in files]


analysis = Analysis(
    [str(HERE / "entry.py")],
    pathex=[str(ROOT)],
    hiddenimports=[
        *own_modules("gazebrowser"),
        *own_modules("training_game"),
        # MNE imports its parts lazily, by name.
        *collect_submodules("mne", lambda name: not contents.UNUSED_IN_MNE.match(name), on_error="ignore"),
        *collect_submodules("array_api_compat.numpy"),  # likewise, for pyRiemann
        *collect_submodules("Xlib", on_error="ignore"),  # likewise, for its extensions
        "symspellpy",
        "pybv",  # MNE-BIDS imports it by name
        "adblock.adblock",
        "piper.espeakbridge",
        "ai_edge_litert.interpreter",
    ],
    datas=[
        (str(ROOT / "assets"), "gazebrowser/_data/assets"),
        (str(ROOT / "extensions"), "gazebrowser/_data/extensions"),
        *collect_data_files("training_game"),
        *collect_data_files("publicsuffixlist", includes=["*.dat"]),
        *collect_data_files("mne", includes=["**/*.pyi", "channels/data/montages/*", "data/*.*", "data/fsaverage/*fiducials*"]),
        *collect_data_files("mne_bids", excludes=["**/tests"]),
        *copy_metadata("mne-bids"),  # each reads its own version
        *copy_metadata("pybv"),
        *collect_data_files("wordfreq"),
        *collect_data_files("symspellpy"),
        *collect_data_files("qtawesome"),
        *collect_data_files("piper", includes=["espeak-ng-data/**"]),
    ],
    binaries=[*collect_dynamic_libs("brainflow"), *collect_dynamic_libs("pylsl", search_patterns=["*lsl*"])],
    excludes=contents.UNUSED_MODULES,
    hooksconfig={"matplotlib": {"backends": "Agg"}},
)
analysis.datas = [entry for entry in analysis.datas if contents.is_used(entry[0])]
analysis.binaries = contents.used_binaries([entry for entry in analysis.binaries if contents.is_used(entry[0])])
analysis.datas = contents.without_broken_links(analysis.datas, analysis.binaries)
notices.write(WORK / "NOTICES.txt", [entry[1] for entry in analysis.pure + analysis.binaries + analysis.datas])

archive = PYZ(analysis.pure)


def program(name, console):
    icon = None if sys.platform == "linux" else str(WORK / ("icon.ico" if sys.platform == "win32" else "icon.icns"))
    manifest = str(HERE / "windows" / "manifest.xml") if sys.platform == "win32" else None
    return EXE(
        archive, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon, manifest=manifest, upx=False
    )


programs = [program("gazebrowser", console=sys.platform == "linux")]
if sys.platform == "win32":  # there, a program with a window cannot print
    programs.append(program("gazebrowser-cli", console=True))
folder = COLLECT(*programs, analysis.binaries, analysis.datas, name="gazebrowser", upx=False)

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="GazeBrowser.app",
        icon=str(WORK / "icon.icns"),
        bundle_identifier="org.gazebrowser.GazeBrowser",
        version=__version__,
        info_plist={
            "CFBundleURLTypes": [{"CFBundleURLName": "Web address", "CFBundleURLSchemes": ["http", "https"]}],
            "CFBundleDocumentTypes": [{"CFBundleTypeRole": "Viewer", "LSItemContentTypes": ["public.html"]}],
            "NSBluetoothAlwaysUsageDescription": "To read an EEG headset or a pulse sensor.",
            "NSMicrophoneUsageDescription": "For the voice switch, for recording a message, and for a page that you allow.",
            "NSCameraUsageDescription": "For the head pointer and the switches of the face, and for a page that you allow.",
            "NSLocalNetworkUsageDescription": "To reach devices that you set up, such as Kodi.",
        },
    )
