"""What tiles switch in the home. The file holds secrets, so it is no part of the settings or of any export."""

from __future__ import annotations

import re
from dataclasses import asdict, dataclass, field
from functools import partial
from typing import NamedTuple

from gazebrowser.core.addresses import is_web
from gazebrowser.core.errors import InputError
from gazebrowser.core.json_data import typed
from gazebrowser.core.wording import tr
from gazebrowser.profile.documents import Documents

SECRETS_FILE = "surroundings.json"
_VERSION = 1
HELP_ACTION = "call_for_help"  # its key among the tiles' ids
SERVICE = re.compile(r"([a-z0-9_]+)\.([a-z0-9_]+)(?: +([a-z0-9_]+\.[a-z0-9_]+))?")


class Call(NamedTuple):
    """One HTTP request to Home Assistant or a webhook."""

    url: str
    token: str
    body: dict[str, str]


@dataclass(repr=False)
class HomeCalls:
    """Home Assistant's address and token, and each tile's action."""

    address: str = ""  # of Home Assistant
    token: str = ""
    # By the tile's id: a service such as "light.turn_on light.bed", or a webhook's URL.
    actions: dict[str, str] = field(default_factory=dict)

    @classmethod
    def load(cls, documents: Documents) -> HomeCalls:
        return documents.load(SECRETS_FILE, _VERSION, partial(typed, cls)) or cls()

    def save(self, documents: Documents) -> None:
        documents.save(SECRETS_FILE, _VERSION, asdict(self))

    def set_action(self, tile_id: str, action: str) -> None:
        action = action.strip()
        if not action:
            self.actions.pop(tile_id, None)
        elif is_web(action) or SERVICE.fullmatch(action):
            self.actions[tile_id] = action
        else:
            raise InputError(
                tr(
                    "Write a service and an entity, such as light.turn_on light.bedroom, or a webhook's address."
                )
            )

    def call_for(self, tile_id: str, message: str = "") -> Call | None:
        """Returns the request that a tile makes, or None if it has no action.

        `message` goes to a webhook, and to a service that notifies.
        """
        action = self.actions.get(tile_id)
        if action is None:
            return None
        service = SERVICE.fullmatch(action)
        body = {"message": message} if message and (service is None or service[1] == "notify") else {}
        if service is None:
            return Call(action, "", body)
        url = f"{self.address.rstrip('/')}/api/services/{service[1]}/{service[2]}"
        return Call(url, self.token, {"entity_id": service[3], **body} if service[3] else body)
