"""Opens the system's key store, where it can be used without a native dialog. Each call may block."""

from __future__ import annotations

import os
import sys
from contextlib import closing
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from keyring.backend import KeyringBackend


def open_key_store() -> KeyringBackend | None:
    """Returns the system's key store.

    It returns None if there is none, or if it is locked, since its dialog for unlocking needs a mouse.
    """
    if os.environ.get("PYTHON_KEYRING_BACKEND", "").startswith("keyring.backends.null"):
        return None  # keyring's own way of turning it off
    try:
        return _system_backend()
    except Exception:  # each system's store is missing in a way of its own
        return None


def _system_backend() -> KeyringBackend | None:
    if sys.platform == "win32":
        from keyring.backends.Windows import WinVaultKeyring

        vault = WinVaultKeyring()
        vault.persist = "local machine"  # by default it would follow the account to other computers
        return vault
    elif sys.platform == "darwin":  # noqa: RET505
        import ctypes

        from keyring.backends.macOS import Keyring

        # With interaction forbidden, a request that would open a dialog fails instead.
        security = ctypes.CDLL("/System/Library/Frameworks/Security.framework/Security")
        security.SecKeychainSetUserInteractionAllowed(False)
        return Keyring()
    else:
        import secretstorage
        from keyring.backends.SecretService import Keyring

        with closing(secretstorage.dbus_init()) as bus:
            # keyring itself would offer to create the collection, or to unlock it.
            return None if secretstorage.Collection(bus).is_locked() else Keyring()  # type: ignore[no-untyped-call]
