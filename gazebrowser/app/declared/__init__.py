"""The settings, by section. The settings screen, `--set` and validation follow from them."""
