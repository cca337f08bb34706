"""Makes a Qt media player whose threads cannot freeze its process. Only child processes use it."""

from __future__ import annotations

from typing import TypeVar

from PyQt6.QtCore import QObject
from PyQt6.QtMultimedia import QAudioOutput, QMediaPlayer

_Sender = TypeVar("_Sender", bound=QObject)


def qt_player(parent: QObject) -> tuple[QMediaPlayer, QAudioOutput]:
    player = QMediaPlayer(parent)
    output = safe_to_disconnect(QAudioOutput(parent))
    player.setAudioOutput(output)
    return player, output


def safe_to_disconnect(sender: _Sender) -> _Sender:
    """Returns the object, made safe for the player's threads to listen to.

    At an object's first disconnection, PyQt 6.12 takes Python's lock to look for an override of `disconnectNotify`.
    A player's thread would then hold one of Qt's shared signal locks, which the main thread may be waiting for.
    So the first disconnection happens here.
    """
    sender.objectNameChanged.connect(sender.deleteLater)
    sender.objectNameChanged.disconnect(sender.deleteLater)
    return sender
