"""Gives a process a network of its own, with nothing on it but loopback."""

import ctypes
import fcntl
import os
import socket
import struct
from pathlib import Path

_NEW_USERS = 0x10000000
_NEW_NETWORK = 0x40000000
_SET_INTERFACE_FLAGS = 0x8914
_UP = 1


def keep_to_loopback():
    """Call it before a thread starts. The window and the servers then reach nothing outside.

    Two runs cannot take each other's ports either.
    """
    user = os.getuid()
    group = os.getgid()
    if ctypes.CDLL(None, use_errno=True).unshare(_NEW_NETWORK | (_NEW_USERS if user else 0)):
        raise OSError(ctypes.get_errno(), "The benchmark needs a network namespace, and may not make one")
    if user:
        Path("/proc/self/setgroups").write_text("deny")
        Path("/proc/self/uid_map").write_text(f"{user} {user} 1")
        Path("/proc/self/gid_map").write_text(f"{group} {group} 1")
    with socket.socket() as control:
        fcntl.ioctl(control, _SET_INTERFACE_FLAGS, struct.pack("16sH22x", b"lo", _UP))
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        del os.environ[name]
