"""Choosing which saved sign-in fills a form."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from gazebrowser.core.wording import tr
from gazebrowser.features.forms.stored.sign_ins import Login
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import ConfirmScreen, TileScreen
from gazebrowser.screens.view import Action, Button


class AccountScreen(TileScreen):
    """Chooses among the sign-ins that were saved for one site."""

    name = "accounts"
    icon = "key-outline"
    needs = "two sign-ins for one site"
    tile_size = (2.6, 1.0)

    def __init__(
        self, shell: Shell, logins: Sequence[Login], origin: str, fill: Callable[[Login], object]
    ) -> None:
        super().__init__(shell)
        self._logins = logins
        self._origin = origin
        self._fill = fill

    @property
    def private(self) -> bool:
        return True

    def title(self) -> str:
        return tr("Fill in sign-in")

    def tiles(self) -> Sequence[Button]:
        return [
            Button(
                f"account:{at}",
                login.user or tr("No name"),
                "account-outline",
                partial(self._fill, login),
                detail="" if login.origin == self._origin else _host_of(login.origin),
            )
            for at, login in enumerate(self._logins)
        ]


class OtherHostScreen(ConfirmScreen):
    """Asks before a sign-in goes to another host than the one that it was saved for."""

    name = "other_host"
    icon = "key-outline"
    needs = "a sign-in for another host of the site"

    def __init__(self, shell: Shell, login: Login, origin: str, fill: Action) -> None:
        question = tr("Use this sign-in on {site}?", site=_host_of(origin))
        detail = tr("It was saved for {site}.", site=_host_of(login.origin))
        super().__init__(shell, question, f"{login.user}\n{detail}".strip(), tr("Fill in sign-in"), fill)

    @property
    def private(self) -> bool:
        return True


def _host_of(origin: str) -> str:
    return origin.partition("://")[2]
