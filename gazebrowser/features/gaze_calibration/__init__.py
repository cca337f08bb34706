"""The ways to the gaze calibration."""
