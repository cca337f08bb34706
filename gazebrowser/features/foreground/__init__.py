"""Keeps the browser in front of other windows and in touch with its switches, and lets a carer step out."""

from gazebrowser.core.declarations import Feature

FEATURE = Feature()
