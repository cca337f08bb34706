"""Lets a recorder on this computer find all of our streams, with no multicast.

By default liblsl asks at one port of 127.0.0.1, where only one of the outlets that share it gets the question.
The others would hear it by multicast, but so would the network. This takes that port, and passes each question
on to every outlet's own port. The outlets answer the asker themselves.
"""

from __future__ import annotations

import logging
import socket
import threading
from contextlib import suppress

_LOOPBACK = "127.0.0.1"
# liblsl's defaults
_QUERY_PORT = 16571
_OUTLET_PORTS = range(16572, 16604)
_WAKE_S = 0.5


class QueryRelay:
    """Passes LSL's queries on to our outlets, on a thread of its own, until it is closed."""

    def __init__(self) -> None:
        self._closing = threading.Event()
        listener = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        try:
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            listener.bind((_LOOPBACK, _QUERY_PORT))
        except OSError as error:
            listener.close()
            logging.getLogger(__name__).warning("Other programs may miss our LSL streams: %s", error)
            return
        listener.settimeout(_WAKE_S)
        threading.Thread(target=self._run, args=(listener,), name="QueryRelay", daemon=True).start()

    def close(self) -> None:
        self._closing.set()

    def _run(self, listener: socket.socket) -> None:
        with listener, socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as sender:
            while not self._closing.is_set():
                with suppress(OSError):
                    query = listener.recv(65_536)
                    if not query.startswith(b"LSL:shortinfo"):
                        continue
                    for port in _OUTLET_PORTS:
                        with suppress(OSError):
                            sender.sendto(query, (_LOOPBACK, port))
