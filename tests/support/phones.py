"""A loopback stand-in for an ntfy server, which answers as its documentation says."""

import json

from gazebrowser.features.help.phone import Phone
from gazebrowser.features.help.phone_address import Topic


class Ntfy:
    """Notes what a subscribed phone would show, as (words, priority)."""

    def __init__(self, server, topic="family", has_templates=True):
        self.shown = []
        self.status = 200
        self.topic = Topic(server.origin, topic)
        self._has_templates = has_templates
        server.routes[f"/{topic}"] = self._publish

    def pair(self, driver):
        driver.app.part(Phone).store(self.topic.action)
        return self

    def _publish(self, handler):
        if self.status != 200:
            handler.reply(b'{"error": "no"}', self.status)
            return
        words = handler.body.decode()
        if self._has_templates and handler.headers["X-Template"] == "yes":
            words = handler.headers["X-Message"].replace("{{.message}}", json.loads(words)["message"])
        self.shown.append((words, int(handler.headers.get("X-Priority", 3))))
        receipt = {"id": "a1", "event": "message", "topic": self.topic.name, "message": words}
        handler.reply(json.dumps(receipt).encode(), media_type="application/json")
