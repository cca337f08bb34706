"""The list of downloads."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.documents.stored.files import newest_files
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button
from gazebrowser.web.downloads import Transfer

STATES = {
    "done": translatable("Saved"),
    "cancelled": translatable("Cancelled"),
    "failed": translatable("Could not be saved"),
}
_ICONS = {
    "file-document-outline": (".docx", ".doc", ".odt", ".txt", ".pdf"),
    "book-open-variant": (".epub",),
    "file-image-outline": (".jpg", ".jpeg", ".png", ".gif", ".webp", ".bmp", ".tif", ".tiff"),
    "folder-zip-outline": (".zip",),
    "play-circle-outline": (".mp3", ".m4a", ".ogg", ".wav", ".mp4", ".webm"),
}


def icon_for(name: str) -> str:
    return next((icon for icon, endings in _ICONS.items() if name.lower().endswith(endings)), "file-outline")


class DownloadsScreen(TileScreen):
    """Lists the downloads that are under way or have failed, and then the folder's files, the newest first."""

    name = "downloads"
    icon = "download-outline"
    tile_size = (2.4, 1.2)

    def __init__(self, shell: Shell, open_file: Callable[[Path], object]) -> None:
        super().__init__(shell)
        self._open_file = open_file
        self._earlier = newest_files(shell.profile.downloads)

    def title(self) -> str:
        return tr("Downloads")

    def message(self) -> str:
        return tr("Files are saved in {folder}", folder=self.shell.profile.downloads)

    def tiles(self) -> Sequence[Button]:
        # Of several tries under one name, the latest counts.
        transfers = {one.path.name: one for one in reversed(self.shell.browser.downloads.transfers)}
        return [
            *(self._transfer_tile(transfer) for transfer in reversed(transfers.values())),
            *(self._file_tile(path) for path in self._earlier if path.name not in transfers),
        ]

    def _file_tile(self, path: Path) -> Button:
        action = partial(self._open_file, path)
        return Button(f"open:{path.name}", path.name, icon_for(path.name), action, detail=tr("Open"))

    def _transfer_tile(self, transfer: Transfer) -> Button:
        name = transfer.path.name
        if transfer.state == "done":
            return self._file_tile(transfer.path)
        if transfer.state == "running":
            detail = f"{transfer.percent or 0}% · {tr('Cancel')}"
            return Button(
                f"cancel:{name}", name, "progress-download", transfer.cancel, detail=detail, risky=True
            )
        state = tr(STATES[transfer.state])
        tell = partial(self.shell.notices.show_briefly, f"{state}: {transfer.reason}")
        return Button(f"about:{name}", name, "file-alert-outline", tell, detail=state)
