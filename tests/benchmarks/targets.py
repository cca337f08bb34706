"""Checks the targets of the real pages against Chromium's own accessibility tree, and by real clicks."""

import json
import os
import socket
from concurrent.futures import ThreadPoolExecutor
from urllib.request import ProxyHandler, build_opener

from PyQt6 import sip
from PyQt6.QtCore import QUrl
from PyQt6.QtWebSockets import QWebSocket

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.web.content import Content
from gazebrowser.web.engine import start_qt
from gazebrowser.web.profile import WebProfile
from gazebrowser.web.survey import settle
from tests.benchmarks._command import run
from tests.benchmarks._pages import saved_pages, url_of
from tests.support.driver import run_script, spin, wait_for
from tests.support.server import Server

VIEWPORT = Rect(0, 0, 1560, 1080)
ROLES = {"link", "button", "textbox", "searchbox", "combobox", "listbox", "checkbox", "radio", "switch", "tab", "menuitem",
         "menuitemcheckbox", "menuitemradio", "slider", "spinbutton", "DisclosureTriangle", "Video", "doc-noteref", "doc-backlink"}  # fmt: skip
SHOWS_AT = """function (hit) {
  if (this.getRootNode().host?.matches('video, audio, input')) return false;
  if (!this.checkVisibility({opacityProperty: true}) && !this.matches('input, select')) return false;
  for (let node = hit; node; node = node.assignedSlot ?? node.parentNode ?? node.host) if (node === this) return true;
}"""
CATCH_CLICKS = """window.caught = [];
const CONTROL = 'a[href], area, button, input, select, textarea, summary, label, video, audio, [onclick], [onmousedown], [jsaction], [role], [contenteditable], [aria-haspopup]';
(function watch(frame) {
  for (const type of ['mousedown', 'click']) frame.addEventListener(type, (event) => {
    event.preventDefault();
    const path = event.composedPath().filter((node) => node.matches).slice(0, -2);
    const roles = /^(link|button|tab|menuitem.*|option|checkbox|radio|switch|combobox|textbox|treeitem|slider)$/;
    const isControl = (node) => node.matches(CONTROL.replace('[role], ', '')) || roles.test(node.role) || frame.getComputedStyle(node).cursor === 'pointer';
    if (type === 'mousedown') caught.push(path.some(isControl));
  }, true);
  for (let index = 0; index < frame.length; index++) try { watch(frame[index]); } catch {}
})(window); 1"""


class DevTools:
    def __init__(self, port):
        listing = ThreadPoolExecutor().submit(
            lambda: json.load(build_opener(ProxyHandler({})).open(f"http://127.0.0.1:{port}/json"))
        )
        wait_for(listing.done)
        self.socket = QWebSocket()
        self.replies = {}
        self.socket.textMessageReceived.connect(
            lambda text: self.replies.update({json.loads(text).get("id"): json.loads(text)})
        )
        self.socket.open(QUrl(listing.result()[0]["webSocketDebuggerUrl"]))
        wait_for(self.socket.isValid)

    def __call__(self, method, **params):
        self.replies.clear()
        self.socket.sendTextMessage(json.dumps({"id": 1, "method": method, "params": params}))
        while 1 not in self.replies:
            spin(0)
        return self.replies[1].get("result", {})

    def frames(self, tree=None):
        tree = tree or self("Page.getFrameTree")["frameTree"]
        return [
            tree["frame"]["id"],
            *(one for child in tree.get("childFrames", ()) for one in self.frames(child)),
        ]

    def visible_controls(self):
        """(name, boxes) of each control that a hit test at the middle of one of its boxes finds."""
        self("DOM.getDocument")
        for frame in self.frames():
            for node in self("Accessibility.getFullAXTree", frameId=frame).get("nodes", ()):
                disabled = any(p["name"] == "disabled" for p in node.get("properties", ()))
                if (
                    node["ignored"]
                    or disabled
                    or node["role"]["value"] not in ROLES
                    or "backendDOMNodeId" not in node
                ):
                    continue
                quads = self("DOM.getContentQuads", backendNodeId=node["backendDOMNodeId"]).get("quads", ())
                boxes = [Rect(q[0], q[1], q[4] - q[0], q[5] - q[1]).intersection(VIEWPORT) for q in quads]
                boxes = [box for box in boxes if box and min(box.width, box.height) >= 3]
                if any(self.shows_at(node["backendDOMNodeId"], box.centre) for box in boxes):
                    yield node.get("name", {}).get("value", ""), boxes

    def shows_at(self, node, point):
        hit = self("DOM.getNodeForLocation", x=round(point.x), y=round(point.y)).get("backendNodeId", 0)
        own, other = (
            self("DOM.resolveNode", backendNodeId=one).get("object", {}).get("objectId")
            for one in (node, hit)
        )
        result = self(
            "Runtime.callFunctionOn",
            objectId=own,
            functionDeclaration=SHOWS_AT,
            arguments=[{"objectId": other}],
        )
        return result.get("result", {}).get("value")


def matches(target, boxes):
    return any((both := rect.intersection(box)) and both.area > 0.5 * min(rect.area, box.area) and max(rect.area, box.area) < 30 * both.area
               for rect in (target.rect, *target.parts) for box in boxes)  # fmt: skip


def reveals(content, found):
    """Whether hovering on it brings a target that was not there."""

    def ids_with_pointer_at(point):
        content.view.hover(point)
        spin(700)
        content.bridge.call_top("refresh")
        spin(200)
        return {one.target.id for one in content.targets(VIEWPORT)}

    before = ids_with_pointer_at(Point(1, VIEWPORT.bottom - 1))
    return bool(ids_with_pointer_at(found.target.rect.centre) - before)


def measure(options):
    paths = saved_pages(options.data)
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    os.environ["QTWEBENGINE_REMOTE_DEBUGGING"] = f"127.0.0.1:{port}"
    start_qt(software=True)
    server = Server(options.data / "pages")
    profile = WebProfile(None)
    content = Content(profile, None)
    content.view.resize(round(VIEWPORT.width), round(VIEWPORT.height))
    content.view.show()
    tools = None
    pages = {}
    for path in paths:
        settle(content, url_of(server, path))
        tools = tools or DevTools(port)
        offered = [found for found in content.targets(VIEWPORT) if found.target.kind != "scroll"]
        targets = [found.target for found in offered]
        controls = list(tools.visible_controls())
        missed = [name for name, boxes in controls if not any(matches(target, boxes) for target in targets)]
        run_script(content.page, CATCH_CLICKS)
        dead = []
        for target in (found.target for found in offered if found.action != "hover"):
            content.view.click(Point(*target.rect.centre))
            spin(25)
            if run_script(content.page, "caught.splice(0)") != [True] and target.kind != "media":
                dead.append(target.label)
        dead += [one.target.label for one in offered if one.action == "hover" and not reveals(content, one)]
        pages[path.stem] = {
            "controls": len(controls),
            "missed": missed,
            "targets": len(targets),
            "unclickable": dead,
        }
    sip.delete(content.view)
    return {
        "each": pages,
        **{name: sum(page[name] for page in pages.values()) for name in ("controls", "targets")},
        **{name: sum(len(page[name]) for page in pages.values()) for name in ("missed", "unclickable")},
    }


def main():
    run(measure)
