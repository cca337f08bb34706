"""`python3 run.py sheet` writes the contact sheet to build/sheet. It fails if a text was cut short."""

import argparse
import shutil
import sys
import traceback
from pathlib import Path

from tests.support import sandbox

sandbox.enter()

from gazebrowser.features.battery.watch import BatteryWatch  # noqa: E402
from gazebrowser.features.help.speaker_watch import SpeakerWatch  # noqa: E402
from tests.end_to_end.test_screen_graph import screen_classes  # noqa: E402
from tests.sheet.pages import write_index, write_pages  # noqa: E402
from tests.sheet.rare import rare  # noqa: E402
from tests.sheet.scenes import SCENES  # noqa: E402
from tests.sheet.studio import Studio, walk  # noqa: E402

SIZES = {"1366": (1366, 768), "1920": (1920, 1080)}
LOOKS = {
    "light": {},
    "dark": {"look.theme": "dark"},
    "hebrew": {"language": "he"},
    "contrast": {"look.theme": "contrast"},
    "large": {"look.text_percent": 160, "language": "de"},
    "greek": {"language": "el"},
    "french": {"language": "fr"},
    "spanish": {"language": "es"},
}
PARTS = {**SCENES, "rare": rare, "walk": walk}

parser = argparse.ArgumentParser(prog="python3 run.py sheet", description=__doc__)
parser.add_argument("--sizes", nargs="+", choices=SIZES, default=list(SIZES))
parser.add_argument("--looks", nargs="+", choices=LOOKS, default=["light", "dark", "hebrew"])
parser.add_argument("--parts", nargs="+", choices=PARTS, default=list(PARTS))
parser.add_argument("--out", type=Path, default=sandbox.ROOT / "build" / "sheet")
arguments = parser.parse_args()
SpeakerWatch.start = lambda _: None  # the computer that takes the pictures needs no speaker
BatteryWatch.start = lambda _: None
faults = []
for size in arguments.sizes:
    for look in arguments.looks:
        folder = arguments.out / f"{size}-{look}"
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        studio = Studio(folder, SIZES[size], LOOKS[look])
        for part in arguments.parts:
            try:
                PARTS[part](studio)
            except Exception:  # the other parts are still worth seeing
                faults.append(f"{folder.name}: the part {part} failed:\n{traceback.format_exc()}")
        studio.close()
        write_pages(folder)
        cut = (text for text in sorted(studio.cut) if str(studio.files) not in text)  # a path is no label
        faults += [f"{folder.name}: cut short: {text}" for text in cut]
        print(f"{folder}: {len(studio.taken)} pictures of {len(studio.shown)} screens", flush=True)
write_index(arguments.out)
missing = sorted({screen.name for screen in screen_classes()} - studio.shown)
if missing and arguments.parts == list(PARTS):
    print("Not on the sheet:", ", ".join(missing))
for fault in faults:
    print(fault)
sys.exit(1 if faults else 0)
