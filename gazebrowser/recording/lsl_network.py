"""Keeps LSL on this computer unless the lab network was chosen."""

import os
import platform
import sys
from pathlib import Path

from gazebrowser.core.lsl import pylsl

OWN_SOURCE_PREFIX = "gazebrowser-"

_THIS_COMPUTER = """
[ports]
IPv6 = disable
[multicast]
ResolveScope = machine
ListenAddress = 127.0.0.1
MachineAddresses = {}
[lab]
KnownPeers = {127.0.0.1}
[log]
level = -2
"""


def own_source_id(stream_name: str, profile_name: str) -> str:
    """Returns a stream's source id.

    It is the same after a restart, so that a recorder carries on with the stream.
    """
    return f"{OWN_SOURCE_PREFIX}{stream_name}-{platform.node()}-{profile_name.encode().hex()}"


def lab_configuration() -> Path | None:
    """Returns the first of liblsl's configuration files that exists, or None."""
    places = (
        os.environ.get("LSLAPICFG", ""),
        "lsl_api.cfg",
        "~/lsl_api/lsl_api.cfg",
        "/etc/lsl_api/lsl_api.cfg",
    )
    found = (Path(os.path.expanduser(place)) for place in places)  # noqa: PTH111 (Path's raises with no home)
    return next((path for path in found if os.access(path, os.R_OK) and path.is_file()), None)


def limit_reach(reach: str) -> None:
    """Keeps LSL on this computer, unless `reach` is `lab` or a laboratory has a configuration of its own.

    Call it before LSL is first used, since liblsl reads its configuration only once.
    """
    own = lab_configuration()
    if own is None and reach != "lab":
        pylsl.set_config_content(_THIS_COMPUTER)
    elif own is not None and sys.platform == "win32" and not str(own).isascii():  # liblsl might not find it
        pylsl.set_config_content(own.read_text(encoding="utf-8", errors="replace"))
