"""Page questions: the screens that answer a page's prompts, pickers and text fields."""

from gazebrowser.core.declarations import Feature

FEATURE = Feature()
