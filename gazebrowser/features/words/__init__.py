"""Word suggestions: looks after the word lists and the language model. The keyboard works without them."""

from gazebrowser.core.declarations import Feature

FEATURE = Feature()
