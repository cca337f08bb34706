"""Point, then press: gaze or the head points, and any switch chooses."""

from gazebrowser.core.declarations import GAZE, Feature, MethodSpec
from gazebrowser.core.wording import translatable

_PRESS = MethodSpec(
    name="press",
    order=15,
    code="features.press.input:PressInput",
    label=translatable("Point and press"),
    icon="cursor-default-click-outline",
    ability=translatable("Point, then press"),
    detail=translatable(
        "The eyes or the head point, and any switch chooses. It is the fastest way for a person who can do both."
    ),
    choosing=translatable("Point at what you want until it is framed, and then press the switch."),
    calling=translatable("Point at “Talk” and press. Then point at “Call for help” and press twice."),
    devices=(GAZE, "switch.first"),
    relies_on=("dwell", "switch", "imagery", "devices"),
    calibrations=("gaze",),
    tuning=("screen.distance_cm",),
    points=True,
)

FEATURE = Feature(input_methods=(_PRESS,))
