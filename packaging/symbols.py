"""Makes assets/symbols/openmoji.zip and the words by which its symbols are found.

Run it with the unpacked npm packages `openmoji` and `cldr-annotations-full`, after adding a language:
python3 packaging/symbols.py OPENMOJI_FOLDER CLDR_FOLDER
"""

import json
import re
import sys
import zipfile
from pathlib import Path

ASSETS = Path(__file__).resolve().parents[1] / "assets"
_GROUPS = (
    "smileys-emotion",
    "people-body",
    "animals-nature",
    "food-drink",
    "travel-places",
    "activities",
    "objects",
    "symbols",
)
_LEFT_OUT = ("alphanum", "keycap", "zodiac", "geometric", "cat-face", "monkey-face", "person-fantasy", "time")
_KEPT_TIMES = ("23F0", "23F3", "231A")
_EXTRAS = ("healthcare", "emergency")


def _is_wanted(entry: dict[str, str]) -> bool:
    if entry["skintone"] or re.search("200D-(2640|2642|27A1)", entry["hexcode"]):
        return False
    if entry["group"] == "extras-openmoji":
        return entry["subgroups"] in _EXTRAS
    is_left_out = entry["subgroups"] in _LEFT_OUT and entry["hexcode"] not in _KEPT_TIMES
    return entry["group"] in _GROUPS and not is_left_out


def _write_words(entries: list[dict[str, str]], cldr: Path, language: str) -> None:
    """Writes each symbol's name, followed by its other words."""
    path = cldr / "annotations" / language / "annotations.json"
    known = json.loads(path.read_bytes())["annotations"]["annotations"]
    words = {}
    for entry in entries:
        if found := known.get(entry["emoji"].replace("\ufe0f", "")):
            words[entry["hexcode"]] = "|".join([*found["tts"], *found.get("default", ())])
        elif language == "en":
            words[entry["hexcode"]] = entry["annotation"]
    text = json.dumps(words, ensure_ascii=False, indent=0)
    (ASSETS / "symbols" / "words" / f"{language}.json").write_text(f"{text}\n", encoding="utf-8")


def main(openmoji: Path, cldr: Path) -> None:
    entries = list(filter(_is_wanted, json.loads((openmoji / "data" / "openmoji.json").read_bytes())))
    with zipfile.ZipFile(ASSETS / "symbols" / "openmoji.zip", "w") as archive:
        for entry in entries:
            name = f"{entry['hexcode']}.svg"
            content = (openmoji / "color" / "svg" / name).read_bytes()
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, 9)
    for folder in (ASSETS / "languages").iterdir():
        _write_words(entries, cldr, folder.name)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
