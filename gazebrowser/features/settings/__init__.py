"""The settings screens, with the list of people and the import and export of bookmarks."""

from gazebrowser.core.declarations import Feature

FEATURE = Feature()
