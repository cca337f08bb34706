"""A client for Kodi's JSON-RPC interface over TCP."""

from __future__ import annotations

import codecs
import itertools
import json
from collections.abc import Callable
from typing import Any

from PyQt6.QtCore import QObject, QTimer
from PyQt6.QtNetwork import QTcpSocket

from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.hook import Hook

_ACTIONS = {
    "play_pause": "playpause",
    "stop": "stop",
    "fast_forward": "fastforward",
    "rewind": "rewind",
    "last": "skipprevious",
    "next": "skipnext",
}
COMMANDS: dict[str, tuple[str, dict[str, object]]] = {
    **{way: (f"Input.{way.title()}", {}) for way in ("up", "down", "left", "right")},
    "ok": ("Input.Select", {}),
    "kodi_back": ("Input.Back", {}),
    "volume_up": ("Application.SetVolume", {"volume": "increment"}),
    "volume_down": ("Application.SetVolume", {"volume": "decrement"}),
    "mute": ("Application.SetMute", {"mute": "toggle"}),
    **{name: ("Input.ExecuteAction", {"action": action}) for name, action in _ACTIONS.items()},
}
_POLL_MS = 1500
_SILENT_POLLS = 5
_LONGEST_MESSAGE = 2_000_000


class Messages:
    """Splits Kodi's stream into JSON objects. They come with nothing between them, and may be cut anywhere."""

    def __init__(self) -> None:
        self._decoder = codecs.getincrementaldecoder("utf-8")("replace")
        self._text = ""

    def feed(self, data: bytes) -> list[dict[str, Any]]:
        """Takes the next bytes, and returns the objects that are now complete."""
        self._text += self._decoder.decode(data)
        found = []
        while text := self._text.lstrip():
            try:
                message, end = json.JSONDecoder().raw_decode(text)
            except (ValueError, RecursionError):
                may_be_completed = text[0] == "{" and len(text) < _LONGEST_MESSAGE
                self._text = text if may_be_completed else ""
                break
            self._text = text[end:]
            if isinstance(message, dict):
                found.append(message)
        return found


class Kodi(QObject):
    """A connection to Kodi, which keeps reconnecting until it is closed.

    Commands are never queued, since a late one would surprise the person.
    """

    def __init__(self, host: str, port: int) -> None:
        super().__init__()
        self.changed: Hook[[]] = Hook()
        self.answers = False
        self.playing = ""
        self.volume: int | None = None
        self.muted = False
        self._address = (host, port)
        self._messages = Messages()
        self._waiting: dict[int, Callable[[Any], object]] = {}
        self._ids = itertools.count(1)
        self._silent_polls = 0
        self._socket = QTcpSocket(self)
        self._timer = QTimer(self)
        self._socket.connected.connect(self._ask_state)
        self._socket.readyRead.connect(self._read)
        self._socket.disconnected.connect(self._lost)
        self._timer.timeout.connect(self._poll)
        self._timer.start(_POLL_MS)
        self._poll()

    def press(self, command: str) -> None:
        self._call(*COMMANDS[command])
        self._ask_state()

    def close(self) -> None:
        self._timer.stop()
        self._socket.blockSignals(True)
        self._socket.abort()

    def _poll(self) -> None:
        self._silent_polls += 1
        if self._silent_polls > _SILENT_POLLS:
            self._socket.abort()
            self._lost()
        if self._socket.state() == QTcpSocket.SocketState.UnconnectedState:
            self._socket.connectToHost(*self._address)
        else:
            self._ask_state()

    def _lost(self) -> None:
        self.answers = False
        self.playing = ""
        self._messages = Messages()
        self._silent_polls = 0
        self._waiting.clear()
        self.changed()

    def _call(
        self, method: str, params: dict[str, object], then: Callable[[Any], object] = lambda _: None
    ) -> None:
        if self._socket.state() == QTcpSocket.SocketState.ConnectedState:
            number = next(self._ids)
            self._waiting[number] = then
            self._socket.write(
                json.dumps({"jsonrpc": "2.0", "id": number, "method": method, "params": params}).encode()
            )

    def _ask_state(self) -> None:
        self._call("Application.GetProperties", {"properties": ["volume", "muted"]}, self._got_volume)
        self._call("Player.GetActivePlayers", {}, self._got_players)

    def _read(self) -> None:
        for message in self._messages.feed(self._socket.readAll().data()):
            self.answers = True
            self._silent_polls = 0
            # An answer of another shape than Kodi's is passed over.
            with tolerate(KeyError, TypeError, ValueError, AttributeError):
                if message.get("method", "").startswith("Player."):
                    self._ask_state()
                else:
                    self._waiting.pop(message["id"])(message["result"])
        self.changed()

    def _got_volume(self, result: Any) -> None:
        self.volume = int(result["volume"])
        self.muted = bool(result["muted"])

    def _got_players(self, players: Any) -> None:
        if players:
            self._call("Player.GetItem", {"playerid": players[0]["playerid"]}, self._got_item)
        else:
            self.playing = ""

    def _got_item(self, result: Any) -> None:
        self.playing = str(result["item"]["label"])[:300]
