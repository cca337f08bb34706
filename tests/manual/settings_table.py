"""Writes docs/settings.md from the settings' definitions. Its introduction is kept."""

from gazebrowser.catalogue import CATALOGUE
from gazebrowser.core.options import Choice, Flag, Number
from tests.support.sandbox import ROOT

PAGE = ROOT / "docs" / "settings.md"


def values(option):
    if isinstance(option, Flag):
        return "`true`, `false`"
    if isinstance(option, Number):
        space = "" if option.unit[:1] in "%°" else " "
        return f"{option.low:g} to {option.high:g}{space}{option.unit}"
    if isinstance(option, Choice):
        return ", ".join(f"`{value}`" for value in option.choices)
    return option.forms


def default(option):
    if isinstance(option, Flag):
        return f"`{str(option.default).lower()}`"
    if isinstance(option, Number):
        return f"`{option.default:g}`"
    return f"`{option.default}`" if option.default else "Empty"


def row(option):
    meaning = option.meaning or option.label
    if option.explanation:
        meaning = f"**{option.label}.** {option.explanation}"
    if getattr(option, "at_zero", ""):
        meaning += f" 0 means {option.at_zero.lower()}."
    assert meaning, f"{option.key} needs a label or a meaning"
    return f"| `{option.key}` | {meaning} | {values(option)} | {default(option)} |"


def text():
    lines = [PAGE.read_text(encoding="utf-8").partition("\n## ")[0]]
    for section in CATALOGUE.sections:
        lines += [f"## {section.label}", "", "| key | meaning | values | default |", "|---|---|---|---|"]
        lines += [*map(row, section.options), ""]
    return "\n".join(lines)


def write():
    PAGE.write_text(text(), encoding="utf-8")
