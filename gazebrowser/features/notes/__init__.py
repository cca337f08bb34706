"""Notes: letters and lists that are saved as they are written, and the texts that were never sent."""

from gazebrowser.core.declarations import Feature, StoredFile, Travel
from gazebrowser.core.wording import translatable

FEATURE = Feature(
    files=(
        StoredFile(
            r"note-[0-9a-f]{12}\.json",
            Travel.BACKUP,
            check="features.notes.stored.notes:check_stored",
            label=translatable("Notes"),
        ),
    ),
)
