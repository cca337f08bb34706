"""Gaze calibration: this feature measures the error of the gaze, corrects it, and proposes settings that suit it."""

from gazebrowser.core.declarations import Calibration, Feature

FEATURE = Feature(
    calibrations=(
        Calibration(
            name="gaze", address="calibration", button="features.gaze_calibration.install:calibration_button"
        ),
    ),
)
