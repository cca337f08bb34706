"""Support files, an expert's replies, and backups."""

from gazebrowser.core.declarations import Feature, StoredFile

FEATURE = Feature(
    files=(
        StoredFile(r"support\.received\.json"),
        StoredFile(r"before-import\.zip"),
    ),
)
