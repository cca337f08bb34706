"""Recovery from a crash, a runaway page, a broken web engine or a failure to save."""

from gazebrowser.core.declarations import Feature

FEATURE = Feature()
