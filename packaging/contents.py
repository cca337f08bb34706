"""What the frozen program leaves out."""

from __future__ import annotations

import os
import re
import sys
from pathlib import Path

from PyInstaller.depend.bindepend import get_imports

from gazebrowser.core.languages import language_names

Entry = tuple[str, str, str]  # PyInstaller's: place in the bundle, source, kind

UNUSED_MODULES = [
    "_pytest",
    "hypothesis",
    "IPython",
    "mypy",
    "pip",
    "pygments",
    "pytest",
    "setuptools",
    "tkinter",
    "huggingface_hub",
    "hf_xet",
    "sympy",
    "onnx.reference",
    "onnxruntime.transformers",
    "onnxruntime.tools",
    "piper.train",
    "tobii_research",  # proprietary, so it may not be passed on
    *(f"PyQt6.Qt{name}" for name in ("Positioning", "Qml", "Quick", "QuickWidgets", "Sql", "Designer")),
]
UNUSED_IN_MNE = re.compile(r"mne\.(commands|conftest|gui|report|viz\._brain|viz\.backends)\b|.*\.tests\b")

_OURS = "|".join(language_names())
_OTHER_SYSTEMS = {"linux": "dll|dylib|lib", "win32": "so|dylib", "darwin": "so|dll|lib"}[sys.platform]
_UNUSED_FILES = re.compile(
    "|".join(
        (
            rf"^wordfreq/data/(?!(large|small)_({_OURS})\.)",
            r"^onnxruntime/capi/(lib)?onnxruntime\.(so|dll|\d)",  # its Python module holds a copy
            r"^symspellpy/frequency_dictionary",
            r"^qtawesome/fonts/(?!materialdesignicons6)",
            # BrainFlow's wheel also holds makers' libraries and SimpleBLE, which may not be passed on.
            rf"^brainflow/lib/(.*\.({_OTHER_SYSTEMS})$|(?!(lib)?(BoardController|BrainFlowBluetooth)\.))",
            r"^ai_edge_litert/(vendors|tools|aot)/|^ai_edge_litert/.*(WebGpu|Metal|genai)",
            rf"/qtwebengine_locales/(?!({_OURS}|en-US)\.)",
            r"/Qt6/translations/.*\.qm$",
            r"/Qt6/qml/",
            r"qtwebengine_devtools_resources",
            r"/Qt6/plugins/(egldeviceintegrations|generic|platformthemes|position|qmltooling)/",
            r"/Qt6/plugins/platforms/\w*q(eglfs|linuxfb|minimal|vkkhrdisplay|vnc)",
            r"/Qt6/plugins/imageformats/\w*qpdf",
            r"^matplotlib/mpl-data/(sample_data|fonts/(afm|pdfcorefonts))/",
            r"^sklearn/datasets/(data|descr|images)/",
            r"/assets/languages/.*\.ts$",
            r"\.chk$",
            r"^(.*/)?(icuuc|icu\w+\d\d|mscms|ucrtbase|api-ms-win-[\w-]+)\.dll$",  # Windows 10 has its own
            r"\.debug\.(pak|bin)$",
        )
    )
)
# A desktop may lack these, or have another version. All other system libraries must be the system's own,
# as its graphics, sound and font drivers were built for them.
_CARRIED = re.compile(
    r"lib(python|ssl|crypto|sqlite3|ffi|bz2|lzma|readline|tinfo|ncurses|mpdec|va[.-]|xkbcommon|xkbfile"
    r"|xcb-(cursor|icccm|image|keysyms|render-util|util|xkb))"
)
_SYSTEM_FOLDERS = ("/lib/", "/lib64/", "/usr/lib/x86_64", "/usr/lib/aarch64", "/usr/lib64/lib")


def is_used(place: str) -> bool:
    return not _UNUSED_FILES.search(Path(place).as_posix())


def used_binaries(binaries: list[Entry]) -> list[Entry]:
    """Returns the binaries without the Qt and system libraries that only omitted files would load."""
    if sys.platform == "darwin":  # its frameworks are folders of links, which have to stay whole
        return binaries
    by_name = {Path(entry[0]).name: entry for entry in binaries if entry[2] != "SYMLINK"}
    spare = {
        name
        for name, (_, source, _) in by_name.items()
        if (re.match(r"(lib)?Qt6", name) or source.startswith(_SYSTEM_FOLDERS)) and "FFmpegStub" not in name
    }
    used = set[str]()
    waiting = [name for name in by_name if name not in spare]
    while waiting:
        if (name := waiting.pop()) in by_name and name not in used:
            used.add(name)
            waiting += [Path(needed).name for needed, _ in get_imports(by_name[name][1])]
    return [
        entry
        for entry in binaries
        if (name := Path(entry[0]).name) in used
        and (not by_name[name][1].startswith(_SYSTEM_FOLDERS) or _CARRIED.match(name))
    ]


def without_broken_links(datas: list[Entry], binaries: list[Entry]) -> list[Entry]:
    if sys.platform == "darwin":
        return datas
    present = {entry[0] for entry in (*datas, *binaries)}
    return [
        (place, source, kind)
        for place, source, kind in datas
        if kind != "SYMLINK" or os.path.normpath(Path(place).parent / source) in present
    ]
