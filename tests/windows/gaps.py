"""What Windows has and Wine 10 lacks. It goes into Wine's own folders, so none of it is in the installer."""

import re
import shutil
import subprocess

from fontTools.ttLib import TTFont

from tests.windows.wine import CACHE, DEBIAN, PREFIX, PYTHON

SYSTEM = PREFIX / "drive_c" / "windows" / "system32"
TOOL = "x86_64-w64-mingw32-"
COLOUR_CALLS = ("WcsCreateIccProfile", "OpenColorProfileW", "CloseColorProfile", "GetColorProfileFromHandle")
# Without these, Chromium's search for a font never ends.
FONTS = {
    "Sans": ("sans", "Microsoft Sans Serif", "Arial", "Segoe UI"),
    "Serif": ("Times New Roman",),
    "Mono": ("Courier New", "Consolas"),
}


def link(name, exports, code=""):
    definition = CACHE / f"{name}.def"
    compiled = CACHE / f"{name}.o"
    definition.write_text("\n".join([f"LIBRARY {name}.dll", "EXPORTS", *exports, ""]))
    subprocess.run([f"{TOOL}as", "-o", compiled], input=code, text=True, check=True)
    (SYSTEM / f"{name}.dll").unlink(missing_ok=True)
    subprocess.run(
        [f"{TOOL}ld", "--shared", "-e", "0", "-o", SYSTEM / f"{name}.dll", definition, compiled], check=True
    )


def forward_icu(icu):
    """Qt wants the ICU of Windows, whose names have no version."""
    for name in ("icuuc78.dll", "icudt78.dll"):
        shutil.copy(icu / "Library" / "bin" / name, SYSTEM)
    core = PYTHON / "Lib/site-packages/PyQt6/Qt6/bin/Qt6Core.dll"
    headers = subprocess.run(
        [f"{TOOL}objdump", "-p", core], capture_output=True, text=True, check=True
    ).stdout
    names = sorted(set(re.findall(r"(?i)\bucnv_\w+", headers)))
    link("icuuc", [f"{name} = icuuc78.{name}_78" for name in names])


def add_fonts():
    """Before Wine's first start, which lists them."""
    for kind, families in FONTS.items():
        for family in families:
            font = TTFont(next(DEBIAN.glob(f"usr/share/fonts/**/Liberation{kind}-Regular.ttf")))
            for record in font["name"].names:
                if record.nameID in (1, 3, 4, 6, 16):
                    record.string = family.replace(" ", "") if record.nameID == 6 else family
            font.save(DEBIAN / "usr/share/fonts" / f"{family}.ttf")


def fill(icu):
    (SYSTEM / "ucrtbase.dll").unlink()  # Wine's has no complex numbers
    shutil.copy(PYTHON / "ucrtbase.dll", SYSTEM)
    forward_icu(icu)
    labels = "".join(f".globl {name}\n{name}:\n" for name in COLOUR_CALLS)
    link("mscms", COLOUR_CALLS, f".text\n{labels}xor %eax, %eax\nret\n")
