"""The spoken mode: this feature lets a person who cannot see answer yes or no, and call for help, by sound alone."""

from gazebrowser.core.declarations import Feature, StoredFile

FEATURE = Feature(files=(StoredFile(r"spoken-mode\.json"),))
