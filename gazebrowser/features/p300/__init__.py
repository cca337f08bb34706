"""The ways to P300 calibration, and to the folder of family photos."""
