"""Tree input: each left or right command keeps one half of the targets, until one is left."""

from gazebrowser.core.addresses import is_web as is_web
from gazebrowser.core.declarations import ANY_NAME as ANY_NAME
from gazebrowser.core.declarations import BIO as BIO
from gazebrowser.core.declarations import DEFAULT_METHOD as DEFAULT_METHOD
from gazebrowser.core.declarations import EEG, Feature, MethodSpec
from gazebrowser.core.declarations import GAZE as GAZE
from gazebrowser.core.declarations import PICTURE_ENDING as PICTURE_ENDING
from gazebrowser.core.declarations import Calibration as Calibration
from gazebrowser.core.declarations import Source as Source
from gazebrowser.core.declarations import StoredFile as StoredFile
from gazebrowser.core.declarations import SwitchKind as SwitchKind
from gazebrowser.core.declarations import Travel as Travel
from gazebrowser.core.declared_options import DeviceQuestion as DeviceQuestion
from gazebrowser.core.declared_options import MethodSetting as MethodSetting
from gazebrowser.core.declared_options import SourceSetting as SourceSetting
from gazebrowser.core.declared_options import SwitchSetting as SwitchSetting
from gazebrowser.core.languages import language_names as language_names
from gazebrowser.core.options import Choice as Choice
from gazebrowser.core.options import Flag as Flag
from gazebrowser.core.options import LockOut as LockOut
from gazebrowser.core.options import Number as Number
from gazebrowser.core.options import Section as Section
from gazebrowser.core.options import Words as Words
from gazebrowser.core.options import host_and_port as host_and_port
from gazebrowser.core.wording import translatable
from gazebrowser.decoding.channel_names import names_text as names_text
from gazebrowser.decoding.channel_names import parse_names as parse_names
from gazebrowser.decoding.imagery.tasks import TASKS as TASKS
from gazebrowser.selection.dwell.timing import DwellTimes as DwellTimes

_TREE = MethodSpec(
    name="imagery",
    order=50,
    code="features.tree.input:ImageryInput",
    label=translatable("Imagery"),
    icon="brain",
    ability=translatable("Nothing, and flashes do not suit"),
    detail=translatable("They imagine moving. This takes weeks of practice."),
    devices=(EEG,),
    relies_on=("imagery", "switch", "devices.eeg_names"),
    calibrations=("imagery",),
)

FEATURE = Feature(
    input_methods=(_TREE,),
)
