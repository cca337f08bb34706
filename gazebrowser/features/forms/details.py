"""The person's name, address, e-mail and telephone: entering them once, and filling a form with them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.core.json_data import typed
from gazebrowser.core.wording import tr, translatable
from gazebrowser.screens.asking import ask_text
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button
from gazebrowser.web.content import Content
from gazebrowser.web.controls import Control
from gazebrowser.web.replies import FilledDetails
from gazebrowser.web.sequence import Routine
from gazebrowser.web.targets import Element

if TYPE_CHECKING:
    from gazebrowser.screens.keyboard.request import Purpose


_FILE = "details.json"
_VERSION = 1
_LONGEST_DETAIL = 200
# Each detail's label and kind of keyboard, under the name that `details.js` uses for it.
_DETAILS: dict[str, tuple[str, Purpose]] = {
    "given": (translatable("First name"), "code"),
    "family": (translatable("Last name"), "code"),
    "email": (translatable("E-mail"), "email"),
    "phone": (translatable("Telephone"), "number"),
    "street": (translatable("Street and number"), "code"),
    "flat": (translatable("Flat or floor"), "code"),
    "postcode": (translatable("Postcode"), "code"),
    "town": (translatable("Town"), "code"),
    "region": (translatable("County or state"), "code"),
    "country": (translatable("Country"), "code"),
}


def load_details(shell: Shell) -> dict[str, str]:
    stored = shell.profile.documents.load(_FILE, _VERSION, partial(typed, dict[str, str])) or {}
    return {name: stored.get(name, "") for name in _DETAILS}


def save_details(shell: Shell, **changes: str) -> None:
    """Stores the given details, and keeps the others as they are."""
    cut = {name: text[:_LONGEST_DETAIL] for name, text in changes.items()}
    shell.profile.documents.save(_FILE, _VERSION, load_details(shell) | cut)


def details_offer(shell: Shell) -> Callable[[Element | None], Button | None]:
    """Returns a function for `shell.page_offers`, which offers to fill in a form that asks for the details."""

    def fill(form: Element) -> None:
        shell.home()
        content = shell.browser.current.content
        content.pointer.queue.run(_fill(shell, content, form))

    def offer(field: Element | None) -> Button | None:
        for report in shell.browser.current.content.reports.shown():
            number = report.get("detailsField")
            in_this_frame = field is None or field.frame == report["frame"]
            if number and in_this_frame and any(load_details(shell).values()):
                action = partial(fill, field or Element(report["frame"], number))
                return Button(
                    "fill_details",
                    tr("Fill in my details"),
                    "card-account-details-outline",
                    action,
                    style="primary",
                    prior=3,
                )
        return None

    return offer


def _fill(shell: Shell, content: Content, form: Element) -> Routine[None]:
    """Fills the form's fields and sets its lists, and then says how that went."""
    bridge = content.bridge
    details = load_details(shell)
    done: FilledDetails | None = yield lambda reply: bridge.call_secretly(
        form.frame, "fillDetails", form.number, details, reply=reply
    )
    filled = done["filled"] if done else 0
    refused = done["refused"] if done else 0
    hosts = content.reports.hosts_of(form.frame)
    for number, index, label in done["lists"] if done else ():
        control = Control(content.view, bridge, content.pointer, Element(form.frame, number), hosts)
        if (yield from control.choose((index, label))):
            filled += 1
        else:
            refused += 1
    if refused:
        shell.notices.warn(
            tr("Some of your details could not be filled in. Check each field before you send the form.")
        )
    elif filled:
        shell.notices.show_briefly(tr("Fields filled in: {count}. Check them before you send.", count=filled))
    else:
        shell.notices.show_briefly(tr("Nothing was found."))


class DetailsScreen(TileScreen):
    """Shows the details that fill forms, and changes each."""

    name = "details"
    icon = "card-account-details-outline"
    tile_size = (2.2, 1.0)

    @property
    def private(self) -> bool:
        return True

    def title(self) -> str:
        return tr("My details")

    def message(self) -> str:
        return tr("Your details go into a form only when you ask for that. Bank cards are never stored.")

    def tiles(self) -> Sequence[Button]:
        return [
            Button(
                f"detail:{name}",
                tr(_DETAILS[name][0]),
                "",
                partial(self._edit, name, text),
                detail=text or "—",
            )
            for name, text in load_details(self.shell).items()
        ]

    def _edit(self, name: str, text: str) -> None:
        label, purpose = _DETAILS[name]
        ask_text(
            self.shell, tr(label), lambda typed: save_details(self.shell, **{name: typed}), text, purpose
        )
