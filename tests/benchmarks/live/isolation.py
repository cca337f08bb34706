"""Gives a process a network of its own, from which only loopback can be reached."""

import ctypes
import fcntl
import os
import socket
import struct
from contextlib import suppress
from pathlib import Path

_NEW_USERS = 0x10000000
_NEW_NETWORK = 0x40000000
_SET_INTERFACE_FLAGS = 0x8914
_SET_ADDRESS = 0x8916
_SET_NETMASK = 0x891C
_ADD_BRIDGE = 0x89A0
_UP = 1
_DEAD_END = b"nowhere"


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
        _bring_up(control, b"lo")
        with suppress(OSError):  # a kernel without bridges
            _add_dead_end(control)
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        del os.environ[name]


def _bring_up(control, interface):
    fcntl.ioctl(control, _SET_INTERFACE_FLAGS, struct.pack("16sH22x", interface, _UP))


def _add_dead_end(control):
    """A bridge with no ports and no route. With loopback alone, Chromium would tell pages that it is offline."""
    fcntl.ioctl(control, _ADD_BRIDGE, struct.pack("16s", _DEAD_END))
    for request, address in ((_SET_ADDRESS, "192.0.2.1"), (_SET_NETMASK, "255.255.255.255")):
        fcntl.ioctl(
            control, request, struct.pack("16sH2x4s16x", _DEAD_END, socket.AF_INET, socket.inet_aton(address))
        )
    _bring_up(control, _DEAD_END)
