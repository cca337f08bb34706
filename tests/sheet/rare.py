"""The screens that take a device, a file or a mishap to reach. They are opened directly, on made-up content."""

from types import SimpleNamespace

from gazebrowser.core.geometry import Point
from gazebrowser.core.resources import resource
from gazebrowser.core.wording import tr
from gazebrowser.features.documents.screens import ArchiveScreen, OpeningScreen
from gazebrowser.features.errp.protocol import CopyTyping
from gazebrowser.features.errp.screens import CopyTypingScreen, OfferScreen
from gazebrowser.features.fitting.trouble import TroubleChoosingScreen
from gazebrowser.features.forms.choosing import AccountScreen, OtherHostScreen
from gazebrowser.features.forms.screens import LeftOutScreen
from gazebrowser.features.forms.stored.sign_ins import Login
from gazebrowser.features.gaze_calibration.rules.check import Quality
from gazebrowser.features.gaze_calibration.screens import GazeResultScreen
from gazebrowser.features.practice.screens import Bar, PracticeResultScreen
from gazebrowser.features.support.screens import PreviewScreen
from gazebrowser.features.support.stored.transfer import Change
from gazebrowser.features.talk.exchange import BoardsMovedScreen
from gazebrowser.features.talk.large_words import LargeWordsScreen
from gazebrowser.features.tree.rules.spelling import TreeSpelling
from gazebrowser.features.tree.spelling import TreeSpellingScreen
from gazebrowser.screens.browsing.gestures import HoldingScreen, SwipeScreen
from gazebrowser.screens.browsing.page_keys import PageKeysScreen
from gazebrowser.screens.pickers.colour import ColourScreen
from gazebrowser.screens.prompts.questions import DocumentPasswordScreen
from gazebrowser.screens.view import Button
from gazebrowser.study.forms import read_form
from gazebrowser.study.screens import FormScreen
from gazebrowser.web.prompts import DocumentPassword

SITE = "https://mail.example.org"


def nothing(*_):
    """Stands for an action that the sheet never takes."""


def rare(studio):
    driver = studio.launch()
    driver.open(studio.server.url("everything.html"))
    shell = driver.shell
    logins = [Login(SITE, "ann"), Login(SITE, "bea")]
    bars = [Bar("bed-outline", 0.8, "80%"), Bar("lightbulb-outline", 0.55, "55%")]
    form = read_form(resource("assets", "study", "forms", "sus.toml"))
    photo = SimpleNamespace(name="Photo")
    for screen in (
        AccountScreen(shell, logins, SITE, nothing),
        OtherHostScreen(shell, logins[0], "https://www.example.org", nothing),
        LeftOutScreen(shell, {3: tr("It has no password.")}),
        ArchiveScreen(shell, "results.zip", [("letter.pdf", 0), ("scan.png", 1)], nothing),
        OpeningScreen(shell, "letter.docx"),
        DocumentPasswordScreen(shell, DocumentPassword("example.org", was_wrong=False)),
        ColourScreen(shell, {"label": "Paint", "value": "#008000"}, nothing),
        PageKeysScreen(shell),
        HoldingScreen(shell, "Record", Point(300, 300)),
        SwipeScreen(shell, photo),
        OfferScreen(shell, "q", nothing),
        CopyTypingScreen(shell, CopyTyping(["good morning"])),
        TreeSpellingScreen(shell, TreeSpelling("hello", "he"), nothing),
        TroubleChoosingScreen(shell),
        GazeResultScreen(shell, Quality(0.6, 0.2, 1.1, 9), {}, nothing),
        PracticeResultScreen(
            shell, tr("Practice flat"), ["80%"], bars, [Button("ok", tr("OK"), "check", nothing)]
        ),
        PreviewScreen(shell, "Try this.", [Change("setting", "dwell.key_s", 0.6, 0.8)], nothing),
        BoardsMovedScreen(shell, "boards.obz", []),
        LargeWordsScreen(shell, "Could you open the window, please?"),
        FormScreen(shell, form, [], nothing, nothing),
    ):
        shell.open(screen)
        driver.app.refresh()
        studio.take()
        shell.stack.remove(screen)  # closing it would act on what is only made up
