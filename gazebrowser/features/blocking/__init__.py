"""Blocking: this feature blocks adverts and cookie banners with filter lists, once the person has agreed."""

from gazebrowser.core.declarations import Feature, StoredFile, Travel
from gazebrowser.core.options import Flag, Words

FEATURE = Feature(
    settings={
        "browsing": (
            Flag(
                "blocking.on",
                "",
                False,
                meaning="Block adverts and cookie banners, and fetch the lists for that",
                before="folders.downloads",
            ),
            Words(
                "blocking.lists",
                "",
                "",
                meaning="Filter lists; empty for the EasyList family",
                forms="Addresses or files, parted by `;`",
                before="folders.downloads",
            ),
        )
    },
    files=(
        StoredFile(r"blocking\.json", Travel.BACKUP),
        StoredFile(r"filters/.+", for_all_profiles=True),
    ),
)
