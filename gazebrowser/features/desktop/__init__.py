"""Desktop integration: the window's icon, a second start, starting at log-in and being the default browser."""

from gazebrowser.core.declarations import Feature

FEATURE = Feature()
