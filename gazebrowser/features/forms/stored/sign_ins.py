"""Saved sign-ins. The passwords lie in the system's key store, or else with the list in an encrypted file.

The file's key lies outside the profile's folder. Neither travels in a backup or a support file.
"""

from __future__ import annotations

import json
import secrets
import string
from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Protocol

from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import exists, read_bytes, unused_path, write_atomically
from gazebrowser.core.json_data import typed
from gazebrowser.core.parts import SIGN_INS
from gazebrowser.core.wording import tr
from gazebrowser.features.forms.stored.sites import may_share, registered_domain
from gazebrowser.profile.documents import parse_document

_FILE = "sign-ins.encrypted"
_KEY_FILE = "sign-ins.key"
_VERSION = 1
_SERVICE = "GazeBrowser"
_LIMIT_MB = 50
_USUAL_LENGTH = 18
_SHORTEST_LENGTH = 8


class KeyStore(Protocol):
    """The part of a `keyring` backend that is used."""

    def get_password(self, service: str, username: str) -> str | None: ...
    def set_password(self, service: str, username: str, password: str) -> None: ...
    def delete_password(self, service: str, username: str) -> None: ...


@dataclass(frozen=True)
class Login:
    """A name and a password for one origin."""

    origin: str
    user: str = field(repr=False)
    password: str = field(default="", repr=False)  # empty while the key store holds it
    key: str = ""  # its name in the key store


class SignInStore:
    """Stores a profile's sign-ins. Reading `logins` is quick, but the methods may wait for the key store."""

    def __init__(self, folder: Path, open_key_store: Callable[[], KeyStore | None]) -> None:
        self.logins: tuple[Login, ...] = ()  # the latest first. Replaced, never changed: two threads read it.
        self._by_domain: dict[str, list[Login]] = {}
        self._path = folder / _FILE
        self._key_path = folder.parent.parent / _KEY_FILE
        self._open_key_store = open_key_store

    @property
    def stored(self) -> bool:
        return exists(self._path)

    def load(self) -> None:
        """Reads the sign-ins from their file. An unreadable file is put aside, and an InputError says so."""
        if not self.stored:
            return
        SIGN_INS.require()
        from cryptography.fernet import Fernet, InvalidToken

        try:
            content = Fernet(read_bytes(self._key_path, 1)).decrypt(read_bytes(self._path, _LIMIT_MB))
            self._take(
                parse_document(content, _FILE, _VERSION, lambda data: typed(list[Login], data["logins"]))
            )
        except (InputError, InvalidToken, ValueError):
            kept = self._path
            with tolerate(OSError):
                kept = self._path.replace(unused_path(self._path.with_suffix(".unreadable")))
            raise InputError(tr("A file could not be read. It is kept as {name}.", name=kept.name)) from None

    def for_origin(self, origin: str) -> list[Login]:
        return [login for login in self.logins if login.origin == origin]

    def for_other_hosts(self, origin: str) -> list[Login]:
        """Returns the sign-ins that were saved for other hosts of the origin's site."""
        if not self.logins:
            return []
        of_site = self._by_domain.get(registered_domain(origin), ())
        return [login for login in of_site if may_share(login.origin, origin)]

    def has_key_store(self) -> bool:
        return self._open_key_store() is not None

    def password(self, login: Login) -> str:
        """Returns a sign-in's password. Raises InputError if the key store does not give it."""
        if not login.key:
            return login.password
        with tolerate(Exception):  # each backend fails in a way of its own
            store = self._open_key_store()
            found = store.get_password(*_entry(login.key)) if store else None
            if found:
                return found
        raise InputError(
            tr("The computer's key store is locked, or has lost this password. A carer can unlock it.")
        )

    def holds(self, login: Login) -> bool:
        """Whether this sign-in is already saved, with the same password."""
        with tolerate(InputError):
            same = (one for one in self.for_origin(login.origin) if one.user == login.user)
            return any(self.password(one) == login.password for one in same)
        return False

    def save(self, logins: Iterable[Login], replaces: Iterable[Login] = ()) -> list[Login]:
        """Saves `logins` and removes `replaces`. Returns the new sign-ins as they are stored.

        Each new one also takes the place of a saved one with the same origin and name.
        """
        store = self._open_key_store()
        new = {(login.origin, login.user): login for login in logins}
        # A sign-in with no name may be the only copy of a password that we made up.
        old = {*replaces, *(one for one in self.logins if one.user and (one.origin, one.user) in new)}
        kept = [_moved_to_key_store(store, login) for login in new.values()]
        try:
            self._write([*kept, *(one for one in self.logins if one not in old)])
        except InputError:
            _forget(store, kept)
            raise
        _forget(store, old)
        return kept

    def remove(self, logins: Iterable[Login]) -> None:
        self.save((), logins)

    def _write(self, logins: list[Login]) -> None:
        SIGN_INS.require()
        from cryptography.fernet import Fernet

        content = json.dumps({"version": _VERSION, "logins": [asdict(login) for login in logins]})
        try:
            cipher = None
            with tolerate(FileNotFoundError, ValueError):
                cipher = Fernet(self._key_path.read_bytes())
            if cipher is None:
                key = Fernet.generate_key()
                write_atomically(self._key_path, key, private=True)
                cipher = Fernet(key)
            write_atomically(self._path, cipher.encrypt(content.encode()), private=True)
        except OSError as error:
            raise InputError(tr("Cannot save {file}: {reason}.", file=_FILE, reason=error.strerror)) from None
        self._take(logins)

    def _take(self, logins: list[Login]) -> None:
        by_domain: dict[str, list[Login]] = {}
        for login in logins:
            by_domain.setdefault(registered_domain(login.origin), []).append(login)
        self._by_domain = by_domain
        self.logins = tuple(logins)


def strong_password(longest: int | None = None) -> str:
    """Returns a random password with each kind of character that sites ask for, and no look-alikes.

    `longest` is the site's limit on its length. An implausibly short limit is ignored.
    """
    letters = (string.ascii_lowercase, string.ascii_uppercase, string.digits)
    kinds = [*([sign for sign in kind if sign not in "lIO01"] for kind in letters), list("-_!")]
    length = min(_USUAL_LENGTH, longest) if longest and longest >= _SHORTEST_LENGTH else _USUAL_LENGTH
    signs = [sign for kind in kinds for sign in kind]
    while True:
        password = "".join(secrets.choice(signs) for _ in range(length))
        if all(set(kind) & set(password) for kind in kinds):
            return password


def _entry(key: str) -> tuple[str, str]:
    """Returns the service and user name under which the key store holds a password.

    Windows keeps only one entry for a service, so each password has a service of its own.
    """
    return f"{_SERVICE} {key}", _SERVICE


def _moved_to_key_store(store: KeyStore | None, login: Login) -> Login:
    """Puts the password into the key store, and returns the sign-in with a key in its place.

    If the key store does not take it, the sign-in is returned unchanged, so that the file keeps the password.
    """
    key = secrets.token_hex(8)
    with tolerate(Exception):
        if store is not None:
            store.set_password(*_entry(key), login.password)
            return Login(login.origin, login.user, "", key)
    return login


def _forget(store: KeyStore | None, logins: Iterable[Login]) -> None:
    for login in logins:
        with tolerate(Exception):
            if store is not None and login.key:
                store.delete_password(*_entry(login.key))
