"""Records a tile's words with the microphone, so that a person can bank messages in their own voice."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from gazebrowser.core.wording import tr
from gazebrowser.devices.microphone import RATE_HZ, Microphone
from gazebrowser.features.talk.rules.takes import as_message
from gazebrowser.features.talk.stored.board_media import MediaFile, as_sound
from gazebrowser.features.talk.stored.boards import Tile
from gazebrowser.features.talk.talker import Talker
from gazebrowser.screens.tiles import QuestionScreen
from gazebrowser.screens.view import Button

_LONGEST_S = 120


def record_button(talker: Talker, tile: Tile) -> Button:
    return Button(
        "record",
        tr("Record it"),
        "record-circle-outline",
        lambda: talker.shell.open(RecordScreen(talker, tile)),
    )


class RecordScreen(QuestionScreen):
    """Records a take and plays it back. It replaces the tile's sound only when it is kept."""

    name = "record_tile"
    icon = "microphone-outline"
    needs = "a tile"

    def __init__(self, talker: Talker, tile: Tile) -> None:
        super().__init__(talker.shell)
        self._talker = talker
        self._tile = tile
        self._microphone: Microphone | None = None
        self._take: MediaFile | None = None
        self._trouble = ""
        self._shown_s = -1

    def title(self) -> str:
        return tr("Record it")

    def heading(self) -> str:
        return self._tile.words

    def body(self) -> str:
        if self._microphone is None:
            usual = tr(
                "Choose Record, say the words, and then choose Stop. The sound stays on this computer."
            )
            return self._trouble or (tr("Keep this recording, or record it again.") if self._take else usual)
        if not self._microphone.samples:
            return tr("It is being prepared…")
        return tr("Speak now. Seconds recorded: {count}", count=int(self._microphone.seconds))

    def answers(self) -> Sequence[Button]:
        if self._microphone is not None:
            return [Button("stop", tr("Stop"), "stop", self._stop, style="primary")]
        record = Button("start", tr("Record"), "record-circle-outline", self._start)
        if self._take is None:
            return [record]
        return [
            record,
            Button("listen", tr("Listen"), "volume-high", self._play),
            Button("keep", tr("Keep it"), "check", self._keep, style="primary"),
        ]

    def closed(self) -> None:
        if self._microphone is not None:
            self._microphone.close()
        self._drop_take()

    def _start(self) -> None:
        self._talker.speech.stop()
        self._trouble = ""
        self._shown_s = -1
        self._microphone = Microphone(self._heard, self._failed)

    def _heard(self) -> None:
        assert self._microphone is not None
        seconds = int(self._microphone.seconds)
        # The microphone never stays open behind another screen.
        if seconds >= _LONGEST_S or self.shell.stack[-1] is not self or self.shell.paused:
            self._stop(plays=False)
        if seconds != self._shown_s or self._microphone is None:
            self._shown_s = seconds
            self.shell.refresh()

    def _failed(self) -> None:
        self._stop(plays=False)
        self._trouble = tr("The microphone does not answer. Check that it is plugged in, and allowed.")
        self.shell.refresh()

    def _stop(self, plays: bool = True) -> None:
        microphone = self._microphone
        if microphone is None:
            return
        self._microphone = None
        microphone.close()
        take = as_sound(as_message(bytes(microphone.samples), RATE_HZ) or b"")
        if take is None:
            self._trouble = tr("Nothing was heard. Check that the microphone is not muted.")
            return
        self._drop_take()
        try:
            take.store(self.shell.profile.folder)
        except OSError as error:
            self._trouble = f"{tr('Could not be saved')}: {error.strerror}"
            return
        self._take = take
        if plays:
            self._play()

    def _play(self) -> None:
        assert self._take is not None
        path = self.shell.profile.folder / self._take.folder / self._take.name
        self._talker.speak(self._tile.words, recording=path)

    def _keep(self) -> None:
        assert self._take is not None
        self._tile.sound = self._take.name
        self._tile.licences.pop("sounds", None)
        self._talker.boards.save()
        self._take = None
        self.close()

    def _drop_take(self) -> None:
        used = {tile.sound for board in self._talker.boards.all for tile in board.tiles or ()}
        if self._take is not None and self._take.name not in used:
            self._talker.speech.stop()
            with suppress(OSError):
                (self.shell.profile.folder / self._take.folder / self._take.name).unlink()
        self._take = None
