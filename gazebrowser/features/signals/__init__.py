"""Signals: shows how well each device works, finds devices, and names the EEG's channels."""

from gazebrowser.core.declarations import Feature

FEATURE = Feature()
