"""The first run: a guide in which a carer sets the browser up, and the person tries it."""

from gazebrowser.core.declarations import Feature
from gazebrowser.core.options import Flag

FEATURE = Feature(
    settings={"general": (Flag("first_run.done", "", False, meaning="The first run is over"),)},
)
