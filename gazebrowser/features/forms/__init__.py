"""Help with forms: this feature saves sign-ins, and fills in the person's name and address."""

from gazebrowser.core.declarations import Feature, StoredFile, Travel

FEATURE = Feature(
    files=(
        StoredFile(r"details\.json", Travel.BACKUP),
        StoredFile(r"sign-ins.*\.(encrypted|unreadable)"),
        StoredFile(r"sign-ins\.key", for_all_profiles=True),
    ),
    libraries=(
        "idna",
        "keyring",
        "publicsuffixlist",
    ),
)
