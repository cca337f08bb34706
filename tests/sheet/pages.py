"""Lays pictures of screens out on pages that can still be read, and writes an index of them."""

from html import escape

from PIL import Image, ImageDraw, ImageFont

from tests.support.sandbox import ROOT

COLUMNS = 3
ROWS = 4
CELL = (683, 384)
CAPTION_PX = 24
MARGIN_PX = 8
FONT = ROOT / "assets" / "fonts" / "AtkinsonHyperlegibleNext-Bold.ttf"


def write_pages(folder):
    """Joins the folder's pictures into FOLDER-1.png, FOLDER-2.png and so on."""
    for old in folder.parent.glob(f"{folder.name}-*.png"):
        old.unlink()
    shots = sorted(folder.glob("*.png"))
    step_x = CELL[0] + MARGIN_PX
    step_y = CELL[1] + CAPTION_PX + MARGIN_PX
    font = ImageFont.truetype(FONT, 17)
    for number, start in enumerate(range(0, len(shots), COLUMNS * ROWS), 1):
        page = Image.new("RGB", (COLUMNS * step_x + MARGIN_PX, ROWS * step_y + MARGIN_PX), "#5b6067")
        for index, shot in enumerate(shots[start : start + COLUMNS * ROWS]):
            x = MARGIN_PX + index % COLUMNS * step_x
            y = MARGIN_PX + index // COLUMNS * step_y
            ImageDraw.Draw(page).text((x, y), shot.stem, "white", font)
            with Image.open(shot) as picture:
                page.paste(picture.resize(CELL, Image.Resampling.HAMMING), (x, y + CAPTION_PX))
        page.save(folder.with_name(f"{folder.name}-{number}.png"), compress_level=3)


def write_index(root):
    """Writes index.html, which shows every picture and links to it at its full size."""
    parts = ["<!doctype html><meta charset=utf-8><title>GazeBrowser's screens</title>"]
    parts.append("<style>figure{display:inline-block;margin:6px}img{width:683px}</style>")
    for folder in sorted(path for path in root.iterdir() if path.is_dir()):
        parts.append(f"<h2>{escape(folder.name)}</h2>")
        for shot in sorted(folder.glob("*.png")):
            link = escape(f"{folder.name}/{shot.name}")
            picture = f'<a href="{link}"><img loading=lazy src="{link}" alt=""></a>'
            parts.append(f"<figure>{picture}<figcaption>{escape(shot.stem)}</figcaption></figure>")
    (root / "index.html").write_text("\n".join(parts), encoding="utf-8")
