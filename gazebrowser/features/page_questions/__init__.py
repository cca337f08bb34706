"""Page questions: the screens that answer a page's prompts, pickers, text fields and downloads."""

from gazebrowser.core.declarations import Feature

FEATURE = Feature()
