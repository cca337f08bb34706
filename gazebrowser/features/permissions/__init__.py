"""Permissions: the answers that sites got, which the person can see and change. Chromium stores them."""

from gazebrowser.core.declarations import Feature

FEATURE = Feature()
