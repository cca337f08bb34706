"""What a Word document's styles say of its text: headings, the numbers of lists, and hidden or struck words."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from gazebrowser.features.documents.stored.outline import Counter, Level, Look, whole_number
from gazebrowser.text.numerals import NumberStyle

_LONGEST_CHAIN = 20  # of styles that are based on each other
_BODY_LEVEL = 9
_NUMBER_STYLES: dict[str, NumberStyle] = {
    "lowerLetter": "a",
    "upperLetter": "A",
    "lowerRoman": "i",
    "upperRoman": "I",
    "hebrew1": "א",
    "hebrew2": "א",
}


def is_on(switch: Element | None) -> bool:
    return switch is not None and switch.get("val") not in ("0", "false", "off")


def value_of(parent: Element, path: str) -> str | None:
    found = parent.find(path)
    return None if found is None else found.get("val")


class Styles:
    """The parts `styles.xml` and `numbering.xml`, and how far each list has counted."""

    def __init__(self, styles: Element, numbering: Element) -> None:
        self._styles = {style.get("styleId"): style for style in styles.findall("style")}
        self._designs = {one.get("abstractNumId"): one for one in numbering.findall("abstractNum")}
        self._lists = {one.get("numId"): one for one in numbering.findall("num")}
        self._counters: defaultdict[Element, Counter] = defaultdict(
            Counter
        )  # lists of one design count together
        self._begun: set[tuple[Element, int]] = set()

    def is_heading(self, paragraph: Element) -> bool:
        if (level := self._setting(paragraph, "pPr/outlineLvl")) is not None:
            return whole_number(level.get("val"), _BODY_LEVEL) < _BODY_LEVEL
        # A built-in style has its English name in every language.
        names = (value_of(style, "name") or "" for style in self._chain(paragraph))
        return any(re.fullmatch(r"(?i)heading \d|title", name) for name in names)

    def look_of(self, element: Element, outer: Look) -> Look:
        """Returns the look of a paragraph or a run, within the look of what is around it."""
        if element.tag not in ("p", "r"):
            return outer

        def switch(tag: str, usual: bool) -> bool:
            found = self._setting(element, f"rPr/{tag}")
            return usual if found is None else is_on(found)

        position = self._setting(element, "rPr/vertAlign")
        return Look(
            hidden=switch("vanish", outer.hidden),
            struck=switch("strike", outer.struck) or switch("dstrike", False),
            raised=position is not None and position.get("val") == "superscript",
            bold=switch("b", outer.bold) or switch("bCs", False),
        )

    def has_bold_first_row(self, table: Element) -> bool:
        look = table.find("tblPr/tblLook")
        is_wanted = look is not None and look.get("firstRow") in ("1", "true")
        return is_wanted and is_on(self._setting(table, "tblStylePr[@type='firstRow']/rPr/b"))

    def next_mark(self, paragraph: Element) -> str:
        """Counts a paragraph if it is an item of a list, and returns its number or bullet."""
        number = self._setting(paragraph, "pPr/numPr/numId")
        own = None if number is None else self._lists.get(number.get("val"))
        if own is None or (design := self._design_of(own)) is None:
            return ""
        found = self._setting(paragraph, "pPr/numPr/ilvl")
        depth = 0 if found is None else min(whole_number(found.get("val"), 0), _BODY_LEVEL)
        levels = {
            whole_number(level.get("ilvl"), 0): _level(level)
            for level in (*design.findall("lvl"), *own.findall("lvlOverride/lvl"))
        }
        start = value_of(own, f"lvlOverride[@ilvl='{depth}']/startOverride")
        restart = whole_number(start, 1) if start and (own, depth) not in self._begun else None
        self._begun.add((own, depth))
        return self._counters[design].next_mark(levels, depth, restart)

    def _design_of(self, own: Element) -> Element | None:
        design = self._designs.get(value_of(own, "abstractNumId"))
        if design is None or not (style := value_of(design, "numStyleLink")):
            return design
        return next((one for one in self._designs.values() if value_of(one, "styleLink") == style), None)

    def _setting(self, element: Element, path: str) -> Element | None:
        """Returns a setting of the element itself, or else of the nearest of its styles."""
        found = (one.find(path) for one in (element, *self._chain(element)))
        return next((one for one in found if one is not None), None)

    def _chain(self, element: Element) -> Iterator[Element]:
        name = value_of(element, f"{element.tag}Pr/{element.tag}Style")
        for _ in range(_LONGEST_CHAIN):
            if name is None or (style := self._styles.get(name)) is None:
                return
            yield style
            name = value_of(style, "basedOn")


def _level(level: Element) -> Level:
    form = value_of(level, "numFmt") or "decimal"
    pattern = value_of(level, "lvlText") or ""
    if form in ("bullet", "none"):
        return Level("•" if form == "bullet" else re.sub(r"%\d", "", pattern))
    return Level(pattern, _NUMBER_STYLES.get(form, "1"), whole_number(value_of(level, "start"), 1))
