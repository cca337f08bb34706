"""Fits the browser to the person: its look on pages, spoken names, the screen to use, hints, and help in trouble."""

from gazebrowser.core.addresses import is_web as is_web
from gazebrowser.core.declarations import ANY_NAME as ANY_NAME
from gazebrowser.core.declarations import BIO as BIO
from gazebrowser.core.declarations import DEFAULT_METHOD as DEFAULT_METHOD
from gazebrowser.core.declarations import EEG as EEG
from gazebrowser.core.declarations import GAZE as GAZE
from gazebrowser.core.declarations import PICTURE_ENDING as PICTURE_ENDING
from gazebrowser.core.declarations import Calibration as Calibration
from gazebrowser.core.declarations import Feature, StoredFile, Travel
from gazebrowser.core.declarations import MethodSpec as MethodSpec
from gazebrowser.core.declarations import Source as Source
from gazebrowser.core.declarations import SwitchKind as SwitchKind
from gazebrowser.core.declared_options import DeviceQuestion as DeviceQuestion
from gazebrowser.core.declared_options import MethodSetting as MethodSetting
from gazebrowser.core.declared_options import SourceSetting as SourceSetting
from gazebrowser.core.declared_options import SwitchSetting as SwitchSetting
from gazebrowser.core.languages import language_names as language_names
from gazebrowser.core.options import Choice as Choice
from gazebrowser.core.options import Flag, LockOut, Words
from gazebrowser.core.options import Number as Number
from gazebrowser.core.options import Section as Section
from gazebrowser.core.options import host_and_port as host_and_port
from gazebrowser.core.wording import translatable
from gazebrowser.decoding.channel_names import names_text as names_text
from gazebrowser.decoding.channel_names import parse_names as parse_names
from gazebrowser.decoding.imagery.tasks import TASKS as TASKS
from gazebrowser.selection.dwell.timing import DwellTimes as DwellTimes

FEATURE = Feature(
    settings={
        "general": (
            Flag(
                "look.pages", translatable("Colours and text size on pages too"), True, before="look.gaze_dot"
            ),
            Flag("first_run.hints_shown", "", False, meaning="The first page's hints have been shown"),
        ),
        "dwell": (
            Flag(
                "dwell.speak",
                translatable("Say the name of what I look at"),
                False,
                lock_out=LockOut.NEVER,
                before="dwell.learn_offset",
            ),
        ),
        "screen": (
            Words(
                "screen.name",
                "",
                "",
                meaning="Screen to use",
                forms="The system's name for it",
                before="screen.distance_cm",
            ),
        ),
    },
    files=(StoredFile(r"own-look\.json", Travel.BACKUP),),
)
