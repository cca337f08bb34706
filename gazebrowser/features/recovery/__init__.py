"""Says what happened after a crash, a runaway page or a failure to save, and brings back unsent text."""
