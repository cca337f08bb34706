"""Tree input: each left or right command keeps one half of the targets, until one is left."""

from gazebrowser.core.declarations import EEG, Feature, MethodSpec
from gazebrowser.core.wording import translatable

_TREE = MethodSpec(
    name="imagery",
    order=50,
    code="features.tree.input:ImageryInput",
    label=translatable("Imagery"),
    icon="brain",
    ability=translatable("Nothing, and flashes do not suit"),
    detail=translatable("They imagine moving. This takes weeks of practice."),
    devices=(EEG,),
    relies_on=("imagery", "switch", "devices.eeg_names"),
    calibrations=("imagery",),
)

FEATURE = Feature(
    input_methods=(_TREE,),
)
