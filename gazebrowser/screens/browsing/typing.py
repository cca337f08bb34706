"""The keyboard for a page's text fields. The page gets each key at once, and stays in view."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PyQt6.QtCore import QTimer

from gazebrowser.core.addresses import without_secrets
from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.screens.browsing.page_keys import PageKeysScreen, key_button
from gazebrowser.screens.browsing.page_place import PagePlace
from gazebrowser.screens.browsing.page_text import PageText
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from gazebrowser.screens.keyboard.page_editor import PageEditor
from gazebrowser.screens.keyboard.text_box import Outline
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button, Peephole, View
from gazebrowser.text.editing import differing_part
from gazebrowser.text.spans import Span
from gazebrowser.web.fields import PageField, Suggestion
from gazebrowser.web.pointer import ClickOutcome
from gazebrowser.web.replies import Located
from gazebrowser.web.sequence import Routine
from gazebrowser.web.tab import Tab
from gazebrowser.web.targets import Element

_NO_FOCUS_MS = 600  # pages drop the focus for a moment when they redraw
_CLICK_MS = 8000
_LONGEST_PAGE_TEXT = 6000  # characters
_THREAD_ROWS = 1.15
_PAGE_SHARE = 0.56  # of the text row's height


def type_into_page(shell: Shell, needs_end: bool = False) -> None:
    """Opens the keyboard on the field that has the focus. `needs_end` takes its caret to the end first."""
    tab = shell.browser.current
    typist = tab.content.typist

    def routine() -> Routine[None]:
        typist.follow()
        if (yield from typist.find_field()) and needs_end:
            yield from typist.to_edge(True)
        if typist.field is not None and shell.shows_page and tab is shell.browser.current:
            shell.open(PageKeyboardScreen(shell, tab, typist.field))
        else:
            yield from typist.unfollow()

    if shell.shows_page:
        tab.content.pointer.stop_hovering()  # a moving pointer would pick among the page's suggestions
        typist.queue.run(routine())


def forget_drafts(shell: Shell, frame: str) -> None:
    """Removes the drafts that were typed into a frame, once one of its forms has been sent."""
    for draft, document in shell.browser.current.content.typist.drafts.items():
        if document == frame:
            shell.profile.drafts.remove(draft)


class PageKeyboardScreen(KeyboardScreen):
    """Types into a page's field, which shows through a hole above the keys."""

    editor: PageEditor

    def __init__(self, shell: Shell, tab: Tab, field: PageField) -> None:
        self._tab = tab
        self._typist = tab.content.typist
        self._text = PageText(tab.content.bridge, self._typist, shell.refresh)
        self._field = field
        self._unsent = ""  # text from a draft, which is offered as a suggestion
        self._entering_secret = False  # the focus is on its way to a secret field
        self._refused = False  # the page did not take the last key
        self._leaving = False
        self._sent = False
        self._in_form = field.neighbours != (None, None)
        self._place = PagePlace()
        self._focus_timer = QTimer()
        self._focus_timer.setSingleShot(True)
        self._focus_timer.timeout.connect(self._focus_lost)
        super().__init__(shell, self._request_for(field))
        self._typist.changed.add(self._page_changed)
        shell.browser.changed.add(self._tabs_changed)

    @property
    def private(self) -> bool:
        return self.request.secret or self._entering_secret

    @property
    def shown_text(self) -> str:
        """The field's text as the page holds it, or as it was typed if the page hides it."""
        earlier, later = self._field.other_boxes
        return earlier + self._field.text + later if self._field.readable else self.editor.text

    @property
    def whole_text(self) -> str:
        return self._text.text

    @property
    def whole_caret(self) -> int:
        return self._text.caret

    @property
    def can_leave_selected(self) -> bool:
        return True

    def change_part(self, span: Span, text: str, caret_after: int | None) -> None:
        def change() -> Routine[None]:
            field = self._field
            was_at_end = not field.after.strip()
            if (yield from self._select(span)):
                self._edit("", partial(self.editor.replace_selection, text, caret_after))
                if caret_after is None and was_at_end and self._field.element == field.element:
                    self.editor.to_end()
            self._typist.queue.run(self._text.read())

        self._layer = self._first_layer
        self._typist.queue.run(change())

    def leave_selected(self, span: Span) -> None:
        def routine() -> Routine[None]:
            if (yield from self._select(span)):
                self._commit(False)
                self.close()

        self._typist.queue.run(routine())

    def undo_button(self) -> Button:
        button = super().undo_button()
        return replace(button, action=self._undo) if button.enabled else button

    def _undo(self) -> None:
        self._edit("undo", self.editor.undo)
        if self.shell.stack[-1] is not self:  # the whole text shows
            self._typist.queue.run(self._text.read())

    def closed(self) -> None:
        self._focus_timer.stop()
        self._typist.changed.remove(self._page_changed)
        self.shell.browser.changed.remove(self._tabs_changed)
        if self._tab.live:
            self._typist.queue.run(self._typist.unfollow())

    def finish(self, submit: bool) -> None:
        def routine() -> Routine[None]:
            self._commit(submit)
            if submit:
                yield from self._typist.submit()
            self.close()

        if submit and self._field.thread is not None:
            self.editor.trim()
            self._typist.queue.run(self._send_message())
        elif not self._leaving:
            self._leaving = True
            self.editor.trim()
            self._typist.queue.run(routine())

    def finishing_buttons(self) -> list[Button]:
        if not self._in_form or self._field.thread is not None:
            return super().finishing_buttons()

        def step_action(step: int, secret: bool | None) -> Callable[[], None] | None:
            return None if secret is None else partial(self._step_field, step, secret)

        previous_is_secret, next_is_secret = self._field.neighbours  # None where there is no field
        previous_field = Button(
            "previous_field",
            tr("Previous field"),
            "arrow-up",
            step_action(-1, previous_is_secret),
            style="quiet",
            prior=0.5,
            undone_by="next_field",
        )
        next_field = Button(
            "next_field",
            tr("Next field"),
            "arrow-down",
            step_action(1, next_is_secret),
            style="quiet",
            prior=2,
            undone_by="previous_field",
        )
        return [previous_field, next_field, *super().finishing_buttons()]

    def _begin(self, request: TextRequest) -> None:
        super()._begin(request)
        self.shell.events.mark("Text input started")
        if self._is_prose(""):
            self._tab.content.bridge.call_top("wordsInView", reply=self._read_page)

    def _read_page(self, text: object) -> None:
        if isinstance(text, str):
            self._suggestions.read_page(text[:_LONGEST_PAGE_TEXT])

    def _make_editor(self) -> PageEditor:
        return PageEditor(self._typist, self._field, self._tell_refused)

    def _restore(self, draft: str) -> None:
        """Puts a draft back if the page has lost it, and if that only adds text at the caret.

        Otherwise it becomes a suggestion, since it may have been sent meanwhile.
        """
        text = self._field.text
        start, part = differing_part(draft, text)
        lost = self._typist.drafts.get(self._draft) != self._field.element.frame and self._field.caret_known
        only_adds_at_caret = len(draft) - len(part) == len(text) and start == self.editor.caret
        if part.strip() and lost and only_adds_at_caret:
            self.editor.insert(part)
            self.shell.notices.show_briefly(tr("Your unsent text is back. Undo removes it."))
        elif part.strip() and part.strip() not in text:
            self._unsent = part

    def _save_draft(self) -> None:
        super()._save_draft()
        self._typist.drafts[self._draft] = self._field.element.frame
        self._sent = False
        self._unsent = ""

    @property
    def _band_rows(self) -> float:
        has_band = self._field.thread is not None and self.shell.layout.panels and not self._has_two_steps
        return _THREAD_ROWS if has_band else 0

    @property
    def _can_choose_words(self) -> bool:
        return (
            not self.private
            and self._field.caret_known
            and (self._field.build == "rich" or bool(self._field.text))
        )

    def _show_whole_text(self) -> None:
        def routine() -> Routine[None]:
            yield from self._text.read()
            if self.shell.stack[-1:] == [self]:
                KeyboardScreen._show_whole_text(self)

        self._typist.queue.run(routine())

    def _select(self, span: Span) -> Routine[bool]:
        """Selects a part of the whole text, and says so if the page does not follow."""
        if not (yield from self._text.select(span)) or self._typist.field is None:
            self.shell.notices.warn(tr("The page did not select those words, so nothing was changed."))
            return False
        self.editor.follow(self._typist.field)
        return True

    def _room_without_keys(self) -> Rect:
        return self.shell.layout.page

    def _add_text(self, view: View, area: Rect, band: Rect) -> None:
        field = self._field
        layout = self.shell.layout
        look = layout.look
        if band.height:
            hole = Rect.around(band.centre, min(band.width, layout.page.width), band.height).inset(
                look.gap + 2, 4
            )
            below = area.inset(look.gap + 2, 0)
        else:
            hole, below = area.inset(look.gap + 2, 0).split_top(
                round(max(_PAGE_SHARE * area.height, area.height - 3 * look.degree))
            )
            hole = hole.split_top(look.gap + 2)[1]
        hole = Rect(*(round(value) for value in hole))
        pointer = self._tab.content.view.pointer
        view.peephole = Peephole(hole, self._place.showing(field, pointer, hole, layout.page))
        view.painters.append(Outline(hole, look))
        text = self.shown_text
        caret = len(field.other_boxes[0] + field.before)
        if not field.readable or (field.build == "plain" and not field.caret_known):
            caret = max(0, len(text) - (len(self.editor.text) - self.editor.caret))
        box = self._text_box(below.inset(-look.gap - 2, 0), text, caret)
        view.painters.append(replace(box, selected=len(field.selected), refused=self._refused))

    def _answer_buttons(self, count: int) -> list[Button]:
        if self._field.suggestions and (not self.editor.partial_word or self.request.purpose == "search"):
            count += 1 if self.editor.text else 2
        by_label = {one.label: one for one in reversed(self._field.suggestions)}
        offered = [
            Button(
                f"word:{one.label}",
                one.label,
                "web",
                partial(self._choose_suggestion, one),
                kind="word",
                text=one.label,
                prior=8,
            )
            for one in self._field.suggestions
            if by_label[one.label] is one
        ]
        if self._unsent:
            insert = partial(self._edit, "draft", partial(self.editor.insert, self._unsent))
            offered.insert(
                0, Button("draft", self._unsent[:60], "history", insert, kind="word", text=self._unsent[:60])
            )
        own = [button for button in super()._answer_buttons(count) if button.label not in by_label]
        return [*self.shell.offers_for(self._field.element), *offered, *own][:count]

    def _return_key(self) -> Button | None:
        return self._page_key("Enter")

    def _more_editing(self) -> list[Button]:
        keys = Button(
            "keys", tr("Keys"), "keyboard-variant", lambda: self.shell.open(PageKeysScreen(self.shell))
        )
        names = ("ArrowUp", "ArrowDown", "Tab", "Enter" if self.request.purpose == "lines" else "Escape")
        return [*map(self._page_key, names), keys]

    def _page_key(self, name: str) -> Button:
        return replace(key_button(name, partial(self._send, name)), prior=1)

    def _send(self, name: str) -> None:
        def routine() -> Routine[None]:
            if name == "Enter":
                self._commit(True)
            yield from self._typist.press(name)
            self._entering_secret = False
            self.editor.forget()

        self.shell.events.mark(f"GAZE_SELECTED_KEY_{name}")
        if name in ("Enter", "Tab"):
            self.editor.trim()
            self._entering_secret = bool(self._field.neighbours[1])
        self._typist.queue.run(routine())

    def _send_message(self) -> Routine[None]:
        """Sends a chat's message, and stays for the next one."""
        field = self._typist.field
        if field is None or not field.text.strip():
            return
        self._commit(True)
        if not (yield from self._typist.send_message(self._click)):
            self._save_draft()
            self.shell.notices.warn(tr("The page has not sent the message yet. Your text is kept."))
        self.editor.forget()

    def _click(self, element: Element, accepts: Callable[[Located], bool] = lambda _: True) -> Routine[bool]:
        """Clicks an element of the field's frame, in turn with the keys. Returns whether it was still there."""
        content = self._tab.content
        done: list[ClickOutcome] = []

        def click() -> Routine[None]:
            done.append((yield from content.pointer.reach(element, self._field.hosts, "click", accepts)))
            self._typist.queue.check()

        yield content.bridge.ask(element.frame, "bringIntoView", element.number)
        content.pointer.queue.run(click())
        yield from self._typist.queue.until(lambda: done, _CLICK_MS)
        return done != [ClickOutcome.MISSED]

    def _choose_suggestion(self, suggestion: Suggestion) -> None:
        def is_same(found: Located) -> bool:
            return found["label"] == suggestion.label

        def routine() -> Routine[None]:
            if not (yield from self._click(suggestion.element, is_same)):
                self.shell.notices.show_briefly(tr("The page changed, so nothing was chosen."))
            self.editor.forget()
            self._sent = True

        self.shell.events.mark(f"GAZE_SELECTED_KEY_{without_secrets(suggestion.label)}")
        self._typist.queue.run(routine())

    def _step_field(self, step: int, secret: bool) -> None:
        def routine() -> Routine[None]:
            if not (yield from self._typist.step_field(step)):
                self.shell.notices.show_briefly(tr("There is no other field."))
            self._entering_secret = False

        self.editor.trim()
        self._commit(False)
        self._entering_secret = secret  # keys may be chosen before the page has answered
        self._typist.queue.run(routine())

    def _commit(self, submit: bool) -> None:
        """Treats this field's text as complete: announces it, and removes its draft."""
        if not self._sent or submit:
            self._announce(submit)
        self.shell.profile.drafts.remove(self._draft)
        self.request = replace(self.request, text=self.editor.text)
        self._sent = True

    def _request_for(self, field: PageField) -> TextRequest:
        draft = f"{without_secrets(self._tab.url).partition('#')[0]} {field.name or field.label}"
        return TextRequest(
            field.label or tr("Text field"),
            lambda _text, _submit: None,
            field.text if field.build != "drawn" else "",
            field.purpose,
            field.secret,
            options=field.options,
            draft=draft,
            can_submit=True,
            submit_label=tr("Send") if field.thread else "",
            capitals=not field.verbatim,
        )

    def _page_changed(self) -> None:
        field = self._typist.field
        if field is None:
            if not self._focus_timer.isActive():
                self._focus_timer.start(_NO_FOCUS_MS)
            return
        self._focus_timer.stop()
        before = self._field
        self._field = field
        if field.content != before.content:
            self._refused = False
        if field.neighbours != (None, None):
            self._in_form = True
        became_secret = field.secret and not self.request.secret
        if field.element != before.element or became_secret:
            if field.element != before.element:
                self._commit(False)
            self.shell.profile.drafts.remove(self._draft)
            layer = self._layer
            self._sent = False
            self._unsent = ""
            self._place = PagePlace()
            self._begin(self._request_for(field))
            if before.longest == 1:  # the next box of the same code
                self._layer = layer
        elif not self._typist.queue.busy:
            self.editor.follow(field)
        self.shell.refresh()

    def _focus_lost(self) -> None:
        if self not in self.shell.stack or self._tab.live is None:
            return
        if self._typist.queue.busy or self.shell.stack[-1] is not self:
            self._focus_timer.start(_NO_FOCUS_MS)
        elif self._sent and self._field.thread is not None:
            frame, number = self._field.element
            self._tab.content.bridge.call(frame, "refocus", number, reply=self._wait_for_chat)
        else:
            self._leave_lost_field()

    def _wait_for_chat(self, is_there: bool | None) -> None:
        """Keeps the keyboard while a chat's field is there, though it may be disabled until an answer has come."""
        if self._typist.field is not None or self not in self.shell.stack:
            return
        if is_there:
            self._focus_timer.start(_NO_FOCUS_MS)
        else:
            self._leave_lost_field()

    def _leave_lost_field(self) -> None:
        if self._sent:
            self._commit(False)
        elif self.editor.can_undo and not self.private:
            self.shell.notices.show_briefly(tr("The page left the field. Your text is kept."))
        self.close()

    def _tabs_changed(self) -> None:
        if self._tab is not self.shell.browser.current or self._tab.trouble:
            self.close()

    def _tell_refused(self, text: str) -> None:
        self._refused = True
        if not text:
            words = tr("That cannot be undone.")
        elif text == "\n":
            words = tr("The page did not take a new line. Edit has the Enter key itself.")
        elif self.private or not text.strip():
            words = tr("The page did not take that key.")
        else:
            words = tr("The page did not take “{text}”.", text=text[:40])
        self.shell.notices.show_briefly(words, "alert-outline")
        self.shell.refresh()
