"""This feature makes the start page the person's own: their name, their sites' icons and their unsent text."""

from gazebrowser.core.declarations import Feature, StoredFile

FEATURE = Feature(files=(StoredFile(r"site-icons\.json"),))
