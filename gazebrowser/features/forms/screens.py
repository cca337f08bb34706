"""The carer's list of saved sign-ins."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from gazebrowser.core.addresses import shortened
from gazebrowser.core.wording import tr
from gazebrowser.features.forms.sign_ins import SignIns
from gazebrowser.features.forms.stored.sign_ins import Login
from gazebrowser.screens.asking import ask_file
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import ConfirmScreen, TileScreen
from gazebrowser.screens.view import Button

_MOST_NAMED_ROWS = 12


class SignInsScreen(TileScreen):
    """Lists, removes and imports sign-ins. It never shows a password."""

    name = "sign_ins"
    icon = "key-outline"
    tile_size = (2.6, 0.9)

    def __init__(self, sign_ins: SignIns) -> None:
        super().__init__(sign_ins.shell)
        self._sign_ins = sign_ins
        self._store = sign_ins.store
        self._storage_note = ""  # says where the passwords are kept
        self._import_note = ""  # says what the last import did
        self._left_out: dict[int, str] = {}
        sign_ins.run(self._store.has_key_store, self._note_where)

    @property
    def private(self) -> bool:
        return True

    def title(self) -> str:
        return tr("Saved sign-ins")

    def message(self) -> str:
        return self._import_note or self._storage_note

    def empty_hint(self) -> str:
        return tr(
            "After you have signed in to a site, choose Save this sign-in. A carer can also import a file."
        )

    def tiles(self) -> Sequence[Button]:
        logins = sorted(self._store.logins, key=lambda login: (shortened(login.origin), login.user))
        return [
            Button(
                f"sign_in:{at}",
                shortened(login.origin),
                "",
                partial(self._ask, login),
                detail=login.user or tr("No name"),
            )
            for at, login in enumerate(logins)
        ]

    def actions(self) -> Sequence[Button]:
        choose = partial(ask_file, self.shell, (".csv", ".txt", ".tsv", ".xlsx"), self.import_file)
        buttons = [Button("import", tr("Import a file"), "import", choose)]
        if self._left_out:
            show = partial(self.shell.open, LeftOutScreen(self.shell, self._left_out))
            buttons.append(Button("left_out", tr("Rows left out"), "alert-outline", show))
        return buttons

    def import_file(self, path: Path) -> None:
        def job() -> tuple[int, dict[int, str]]:
            from gazebrowser.features.forms.stored.password_files import read_logins

            logins, left_out = read_logins(path)
            return len(self._store.save(logins)), left_out

        self._sign_ins.run(job, lambda outcome: self._note_import(path, *outcome))

    def _note_import(self, path: Path, count: int, left_out: dict[int, str]) -> None:
        words = [
            tr(
                "Sign-ins imported: {count}. Now delete {name}: anyone can read it.",
                count=count,
                name=path.name,
            )
        ]
        if left_out:
            rows = ", ".join(map(str, list(left_out)[:_MOST_NAMED_ROWS]))
            if len(left_out) > _MOST_NAMED_ROWS:
                rows += "…"
            words.append(tr("These rows were left out: {rows}", rows=rows))
        self._left_out = left_out
        self._import_note = " ".join(words)

    def _note_where(self, has_key_store: bool) -> None:
        if has_key_store and all(login.key for login in self._store.logins):
            self._storage_note = tr(
                "The passwords are in the computer's key store. Choose a sign-in to remove it."
            )
        else:
            self._storage_note = tr(
                "Passwords are in an encrypted file. That protects a copy of this profile, but not from anyone who uses this computer's account. Choose a sign-in to remove it."
            )

    def _ask(self, login: Login) -> None:
        remove = partial(self._sign_ins.run, partial(self._store.remove, [login]), lambda _: None)
        about = f"{shortened(login.origin)}\n{login.user}"
        self.shell.open(ConfirmScreen(self.shell, tr("Remove this sign-in?"), about, tr("Remove"), remove))


class LeftOutScreen(TileScreen):
    """Names each row that an import left out, and says why."""

    name = "rows_left_out"
    icon = "alert-outline"
    needs = "an export with a row that cannot be used"
    tile_size = (3.2, 0.9)

    def __init__(self, shell: Shell, left_out: dict[int, str]) -> None:
        super().__init__(shell)
        self._left_out = left_out

    def title(self) -> str:
        return tr("Rows left out")

    def tiles(self) -> Sequence[Button]:
        return [
            Button(
                f"row:{number}", tr("Row {number}", number=number), "", self.shell.refresh, detail=tr(reason)
            )
            for number, reason in self._left_out.items()
        ]
