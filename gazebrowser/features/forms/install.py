"""Installs the offers to save and fill in sign-ins and details, and their two screens in the settings."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.core.wording import translatable
from gazebrowser.features.forms.details import DetailsScreen, details_offer
from gazebrowser.features.forms.screens import SignInsScreen
from gazebrowser.features.forms.sign_ins import SignIns

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    shell = app.shell
    sign_ins = app.part(SignIns)
    shell.page_offers += [
        sign_ins.save_offer,
        sign_ins.fill_offer,
        sign_ins.new_password_offer,
        details_offer(shell),
    ]
    shell.add_screen(
        "settings.browsing",
        "sign_ins",
        translatable("Saved sign-ins"),
        "key-outline",
        lambda _: SignInsScreen(sign_ins),
        translatable("See, import or remove the passwords for sites."),
    )
    shell.add_screen(
        "settings.browsing",
        "details",
        translatable("My details"),
        "card-account-details-outline",
        DetailsScreen,
        translatable("Enter the name and address once, for filling in forms."),
    )
