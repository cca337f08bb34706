"""The practice flat and its robot, in which a trainee learns to steer."""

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
from gazebrowser.core.options import Flag as Flag
from gazebrowser.core.options import LockOut as LockOut
from gazebrowser.core.options import Number, Section, Words, host_and_port
from gazebrowser.core.wording import translatable
from gazebrowser.decoding.channel_names import names_text as names_text
from gazebrowser.decoding.channel_names import parse_names as parse_names
from gazebrowser.decoding.imagery.tasks import TASKS as TASKS
from gazebrowser.selection.dwell.timing import DwellTimes as DwellTimes


def _address(text: str) -> str:
    return text and host_and_port(text.removeprefix("http://").rstrip("/"), 80)


_PRACTICE = Section(
    "practice",
    translatable("Robot"),
    "robot-outline",
    72,
    (
        Number(
            "robot.speed_m_s", translatable("Speed"), default=0.15, low=0.05, high=0.3, step=0.05, unit="m/s"
        ),
        Number(
            "robot.turn_deg",
            translatable("Turn for each command"),
            default=45,
            low=15,
            high=90,
            step=15,
            unit="°",
        ),
        Words("robot.address", translatable("Robotino's address"), "", _address, forms="`HOST[:PORT]`"),
    ),
)


FEATURE = Feature(
    sections=(_PRACTICE,),
    files=(
        StoredFile(
            r"practice\.json",
            Travel.BACKUP,
            check="features.practice.stored.progress:check_stored",
            label=translatable("Practice flat"),
        ),
    ),
)
