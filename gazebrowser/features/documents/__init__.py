"""Documents: this feature lists downloads, and opens letters, books, pictures and ZIP files in the browser."""

from gazebrowser.core.declarations import Feature, StoredFile

FEATURE = Feature(files=(StoredFile(r"reading-places\.json"),))
