"""Talk: boards of phrases and a keyboard that speak for the person, and reading aloud."""

from gazebrowser.core.addresses import is_web as is_web
from gazebrowser.core.declarations import ANY_NAME, PICTURE_ENDING, Feature, StoredFile, Travel
from gazebrowser.core.declarations import BIO as BIO
from gazebrowser.core.declarations import DEFAULT_METHOD as DEFAULT_METHOD
from gazebrowser.core.declarations import EEG as EEG
from gazebrowser.core.declarations import GAZE as GAZE
from gazebrowser.core.declarations import Calibration as Calibration
from gazebrowser.core.declarations import MethodSpec as MethodSpec
from gazebrowser.core.declarations import Source as Source
from gazebrowser.core.declarations import SwitchKind as SwitchKind
from gazebrowser.core.declared_options import DeviceQuestion as DeviceQuestion
from gazebrowser.core.declared_options import MethodSetting as MethodSetting
from gazebrowser.core.declared_options import SourceSetting as SourceSetting
from gazebrowser.core.declared_options import SwitchSetting as SwitchSetting
from gazebrowser.core.languages import language_names as language_names
from gazebrowser.core.options import Choice as Choice
from gazebrowser.core.options import Flag as Flag
from gazebrowser.core.options import LockOut as LockOut
from gazebrowser.core.options import Number, Section, Words
from gazebrowser.core.options import host_and_port as host_and_port
from gazebrowser.core.wording import translatable
from gazebrowser.decoding.channel_names import names_text as names_text
from gazebrowser.decoding.channel_names import parse_names as parse_names
from gazebrowser.decoding.imagery.tasks import TASKS as TASKS
from gazebrowser.selection.dwell.timing import DwellTimes as DwellTimes

_TALK = Section(
    "talk",
    translatable("Speech and boards"),
    "account-voice",
    32,
    (
        Number("speech.rate_wpm", translatable("Words a minute"), default=160, low=80, high=320, step=10),
        Words("speech.voice", "", "", meaning="Voice; empty for the language's"),
    ),
)


FEATURE = Feature(
    sections=(_TALK,),
    files=(
        StoredFile(
            r"boards\.json",
            Travel.BACKUP,
            check="features.talk.stored.boards:check_stored",
            label=translatable("Talk"),
        ),
        StoredFile(
            rf"pictures/{ANY_NAME}({PICTURE_ENDING}|\.svg)", Travel.BACKUP, label=translatable("Pictures")
        ),
        StoredFile(
            rf"sounds/{ANY_NAME}\.(wav|mp3|ogg|flac|m4a|webm|aac)",
            Travel.BACKUP,
            label=translatable("Sounds"),
        ),
        StoredFile(r"surroundings\.json"),
    ),
    libraries=("pyttsx3",),
)
