"""Tells the carer when the person has lost control of the browser, and so cannot call."""

from gazebrowser.core.declarations import Feature
from gazebrowser.core.options import Flag
from gazebrowser.core.wording import translatable

FEATURE = Feature(
    settings={
        "talk": (Flag("help.lost_control", translatable("Tell the carer when control is lost"), True),)
    },
)
