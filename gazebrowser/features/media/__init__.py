"""Music, radio, videos, photos, books and Kodi."""

from functools import partial

from gazebrowser.core.addresses import is_web as is_web
from gazebrowser.core.declarations import ANY_NAME, Feature, StoredFile, Travel
from gazebrowser.core.declarations import BIO as BIO
from gazebrowser.core.declarations import DEFAULT_METHOD as DEFAULT_METHOD
from gazebrowser.core.declarations import EEG as EEG
from gazebrowser.core.declarations import GAZE as GAZE
from gazebrowser.core.declarations import PICTURE_ENDING as PICTURE_ENDING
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
from gazebrowser.core.options import Number, Section, Words, host_and_port
from gazebrowser.core.wording import translatable
from gazebrowser.decoding.channel_names import names_text as names_text
from gazebrowser.decoding.channel_names import parse_names as parse_names
from gazebrowser.decoding.imagery.tasks import TASKS as TASKS
from gazebrowser.selection.dwell.timing import DwellTimes as DwellTimes

_MEDIA = Section(
    "media",
    translatable("Media"),
    "play-box-multiple-outline",
    34,
    (
        Words(
            "kodi.address",
            translatable("Kodi's address"),
            "127.0.0.1:9090",
            partial(host_and_port, usual_port=9090),
            forms="`HOST:PORT`",
        ),
        Number("media.slide_s", translatable("Time for each photo"), 8, 2, 60, 1, "s"),
        Words("folders.music", "", "", meaning="Folder of music; empty for the system's"),
        Words("folders.videos", "", "", meaning="Folder of videos; empty for the system's"),
        Words("folders.pictures", "", "", meaning="Folder of photos; empty for the system's"),
    ),
)


FEATURE = Feature(
    sections=(_MEDIA,),
    files=(
        StoredFile(
            r"shelf\.json",
            Travel.BACKUP,
            check="profile.media_list:check_stored",
            label=translatable("Media"),
            holds_addresses=True,
        ),
        StoredFile(rf"books/{ANY_NAME}\.(?i:epub|txt)", Travel.BACKUP, label=translatable("Books")),
    ),
)
