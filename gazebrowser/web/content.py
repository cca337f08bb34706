"""One live page: its view, its targets and the means to act on it."""

from __future__ import annotations

from collections.abc import Callable

from PyQt6.QtWebEngineCore import QWebEngineProfile
from PyQt6.QtWidgets import QWidget

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.hook import Hook
from gazebrowser.web.article import Article, ArticleReader
from gazebrowser.web.cells import CellPointer
from gazebrowser.web.health import PageHealth
from gazebrowser.web.messages import Message
from gazebrowser.web.page import Page
from gazebrowser.web.pdf import PdfReader
from gazebrowser.web.pointer import PagePointer
from gazebrowser.web.scrolling import Scrollable, Scroller
from gazebrowser.web.sequence import Routine
from gazebrowser.web.surfaces import Surfaces
from gazebrowser.web.targets import Element, FrameReports, PageTarget
from gazebrowser.web.typist import Typist
from gazebrowser.web.view import WebView


class Content:
    """A loaded page, with its pointer, typist and scroller."""

    def __init__(self, profile: QWebEngineProfile, parent: QWidget | None) -> None:
        self.view = WebView(parent)
        self.page = Page(profile, self.view)
        self.view.setPage(self.page)
        self.bridge = self.page.bridge
        self.pointer = PagePointer(self.view, self.page)
        self.scroller = Scroller(self.view, self.page, self.pointer)
        self.typist = Typist(self.view, self.page)
        self.health = PageHealth(self.page)
        self.pdf = PdfReader(self.page, self.view.devicePixelRatio)
        self._articles = ArticleReader(self.bridge)
        self.reports = FrameReports()
        self.targets_changed: Hook[[]] = Hook()
        self.cells = CellPointer(self.view, self.bridge, self.pointer)
        self.surfaces = Surfaces(
            self.view, self.bridge, lambda viewport: self.reports.surfaces(viewport, self.page.zoomFactor())
        )
        self.surfaces.changed.add(self.targets_changed)
        self.pointer.queue.idle.add(self.surfaces.look_soon)
        self.scroller.wheeled.add(self.surfaces.look_soon)
        self._document = ""
        self._edited = False  # something was entered since the page loaded
        self.bridge.heard.add(self._hear)
        self.view.colour_asked = lambda dialog: self.bridge.heard({"type": "colour", "dialog": dialog})
        self.page.loadFinished.connect(self._loaded)
        self.page.renderProcessTerminated.connect(self.reports.clear)

    def targets(self, viewport: Rect) -> list[PageTarget]:
        """Returns the page's targets, placed as they lie when the view shows at `viewport`."""
        return self.surfaces.added_to(self.reports.targets(viewport, self.page.zoomFactor()), viewport)

    @property
    def whole_page(self) -> Element | None:
        """The top frame as an element, or None in Chromium's PDF viewer, which no script of ours reaches."""
        top = self.reports.top
        return Element(top["frame"], 0) if top and not top["pdf"] else None

    def page_scrollable(self) -> Scrollable:
        top = self.reports.top
        area = Rect(0, 0, self.view.width(), self.view.height())
        if top is None or top["pdf"]:
            return Scrollable(Element("", 0), area, ("up", "down") if top else (), "wheel")
        return Scrollable(Element(top["frame"], 0), area, tuple(top["ways"]), top.get("by", "script"))

    def unload(self) -> None:
        """Frees a hidden page's memory, unless that would lose something. Shown again, it loads anew."""
        page = self.page
        states = Page.LifecycleState
        # Qt's recommendedState would keep every tab that opened another.
        busy = page.isVisible() or page.isLoading() or page.recentlyAudible() or page.prompts
        broken = self.health.trouble and self.health.trouble.kind != "failed"  # it must not load unasked
        if not (busy or broken or self._edited or page.lifecycleState() == states.Discarded):
            page.setLifecycleState(states.Discarded)
            self.reports.clear()

    def article(self, then: Callable[[Article], object]) -> None:
        """Passes the page's text to `then`. If it shows a scanned PDF, the person is told instead."""
        if any(report["frame"] in self.pdf.textless for report in self.reports.shown()):
            self.page.report_declined("pdf_scan")
        elif self.bridge.top_frame is None:
            then(Article([], []))
        else:
            self._articles.read(self.bridge.top_frame, then)

    def find_secret(self, then: Callable[[bool], object]) -> None:
        """Tells `then` whether the page may be showing a secret. One that does not answer may be."""
        frames = [report["frame"] for report in self.reports.shown()]
        if frames and self.reports.complete:
            self._articles.find_secret(frames, then)
        else:
            then(True)

    def select_text(self, first: Point, second: Point, then: Callable[[str | None], object]) -> None:
        """Selects the text between two points of the view, in the frame that holds the first, and passes it
        to `then`.
        """
        frame, placement = self.reports.frame_at(first, self.page.zoomFactor())
        if frame is not None and self.whole_page is not None:
            points = [placement.inverse().point(point) for point in (first, second)]
            hide = self._articles.without_passwords
            self.bridge.call(frame, "selectBetween", *points, reply=lambda text: then(text and hide(text)))
            return

        def by_dragging() -> Routine[None]:  # the PDF viewer knows only the mouse
            yield from self.pointer.dragging(first, second)
            then(self.page.selectedText())

        self.pointer.queue.run(by_dragging())

    def _hear(self, message: Message) -> None:
        if message["type"] == "edited":
            self._edited = True
        elif message["type"] == "targets" or message["type"] == "gone":
            if message["type"] == "targets" and message["top"] and message["frame"] != self._document:
                self._document = message["frame"]
                self._edited = False
            self.reports.take(message)
            self.surfaces.look_soon()
            self.targets_changed()

    def _loaded(self) -> None:
        self.bridge.reinject()
        self.bridge.call(None, "settle")
