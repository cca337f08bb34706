"""Tree input: each left or right command makes one side of the screen likelier, until one target is sure."""

from gazebrowser.core.declarations import EEG, Feature, MethodSpec
from gazebrowser.core.wording import translatable

_TREE = MethodSpec(
    name="imagery",
    order=50,
    code="features.tree.input:ImageryInput",
    label=translatable("Imagined movement"),
    icon="brain",
    ability=translatable("Imagined movement (no flashing)"),
    detail=translatable("It needs an EEG headset, and weeks of practice."),
    choosing=translatable(
        "Give the left or the right command for the side that holds what you want, until it is chosen."
    ),
    calling=translatable(
        "Give the command for the side that shows “Call for help”, again and again until it rings."
    ),
    devices=(EEG,),
    relies_on=("imagery", "switch", "devices.eeg_names"),
    calibrations=("imagery",),
)

FEATURE = Feature(
    input_methods=(_TREE,),
)
