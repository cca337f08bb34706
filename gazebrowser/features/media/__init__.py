"""Media: this feature plays music, radio and videos, shows photos and books, and controls Kodi."""

from functools import partial

from gazebrowser.core.declarations import ANY_NAME, Feature, StoredFile, Travel
from gazebrowser.core.options import Number, Section, Words, host_and_port
from gazebrowser.core.wording import translatable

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
            explanation=translatable(
                "Where the Kodi media centre is found. Change it only if Kodi runs on another computer."
            ),
            advanced=True,
        ),
        Number(
            "media.slide_s",
            translatable("Time for each photo"),
            8,
            low=2,
            high=60,
            step=1,
            unit="s",
            explanation=translatable(
                "How long each photo stays in a slide show. Raise it for more time to look."
            ),
        ),
        Words("folders.music", "", "", meaning="Folder of music; empty for the system's"),
        Words("folders.videos", "", "", meaning="Folder of videos; empty for the system's"),
        Words("folders.pictures", "", "", meaning="Folder of photos; empty for the system's"),
    ),
    explanation=translatable("Slide shows, and the Kodi media centre."),
    advanced=True,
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
        StoredFile(r"recent-media\.json"),
    ),
    libraries=("tinytag",),
)
