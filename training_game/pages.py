"""The game's web pages. They hold no script: the game only watches which of them is opened."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from html import escape

from training_game import FOLDER


@cache
def art(name: str) -> str:
    """Returns the SVG source of one of the game's pictures."""
    return (FOLDER / "art" / f"{name}.svg").read_text(encoding="utf-8")


def document(title: str, body: str, right_to_left: bool) -> str:
    """Returns a whole HTML page around `body`."""
    style = (FOLDER / "pages.css").read_text(encoding="utf-8")
    direction = "rtl" if right_to_left else "ltr"
    head = f'<!doctype html><html dir="{direction}"><meta charset="utf-8"><title>{escape(title)}</title>'
    return f"{head}<style>{style}</style><main>{body}</main>"


def picture(name: str) -> str:
    return f'<div class="picture">{art(name)}</div>'


def words(text: str, style: str = "") -> str:
    """Returns a paragraph of text. `style` is a class of `pages.css`."""
    return f'<p class="{style}">{escape(text)}</p>'


def numbered(lines: Iterable[str]) -> str:
    return f"<ol>{''.join(f'<li>{escape(line)}</li>' for line in lines)}</ol>"


def link(page: str, label: str, picture_name: str) -> str:
    """Returns a link to another page of the level, shown as a picture with a label."""
    return f'<a class="place" href="{page}">{picture(picture_name)}<span>{escape(label)}</span></a>'


def trail(picture_name: str, text: str) -> str:
    """Returns one screenful of the path along which the player scrolls."""
    return f'<section class="trail">{picture(picture_name)}{words(text)}</section>'


def form(page: str, fields: dict[str, str], button: str, mode: str = "text") -> str:
    """Returns a form that submits to `page`. `fields` maps names to labels, and `mode` is their input mode."""
    rows = "".join(
        f'<label>{escape(label)}<input name="{name}" inputmode="{mode}" autocomplete="off"></label>'
        for name, label in fields.items()
    )
    send = f"<button>{escape(button)}</button>" if button else ""
    return f'<form action="{page}">{rows}{send}</form>'
