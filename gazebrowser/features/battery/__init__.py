"""The battery: this feature reads its charge for the start page, and says aloud when it is low."""

from gazebrowser.core.declarations import Feature

FEATURE = Feature(libraries=("psutil",))
