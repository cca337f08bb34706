"""Lists what each site may do, and changes one answer."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from PyQt6.QtCore import QUrl
from PyQt6.QtWebEngineCore import QWebEnginePermission

from gazebrowser.core.wording import tr, translatable
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import QuestionScreen, TileScreen
from gazebrowser.screens.view import Button

_Type = QWebEnginePermission.PermissionType
# Qt keeps no answer about the camera and the microphone, and asks at each visit.
_KINDS = {
    _Type.Notifications: (translatable("Notifications"), "bell-outline"),
    _Type.Geolocation: (translatable("Your location"), "map-marker-outline"),
    _Type.ClipboardReadWrite: (translatable("Access to copied text"), "content-paste"),
    _Type.LocalFontsAccess: (translatable("This computer's fonts"), "format-font"),
}


def _is_allowed(permission: QWebEnginePermission) -> bool:
    return permission.state() == QWebEnginePermission.State.Granted


class PermissionsScreen(TileScreen):
    """Lists the answers that sites got, those of the open site first."""

    name = "permissions"
    icon = "shield-key-outline"
    tile_size = (2.6, 1.2)

    def title(self) -> str:
        return tr("Permissions")

    def message(self) -> str:
        return tr("Choose an answer to change it.") if self._permissions() else ""

    def empty_hint(self) -> str:
        return tr("No site has a permission yet. Sites ask for the camera and the microphone at each visit.")

    def tiles(self) -> Sequence[Button]:
        return [self._tile(permission) for permission in self._permissions()]

    def _permissions(self) -> list[QWebEnginePermission]:
        browser = self.shell.browser
        here = QUrl(browser.current.url).host()
        stored = [one for one in browser.web.listAllPermissions() if one.permissionType() in _KINDS]
        return sorted(
            stored,
            key=lambda one: (one.origin().host() != here, one.origin().host(), one.permissionType().name),
        )

    def _tile(self, permission: QWebEnginePermission) -> Button:
        label, icon = _KINDS[permission.permissionType()]
        site = permission.origin().authority()
        state = tr("Allowed") if _is_allowed(permission) else tr("Refused")
        return Button(
            f"permission:{permission.permissionType().name}:{permission.origin().toString()}",
            f"{site}: {tr(label)}",
            icon,
            lambda: self.shell.open(ChangePermissionScreen(self.shell, permission)),
            detail=state,
            checked=_is_allowed(permission),
        )


class ChangePermissionScreen(QuestionScreen):
    """Allows, refuses or forgets one permission of one site."""

    name = "change_permission"
    icon = "shield-key-outline"
    needs = "a site that has asked for a permission"

    def __init__(self, shell: Shell, permission: QWebEnginePermission) -> None:
        super().__init__(shell)
        self._permission = permission

    def title(self) -> str:
        return tr("Permissions")

    def heading(self) -> str:
        return f"{self._permission.origin().authority()}: {tr(_KINDS[self._permission.permissionType()][0])}"

    def body(self) -> str:
        return tr("If the site does not notice the change, reload its page.")

    def answers(self) -> Sequence[Button]:
        permission = self._permission
        allowed = _is_allowed(permission)
        return [
            Button("refuse", tr("Refuse"), "close", partial(self._set, permission.deny), checked=not allowed),
            Button(
                "ask_again", tr("Ask me again"), "help-circle-outline", partial(self._set, permission.reset)
            ),
            Button(
                "allow",
                tr("Allow"),
                "check",
                partial(self._set, permission.grant),
                checked=allowed,
                risky=True,
            ),
        ]

    def _set(self, change: Callable[[], None]) -> None:
        change()
        self.close()
