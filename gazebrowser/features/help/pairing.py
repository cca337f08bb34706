"""Three steps in which a carer connects a phone through ntfy: install the app, scan a code, and test it."""

from __future__ import annotations

from collections.abc import Sequence

from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.features.help.phone import Delivery, Phone
from gazebrowser.features.help.phone_address import Topic, server_address
from gazebrowser.features.help.phone_messages import PhoneMessage
from gazebrowser.features.help.qr_code import QrCode
from gazebrowser.screens.asking import ask_text
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import ConfirmScreen, QuestionScreen
from gazebrowser.screens.view import Button, Text, View

_STEPS = 3


def trial_message() -> PhoneMessage:
    """Returns the message of a test. It is as loud as a real call, or the test would prove nothing."""
    return PhoneMessage(tr("This is a test of the call for help. Nobody needs help."))


def _title(step: int) -> str:
    return f"{tr('Connect a phone')} · {tr('{number} of {count}', number=step, count=_STEPS)}"


class InstallAppScreen(QuestionScreen):
    """Says which app to install, and who passes the message on. A further phone gets the same topic."""

    name = "pair_install"
    sets_up = "help"
    icon = "cellphone-arrow-down"

    def __init__(self, shell: Shell, phone: Phone) -> None:
        super().__init__(shell)
        self.phone = phone
        self.topic = Topic.of_action(phone.action) or Topic.new()

    def title(self) -> str:
        return _title(1)

    def heading(self) -> str:
        return tr("Install the free app “ntfy” on the carer's phone")

    def body(self) -> str:
        where = tr("It is in Google Play and the App Store, and needs no account. Allow its notifications.")
        who = tr(
            "Messages pass through the service {server}, which can read them. This computer and the phone both need to be online.",
            server=self.topic.host,
        )
        return f"{where} {who}"

    def answers(self) -> Sequence[Button]:
        answers = [Button("ntfy_server", tr("Another server"), "server-network", self._ask_for_server)]
        if Topic.of_action(self.phone.action):
            answers.append(Button("unpair", tr("Disconnect"), "cellphone-off", self._ask_to_disconnect))
        go_on = Button("continue", tr("Continue"), "check", self._show_code, style="primary")
        return [*answers, go_on]

    def _show_code(self) -> None:
        self.shell.open(ScanCodeScreen(self))

    def _ask_for_server(self) -> None:
        def use(text: str) -> None:
            topic = Topic.new(server_address(text))
            if topic.server != self.topic.server:
                self.topic = topic

        ask_text(self.shell, tr("Address of the ntfy server"), use, self.topic.server, "code")

    def _ask_to_disconnect(self) -> None:
        def disconnect() -> None:
            self.phone.store("")
            self.close()

        question = tr("Stop sending calls for help to the phone?")
        self.shell.open(ConfirmScreen(self.shell, question, "", tr("Disconnect"), disconnect))


class ScanCodeScreen(Screen):
    """Shows the topic as a code and in letters. Neither is a target, so neither reaches a stream."""

    name = "pair_scan"
    sets_up = "help"

    def __init__(self, first_step: InstallAppScreen) -> None:
        super().__init__(first_step.shell)
        self._first_step = first_step
        self._topic = first_step.topic

    def compose(self) -> View:
        layout = self.shell.layout
        view = View(_title(2))
        area, row = layout.content.split_top(layout.content.height - 1.45 * layout.button_px)
        area = area.inset(0, 0.3 * layout.look.degree)
        if area.width > area.height:
            halves = area.split_left(min(area.height, 0.42 * area.width))
            code, words = layout.in_reading_order(list(halves), area)
        else:
            code, words = area.split_top(0.42 * area.height)
        view.painters.append(QrCode(self._topic.app_link, code))
        view.texts += self._instructions(words.inset(0.5 * layout.look.degree, 0))
        test = Button("send_test", tr("Send a test"), "send", self._test, style="primary", risky=True)
        size = (min(row.width, 2.3 * layout.button_px), 1.25 * layout.button_px)
        view.place([test], [Rect.around(row.centre, *size)])
        return self.add_panels(view)

    def _instructions(self, area: Rect) -> list[Text]:
        topic = self._topic
        typing = tr("On an iPhone, or if that does not work: open ntfy, tap +, and type this topic.")
        if not topic.is_on_public_server:
            server = tr("The server is {server}", server=topic.server)
            typing = f"{server}\n{typing}"
        paragraphs = [
            (tr("Scan the code with the phone's camera"), 1.5, True),
            (typing, 1.1, False),
            (topic.name, 1.8, True),
            (tr("Keep it secret. Whoever knows it can read the calls."), 1.0, False),
        ]
        look = self.shell.layout.look
        heights = [
            look.text_height(text, area.width, size, bold) + look.em for text, size, bold in paragraphs
        ]
        scale = min(1.0, area.height / sum(heights))
        top = area.centre.y - scale * sum(heights) / 2
        texts = []
        for (text, size, bold), height in zip(paragraphs, heights, strict=True):
            place = Rect(area.x, top, area.width, scale * height)
            texts.append(Text(place, text, size, "accent" if text == topic.name else "ink", bold))
            top = place.bottom
        return texts

    def _test(self) -> None:
        screen = RingTestScreen(self._first_step)
        self.shell.open(screen)
        screen.send()


class RingTestScreen(QuestionScreen):
    """Sends a test, and asks whether the phone rang. Only then is the topic stored, since ntfy accepts any topic."""

    name = "pair_test"
    sets_up = "help"
    icon = "cellphone-sound"

    def __init__(self, first_step: InstallAppScreen) -> None:
        super().__init__(first_step.shell)
        self._first_step = first_step
        self._phone = first_step.phone
        self._action = first_step.topic.action
        self._delivery: Delivery | None = None

    def title(self) -> str:
        return _title(3)

    def heading(self) -> str:
        if self._delivery is None:
            return tr("Sending a message to the phone…")
        return self._delivery.words if self._delivery.failed else tr("Did the phone ring?")

    def body(self) -> str:
        if self._delivery is None:
            return ""
        if self._delivery.failed:
            return tr("Check that this computer is online, and try again.")
        android = tr(
            "On Android, turn on instant delivery in ntfy, and let its highest priority override Do Not Disturb."
        )
        muted = tr("Test it again with the phone locked and muted. A muted iPhone may stay silent.")
        return f"{android} {muted}\n{tr('The phone is connected only when you choose “It rang”.')}"

    def answers(self) -> Sequence[Button]:
        sent = self._delivery is not None and not self._delivery.failed
        return [
            Button("send_again", tr("Send again"), "send", self.send, risky=True),
            Button("it_rang", tr("It rang"), "check", self._finish if sent else None, style="primary"),
        ]

    def send(self) -> None:
        self._delivery = None
        self._phone.send(trial_message(), self._note, self._action)

    def _note(self, delivery: Delivery) -> None:
        self._delivery = delivery
        self.shell.refresh()

    def _finish(self) -> None:
        self._phone.store(self._action)
        self.shell.close_from(self._first_step)
        self.shell.notices.show_briefly(tr("The phone is connected."), "check")
