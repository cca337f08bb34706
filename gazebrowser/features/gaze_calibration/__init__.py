"""Gaze calibration: this feature measures the error of the gaze, corrects it, and proposes settings that suit it."""

from gazebrowser.core.declarations import Calibration, Feature
from gazebrowser.core.wording import translatable

FEATURE = Feature(
    calibrations=(
        Calibration(
            name="gaze",
            explanation=translatable(
                "Calibration makes the gaze more exact: dots appear in turn, and the person looks at each until it moves. It ends by itself within a minute."
            ),
            address="calibration",
            button="features.gaze_calibration.install:calibration_button",
        ),
    ),
)
