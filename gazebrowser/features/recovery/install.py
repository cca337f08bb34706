"""Installs the watches on storage and the web engine, and the notices after a restart.

It also brings back unsent text.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.wording import tr
from gazebrowser.features.recovery.engine_watch import EngineWatch

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_RECENT_S = 900
RETRY_MS = 20_000


def install(app: App) -> None:
    shell = app.shell
    watch_storage(app)
    app.started.add(lambda: app.part(EngineWatch))
    app.browser.page_restrained.add(
        lambda: shell.notices.show_briefly(
            tr("This page was stuck, so its script was stopped."), "hand-back-right-outline"
        )
    )
    if not app.launch.restarted:
        return
    if app.launch.safe:
        shell.notices.show_lasting(
            "restart",
            tr(
                "GazeBrowser crashed several times, and has started in safe mode. Your pages are kept under Tabs."
            ),
        )
    else:
        shell.notices.show_briefly(tr("GazeBrowser started again after a problem."))
    unsent = app.profile.drafts.latest(_RECENT_S)
    if unsent:
        shell.clipboard = unsent
        shell.notices.show_lasting(
            "unsent", tr("Your unsent text is kept. Choose its field again, or paste it."), "text-box-outline"
        )

        def clear_at_keyboard(_scene: object) -> None:
            if app.screen.is_keyboard:
                shell.notices.clear("unsent")

        app.shown.add(clear_at_keyboard)


def watch_storage(app: App) -> None:
    """Shows a notice when the profile is damaged or cannot be saved, and keeps trying to save it."""
    notices = app.shell.notices
    settings = app.settings
    database = app.profile.database
    if settings.fault:
        notices.show_lasting(
            "settings",
            tr(
                "The settings could not be read, so the last working ones are in use. {fault}",
                fault=settings.fault,
            ),
        )
    if database.fault:
        notices.show_lasting(
            "database",
            tr("History and bookmarks were damaged. The old file is kept as {name}.", name=database.fault),
        )

    def failed(error: Exception) -> None:
        text = tr(
            "Nothing can be saved, so changes will be lost when GazeBrowser closes. Is the disk full? ({reason})",
            reason=getattr(error, "strerror", None) or error,
        )
        notices.show_lasting("saving", text)
        if not retry.isActive():
            retry.start(RETRY_MS)

    def try_again() -> None:
        if app.profile.flush():
            retry.stop()
            notices.clear("saving")

    def stop_listening() -> None:
        for store in (settings, database, app.profile.documents):
            store.save_failed.remove(failed)

    retry = QTimer(app.window)
    retry.timeout.connect(try_again)
    app.closing.add(stop_listening)
    if fault := app.profile.unwritable or database.unwritable:
        failed(fault)
    settings.save_failed.add(failed)
    database.save_failed.add(failed)
    app.profile.documents.save_failed.add(failed)
    app.profile.documents.put_aside.add(
        lambda name: notices.show_lasting(
            name, tr("A file could not be read. It is kept as {name}.", name=name)
        )
    )
