"""Optional models: this feature downloads and removes the language model and natural voices."""

from gazebrowser.core.declarations import Feature, StoredFile

FEATURE = Feature(
    files=(StoredFile(r"models/.+", for_all_profiles=True),),
)
