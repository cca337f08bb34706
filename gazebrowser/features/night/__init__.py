"""Night: this feature darkens the Rest screen, and leaves the call for help as it is by day."""

from gazebrowser.core.declarations import Feature, StoredFile

FEATURE = Feature(files=(StoredFile(r"night\.json"),))
