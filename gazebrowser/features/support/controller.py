"""Makes and imports support files and backups, off the interface thread."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import ExitStack
from datetime import date
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar, cast

from PyQt6.QtCore import QTimer

from gazebrowser.core.files import unused_path
from gazebrowser.core.wording import tr
from gazebrowser.features.signals.watching import watch_signals
from gazebrowser.features.support.screens import PreviewScreen, SupportScreen
from gazebrowser.features.support.stored.archive import ProfileArchive, write_archive
from gazebrowser.features.support.stored.transfer import WAY_BACK, Change, Transfer
from gazebrowser.screens.asking import ask_file
from gazebrowser.screens.tiles import ConfirmScreen
from gazebrowser.screens.trial import TrialScreen, change_settings
from gazebrowser.screens.view import Action, Button
from gazebrowser.system.examination import report_lines

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_Result = TypeVar("_Result")
_POLL_MS = 50
_LISTEN_MS = 2500


class Support:
    """Writes support files and backups, and imports them with a way back."""

    def __init__(self, app: App) -> None:
        self._transfer = Transfer(app.declared)
        self.busy = False
        self.message = ""
        self._app = app
        self._folder = app.profile.folder

    def screen(self) -> SupportScreen:
        return SupportScreen(
            self._app.shell, lambda: tr("Please wait…") if self.busy else self.message, self._tiles
        )

    def preview(self, path: Path) -> None:
        """Reads a file in the background, and shows what importing it would change."""

        def read() -> tuple[ProfileArchive, list[Change]]:
            archive = self._transfer.inspect(path)
            return archive, self._transfer.changes(self._folder, archive)

        def show(found: tuple[ProfileArchive, list[Change]]) -> None:
            archive, changes = found
            shell = self._app.shell
            if archive.left_out:
                shell.notices.show_lasting("import", archive.omissions)
            if not changes:
                self.message = tr("This file would change nothing.")
                return
            restart = any(change.kind != "setting" for change in changes)
            take_in = partial(self._transfer.take_in, self._folder, archive)
            shell.open(
                PreviewScreen(
                    shell, archive.note, changes, lambda: self._work(take_in, partial(self._adopt, restart))
                )
            )

        self._work(read, show)

    def _tiles(self) -> list[Button]:
        shell = self._app.shell
        can_undo = (self._folder / WAY_BACK).exists()

        def tile(
            name: str, label: str, icon: str, detail: str, action: Action, possible: bool = True
        ) -> Button:
            return Button(name, label, icon, action if possible and not self.busy else None, detail=detail)

        def asking(question: str, detail: str, yes: str, action: Action) -> Action:
            return lambda: shell.open(ConfirmScreen(shell, question, detail, yes, action))

        support = tr(
            "It holds your settings, a report on your devices, and the EEG of your calibrations. It holds no history, cookies or typed text."
        )
        whole = tr(
            "It holds your settings, history, bookmarks, words, boards and calibrations. Keep it private. Sign-ins and tokens are left out."
        )
        take_back = partial(
            self._work, partial(self._transfer.take_back, self._folder), partial(self._adopt, True)
        )
        return [
            tile(
                "export_support",
                tr("Make a support file"),
                "lifebuoy",
                tr("To send to an expert"),
                asking(tr("Make a support file?"), support, tr("Save"), self._export),
            ),
            tile(
                "backup",
                tr("Back up everything"),
                "content-save-outline",
                tr("Also to move to another computer"),
                asking(
                    tr("Make a backup?"),
                    whole,
                    tr("Save"),
                    partial(self._save, "backup", self._transfer.backup),
                ),
            ),
            tile(
                "import",
                tr("Import a file"),
                "import",
                tr("An expert's reply, or a backup"),
                partial(ask_file, shell, (".zip",), self.preview),
            ),
            tile(
                "undo_import",
                tr("Undo the last import"),
                "undo",
                "",
                asking(tr("Undo the last import?"), "", tr("Undo"), take_back),
                can_undo,
            ),
        ]

    def _export(self) -> None:
        """Listens to the devices for a moment, and then saves a support file with their report."""
        app = self._app
        listening = ExitStack()
        watched = watch_signals(app, listening)

        def report() -> None:
            listening.close()
            specs = [app.settings.text(one.setting) for one in watched]
            devices = {
                f"{one.health.title} ({spec})": one.health.findings(spec, one.fault(), app.clock())
                for one, spec in zip(watched, specs, strict=True)
            }
            self._save(
                "support",
                lambda folder: self._transfer.support_file(folder, report_lines(app.declared, devices)),
            )

        self.busy = True
        timer = self._timer(_LISTEN_MS, report)
        listening.callback(timer.deleteLater)
        listening.callback(timer.stop)

    def _save(self, name: str, pack: Callable[[Path], ProfileArchive]) -> None:
        path = unused_path(self._app.profile.downloads / f"gazebrowser-{name}-{date.today()}.zip")

        def save() -> str:
            archive = pack(self._folder)
            write_archive(archive, path)
            return f"{tr('Saved')}: {path}\n{archive.omissions}".strip()

        self._work(save, partial(setattr, self, "message"))

    def _adopt(self, restart: bool, values: Mapping[str, Any]) -> None:
        """Applies the imported settings.

        With `restart`, the window starts again, since its models and documents are now stale.
        """
        app = self._app
        change_settings(app.shell, values)
        self.message = tr("Done.")

        def start_again() -> None:
            if not any(isinstance(screen, TrialScreen) for screen in app.shell.stack):
                timer.stop()
                app.shell.switch_profile(app.profile.name)

        if restart:
            timer = self._timer(_POLL_MS, start_again)

    def _work(self, job: Callable[[], _Result], then: Callable[[_Result], object]) -> None:
        def ended(result: _Result | None, fault: str) -> None:
            self.busy = False
            self.message = fault
            self._app.shell.refresh()
            if not fault:
                then(cast(_Result, result))

        self.busy = True
        self.message = ""
        self._app.background.run(job, ended, lane="support")
        self._app.shell.refresh()

    def _timer(self, period_ms: int, action: Action) -> QTimer:
        timer = QTimer(self._app.window)
        timer.timeout.connect(action)
        timer.start(period_ms)
        return timer
