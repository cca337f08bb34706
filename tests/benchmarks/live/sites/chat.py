"""The chat client Converse, with Prosody as its XMPP server. Bea is a second client, who only listens."""

import base64
import json
import secrets
import select
import socket
from xml.etree.ElementTree import XMLPullParser

from tests.benchmarks.live.sites.processes import free_port
from tests.support.server import Server

_SETTINGS = """
run_as_root = true
data_path = "{folder}/data"
certificates = "{folder}"
interfaces = {{ "127.0.0.1" }}
http_interfaces = {{ "127.0.0.1" }}
c2s_ports = {{ {port} }}
http_ports = {{ {web_port} }}
https_ports = {{}}
http_default_host = "localhost"
modules_enabled = {{ "roster", "saslauth", "disco", "websocket", "ping" }}
modules_disabled = {{ "s2s", "offline" }}
authentication = "internal_plain"
c2s_require_encryption = false
allow_unencrypted_plain_auth = true
consider_websocket_secure = true
log = {{ warn = "*console" }}
VirtualHost "localhost"
"""
_PAGE = """<meta charset="utf-8"><title>Chat</title><link rel="stylesheet" href="/converse.min.css">
<body class="converse-fullscreen"><script type="module">
import "/converse.min.js";
converse.initialize(SETTINGS);
</script>"""
_STREAM = "<stream:stream to='localhost' version='1.0' xmlns='jabber:client' xmlns:stream='http://etherx.jabber.org/streams'>"
_EARLIER = ("Good morning", "The sun is out", "I have baked a cake", "Shall I come by?")


class Chat:
    def __init__(self, cache, processes, _libraries):
        self._password = secrets.token_hex(12)
        self._port = free_port()
        self._web_port = free_port()
        self._pages = Server(cache.widgets_npm() / "node_modules/converse.js/dist")
        self._bea = None
        self._parser = None
        self._received = []
        self._start_prosody(cache.more_debian(), processes)

    def url(self):
        """Signs Bea in afresh, and gives Ada's page with their conversation open."""
        self._sign_bea_in()
        settings = {
            "websocket_url": f"ws://127.0.0.1:{self._web_port}/xmpp-websocket", "assets_path": "/",
            "jid": "ada@localhost", "password": self._password, "auto_login": True, "view_mode": "fullscreen",
            "auto_join_private_chats": ["bea@localhost"], "discover_connection_methods": False,
            "show_desktop_notifications": False, "play_sounds": False, "i18n": "en",
        }  # fmt: skip
        return self._pages.page(_PAGE.replace("SETTINGS", json.dumps(settings)), "chat")

    def bea_writes(self):
        for text in _EARLIER:
            stanza = f"<message to='ada@localhost' type='chat' id='{secrets.token_hex(4)}'><body>{text}</body></message>"
            self._bea.sendall(stanza.encode())

    def received(self):
        """The messages that Bea has got, or None while there is none."""
        while select.select([self._bea], [], [], 0)[0] and (data := self._bea.recv(65536)):
            self._parser.feed(data)
        elements = (element for _, element in self._parser.read_events())
        self._received += [element.text for element in elements if element.tag == "{jabber:client}body"]
        return list(self._received) or None

    def _sign_bea_in(self):
        if self._bea:
            self._bea.close()
        self._bea = socket.create_connection(("127.0.0.1", self._port), 10)
        self._parser = XMLPullParser()
        self._received = []
        login = base64.b64encode(f"\0bea\0{self._password}".encode()).decode()
        self._say(_STREAM, "</stream:features>")
        self._say(
            f"<auth xmlns='urn:ietf:params:xml:ns:xmpp-sasl' mechanism='PLAIN'>{login}</auth>", "<success"
        )
        self._parser.feed(self._say(_STREAM, "</stream:features>"))
        self._say("<iq type='set' id='1'><bind xmlns='urn:ietf:params:xml:ns:xmpp-bind'/></iq>", "</iq>")
        self._bea.sendall(b"<presence/>")

    def _say(self, stanza, end_of_answer):
        self._bea.sendall(stanza.encode())
        answer = b""
        while end_of_answer.encode() not in answer:
            if not (data := self._bea.recv(65536)):
                raise ConnectionError(f"Prosody hung up after {answer!r}")
            answer += data
        return answer

    def _start_prosody(self, debian, processes):
        folder = processes.folder("chat")
        for name, friend in (("ada", "bea"), ("bea", "ada")):
            stores = {
                "accounts": f'{{ password = "{self._password}" }}',
                "roster": f'{{ ["{friend}@localhost"] = {{ subscription = "both", groups = {{}}, name = "{friend.title()}" }} }}',
            }
            for store, table in stores.items():
                path = folder / "data" / "localhost" / store / f"{name}.dat"
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(f"return {table};")
        settings = folder / "prosody.cfg.lua"
        settings.write_text(_SETTINGS.format(folder=folder, port=self._port, web_port=self._web_port))
        # The program's first lines say where its modules are.
        source = debian.path("usr/bin/prosody").read_text()
        program = folder / "prosody.lua"
        program.write_text(source.replace("'/usr/lib/prosody", f"'{debian.root}/usr/lib/prosody"))
        modules = debian.path("usr/lib/*/lua/5.4/lxp.so").parent
        environment = {
            **debian.environment(),
            "LUA_PATH": f"{debian.root}/usr/share/lua/5.4/?.lua;;",
            "LUA_CPATH": f"{modules}/?.so;;",
        }
        lua = debian.path("usr/bin/lua5.4")
        processes.serve(self._web_port, lua, program, "--config", settings, "-F", env=environment)
