"""The window, and the wiring of devices, input methods, screens and features."""
