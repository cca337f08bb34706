"""Questionnaires: reading a form, and scoring its answers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean

from gazebrowser.study.toml_file import TomlTable

_VERSION = 1
_SCORINGS = ("mean", "sum", "sus", "subscales")
_SUS_ITEMS = 10
_SUS_POINTS = 5
LINE_END = 10  # a visual analogue scale runs from 0 to this


@dataclass(frozen=True)
class Item:
    """One question of a form."""

    text: str
    labels: tuple[str, ...]  # one a point, from 1; for a line, its two ends
    is_line: bool = False
    reverse: bool = False
    subscale: str = ""

    def counted(self, answer: float) -> float:
        """Returns the answer as it is scored, which is mirrored for a reversed item."""
        ends = LINE_END if self.is_line else len(self.labels) + 1
        return ends - answer if self.reverse else answer


@dataclass(frozen=True)
class Form:
    """A questionnaire and its scoring."""

    name: str
    title: str
    items: tuple[Item, ...]
    scoring: str = "mean"
    is_template: bool = False  # its items name their topics, and lack the licensed wording

    def scores(self, answers: Sequence[float | None]) -> dict[str, float]:
        """Returns the `total` score and that of each subscale.

        A score with over half of its answers missing is left out.
        """
        groups: dict[str, list[float | None]] = {}
        for item, answer in zip(self.items, answers, strict=True):
            for name in filter(None, {"total" if self.scoring != "subscales" else "", item.subscale}):
                groups.setdefault(name, []).append(None if answer is None else item.counted(answer))
        scores = {}
        for name, values in sorted(groups.items()):
            given = [value for value in values if value is not None]
            if 2 * len(given) < len(values):
                continue
            if self.scoring == "sus" and name == "total":  # a missing answer counts as the centre
                scores[name] = 2.5 * sum(2 if value is None else value - 1 for value in values)
            elif self.scoring == "sum":  # a missing answer counts as the mean of the others
                scores[name] = round(fmean(given) * len(values), 4)
            else:
                scores[name] = round(fmean(given), 4)
        return scores


def read_form(path: Path) -> Form:
    table = TomlTable.read(path, _VERSION)
    title = table.text("title", path.stem)
    scoring = table.choice("scoring", _SCORINGS, "mean")
    labels = _labels(table, ())
    is_template = table.flag("template", False)
    items = []
    for number, entry in enumerate(table.tables("item"), 1):
        is_line = entry.flag("line", False)
        own = tuple(entry.texts("labels", ("", ""))) if is_line else _labels(entry, labels)
        if not own or (is_line and len(own) != 2):
            raise entry.fault("labels", 'give labels, such as ["Disagree", "Agree"], and perhaps points')
        reverse = entry.flag("reverse", scoring == "sus" and number % 2 == 0)
        items.append(Item(entry.text("text"), own, is_line, reverse, entry.text("subscale", "")))
        entry.finish()
    if scoring == "sus" and [len(item.labels) for item in items] != [_SUS_POINTS] * _SUS_ITEMS:
        raise table.fault("scoring", f"sus needs {_SUS_ITEMS} items of {_SUS_POINTS} points")
    table.finish()
    return Form(path.stem, title, tuple(items), scoring, is_template)


def _labels(table: TomlTable, usual: tuple[str, ...]) -> tuple[str, ...]:
    """Reads the label of each point of a scale.

    If two labels are given for more points, they name the ends.
    """
    labels = tuple(table.texts("labels", ()))
    if not labels and not table.has("points"):
        return usual
    labels = labels or ((usual[0], usual[-1]) if usual else ("", ""))
    points = table.count("points", len(labels), 2, 11)
    if len(labels) not in (2, points):
        raise table.fault("labels", f"give {points} labels, or one for each end")
    return labels if len(labels) == points else (labels[0], *[""] * (points - 2), labels[1])
